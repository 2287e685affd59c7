package interpret

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// stated is a sum of money as the bill prints it. Where it prints parts only, the figure is the first part's.
type stated struct {
	exact.Money
	figure
}

func (a amount) stated() stated { return stated{a.value.Abs(), a.figure} }

// totals are those of the heat.
type totals struct {
	net, vat, gross stated
	// addsUp says that the lines give the net total, or the gross if grossLines. taxFits says that net and VAT give the gross.
	addsUp, grossLines, taxFits bool
	// netIsOff says that the lines lead to the gross total, but the printed net total is another.
	netIsOff bool
}

// totalsIndex holds the amounts that may be totals.
type totalsIndex struct {
	byCents       map[int][]amount
	nets, grosses []amount
	// taxes has each VAT amount, and the sums of two and three.
	taxes []stated
	// rates are the rows with net, VAT and gross.
	rates []totals
	// saysGross is for a bill whose words say that its prices hold the VAT.
	saysGross bool
}

func isBelowTotal(a amount) bool {
	return (charges.Prepaid.In(a.label) || charges.Relief.In(a.label)) && !charges.Gross.In(a.label) && !charges.Net.In(a.label)
}

func (d *document) indexTotals() totalsIndex {
	x := totalsIndex{byCents: map[int][]amount{}}
	x.saysGross = slices.ContainsFunc(d.rows, func(r *row) bool {
		return charges.WithVAT.In(r.words) && charges.VAT.In(r.words) || strings.Contains(r.words, "bruttopreis")
	})
	var taxes []amount
	for _, a := range d.amounts {
		// What is carried over to the next page is the sum of some lines, and no total.
		if a.value.Sign() <= 0 || charges.Carry.In(a.label) {
			continue
		}
		x.byCents[a.value.InCents()] = append(x.byCents[a.value.InCents()], a)
		if isBelowTotal(a) || d.isFutureInstalment(a) || a.row.utility.IsOther() && !charges.Subtotal.In(a.label) {
			continue
		}
		if a.isCalled(charges.VAT) && (!charges.Net.In(a.label) || charges.VAT.In(a.header) || a.row.hasRate()) &&
			!slices.ContainsFunc(taxes, func(other amount) bool { return other.value.Cmp(a.value) == 0 }) {
			taxes = append(taxes, a)
		}
		if t, isGross := ofOneRate(a); isGross && a.row.hasRate() && len(x.rates) < 30 {
			x.rates = append(x.rates, t)
		}
		if a.isCalled(charges.Net) || charges.Subtotal.In(a.label) && !charges.Gross.In(a.label) {
			x.nets = append(x.nets, a)
		}
		if a.isCalled(charges.Gross) && !charges.Net.In(a.header) || charges.WithVAT.In(a.label) {
			x.grosses = append(x.grosses, a)
		}
	}
	x.taxes = sumsOf(taxes[:min(len(taxes), 30)], 3)
	return x
}

// sumsOf returns the amounts, then the sums of two, and so on up to most.
func sumsOf(amounts []amount, most int) []stated {
	type partial struct {
		stated
		last int
	}
	var all []stated
	level := []partial{{last: -1}}
	for range most {
		var next []partial
		for _, p := range level {
			for i := p.last + 1; i < len(amounts); i++ {
				sum := amounts[i].stated()
				if p.exists() {
					sum = stated{p.Add(sum.Money), p.figure}
				}
				all, next = append(all, sum), append(next, partial{sum, i})
			}
		}
		level = next
	}
	return all
}

func (x totalsIndex) printed(m exact.Money, cents int) (amount, bool) {
	for off := range cents + 1 {
		for _, near := range []int{m.InCents() - off, m.InCents() + off} {
			same := x.byCents[near]
			if same != nil {
				return same[0], true
			}
		}
	}
	return amount{}, false
}

// isTaxOn reports whether an amount can be the VAT on another, at any rate or a mix.
func isTaxOn(vat, net exact.Money) bool {
	return vat.InCents()*100 >= net.InCents()*4 && vat.InCents()*100 <= net.InCents()*20
}

// findVATAndGross finds the VAT and the gross that the bill prints for a net total.
func (x totalsIndex) findVATAndGross(net exact.Money) (vat, gross stated, fits bool) {
	for _, tax := range x.taxes {
		if !isTaxOn(tax.Money, net) {
			continue
		}
		sum, isPrinted := x.printed(net.Add(tax.Money), 0)
		if isPrinted {
			return tax, sum.stated(), true
		}
	}
	// The word for the tax may be unreadable, or the bill may not print the tax by itself.
	for _, rate := range law.VATRates {
		sum, isPrinted := x.printed(net.Add(rate.On(net)), 1)
		if !isPrinted || rate == 0 {
			continue
		}
		tax, isPrinted := x.printed(sum.value.Sub(net), 0)
		if isPrinted {
			vat = tax.stated()
		}
		return vat, sum.stated(), true
	}
	for _, sum := range x.grosses {
		tax, isPrinted := x.printed(sum.value.Sub(net), 0)
		if isPrinted && isTaxOn(tax.value, net) {
			return tax.stated(), sum.stated(), true
		}
	}
	return vat, gross, false
}

// of returns the totals that some lines add up to.
func (x totalsIndex) of(s selection) totals {
	sum, lines := s.sum(), s.lines()
	if len(lines) == 0 || sum.Sign() <= 0 {
		return totals{}
	}
	t := totals{addsUp: true}
	isSum := func(a amount) bool { return a.value.Cmp(sum) == 0 && a.Start != lines[0].Amount.Start }
	at := slices.IndexFunc(x.byCents[sum.InCents()], isSum)
	if at >= 0 {
		t.net = x.byCents[sum.InCents()][at].stated()
	}
	t.vat, t.gross, t.taxFits = x.findVATAndGross(sum)
	isNetSum := func(a amount) bool { return isSum(a) && a.isCalled(charges.Net) }
	switch {
	case t.taxFits && t.net.Known():
		if !t.vat.Known() {
			t.vat, _ = x.findDifferingVATAndGross(sum)
			t.taxFits = !t.vat.Known()
		}
	case t.taxFits && t.vat.Known():
		t.net = x.findDifferingNet(s)
		t.netIsOff = t.net.Known()
		t.net.Money = t.net.Or(sum)
	case slices.ContainsFunc(x.grosses, isSum) && !slices.ContainsFunc(x.nets, isNetSum):
		t = totals{addsUp: true, grossLines: true, gross: t.net, taxFits: true}
		t.net, t.vat = x.findNetAndVAT(sum)
		t.taxFits = t.vat.Known() || x.saysGross
	case t.taxFits:
	case x.byRate(sum).addsUp:
		return x.byRate(sum)
	case t.net.Known():
		t.vat, t.gross = x.findDifferingVATAndGross(sum)
	default:
		return totals{}
	}
	return t
}

// byRate adds up the rows that give net, VAT and gross for one rate each, where no row sums them up.
func (x totalsIndex) byRate(sum exact.Money) totals {
	for i, one := range x.rates {
		for _, two := range x.rates[i+1:] {
			if one.net.Add(two.net.Money).Cmp(sum) == 0 {
				one.net.Money, one.vat.Money, one.gross.Money = sum, one.vat.Add(two.vat.Money), one.gross.Add(two.gross.Money)
				return one
			}
		}
	}
	return totals{}
}

// ofOneRate returns the totals in a row, if an amount is their gross.
func ofOneRate(a amount) (totals, bool) {
	for _, net := range rowAmounts(a.row) {
		vat := a.value.Sub(net)
		if isTaxOn(vat, net) && slices.ContainsFunc(rowAmounts(a.row), func(m exact.Money) bool { return m.Cmp(vat) == 0 }) {
			return totals{net: stated{net, a.figure}, vat: stated{vat, a.figure}, gross: a.stated(), addsUp: true, taxFits: true}, true
		}
	}
	return totals{}, false
}

// findDifferingNet returns a net total near the lines' sum, unless the bill prints that sum in parts.
func (x totalsIndex) findDifferingNet(s selection) stated {
	sum := s.sum()
	nets := distinct(x.nets, 12)
	if slices.ContainsFunc(sumsOf(nets, 3), func(parts stated) bool { return parts.Cmp(sum) == 0 }) {
		return stated{}
	}
	nets = slices.DeleteFunc(nets, func(a amount) bool {
		return !charges.Net.In(a.label) || slices.ContainsFunc(s.all, func(c *candidate) bool { return c.row == a.row })
	})
	return nearest(nets, sum, 4)
}

// findNetAndVAT finds the net total and the VAT that a gross total is said to hold.
func (x totalsIndex) findNetAndVAT(gross exact.Money) (net, vat stated) {
	for _, tax := range x.taxes {
		rest, isPrinted := x.printed(gross.Sub(tax.Money), 0)
		if isPrinted && isTaxOn(tax.Money, rest.value) {
			return rest.stated(), tax
		}
	}
	for _, tax := range x.taxes {
		if slices.ContainsFunc(law.VATRates, func(rate law.VATRate) bool { return rate.On(gross.Sub(tax.Money)).Near(tax.Money, 1) }) {
			return stated{}, tax
		}
	}
	return net, vat
}

// findDifferingVATAndGross finds by their words the VAT and the gross that do not follow from a net total.
func (x totalsIndex) findDifferingVATAndGross(net exact.Money) (vat, gross stated) {
	above := slices.DeleteFunc(slices.Clone(x.grosses), func(a amount) bool { return a.value.Cmp(net) == 0 })
	gross = nearest(above, net.Times(exact.Ratio{Num: 115, Den: 100}), 4)
	expected := law.StandardVAT.On(net)
	if gross.Known() {
		expected = gross.Sub(net)
	}
	for _, tax := range x.taxes {
		isSingle := tax.Value.Abs().Equal(tax.Number())
		fitsRate := slices.ContainsFunc(law.VATRates, func(rate law.VATRate) bool { return rate.On(net).Near(tax.Money, 2) })
		if fitsRate {
			return tax, gross
		}
		isNamed := charges.VAT.In(tax.row.words) && tax.End == tax.row.lastNumber().End
		isBest := !vat.Known() || isNearer(tax.Money, vat.Money, expected)
		if isSingle && isNamed && gross.Known() && isWithin(tax.Money, expected, 1) && isBest {
			vat = tax
		}
	}
	return vat, gross
}

// named returns the totals by their words and by each other, for lines that do not add up to any.
// Of several that are consistent, the largest is the whole bill's.
func (x totalsIndex) named(sum exact.Money) totals {
	var t totals
	for _, a := range x.nets {
		vat, gross, fits := x.findVATAndGross(a.value)
		isOfSeveral := t.net.exists() && t.net.row.utility == extract.Heat && a.row.utility != extract.Heat
		if fits && a.value.Cmp(t.net.Money) > 0 && !isOfSeveral {
			t = totals{net: a.stated(), vat: vat, gross: gross, taxFits: true}
		}
	}
	// Without lines, a month's instalment with its VAT would pass for the totals.
	isDwarfed := sum.Sign() == 0 && slices.ContainsFunc(x.grosses, func(a amount) bool {
		return a.value.InCents() > 4*t.gross.InCents()
	})
	if t.taxFits && 3*t.net.InCents() > 2*sum.InCents() && !isDwarfed {
		return t
	}
	t = totals{net: nearest(x.nets, sum, 2)}
	if sum.Sign() > 0 {
		t.vat, t.gross = x.findDifferingVATAndGross(t.net.Or(sum))
	} else if len(x.grosses) > 0 {
		t.gross = slices.MaxFunc(x.grosses, func(a, b amount) int { return a.value.Cmp(b.value) }).stated()
		t.net, t.vat = x.findNetAndVAT(t.gross.Money)
	}
	return t
}

// isWithin reports whether an amount is off another by at most one part in so many.
func isWithin(m, expected exact.Money, parts int) bool {
	return m.Near(expected, expected.Abs().InCents()/parts)
}

func isNearer(m, other, to exact.Money) bool { return m.Sub(to).Abs().Cmp(other.Sub(to).Abs()) < 0 }

func nearest(amounts []amount, to exact.Money, parts int) (best stated) {
	for _, a := range amounts {
		if isWithin(a.value, to, parts) && (!best.Known() || isNearer(a.value, best.Money, to)) {
			best = a.stated()
		}
	}
	return best
}
