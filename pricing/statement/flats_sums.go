package statement

import (
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Measure is what a sum adds up.
type Measure string

// The measures.
const (
	OfArea    Measure = "area"
	OfUnits   Measure = "units"
	OfAmounts Measure = "amounts"
)

// Fit says how the flats' sum stands to the building's figure.
type Fit string

// Only Above is a finding. Below means that flats may be missing, and PerhapsAbove that the table may be the reason.
const (
	Fits         Fit = "fits"
	Below        Fit = "below"
	Above        Fit = "above"
	PerhapsAbove Fit = "perhaps_above"
)

// Outcome is what a fit means for the headline.
func (f Fit) Outcome() verify.Outcome {
	return map[Fit]verify.Outcome{Fits: verify.AllRight, Below: verify.PartlyChecked, Above: verify.TooHigh, PerhapsAbove: verify.Questionable}[f]
}

// Sum sets the flats together beside the building. Without an item it is about all lines.
type Sum struct {
	Of Measure `json:"of"`
	pricing.Name
	Flats    exact.Number `json:"flats"`
	Building exact.Number `json:"building"`
	// Difference is negative for what the table does not cover. Percent is its share of the building's figure.
	Difference exact.Number `json:"difference"`
	Percent    exact.Number `json:"percent"`
	Fit        Fit          `json:"fit"`
}

// compare returns nothing where either side is unknown.
func compare(of Measure, name pricing.Name, flats, building, slack exact.Number) []Sum {
	if !flats.Known() || building.Sign() <= 0 {
		return nil
	}
	sum := Sum{Of: of, Name: name, Flats: flats, Building: building, Difference: flats.Sub(building), Fit: Below}
	sum.Percent = sum.Difference.Abs().Shift(2).Quo(building, 1)
	switch {
	case isNear(flats, building, slack):
		sum.Fit = Fits
	case sum.Difference.Sign() > 0:
		sum.Fit = Above
	}
	return []Sum{sum}
}

// doubted turns an excess into a question.
func doubted(sums []Sum, isInDoubt bool) []Sum {
	for i, sum := range sums {
		if isInDoubt && sum.Fit == Above {
			sums[i].Fit = PerhapsAbove
		}
	}
	return sums
}

func (h *house) sums(flats []CheckedFlat) []Sum {
	var units, amounts []Sum
	for _, line := range h.lines {
		if h.ofSome[line.Name().Item] {
			continue
		}
		ofLine := h.sumOfAmounts(line)
		amounts = append(amounts, ofLine...)
		if len(ofLine) == 0 {
			ofLine = h.sumOfAmounts(h.twinOf(line))
		}
		units = append(units, h.sumOfUnits(line, ofLine)...)
	}
	if len(amounts) == 0 {
		amounts = h.sumOfTotals()
	}
	hasSlip := slices.ContainsFunc(flats, func(f CheckedFlat) bool { return f.Outcome == verify.CheckEntry })
	// With user groups, the table may hold flats that the statement's lines do not count.
	isInDoubt := hasSlip || h.hasRepeatedRow() || len(h.Building.Group) > 0
	return doubted(slices.Concat(h.sumOfAreas(units), units, amounts), isInDoubt)
}

// sumOfAreas is left out where a base line's sum says the same.
// The building's area may be the heated one, so an excess is a finding only if a base line has one too.
func (h *house) sumOfAreas(units []Sum) []Sum {
	area := func(row tenancy) exact.Number { return row.Area }
	flats, building := h.atOnce(area), h.Building.Area.Value
	isSaid := slices.ContainsFunc(units, func(s Sum) bool { return s.Flats.Equal(flats) && s.Building.Equal(building) })
	if isSaid {
		return nil
	}
	isBorneOut := slices.ContainsFunc(units, func(s Sum) bool { return s.Fit == Above && s.Flats.Equal(flats) })
	return doubted(compare(OfArea, pricing.Name{}, flats, building, h.rounding(area, building)), !isBorneOut)
}

func (h *house) sumOfUnits(line Line, amounts []Sum) []Sum {
	units := func(row tenancy) exact.Number {
		if line.Key == Base && row.Area.Known() && h.hasCutUnits(row, line) {
			return row.Area
		}
		return h.unitsOf(row, line)
	}
	slack := h.rounding(units, line.TotalUnits)
	// If the amounts do not exceed the part, nobody has paid for the units above the building's.
	isHarmless := len(amounts) > 0 && amounts[0].Fit != Above
	if line.Key == Use {
		sums := compare(OfUnits, line.Name(), h.addUp(units), line.TotalUnits, slack)
		return doubted(sums, isHarmless || len(amounts) == 0 && h.repeatsUnitsOfAFlat(line))
	}
	of := OfUnits
	if h.byArea[line.Name().Item] {
		of = OfArea
	}
	isOfLessArea := line.TotalUnits.Cmp(wholeArea(h.Statement, h.lines)) < 0
	mayBeTheTable := isOfLessArea || h.mayHideMoves(units, line.TotalUnits.Add(slack))
	return doubted(compare(of, line.Name(), h.atOnce(units), line.TotalUnits, slack), isHarmless || len(amounts) == 0 && mayBeTheTable)
}

func (h *house) sumOfAmounts(line Line) []Sum {
	item := line.Name().Item
	flats := h.addUp(func(row tenancy) exact.Number { return knownEuros(row.Amounts[item]) })
	return compare(OfAmounts, line.Name(), flats, partOf([]Line{line}).Number(), exact.Max(h.slackOf(line), belowFloor))
}

// sumOfTotals stands in where the table has no amount for any line. A total may hold fees, so an excess is only a question.
func (h *house) sumOfTotals() []Sum {
	var parts, slack exact.Number
	for _, line := range h.lines {
		part := partOf([]Line{line})
		if !part.Known() || h.ofSome[line.Name().Item] {
			return nil
		}
		parts, slack = parts.Add(part.Number()), slack.Add(h.slackOf(line))
	}
	flats := h.addUp(func(row tenancy) exact.Number { return knownEuros(row.Total) })
	return doubted(compare(OfAmounts, pricing.Name{}, flats, parts, exact.Max(slack, belowFloor)), true)
}

var belowFloor = stake.Floor.Sub(exact.Cents(1)).Number()

func knownEuros(m exact.Money) exact.Number {
	if !m.Known() {
		return exact.Number{}
	}
	return m.Number()
}

// slackOf is the euros that rounding may add to a line: of the price, of each amount, and of each share of the period.
func (h *house) slackOf(line Line) exact.Number {
	digit := lastDigit(line.Price)
	if quotient := line.quotient(); !line.Price.Known() {
		digit = quotient.Round(2).Sub(quotient).Abs()
	} else if line.Price.Equal(quotient) {
		digit = exact.Number{}
	}
	slack := digit.Mul(line.TotalUnits)
	for _, row := range h.rows {
		slack = slack.Add(twoCents)
		if row.stay != h.Period || row.lacksDates {
			slack = slack.Add(line.usedPrice().Mul(h.unitsOf(row, line)).Mul(perMille))
		}
	}
	return slack
}

// rounding is half a last digit for each figure. A workbook drops trailing zeros, so the longest figure tells the column's digit.
func (h *house) rounding(figure func(tenancy) exact.Number, whole exact.Number) exact.Number {
	places := int32(0)
	for _, row := range h.rows {
		places = max(places, figure(row).Places())
	}
	return exact.HalfStep(places).Mul(exact.Int(len(h.rows))).Add(exact.HalfStep(whole.Places()))
}

// addUp is unknown if no row has the figure.
func (h *house) addUp(figure func(tenancy) exact.Number) (sum exact.Number) {
	for _, row := range h.rows {
		value := figure(row)
		if value.Known() {
			sum = sum.Add(value)
		}
	}
	return sum
}

// atOnce is the most that is occupied on one day, so that two tenants of a flat count once even under different names.
func (h *house) atOnce(figure func(tenancy) exact.Number) (most exact.Number) {
	values, days := make([]exact.Number, len(h.rows)), map[calendar.Date]bool{}
	for i, row := range h.rows {
		values[i], days[row.stay.From] = figure(row), true
	}
	for _, day := range slices.Sorted(maps.Keys(days)) {
		sum := h.occupiedOn(day, values)
		if !most.Known() || sum.Cmp(most) > 0 {
			most = sum
		}
	}
	return most
}

// occupiedOn gives the day of a move to the tenant who comes. A stay that is only counted in days adds its share.
func (h *house) occupiedOn(day calendar.Date, values []exact.Number) (sum exact.Number) {
	largest, counted := map[string]exact.Number{}, map[string]exact.Number{}
	for i, row := range h.rows {
		switch {
		case !values[i].Known() || !row.stay.Has(day) || day == row.stay.To && day != row.stay.From:
		case row.lacksDates && row.Days > 0:
			counted[row.flat] = counted[row.flat].Add(values[i].Mul(exact.Int(row.Days)).Quo(exact.Int(h.Days()), values[i].Places()))
			largest[row.flat] = exact.Max(largest[row.flat], counted[row.flat])
		default:
			largest[row.flat] = exact.Max(largest[row.flat], values[i])
		}
	}
	for _, value := range largest {
		sum = sum.Add(value)
	}
	return sum
}

// mayHideMoves reports whether the table tells of no move, and would fit if rows of one size were tenants of one flat.
func (h *house) mayHideMoves(figure func(tenancy) exact.Number, limit exact.Number) bool {
	var sum exact.Number
	seen := map[string]bool{}
	for _, row := range h.rows {
		if row.stay != h.Period || row.Days > 0 {
			return false
		}
		value := figure(row)
		size := value.Trim().String()
		if !seen[size] {
			sum, seen[size] = sum.Add(value), true
		}
	}
	return sum.Cmp(limit) <= 0
}

// repeatsUnitsOfAFlat reports whether two tenants show the same units, as they do where use is divided by time.
func (h *house) repeatsUnitsOfAFlat(line Line) bool {
	seen := map[string]bool{}
	for _, row := range h.rows {
		units := h.unitsOf(row, line)
		isPartStay := row.stay != h.Period || row.lacksDates
		if !isPartStay || units.Sign() == 0 {
			continue
		}
		key := units.Trim().String()
		if seen[key] {
			return true
		}
		seen[key] = true
	}
	return false
}

// hasRepeatedRow reports whether a row seems to be in the table twice.
func (h *house) hasRepeatedRow() bool {
	sameMoney := func(a, b exact.Money) bool { return a.Cmp(b) == 0 }
	for i, row := range h.rows {
		isCopy := func(other tenancy) bool {
			return other.flat == row.flat && other.stay == row.stay &&
				maps.EqualFunc(other.Units, row.Units, exact.Number.Equal) && maps.EqualFunc(other.Amounts, row.Amounts, sameMoney)
		}
		if slices.ContainsFunc(h.rows[:i], isCopy) {
			return true
		}
	}
	return false
}
