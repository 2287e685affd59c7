package views

import (
	"time"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// ResultView is a result page. With a Form it can be typed into; without, it is a snapshot.
type ResultView struct {
	Check  *pricing.Check
	Result *verify.Result

	Form   *Form
	Tariff *pricing.Tariff
	Slots  LineSlots
	// Unsaved says that a link was asked for and could not be stored.
	Unsaved bool
	// Shown names the folded part that the user has just asked for.
	Shown string

	Snapshot Snapshot
	// Today decides which deadlines have passed.
	Today calendar.Date
}

// LineSlots says which row of the form's supplier lines goes where.
type LineSlots struct {
	// Theirs has the row of each supplier's line, and Ours that for each of our lines without one.
	Theirs []int
	Ours   map[int]int
	// Further are the rows that stand below the table, the last of them empty.
	Further []int
}

// Snapshot describes a stored result.
type Snapshot struct {
	// Path is where the snapshot lies; its report and its template are below it.
	Path             string
	Created, Expires time.Time
	// Today is the result with today's data, if that differs.
	Today *verify.Result
	// Stale is set if today's data give no result at all.
	Stale bool
	// Back leads to the batch that the result is a row of.
	Back string
}

// slot returns the form's row for position n of a row of the comparison, or -1.
func (v ResultView) slot(row verify.PlacedRow, n int) int {
	switch {
	case v.Form == nil:
	case n < len(row.Theirs):
		return v.Slots.Theirs[row.Theirs[n]]
	case len(row.Theirs) == 0:
		return v.Slots.Ours[row.Ours[n]]
	}
	return -1
}

func (v ResultView) failed() bool { return v.Form != nil && len(v.Form.Problems) > 0 }

func findingTone(f verify.Finding) string {
	switch {
	case !f.IsError(), f.Amount.Abs().InCents() < 100:
		return "calm"
	case f.Amount.Sign() < 0, f.Unproven:
		return "open"
	}
	return "bad"
}

var aspectTones = map[verify.Standing]string{verify.Sound: "agrees", verify.NotChecked: "not_compared", verify.InQuestion: "question", verify.AtFault: "differs"}

func aspectTone(a verify.Aspect) string {
	if a.Status == verify.AtFault && a.Amount.Sign() < 0 {
		return string(verify.TooLow)
	}
	return aspectTones[a.Status]
}

// theirWording repeats of the supplier's line what our line beside it does not already say.
func theirWording(p Page, ours *pricing.Line, theirs *verify.TheirLine, status verify.Status) string {
	if theirs == nil {
		return ""
	}
	var parts []string
	if ours != nil && p.Name(ours.Name) != p.Name(theirs.Name) && (theirs.Band != (pricing.Band{}) || theirs.Label.EN == "") {
		parts = append(parts, p.Name(theirs.Name))
	}
	if ours != nil && ours.Period != theirs.Period && theirs.From != 0 {
		parts = append(parts, p.Period(theirs.Period))
	}
	if figures := p.Figures(theirs.Quantity, theirs.Price); figures != "" && (ours == nil || status == verify.Differs || len(parts) > 0) {
		parts = append(parts, figures)
	}
	if theirs.Gross.Known() {
		parts = append(parts, p.T("%s brutto", "%s gross", p.Money(theirs.Gross)))
	}
	return dotted(parts...)
}
