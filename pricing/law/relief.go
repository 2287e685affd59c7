package law

import (
	"math/big"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// The periods of the two reliefs.
var (
	PriceBrakeYear = calendar.Period{From: calendar.On(2023, 1, 1), To: calendar.On(2023, 12, 31)}
	DecemberAid    = calendar.MonthOf(2022, 12).Period()
)

// ReliefLimit is the annual use in kWh up to which both reliefs apply to every
// customer. Above it they apply to housing (§ 11 Abs. 1 EWPBG, § 4 Abs. 1 EWSG).
var ReliefLimit = exact.Int(1_500_000)

// BrakePriceMonth is the month whose price counts for m: January and February
// 2023 each get the amount of March (§ 13 Abs. 1 EWPBG).
func BrakePriceMonth(m calendar.Month) calendar.Month { return max(m, calendar.MonthOf(2023, 3)) }

// MonthlyBrake returns one whole month's relief in euros, unrounded: the gross
// price above 9.5 ct/kWh on a twelfth of 80 % of the forecast (§§ 15–17 EWPBG).
func MonthlyBrake(grossCentsPerKWh *big.Rat, forecastKWh exact.Number) *big.Rat {
	above := new(big.Rat).Sub(grossCentsPerKWh, big.NewRat(95, 10))
	if above.Sign() <= 0 {
		return new(big.Rat)
	}
	above.Mul(above, forecastKWh.Rat())
	return above.Mul(above, big.NewRat(80, 100*100*12))
}

// DecemberAmount is 120 % of the instalment of September 2022, or of the monthly
// average where a year has fewer than twelve (§ 4 Abs. 3 EWSG).
func DecemberAmount(instalment exact.Money, instalmentsAYear int) exact.Money {
	return instalment.Times(exact.Ratio{Num: 120 * int64(instalmentsAYear), Den: 100 * 12})
}
