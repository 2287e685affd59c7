package bind

import (
	"net/url"

	"github.com/waermecheck/waermecheck/data/input"
)

// Set fills a field, or removes it if the text is empty.
func Set(values url.Values, name, text string) {
	if text == "" {
		values.Del(name)
		return
	}
	values.Set(name, text)
}

// Cleaned returns the filled fields of what a browser sent, without space around them, the button and the language.
func Cleaned(sent url.Values) url.Values {
	values := url.Values{}
	for name := range sent {
		Set(values, name, input.Clean(sent.Get(name)))
	}
	values.Del("do")
	values.Del("lang")
	return values
}

// Drop removes the fields whose names begin with a prefix.
func Drop(values url.Values, prefix string) {
	for _, suffix := range Suffixes(values, prefix) {
		values.Del(prefix + suffix)
	}
}
