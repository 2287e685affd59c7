package statement_test

import (
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

const (
	confirmed = `"confirmed":true`
	// 30 kg a m², so 40 % of 1,000 €. The flat bears 7.9 % of each euro.
	co2Split = `"co2":{"emissions":"24000 kg","cost":"1000.00",`
	// The formula gives 2.5 × 192 m³ × 50 K = 24,000 kWh before any factor.
	byFormula = `"formula","volume":"192 m3","temperature":"60"`
)

// coldWater adds 1,000 € to the hot water's 2,800 € by use, of which the flat has a tenth.
var coldWater = []string{`"2800.00"`, `"3800.00"`, `"14.000"`, `"19.000"`, `"280.00"`, `"380.00"`, `"1580.00"`, `"1680.00"`}

// meterKind gives the flat's kind of meter 4,480 of the heating's 11,200 € by use, and 32 of its 80 units.
var meterKind = []string{`"11200.00"`, `"4480.00"`, `"total_units":"80"`, `"total_units":"32"`}

const meterStep = `"steps":[{"label":"Wärmezähler","kind":"divided","pot":"heating","key":"use","whole":"11200.00",`

func with(changes []string, more ...string) []string { return slices.Concat(changes, more) }

// nearestLawful has, for each finding, the lawful papers that come closest to setting it off. Each is the house with some changes.
var nearestLawful = []struct {
	story   verify.Story
	paper   string
	changes []string
	want    string
}{
	{statement.LineProduct, "a price in cents", []string{`"part":"11200.00","total_units":"80","price":"140.000"`, `"price":"14000"`},
		"question, other_unit?"},
	{statement.LineProduct, "5.04 MWh printed as 5.0", []string{`"units":"5"`, `"units":"5.0"`, `"700.00"`, `"705.60"`, `"1580.00"`, `"1585.60"`},
		"question, other_unit? 5.60"},
	{statement.PriceQuotient, "80.04 MWh printed as 80", []string{`"140.000"`, `"139.930"`, `"700.00"`, `"699.65"`, `"1580.00"`, `"1579.65"`}, "right"},
	{statement.PriceQuotient, "the house in kWh, and the flat in MWh", []string{`"total_units":"80"`, `"total_units":"80000"`},
		"question, other_unit? 699.30"},
	{statement.PriceQuotient, "a row that begins with its pot", []string{`"11200.00"`, `"16000.00"`}, "right"},
	{statement.PartOfPot, "a part by use that is divided among kinds of meter", meterKind, "question, step_missing?"},
	{statement.PartOfPot, "cold water that joins after the split", coldWater, "question, step_missing? 100.00"},
	{statement.PartOfPot, "the same, listed among the costs",
		with(coldWater, `"costs":[`, `"costs":[{"kind":"operating","pot":"hot_water","amount":"1000.00"},`), "right"},
	{statement.StepAmount, "40.004 % printed as 40.00",
		[]string{`"11200.00"`, `"4480.45"`, `"total_units":"80"`, `"total_units":"32"`, `"140.000"`, `"140.014"`, `"700.00"`, `"700.07"`,
			`"1580.00"`, `"1580.07"`, "", meterStep + `"percent":"40.00","amount":"4480.45"}]`}, "right"},
	{statement.StepPassedOn, "a second step after the first", with(meterKind, "", meterStep+`"percent":"50","amount":"5600.00"}]`),
		"question, step_missing?"},
	{statement.ShareOfYear, "hot water by degree days in an exempt house",
		[]string{`"480.00"`, `"280.00"`, `"120.00"`, `"70.00"`, `"1580.00"`, `"1330.00"`, "", `"occupied":{"to":"2025-06-30"},"answers":{"exempt":true}`},
		"question, lease_decides? 10.49, ordinance_not_binding"},
	{statement.LinesSum, "a total after the landlord's CO₂ share", []string{`"1580.00"`, `"1548.40"`, "", co2Split + `"landlord_percent":"40"}`},
		"question, total_after_co2_share?"},
	{statement.LinesSum, "a total after a credit", []string{`"1580.00"`, `"1500.00"`}, "question, perhaps_credit?"},
	{statement.BalanceSum, "cold water before the balance", []string{"", `"prepaid":"1500.00","balance":"280.00"`}, "question, balance_unclear? 200.00"},
	{statement.CostsSum, "a list that goes on overleaf", []string{`"2000.00"`, `"1000.00"`, `"costs"`, `"total":"20000.00","partial":true,"costs"`},
		"question, costs_missing? 79.00"},
	{statement.MoreThanCosts, "cold water from another page in the hot water's pot",
		[]string{`"1200.00"`, `"1500.00"`, `"1.500"`, `"1.875"`, `"120.00"`, `"150.00"`, `"2800.00"`, `"3500.00"`, `"14.000"`, `"17.500"`,
			`"280.00"`, `"350.00"`, `"1580.00"`, `"1680.00"`}, "question, step_missing? 100.00"},
	{statement.MoreThanCosts, "a listed CO₂ share that comes off each flat", []string{`"costs":[`, `"costs":[{"kind":"co2_share","amount":"400.00"},`,
		"", `"co2":{}`}, "question, co2_deduction_open? 31.60"},
	{statement.MoreThanCosts, "listed relief that comes off each flat", []string{`"costs":[`, `"costs":[{"kind":"relief","amount":"1000.00"},`},
		"question, relief_deduction_open? 79.00"},
	// Of 22,000 €, 2,000 € are the heating's alone. Joint, they would put 400 € more on the hot water.
	{statement.PotsSplit, "a rent of meters that is the heating's alone",
		[]string{`"18000.00"`, `"20000.00"`, `"4800.00"`, `"5400.00"`, `"6.000"`, `"6.750"`, `"480.00"`, `"540.00"`, `"11200.00"`, `"12600.00"`,
			`"140.000"`, `"157.500"`, `"700.00"`, `"787.50"`, `"1580.00"`, `"1727.50"`}, "question, cost_of_one_side?"},
	{statement.TooLittleByUse, "one kind of meter's part, without per cents",
		with(meterKind, `"percent":"30",`, ``, `"percent":"70",`, ``, `"costs":[{"label":"Fernwärme","kind":"heat","amount":"18000.00"},`, `"costs":[`),
		"question, step_missing?"},
	// At 50 % the lines would be 3,200 and 500 €, in place of 4,480 and 300 €.
	{statement.TooLittleByUse, "a house of two flats",
		[]string{`"heating","key":"base","percent":"30","part":"4800.00","total_units":"800","price":"6.000","units":"80","amount":"480.00"`,
			`"heating","key":"base","percent":"70","part":"11200.00","total_units":"200","units":"80","amount":"4480.00"`,
			`"percent":"70","part":"11200.00","total_units":"80","price":"140.000","units":"5","amount":"700.00"`,
			`"percent":"30","part":"4800.00","total_units":"80","units":"5","amount":"300.00"`, `"800 m2"`, `"200 m2"`, `"1580.00"`, `"5180.00"`},
		"question, perhaps_exempt? 1080.00"},
	{statement.WaterPercent, "a boiler, whose losses count", []string{"Fernwärme", "Heizöl", `"24000 kWh"`, `"20400 kWh"`},
		"question, boiler_losses? 15.75, own_boiler"},
	{statement.WaterFormula, "gas by gross calorific value",
		[]string{"Fernwärme", "Erdgas", `"metered"`, byFormula, `"24000 kWh"`, `"26640 kWh"`, `"120000 kWh"`, `"133200 kWh"`},
		"question, own_boiler, cut no_hot_water_meter 237.00"},
	{statement.WaterFormula, "hot water for only 862.5 m²", []string{`"metered"`, `"area"`, `"800 m2"`, `"900 m2"`},
		"question, hot_water_area_open?, cut no_hot_water_meter 237.00"},
	// 20,870 in place of 24,000 kWh move 521.74 € from hot water, of which the flat bears 10 %, to heating, of which it bears 7.375 %.
	{statement.NoDivisor, "an oil boiler that the paper does not name", []string{`"label":"Fernwärme",`, "", `"metered"`, byFormula},
		"question, source_open? 13.69, cut no_hot_water_meter 237.00"},
	{statement.MeteredDivided, "a lease's own key in an exempt house", []string{`"24000 kWh"`, `"27600 kWh"`, "", `"answers":{"exempt":true}`},
		"question, ordinance_not_binding, lease_decides?"},
	{statement.NotApportioned, "the metering service's fee, entered as administration", []string{`"operating"`, `"administration"`, "Wartung", "Abrechnung"},
		"question, cost_unclear? 158.00"},
	{statement.NotApportioned, "a repair that is listed and not divided", []string{`"costs":[`, `"costs":[{"kind":"repair","amount":"900.00"},`}, "right"},
	{statement.CO2Class, "heat that the act exempts", []string{"", co2Split + `"landlord_percent":"0"}`}, "question, co2_exception_open? 31.60"},
	{statement.CO2Class, "a compulsory connection", []string{"", co2Split + `"landlord_percent":"20","deducted":true}`},
		"question, co2_exception_open? 15.80"},
	{statement.CO2Amount, "the table's per cent, halved in the amount",
		[]string{"", co2Split + `"landlord_percent":"40","flat_amount":"15.80","deducted":true}`},
		"question, co2_exception_open? 15.80"},
	{statement.CO2NotDeducted, "exempt heat, whose emissions are printed", []string{"", co2Split + `"deducted":false}`},
		"question, co2_exception_open? 31.60"},
}

func TestTheNearestLawfulPaperIsNotAccused(t *testing.T) {
	for _, c := range nearestLawful {
		r := mustCheck(t, changed(t, with(c.changes, "", confirmed)...))
		if got := show(r); got != c.want || len(r.Findings) > 0 {
			t.Errorf("%s, %s:\n got %s\nwant %s", c.story, c.paper, got, c.want)
		}
	}
}

func TestEveryFindingHasItsNearestLawfulPaper(t *testing.T) {
	source, err := os.ReadFile("result.go")
	if err != nil {
		t.Fatal(err)
	}
	covered := map[verify.Story]bool{}
	for _, c := range nearestLawful {
		covered[c.story] = true
	}
	stories := regexp.MustCompile(`verify\.Story = "(\w+)"`).FindAllStringSubmatch(string(source), -1)
	for _, story := range stories {
		if !covered[verify.Story(story[1])] {
			t.Errorf("%s has no lawful paper", story[1])
		}
	}
	if len(stories) != len(covered) {
		t.Errorf("%d stories, and papers for %d", len(stories), len(covered))
	}
}
