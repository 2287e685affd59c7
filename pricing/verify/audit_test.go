package verify_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/genesis"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func shippedMonths(series pricing.Series, month calendar.Month) exact.Number {
	for _, v := range genesis.Shipped() {
		if v.Series == series && v.Month == month {
			return v.Value
		}
	}
	return exact.Number{}
}

func listed(a *verify.Audit, kind verify.AuditKind, status verify.AuditStatus) (items []string) {
	for _, c := range a.Checks {
		if c.Kind == kind && c.Status == status {
			items = append(items, a.Tariff+" "+string(c.Item)+" "+c.Computed.String())
		}
	}
	return items
}

func TestAuditOfTheFiveSheets(t *testing.T) {
	var exactly, net, gross, indices []string
	for _, id := range sheetIDs {
		a := verify.AuditTariff(find(id), shippedMonths)
		exactly, net = append(exactly, listed(a, verify.ClausePrice, verify.Exact)...), append(net, listed(a, verify.ClausePrice, verify.ByRounding)...)
		gross, indices = append(gross, listed(a, verify.GrossPrice, verify.ByRounding)...), append(indices, listed(a, verify.IndexValue, verify.Exact)...)
		if i := slices.IndexFunc(a.Checks, func(c verify.AuditCheck) bool { return c.Status == verify.Deviates }); i >= 0 {
			t.Errorf("%s: %s", id, show(a.Checks[i]))
		}
	}
	if len(exactly) != 40 {
		t.Errorf("%d net prices follow exactly, want 40", len(exactly))
	}
	for _, c := range [][2]string{
		{strings.Join(net, ", "), "duisburg-niederrhein capacity 47.21, duisburg-niederrhein meter:3.5 367.71"},
		{
			strings.Join(gross, ", "),
			"duisburg-niederrhein meter:6 507.34, stufen-2025 energy:2 145.24, stufen-2025 energy:6 116.19, stufen-2025 capacity:5 " +
				"76.62, stufen-2025 capacity:6 73.57",
		},
		{
			strings.Join(indices, ", "),
			"duisburg-classic HEL 50.00, duisburg-classic HEL0 60.74, duisburg-niederrhein G 182.9, duisburg-niederrhein G0 191.1, " +
				"duisburg-niederrhein HEL0 86.66, duisburg-niederrhein B0 194.1",
		},
	} {
		if c[0] != c[1] {
			t.Errorf("got  %s\nwant %s", c[0], c[1])
		}
	}
}

func TestAuditSeesAlteredFigures(t *testing.T) {
	for _, c := range []struct {
		id, from, to string
		kind         verify.AuditKind
	}{
		{"duisburg-niederrhein", "energy: 8.235", "energy: 8.245", verify.ClausePrice},
		{"duisburg-niederrhein", "G: 182.90", "G: 183.40", verify.IndexValue},
		{"duisburg-niederrhein", "L: 22.21", "L: 22.41", verify.ClausePrice},
		{"iqony", "energy: 86.29", "energy: 86.31", verify.GrossPrice},
		{"iqony", "net: 7.251", "net: 7.215", verify.Conversion},
		{"duisburg-classic", "CO2: 22.98", "CO2: 24.98", verify.ClausePrice},
		{"fuw-niedertemperatur", "capacity: 80.43", "capacity: 80.53", verify.ClausePrice},
	} {
		altered, err := tariffs.Parse(strings.Replace(tariffs.Shipped()[c.id], c.from, c.to, 1))
		if err != nil || verify.AuditTariff(altered, shippedMonths).Count(c.kind, verify.Deviates) == 0 {
			t.Errorf("%s with %s: nothing deviates (%v)", c.id, c.to, err)
		}
	}
}

func TestIndexNeedsEveryMonthOnItsBase(t *testing.T) {
	for name, official := range map[string]pricing.Official{
		"a month is missing": func(s pricing.Series, m calendar.Month) exact.Number {
			if m.OfYear() == 3 || m.OfYear() == 9 {
				return exact.Number{}
			}
			return shippedMonths(s, m)
		},
		"another base": func(s pricing.Series, _ calendar.Month) (n exact.Number) {
			if s.Base == "2015" {
				n = exact.Int(100)
			}
			return n
		},
	} {
		if a := verify.AuditTariff(find("duisburg-niederrhein"), official); a.Count(verify.IndexValue, verify.Unknown) != 14 {
			t.Errorf("%s: %d of 14 are unknown", name, a.Count(verify.IndexValue, verify.Unknown))
		}
	}
}

func TestClauseViewAndMarket(t *testing.T) {
	// Half the price follows the market; the other half is 17 % fixed.
	a := verify.AuditTariff(find("duisburg-niederrhein"), shippedMonths)
	if v := a.Clauses[0]; show([]exact.Number{
		v.Cost,
		v.Market,
		v.Fixed,
		v.Derivation.Steps[1].Value,
	}) != `["41.5","50","8.5","0.984060"]` ||
		v.Weights.Known() {
		t.Error(show(v))
	}
	// Gas, oil and wood moved the factor by 0.09 × −0.042909 + 0.065 × −0.125202 + 0.105 × 0.165894 = 0.005419 of −0.015940.
	if got := a.Clauses[0].FuelShare.String(); got != "-34" {
		t.Errorf("the fuels' share is %s", got)
	}
	// (27 × 72.51 + 15 × 120.12) × 1.19 ÷ 270 = 16.57.
	if got := verify.AuditTariff(find("iqony"), shippedMonths).Market[0].Price.String(); got != "16.6" {
		t.Errorf("the house pays %s", got)
	}
	if a := verify.AuditTariff(find("stufen-2025"), shippedMonths); a.Market[2].Price.Known() || a.Clauses[0].Weights.Known() {
		t.Errorf("600 kW have a price, or the weights are off: %s", show(a))
	}
}

func TestOwnClause(t *testing.T) {
	const winnenden = `"base_price":"7.62 ct/kWh","terms":[{"name":"G","weight":"0.4","base":"78.3","current":"242.6"},{"name":"W",` +
		`"weight":"0.2","base":"92.25","current":"122.0"}]`
	for _, c := range []struct{ price, clause, want string }{
		{"14.51", `"fixed":"0.4"`, "14.51 ct/kWh exact 0 "},
		{"14.50", `"fixed":"0.4"`, "14.51 ct/kWh rounding 0 "},
		{"15.51", `"fixed":"0.4"`, "14.51 ct/kWh deviates 0 price_off_clause 107.10"},
		{"13.75", `"fixed":"0.3"`, "13.75 ct/kWh exact 0.9 "},
		{"14.51", `"formula":"AP0 * (0.4 + 0.4*G/G0 + 0.2*W/W0)"`, "14.51 ct/kWh exact 0 "},
		{"13.75", `"formula":"AP0 * (0.3 + 0.4*G/G0 + 0.2*W/W0)"`, "13.75 ct/kWh exact 0.9 "},
		// 7.62 × (0.6 + 0.4 × 3.098340) + 0.5 × 1.322493 = 14.677, and 7.62 + 0.04 × 164.3 + 0.01 × 29.75 + 0.3 = 14.7895.
		{"14.68", `"formula":"AP0 * (0.6 + 0.4*G/G0) + 0.5*W/W0"`, "14.68 ct/kWh exact 0 "},
		{"14.79", `"formula":"AP0 + 0.04*(G - G0) + 0.01*(W - W0) + 0.3"`, "14.79 ct/kWh exact 0 "},
	} {
		r := run(
			t,
			decode(
				t,
				own(
					"2025-01-01",
					"2025-12-31",
					`{"from":"2025-01-01","to":"2025-12-31","prices":{"energy":"`+c.price+` ct/kWh"}}`,
					`,"clauses":[{`+winnenden+`,`+c.clause+`}]`,
				),
			),
		)
		if k := r.Clauses[0]; k.Computed.String()+" "+string(k.Status)+" "+k.Weights.String()+" "+notesOf(r) != c.want {
			t.Errorf("%s: %s %s %s %s, want %s", c.clause, k.Computed, k.Status, k.Weights, notesOf(r), c.want)
		}
	}
}

func TestPricesAgainstIndexValues(t *testing.T) {
	for price, want := range map[string]string{"71.45": "price_follows_clause", "81.45": "price_off_clause 85.18"} { // 7.158 MWh × 10 €
		c := caseCheck(t, "clause-next-quarter")
		c.PricePeriods[0].Prices = map[pricing.Key]pricing.Price{"energy": {Value: exact.Must(price), Unit: pricing.PerMWh}}
		if got := notesOf(run(t, c)); got != want {
			t.Errorf("%s: %s, want %s", price, got, want)
		}
	}
}
