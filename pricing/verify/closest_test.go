package verify_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// closeCall is the lawful bill that comes closest to setting a finding off. All bills are made up.
type closeCall struct {
	// finding is a cause, a cause with its story, or the code of a note that accuses.
	finding string
	lawful  string
	paper   string
	// asks is the question that the lawful bill gets in place of the finding, if it needs one.
	asks verify.NoteCode
	// spoil holds pairs of a text in the paper and its replacement. They make the bill wrong, and show that the finding was near.
	spoil []string
}

const (
	lineOnly   = `"partial":false`
	energyLine = `Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00`
	heat2025   = `"heat":[{"from":"2025-01-01","to":"2025-12-31","amount":"18000 kWh"}]`
)

func inEssen(rows string) string {
	const known = `"tariff":"iqony","capacity":"20 kW","heat":[{"from":"2026-04-01","to":"2026-06-30","amount":"3.850 MWh"}]`
	return paper("2026-04-01", "2026-06-30", known, lineOnly, "Arbeitspreis | | 3.850 MWh | 72.51 EUR/MWh | 279.16\n"+rows)
}

// typedPrices has 12 ct until June and 13 ct from July, and 40 € a kW.
func typedPrices(fields, rows string) string {
	const prices = `"tariff":"own","capacity":"15 kW",` + heat2025 + `,"price_periods":[
		{"from":"2025-01-01","to":"2025-06-30","prices":{"energy":"12 ct/kWh","capacity":"40 EUR/kW/year"}},
		{"from":"2025-07-01","to":"2025-12-31","prices":{"energy":"13 ct/kWh","capacity":"40 EUR/kW/year"}}]`
	return paper("2025-01-01", "2025-12-31", prices+fields, lineOnly, rows)
}

const twoHalves = `Arbeitspreis | 2025-01-01 2025-06-30 | 10000 kWh | 12 ct/kWh | 1200.00
	Arbeitspreis | 2025-07-01 2025-12-31 | 8000 kWh | 13 ct/kWh | 1040.00
	`

// withRelief owes (12 ct × 1.07 − 9.5 ct) × 80 % of 18,000 kWh, which is 480.96 €, and an aid of 240 € on an instalment of 200 €.
func withRelief(given, credited string) string {
	return paper("2023-01-01", "2023-12-31", `"tariff":"own","relief":{`+given+`}`, `"gross":"2953.20",`+credited, plainLines)
}

const bothKnown = `"forecast":"18000 kWh","september_2022_instalment":"200.00"`

func totalInDuisburg(gross string) string {
	return strings.Replace(inDuisburg(`"gross":"`+gross+`"`, ""), `,"lines":[]`, "", 1)
}

var closeCalls = []closeCall{
	{
		finding: "price", lawful: "an annual price printed by the month, rounded",
		paper: inDuisburg(lineOnly, strings.Replace(summerLines, "47.22 EUR/kW/year | 355.12", "3.94 EUR/kW/month | 354.60", 1)),
		spoil: []string{"3.94", "4.10", "354.60", "369.00"},
	},
	{
		finding: "price/gross_as_net", lawful: "all prices and amounts printed with VAT",
		paper: inDuisburg(`"gross":"934.18"`, `Arbeitspreis | | 3496 kWh | 9.800 ct/kWh | 342.61
			Jahresgrundpreis | | 15 kW | 56.19 EUR/kW/year | 422.58
			Verrechnungspreis | | | 337.06 EUR/year | 168.99`),
		spoil: []string{"934.18", "1111.67"},
	},
	{
		finding: "price/other_period", lawful: "the old price up to the reading on the first of July",
		paper: typedPrices("", strings.Replace(twoHalves, "2025-06-30", "2025-07-01", 1)+`Grundpreis | | 15 kW | 40 EUR/kW/year | 600.00`),
		spoil: []string{`"10000 kWh","price":"12 ct/kWh"`, `"10000 kWh","price":"13 ct/kWh"`, "1200.00", "1300.00"},
	},
	{
		finding: "price/other_row", lawful: "a second, larger meter that the customer did not name", asks: verify.NotEntered,
		paper: inDuisburg(lineOnly, summerLines+"\nVerrechnungspreis 2 | | | 426.34 EUR/year | 213.75"),
		spoil: []string{`{"label":"Verrechnungspreis","price":"283.24 EUR/year","net":"142.01"},`, ""},
	},
	{
		finding: "price/zones_ignored", lawful: "all kW on one line, at the mean of the zones' prices",
		paper: inEssen(`Grundpreis | | 20 kW | 114.115 EUR/kW/year | 569.01`),
		spoil: []string{"114.115", "120.12", "569.01", "598.95"},
	},
	{
		finding: "quantity", lawful: "a minimum of 15 kW on a contract for 12", asks: verify.RaisedCapacity,
		paper: paper("2025-01-01", "2025-12-31", `"tariff":"own","capacity":"12 kW"`, lineOnly, plainLines),
		spoil: []string{"15 kW", "16 kW", "600.00", "640.00"},
	},
	{
		finding: "quantity/factor_1000", lawful: "15 kW billed as 54,000 kJ/h at a price for each MJ/h",
		paper: with15kW(`"partial":false`, energyLine+"\nGrundpreis | | 54000 kJ/h | 12 EUR/MJh/year | 648.00"),
		spoil: []string{"kJ/h", "MJ/h", "648.00", "648000.00", `"tariff"`, `"confirmed":true,"tariff"`},
	},
	{
		finding: "quantity/old_capacity", lawful: "a cut asked for in mid-June that takes effect at the month's end", asks: verify.CapacityFromNextMonth,
		paper: typedPrices(`,"capacity_changes":[{"from":"2025-06-10","capacity":"10 kW"}]`, twoHalves+
			`Grundpreis | 2025-01-01 2025-06-30 | 15 kW | 40 EUR/kW/year | 297.53
			Grundpreis | 2025-07-01 2025-12-31 | 10 kW | 40 EUR/kW/year | 201.64`),
		spoil: []string{"2025-06-10", "2025-04-01"},
	},
	{
		finding: "quantity/not_as_metered", lawful: "17,960 kWh billed as 18.0 MWh",
		paper: paper("2025-01-01", "2025-12-31", `"tariff":"own",`+strings.Replace(heat2025, "18000", "17960", 1), lineOnly,
			`Arbeitspreis | | 18.0 MWh | 120 EUR/MWh | 2160.00`),
		spoil: []string{"17960", "17900"},
	},
	{
		finding: "time/whole_year", lawful: "twelve months for a year that is ten days short", asks: verify.StartedMonth,
		paper: paper("2025-01-11", "2025-12-31", "", lineOnly, plainLines),
		spoil: []string{"2025-01-11", "2025-03-11"},
	},
	{
		finding: "time/days_twice", lawful: "two lines that share the day of a reading",
		paper: typedPrices("", twoHalves+`Grundpreis | 2025-01-01 2025-07-01 | 15 kW | 40 EUR/kW/year | 297.53
			Grundpreis | 2025-07-01 2025-12-31 | 15 kW | 40 EUR/kW/year | 302.47`),
		spoil: []string{`"to":"2025-07-01"`, `"to":"2025-07-31"`, "297.53", "348.49"},
	},
	{
		finding: "time/other_days", lawful: "the month of moving in billed in full", asks: verify.StartedMonth,
		paper: paper("2025-03-20", "2025-12-31", "", lineOnly, energyLine+"\nGrundpreis | | 15 kW | 40 EUR/kW/year | 500.00"),
		spoil: []string{"500.00", "550.00"},
	},
	{
		finding: "arithmetic", lawful: "a factor of 1.5738 printed as 1.57", asks: verify.CoarseFactor,
		paper: in2025(lineOnly, `Arbeitspreis | | 18.000 MWh | 64.45 EUR/MWh × 1.57 | 1825.77`),
		spoil: []string{"1825.77", "1835.77"},
	},
	{
		finding: "arithmetic", lawful: "base prices whose factors were not copied", asks: verify.FactorNotEntered,
		paper: in2025(lineOnly, `Arbeitspreis | | 18.000 MWh | 64.45 EUR/MWh | 1821.36
			Grundpreis | | 15 kW | 40 EUR/kW/year | 672.00`),
		spoil: []string{`"tariff"`, `"confirmed":true,"tariff"`},
	},
	{
		finding: "arithmetic/swapped_digits", lawful: "18.085 MWh printed as 18.1, whose amount looks like 2,172 with two digits swapped",
		paper: in2025(lineOnly, `Arbeitspreis | | 18.1 MWh | 120 EUR/MWh | 2170.20`),
		spoil: []string{"2170.20", "2712.00"},
	},
	{
		finding: "extra_line", lawful: "a levy that the contract passes on, and upkeep that was ordered apart", asks: verify.BesideSheet,
		paper: inDuisburg(lineOnly, summerLines+"\nWartung Hausstation | | | | 90.00\nKonzessionsabgabe | | 3496 kWh | 0.1 ct/kWh | 3.50"),
		spoil: []string{"Wartung Hausstation", "Servicepauschale"},
	},
	{
		finding: "extra_line/billed_twice", lawful: "two meters at one price", asks: verify.NotEntered,
		paper: in2025(lineOnly, plainLines+"\nMesspreis | | | 96 EUR/year | 96.00\nMesspreis | | | 96 EUR/year | 96.00"),
		spoil: []string{"Messpreis", "Servicepreis"},
	},
	{
		finding: "missing_line", lawful: "one standing charge for capacity and meter",
		paper: inDuisburg(lineOnly, "Arbeitspreis | | 3496 kWh | 8.235 ct/kWh | 287.90\nGrundpreis | | | | 497.13"),
		spoil: []string{"497.13", "355.12"},
	},
	{
		finding: "vat/other_rate", lawful: "all of 2022 at the 7 % of its last day",
		paper: paper("2022-01-01", "2022-12-31", "", lineOnly, energyLine+" | 7"),
		spoil: []string{"2022-", "2021-"},
	},
	{
		finding: "vat/vat_on_free_fee", lawful: "VAT on stopping the supply at the customer's wish",
		paper: in2025(lineOnly, plainLines+"\nEinstellung der Versorgung | | | | 60.00 | 19"),
		spoil: []string{"Einstellung der Versorgung", "Mahngebühr"},
	},
	{
		finding: "total/net_sum", lawful: "a line that only says what another contains",
		paper: in2025(`"net":"2760.00"`, plainLines+"\nCO2-Kosten | | | | 157.81"),
		spoil: []string{"2760.00", "3000.00"},
	},
	{
		// 7 % on 2,160 € × 0.1 and on 600 € × 91/366, and 19 % on the rest.
		finding: "total/vat_sum", lawful: "a reading that puts only a tenth of 2024's heat at 7 %", asks: verify.UnusualVATSplit,
		paper: paper("2024-01-01", "2024-12-31", "", `"net":"2760.00","vat":"480.58"`, plainLines),
		spoil: []string{"480.58", "580.58"},
	},
	{
		finding: "total/gross_sum", lawful: "arrears inside the total",
		paper: in2025(`"gross":"3404.40"`, plainLines+"\nRückstand aus Vorjahr | | | | 120.00"),
		spoil: []string{"3404.40", "3454.40"},
	},
	{
		// 6 × 60 kW × 3.94 €, which is 47.22 € a year by the month.
		finding: "total/gross_sum", lawful: "a rounded monthly price behind a line that was copied without its amount",
		paper: paper("2025-01-01", "2025-06-30", "", `"gross":"4258.30"`, energyLine+"\nGrundpreis | 6 months | 60 kW | 47.22 EUR/kW/year | "),
		spoil: []string{"4258.30", "4268.30"},
	},
	{
		finding: "unexplained", lawful: "a total alone, with the fixed charges in twelfths",
		paper: totalInDuisburg("932.57"), spoil: []string{"932.57", "952.62"},
	},
	{
		finding: "unexplained/net_as_gross", lawful: "the net total typed as the total", asks: verify.SlipNetAsTotal,
		paper: totalInDuisburg("785.03"), spoil: []string{`"tariff"`, `"confirmed":true,"tariff"`},
	},
	{
		finding: "unexplained/not_billed", lawful: "the amount after an instalment that equals a line", asks: verify.SlipBalanceAsTotal,
		paper: strings.Replace(totalInDuisburg("765.19"), `"gross"`, `"prepaid":"169.00","gross"`, 1),
		spoil: []string{`"prepaid":"169.00",`, ""},
	},
	{
		finding: "relief", lawful: "a late December aid inside one sum with the brake", asks: verify.ReliefUntold,
		paper: withRelief(`"forecast":"18000 kWh"`, `"relief":"720.96"`), spoil: []string{`"relief":"720.96"`, `"price_brake":"720.96"`},
	},
	{
		finding: "relief", lawful: "the quota typed as the forecast", asks: verify.ForecastIsQuota,
		paper: withRelief(`"forecast":"14400 kWh"`, `"price_brake":"480.96"`), spoil: []string{"480.96", "300.00"},
	},
	{
		finding: "relief", lawful: "the aid on eleven instalments", asks: verify.AidOnEleven,
		paper: withRelief(bothKnown, `"price_brake":"480.96","december_aid":"220.00"`), spoil: []string{`"200.00"`, `"200.00","instalments":"12"`},
	},
	{
		finding: "relief", lawful: "an aid of which a part was paid out, and is charged again",
		paper: withRelief(bothKnown, `"price_brake":"480.96","other":[{"label":"Soforthilfe","amount":"-240.00"},`+
			`{"label":"bereits ausgezahlte Soforthilfe","amount":"40.00"}]`),
		spoil: []string{"-240.00", "-140.00"},
	},
	{
		finding: "balance", lawful: "a first new instalment inside the amount to pay", asks: verify.BalanceOpen,
		paper: in2025(`"gross":"3284.40","prepaid":"3000.00","balance":"564.40"`, plainLines),
		spoil: []string{`"balance"`, `"nothing_else":true,"balance"`},
	},
	{
		// 10 ct × (0.4 + 0.6 × 132.6/100) is 11.956 ct, and 12 ct with the term rounded to 0.80.
		finding: "price_off_clause", lawful: "a clause that rounds its terms to two places", asks: verify.ClauseRounding,
		paper: paper("2025-01-01", "2025-12-31", `"tariff":"own","clauses":[{"base_price":"10.00 ct/kWh","fixed":"0.4",`+
			`"terms":[{"weight":"0.6","base":"100.0","current":"132.6"}]}]`, lineOnly, strings.Replace(energyLine, "12 ct", "12.000 ct", 1)),
		spoil: []string{"132.6", "130.0"},
	},
	{
		// 7.5 ct × (0.2 + 0.8 × 175/100) is 12 ct.
		finding: "price_off_clause", lawful: "a clause of which only the bracket was entered",
		paper: paper("2025-01-01", "2025-12-31", `"tariff":"own","clauses":[{"base_price":"7.5 ct/kWh","formula":"0.2 + 0.8 * 175/100"}]`,
			lineOnly, energyLine),
		spoil: []string{"175/", "160/"},
	},
	{
		finding: "price_off_clause", lawful: "a clause whose base price was entered in another unit", asks: verify.ClauseUnclear,
		paper: paper("2025-01-01", "2025-12-31", `"tariff":"own","clauses":[{"base_price":"7.5 EUR/MWh","formula":"P0 * 1.6"}]`, lineOnly, energyLine),
		spoil: []string{"7.5 EUR/MWh", "7 ct/kWh"},
	},
}

// accusationsOf names what a result holds against a bill, as closeCall does.
func accusationsOf(r *verify.Result) (names []string) {
	for _, f := range r.Errors() {
		if f.Amount.Abs().InCents() >= 100 {
			names = append(names, strings.TrimSuffix(string(f.Cause)+"/"+string(f.Story), "/"))
		}
	}
	for _, n := range r.AboveClause() {
		names = append(names, string(n.Code))
	}
	return names
}

func TestTheClosestLawfulBillIsNotAccused(t *testing.T) {
	for _, c := range closeCalls {
		t.Run(c.finding+": "+c.lawful, func(t *testing.T) {
			r := run(t, decode(t, c.paper))
			if accusationsOf(r) != nil || !slices.Contains([]verify.Verdict{verify.Matches, verify.Plausible}, r.Verdict) {
				t.Errorf("the lawful bill is %s: %s", r.Verdict, errorsOf(r))
			}
			if c.asks != "" && !slices.ContainsFunc(r.Questions(), func(n verify.Note) bool { return n.Code == c.asks }) {
				t.Errorf("the lawful bill gets %q, want %s", notesOf(r), c.asks)
			}
			wrong := run(t, decode(t, strings.NewReplacer(c.spoil...).Replace(c.paper)))
			if !slices.Contains(accusationsOf(wrong), c.finding) {
				t.Errorf("the spoilt bill gets %q and %q", errorsOf(wrong), notesOf(wrong))
			}
		})
	}
}

// declared reads the package's constants of a type, so that a new finding cannot go without a row.
func declared(t *testing.T, typeName string) (values []string) {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), "finding.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	for node := range ast.Preorder(file) {
		spec, isValue := node.(*ast.ValueSpec)
		if !isValue {
			continue
		}
		name, isNamed := spec.Type.(*ast.Ident)
		if isNamed && name.Name == typeName {
			value, _ := strconv.Unquote(spec.Values[0].(*ast.BasicLit).Value) // it has compiled
			values = append(values, value)
		}
	}
	if len(values) == 0 {
		t.Fatalf("no constant of type %s", typeName)
	}
	return values
}

func TestEveryFindingHasItsClosestLawfulBill(t *testing.T) {
	// Only stored results have no_december_aid.
	covered := []string{string(verify.NoDecemberAid)}
	for _, c := range closeCalls {
		covered = append(covered, strings.Split(c.finding, "/")...)
	}
	for _, cause := range declared(t, "Cause") {
		if (verify.Finding{Cause: verify.Cause(cause)}).IsError() && !slices.Contains(covered, cause) {
			t.Errorf("the cause %s has no row", cause)
		}
	}
	for _, story := range declared(t, "Story") {
		if (verify.Finding{Story: verify.Story(story)}).IsError() && !slices.Contains(covered, story) {
			t.Errorf("the story %s has no row", story)
		}
	}
	for _, code := range declared(t, "NoteCode") {
		r := verify.Result{Notes: []verify.Note{{Code: verify.NoteCode(code), Amount: exact.Cents(10_000)}}}
		if r.Outcome() == verify.PriceTooHigh && !slices.Contains(covered, code) {
			t.Errorf("the note %s has no row", code)
		}
	}
}
