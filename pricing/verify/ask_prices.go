package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// steepRise is the factor on a price for heat from which its neighbour makes it worth a question.
var steepRise = exact.New(14, -1)

// priceJumpNotes holds each price that no sheet vouches for against the same price in the periods beside it, and on the nearest sheet.
func priceJumpNotes(f *fit.Fit) (notes []Note) {
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		if c.Rate.Source != pricing.Typed || !c.Rate.Price.Known() || c.Rate.Price.Value.Sign() <= 0 || c.Item.Per == pricing.PerEvent {
			continue
		}
		for _, other := range [...]pricing.Price{priceOnNearestSheet(f.Tariff(), c), priceBeside(f.Bill, i, -1), priceBeside(f.Bill, i, 1)} {
			code := jumpCode(c, other)
			if code == "" {
				continue
			}
			more := c.Net.Sub(c.Cost(c.Quantity, other, c.Share))
			notes = extend(notes, Note{
				Code: code, Question: OfPrices, Name: f.Tariff().NameOf(c.Item, c.Row), Period: c.Period,
				Amount: more.Times(c.VAT.ToGross()), Theirs: Figure{Price: c.NetPrice()}, Ours: Figure{Price: other},
			})
			break
		}
	}
	return notes
}

func jumpCode(c *pricing.Charge, other pricing.Price) NoteCode {
	if other.Value.Sign() <= 0 || !other.Unit.Fits(c.Rate.Price.Unit) {
		return ""
	}
	price := c.NetPrice()
	figure := other.Value
	if other.Unit != price.Unit {
		figure = other.In(price.Unit, exact.MaxPlaces).Value
	}
	switch {
	case price.Value.Cmp(figure) <= 0:
		return ""
	case !c.Rate.Gross && euros.IsGrossAt(price, other, c.VAT):
		return PricePlusVAT
	case c.Item.Per == pricing.PerHeat && price.Value.Cmp(figure.Mul(steepRise)) > 0:
		return PriceJump
	}
	return ""
}

// priceOnNearestSheet is unknown if no sheet prints the charge's price.
func priceOnNearestSheet(t *pricing.Tariff, c *pricing.Charge) (price pricing.Price) {
	if !slices.Contains(t.Items, c.Item) {
		return price
	}
	key := c.Item.KeyOf(c.Row)
	var nearest calendar.Date
	for i := range t.Periods {
		p := &t.Periods[i]
		printed, apart := p.Prices[key], max(p.From-c.To, c.From-p.To)
		if printed.Known() && (!price.Known() || apart < nearest) {
			price, nearest = pricing.Price{Value: printed, Unit: c.Item.Unit}, apart
		}
	}
	return price
}

// priceBeside returns the next different price of a charge on the bill: before it for a step of −1, and after it for 1.
func priceBeside(bill *pricing.Bill, at, step int) pricing.Price {
	c := &bill.Charges[at]
	for i := at + step; 0 <= i && i < len(bill.Charges); i += step {
		other := &bill.Charges[i]
		if samePriceAtAnotherTime(c, other) && other.Rate.Price.Known() && !other.Rate.Price.Same(c.Rate.Price) {
			return other.NetPrice()
		}
	}
	return pricing.Price{}
}

// samePriceAtAnotherTime is true for the lines of one item and row. On the same days they must also have the same words, as undated lines do.
func samePriceAtAnotherTime(c, other *pricing.Charge) bool {
	if c.Item == other.Item {
		return c.Row == other.Row && (c.Period != other.Period || c.Item.Per == pricing.PerHeat)
	}
	return c.Item.Key == pricing.Energy && other.Item.Key == pricing.Energy && !c.Overlaps(other.Period)
}

// priceNotes says where two sources know a price for the same days.
func priceNotes(f *fit.Fit) (notes []Note) {
	if len(f.Check.PricePeriods) == 0 {
		return nil
	}
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		if !slices.Contains(f.Tariff().Items, c.Item) {
			continue
		}
		for other := range f.Plan.Book.RatesOn(c.Item, c.Row, c.From) {
			if other == c.Rate || other.FromBill() {
				continue
			}
			if n := otherPriceNote(f.Tariff(), c, other); n.Code != "" {
				notes = extend(notes, n)
			}
		}
	}
	return notes
}

// otherPriceNote holds a charge against another price for its days. The note has no code if there is nothing to say.
func otherPriceNote(t *pricing.Tariff, c *pricing.Charge, other *pricing.Rate) Note {
	alt := *c
	alt.Rate = other
	off := c.At(c.Rate.Price.Value).Sub(alt.At(other.Price.Value))
	n := Note{
		Name: t.NameOf(c.Item, c.Row), Period: c.Period, Amount: off.Times(c.VAT.ToGross()),
		Theirs: Figure{Price: c.NetPrice()}, Ours: Figure{Price: alt.NetPrice()},
	}
	same := off.Near(exact.NoMoney, fit.Slack(c, &alt))
	switch {
	case other.Source == pricing.FromClause && same:
		n.Code, n.Amount = PriceOnClause, exact.Money{}
	case other.Source == pricing.FromClause:
		return offClause(n, c.VAT)
	case other.Source == pricing.FromSheet && c.Rate.Overrides():
		n.Code = Overridden
		if off.Sign() > 0 {
			n.Question = OfPrices
		}
	case other.Source == pricing.Typed && !same && !c.Rate.FromBill():
		n.Code, n.Amount = TypedIgnored, n.Amount.Neg()
		n.Theirs, n.Ours = n.Ours, n.Theirs
	}
	return n
}

// offClause names a price that is not its clause's. The clause's price plus VAT is more likely a gross price than an error.
func offClause(n Note, rate law.VATRate) Note {
	n.Code = PriceOffClause
	if euros.IsGrossAt(n.Theirs.Price, n.Ours.Price, rate) {
		n.Code, n.Question = PricePlusVAT, OfPrices
	}
	return n
}

// extend adds a note, or lengthens one that says the same about the days before.
func extend(notes []Note, n Note) []Note {
	for i := range notes {
		earlier := &notes[i]
		samePrices := earlier.Theirs.Price.Same(n.Theirs.Price) && earlier.Ours.Price.Same(n.Ours.Price)
		if earlier.Code != n.Code || earlier.Item != n.Item || earlier.To+1 < n.From || !samePrices {
			continue
		}
		earlier.Period = earlier.Span(n.Period)
		if n.Amount.Known() {
			earlier.Amount = earlier.Amount.Add(n.Amount)
		}
		return notes
	}
	return append(notes, n)
}
