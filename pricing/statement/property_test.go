package statement_test

import (
	"flag"
	"math/big"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if flag.Set(name, value) != nil {
			os.Exit(2)
		}
	}
	os.Exit(m.Run())
}

func TestALawfulServiceIsNeverAccused(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, _ := drawService(t).print()
		// A tenant may leave out any of the figures.
		for i := range p.Lines {
			switch rapid.IntRange(0, 7).Draw(t, "left out") {
			case 1:
				p.Lines[i].Price = exact.Number{}
			case 2:
				p.Lines[i].Percent = exact.Number{}
			case 3:
				p.Lines[i].Part = exact.Money{}
			}
		}
		if rapid.Bool().Draw(t, "no per cent") {
			p.Building.HotWater.Percent = exact.Number{}
		}
		if rapid.IntRange(0, 4).Draw(t, "no building") == 0 {
			p.Building = statement.Building{}
		}
		r := mustCheck(t, p)
		if r.Verdict != verify.Matches || len(r.Findings) > 0 {
			t.Fatalf("%s: %s", r.Verdict, show(r))
		}
		for _, n := range r.Questions() {
			if n.Code != statement.CO2Open {
				t.Fatalf("asks %s", show(r))
			}
		}
	})
}

// A tenant enters a further step only when asked, and may not know the source of the heat.
func TestAStepThatIsNotEnteredIsAQuestion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawService(t)
		p, _ := s.print()
		p.Steps, p.Building.Source, p.Confirmed = nil, "", true
		hasPercents, hasBuilding := rapid.Bool().Draw(t, "per cents"), rapid.Bool().Draw(t, "building")
		for i := range p.Lines {
			if !hasPercents {
				p.Lines[i].Percent = exact.Number{}
			}
		}
		if !hasBuilding {
			p.Building = statement.Building{}
		}
		r := mustCheck(t, p)
		if r.Verdict != verify.Matches && r.Verdict != verify.Plausible || len(r.Findings) > 0 {
			t.Fatalf("%s: %s", r.Verdict, show(r))
		}
		isHidden := s.ofMeterKind != nil || s.coldWater != nil && !s.listsColdWater
		asksForStep := slices.ContainsFunc(r.Questions(), func(n verify.Note) bool { return n.Code == statement.StepMissing })
		if hasPercents && isHidden != asksForStep && (hasBuilding || isHidden) || isHidden && r.Outcome() == verify.AllRight {
			t.Fatalf("with a hidden step %t: %s", isHidden, show(r))
		}
	})
}

// A fault costs the flat what it pays with it, less what it would pay without.
func TestPlantedFaultsAreFoundAndPriced(t *testing.T) {
	for story, plant := range map[verify.Story]func(*service){
		statement.LineProduct:    func(s *service) { s.lineExtra = big.NewRat(2790, 100) },
		statement.PriceQuotient:  func(s *service) { s.priceTimes = big.NewRat(108, 100) },
		statement.NotApportioned: func(s *service) { s.repairs = rounded(over(s.heatCost, whole(9)), 2) },
		statement.NoDivisor:      func(s *service) { s.noDivisor = true },
		statement.StepAmount:     func(s *service) { s.stepExtra = rounded(over(s.heatCost, whole(90)), 2) },
		statement.TooLittleByUse: func(s *service) { s.byUse = 30 },
		statement.CO2Class:       func(s *service) { s.classTooLow = true },
	} {
		t.Run(string(story), func(t *testing.T) {
			rapid.Check(t, func(t *rapid.T) {
				lawful := drawService(t)
				lawful.isMetered, lawful.byUse, lawful.fromPrinted = false, 50, false
				if lawful.ofMeterKind != nil || lawful.beforeChange != nil {
					// A part that is divided again has a price of a few thousandths, in which three places would hide a fault.
					lawful.places = max(lawful.places, 6)
				}
				if story == statement.NoDivisor {
					lawful.source = statement.Purchased
				}
				if story == statement.CO2Class {
					// Steps widen the span of the flat's lawful share, of which only the least is claimed.
					lawful.coldWater, lawful.listsColdWater = nil, false
				}
				if story == statement.StepAmount {
					lawful.ofMeterKind = big.NewRat(3543, 10_000)
				}
				// The flat's printed share would move with the fault, and blur its price.
				lawful.deductsCO2 = lawful.deductsCO2 || story != statement.CO2Class
				faulty := lawful
				plant(&faulty)
				_, due := lawful.print()
				p, pays := faulty.print()
				// About one wrong line in a hundred also comes out with two digits swapped, and is asked about first. So is a tiny line.
				p.Confirmed = slices.ContainsFunc(mustCheck(t, p).Notes, verify.Note.DoubtsEntry)
				r, want := mustCheck(t, p), euros(minus(pays, due))
				// A price with three places leaves a line open by half a thousandth on each unit.
				tolerance := 40 + p.Lines[1].Units.Shift(2-p.Lines[1].Price.Places()).Int()
				isOther := func(f verify.Finding) bool { return f.Story != story }
				if len(r.Findings) == 0 || slices.ContainsFunc(r.Findings, isOther) || !r.AtStake.Near(want, tolerance) {
					t.Fatalf("%s\nwant %s", show(r), want)
				}
				if want.InCents() > 200 && r.Outcome() != verify.TooHigh {
					t.Fatalf("%s for %s", r.Outcome(), show(r))
				}
			})
		})
	}
}

func TestAWrongTotalAndAShareThatStaysOn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawService(t)
		s.deductsCO2 = false
		p, _ := s.print()
		p.Total, p.CO2.Deducted, p.Confirmed = p.Total.Add(exact.Cents(4500)), new(false), true
		r := mustCheck(t, p)
		stories := []verify.Story{statement.LinesSum, statement.CO2NotDeducted}
		isFound := slices.EqualFunc(r.Findings, stories, func(f verify.Finding, story verify.Story) bool { return f.Story == story })
		if !isFound || r.Verdict != verify.Overcharged || r.AtStake.Cmp(p.CO2.FlatAmount.Add(exact.Cents(4500))) != 0 {
			t.Fatal(show(r))
		}
	})
}
