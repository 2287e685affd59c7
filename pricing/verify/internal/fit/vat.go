package fit

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// AllowsVAT reports whether the lines may carry so much VAT, given what they do not show.
func (f *Fit) AllowsVAT(vat exact.Money, cents int) bool { return f.allowsVAT(vat, cents, usualSplits) }

// MayHaveVAT is AllowsVAT for any split of the heat at a change of rate, as a reading that we were not given may show.
func (f *Fit) MayHaveVAT(vat exact.Money, cents int) bool { return f.allowsVAT(vat, cents, anySplit) }

// heatSplits says which splits of the heat are reckoned with.
type heatSplits int

const (
	usualSplits heatSplits = iota
	// usualOrNone also lets single lines go unsplit, at the last day's rate.
	usualOrNone
	anySplit
)

func (f *Fit) allowsVAT(vat exact.Money, cents int, splits heatSplits) bool {
	for _, method := range choicesOf(f.Paper).vat {
		m := f.Bill.Method
		m.VAT = method
		a := try(f.Paper, m)
		if vatLeeway(f.Paper, a, splits).Plus(euros.Only(addUp(f.Paper, a.groups, method, false).VAT)).Allows(vat, cents) {
			return true
		}
	}
	return false
}

// vatLeeway is how far the VAT on the lines may lie from ours for lack of a printed rate: a
// line across a change of rate may be split otherwise or not at all, and a fee may have its own rate.
func vatLeeway(r *billed.Paper, a attempt, splits heatSplits) euros.Range {
	leeway := feeLeeway(r, a)
	if a.bill.Method.VAT != pricing.SplitVAT {
		return leeway
	}
	for i := range a.groups {
		g := &a.groups[i]
		if g.Item.Per != pricing.PerEvent && g.Theirs.Any(lacksRate) && len(g.Ours) > 0 {
			leeway = leeway.Plus(leewayAcrossChange(r, g, splits))
		}
	}
	return leeway
}

func feeLeeway(r *billed.Paper, a attempt) euros.Range {
	leeway := euros.Only(exact.NoMoney)
	for i := range a.groups {
		g := &a.groups[i]
		if g.Item.Per != pricing.PerEvent || !g.Theirs.Any(lacksRate) {
			continue
		}
		rate, net := r.OwnRate(g.Theirs[0], a.bill.Method.VAT), g.Theirs.Net()
		if len(g.Ours) > 0 {
			rate = g.Main().VAT
		}
		span := euros.Only(exact.NoMoney)
		if r.MayTax(g.Theirs[0]) {
			span = span.Join(euros.Only((law.StandardVAT - rate).On(net)))
		}
		if g.Free || len(g.Ours) == 0 {
			span = span.Join(euros.Only(rate.On(net).Neg()))
		}
		leeway = leeway.Plus(span)
	}
	return leeway
}

func leewayAcrossChange(r *billed.Paper, g *Group, splits heatSplits) euros.Range {
	var counted pricing.Totals
	g.AddTheirs(&counted, r, pricing.SplitVAT)
	counted.Close()
	lowest, highest := g.Ours[0].VAT, g.Ours[0].VAT
	for _, c := range g.Ours {
		lowest, highest = min(lowest, c.VAT), max(highest, c.VAT)
	}
	if lowest == highest {
		return euros.Only(exact.NoMoney)
	}
	net, days := g.Theirs.Net(), g.OurDays()
	bounds := euros.Only(lowest.On(net).Sub(counted.VAT)).Join(euros.Only(highest.On(net).Sub(counted.VAT)))
	// Of several lines without dates, any may lie on either side of the change.
	several := len(g.Theirs) > 1 || (g.Free && len(r.Lines.Where(func(line *billed.Line) bool { return line.Item == g.Item })) > 1)
	if several && !g.Theirs[0].Dated {
		return bounds
	}
	// Months and days put up to a hundredth of a charge by time on different sides.
	uncertain := g.Off.Abs().Add(net.Abs().Times(exact.Ratio{Num: 1, Den: 100}))
	if g.Item.Per == pricing.PerHeat {
		share := uncertainHeat(r, g, days)
		if splits == anySplit && share.Num > 0 {
			return bounds
		}
		uncertain = g.Off.Abs().Add(net.Abs().Times(share))
	}
	span := euros.Around(exact.NoMoney, (highest - lowest).On(uncertain)).Within(bounds)
	if r.Check.Conventions.VAT == "" && splits != usualSplits {
		span = span.Join(euros.Only(law.VATOn(r.Check.To).On(net).Sub(counted.VAT)))
	}
	return span
}

// uncertainHeat is the share of a line's cost that may lie on the other side of a change of rate.
func uncertainHeat(r *billed.Paper, g *Group, days calendar.Period) exact.Ratio {
	intervals := r.Plan.Heat
	if r.Splits[g.Item] != nil {
		intervals = r.Splits[g.Item]
	}
	perMille := int64(0)
	for _, day := range law.VATChanges(days) {
		if slices.ContainsFunc(intervals, func(read pricing.Interval) bool { return read.From == day }) {
			continue
		}
		before := calendar.Period{From: days.From, To: day - 1}
		byWeather := pricing.Weight(before, 0) / (pricing.Weight(days, 0)/1000 + 1)
		byDays := int64(1000 * before.Days() / days.Days())
		perMille += max(byWeather-byDays, byDays-byWeather) + 1000*movedHeat.Num/movedHeat.Den
	}
	if g.Free {
		return exact.Ratio{Num: perMille, Den: 1000}
	}
	// A part of the heat may be a larger part of the cost, where the price changes too.
	return exact.Ratio{Num: perMille * 3, Den: 2000}
}
