package views

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// ResultView is a result page. With a Form it can be typed into; without, it is a snapshot.
type ResultView struct {
	Check  *pricing.Check
	Result *verify.Result

	Form   *Form
	Tariff *pricing.Tariff
	// Slots is not used: the page has no inputs for lines.
	Slots LineSlots
	// Unsaved says that a link was asked for and could not be stored. WhyUnsaved may give the reason.
	Unsaved    bool
	WhyUnsaved text.Failure
	// Reading is set if the figures come from a document that may lack a page.
	Reading *ReadingNotes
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
	Row  *tally.Row
}

// move is the kind of a next step.
type move int

const (
	workOnSnapshot move = iota
	addPrices
	addLines
	answerQuestion
	writeLetter
	keepResult
)

func (v ResultView) nextMove() move {
	r := v.Result
	hasLetter := len(r.Letters(pricing.Owner)) > 0
	switch outcome := r.Outcome(); {
	case v.Form == nil:
		return workOnSnapshot
	case hasLetter && (outcome == verify.TooHigh || outcome == verify.PriceTooHigh):
		return writeLetter
	case v.ownQuestion().Code != "":
		return answerQuestion
	case outcome == verify.LacksPrices:
		return addPrices
	case outcome == verify.NotYetChecked, outcome == verify.MayBeRight:
		return addLines
	case hasLetter && outcome == verify.Questionable:
		return writeLetter
	}
	return keepResult
}

var ownQuestions = []verify.NoteCode{
	verify.LinesInDoubt, verify.HeatInDoubt, verify.LinesLeftOut,
	verify.BalanceOpen, verify.ReliefUntold, verify.ForecastIsQuota, verify.NetOrGross, verify.FactorNotEntered,
}

// ownQuestion is the question that a look at the bill settles. Without one its code is empty.
func (v ResultView) ownQuestion() verify.Note {
	for _, n := range v.Result.Questions() {
		if slices.Contains(ownQuestions, n.Code) {
			return n
		}
	}
	return verify.Note{}
}

// otherQuestions leaves out the one that stands as the next step.
func (v ResultView) otherQuestions() []verify.Note {
	if len(v.Result.Corrections) > 0 {
		return nil
	}
	return slices.DeleteFunc(v.Result.Questions(), func(n verify.Note) bool {
		return v.nextMove() == answerQuestion && n.Code == v.ownQuestion().Code
	})
}

func (v ResultView) hasRelief() bool {
	return v.Check.Overlaps(law.PriceBrakeYear) || v.Check.Overlaps(law.DecemberAid) || v.Form.touched("s.relief", "relief.f", "relief.i")
}

// notesTitle names the notes, so that the closed fold already tells.
func notesTitle(p Page, r *verify.Result) string {
	var titles []string
	for _, n := range r.Remarks() {
		title, _, _ := p.Note(n)
		if !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	switch len(titles) {
	case 0:
		return p.T("Hinweis zum Abschlag", "A note on the instalment")
	case 1:
		return p.T("Hinweis: %s", "Note: %s", titles[0])
	}
	return p.T("%s Hinweise: %s und mehr", "%s notes: %s, and more", p.Int(len(titles)), titles[0])
}

func (v ResultView) failed() bool { return v.Form != nil && len(v.Form.Problems) > 0 }

func findingTone(f verify.Finding) string {
	switch {
	case !f.IsError(), f.Amount.Abs().InCents() < 100 && f.Cause != statement.WrongSplit && f.Cause != statement.WrongCO2:
		return "calm"
	case f.Amount.Sign() < 0, f.Unproven:
		return "open"
	}
	return "bad"
}

var aspectTones = map[verify.Standing]string{
	verify.Sound:      "agrees",
	verify.NotChecked: "not_compared",
	verify.InQuestion: "question",
	verify.AtFault:    "differs",
}

func aspectTone(a verify.Aspect) string {
	if a.Status == verify.AtFault && a.Amount.Sign() < 0 {
		return string(verify.TooLow)
	}
	return aspectTones[a.Status]
}

// mayBeMistyped reports whether an error is a line that does not multiply.
func (v ResultView) mayBeMistyped() bool {
	return slices.ContainsFunc(v.Result.Proven(), func(f verify.Finding) bool { return f.Cause == verify.WrongArithmetic })
}

// ownTerm has a base value if it has a weight, or if the clause's formula names one.
func ownTerm(p Page, f *Form, clause string, n int, title string) clauseTerm {
	at, formula := clause+Row("term", n), f.Values.Get(clause+"formula")
	t := clauseTerm{symbol: cmp.Or(f.Values.Get(at+"name"), string(rune('A'+n))), context: title, value: at + "current"}
	if formula == "" || strings.Contains(formula, t.symbol+"0") || f.Values.Has(at+"base") {
		t.base = at + "base"
	} else {
		t.hint = withoutBaseHint(p)
	}
	return t
}
