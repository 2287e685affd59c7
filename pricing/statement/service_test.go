package statement_test

import (
	"math/big"
	"slices"
	"strings"
	"time"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// service is a metering service with arithmetic of its own, in fractions. Its buildings are made up.
type service struct {
	area, flatArea, heat, volume, flatVolume, units, flatUnits *big.Rat
	heatCost, operating, meterRent, co2Cost, emissions         *big.Rat
	byUse                                                      int64
	// A price has so many places, and is rounded or cut off. Amounts come from that price or from the quotient.
	places               int
	cutsOff, fromPrinted bool
	isMetered, hasGroups bool
	movedOut             time.Month
	byDays               bool
	// deductsCO2 takes the landlord's share off the costs. Otherwise the statement only prints it.
	deductsCO2 bool

	source statement.Source
	// ofMeterKind is the share of the heating's part by use that the flat's kind of meter has, and beforeChange the share of that
	// before a change of devices. coldWater joins the hot water's part by use. Each is nil for a paper without that step.
	ofMeterKind, beforeChange, coldWater *big.Rat
	// listsColdWater puts it among the building's costs too.
	listsColdWater bool

	// The faults.
	stepExtra   *big.Rat
	repairs     *big.Rat
	noDivisor   bool
	classTooLow bool
	priceTimes  *big.Rat
	lineExtra   *big.Rat
}

func whole(n int64) *big.Rat { return big.NewRat(n, 1) }

func times(factors ...*big.Rat) *big.Rat {
	product := whole(1)
	for _, f := range factors {
		product.Mul(product, f)
	}
	return product
}

func over(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

func plus(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }

func minus(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }

func parse(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}

func rounded(r *big.Rat, places int) *big.Rat { return parse(r.FloatString(places)) }

func number(r *big.Rat, places int) exact.Number { return exact.Must(r.FloatString(places)) }

func euros(r *big.Rat) exact.Money {
	m, _ := exact.ToMoney(number(r, 2))
	return m
}

func drawService(t *rapid.T) service {
	hundredths := func(name string, low, high int64) *big.Rat {
		return big.NewRat(rapid.Int64Range(100*low, 100*high).Draw(t, name), 100)
	}
	s := service{area: hundredths("area", 400, 12_000), flatArea: hundredths("flat", 30, 130), repairs: whole(0), priceTimes: whole(1), lineExtra: whole(0)}
	s.heat = rounded(times(s.area, hundredths("kWh a m²", 90, 200)), 0)
	s.volume, s.flatVolume = rounded(times(s.area, hundredths("l a m²", 150, 350), big.NewRat(1, 1000)), 2), hundredths("m³", 3, 30)
	s.units, s.flatUnits = rounded(times(s.area, hundredths("units a m²", 20, 90)), 1), rounded(hundredths("units", 200, 4000), 1)
	s.heatCost = rounded(times(s.heat, hundredths("ct", 10, 20), big.NewRat(1, 100)), 2)
	s.operating, s.meterRent = rounded(times(s.area, hundredths("operating", 1, 2)), 2), hundredths("rent", 100, 900)
	s.emissions = rounded(times(s.area, plus(whole(5*rapid.Int64Range(3, 9).Draw(t, "class")), big.NewRat(-1, 2))), 0)
	s.co2Cost = rounded(times(s.emissions, big.NewRat(5355, 100_000)), 2)
	s.byUse = rapid.SampledFrom([]int64{50, 60, 70}).Draw(t, "by use")
	s.places = rapid.SampledFrom([]int{3, 6, 9}).Draw(t, "places")
	s.cutsOff, s.fromPrinted = s.places == 9, rapid.Bool().Draw(t, "from the printed price")
	s.isMetered, s.hasGroups, s.deductsCO2 = rapid.Bool().Draw(t, "metered"), rapid.Bool().Draw(t, "groups"), rapid.Bool().Draw(t, "deducts")
	if rapid.Bool().Draw(t, "moved") {
		s.movedOut, s.byDays = time.Month(rapid.IntRange(2, 11).Draw(t, "month")), rapid.Bool().Draw(t, "by days")
	}
	s.source = rapid.SampledFrom([]statement.Source{statement.Purchased, statement.Gas, statement.Oil}).Draw(t, "source")
	s.stepExtra = whole(0)
	if rapid.Bool().Draw(t, "kinds of meter") {
		s.ofMeterKind = over(hundredths("of the kind", 20, 80), whole(100))
	}
	if rapid.Bool().Draw(t, "change of devices") {
		s.beforeChange = big.NewRat(rapid.Int64Range(150, 850).Draw(t, "before the change"), 1000)
	}
	if rapid.Bool().Draw(t, "cold water") {
		s.coldWater, s.listsColdWater = rounded(times(s.volume, hundredths("€ a m³", 3, 7)), 2), rapid.Bool().Draw(t, "listed")
	}
	return s
}

// The usual table, with the summer's 40 per mille as 14, 13 and 13.
var degreeDays = []int64{170, 150, 130, 80, 40, 14, 13, 13, 30, 80, 120, 160}

func (s service) stay() calendar.Period {
	return calendar.Period{From: calendar.On(2025, 1, 1), To: calendar.MonthOf(2025, s.movedOut).Period().To}
}

func (s service) timeShare(pot statement.Pot) *big.Rat {
	if s.movedOut == 0 {
		return whole(1)
	}
	if pot == statement.HotWater || s.byDays {
		return big.NewRat(int64(s.stay().Days()), 365)
	}
	var sum int64
	for _, month := range degreeDays[:s.movedOut] {
		sum += month
	}
	return big.NewRat(sum, 1000)
}

func (s service) line(pot statement.Pot, key statement.Key, percent int64, part, all, own, share, priceTimes *big.Rat) statement.Line {
	quotient := times(over(part, all), priceTimes)
	price := rounded(quotient, s.places)
	if s.cutsOff {
		digits := quotient.FloatString(20)
		price = parse(digits[:strings.Index(digits, ".")+10])
	}
	if s.fromPrinted {
		quotient = price
	}
	return statement.Line{
		Pot: pot, Key: key, Percent: exact.Int(int(percent)), Part: euros(part), TotalUnits: number(all, 2),
		Price: number(price, s.places), Units: number(own, 2), Amount: euros(times(quotient, own, share)),
	}
}

// divide returns a pot's two lines.
func (s service) divide(pot statement.Pot, amount *big.Rat, byUse int64, areas, uses [2]*big.Rat, share, priceTimes *big.Rat) []statement.Line {
	use := rounded(times(amount, big.NewRat(byUse, 100)), 2)
	return []statement.Line{
		s.line(pot, statement.Base, 100-byUse, minus(amount, use), areas[0], areas[1], share, whole(1)),
		s.line(pot, statement.Use, byUse, use, uses[0], uses[1], whole(1), priceTimes),
	}
}

// heatingByUse takes the heating's line by use through the service's further steps.
func (s service) heatingByUse(line statement.Line) (steps []statement.Step, lines []statement.Line) {
	part, all := parse(line.Part.String()), parse(line.TotalUnits.String())
	step := func(label string, amount *big.Rat) statement.Step {
		return statement.Step{Label: label, Kind: statement.Divided, Pot: statement.Heating, Key: statement.Use, Whole: euros(part), Amount: euros(amount)}
	}
	if s.ofMeterKind != nil {
		amount := plus(rounded(times(part, s.ofMeterKind), 2), s.stepExtra)
		steps = append(steps, step("Heizkostenverteiler", amount))
		steps[0].Percent, part = number(times(s.ofMeterKind, whole(100)), 2), amount
	}
	if s.beforeChange == nil {
		return steps, []statement.Line{s.line(statement.Heating, statement.Use, s.byUse, part, all, s.flatUnits, whole(1), s.priceTimes)}
	}
	for i, share := range []*big.Rat{s.beforeChange, minus(whole(1), s.beforeChange)} {
		amount, scale := rounded(times(part, share), 2), whole(int64(1+i))
		half := step([]string{"Alte Geräte", "Neue Geräte"}[i], amount)
		half.TotalUnits, half.Units = exact.Int(1000), number(times(share, whole(1000)), 0)
		own := s.line(statement.Heating, statement.Use, s.byUse, amount, times(all, scale), times(s.flatUnits, scale), whole(1), s.priceTimes)
		steps, lines = append(steps, half), append(lines, own)
	}
	return steps, lines
}

// addSteps puts the further steps into a statement of four lines.
func (s service) addSteps(p *statement.Statement) {
	if s.coldWater != nil {
		part := parse(p.Lines[3].Part.String())
		step := statement.Step{Label: "Kaltwasser", Kind: statement.Added, Pot: statement.HotWater, Key: statement.Use}
		step.Whole, step.Added, step.Amount = euros(part), euros(s.coldWater), euros(plus(part, s.coldWater))
		p.Steps = append(p.Steps, step)
		p.Lines[3] = s.line(statement.HotWater, statement.Use, s.byUse, plus(part, s.coldWater), s.volume, s.flatVolume, whole(1), whole(1))
	}
	if s.listsColdWater {
		p.Building.Costs = append(p.Building.Costs, statement.Cost{Kind: statement.Operating, Pot: statement.HotWater, Amount: euros(s.coldWater)})
	}
	steps, lines := s.heatingByUse(p.Lines[1])
	p.Steps, p.Lines = append(p.Steps, steps...), slices.Replace(p.Lines, 1, 2, lines...)
}

func total(lines []statement.Line) *big.Rat {
	sum := whole(0)
	for _, line := range lines {
		sum = plus(sum, parse(line.Amount.String()))
	}
	return sum
}

// landlordPercent follows the annex of the CO2KostAufG for 12 to 47 kg.
func (s service) landlordPercent() int64 {
	steps := over(minus(over(s.emissions, s.area), whole(7)), whole(5))
	percent := 10 * new(big.Int).Quo(steps.Num(), steps.Denom()).Int64()
	if s.classTooLow {
		return percent - 10
	}
	return percent
}

// print returns the statement, and what the flat really pays by it.
func (s service) print() (*statement.Statement, *big.Rat) {
	p := &statement.Statement{Period: calendar.On(2025, 1, 1).MonthsFrom(12)}
	b := &p.Building
	b.Area, b.Heat = pricing.Quantity{Value: number(s.area, 2), Unit: pricing.SquareMetre}, pricing.Quantity{Value: number(s.heat, 0), Unit: pricing.KWh}
	b.Source = s.source
	b.Costs = []statement.Cost{
		{Kind: statement.HeatBill, Amount: euros(s.heatCost)},
		{Kind: statement.Operating, Amount: euros(s.operating)},
		{Kind: statement.Operating, Pot: statement.Heating, Amount: euros(s.meterRent)},
	}
	joint := plus(plus(s.heatCost, s.operating), s.repairs)
	if s.repairs.Sign() > 0 {
		b.Costs = append(b.Costs, statement.Cost{Kind: statement.Repair, Amount: euros(s.repairs)})
	}
	landlords := rounded(times(s.co2Cost, big.NewRat(s.landlordPercent(), 100)), 2)
	p.CO2 = statement.CO2{Emissions: pricing.Quantity{Value: number(s.emissions, 0), Unit: pricing.Kilogram}, Cost: euros(s.co2Cost)}
	p.CO2.LandlordPercent, p.CO2.NoException = exact.Int(int(s.landlordPercent())), true
	if s.deductsCO2 {
		joint, b.Costs = minus(joint, landlords), append(b.Costs, statement.Cost{Kind: statement.CO2Share, Amount: euros(landlords).Neg()})
	}

	forWater := times(big.NewRat(5, 2), s.volume, whole(45))
	b.HotWater.Method = statement.Metered
	if !s.isMetered {
		b.HotWater = statement.Water{
			Method:      statement.Formula,
			Volume:      pricing.Quantity{Value: number(s.volume, 2), Unit: pricing.CubicMetre},
			Temperature: exact.Int(55),
		}
	}
	if !s.isMetered && !s.noDivisor {
		factors := map[statement.Source]*big.Rat{statement.Purchased: big.NewRat(100, 115), statement.Gas: big.NewRat(111, 100), statement.Oil: whole(1)}
		forWater = times(forWater, factors[s.source])
	}
	share := over(rounded(forWater, 0), s.heat)
	b.HotWater.Heat, b.HotWater.Percent = pricing.Quantity{Value: number(forWater, 0), Unit: pricing.KWh}, number(times(share, whole(100)), 2)
	if s.fromPrinted {
		share = rounded(share, 4)
	}
	water := rounded(times(joint, share), 2)
	heating, area, units := plus(minus(joint, water), s.meterRent), s.area, s.units
	if s.hasGroups {
		area, units = rounded(times(area, big.NewRat(4, 5)), 2), rounded(times(units, big.NewRat(3, 4)), 1)
		b.Group = s.divide(statement.Heating, heating, 80, [2]*big.Rat{s.area, area}, [2]*big.Rat{whole(400), whole(290)}, whole(1), whole(1))
		heating = total(b.Group)
	}
	p.Lines = append(
		s.divide(
			statement.Heating,
			heating,
			s.byUse,
			[2]*big.Rat{area, s.flatArea},
			[2]*big.Rat{units, s.flatUnits},
			s.timeShare(statement.Heating),
			s.priceTimes,
		),
		s.divide(
			statement.HotWater,
			water,
			s.byUse,
			[2]*big.Rat{s.area, s.flatArea},
			[2]*big.Rat{s.volume, s.flatVolume},
			s.timeShare(statement.HotWater),
			whole(1),
		)...)
	s.addSteps(p)
	p.Lines[1].Amount = p.Lines[1].Amount.Add(euros(s.lineExtra))
	if s.movedOut != 0 {
		p.Occupied = s.stay()
	}
	pays := total(p.Lines)
	p.Total = euros(pays)
	if !s.deductsCO2 {
		divided := plus(joint, s.meterRent)
		if s.coldWater != nil {
			divided = plus(divided, s.coldWater)
		}
		forFlat := rounded(times(landlords, over(pays, divided)), 2)
		p.CO2.FlatAmount, p.CO2.Deducted = euros(forFlat), new(true)
		pays = minus(pays, forFlat)
	}
	return p, pays
}
