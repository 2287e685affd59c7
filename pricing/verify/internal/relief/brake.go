package relief

import (
	"iter"
	"math/big"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// brake holds what the price brake needs of each month of a bill.
type brake struct {
	months []month
	// rough is set where the lines do not say which price held when.
	rough bool
	// rates are those that the gross price may contain: 2023's, and that of the bill's last day.
	rates []law.VATRate
	// earlier is the part of January and February that lies before the bill, in months. It may be credited on it.
	earlier *big.Rat
}

type month struct {
	calendar.Month
	days int
	// netCents is the price of a kWh.
	netCents *big.Rat
}

// way is how a supplier works the brake out. The zero value is the statute's arithmetic.
type way struct {
	pricePlaces int32
	rate        int
	quota       quota
	byDays      bool
	netCap      bool
	eachMonth   bool
	withEarlier bool
}

type quota int

const (
	exactQuota quota = iota
	wholeByMonth
	wholeByYear
)

// brakeOf is nil if a price is missing.
func brakeOf(r *billed.Paper) *brake {
	c := r.Check
	b := &brake{rates: slices.Compact([]law.VATRate{law.VATOn(law.PriceBrakeYear.From), law.VATOn(c.To)}), earlier: new(big.Rat)}
	for m, days := range c.Clip(law.PriceBrakeYear).Months() {
		priced := law.BrakePriceMonth(m).Period()
		if law.BrakePriceMonth(m) == m {
			priced = priced.Clip(c.Period)
		}
		cents, rough := netCents(r, priced)
		if cents == nil {
			return nil
		}
		b.months, b.rough = append(b.months, month{m, days, cents}), b.rough || rough
	}
	if c.From <= firstCredit {
		for m, days := range (calendar.Period{From: law.PriceBrakeYear.From, To: c.From - 1}).Months() {
			b.earlier.Add(b.earlier, big.NewRat(int64(days), int64(m.Days())))
		}
	}
	return b
}

// firstCredit is the first day on which a bill must credit the brake (§ 11 Abs. 3 EWPBG).
var firstCredit = calendar.On(2023, 3, 1)

// netCap is 9.5 ct less 7 % VAT, as bills print it.
var netCap, grossCap = big.NewRat(888, 100), big.NewRat(95, 10)

func (b *brake) amount(forecast exact.Number, w way) exact.Money {
	total := new(big.Rat)
	for i, m := range b.months {
		part := big.NewRat(int64(m.days), int64(m.Days()))
		if w.byDays {
			part = big.NewRat(12*int64(m.days), 365)
		}
		if i == 0 && w.withEarlier {
			part.Add(part, b.earlier)
		}
		amount := law.MonthlyBrake(b.grossCents(m, w), forecast)
		if w.quota != exactQuota && forecast.Sign() > 0 {
			amount.Mul(amount, quotaFactor(forecast, w.quota))
		}
		amount.Mul(amount, part)
		if w.eachMonth {
			amount = euros.Round(amount).Number().Rat()
		}
		total.Add(total, amount)
	}
	return euros.Round(total)
}

func (b *brake) grossCents(m month, w way) *big.Rat {
	toGross := euros.Rat(b.rates[w.rate].ToGross())
	if w.netCap {
		above := new(big.Rat).Sub(m.netCents, netCap)
		return above.Add(above.Mul(above, toGross), grossCap)
	}
	gross := toGross.Mul(toGross, m.netCents)
	if w.pricePlaces > 0 {
		return exact.FromRat(gross, w.pricePlaces).Rat()
	}
	return gross
}

// quotaFactor is the quota in whole kWh over the exact one.
func quotaFactor(forecast exact.Number, q quota) *big.Rat {
	share := exact.Ratio{Num: 80, Den: 100}
	if q == wholeByMonth {
		share.Den *= 12
	}
	whole, unrounded := exact.Product(forecast, exact.One, share, 0).Rat(), forecast.Rat()
	return whole.Quo(whole, unrounded.Mul(unrounded, euros.Rat(share)))
}

// ways yields the statute's arithmetic first.
func (b *brake) ways() iter.Seq[way] {
	return func(yield func(way) bool) {
		for _, withEarlier := range slices.Compact([]bool{false, b.earlier.Sign() > 0}) {
			for rate := range b.rates {
				for _, price := range []way{{}, {pricePlaces: 2}, {pricePlaces: 3}, {pricePlaces: 4}, {netCap: true}} {
					for _, q := range []quota{exactQuota, wholeByMonth, wholeByYear} {
						for _, time := range []way{{}, {eachMonth: true}, {byDays: true}} {
							w := price
							w.withEarlier, w.rate, w.quota, w.eachMonth, w.byDays = withEarlier, rate, q, time.eachMonth, time.byDays
							if !yield(w) {
								return
							}
						}
					}
				}
			}
		}
	}
}

func (w way) habits() (habits []pricing.Habit) {
	if w.quota != exactQuota {
		habits = append(habits, pricing.BrakeQuotaRounded)
	}
	if w.byDays {
		habits = append(habits, pricing.BrakeByDays)
	}
	if w.netCap {
		habits = append(habits, pricing.BrakeNetCap)
	}
	return habits
}
