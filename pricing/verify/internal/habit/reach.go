package habit

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// Reach is how far the lawful ways together can move a charge's net, down and up.
func (s Setting) Reach(c *pricing.Charge) euros.Range {
	unit := c.Rate.Price.Unit
	if unit == pricing.Euros {
		return euros.Only(exact.NoMoney)
	}
	p := &Piece{Charge: *c}
	furthest := func(ways ...Way) euros.Range {
		var down, up int
		for _, w := range ways {
			moved := s.Net(w, p).Sub(c.Net).InCents()
			down, up = min(down, moved), max(up, moved)
		}
		return euros.Range{Low: exact.Cents(down), High: exact.Cents(up)}
	}
	reach := s.grossReach(p)
	if !unit.ByTime() {
		if unit.Of() == pricing.KWh {
			return reach
		}
		return reach.Plus(furthest(heatRounded[1:]...))
	}
	// Half a thousandth of a year covers a rounded share and rounded months under any day count.
	share := c.Cost(c.Quantity, c.Rate.Price, exact.Ratio{Num: 1, Den: 2000}).Abs()
	rounding := furthest(Way{Rounding: MonthlyPrice}, Way{Rounding: MonthlyAmount})
	if c.Share.Num != c.Share.Den {
		rounding = rounding.Join(euros.Around(exact.NoMoney, share))
	}
	reach = reach.Plus(rounding).Plus(furthest(Way{Days: LessInEach}))
	if c.From.Day() != 1 || (c.To+1).Day() != 1 {
		// Whole months count the same in thirties as in twelfths.
		reach = reach.Plus(furthest(Way{Thirty: OwnDays}, Way{Thirty: ToThe30th}))
	}
	return reach
}

// grossReach is how far billing from a gross price can move a net. Most of the ways give the same price, which is multiplied out once.
func (s Setting) grossReach(p *Piece) euros.Range {
	share := exact.Whole
	if p.Rate.Price.Unit.ByTime() {
		share = s.share(Way{}, p)
	}
	reach := euros.Only(exact.NoMoney)
	var before exact.Number
	for _, gross := range [...]Gross{TwoPlaces, SamePlaces, StepBelow, StepAbove, AsOnSheet} {
		price, toNet := s.price(gross, &p.Charge)
		if price.Value != before {
			net := p.Cost(p.Quantity, price, share.Times(toNet))
			reach = reach.Join(euros.Only(net.Sub(p.Net)))
		}
		before = price.Value
	}
	return reach
}
