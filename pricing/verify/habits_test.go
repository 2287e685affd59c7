package verify_test

import (
	"flag"
	"maps"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// habit is how the simulated supplier rounds on the way.
type habit string

const (
	noHabit        habit = ""
	monthlyPrice   habit = "monthly price"
	monthlyAmount  habit = "monthly amount"
	threePlaces    habit = "share to three places"
	fourPlaces     habit = "share to four places"
	thirty360      habit = "30/360"
	readingDays    habit = "reading day to reading day"
	printedRounded habit = "printed quantity rounded"
	meteredRounded habit = "metered amount rounded"
	gjFactor       habit = "277.8 kWh a GJ"
	grossPrices    habit = "gross prices"
)

var habits = []habit{
	noHabit, monthlyPrice, monthlyAmount, threePlaces, fourPlaces, thirty360, readingDays, printedRounded, meteredRounded, gjFactor, grossPrices,
}

// billWithHabit makes a lawful bill. With anySplit the heat is split as remote readings might, and otherwise as the weather might.
func billWithHabit(t *rapid.T, h habit, anySplit bool) *supplier {
	s := drawSupplier(t)
	s.habit = h
	c, gj := s.check, exact.Number{}
	if h == gjFactor && s.tariff.ID != "duisburg-classic" {
		gj = rounded(mul(c.Heat[0].Amount.Value.Rat(), rat(36, 10_000)), 2)
		c.Heat[0].Amount.Value = rounded(mul(gj.Rat(), rat(2778, 10)), 0)
	}
	if h == readingDays && s.DayCount == pricing.BillingYear {
		s.DayCount = pricing.CalendarYear // the day before may begin a year of another length
	}
	if anySplit {
		s.splitAnyhow(t)
	} else {
		s.splitByWeather(t)
	}
	s.bill()
	if gj.Known() {
		c.Heat[0].Amount = pricing.Quantity{Value: gj, Unit: pricing.GJ}
	}
	if h == readingDays {
		if slices.ContainsFunc(s.segments, func(p calendar.Period) bool { return p.From.Day() == 2 || p.Days() == 1 }) {
			t.Skip("a reading on the first of a month begins that month")
		}
		c.From, c.Heat[0].From = c.From-1, c.From-1
		for i := range s.lines {
			s.lines[i].From--
		}
	}
	return s
}

var printedWords = map[string]string{"energy": "Arbeitspreis", "capacity": "Leistungspreis", "meter": "Messpreis", "surcharge": "CO₂-Preis"}

// asPrinted puts a supplier's words in place of our keys. With alone, nothing is left but the period and the bill.
func asPrinted(c *pricing.Check, alone bool) *pricing.Check {
	printed := *c
	printed.Supplier.Lines = slices.Clone(c.Supplier.Lines)
	for i := range printed.Supplier.Lines {
		line := &printed.Supplier.Lines[i]
		item, row := line.Item.Split()
		line.Item, line.Label = "", printedWords[item]
		if row != "" && item != "meter" {
			line.Label += " Stufe " + row
		}
	}
	if alone {
		return &pricing.Check{Tariff: pricing.TariffRef{ID: pricing.OwnID}, Period: c.Period, Supplier: printed.Supplier}
	}
	return &printed
}

// copies are the ways in which a customer may hand over a bill's lines.
var copies = map[string]func(*pricing.Check) *pricing.Check{
	"by key":   func(c *pricing.Check) *pricing.Check { return c },
	"by words": func(c *pricing.Check) *pricing.Check { return asPrinted(c, false) },
	"alone":    func(c *pricing.Check) *pricing.Check { return asPrinted(c, true) },
	"alone with the meter": func(c *pricing.Check) *pricing.Check {
		alone := asPrinted(c, true)
		alone.Heat = c.Heat
		return alone
	},
}

// forEachHabit runs a property on an eighth of the usual number of cases, since there are many habits.
func forEachHabit(t *testing.T, property func(*rapid.T, habit)) {
	t.Helper()
	checks := flag.Lookup("rapid.checks").Value.String()
	count, _ := strconv.Atoi(checks)
	_ = flag.Set("rapid.checks", strconv.Itoa(count/8))
	defer flag.Set("rapid.checks", checks) //nolint:errcheck // it was the flag's value
	for _, h := range habits {
		t.Run(string(h), func(t *testing.T) { rapid.Check(t, func(t *rapid.T) { property(t, h) }) })
	}
}

func TestNoHabitIsAccusedFromItsLines(t *testing.T) {
	forEachHabit(t, func(t *rapid.T, h habit) {
		s := billWithHabit(t, h, true)
		s.check.Supplier = s.totals()
		if rapid.Bool().Draw(t, "no rates") {
			for i := range s.check.Supplier.Lines {
				s.check.Supplier.Lines[i].VATRate = nil
			}
		}
		for _, name := range slices.Sorted(maps.Keys(copies)) {
			c := copies[name](s.check)
			if r := run(t, c); r.Verdict != verify.Matches || len(r.Errors()) > 0 {
				t.Fatalf("%s: %s: %s\n%s", name, r.Verdict, show(r.Findings), show(c))
			}
		}
	})
}

func TestNoHabitIsAccusedFromItsTotal(t *testing.T) {
	forEachHabit(t, func(t *rapid.T, h habit) {
		s := billWithHabit(t, h, false)
		all := s.totals()
		someLines := pricing.Supplier{Gross: all.Gross, Partial: true, Lines: all.Lines[len(all.Lines)-1:]}
		for _, given := range []pricing.Supplier{{Gross: all.Gross}, {Gross: all.Gross, Net: all.Net, VAT: all.VAT}, {Net: all.Net}, someLines} {
			s.check.Supplier = given
			if r := run(t, s.check); (r.Verdict != verify.Matches && r.Verdict != verify.Plausible) || len(r.Corrections) > 0 {
				t.Fatalf("%s: %s, range %s\n%s", r.Verdict, show(r.Findings), show(r.Range), show(s.check))
			}
		}
	})
}

func TestFivePerCentTooMuchIsFoundUnderEachHabit(t *testing.T) {
	forEachHabit(t, func(t *rapid.T, h habit) {
		s := billWithHabit(t, h, true)
		at, right := rapid.IntRange(0, len(s.lines)-1).Draw(t, "line"), s.totals().Gross
		line := &s.lines[at]
		// Under three months, 5 % can be the two days that 30/360 adds to February.
		if line.Net.InCents() < 4000 || (line.Price.Unit.ByTime() && line.Days() < 89) {
			t.Skip("5 % of the line is too little")
		}
		// The habit of a wrong line can only be guessed, so its price may be off by what habits do to it.
		allowed := 100
		switch {
		case line.Price.Unit.ByTime():
			allowed += line.Net.InCents() * 2 / line.Days()
		case h == grossPrices:
			allowed += line.Net.InCents() / 1000
		case h == printedRounded:
			allowed += line.Price.Value.Int()
		}
		line.Net = cents(mul(line.Net.Number().Rat(), rat(105, 100)))
		s.check.Supplier = s.totals()
		planted := s.check.Supplier.Gross.Sub(right)
		for _, name := range slices.Sorted(maps.Keys(copies)) {
			c := copies[name](s.check)
			r := run(t, c)
			if r.Note(verify.StartedMonth) != nil {
				t.Skip("5 % happens to be the rest of a started month")
			}
			if r.Verdict != verify.Overcharged || !r.AtStake().Near(planted, allowed) || r.Outcome() != verify.TooHigh {
				t.Fatalf("%s: planted %s on line %d, found %s: %s\n%s", name, planted, at, r.Verdict, errorsOf(r), show(c))
			}
		}
	})
}

// A total that is too high stays so when the customer adds a figure that is right.
func TestMoreFiguresOnlyNarrowTheRange(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := billWithHabit(t, rapid.SampledFrom(habits).Draw(t, "habit"), false)
		all, extra := s.totals(), exact.Cents(rapid.IntRange(100, 30_000).Draw(t, "net cents too much"))
		gross := all.Gross.Add(cents(mul(extra.Number().Rat(), rat(100+int64(vatOf(s.check.To)), 100))))
		for _, cents := range []int{0, -8, 8} { // and not by a cent at the edge of a tolerance
			s.check.Supplier = pricing.Supplier{Gross: gross.Add(exact.Cents(cents))}
			if run(t, s.check).Verdict != verify.Overcharged {
				return
			}
		}
		line := all.Lines[rapid.IntRange(0, len(all.Lines)-1).Draw(t, "line")]
		oneLine := pricing.Supplier{Gross: gross, Partial: true, Lines: []pricing.SupplierLine{{Item: line.Item, Period: line.Period, Net: line.Net}}}
		for _, given := range []pricing.Supplier{{Gross: gross, Net: all.Net.Add(extra)}, oneLine} {
			s.check.Supplier = given
			if r := run(t, s.check); r.Verdict != verify.Overcharged {
				t.Fatalf("%s: %s\n%s", r.Verdict, show(r.Findings), show(s.check))
			}
		}
	})
}
