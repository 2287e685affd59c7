package clause

import "regexp"

var symbolOrCall = regexp.MustCompile(`[\pL_][\pL\pN_]*(\s*\()?`)

// Rename replaces each symbol of a formula that has parsed.
func Rename(text string, to func(symbol string) string) string {
	return symbolOrCall.ReplaceAllStringFunc(Plain(text), func(word string) string {
		if word[len(word)-1] == '(' {
			return word
		}
		return to(word)
	})
}
