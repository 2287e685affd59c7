package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// explanation is the third stage's value: the difference between the two gross totals, and its causes.
type explanation struct {
	basis                     Basis
	supplierGross, difference exact.Money
	span                      *Range
	findings                  findings
	// notes are the questions that account for a part of the difference.
	notes []Note
	// statuses has one entry for each group of the fit.
	statuses []Status
}

type findings []Finding

// with adds a finding, unless it has no amount.
func (all findings) with(f Finding) findings {
	if f.Amount.Sign() == 0 {
		return all
	}
	return append(all, f)
}

// where returns the findings that pass, for reading only: if all do, it is the same list.
func (all findings) where(passes func(Finding) bool) (kept findings) {
	if !slices.ContainsFunc(all, func(f Finding) bool { return !passes(f) }) {
		return slices.Clip(all)
	}
	for _, f := range all {
		if passes(f) {
			kept = append(kept, f)
		}
	}
	return kept
}

func (all findings) sum() exact.Money {
	sum := exact.NoMoney
	for _, f := range all {
		sum = sum.Add(f.Amount)
	}
	return sum
}

// addingUpTo gives the leftover cents of a difference a cause.
func (all findings) addingUpTo(difference exact.Money) findings {
	return all.with(Finding{Cause: Rounding, Amount: difference.Sub(all.sum())})
}

// explainLines explains a bill of which the customer gave lines.
func explainLines(f *fit.Fit) explanation {
	e := explanation{basis: AllLines, statuses: make([]Status, len(f.Groups))}
	if f.Partial {
		e.basis = SomeLines
	}
	for row := range f.Groups {
		g := &f.Groups[row]
		if g.Blocked || (len(g.Theirs) == 0 && f.Partial) {
			e.statuses[row] = NotCompared
			continue
		}
		found := explainGroup(f, g)
		for i := range found {
			found[i].Rows = []int{row}
		}
		e.statuses[row], e.findings = statusOf(found), append(e.findings, found...)
		if g.Unchecked && len(found) == 0 {
			e.statuses[row] = Unchecked
		}
	}
	e.findings = mergeMeterFindings(f, e.findings)
	// Lines outside the groups get a row each, after the groups.
	for i, line := range unpaired(f) {
		if line.Role == billed.Duplicate {
			extra := extraLine(f, line)
			extra.Rows = []int{len(f.Groups) + i}
			e.findings = e.findings.with(extra)
		}
	}
	if len(f.Bill.Gaps) > 0 {
		e.supplierGross, e.difference = f.Check.Supplier.Gross, e.findings.sum()
		return e
	}
	gross, inSums, notes := explainSums(f, e.findings.where(Finding.IsError).sum())
	if s := f.Check.Supplier; !f.Partial || s.Net.Known() || s.VAT.Known() || s.Gross.Known() {
		e.supplierGross = gross
	}
	e.difference, e.notes = gross.Sub(f.Totals.Gross), notes
	if f.Partial && len(inSums) == 1 && inSums[0].IsError() {
		// The rest was reckoned beside heat lines that are merely possible. Only with them is it the total's own excess.
		inSums[0].Amount = inSums[0].Amount.Add(e.findings.where(Finding.isOpen).sum())
		e.findings = e.findings.where(Finding.IsError)
	}
	e.findings = append(e.findings, inSums...).addingUpTo(e.difference)
	return e
}

func unpaired(f *fit.Fit) billed.Lines {
	return f.Lines.Where(func(line *billed.Line) bool { return !line.Grouped() })
}

func statusOf(found findings) Status {
	switch {
	case slices.ContainsFunc(found, Finding.IsError):
		return Differs
	case len(found) > 0:
		return Possible
	}
	return Agrees
}

func extraLine(f *fit.Fit, line *billed.Line) Finding {
	extra := Finding{
		Cause: ExtraLine, Name: f.Name(line), Period: line.Period, Theirs: Figure{Money: line.Net},
		Amount: line.Net.Times(f.OwnRate(line, f.Bill.Method.VAT).ToGross()),
	}
	if line.Role == billed.Duplicate {
		extra.Story = BilledTwice
	}
	return extra
}

// mergeMeterFindings reports an amount that misses the meter once for its item:
// scaling the supplier's split has spread it over all the lines.
func mergeMeterFindings(f *fit.Fit, all findings) (kept findings) {
	type kind struct {
		item  string
		cause Cause
	}
	first := map[kind]int{}
	for _, found := range all {
		g := &f.Groups[found.Rows[0]]
		spread := found.Story == MoreThanMeter || (found.Cause == Unexplained && found.Story == "")
		scaled := f.Splits[g.Item] != nil || (g.Free && g.Item.Per == pricing.PerHeat && len(f.Plan.Heat) == 1)
		if !spread || !scaled {
			kept = append(kept, found)
			continue
		}
		at, seen := first[kind{g.Item.Key, found.Cause}]
		if !seen {
			first[kind{g.Item.Key, found.Cause}] = len(kept)
			kept = append(kept, found)
			continue
		}
		into := &kept[at]
		into.Name, into.Period = f.Tariff().NameOf(g.Item, ""), into.Span(found.Period)
		into.Amount, into.Rows = into.Amount.Add(found.Amount), append(into.Rows, found.Rows...)
		into.Theirs, into.Ours = into.Theirs.plus(found.Theirs), into.Ours.plus(found.Ours)
	}
	return slices.DeleteFunc(kept, func(f Finding) bool { return len(f.Rows) > 1 && f.Amount.Near(exact.NoMoney, len(f.Rows)) })
}

func (f Figure) plus(o Figure) Figure {
	if f.Quantity.Known() {
		f.Quantity.Value = f.Quantity.Value.Add(o.Quantity.In(f.Quantity.Unit).Value)
	}
	if f.Money.Known() {
		f.Money = f.Money.Add(o.Money)
	}
	return f
}

func percent(rate law.VATRate) Figure { return Figure{Percent: exact.Int(int(rate))} }
