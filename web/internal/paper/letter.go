package paper

import (
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// partyPrefix begins the fields of a letter's names and addresses.
const partyPrefix = "who."

// CopyParties carries the names and addresses over to other fields.
func CopyParties(to, from url.Values) {
	for name, value := range from {
		if strings.HasPrefix(name, partyPrefix) {
			to[name] = value
		}
	}
}

// A window envelope has six lines.
const maxAddress, maxAddressLines = 300, 6

// Parties reads the names and addresses.
func Parties(values url.Values) (report.Parties, problem.List) {
	var problems problem.List
	get := func(field string) string {
		value := strings.ReplaceAll(values.Get(field), "\r", "")
		if utf8.RuneCountInString(value) > maxAddress {
			problems.Add(field, problem.TextTooLong, strconv.Itoa(maxAddress))
		} else if strings.Count(value, "\n") >= maxAddressLines {
			problems.Add(field, problem.TooManyLines, strconv.Itoa(maxAddressLines))
		}
		return value
	}
	who := report.Parties{
		Name:      get("who.name"),
		Address:   get("who.address"),
		Recipient: get("who.recipient"),
		Number:    get("who.number"),
	}
	return who, problems
}

func (k *Kind[S, R]) hasLetter(done S, kind string) bool {
	return k.Letters != nil && slices.Contains(k.Letters(done), verify.Letter(kind))
}

// letterAskedFor is the first that the result calls for, unless the button names one.
func (k *Kind[S, R]) letterAskedFor(d *Draft, done S) string {
	if d.Button.Argument != "" || k.Letters == nil || len(k.Letters(done)) == 0 {
		return d.Button.Argument
	}
	return string(k.Letters(done)[0])
}

func (k *Kind[S, R]) showLetter(d *Draft, done S, at Step) error {
	who, problems := Parties(d.Values)
	f, kind := d.Form(LetterPage, at.String(), at.String(), problems), verify.Letter(at.Detail)
	return d.Render(f, k.LetterPage(d.Visit.Page, f, kind, k.Letter(kind, done, who, d.Visit.Today())))
}

func (k *Kind[S, R]) sendLetter(d *Draft, form Form[S], done S) error {
	who, problems := Parties(d.Values)
	kind := k.letterAskedFor(d, done)
	if !k.hasLetter(done, kind) || len(problems) > 0 {
		return k.goTo(d, form, Step{LetterPage, kind})
	}
	d.Keep()
	return d.Visit.Download("brief.pdf", site.PDF, k.Letter(verify.Letter(kind), done, who, d.Visit.Today()).PDF)
}
