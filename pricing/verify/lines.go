package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// compareLines checks a bill of which the customer gave lines.
func (r *run) compareLines() {
	r.readLines()
	r.adopt()
	r.readAsZones()
	best := r.search(r.theirSplits())
	r.bill, r.groups = best.bill, best.groups
	r.Basis = AllLines
	if r.isPartial() {
		r.Basis = SomeLines
	}
	for i := range r.groups {
		r.takeRate(&r.groups[i])
	}
	totals := r.bill.Totals()
	for i := range r.theirs {
		if b := &r.theirs[i]; b.state == asBilled {
			totals.Add(b.Net, r.ownRate(b, r.bill.Method.VAT))
		}
	}
	totals.Close()
	r.use(r.bill, totals)
	for i := range r.groups {
		r.judgeGroup(i)
	}
	r.mergeMeterFindings()
	// Lines outside the groups get a row each, after the groups.
	row := len(r.groups)
	for i := range r.theirs {
		b := &r.theirs[i]
		if b.grouped() {
			continue
		}
		if b.state != asBilled {
			r.extraLine(b, row)
		}
		row++
	}
	r.checkSums()
}

func (b *billed) grouped() bool { return b.item != nil && b.state == compared }

// isPartial reports whether lines were left out by the customer and not by the
// supplier: the customer says so, or the total is larger than the lines given.
func (r *run) isPartial() bool {
	s := r.check.Supplier
	lacking := slices.ContainsFunc(r.groups, func(g group) bool { return len(g.theirs) == 0 })
	if !lacking || s.Partial {
		return lacking
	}
	given, whole := r.linesTotal(r.groups, r.bill.Method.VAT, false), r.linesTotal(r.groups, r.bill.Method.VAT, true)
	total, short, full := s.Net, given.Net, whole.Net
	if !total.Known() {
		total, short, full = s.Gross, given.Gross, whole.Gross
	}
	return total.Known() && total.Sub(full).Abs().Cmp(total.Sub(short).Abs()) < 0
}

// linesTotal adds up the supplier's lines. With fill, ours stand in for those not given.
func (r *run) linesTotal(groups []group, method pricing.VATMethod, fill bool) pricing.Totals {
	var t pricing.Totals
	for i := range groups {
		g := &groups[i]
		if r.addTheirs(&t, g, method); fill && len(g.theirs) == 0 {
			for _, c := range g.ours {
				t.Add(c.Net, c.VAT)
			}
		}
	}
	for i := range r.theirs {
		if b := &r.theirs[i]; !b.grouped() {
			t.Add(b.Net, r.ownRate(b, method))
		}
	}
	t.Close()
	return t
}

// takeRate gives our charges the VAT rate of the supplier's lines where that one is lawful too.
func (r *run) takeRate(g *group) {
	for _, c := range g.ours {
		var over []*billed
		for _, b := range g.theirs {
			if b.Overlaps(c.Period) || len(g.theirs) == 1 {
				over = append(over, b)
			}
		}
		if len(over) > 0 && !slices.ContainsFunc(over, func(b *billed) bool {
			return b.VATRate == nil || *b.VATRate != *over[0].VATRate || !r.permitted(b)
		}) && (over[0].dated || g.item.Per == pricing.PerEvent || len(g.ours) == 1) {
			c.VAT = *over[0].VATRate
		}
	}
}

func (r *run) extraLine(b *billed, row int) {
	f := Finding{
		Cause: ExtraLine, Name: r.name(b), Period: b.Period, Theirs: Figure{Money: b.Net}, Rows: []int{row},
		Amount: b.Net.Times(r.ownRate(b, r.bill.Method.VAT).ToGross()),
	}
	if b.state == duplicate {
		f.Story = BilledTwice
	}
	r.find(f)
}

func (r *run) judgeGroup(row int) {
	g, first := &r.groups[row], len(r.Findings)
	switch {
	case g.blocked, len(g.theirs) == 0 && r.Basis == SomeLines:
		g.status = NotCompared
		return
	case len(g.ours)*len(g.theirs) == 0 && g.agrees():
		// A line of a cent.
	case len(g.ours) == 0 && r.someZones(g.item):
		b := g.theirs[0]
		r.find(Finding{Cause: Unexplained, Story: WithinRange, Name: r.name(b), Period: b.Period, Amount: g.off.Times(r.ownRate(b, r.bill.Method.VAT).ToGross())})
	case len(g.theirs) == 0:
		for _, c := range g.ours {
			r.find(Finding{
				Cause: MissingLine, Name: r.tariff.NameOf(c.Item, c.Row), Period: c.Period, Ours: Figure{Money: c.Net},
				Amount: c.Net.Neg().Times(c.VAT.ToGross()), Source: c.Rate.Source,
			})
		}
	case len(g.ours) == 0:
		for _, b := range g.theirs {
			r.extraLine(b, row)
		}
		// The item is on the sheet: what is wrong is a zone that is not reached, or an amount that was not metered.
		for i := first; i < len(r.Findings); i++ {
			if !g.item.Optional() {
				r.Findings[i].Cause = WrongQuantity
			}
		}
	default:
		if !g.agrees() {
			r.explainGroup(g)
		}
		r.checkRates(g, first)
	}
	g.status = Agrees
	for i := first; i < len(r.Findings); i++ {
		if r.Findings[i].Rows = []int{row}; r.Findings[i].IsError() {
			g.status = Differs
		} else if g.status == Agrees {
			g.status = Possible
		}
	}
}

// checkRates finds VAT at a rate that no permitted method gives. The group's
// other findings start at first.
func (r *run) checkRates(g *group, first int) {
	main := g.main()
	if g.ratesAgree() && !slices.ContainsFunc(g.ours, func(c *pricing.Charge) bool { return c.VAT != main.VAT }) {
		return
	}
	var theirs, ours pricing.Totals
	r.addTheirs(&theirs, g, r.bill.Method.VAT)
	for _, c := range g.ours {
		ours.Add(c.Net, c.VAT)
	}
	ours.Add(g.off, main.VAT)
	theirs.Close()
	ours.Close()
	off := theirs.VAT.Sub(ours.VAT)
	wrong := slices.IndexFunc(g.theirs, func(b *billed) bool { return b.VATRate != nil && !r.permitted(b) })
	switch {
	case wrong >= 0:
		b := g.theirs[wrong]
		f := Finding{
			Cause: WrongVAT, Name: r.name(b), Period: g.days(), Amount: off, Story: OtherRate,
			Theirs: Figure{Percent: exact.Int(int(*b.VATRate))}, Ours: Figure{Percent: exact.Int(int(main.VAT))},
		}
		if g.item.VATFree {
			f.Story = FeeTaxed
		}
		r.find(f)
	case first < len(r.Findings):
		// The errors above were grossed up at one rate, and lie on days with another.
		r.Findings[first].Amount = r.Findings[first].Amount.Add(off)
	case !off.Near(exact.NoMoney, g.cents()):
		r.find(Finding{Cause: Unexplained, Story: WithinRange, Name: r.name(g.theirs[0]), Period: g.days(), Amount: off})
	}
}

// mergeMeterFindings reports an amount that misses the meter once for its item:
// scaling the supplier's split has spread it over all the lines.
func (r *run) mergeMeterFindings() {
	for _, item := range r.tariff.Items {
		if r.bill.Method.Splits[item] == nil {
			continue
		}
		first := map[Cause]int{}
		kept := r.Findings[:0]
		for _, f := range r.Findings {
			spread := r.groups[f.Rows[0]].item == item && (f.Story == MoreThanMeter || (f.Cause == Unexplained && f.Story == ""))
			at, seen := first[f.Cause]
			if !spread || !seen {
				if kept = append(kept, f); spread {
					first[f.Cause] = len(kept) - 1
				}
				continue
			}
			into := &kept[at]
			into.Name, into.Period, into.Amount = r.tariff.NameOf(item, ""), into.Span(f.Period), into.Amount.Add(f.Amount)
			into.Rows, into.Theirs, into.Ours = append(into.Rows, f.Rows...), into.Theirs.plus(f.Theirs), into.Ours.plus(f.Ours)
		}
		r.Findings = slices.DeleteFunc(kept, func(f Finding) bool { return len(f.Rows) > 1 && f.Amount.Near(exact.NoMoney, len(f.Rows)) })
	}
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

// someZones reports whether only some zones of a metered item were entered, so that its split stays unknown.
func (r *run) someZones(item *pricing.Item) bool {
	return item.Metered() && item.Zones != nil && r.check.Supplier.Partial && r.bill.Method.Splits[item] == nil && r.Basis == SomeLines
}
