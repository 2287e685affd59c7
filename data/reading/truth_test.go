package reading

import (
	"fmt"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/score"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// truth is what a document of the corpus prints. What it leaves out is not scored.
type truth struct {
	Kind, From, To                           string
	Lines                                    []map[string]string
	Net, VAT, Gross, Total, Prepaid, Balance string
	Other                                    []string
	// Verdict and Aspects list what the check of the reading may give.
	Verdict []string
	Aspects map[string][]string
	AtStake string `json:"at_stake"`
	// Undoubted is the start of the fields that must raise no doubt.
	Undoubted *string
}

// sheetOfScores compares a reading with the truth, field by field.
type sheetOfScores struct {
	*Reading
	fields []score.Field
}

func (s *sheetOfScores) isDoubted(prefix string) bool {
	return slices.ContainsFunc(s.Doubts, func(d Doubt) bool { return strings.HasPrefix(d.Field, prefix) })
}

// isSameFigure ignores zeros at the end, and the unit where the truth names none.
func isSameFigure(want, got string) bool {
	wantValue, wantUnit, _ := strings.Cut(want, " ")
	gotValue, gotUnit, _ := strings.Cut(got, " ")
	a, errA := exact.Parse(wantValue)
	b, errB := exact.Parse(gotValue)
	return want == got || errA == nil && errB == nil && a.Equal(b) && (wantUnit == "" || wantUnit == gotUnit)
}

// add scores a field. It counts as doubted if it is, or one of the fields that stand for it.
func (s *sheetOfScores) add(name, want, got string, others ...string) {
	f := score.Field{Name: name, Want: want, Got: got, Outcome: score.SilentlyWrong}
	switch {
	case want == "":
		return
	case isSameFigure(want, got):
		f.Outcome = score.Right
	case slices.ContainsFunc(append(others, name), s.isDoubted):
		f.Outcome = score.Doubted
	case got == "":
		f.Outcome = score.Missing
	}
	s.fields = append(s.fields, f)
}

func (s *sheetOfScores) addOneOf(name string, want []string, got string) {
	if slices.Contains(want, got) {
		want = []string{got}
	}
	s.add(name, strings.Join(want, " or "), got)
}

type figure interface {
	Known() bool
	String() string
}

func text(f figure) string {
	if !f.Known() {
		return ""
	}
	return f.String()
}

func day(d calendar.Date) string {
	if d == 0 {
		return ""
	}
	return d.String()
}

// addLines pairs the lines by their amounts, and the rest in order, so that one lost line does not spoil all below it.
func (s *sheetOfScores) addLines(list string, want, got []map[string]string, whole ...string) {
	pairs := slices.Repeat([]int{-1}, len(want))
	for _, byAmount := range []bool{true, false} {
		for i, line := range want {
			for at := range got {
				if pairs[i] < 0 && !slices.Contains(pairs, at) && (!byAmount || isSameFigure(line["amount"], got[at]["amount"])) {
					pairs[i] = at
				}
			}
		}
	}
	for i, line := range want {
		if pairs[i] < 0 {
			s.add(list, "a line of "+line["amount"], "", whole...)
			continue
		}
		row := fmt.Sprintf("%s[%d].", list, pairs[i])
		for name, value := range line {
			s.add(row+name, value, got[pairs[i]][name], row)
		}
	}
	if want != nil && len(got) > len(want) {
		s.add(list, fmt.Sprint(len(want), " lines"), fmt.Sprint(len(got), " lines"), whole...)
	}
}

func (want truth) fields(r *Reading) []score.Field {
	s := &sheetOfScores{Reading: r}
	switch {
	case r.Kind == Other && want.Kind != Other:
		s.add("kind", want.Kind, "")
	case r.Kind != want.Kind || r.Kind == Other:
		s.add("kind", want.Kind, r.Kind, "tariff")
	case r.Kind == Bill:
		s.addBill(want)
	default:
		s.addStatement(want)
	}
	if want.Undoubted != nil {
		s.add("doubts", "false", fmt.Sprint(s.isDoubted(*want.Undoubted)), "")
	}
	return s.fields
}

func (s *sheetOfScores) addBill(want truth) {
	c, paper := s.Check, s.Check.Supplier
	s.add("from", want.From, day(c.From))
	s.add("to", want.To, day(c.To))
	var lines []map[string]string
	for _, l := range paper.Lines {
		if l.Period == (calendar.Period{}) {
			l.Period = c.Period // a line without dates is for the whole period
		}
		lines = append(lines, map[string]string{
			"from": day(l.From), "to": day(l.To), "quantity": text(l.Quantity), "price": text(l.Price), "factor": text(l.Factor), "amount": text(l.Net),
		})
	}
	s.addLines("supplier.lines", want.Lines, lines)
	s.add("supplier.net", want.Net, text(paper.Net))
	s.add("supplier.vat", want.VAT, text(paper.VAT))
	s.add("supplier.gross", want.Gross, text(paper.Gross))
	s.add("supplier.prepaid", want.Prepaid, text(paper.Prepaid))
	s.add("supplier.balance", want.Balance, text(paper.Balance))
	var other []string
	for _, o := range paper.Other {
		other = append(other, o.Amount.String())
	}
	s.add("supplier.other", strings.Join(slices.Sorted(slices.Values(want.Other)), ","), strings.Join(slices.Sorted(slices.Values(other)), ","))
	result, err := verify.Check(c, nil)
	if err != nil {
		result = &verify.Result{}
	}
	s.addOneOf("verdict", want.Verdict, string(result.Verdict))
}

func (s *sheetOfScores) addStatement(want truth) {
	paper := s.Statement
	s.add("from", want.From, day(paper.From))
	s.add("to", want.To, day(paper.To))
	var lines []map[string]string
	for _, l := range paper.Lines {
		lines = append(lines, map[string]string{
			"pot": string(l.Pot), "key": string(l.Key), "part": text(l.Part), "total_units": text(l.TotalUnits),
			"price": text(l.Price), "units": text(l.Units), "amount": text(l.Amount),
		})
	}
	s.addLines("lines", want.Lines, lines, "total")
	s.add("total", want.Total, text(paper.Total))
	s.add("prepaid", want.Prepaid, text(paper.Prepaid))
	s.add("balance", want.Balance, text(paper.Balance))
	result, err := statement.Check(paper)
	if err != nil {
		result = &statement.Result{}
	}
	s.addOneOf("verdict", want.Verdict, string(result.Verdict))
	s.add("at_stake", want.AtStake, text(result.AtStake))
	for topic, aspect := range result.Aspects.All() {
		s.addOneOf(string(topic), want.Aspects[string(topic)], string(aspect.Status))
	}
}
