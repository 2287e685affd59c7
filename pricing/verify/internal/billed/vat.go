package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// OwnRate is the VAT rate of a line that has no counterpart of ours.
func (r *Paper) OwnRate(line *Line, method pricing.VATMethod) law.VATRate {
	return rateOf(r.Check, line, method)
}

func rateOf(c *pricing.Check, line *Line, method pricing.VATMethod) law.VATRate {
	switch {
	case line.VATRate != nil:
		return *line.VATRate
	case line.Item != nil && line.Item.VATFree, line.Item == nil && line.Kind.IsDamages():
		return 0
	case method == pricing.EndOfPeriod && line.Overlaps(c.Period):
		return law.VATOn(c.To)
	}
	return law.VATOn(line.To)
}

// PermitsRate reports whether one of the methods that the tax rules allow gives a line's stated rate.
func (r *Paper) PermitsRate(line *Line) bool {
	rate, pinned := *line.VATRate, r.Check.Conventions.VAT
	switch {
	case !r.MayTax(line):
		return rate == 0
	case line.IsFee() && rate == law.StandardVAT:
		return true // a service beside the heat need not share its reduced rate
	case line.IsFee() && rate == 0 && (r.IsOwn() || line.Role != Compared):
		return true
	case pinned != pricing.SplitVAT && rate == law.VATOn(r.Check.To):
		return true
	case !line.Overlaps(r.Check.Period):
		return slices.Contains(law.VATRates, rate) // it follows the method of another bill
	case pinned == pricing.EndOfPeriod:
		return false
	}
	days := line.Clip(r.Check.Period)
	changes := law.VATChanges(days)
	if line.Dated && !line.IsFee() {
		// The day of a reading may stand on either side of a change.
		inner := calendar.Period{From: min(days.From+1, days.To), To: max(days.To-1, days.From)}
		return len(law.VATChanges(inner)) == 0 && rate == law.VATOn(inner.From)
	}
	return slices.ContainsFunc(append(changes, days.From), func(day calendar.Date) bool { return law.VATOn(day) == rate })
}

// MayTax is false for damages for default. Stopping the supply is a service if the customer asks for it, unless a sheet says otherwise.
func (r *Paper) MayTax(line *Line) bool {
	return !line.Item.VATFree || (line.Kind == words.Disconnection && (r.IsOwn() || line.Role != Compared))
}

// takeOutVAT makes the amounts and prices net where the bill prints them gross. It reports whether only their sum says so.
func takeOutVAT(plan *pricing.Plan, all Lines) (bySum bool) {
	c := plan.Check
	lines := all.Where(func(line *Line) bool { return line.Role != Aside })
	bySum = addUpToGross(c.Supplier, lines)
	if bySum {
		for _, line := range lines {
			line.Gross = line.Net
		}
	}
	method := methodOfGrossLines(c, lines)
	pricesAreGross := showGrossPrices(plan, lines, method)
	for _, line := range lines {
		rate := rateOf(c, line, method)
		if line.Gross.Known() {
			line.VATRate = &rate
			if !line.Printed.Net.Known() || !line.Printed.Gross.Known() {
				line.Net = line.Gross.Times(rate.ToNet())
			}
		}
		if pricesAreGross && line.Price.Known() {
			line.Price = netPrice(plan, line, rate)
		}
	}
	return bySum
}

// addUpToGross reports whether amounts that were entered as net are in fact the gross total's parts.
func addUpToGross(s pricing.Supplier, lines Lines) bool {
	if !s.Gross.Known() || s.Gross.Sign() == 0 || lines.Any(func(line *Line) bool { return line.Gross.Known() }) {
		return false
	}
	sum := lines.Net()
	isNetTotal := s.Net.Known() && sum.Near(s.Net, len(lines))
	return sum.Near(s.Gross, len(lines)) && !isNetTotal
}

// methodOfGrossLines tells by the net total which rates the gross amounts contain.
func methodOfGrossLines(c *pricing.Check, lines Lines) pricing.VATMethod {
	s := c.Supplier
	if c.Conventions.VAT != "" || (!s.Net.Known() && !s.VAT.Known()) {
		return c.Conventions.OrDefault().VAT
	}
	off := func(method pricing.VATMethod) exact.Money {
		rest := s.Net.Or(s.Gross.Sub(s.VAT))
		for _, line := range lines {
			if line.Gross.Known() {
				rest = rest.Sub(line.Gross.Times(rateOf(c, line, method).ToNet()))
			} else {
				rest = rest.Sub(line.Net)
			}
		}
		return rest.Abs()
	}
	if len(law.VATChanges(c.Period)) > 0 && off(pricing.EndOfPeriod).Cmp(off(pricing.SplitVAT)) < 0 {
		return pricing.EndOfPeriod
	}
	return pricing.SplitVAT
}

// showGrossPrices reports whether the lines' prices contain VAT. Beside gross amounts most lines decide.
// Beside net amounts all must show it, so that a mere error in one is not explained away.
func showGrossPrices(plan *pricing.Plan, lines Lines, method pricing.VATMethod) bool {
	grossAmounts := lines.Any(func(line *Line) bool { return line.Gross.Known() && !line.Printed.Gross.Known() }) ||
		lines.Any(func(line *Line) bool { return !line.Printed.Net.Known() })
	forGross, forNet := 0, 0
	for _, line := range lines {
		product, rate := roughProduct(plan, line), rateOf(plan.Check, line, method)
		if product.Sign() == 0 || rate == 0 {
			continue
		}
		net, gross := line.Net, line.Net.Times(rate.ToGross())
		if grossAmounts && line.Gross.Known() {
			net, gross = line.Gross.Times(rate.ToNet()), line.Gross
		}
		// Day counts and rounded prices stay within two per cent.
		tolerance := product.Abs().InCents()/50 + 2
		switch {
		case product.Near(net, tolerance):
			forNet++
		case product.Near(gross, tolerance) && (grossAmounts || line.Price.Unit.ByTime() || product.Near(gross, tolerance/20+2)):
			forGross++
		case !grossAmounts:
			forNet++
		}
		if forNet > 0 && !grossAmounts {
			return false
		}
	}
	if grossAmounts {
		return forGross >= forNet
	}
	isHeatWithFigures := func(line *Line) bool { return line.measure() == pricing.KWh && roughProduct(plan, line).Sign() != 0 }
	return forGross > 0 && lines.Any(isHeatWithFigures)
}

// roughProduct multiplies a line's printed figures by the default day count. It is unknown if one is missing.
func roughProduct(plan *pricing.Plan, line *Line) exact.Money {
	quantity, share := line.Quantity, exact.Whole
	if !quantity.Known() && line.measure() == pricing.Count {
		quantity.Value = exact.One
	}
	if !line.Price.Known() || !quantity.Known() {
		return exact.Money{}
	}
	if line.Price.Unit.ByTime() {
		share = pricing.BillingYear.Share(line.Period, plan.YearDays)
	}
	return line.Price.Cost(quantity, share)
}

// netPrice is the known price whose gross one a line prints, or else the printed one less VAT.
func netPrice(plan *pricing.Plan, line *Line, rate law.VATRate) pricing.Price {
	if line.Role == Compared && line.Item != nil {
		for _, row := range line.Item.Rows() {
			known := plan.Book.Rate(line.Item, row, max(line.From, plan.Check.From))
			if known != nil && !known.Gross && euros.IsGrossOf(line.Price, known.Price) {
				return known.Price
			}
		}
	}
	price := line.Price
	price.Value = exact.Product(price.Value, exact.One, rate.ToNet(), price.Value.Places()+5).Trim()
	return price
}
