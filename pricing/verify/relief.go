package verify

import (
	"math/big"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Relief is the state relief that comes off the gross total.
type Relief struct {
	PriceBrake  exact.Money `json:"price_brake,omitzero"`
	DecemberAid exact.Money `json:"december_aid,omitzero"`
	// AsBilled is the supplier's relief where we could not work out our own.
	AsBilled exact.Money `json:"as_billed,omitzero"`
}

// Total is what the balance is lowered by.
func (r Relief) Total() exact.Money { return r.AsBilled.Or(r.PriceBrake.Add(r.DecemberAid)) }

func (r *run) reliefTooLarge() bool {
	use := r.check.Relief.Forecast
	if !use.Known() {
		use = r.annualHeat()
	}
	return !r.check.Relief.Housing && use.In(pricing.KWh).Value.Cmp(law.ReliefLimit) > 0
}

// reliefs returns our relief, then those that the other usual ways of rounding give.
func (r *run) reliefs() []Relief {
	c, given := r.check, r.check.Relief
	var aid exact.Money
	if (!c.Overlaps(law.PriceBrakeYear) && !c.Overlaps(law.DecemberAid)) || r.reliefTooLarge() {
		return []Relief{{}}
	}
	if c.Overlaps(law.DecemberAid) && given.Instalment.Known() {
		count := 12
		if given.Instalments.Known() {
			count = given.Instalments.Int()
		}
		aid = law.DecemberAmount(given.Instalment, count)
	}
	var all []Relief
	for _, amount := range r.priceBrakes() {
		all = append(all, Relief{PriceBrake: amount, DecemberAid: aid})
	}
	if all == nil {
		all = []Relief{{DecemberAid: aid}}
	}
	return all
}

// priceBrakes returns the price brake rounded at the end and by month, from the
// exact gross price and from one rounded as on a bill. It is nil if a price is missing.
func (r *run) priceBrakes() []exact.Money {
	c := r.check
	if !c.Overlaps(law.PriceBrakeYear) || !c.Relief.Forecast.Known() {
		return nil
	}
	forecast := c.Relief.Forecast.In(pricing.KWh).Value
	var amounts []exact.Money
	for _, places := range []int32{exact.MaxPlaces, 2, 3, 4} {
		atEnd, byMonth := new(big.Rat), exact.NoMoney
		for month, days := range c.Clip(law.PriceBrakeYear).Months() {
			priced := law.BrakePriceMonth(month).Period()
			if law.BrakePriceMonth(month) == month {
				priced = priced.Clip(c.Period)
			}
			cents := r.grossCents(priced)
			if cents == nil {
				return nil
			}
			if places < exact.MaxPlaces {
				cents = exact.FromRat(cents, places).Rat()
			}
			amount := law.MonthlyBrake(cents, forecast)
			amount.Mul(amount, big.NewRat(int64(days), int64(month.Days())))
			atEnd, byMonth = atEnd.Add(atEnd, amount), byMonth.Add(toMoney(amount))
		}
		amounts = append(amounts, toMoney(atEnd), byMonth)
	}
	return amounts
}

// grossCents is the gross price of a kWh over some days, weighted by days
// (§ 16 Abs. 2 EWPBG). All prices per unit of heat count. It is nil if one is missing.
func (r *run) grossCents(days calendar.Period) *big.Rat {
	sum := new(big.Rat)
	for _, item := range r.tariff.Items {
		if item.Per != pricing.PerHeat {
			continue
		}
		row := append(r.plan.Rows(item, calendar.Day(min(days.From, r.check.To))), "")[0]
		for _, run := range r.plan.Book.Runs(item, days) {
			rate := r.plan.Book.Rate(item, row, run.From)
			if rate == nil && item.Owed == pricing.WhenPriced {
				continue
			}
			if rate == nil {
				return nil
			}
			euros := rate.NetEuros(pricing.KWh, run.From)
			sum.Add(sum, euros.Mul(euros, ratio(law.VATOn(run.From).ToGross().Times(exact.Ratio{Num: 100 * int64(run.Days()), Den: int64(days.Days())}))))
		}
	}
	return sum
}

// settle works out relief and balance, and holds the supplier's against them.
func (r *run) settle() {
	c, s, all := r.check, r.check.Supplier, r.reliefs()
	r.Relief = all[0]
	unknown := (c.Overlaps(law.PriceBrakeYear) && !r.Relief.PriceBrake.Known()) || (c.Overlaps(law.DecemberAid) && !r.Relief.DecemberAid.Known())
	theirs := s.Relief
	if !theirs.Known() && s.Balance.Known() && s.Prepaid.Known() && s.Gross.Known() && (unknown || r.Relief.Total().Sign() != 0) {
		theirs = s.Gross.Sub(s.Prepaid).Sub(s.Balance)
	}
	fitting := slices.IndexFunc(all, func(one Relief) bool { return theirs.Known() && one.Total().Near(theirs, 1) })
	switch {
	case unknown && r.reliefTooLarge():
		r.Relief.AsBilled = theirs
		r.note(Note{Code: ReliefTooLarge, Amount: theirs})
	case unknown || (r.Relief.Total().Sign() == 0 && theirs.Sign() > 0 && !c.Overlaps(law.PriceBrakeYear)):
		r.Relief.AsBilled = theirs
		r.note(Note{Code: ReliefUnchecked, Amount: theirs})
	case fitting >= 0:
		r.Relief = all[fitting]
	case theirs.Known():
		f := Finding{Cause: WrongRelief, Amount: r.Relief.Total().Sub(theirs), Theirs: Figure{Money: theirs}, Ours: Figure{Money: r.Relief.Total()}}
		if f.Amount.Near(r.Relief.DecemberAid, 12) && r.Relief.DecemberAid.Sign() > 0 {
			f.Story = NoDecemberAid
		}
		r.find(f)
	}
	if len(r.Gaps) == 0 && (s.Prepaid.Known() || r.Relief.Total().Sign() != 0) {
		r.Balance = r.Gross.Sub(r.Relief.Total()).Sub(s.Prepaid)
	}
	if s.Balance.Known() && s.Prepaid.Known() && r.SupplierGross.Known() && (theirs.Known() || !unknown) {
		cents := 1
		if !s.Gross.Known() {
			cents += len(s.Lines) + len(r.Taxes)
		}
		if follows := r.SupplierGross.Sub(theirs.Or(r.Relief.Total())).Sub(s.Prepaid); !s.Balance.Near(follows, cents) {
			r.find(Finding{Cause: WrongBalance, Amount: s.Balance.Sub(follows), Theirs: Figure{Money: s.Balance}, Ours: Figure{Money: follows}})
		}
	}
}
