package habit

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Setting is what the ways need to know of the bill.
type Setting struct {
	Plan     *pricing.Plan
	DayCount pricing.DayCount
}

// Piece is a charge as the supplier cuts it.
type Piece struct {
	pricing.Charge
	// Stated is the share of a year that the supplier's line states, if it does.
	Stated exact.Ratio
}

// Net prices a piece in a way. A habit that does not bear on the piece changes nothing.
func (s Setting) Net(w Way, p *Piece) exact.Money {
	price, toNet := s.price(w.Gross, &p.Charge)
	if !price.Unit.ByTime() {
		return p.Cost(roundedQuantity(w, p.Quantity), price, toNet)
	}
	share := s.share(w, p)
	switch {
	case w.Rounding == MonthlyPrice && price.Unit.TimesAYear() == 1:
		price.Value = exact.Product(price.Value, exact.One, aMonth, 2).Mul(twelve)
	case w.Rounding == MonthlyAmount:
		return p.Cost(p.Quantity, price, aMonth).Times(share.Times(toNet).Times(exact.Ratio{Num: 12, Den: 1}))
	}
	return p.Cost(p.Quantity, price, share.Times(toNet))
}

var (
	aMonth = exact.Ratio{Num: 1, Den: 12}
	twelve = exact.Int(12)
)

// roundedQuantity knows MWh with one or two places, and GJ with none as well.
func roundedQuantity(w Way, q pricing.Quantity) pricing.Quantity {
	if w.Rounding == Quantity && (q.Unit == pricing.GJ || (q.Unit == pricing.MWh && w.Places > 0)) {
		q.Value = q.Value.Round(w.Places)
	}
	return q
}

// price returns the figure that the bill multiplies, and the factor that makes the product net.
func (s Setting) price(gross Gross, c *pricing.Charge) (pricing.Price, exact.Ratio) {
	price := c.Rate.Price
	if gross == FromNet || c.Rate.Gross || c.VAT == 0 {
		return price, c.Rate.ToNet(c.From)
	}
	usual := int32(2)
	if price.Unit == pricing.PerKWh {
		usual = 4
	}
	net, places := price.Value, max(usual, price.Value.Places())
	if gross == SamePlaces {
		usual = places
	}
	price.Value = exact.Product(net, exact.One, c.VAT.ToGross(), usual)
	switch gross {
	case StepBelow, StepAbove:
		step := exact.New(1, -usual)
		if gross == StepBelow {
			step = step.Neg()
		}
		if exact.Product(price.Value.Add(step), exact.One, c.VAT.ToNet(), places).Equal(net) {
			price.Value = price.Value.Add(step)
		}
	case AsOnSheet:
		if printed := s.grossOnSheet(c); printed.Known() {
			price.Value = printed
		}
	default:
	}
	return price, c.VAT.ToNet()
}

func (s Setting) grossOnSheet(c *pricing.Charge) exact.Number {
	if c.Rate.Source != pricing.FromSheet {
		return exact.Number{}
	}
	for _, p := range s.Plan.Book.Tariff.Periods {
		if p.Has(c.From) && law.VATOn(p.From) == c.VAT {
			return p.Gross[c.Item.KeyOf(c.Row)]
		}
	}
	return exact.Number{}
}

func (s Setting) share(w Way, p *Piece) exact.Ratio {
	days, atEdge := s.days(w.Days, p.Period)
	var share exact.Ratio
	switch {
	case w.Rounding == StatedMonths && p.Stated.Den != 0:
		return p.Stated
	case w.Days == WholeMonths && atEdge:
		months := pricing.ByMonths.Share(days, 0)
		return exact.Ratio{Num: (12*months.Num + months.Den - 1) / months.Den, Den: 12}
	case w.Thirty != NotThirty && s.Plan.Check.Conventions.DayCount == "":
		share = thirtyDays(w.Thirty, days)
	default:
		share = s.DayCount.Share(days, s.Plan.YearDays)
	}
	switch w.Rounding {
	case Share:
		return rounded(share, w.Places)
	case Months:
		return rounded(share.Times(exact.Ratio{Num: 12, Den: 1}), w.Places).Times(aMonth)
	default:
		return share
	}
}

// days returns the days that are counted, and whether they touch an end of the billing period.
func (s Setting) days(which Days, p calendar.Period) (counted calendar.Period, atEdge bool) {
	first, last := p.From == s.Plan.Check.From, p.To == s.Plan.Check.To
	if which == LessInEach || (which == LessAtStart && first) {
		p.From++
	}
	if which == LessAtEnd && last {
		p.To--
	}
	if first && (which == MonthAtStart || which == MonthAtBoth) {
		p.From = p.From.Month().First()
	}
	if last && (which == MonthAtEnd || which == MonthAtBoth) {
		p.To = p.To.Month().Period().To
	}
	return p, first || last
}

func thirtyDays(way Thirty, p calendar.Period) exact.Ratio {
	counted := 0
	for month, days := range p.Months() {
		switch {
		case days == month.Days():
			counted += 30
		case way == ToThe30th && month.Period().To <= p.To:
			counted += max(0, 30-(month.Days()-days))
		default:
			counted += min(days, 30)
		}
	}
	return exact.Ratio{Num: int64(counted), Den: 360}
}

func rounded(r exact.Ratio, places int32) exact.Ratio {
	scale := int64(1)
	for range places {
		scale *= 10
	}
	return exact.Ratio{Num: (2*r.Num*scale + r.Den) / (2 * r.Den), Den: scale}
}
