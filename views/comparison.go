package views

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// linePair is one line of ours beside one of the supplier's. Either may be missing.
type linePair struct {
	ours   *pricing.Line
	theirs *verify.TheirLine
}

func pairsOf(r *verify.Result, row verify.PlacedRow) []linePair {
	pairs := make([]linePair, max(len(row.Ours), len(row.Theirs)))
	for n, at := range row.Ours {
		pairs[n].ours = &r.Lines[at]
	}
	for n, at := range row.Theirs {
		pairs[n].theirs = &r.SupplierLines[at]
	}
	return pairs
}

// headsOf is what a closed row shows. One line of the supplier's that we cut stands beside the sum of our parts.
func headsOf(r *verify.Result, row verify.PlacedRow) []linePair {
	if len(row.Theirs) != 1 || len(row.Ours) < 2 {
		return pairsOf(r, row)
	}
	theirs := &r.SupplierLines[row.Theirs[0]]
	whole := &pricing.Line{Name: theirs.Name, Period: r.Lines[row.Ours[0]].Period}
	for _, at := range row.Ours {
		whole.Period, whole.Net = whole.Span(r.Lines[at].Period), whole.Net.Add(r.Lines[at].Net)
	}
	return []linePair{{ours: whole, theirs: theirs}}
}

func ourWording(p Page, ours *pricing.Line, isPart bool) string {
	figures := p.Figures(ours.Quantity, ours.Price)
	if isPart {
		return dotted(p.Name(ours.Name), p.Period(ours.Period), figures, p.Source(ours.Source))
	}
	return dotted(figures, p.Source(ours.Source))
}

func (l linePair) name() pricing.Name {
	if l.ours != nil {
		return l.ours.Name
	}
	return l.theirs.Name
}

func (l linePair) period() calendar.Period {
	if l.ours != nil {
		return l.ours.Period
	}
	return l.theirs.Period
}

// isEstimate reports whether our line's quantity is a share that we have assumed.
func (l linePair) isEstimate() bool {
	return l.ours != nil && slices.ContainsFunc(l.ours.Steps, func(s pricing.Step) bool {
		return s.Kind == pricing.WeatherShare || s.Kind == pricing.DaysShare
	})
}

// showsStatus is false where there was no amount to compare and nothing speaks against the line.
func (l linePair) showsStatus(status verify.Status) bool {
	if l.theirs == nil {
		return status != verify.NotCompared
	}
	return !l.theirs.Implied || status != verify.Agrees
}

func theirWording(p Page, theirs *verify.TheirLine) string {
	days, amount := "", ""
	if theirs.From != 0 {
		days = p.Period(theirs.Period)
	}
	switch {
	case theirs.Implied:
	case theirs.Gross.Known():
		amount = p.T("%s brutto", "%s gross", p.Money(theirs.Gross))
	default:
		amount = p.Money(theirs.Net)
	}
	return dotted(p.Name(theirs.Name), days, p.Figures(theirs.Quantity, theirs.Price)+p.Factor(theirs.Factor), amount)
}

func grossLinesHint(p Page, v ResultView) string {
	if !slices.ContainsFunc(v.Result.SupplierLines, func(line verify.TheirLine) bool { return line.Gross.Known() }) {
		return ""
	}
	return p.T(" Aus den Bruttobeträgen Ihrer Rechnung haben wir sie herausgerechnet.", " We have taken it out of your bill's gross amounts.")
}
