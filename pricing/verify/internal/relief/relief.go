// Package relief works out the state relief of 2022 and 2023 in each of the usual ways.
package relief

import (
	"math/big"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// TooLarge reports whether the customer uses too much for the rules that we know.
func TooLarge(c *pricing.Check, annualHeat pricing.Quantity) bool {
	use := c.Relief.Forecast
	if !use.Known() {
		use = annualHeat
	}
	return !c.Relief.Housing && use.In(pricing.KWh).Value.Cmp(law.ReliefLimit) > 0
}

// DecemberAid is unknown without September's instalment, and outside its month.
func DecemberAid(c *pricing.Check) exact.Money {
	given := c.Relief
	if !c.Overlaps(law.DecemberAid) || !given.Instalment.Known() {
		return exact.Money{}
	}
	count := 12
	if given.Instalments.Known() {
		count = given.Instalments.Int()
	}
	return law.DecemberAmount(given.Instalment, count)
}

// PriceBrakes returns the price brake rounded at the end and by month, from the
// exact gross price and from one rounded as on a bill. It is nil if a price is missing.
func PriceBrakes(plan *pricing.Plan) []exact.Money {
	c := plan.Check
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
			cents := grossCents(plan, priced)
			if cents == nil {
				return nil
			}
			if places < exact.MaxPlaces {
				cents = exact.FromRat(cents, places).Rat()
			}
			amount := law.MonthlyBrake(cents, forecast)
			amount.Mul(amount, big.NewRat(int64(days), int64(month.Days())))
			atEnd, byMonth = atEnd.Add(atEnd, amount), byMonth.Add(euros.Round(amount))
		}
		amounts = append(amounts, euros.Round(atEnd), byMonth)
	}
	return amounts
}

// grossCents is the gross price of a kWh over some days, weighted by days
// (§ 16 Abs. 2 EWPBG). All prices per unit of heat count. It is nil if one is missing.
func grossCents(plan *pricing.Plan, days calendar.Period) *big.Rat {
	sum := new(big.Rat)
	for _, item := range plan.Book.Tariff.Items {
		if item.Per != pricing.PerHeat {
			continue
		}
		row := ""
		if owed := plan.Rows(item, calendar.Day(min(days.From, plan.Check.To))); len(owed) > 0 {
			row = owed[0]
		}
		for _, run := range plan.Book.Runs(item, days) {
			rate := plan.Book.Rate(item, row, run.From)
			if rate == nil && item.Owed == pricing.WhenPriced {
				continue
			}
			if rate == nil {
				return nil
			}
			weight := law.VATOn(run.From).ToGross().Times(exact.Ratio{Num: 100 * int64(run.Days()), Den: int64(days.Days())})
			price := rate.NetEuros(pricing.KWh, run.From)
			sum.Add(sum, price.Mul(price, euros.Rat(weight)))
		}
	}
	return sum
}
