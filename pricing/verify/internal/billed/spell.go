package billed

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// Spelled is a check in which every line has an amount. A line that was copied without one has
// got it from its quantity, price and months, if that takes no calendar, or else has become a typed price.
type Spelled struct {
	Check *pricing.Check
	Book  *pricing.Book
	// CapacityOnTrust says that kW were taken from such a line.
	CapacityOnTrust bool

	given *pricing.Check
	// lineOf and priceOf lead from the lines and the added price periods back to the given lines.
	lineOf, priceOf []int
}

// Origin returns the position among the given lines of one of the check's.
func (s Spelled) Origin(line int) int {
	if s.given == nil {
		return line
	}
	return s.lineOf[line]
}

// Implied reports whether the amount of one of the check's lines is ours.
func (s Spelled) Implied(line int) bool {
	return s.given != nil && lacksAmount(s.given.Supplier.Lines[s.lineOf[line]])
}

func lacksAmount(line pricing.SupplierLine) bool { return !line.Net.Known() && !line.Gross.Known() }

// SpellOut gives each line of a valid check a net amount, as Read needs it.
func SpellOut(given *pricing.Check, book *pricing.Book) (Spelled, error) {
	if !given.Supplier.GrossLines && !slices.ContainsFunc(given.Supplier.Lines, lacksAmount) {
		return Spelled{Check: given, Book: book}, nil
	}
	c := new(*given)
	c.Supplier.Lines = withPlainAmounts(given.Supplier)
	c.PricePeriods = slices.Clone(given.PricePeriods)
	c.Labels = maps.Clone(given.Labels)
	s := Spelled{Check: c, Book: book, given: given}
	var kept []pricing.SupplierLine
	var problems problem.List
	lines := identify(c, book)
	giveSoleRows(c, book, lines)
	for i, line := range lines {
		printed := withSheetAmount(book, line, c.Supplier.Lines[i])
		switch {
		case !lacksAmount(printed):
			kept, s.lineOf = append(kept, printed), append(s.lineOf, i)
		case s.takeAsPrice(i, lines):
			c.Supplier.Partial = true
		default:
			problems.Add(problem.At("supplier.lines", i, "net"), problem.AmountNeeded)
		}
	}
	if len(problems) > 0 {
		return s, problems
	}
	c.Supplier.Lines = kept
	var err error
	t := book.Tariff
	if t.ID == pricing.OwnID {
		t, err = pricing.OwnTariff(c)
	}
	if err == nil {
		s.Book, err = pricing.NewBook(t, c.PricePeriods)
	}
	return s, s.AtLines(err)
}

// AtLines moves the problems of the added prices to the lines that they came from.
func (s Spelled) AtLines(err error) error {
	problems, isInput := problem.From(err)
	if !isInput || s.given == nil {
		return err
	}
	for i, p := range problems {
		for n, line := range s.priceOf {
			if strings.HasPrefix(p.Field, problem.At("price_periods", len(s.given.PricePeriods)+n, "")) {
				problems[i] = problem.Problem{Field: problem.At("supplier.lines", line, "net"), Code: problem.AmountNeeded}
			}
		}
	}
	return problems
}

// withPlainAmounts multiplies out the lines that need no calendar, and marks gross amounts as such.
func withPlainAmounts(s pricing.Supplier) []pricing.SupplierLine {
	lines := slices.Clone(s.Lines)
	for i := range lines {
		line := &lines[i]
		quantity, unit := line.Quantity, line.Price.Unit
		share, isStated := statedShare(*line)
		if unit.Of() == pricing.Count && !quantity.Known() {
			quantity.Value = exact.One
		}
		if quantity.Unit == pricing.Count {
			quantity.Unit = unit.Of()
		}
		multiplies := line.Price.Known() && quantity.Known() && isStated && quantity.Unit.Kind() == unit.Of().Kind()
		if lacksAmount(*line) && multiplies {
			line.Net = line.FullPrice().Cost(quantity, share)
		}
		if s.GrossLines && !line.Gross.Known() {
			line.Net, line.Gross = exact.Money{}, line.Net
		}
	}
	return lines
}

// statedShare is the share of a year that a line charges for, if that takes no calendar.
func statedShare(line pricing.SupplierLine) (exact.Ratio, bool) {
	if !line.Price.Unit.ByTime() {
		return exact.Whole, true
	}
	months := line.BilledMonths.Number
	countsThemAgain := line.Quantity.Known() && line.Quantity.Unit == pricing.Count && line.Quantity.Value.Equal(months) && !months.Equal(exact.One)
	return shareOfMonths(months), months.Known() && !countsThemAgain
}

// Leeway is how far the supplier's amount for a line may lie from the one that we gave it, since it may round the price on the way.
func (s Spelled) Leeway(at int) exact.Money {
	if !s.Implied(at) {
		return exact.NoMoney
	}
	line := s.given.Supplier.Lines[s.lineOf[at]]
	var step exact.Number
	if line.Factor.Known() {
		step = exact.HalfStep(max(2, line.Price.Value.Places()))
	}
	if line.Price.Unit.TimesAYear() == 1 {
		step = step.Add(exact.HalfStep(2).Mul(exact.Int(12)))
	}
	price, amount := line.FullPrice().Value, s.Check.Supplier.Lines[at]
	if price.Sign() == 0 {
		return exact.NoMoney
	}
	return amount.Net.Or(amount.Gross).Scale(step, price).Abs()
}

// giveSoleRows names the meter size or bracket of a line that leaves it out, where the customer's figures allow only one.
func giveSoleRows(c *pricing.Check, book *pricing.Book, lines Lines) {
	plan, err := pricing.NewPlan(c, book)
	if err != nil {
		return // reported once the check is run
	}
	for _, line := range lines {
		if line.Item == nil || line.Row != "" {
			continue
		}
		rows := plan.Rows(line.Item, line.Period)
		if len(rows) == 1 {
			line.Row = rows[0]
		}
	}
}

// withSheetAmount prices a line that has only its quantity, where one known price holds on all its days.
func withSheetAmount(book *pricing.Book, line *Line, printed pricing.SupplierLine) pricing.SupplierLine {
	if !lacksAmount(printed) || !line.Quantity.Known() || line.Item == nil || line.Item.Unit.ByTime() {
		return printed
	}
	rate := book.Rate(line.Item, line.Row, line.From)
	if rate != nil && rate.Covers(line.Period) {
		printed.Net = rate.Price.Cost(line.Quantity, rate.ToNet(line.From))
	}
	return printed
}

// takeAsPrice makes a typed price of a line. It reports false if only the amount could tell what the line charges.
func (s *Spelled) takeAsPrice(at int, all Lines) bool {
	line, c := all[at], s.Check
	if line.Role != Compared || !line.Overlaps(c.Period) || !hasClearDays(c, line, all) || !hasOwedQuantity(c, line, all) {
		return false
	}
	if s.Book.Tariff.ID == pricing.OwnID && line.Item == nil && !isEnergy(line) {
		return s.takeOwnPrice(at, line)
	}
	item := line.Item
	if item == nil && isEnergy(line) {
		item, _ = s.Book.Tariff.Item(pricing.Energy)
	}
	if item == nil || (item.Per == pricing.PerQuantity && !c.Quantities[item.InputName()].Known()) {
		return false
	}
	if !line.Price.Known() {
		return item.Unit.ByTime()
	}
	for _, rate := range s.Book.Rates(item, line.Row) {
		same := rate.Price.Same(line.Price) || (c.Supplier.GrossLines && euros.IsGrossOf(line.Price, rate.Price))
		if rate.Overlaps(line.Period) && !same {
			return false
		}
		if rate.Covers(line.Period) {
			return true
		}
	}
	s.addPrice(at, line, item.KeyOf(line.Row), line.Price)
	return true
}

// hasClearDays is false for a line that shares its words with another and has no dates, or that is for some months only.
func hasClearDays(c *pricing.Check, line *Line, all Lines) bool {
	if line.Dated {
		return true
	}
	if statesLength(line) {
		days := statedLength(line).from(c.From).Days()
		return max(days-c.Days(), c.Days()-days) <= edgeToleranceDays
	}
	return !all.Any(func(other *Line) bool { return other != line && other.Words() == line.Words() })
}

// hasOwedQuantity reports whether a line's quantity, if it has one, says nothing against the customer's figures.
func hasOwedQuantity(c *pricing.Check, line *Line, all Lines) bool {
	unit := line.Quantity.Unit
	switch {
	case !line.Quantity.Known():
		return true
	case unit.Kind() == pricing.KW:
		contract := c.CapacityOn(max(line.From, c.From))
		if line.Item != nil && line.Item.Minimum.Known() {
			contract = pricing.Quantity{Value: exact.Max(contract.In(unit).Value, line.Item.Minimum), Unit: unit}
		}
		zones := all.Where(func(other *Line) bool { return other.Period == line.Period && stemOf(other) == stemOf(line) })
		return !contract.Known() || capacityOnLines(zones).Value.Cmp(contract.In(pricing.KW).Value) <= 0
	case unit == pricing.Count && line.Item != nil && line.Item.Per == pricing.PerQuantity:
		return line.Quantity.Value.Equal(c.Quantities[line.Item.InputName()].Value)
	case unit == pricing.Count:
		return line.Quantity.Value.Cmp(exact.Int(max(1, len(c.Meters)))) <= 0 || countsItsMonths(line)
	}
	return line.Price.Unit.ByTime()
}

func countsItsMonths(line *Line) bool {
	count := line.Quantity.Value
	if line.Price.Unit != pricing.PerMonth || !count.IsWhole() {
		return false
	}
	return line.From.MonthsFrom(min(count.Int(), pricing.MaxMonths)) == line.Period
}

// spelledKey begins the keys of the prices that stand for lines. No other line is held against them.
const spelledKey = "line_"

// takeOwnPrice gives a line an item of its own. Its quantity goes into the price, since a zone has fewer kW than the contract.
func (s *Spelled) takeOwnPrice(at int, line *Line) bool {
	c, price := s.Check, line.Price
	if !price.Known() {
		return false
	}
	key := spelledKey + strconv.Itoa(at+1)
	quantity := line.Quantity
	isContract := quantity.Unit.Kind() == pricing.KW && quantity.In(pricing.KW).Value.Equal(c.Capacity.In(pricing.KW).Value)
	if quantity.Known() && !isContract && !countsItsMonths(line) {
		s.CapacityOnTrust = s.CapacityOnTrust || !c.Capacity.Known() || quantity.Unit.Kind() != pricing.KW
		price = pricing.Price{Value: price.Value.Mul(quantity.In(price.Unit.Of()).Value), Unit: pricing.PerYear}
		if line.Price.Unit.TimesAYear() == 12 {
			price.Unit = pricing.PerMonth
		}
	}
	kind := price.Unit.Of().Kind()
	if kind != pricing.KWh && kind != pricing.KW && kind != pricing.Count {
		return false
	}
	if line.Kind == words.Rebate {
		price.Value = price.Value.Abs().Neg()
	}
	if c.Labels == nil {
		c.Labels = map[string]string{}
	}
	c.Labels[key] = line.Words()
	s.addPrice(at, line, pricing.Key(key), price)
	return true
}

func (s *Spelled) addPrice(at int, line *Line, key pricing.Key, price pricing.Price) {
	period := pricing.PricePeriod{
		Period:  line.Period,
		Prices:  map[pricing.Key]pricing.Price{key: price},
		Gross:   s.Check.Supplier.GrossLines,
		VATRate: line.VATRate,
	}
	s.Check.PricePeriods, s.priceOf = append(s.Check.PricePeriods, period), append(s.priceOf, at)
}
