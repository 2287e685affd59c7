package law

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// CO2SharingFrom is the first day on which a billing period may begin for the
// CO2KostAufG to apply (§ 11 Abs. 2).
var CO2SharingFrom = calendar.On(2023, 1, 1)

// NonResidentialPercent is the landlord's share outside housing (§ 8 CO2KostAufG).
const NonResidentialPercent = 50

// The annex of the CO2KostAufG: kg per m² and year from which a share applies.
var co2Steps = []struct{ from, percent int }{
	{52, 95}, {47, 80}, {42, 70}, {37, 60}, {32, 50}, {27, 40}, {22, 30}, {17, 20}, {12, 10},
}

// LandlordPercent returns the emissions per m², rounded to one decimal, and the
// landlord's share for them. For less than a year the limits shrink pro rata
// (§ 5 Abs. 1 CO2KostAufG); for more, the emissions are those of an average year.
func LandlordPercent(kg, area exact.Number, p calendar.Period) (perArea exact.Number, percent int) {
	days, year := exact.Int(p.Days()), exact.Int(p.From.MonthsFrom(12).Days())
	if days.Cmp(year) > 0 {
		kg, area, days = kg.Mul(year), area.Mul(days), year
	}
	perArea = kg.Quo(area, 1)
	for _, step := range co2Steps {
		if perArea.Mul(year).Cmp(exact.Int(step.from).Mul(days)) >= 0 {
			return perArea, step.percent
		}
	}
	return perArea, 0
}

// CO2Limit returns the kg per m² and year from which a landlord's share applies. For a share of none it is the first limit, which was not reached.
func CO2Limit(percent int) int {
	for _, step := range co2Steps {
		if step.percent == percent {
			return step.from
		}
	}
	return co2Steps[len(co2Steps)-1].from
}
