package verify_test

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func TestLawfulLinesRaiseNoAlarm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSupplier(t)
		if rapid.Bool().Draw(t, "a further cut") && (s.Zones == pricing.InOrder || !s.tariff.HasHeatZones()) {
			cuts := []calendar.Date{s.check.From + 45}
			for _, p := range s.segments {
				cuts = append(cuts, p.From)
			}
			s.segments = s.check.Cut(cuts)
		}
		s.splitAnyhow(t)
		s.bill()
		s.check.Supplier = s.totals()
		// People copy more or less of a line, and in any order.
		noRate, noPrice := rapid.Bool().Draw(t, "no rate"), rapid.Bool().Draw(t, "no price")
		noQuantity, noRow := rapid.Bool().Draw(t, "no quantity"), rapid.Bool().Draw(t, "no row")
		for i := range s.check.Supplier.Lines {
			line := &s.check.Supplier.Lines[i]
			if noRate {
				line.VATRate = nil
			}
			if noPrice {
				line.Price = pricing.Price{}
			}
			if noQuantity {
				line.Quantity = pricing.Quantity{}
			}
			if item, _ := line.Item.Split(); noRow && (!noPrice || !noQuantity || !s.tariff.HasHeatZones()) {
				line.Item = pricing.Key(item)
			}
		}
		if rapid.Bool().Draw(t, "reversed") {
			slices.Reverse(s.check.Supplier.Lines)
		}
		if r := run(t, s.check); r.Verdict != verify.Matches {
			t.Fatalf("%s: %s\n%s", r.Verdict, show(r.Findings), show(s.check))
		}
	})
}

func TestLawfulTotalRaisesNoAlarm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSupplier(t)
		s.splitByWeather(t)
		s.bill()
		all := s.totals()
		s.check.Supplier = rapid.SampledFrom([]pricing.Supplier{
			{Gross: all.Gross},
			{Gross: all.Gross, Net: all.Net, VAT: all.VAT},
			{Net: all.Net},
		}).Draw(t, "totals")
		if r := run(t, s.check); r.Verdict != verify.Matches && r.Verdict != verify.Plausible {
			t.Fatalf("%s: %s, range %s\n%s", r.Verdict, show(r.Findings), show(r.Range), show(s.check))
		}
	})
}

// A household types the amounts of some lines, or one amount for each item, beside the total.
func TestLawfulPartsRaiseNoAlarm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSupplier(t)
		s.splitByWeather(t)
		s.bill()
		s.check.Supplier = pricing.Supplier{Gross: s.totals().Gross, Partial: true}
		lines := &s.check.Supplier.Lines
		byItem := rapid.Bool().Draw(t, "by item")
		for _, line := range s.lines {
			item, _ := line.Item.Split()
			switch at := slices.IndexFunc(*lines, func(l pricing.SupplierLine) bool { return string(l.Item) == item }); {
			case byItem && at >= 0:
				(*lines)[at].Net = (*lines)[at].Net.Add(line.Net)
			case byItem:
				*lines = append(*lines, pricing.SupplierLine{Item: pricing.Key(item), Net: line.Net})
			case rapid.Bool().Draw(t, "typed"):
				*lines = append(*lines, pricing.SupplierLine{Item: line.Item, Period: line.Period, Net: line.Net})
			}
		}
		if r := run(t, s.check); r.Verdict != verify.Matches && r.Verdict != verify.Plausible {
			t.Fatalf("%s: %s\n%s", r.Verdict, show(r.Findings), show(s.check))
		}
	})
}

var plantable = []verify.Cause{
	verify.WrongPrice, verify.WrongQuantity, verify.WrongTime, verify.WrongArithmetic, verify.ExtraLine, verify.MissingLine, verify.WrongVAT, verify.WrongTotal,
}

// plant changes line i, and returns false if the fault does not suit that line.
func (s *supplier) plant(cause verify.Cause, i int) bool {
	line := &s.lines[i]
	byTime := line.Price.Unit.ByTime()
	switch cause {
	case verify.WrongPrice:
		line.Price.Value = rounded(mul(line.Price.Value.Rat(), rat(123, 100)), 3)
		line.Net = s.net(*line)
	case verify.WrongQuantity:
		if !byTime || line.Quantity.Unit == pricing.Count {
			return false // an excess of heat has no one right price, and a further meter is a question
		}
		line.Quantity.Value = line.Quantity.Value.Add(exact.Int(3))
		line.Net = s.net(*line)
	case verify.WrongTime:
		if !byTime || line.Days() > 300 {
			return false
		}
		line.Net = cents(mul(line.Quantity.Value.Rat(), line.Price.Value.Rat()))
	case verify.WrongArithmetic:
		line.Net = line.Net.Add(exact.Cents(1_234_567))
	case verify.ExtraLine:
		s.lines = append(s.lines, pricing.SupplierLine{Item: "Servicepauschale", Net: exact.Cents(4900), VATRate: line.VATRate})
	case verify.MissingLine:
		s.lines = slices.Delete(s.lines, i, i+1)
		if !byTime && s.tariff.HasHeatZones() {
			return false // nothing says how much heat the line had
		}
	case verify.WrongVAT:
		line.VATRate = new(law.VATRate(25))
	default:
	}
	return true
}

func TestPlantedFaultsAreNamedWithTheirEuros(t *testing.T) {
	seen := map[verify.Cause]int{}
	for _, count := range []int{1, 2} {
		rapid.Check(t, func(t *rapid.T) {
			s := drawSupplier(t)
			s.splitAnyhow(t)
			s.bill()
			// With most lines wrong, nothing would show the day count.
			s.check.Conventions = s.Conventions
			if len(s.lines) >= 9 && s.check.Capacity.Value.Int() > 50 && s.check.From.Year() == s.check.To.Year() &&
				s.VAT == pricing.SplitVAT && !s.tariff.HasHeatZones() {
				s.check.Conventions = pricing.Conventions{}
			}
			want, slip := map[verify.Cause]exact.Money{}, exact.NoMoney
			var touched []string
			for _, cause := range rapid.SliceOfNDistinct(rapid.SampledFrom(plantable), count, count, rapid.ID).Draw(t, "causes") {
				before, i := s.totals().Gross, rapid.IntRange(0, len(s.lines)-1).Draw(t, "line")
				item, _ := s.lines[i].Item.Split()
				if slices.Contains(touched, item) || item == "Servicepauschale" || s.lines[i].Net.InCents() < 1000 || !s.plant(cause, i) {
					t.Skip("the fault does not suit the line")
				}
				want[cause], touched = s.totals().Gross.Sub(before), append(touched, item)
				if cause == verify.WrongTotal {
					slip = exact.Cents(1000)
					want[cause] = slip
				}
			}
			s.check.Supplier = s.totals()
			s.check.Supplier.Gross = s.check.Supplier.Gross.Add(slip)
			r := run(t, s.check)
			got := map[verify.Cause]exact.Money{}
			for _, f := range r.Errors() {
				got[f.Cause] = got[f.Cause].Add(f.Amount)
			}
			for cause, amount := range want {
				seen[cause]++
				if len(got) != len(want) || !got[cause].Near(amount, 3) {
					t.Fatalf("planted %s, found %s\n%s", show(want), errorsOf(r), show(s.check))
				}
			}
		})
	}
	if len(seen) != len(plantable) {
		t.Errorf("only these were planted: %v", seen)
	}
}

// Pinned conventions give the simulated supplier's own lines, so both arithmetics agree.
func TestSplitAddsUpAndUnitsDoNotMatter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSupplier(t)
		load := rapid.Int64Range(0, 100).Draw(t, "base load")
		s.check.Conventions = s.Conventions
		s.check.Conventions.BaseLoad = exact.New(load, 0)
		inKWh := run(t, s.check)
		used := new(big.Rat)
		for _, line := range inKWh.Lines {
			if item, _ := line.Item.Split(); item == pricing.Energy {
				used.Add(used, mul(
					line.Quantity.Value.Rat(),
					map[pricing.Unit]*big.Rat{
						pricing.KWh: rat(1, 1),
						pricing.MWh: rat(1000, 1),
						pricing.GJ:  rat(10_000, 36),
					}[line.Quantity.Unit],
				))
			}
		}
		heat := &s.check.Heat[0].Amount
		if used.Cmp(heat.Value.Rat()) != 0 {
			t.Fatalf("the lines have %s kWh of %s", used.FloatString(3), heat)
		}
		if !s.tariff.HasHeatZones() { // the simulation splits whole kWh, and the rule GJ
			var weights []*big.Rat
			for _, p := range s.segments {
				weights = append(weights, weight(p, load))
			}
			s.spread(weights)
			s.bill()
			if s.totals().Gross.Cmp(inKWh.Gross) != 0 {
				t.Fatalf("gross %s, want %s\n%s", inKWh.Gross, s.totals().Gross, show(s.check))
			}
		}
		*heat = pricing.Quantity{Value: rounded(mul(heat.Value.Rat(), rat(1, 1000)), 3), Unit: pricing.MWh}
		if inMWh := run(t, s.check); inMWh.Gross.Cmp(inKWh.Gross) != 0 {
			t.Fatalf("%s in MWh, %s in kWh", inMWh.Gross, inKWh.Gross)
		}
	})
}

func TestWholeYearCostsTheAnnualPrice(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		from := calendar.On(2018, 1, 1) + calendar.Date(rapid.IntRange(0, 4000).Draw(t, "start"))
		year, price := calendar.Period{
			From: from,
			To:   calendar.Of(from.Time().AddDate(1, 0, -1)),
		}, exact.New(rapid.Int64Range(1, 10_000_000).Draw(t, "cents"), -2)
		r := run(t, &pricing.Check{
			Tariff: pricing.TariffRef{ID: pricing.OwnID}, Period: year, Conventions: pricing.Conventions{VAT: pricing.EndOfPeriod},
			Heat: []pricing.Heat{{Period: year, Amount: pricing.Quantity{Value: exact.Int(0), Unit: pricing.KWh}}},
			PricePeriods: []pricing.PricePeriod{{Period: year, Prices: map[pricing.Key]pricing.Price{
				"energy": {Value: exact.One, Unit: pricing.CentsPerKWh}, "base": {Value: price, Unit: pricing.PerYear},
			}}},
		})
		if !r.Net.Number().Equal(price) {
			t.Fatalf("%v costs %s, want %s", year, r.Net, price)
		}
	})
}
