package verify_test

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func wantNoError(t *rapid.T, c *pricing.Check) *verify.Result {
	r := run(t, c)
	if slices.ContainsFunc(r.Errors(), func(f verify.Finding) bool { return f.Amount.Abs().InCents() >= 100 }) || r.Verdict == verify.Incomplete {
		t.Fatalf("%s: %s\n%s", r.Verdict, errorsOf(r), show(c))
	}
	return r
}

func wantPriced(t *rapid.T, c *pricing.Check, cause verify.Cause, amount exact.Money, cents int) *verify.Result {
	r := run(t, c)
	if r.Note(verify.StartedMonth) != nil {
		t.Skip("the fault happens to be the rest of a started month, which is a question")
	}
	var found exact.Money
	for _, f := range r.Errors() {
		// An amount that is too high may be that of more days.
		if f.Cause == cause || (cause == verify.WrongArithmetic && f.Story == verify.OtherDays) {
			found = found.Add(f.Amount)
		}
	}
	if !found.Near(amount, cents) || !r.AtStake().Near(amount, cents+100) {
		t.Fatalf("planted %s of %s, found %s\n%s", cause, amount, errorsOf(r), show(c))
	}
	return r
}

// drawWithoutHeatZones draws a supplier for a year that begins up to so many days before a day.
func drawWithoutHeatZones(t *rapid.T, day calendar.Date, mostBefore int) *supplier {
	tariff := find(rapid.SampledFrom(sheetIDs[1:]).Draw(t, "tariff"))
	from := day - calendar.Date(rapid.IntRange(20, mostBefore).Draw(t, "before"))
	return drawSupplierFor(t, tariff, from.MonthsFrom(12))
}

// centsOn is the net price of a kWh on a day, from the lines of the bill.
func (s *supplier) centsOn(day calendar.Date) *big.Rat {
	sum := new(big.Rat)
	for _, line := range s.lines {
		perUnit := map[pricing.PriceUnit]*big.Rat{pricing.CentsPerKWh: rat(1, 1), pricing.PerMWh: rat(1, 10)}[line.Price.Unit]
		if perUnit != nil && line.Has(day) {
			sum.Add(sum, mul(line.Price.Value.Rat(), perUnit))
		}
	}
	return sum
}

// brake goes month by month through 2023, at the month's mean price. January and February take that of March.
func (s *supplier) brake(forecast int64) exact.Money {
	total := new(big.Rat)
	for month := calendar.MonthOf(2023, 1); month <= calendar.MonthOf(2023, 12); month++ {
		billed, priced := month.Period().Clip(s.check.Period), max(month, calendar.MonthOf(2023, 3)).Period().Clip(s.check.Period)
		if !month.Period().Overlaps(s.check.Period) {
			continue
		}
		mean := new(big.Rat)
		for day := priced.From; day <= priced.To; day++ {
			mean.Add(mean, mul(s.centsOn(day), rat(107, 100*int64(priced.Days()))))
		}
		above := mean.Sub(mean, rat(95, 10))
		if above.Sign() > 0 {
			total.Add(total, mul(above, rat(forecast*80, 100*100*12), rat(int64(billed.Days()), int64(month.Days()))))
		}
	}
	return cents(total)
}

// billWithReliefs makes a lawful bill that holds March 2023, and returns its two reliefs.
func billWithReliefs(t *rapid.T) (s *supplier, brake, aid exact.Money) {
	s = drawWithoutHeatZones(t, calendar.On(2023, 3, 1), 300)
	for _, p := range s.check.PricePeriods {
		for key, price := range p.Prices {
			if price.Unit.Fits(pricing.CentsPerKWh) {
				p.Prices[key] = pricing.Price{Value: price.Value.Mul(exact.Int(2)), Unit: price.Unit}
			}
		}
	}
	s.splitAnyhow(t)
	s.bill()
	s.check.Supplier = s.totals()
	forecast := int64(s.check.Heat[0].Amount.Value.Int()) * rapid.Int64Range(85, 110).Draw(t, "forecast") / 100
	instalment := int64(s.check.Supplier.Gross.InCents() / 1500)
	s.check.Relief = pricing.Relief{
		Forecast:   pricing.Quantity{Value: exact.New(forecast, 0), Unit: pricing.KWh},
		Instalment: cents(rat(instalment, 1)),
	}
	return s, s.brake(forecast), cents(rat(instalment*120, 100))
}

// credit enters the reliefs in one of the places where people put them.
func credit(t *rapid.T, c *pricing.Check, brake, aid exact.Money) {
	s := &c.Supplier
	asOther := func(label string, amount exact.Money) {
		s.Other = append(s.Other, pricing.OtherAmount{Label: label, Amount: amount.Neg()})
	}
	switch rapid.IntRange(0, 3).Draw(t, "place") {
	case 0:
		s.PriceBrake, s.DecemberAid = brake, aid
	case 1:
		asOther("Entlastung Wärmepreisbremse", brake)
		asOther("Soforthilfe Dezember 2022", aid)
	case 2:
		s.PriceBrake, s.DecemberAid, s.Relief = brake, aid, brake.Add(aid)
	case 3:
		s.Lines = append(s.Lines, pricing.SupplierLine{Label: "Entlastung nach EWPBG", Net: brake.Neg()})
		s.DecemberAid = aid
	}
	s.Prepaid = exact.Cents(100_000)
	s.Balance, s.NothingElse = s.Gross.Sub(brake).Sub(aid).Sub(s.Prepaid), true
}

func TestBothReliefsRaiseNoAlarm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, brake, aid := billWithReliefs(t)
		if rapid.Bool().Draw(t, "one sum") {
			s.check.Supplier.Relief = brake.Add(aid)
		} else {
			credit(t, s.check, brake, aid)
		}
		r := wantNoError(t, s.check)
		isSound := r.Aspects.Relief.Status == verify.Sound || r.Note(verify.LowForecast) != nil
		if !isSound || !r.Relief.PriceBrake.Near(brake, 1) || r.Relief.DecemberAid.Cmp(aid) != 0 {
			t.Fatalf("%s and %s, got %s and %s\n%s", brake, aid, show(r.Relief), notesOf(r), show(s.check))
		}
	})
}

func TestAShortReliefIsPricedByItself(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, brake, aid := billWithReliefs(t)
		item, short := verify.BrakeItem, brake.Times(exact.Ratio{Num: 1, Den: 4})
		if rapid.Bool().Draw(t, "the aid") {
			item, short = verify.AidItem, aid.Times(exact.Ratio{Num: 1, Den: 6})
			aid = aid.Sub(short)
		} else {
			brake = brake.Sub(short)
		}
		credit(t, s.check, brake, aid)
		r := wantPriced(t, s.check, verify.WrongRelief, short, 1)
		if r.Errors()[0].Item != item {
			t.Fatalf("%s is short, found %s", item, show(r.Errors()))
		}
	})
}

// printFactors takes each price for a base price, and bills it times a factor of its segment.
func (s *supplier) printFactors(t *rapid.T) {
	roundsPrice := rapid.Bool().Draw(t, "rounds the price")
	factors := map[calendar.Period]exact.Number{}
	for _, p := range s.segments {
		factors[p] = exact.New(rapid.Int64Range(9000, 19_999).Draw(t, "factor"), -4)
	}
	for i := range s.lines {
		line := &s.lines[i]
		line.Factor = factors[line.Period]
		full := *line
		full.Price.Value = rounded(mul(line.Price.Value.Rat(), line.Factor.Rat()), 10)
		if roundsPrice {
			full.Price.Value = rounded(full.Price.Value.Rat(), int(line.Price.Value.Places()))
		}
		line.Net = s.net(full)
	}
}

func billWithFactors(t *rapid.T) *supplier {
	s := drawSupplier(t)
	s.splitAnyhow(t)
	s.bill()
	s.printFactors(t)
	return s
}

func TestFactorsRaiseNoAlarm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := billWithFactors(t)
		s.check.Supplier = s.totals()
		if r := wantNoError(t, asPrinted(s.check, true)); r.Verdict != verify.Matches {
			t.Fatalf("%s: %s\n%s", r.Verdict, show(r.Findings), show(asPrinted(s.check, true)))
		}
	})
}

// raise adds a tenth to a line of at least 200 €, and returns what that costs.
func (s *supplier) raise(t *rapid.T) exact.Money {
	line := &s.lines[rapid.IntRange(0, len(s.lines)-1).Draw(t, "line")]
	if line.Net.InCents() < 20_000 {
		t.Skip("the line is too small")
	}
	before := s.totals().Gross
	line.Net = cents(mul(line.Net.Number().Rat(), rat(11, 10)))
	return s.totals().Gross.Sub(before)
}

func TestAFaultBesideAFactorIsPriced(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := billWithFactors(t)
		planted := s.raise(t)
		s.check.Supplier = s.totals()
		c := asPrinted(s.check, true)
		c.Conventions.DayCount = s.DayCount
		wantPriced(t, c, verify.WrongArithmetic, planted, 5+planted.InCents()/100)
	})
}

// billAcrossVATChange keeps one set of prices over a change of VAT, and splits the VAT.
func billAcrossVATChange(t *rapid.T) *supplier {
	change := rapid.SampledFrom([]calendar.Date{calendar.On(2024, 4, 1), calendar.On(2022, 10, 1)}).Draw(t, "change of VAT")
	s := drawWithoutHeatZones(t, change, 300)
	c := s.check
	if s.tariff.Periods[0].Overlaps(c.Period) {
		t.Skip("the sheet has its own prices")
	}
	c.PricePeriods = []pricing.PricePeriod{{Period: c.Period, Prices: c.PricePeriods[0].Prices}}
	c.CapacityChanges, s.VAT, s.segments = nil, pricing.SplitVAT, c.Cut([]calendar.Date{change})
	if rapid.Bool().Draw(t, "remote readings") {
		s.splitAnyhow(t)
	} else {
		s.splitByWeather(t)
	}
	s.bill()
	return s
}

// splitAtTheFoot prints each item once, for the whole period and without a rate. Only the totals know of the split.
func (s *supplier) splitAtTheFoot(t *rapid.T) *pricing.Check {
	bill := s.totals()
	bill.Lines = nil
	for _, line := range s.lines {
		at := slices.IndexFunc(bill.Lines, func(other pricing.SupplierLine) bool { return other.Item == line.Item })
		if at < 0 {
			line.Period, line.VATRate = calendar.Period{}, nil
			bill.Lines = append(bill.Lines, line)
			continue
		}
		whole := &bill.Lines[at]
		whole.Net = whole.Net.Add(line.Net)
		if !line.Price.Unit.ByTime() {
			whole.Quantity.Value = whole.Quantity.Value.Add(line.Quantity.Value)
		}
	}
	s.check.Supplier = bill
	return asPrinted(s.check, rapid.Bool().Draw(t, "alone"))
}

func TestVATSplitAtTheFootRaisesNoAlarm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := billAcrossVATChange(t).splitAtTheFoot(t)
		r := wantNoError(t, c)
		if r.Aspects.Arithmetic.Status != verify.Sound || r.NeedsBreakdown() {
			t.Fatalf("the lines are not multiplied out: %s\n%s", show(r.Findings), show(c))
		}
	})
}

// The foot does not say at which rate the fault was taxed, so its gross may be off by the twelve points between the rates.
func TestAFaultAboveASplitFootIsPriced(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := billAcrossVATChange(t)
		planted := s.raise(t)
		c := s.splitAtTheFoot(t)
		c.Conventions.DayCount = s.DayCount
		wantPriced(t, c, verify.WrongArithmetic, planted, 5+planted.InCents()*12/107)
	})
}
