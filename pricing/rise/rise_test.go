package rise_test

import (
	"fmt"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/rise"
)

var n = exact.Must

// The values are made up: gas stands at 100 in 2021 and at 150 in 2024 on the new base, and a fifth higher on the old one.
func official(s pricing.Series, m calendar.Month) exact.Number {
	value, isKnown := map[int]int{2021: 100, 2023: 120, 2024: 150}[m.Period().From.Year()]
	switch {
	case isKnown && s.Code == "GP19-352222":
		return exact.Int(value)
	case isKnown && s.Code == "GP09-352222":
		return exact.Int(value * 6 / 5)
	}
	return exact.Number{}
}

func year(y int) pricing.Months {
	return pricing.Months{From: calendar.MonthOf(y, 1), To: calendar.MonthOf(y, 12)}
}

// 10 × (0.4 + 0.6 × 150/100) is 13.
func letter() *rise.Letter {
	return &rise.Letter{
		Formula: "AP = AP0 × (0,4 + 0,6 × G/G0)",
		From:    calendar.On(2025, 1, 1),
		Unit:    pricing.CentsPerKWh,
		Base:    n("10.00"),
		Price:   n("13.00"),
		Before:  n("11.00"),
		Yearly:  pricing.Quantity{Value: n("10000"), Unit: pricing.KWh},
		Indices: []rise.Index{{Value: n("150.0"), Base: n("100.0"), Statistic: "gas-trade", Months: year(2024), BaseMonths: year(2021)}},
	}
}

func TestFormulasAsLettersPrintThem(t *testing.T) {
	for _, formula := range []string{
		"AP = AP₀ × (0,4 + 0,6 × G/G₀)", "AP_neu = AP_0 * [40 % + 60 % x G_neu / G_0]", "AP = AP0 (0,40 + 0,60 G/G0) = 13,00 ct/kWh", "P0·(0.4+0.6·G:G0)",
		"AP neu = AP alt x (0,4 + 0,6 x G neu / G alt)",
		"AP(neu) = AP(0) ∙ (0,4 + 0,6 ∙ (EG1/EG0))",
		"AP = AP0 + 0,06 × (G − G0)",
		"WP = WP0 * (0,4 + 60% Gas/Gas0)",
		"AP = AP0 × fAP\r\nmit fAP = 0,4 + 0,6 × G/G0",
		"f = 0,4 + KE; KE = 0,6 G/G0; AP = AP0 × f",
		"AP = AP0 x (0,4\n+ 0,6 x G/G0)\nAP0 = 10,00 ct/kWh\nG0 = 100,0",
		"AP = AP0 × (0,4 + 0,6 × CO₂/CO₂,0)",
		"AP2025 = AP2024 x (0,4 + 0,6 x G2024/G2020)",
		"AP = 10,00 ct/kWh × [0,4 + 0,6 × G/100,0]",
		"AP = 10,00 + 0,06 x (HEL - 100,0)",
		"Arbeitspreis = Basisarbeitspreis x (0,4 + 0,6 x Gaspreis / Basisgaspreis)",
		"AP(t) = AP(0) x [0,4 + 0,6 x G(t)/G(0)]",
		"AP_n = AP_n-1 × (0,4 + 0,6 × G_n/G_n-1)",
		"WPn = WPn-1 × (0,4 + 0,6 × Gn/Gn-1)",
		"AP(t) = AP(t-1) × (0,4 + 0,6 × G(t)/G(t-1))",
		"AP = AP0 x (0,4 + 0,6 x G/G0)\nAP0 = 10,00 ct/kWh (netto)\nG = 150,0   G0 = 100,0",
	} {
		l := letter()
		l.Formula = formula
		r, err := rise.Check(l, official)
		if err != nil || !r.Computed.Equal(n("13")) || r.Outcome() != "right" {
			t.Errorf("%s: %+v, %v", formula, r, err)
		}
	}
}

func TestWhatALetterIsHeldTo(t *testing.T) {
	for want, change := range map[string]func(*rise.Letter, *rise.Index){
		"follows agrees right 238.00 0.00":           func(*rise.Letter, *rise.Index) {},
		"above agrees price_too_high 357.00 119.00":  func(l *rise.Letter, _ *rise.Index) { l.Price, l.Stated = n("14.00"), rise.Net },
		"above_if_net agrees question 357.00 119.00": func(l *rise.Letter, _ *rise.Index) { l.Price = n("14.00") },
		"below agrees right 300.00 0.00":             func(l *rise.Letter, _ *rise.Index) { l.Price, l.Stated = n("14.00"), rise.Gross },
		"above agrees price_too_high 447.00 247.00":  func(l *rise.Letter, _ *rise.Index) { l.Price, l.BaseIsGross = n("15.47"), true },
		// 13 ct are 15.47 ct with VAT. A letter that calls that price net asks 2.47 ct too much.
		"above agrees price_too_high 531.93 293.93": func(l *rise.Letter, _ *rise.Index) { l.Price, l.Stated = n("15.47"), rise.Net },
		"above agrees price_too_high 566.00 119.00": func(l *rise.Letter, _ *rise.Index) { l.Price, l.Stated = n("16.66"), rise.Gross },
		"above agrees price_too_high 600.00 153.00": func(l *rise.Letter, _ *rise.Index) { l.Price = n("17.00") },
		"unclear agrees question -1154.30 0.00":     func(l *rise.Letter, _ *rise.Index) { l.Price = n("1.30") },
		"with_vat agrees right 238.00 0.00":         func(l *rise.Letter, _ *rise.Index) { l.Price, l.Before = n("15.47"), n("13.09") },
		"below agrees right 119.00 0.00":            func(l *rise.Letter, _ *rise.Index) { l.Price = n("12.00") },
		"coarse agrees question 243.95 5.95":        func(l *rise.Letter, _ *rise.Index) { l.Price = n("13.05") },
		"unclear agrees question 14161.00 0.00":     func(l *rise.Letter, _ *rise.Index) { l.Price = n("130.00") },
		"unclear two_bases question 238.00 0.00":    func(_ *rise.Letter, x *rise.Index) { x.Base = n("120.0") },
		// Without its months the base value cannot be checked, but taken over from the older base it gives the price.
		"unclear agrees question 238.00 0.00":  func(_ *rise.Letter, x *rise.Index) { x.Base, x.BaseMonths = n("120.0"), pricing.Months{} },
		"follows other_base right 238.00 0.00": func(_ *rise.Letter, x *rise.Index) { x.Value, x.Base = n("165.0"), n("110.0") },
		"follows differs question 309.40 0.00": func(l *rise.Letter, x *rise.Index) { x.Value, l.Price = n("160.0"), n("13.60") },
		// December 2023 to November 2024 give (120 + 11 × 150) / 12.
		"follows other_months question 220.15 0.00":       func(l *rise.Letter, x *rise.Index) { x.Value, l.Price = n("147.5"), n("12.85") },
		"follows not_compared partly_checked 238.00 0.00": func(_ *rise.Letter, x *rise.Index) { x.Statistic = "heat" },
	} {
		l := letter()
		change(l, &l.Indices[0])
		r, err := rise.Check(l, official)
		if err != nil {
			t.Fatal(want, err)
		}
		if got := fmt.Sprintln(r.Arithmetic, r.Indices[0].Standing, r.Outcome(), r.Rise, r.Excess.Or(exact.NoMoney)); got != want+"\n" {
			t.Errorf("got  %swant %s", got, want)
		}
	}
}

func TestOnlyAPlainWeightedClauseIsWarnedOf(t *testing.T) {
	for formula, want := range map[string]string{
		"AP0 * (0,4 + 0,6 G/G0)":                   "60 40 100 true",
		"AP0 * (0,5 + 0,6 G/G0)":                   "60 50 110 false",
		"APalt * (0,5 + 0,6 G/Galt)":               "60 50 110 true",
		"AP0 * (0,4 + 0,6 G/G0) + EP\nEP = 2 G/G0": "60 40 100 true",
		"AP0 + 0,5 (G - G0)":                       "",
	} {
		l := letter()
		l.Formula = formula
		r, err := rise.Check(l, official)
		if err != nil {
			t.Fatal(formula, err)
		}
		got := ""
		if w := r.Weights; w != nil {
			got = fmt.Sprint(w.Cost, " ", w.Fixed, " ", w.Sum, " ", w.AddUp())
		}
		if got != want {
			t.Errorf("%s: %s, want %s", formula, got, want)
		}
	}
}

func TestAFormulasOwnFiguresAndUnitAreKept(t *testing.T) {
	for formula, want := range map[string]string{
		"AP = 68,40 €/MWh × (0,4 + 0,6 G/93,3)":                "EUR/MWh map[G0:93.3 P0:68.40]",
		"LPt = LP0 · (0,2 + 0,8 · Lt/L0)":                      "EUR/kW/year map[]",
		"GP = 1.150,00 €/Jahr × (0,4 + 0,6 × Lohn / 3.120,45)": "EUR/year map[Lohn0:3120.45 P0:1150.00]",
		"AP = AP0 × G/G0 + 0,2 × CO2 / 10":                     "ct/kWh map[]",
		"AP = 5,95 + 0,048 x (HEL - 45,00)":                    "ct/kWh map[HEL0:45.00 P0:5.95]",
	} {
		s, err := rise.ShapeOf(formula)
		if got := fmt.Sprint(s.Unit, " ", s.Printed); err != nil || got != want {
			t.Errorf("%s: %s, %v", formula, got, err)
		}
	}
}

func TestWhatCannotBeMeantIsRefused(t *testing.T) {
	for want, change := range map[string]func(*rise.Letter){
		"formula loose_equation [EP]":       func(l *rise.Letter) { l.Formula += "\nEP = 0,62 x CO2/CO20" },
		"formula not_a_price_formula []":    func(l *rise.Letter) { l.Formula = "f = 0,4 + 0,6 G/G0" },
		"formula formula_unread [6 * G/G0]": func(l *rise.Letter) { l.Formula = "AP = AP0 × (0,4 + 0,6 × G/G0" },
		"stated net_beside_gross []":        func(l *rise.Letter) { l.BaseIsGross, l.Stated = true, rise.Net },
		"unit unlikely_in_unit [ct/kWh]":    func(l *rise.Letter) { l.Base = n("68.40") },
		"yearly unlikely_in_unit [kWh]":     func(l *rise.Letter) { l.Yearly.Value = n("15") },
	} {
		l := letter()
		change(l)
		_, err := rise.Check(l, official)
		found, _ := problem.From(err)
		if len(found) != 1 || fmt.Sprint(found[0].Field, " ", found[0].Code, " ", found[0].Args) != want {
			t.Errorf("%v, want %s", found, want)
		}
	}
}

// Any formula gives a result or a problem to show.
func FuzzFormula(f *testing.F) {
	for _, seed := range []string{letter().Formula, "", "AP =", "AP0/(G-150)", "G/G", "AP0*G/AP0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, formula string) {
		l := letter()
		l.Formula = formula
		r, err := rise.Check(l, official)
		if _, isProblem := problem.From(err); r == nil && !isProblem {
			t.Errorf("%q: %v", formula, err)
		}
	})
}
