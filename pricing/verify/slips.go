package verify

import (
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// Correction is a likely slip in the customer's entries. With it mended, the bill is right.
type Correction struct {
	Code   NoteCode `json:"code"`
	Given  Figure   `json:"given,omitzero"`
	Likely Figure   `json:"likely,omitzero"`
	// Check is the whole check with the slip mended.
	Check *pricing.Check `json:"check"`
}

// findSlips suspects the entry before the supplier. It returns the corrections that fit the figures, the likeliest first.
func findSlips(given *pricing.Check, book *pricing.Book, x examination) (fitting []Correction) {
	if wrongPaper := slipOfPaper(given); wrongPaper != nil {
		return wrongPaper
	}
	if given.Confirmed || len(x.fit.Bill.Gaps) > 0 || !counts(x.explained.findings.where(Finding.IsError).sum()) {
		return nil
	}
	for _, c := range slices.Concat(
		slipsInPrices(given, x),
		slipsWithoutAmounts(given, x),
		slipsInTotal(given, x),
		slipsInQuantities(given, x),
		slipsInLines(given, x),
	) {
		if mendsTheBill(c, book) {
			fitting = append(fitting, c)
		}
	}
	s := given.Supplier
	if fitting == nil && s.Gross.Sign() > 0 && !s.Prepaid.Known() && !s.Net.Known() && s.Gross.Cmp(x.fit.Totals.Gross.Times(leastTotal)) < 0 {
		// Without the instalments nothing can confirm it, but no supplier forgets most of its bill.
		c := new(*given)
		c.Supplier.Balance, c.Supplier.Gross = s.Gross, exact.Money{}
		if Doubts(given) == nil {
			return []Correction{{Code: SlipBalanceAsTotal, Given: Figure{Money: s.Gross}, Likely: Figure{Money: x.fit.Totals.Gross}, Check: c}}
		}
	}
	return fitting
}

// leastTotal is the share of our total below which the supplier's is more likely the amount to pay.
var leastTotal = exact.Ratio{Num: 2, Den: 5}

func mendsTheBill(c Correction, book *pricing.Book) bool {
	t := book.Tariff
	var err error
	if t.ID == pricing.OwnID {
		t, err = pricing.OwnTariff(c.Check)
	}
	if err == nil {
		book, err = pricing.NewBook(t, c.Check.PricePeriods)
	}
	if err != nil {
		return false
	}
	x, err := examine(c.Check, book)
	if err != nil || len(x.fit.Bill.Gaps) > 0 || len(Doubts(x.fit.Check)) > 0 {
		return false
	}
	return !slices.ContainsFunc(x.explained.findings, func(f Finding) bool { return f.IsError() && counts(f.Amount) })
}

// isAbout reports whether an amount is within a half of another. It spares trying corrections that cannot fit.
func isAbout(amount, expected exact.Money) bool {
	return expected.Sign() != 0 && amount.Sub(expected).Abs().InCents()*2 <= expected.Abs().InCents()
}

// slipsInPrices tries gross prices typed as net, and a price in another unit.
func slipsInPrices(given *pricing.Check, x examination) (slips []Correction) {
	if len(given.PricePeriods) == 0 {
		return nil
	}
	var vatOnTyped exact.Money
	for i := range x.fit.Bill.Charges {
		if c := &x.fit.Bill.Charges[i]; c.Rate.Source == pricing.Typed && !c.Rate.Gross && !c.Rate.FromBill() && x.explained.difference.Sign() < 0 {
			vatOnTyped = vatOnTyped.Add(c.VAT.On(c.Net))
		}
	}
	if isAbout(x.explained.difference.Neg(), vatOnTyped) {
		c := new(*given)
		c.PricePeriods = slices.Clone(given.PricePeriods)
		for i := range c.PricePeriods {
			c.PricePeriods[i].Gross = c.PricePeriods[i].Gross || len(c.PricePeriods[i].Prices) > 0
		}
		slips = append(slips, Correction{Code: SlipGrossPrices, Check: c})
	}
	if len(priceDoubts(given)) == 0 {
		return slips
	}
	for _, shift := range []int32{1, -1, 2, -2, 3, -3} {
		slip := Correction{Code: SlipFactor}
		for i, p := range given.PricePeriods {
			for _, key := range slices.Sorted(maps.Keys(p.Prices)) {
				price := p.Prices[key]
				if !oddPrice(key, price) {
					continue
				}
				if slip.Check == nil {
					slip.Check = withOwnPrices(given)
				}
				likely := shifted(price, shift)
				slip.Check.PricePeriods[i].Prices[key], slip.Given, slip.Likely = likely, Figure{Price: price}, Figure{Price: likely}
			}
		}
		slips = append(slips, slip)
	}
	return slips
}

// slipsWithoutAmounts tries gross prices on lines that have no amount to show it.
func slipsWithoutAmounts(given *pricing.Check, x examination) []Correction {
	if x.spelled.Check == given || given.Supplier.GrossLines || !isAbout(x.explained.difference.Neg(), x.fit.Totals.VAT) {
		return nil
	}
	c := new(*given)
	c.Supplier.GrossLines = true
	return []Correction{{Code: SlipGrossPrices, Check: c}}
}

func withOwnPrices(given *pricing.Check) *pricing.Check {
	c := new(*given)
	c.PricePeriods = slices.Clone(given.PricePeriods)
	for i := range c.PricePeriods {
		c.PricePeriods[i].Prices = maps.Clone(c.PricePeriods[i].Prices)
	}
	return c
}

// shifted makes a price 10^shift times as much: by another unit if one does that, and otherwise by its figure.
func shifted(price pricing.Price, shift int32) pricing.Price {
	moved := pricing.Price{Value: price.Value.Shift(shift).Trim(), Unit: price.Unit}
	for _, unit := range price.Unit.Alike() {
		if other := (pricing.Price{Value: price.Value, Unit: unit}); other.Same(moved) {
			return other
		}
	}
	return moved
}

// slipsInTotal tries the other sums of a bill in the place of its gross total.
func slipsInTotal(given *pricing.Check, x examination) (slips []Correction) {
	s, short := given.Supplier, x.explained.difference.Neg()
	if !s.Gross.Known() {
		return nil
	}
	try := func(code NoteCode, gross exact.Money, change func(*pricing.Supplier)) {
		if gross.Sign() > 0 && isAbout(gross.Sub(s.Gross), short) {
			c := new(*given)
			c.Supplier.Gross = gross
			change(&c.Supplier)
			slips = append(slips, Correction{Code: code, Given: Figure{Money: s.Gross}, Likely: Figure{Money: gross}, Check: c})
		}
	}
	if !s.Net.Known() || s.Net.Cmp(s.Gross) == 0 {
		try(SlipNetAsTotal, s.Gross.Add(x.fit.Totals.VAT), func(to *pricing.Supplier) { to.Net, to.Gross = s.Gross, exact.Money{} })
	}
	owed := x.below.relief
	credited := s.TotalRelief()
	reliefs := []exact.Money{credited}
	if !credited.Known() {
		reliefs = slices.CompactFunc(
			[]exact.Money{exact.NoMoney, owed.PriceBrake, owed.DecemberAid, owed.Total()},
			func(a, b exact.Money) bool { return a.Cmp(b) == 0 },
		)
	}
	for _, relief := range reliefs {
		if relief.Sign() > 0 {
			try(SlipAfterRelief, s.Gross.Add(relief), func(to *pricing.Supplier) {
				if !credited.Known() {
					to.Relief = relief
				}
			})
		}
		if !s.Prepaid.Known() && !s.OtherTotal().Known() {
			continue
		}
		// A credit is printed without its sign, and the amount to pay may hold the first new instalment.
		for _, balance := range []exact.Money{s.Gross, s.Gross.Neg()} {
			for _, instalment := range slices.Compact([]exact.Money{{}, s.NextInstalment}) {
				gross := balance.Add(s.Prepaid).Add(relief).Sub(s.OtherTotal()).Sub(instalment)
				try(SlipBalanceAsTotal, gross, func(to *pricing.Supplier) { to.Balance = to.Balance.Or(balance) })
			}
		}
	}
	if s.OtherTotal().Sign() != 0 && s.Prepaid.Known() {
		try(SlipBalanceAsTotal, s.Gross.Sub(s.OtherTotal()), func(*pricing.Supplier) {})
	}
	return slips
}

// slipsInQuantities tries a factor of 1,000 on the heat and on the capacity.
func slipsInQuantities(given *pricing.Check, x examination) (slips []Correction) {
	if x.explained.difference.Abs().InCents()*10 < x.fit.Totals.Gross.Abs().InCents() {
		return nil
	}
	for _, shift := range []int32{3, -3} {
		if len(given.Heat) > 0 {
			c := new(*given)
			c.Heat = slices.Clone(given.Heat)
			for i, h := range c.Heat {
				c.Heat[i].Amount, c.Heat[i].Start, c.Heat[i].End = thousandfold(h.Amount, shift), thousandfold(h.Start, shift), thousandfold(h.End, shift)
			}
			total := given.TotalHeat(given.Heat[0].Used().Unit)
			slips = append(slips, Correction{Code: SlipFactor, Given: Figure{Quantity: total}, Likely: Figure{Quantity: thousandfold(total, shift)}, Check: c})
		}
		if given.Capacity.Known() {
			c := new(*given)
			c.Capacity = thousandfold(given.Capacity, shift)
			slips = append(slips, Correction{Code: SlipFactor, Given: Figure{Quantity: given.Capacity}, Likely: Figure{Quantity: c.Capacity}, Check: c})
		}
	}
	return slips
}

// thousandfold multiplies or divides by 1,000: by the unit between kWh and MWh, and otherwise by the figure.
func thousandfold(q pricing.Quantity, shift int32) pricing.Quantity {
	switch {
	case !q.Known():
	case q.Unit == pricing.MWh && shift < 0:
		q.Unit = pricing.KWh
	default:
		q.Value = q.Value.Shift(shift).Trim()
	}
	return q
}

// slipsInLines tries, on each line that does not multiply, a factor of 1,000 on its quantity and another unit for its price.
func slipsInLines(given *pricing.Check, x examination) []Correction {
	slip := Correction{Code: SlipFactor}
	for n, line := range x.fit.Lines {
		i := x.spelled.Origin(n)
		printed := given.Supplier.Lines[i]
		mended, found := mendedLine(printed, line, x.fit.Plan.YearDays)
		if !found || x.spelled.Implied(n) {
			continue
		}
		if slip.Check == nil {
			slip.Check = new(*given)
			slip.Check.Supplier.Lines = slices.Clone(given.Supplier.Lines)
			slip.Given, slip.Likely = Figure{Quantity: printed.Quantity}, Figure{Quantity: mended.Quantity}
			if !mended.Price.Same(printed.Price) {
				slip.Given, slip.Likely = Figure{Price: printed.Price}, Figure{Price: mended.Price}
			}
		}
		slip.Check.Supplier.Lines[i] = mended
	}
	if slip.Check == nil {
		return nil
	}
	return []Correction{slip}
}

// No contract asks less than this for a year: for a kW, and for a meter or a connection.
var leastPerKW, leastPerYear = exact.Int(9), exact.Int(30)

func mendedLine(printed pricing.SupplierLine, line *billed.Line, yearDays int) (pricing.SupplierLine, bool) {
	price, quantity, share := printed.Price, line.Quantity, exact.Whole
	if !quantity.Known() && price.Unit.Of() == pricing.Count {
		quantity.Value = exact.One
	}
	if !line.Grouped() || !price.Known() || !quantity.Known() {
		return printed, false
	}
	if price.Unit.ByTime() {
		share = pricing.BillingYear.Share(line.Period, yearDays)
	}
	amount := printed.Net.Or(printed.Gross)
	multiplies := func(q pricing.Quantity, p pricing.Price) bool {
		p = pricing.SupplierLine{Price: p, Factor: printed.Factor}.FullPrice()
		return p.Cost(q, share).Abs().Near(amount.Abs(), amount.Abs().InCents()/50+1)
	}
	if multiplies(quantity, price) {
		return printed, false
	}
	isOdd := oddPrice(pricing.Key(line.Item.Key), price)
	for _, shift := range []int32{3, -3} {
		if multiplies(thousandfold(quantity, shift), price) && !isOdd && printed.Quantity.Known() {
			printed.Quantity = thousandfold(printed.Quantity, shift)
			return printed, true
		}
	}
	inMWh, perMWh := pricing.Quantity{Value: quantity.Value, Unit: pricing.MWh}, pricing.Price{Value: price.Value, Unit: pricing.PerMWh}
	if isOdd && quantity.Unit == pricing.KWh && multiplies(inMWh, perMWh) {
		printed.Quantity, printed.Price = inMWh, perMWh
		return printed, true
	}
	tooLowForAYear := price.Unit == pricing.PerKWYear && price.Value.Cmp(leastPerKW) < 0 || price.Unit == pricing.PerYear && price.Value.Cmp(leastPerYear) < 0
	for _, unit := range price.Unit.Alike() {
		other := pricing.Price{Value: price.Value, Unit: unit}
		// Only the supplier gains from a smaller unit billed as a larger one, so that needs a price which cannot be right.
		cheaper := other.Euros(quantity.Unit).Cmp(price.Euros(quantity.Unit)) < 0
		tiny := price.Unit.Fits(pricing.CentsPerKWh) && other.In(pricing.CentsPerKWh, 4).Value.Cmp(price.In(pricing.CentsPerKWh, 4).Value.Shift(2)) >= 0
		if multiplies(quantity, other) && (isOdd || tooLowForAYear || cheaper && price.Unit.ByTime() || tiny) {
			printed.Price = other
			return printed, true
		}
	}
	for _, shift := range []int32{3, -3} {
		if isOdd && multiplies(quantity, shifted(price, shift)) {
			printed.Price = shifted(price, shift)
			return printed, true
		}
	}
	return printed, false
}
