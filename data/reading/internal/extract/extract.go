// Package extract holds what is read from a document, however it was read.
package extract

import (
	"image"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// Kind is a sort of document.
type Kind string

// The kinds.
const (
	Bill      Kind = "bill"
	Statement Kind = "statement"
	Other     Kind = "other"
)

// Reason says why a figure is in doubt.
type Reason string

// The reasons.
const (
	DoesNotMultiply Reason = "does_not_multiply"
	DoesNotAddUp    Reason = "does_not_add_up"
	// Unconfirmed is for a figure that no other figure bears out.
	Unconfirmed   Reason = "unconfirmed"
	UnitGuessed   Reason = "unit_guessed"
	DatesDoNotFit Reason = "dates_do_not_fit"
	NotAsBilled   Reason = "differs_from_lines"
	Missing       Reason = "missing"
	NotHeat       Reason = "not_heat"
)

// Place is where a figure stands. Its box is empty if it stands on no page.
type Place struct {
	Page int
	Box  image.Rectangle
}

// Doubt names a field of the check.
type Doubt struct {
	Field  string
	Reason Reason
	Place  Place
}

// Document is a reading before it is dressed for its user.
type Document struct {
	Kind      Kind
	Check     pricing.Check
	Statement statement.Statement
	Doubts    []Doubt
	// IsWhole says that the lines lead to the gross total.
	IsWhole bool
	// LeftOut names the other utilities on the bill.
	LeftOut []Utility
	// Supplier is the firm that sent the bill.
	Supplier string
	// IsCreditNote is for a paper that takes a bill back.
	IsCreditNote bool
	// Text is for finding the supplier's name. It goes no further.
	Text string
}

// Doubt adds a doubt, unless the field has one.
func (d *Document) Doubt(field string, reason Reason, at Place) {
	if !d.IsDoubted(field) {
		d.Doubts = append(d.Doubts, Doubt{field, reason, at})
	}
}

// IsDoubted reports whether a field has a doubt.
func (d *Document) IsDoubted(field string) bool {
	return slices.ContainsFunc(d.Doubts, func(doubt Doubt) bool { return doubt.Field == field })
}

// LeaveOut notes another utility.
func (d *Document) LeaveOut(u Utility) {
	if !slices.Contains(d.LeftOut, u) {
		d.LeftOut = append(d.LeftOut, u)
	}
}

// personal matches what may lead to a household, and all after it: a long number, a street, a form of address.
var personal = regexp.MustCompile(`(?i)(?:[ ,;:(]+(?:nr\.?|nummer|vertrag|vertragskonto|konto|kunden\S*|zähler-?nr\.?))*[ ,;:(]*` +
	`(?:\S*\d{5}\S*(?:$| [^k]| k[^wW])|\S*\d{2,}[ /-]\d{3}[ /-]\d{2}|(?:\S+ )?\b(?:straße|strasse|str\.|weg|allee|platz)(?: |$)|` +
	`\S+(?:straße|strasse|str\.|weg|allee|platz|gasse|ring|damm|ufer) ?\d` +
	`|\b(?:herrn?|frau|familie|eheleute|verbrauchsstelle|lieferstelle|abnahmestelle|objekt|iban)\b).*`)

// Label keeps of a line's words what names the charge.
func Label(words string) string {
	const longest = 80
	label := []rune(strings.Join(strings.Fields(personal.ReplaceAllString(words, "")), " "))
	return strings.TrimSpace(string(label[:min(len(label), longest)]))
}

// Sureness counts the figures that were read, less twice those in doubt. Lines that lead to the total count for more.
func (d *Document) Sureness() (count int) {
	s := d.Check.Supplier
	known := []bool{
		d.Check.From != 0, s.Net.Known(), s.VAT.Known(), s.Gross.Known(), s.Prepaid.Known(), s.Balance.Known(),
		d.Statement.From != 0, d.Statement.Total.Known(), d.Statement.Prepaid.Known(), d.Statement.Balance.Known(),
	}
	for _, l := range s.Lines {
		known = append(known, l.From != 0, l.Quantity.Known(), l.Price.Known())
	}
	for _, l := range d.Statement.Lines {
		known = append(known, l.Part.Known(), l.Price.Known(), l.Units.Known())
	}
	if d.IsWhole {
		count = 10
	}
	return count + len(slices.DeleteFunc(known, func(is bool) bool { return !is })) - 2*len(d.Doubts)
}
