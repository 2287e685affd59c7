package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// An excuse returns the question to ask in place of an error that a lawful bill would show too. Otherwise its note has no code.
type excuse func(f *fit.Fit, all findings, found Finding) Note

var excuses = []excuse{newerSheet, coarseFactor, factorNotEntered, capacityFromNextMonth}

// withExcuses turns the errors that have an excuse into open questions.
func withExcuses(e explanation, f *fit.Fit) explanation {
	all := e.findings
	e.findings, e.statuses = slices.Clone(all), slices.Clone(e.statuses)
	for i, found := range all {
		if !found.IsError() || len(found.Rows) == 0 || slices.Max(found.Rows) >= len(f.Groups) {
			continue
		}
		n := firstExcuse(f, all, found)
		if n.Code == "" {
			continue
		}
		n.Name, n.Period, n.Amount = found.Name, found.Period, found.Amount
		e.notes = append(e.notes, n)
		e.findings[i] = Finding{Cause: Unexplained, Story: OpenQuestion, Name: found.Name, Period: found.Period, Amount: found.Amount, Rows: found.Rows}
		for _, row := range found.Rows {
			e.statuses[row] = statusOf(e.findings.where(func(other Finding) bool { return slices.Contains(other.Rows, row) }))
		}
	}
	return e
}

func firstExcuse(f *fit.Fit, all findings, found Finding) Note {
	for _, try := range excuses {
		if n := try(f, all, found); n.Code != "" {
			return n
		}
	}
	return Note{}
}

// soleLine is the line that a finding is about. It is nil if there are several.
func soleLine(f *fit.Fit, found Finding) *billed.Line {
	if len(found.Rows) != 1 || found.Rows[0] >= len(f.Groups) || len(f.Groups[found.Rows[0]].Theirs) != 1 {
		return nil
	}
	return f.Groups[found.Rows[0]].Theirs[0]
}

// newerSheet is for a price that differs on days for which we only assume that its sheet still holds.
func newerSheet(f *fit.Fit, _ findings, found Finding) Note {
	isAssumed := func(row int) bool {
		return slices.ContainsFunc(f.Groups[row].Ours, func(c *pricing.Charge) bool { return c.Rate.IsAssumed() })
	}
	if found.Cause != WrongPrice && found.Cause != Unexplained || !slices.ContainsFunc(found.Rows, isAssumed) {
		return Note{}
	}
	return Note{Code: NewerSheet, Question: OfPrices}
}

// coarseFactor is for a factor that is printed with fewer places than the bill reckons with.
func coarseFactor(f *fit.Fit, _ findings, found Finding) Note {
	line := soleLine(f, found)
	if line == nil || !line.Printed.Factor.Known() || !slices.Contains([]Cause{WrongArithmetic, WrongPrice, Unexplained}, found.Cause) {
		return Note{}
	}
	factor := line.Printed.Factor
	gross := line.Net.Times(f.OwnRate(line, f.Bill.Method.VAT).ToGross())
	reach := gross.Scale(exact.HalfStep(max(2, factor.Places())), factor)
	if !found.Amount.Near(exact.NoMoney, reach.Abs().InCents()+2) {
		return Note{}
	}
	return Note{Code: CoarseFactor, Question: OfArithmetic, Theirs: Figure{Quantity: pricing.Quantity{Value: factor}}}
}

// factorNotEntered is for a bill on which most lines are more than their figures give, each by what could be a clause's factor.
func factorNotEntered(f *fit.Fit, all findings, found Finding) Note {
	factor := impliedFactor(f, found)
	alike := all.where(func(other Finding) bool { return impliedFactor(f, other).Known() })
	priced := f.Lines.Where(func(line *billed.Line) bool { return line.Grouped() && line.Price.Known() })
	if f.Check.Confirmed || !factor.Known() || len(alike) < 2 || 2*len(alike) <= len(priced) {
		return Note{}
	}
	return Note{Code: FactorNotEntered, Question: OfArithmetic, Ours: Figure{Quantity: pricing.Quantity{Value: factor}}}
}

// Below these factors lie day counts and rounding, and no clause has made a price five times its base.
var leastFactor, largestFactor = exact.New(102, -2), exact.Int(5)

// impliedFactor is the factor of up to four places that makes a line multiply. It is unknown if there is none.
func impliedFactor(f *fit.Fit, found Finding) exact.Number {
	line, theirs, ours := soleLine(f, found), found.Theirs.Money, found.Ours.Money
	if found.Cause != WrongArithmetic || line == nil || line.Printed.Factor.Known() || ours.Sign() <= 0 || theirs.Cmp(ours) <= 0 {
		return exact.Number{}
	}
	factor := theirs.Number().Quo(ours.Number(), 4).Trim()
	if factor.Cmp(leastFactor) < 0 || factor.Cmp(largestFactor) > 0 || !ours.Scale(factor, exact.One).Near(theirs, 3) {
		return exact.Number{}
	}
	return factor
}

// capacityFromNextMonth is for a capacity that the bill changes at the month's end, as § 3 Abs. 1 AVBFernwärmeV has it, and not on the customer's day.
func capacityFromNextMonth(f *fit.Fit, _ findings, found Finding) Note {
	g := f.Groups[found.Rows[0]]
	if found.Cause != WrongQuantity || len(found.Rows) != 1 || g.Item.Per != pricing.PerCapacity || !g.TwoSided() {
		return Note{}
	}
	for _, change := range f.Check.CapacityChanges {
		rest := calendar.Period{From: change.From, To: change.From.Month().Period().To}
		endsWithMonth := g.Theirs.Any(func(line *billed.Line) bool { return line.From < rest.From && line.To == rest.To })
		if change.From.Day() == 1 || !endsWithMonth {
			continue
		}
		before, c := f.Check.CapacityOn(change.From-1).In(pricing.KW), g.Main()
		cut := pricing.Quantity{Value: before.Value.Sub(change.Capacity.In(pricing.KW).Value), Unit: pricing.KW}
		if !c.NetPrice().Unit.Fits(pricing.PerKWYear) {
			continue
		}
		cost := c.Cost(cut, c.NetPrice(), pricing.BillingYear.Share(rest, f.Plan.YearDays)).Times(c.VAT.ToGross())
		if found.Amount.Near(cost, cost.Abs().InCents()/10+2) {
			return Note{Code: CapacityFromNextMonth, Question: OfQuantities, Theirs: Figure{Quantity: before}, Ours: Figure{Quantity: change.Capacity}}
		}
	}
	return Note{}
}

// withImpliedLeeway allows a total to differ by what the supplier's rounding may make of the amounts that we worked out.
func withImpliedLeeway(e explanation, f *fit.Fit, spelled billed.Spelled) explanation {
	leeway := exact.NoMoney
	for i, line := range f.Lines {
		leeway = leeway.Add(spelled.Leeway(i).Times(f.OwnRate(line, f.Bill.Method.VAT).ToGross()))
	}
	e.findings = slices.Clone(e.findings)
	for i, found := range e.findings {
		isOfSum := found.Story == NetSum || (found.Story == GrossSum && !f.Check.Supplier.VAT.Known())
		if isOfSum && leeway.Sign() > 0 && found.Amount.Near(exact.NoMoney, leeway.InCents()+len(f.Lines)) {
			e.findings[i] = Finding{Cause: Unexplained, Story: WithinRange, Amount: found.Amount}
		}
	}
	return e
}
