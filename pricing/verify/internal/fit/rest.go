package fit

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// Rest says where a total lies when the customer gave only some lines. The others may follow any
// conventions and habits that the given ones allow. errors is what the given ones have too much, with VAT.
func (f *Fit) Rest(theirs Total, errors exact.Money) Standing {
	var attempts []attempt
	clashes := rateClashes(f.Groups)
	for m := range choicesOf(f.Paper).all(f.Bill.Method) {
		a := try(f.Paper, m)
		if m.VAT == f.Bill.Method.VAT || rateClashes(a.groups) <= clashes {
			attempts = append(attempts, a)
		}
	}
	standing, views := InRange, make([]view, len(attempts))
	for _, m := range theirs.measures(everyCharge) {
		for i, a := range attempts {
			views[i] = f.besideLines(a, m.gross)
		}
		standing = max(standing, f.standingIn(views, theirs.in(m)))
	}
	// Heat lines that show no split leave all of it open, and the total must lie where it would without them.
	if len(f.Splits) == 0 && theirs.Gross.Known() && standing == InRange {
		for i, a := range attempts {
			views[i] = f.asAlone(a)
		}
		standing = f.standingIn(views, theirs.Gross.Sub(errors))
	}
	return standing
}

func rateClashes(groups []Group) (count int) {
	for i := range groups {
		if groups[i].TwoSided() && !groups[i].RatesAgree() {
			count++
		}
	}
	return count
}

// view is one way to look at an attempt: a total, the charges that are open in it, and what else may move it.
type view struct {
	attempt
	measure
	sum    exact.Money
	leeway euros.Range
	// unusual is the leeway under any split of the heat.
	unusual euros.Range
}

// besideLines adds to the given lines whatever the others may come to.
func (f *Fit) besideLines(a attempt, gross bool) view {
	v := view{attempt: a, measure: measure{a.isLeftOut(), gross}, leeway: euros.Only(exact.NoMoney)}
	v.sum = v.total(addUp(f.Paper, a.groups, a.bill.Method.VAT, true))
	if gross {
		v.leeway, v.unusual = vatLeeway(f.Paper, a, usualOrNone), vatLeeway(f.Paper, a, anySplit)
	}
	return v
}

// asAlone looks at the total as if no line were given. A free line is our only source for its charge, so its VAT stays open.
func (f *Fit) asAlone(a attempt) view {
	free := a
	free.groups = slices.DeleteFunc(slices.Clone(a.groups), func(g Group) bool { return !g.Free && g.Item.Per != pricing.PerEvent })
	return view{attempt: a, measure: measure{everyCharge, true}, sum: a.bill.Totals().Gross, leeway: vatLeeway(f.Paper, free, usualOrNone)}
}

func (f *Fit) standingIn(views []view, target exact.Money) Standing {
	var usual, possible euros.Range
	open, cents := f.hasStartedMonth(), TotalCents(f.Bill, f.Totals)+max(0, len(f.Lines)-len(f.Bill.Charges))
	for _, v := range views {
		span := euros.Around(v.sum, v.swing(v.bill)).Plus(v.leeway)
		open = open || span.Low.Cmp(span.High) != 0
		usual = usual.Join(span.Plus(v.reach(v.bill)).Plus(f.startedReach(v.attempt, v.measure)))
		possible = possible.Join(v.extremes(v.bill).Plus(euros.Only(v.sum)))
		if v.unusual.Known() && v.unusual.Low.Cmp(v.unusual.High) != 0 {
			possible = possible.Join(v.unusual.Plus(euros.Only(v.sum)))
		}
	}
	switch {
	case !usual.Allows(target, cents) && open && possible.Allows(target, cents):
		return Unusual
	case !usual.Allows(target, cents):
		return Outside
	case open:
		return InRange
	}
	counts := choicesOf(f.Paper).dayCounts
	for _, v := range views {
		off := target.Sub(v.sum)
		if off.Near(exact.NoMoney, cents) {
			return InRange
		}
		if v.bill.Method.DayCount == counts[0] && chooseOptions(v.bill, counts, v.measure, off.InCents(), cents) != nil {
			return InRange
		}
	}
	return Outside
}

func (a attempt) isLeftOut() func(*pricing.Charge) bool {
	leftOut := map[*pricing.Charge]bool{}
	for _, g := range a.groups {
		for _, c := range g.Ours {
			leftOut[c] = len(g.Theirs) == 0
		}
	}
	return func(c *pricing.Charge) bool { return leftOut[c] }
}

func (f *Fit) hasStartedMonth() bool {
	for _, h := range f.Habits {
		if h.Way.NeedsTerm() {
			return true
		}
	}
	return false
}

// startedReach lets the other lines bill a started month in full where a given one does.
func (f *Fit) startedReach(a attempt, m measure) euros.Range {
	more := exact.NoMoney
	for i := range a.bill.Charges {
		c := &a.bill.Charges[i]
		if m.counts(c) && f.hasStartedMonth() {
			setting := habit.Setting{Plan: f.Plan, DayCount: a.bill.Method.DayCountOf(c.Item)}
			more = more.Add(m.of(c, setting.Net(habit.Way{Days: habit.MonthAtBoth}, &habit.Piece{Charge: *c}).Sub(c.Net)))
		}
	}
	return euros.Range{Low: exact.NoMoney, High: more}
}
