package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// moveBelowTotal returns the supplier's figures with the lines that are no charges in their
// place: arrears, a previous balance and instalments lie below the total, wherever they were typed.
func moveBelowTotal(c *pricing.Check, lines Lines) pricing.Supplier {
	s := withNamedOthers(c.Supplier)
	setAsideIncluded(c, lines)
	setAsideUncounted(c, lines)
	var moved, prepaid exact.Money
	var reliefs Lines
	for _, line := range lines.With(Aside) {
		switch line.Kind {
		case words.Sum:
		case words.Relief:
			reliefs, moved = append(reliefs, line), moved.Sub(line.Net.Abs())
		case words.Prepaid:
			prepaid, moved = prepaid.Add(line.Net.Abs()), moved.Sub(line.Net.Abs())
		default:
			amount := pricing.OtherAmount{Label: line.Words(), Amount: line.Net}
			listed := slices.ContainsFunc(s.Other, func(other pricing.OtherAmount) bool { return other.Amount.Cmp(line.Net) == 0 })
			if !listed {
				s.Other = append(slices.Clip(s.Other), amount)
			}
			moved = moved.Add(line.Net)
		}
	}
	taxed := false
	if moved.Sign() != 0 && !s.Partial {
		s, taxed = withoutMoved(c, s, lines.With(Compared), moved)
	}
	var inLines pricing.Supplier
	for _, line := range reliefs {
		amount := line.Net
		if taxed {
			amount = amount.Times(law.VATOn(c.To).ToGross())
		}
		inLines.AddRelief(line.Words(), amount)
	}
	s.PriceBrake, s.DecemberAid = s.PriceBrake.Or(inLines.PriceBrake), s.DecemberAid.Or(inLines.DecemberAid)
	s.Relief, s.Prepaid = s.Relief.Or(inLines.Relief), s.Prepaid.Or(prepaid)
	return s
}

// withNamedOthers gives relief and instalments their own place, where they were listed among the other amounts.
func withNamedOthers(s pricing.Supplier) pricing.Supplier {
	var listed pricing.Supplier
	var others []pricing.OtherAmount
	for _, other := range s.Other {
		kind := words.Of(other.Label)
		switch {
		case kind == words.Relief && !isAddedAgain(other.Label, other.Amount):
			listed.AddRelief(other.Label, other.Amount)
		case kind == words.Prepaid && other.Amount.Sign() < 0 && !s.Prepaid.Known():
			listed.Prepaid = listed.Prepaid.Add(other.Amount.Abs())
		default:
			others = append(others, other)
		}
	}
	s.PriceBrake = addedOnce(s.PriceBrake, listed.PriceBrake)
	s.DecemberAid = addedOnce(s.DecemberAid, listed.DecemberAid)
	s.Relief = addedOnce(s.Relief, listed.Relief)
	s.Prepaid, s.Other = s.Prepaid.Or(listed.Prepaid), others
	return s
}

// isAddedAgain is true for a relief that was paid out earlier. The bill credits all of it, and then charges that part.
func isAddedAgain(label string, amount exact.Money) bool {
	return amount.Sign() > 0 && words.SaysReceived(label)
}

// addedOnce adds a listed amount to the one in its own field, unless it was entered in both places.
func addedOnce(inField, listed exact.Money) exact.Money {
	if !listed.Known() || listed.Cmp(inField) == 0 {
		return inField.Or(listed)
	}
	return inField.Add(listed)
}

// setAsideIncluded finds the lines that only say what another one contains, as bills must do for the cost of CO₂.
func setAsideIncluded(c *pricing.Check, all Lines) {
	lines := all.With(Compared)
	mayBeIncluded := func(line *Line) bool {
		return line.Item == nil && (words.SaysIncluded(line.Printed.Label) || (line.Kind == words.Emission && line.IsBare()))
	}
	if !lines.Any(mayBeIncluded) || givesTotal(c, lines) {
		return
	}
	totalIsWithout := givesTotal(c, lines.Where(func(line *Line) bool { return !mayBeIncluded(line) }))
	for _, line := range lines.Where(mayBeIncluded) {
		if totalIsWithout || (line.Kind == words.Emission && words.SaysIncluded(line.Printed.Label)) {
			line.Role, line.Kind = Aside, words.Sum
		}
	}
}

// setAsideUncounted finds the bare credits and fees for default that the bill lists only after its total.
func setAsideUncounted(c *pricing.Check, all Lines) {
	lines := all.With(Compared)
	mayFollow := func(line *Line) bool { return line.IsBare() && (line.IsCredit() || line.Kind.IsDamages()) }
	if !lines.Any(mayFollow) || givesTotal(c, lines) {
		return
	}
	for _, picks := range []func(*Line) bool{mayFollow, (*Line).IsCredit, func(line *Line) bool { return !line.IsCredit() }} {
		follows := func(line *Line) bool { return mayFollow(line) && picks(line) }
		if givesTotal(c, lines.Where(func(line *Line) bool { return !follows(line) })) {
			for _, line := range lines.Where(follows) {
				line.Role = Aside
			}
			return
		}
	}
}

func givesTotal(c *pricing.Check, lines Lines) bool {
	s, cents := c.Supplier, len(lines)+2
	if s.Net.Known() {
		return lines.Net().Near(s.Net, cents)
	}
	return s.Gross.Known() && distanceToGross(c, lines, s.Gross).InCents() <= cents
}

// distanceToGross is how far the lines are from a gross total, whichever way they are taxed.
func distanceToGross(c *pricing.Check, lines Lines, gross exact.Money) exact.Money {
	least := lines.Net().Sub(gross).Abs() // they may be gross already
	for _, method := range []pricing.VATMethod{pricing.SplitVAT, pricing.EndOfPeriod} {
		rest := gross
		for _, line := range lines {
			rest = rest.Sub(line.Gross.Or(line.Net.Times(rateOf(c, line, method).ToGross())))
		}
		if rest.Abs().Cmp(least) < 0 {
			least = rest.Abs()
		}
	}
	return least
}

// withoutMoved takes an amount out of the totals that include it, and reports whether VAT was charged on it.
func withoutMoved(c *pricing.Check, s pricing.Supplier, charges Lines, moved exact.Money) (_ pricing.Supplier, taxed bool) {
	if s.Net.Known() && s.Net.Sub(moved).Sub(charges.Net()).Abs().Cmp(s.Net.Sub(charges.Net()).Abs()) < 0 {
		s.Net = s.Net.Sub(moved)
	}
	if !s.Gross.Known() {
		return s, false
	}
	vat := law.VATOn(c.To).On(moved)
	distance := func(included exact.Money) exact.Money { return distanceToGross(c, charges, s.Gross.Sub(included)) }
	choices := []exact.Money{exact.NoMoney, moved, moved.Add(vat)}
	included := slices.MinFunc(choices, func(a, b exact.Money) int { return distance(a).Cmp(distance(b)) })
	s.Gross = s.Gross.Sub(included)
	taxed = included.Sign() != 0 && included.Cmp(moved) != 0
	if taxed && s.VAT.Known() {
		s.VAT = s.VAT.Sub(vat)
	}
	return s, taxed
}
