package flats_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/waermecheck/waermecheck/data/flats"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// The made-up building has 200 m² at 6 € and 1.50 €, 4,000 units at 0.70 € and 100 m³ at 7 €: 5,000 € in all.
const (
	header = "Wohnung;Von;Bis;Wohnfläche m²;Einheiten Heizung;Warmwasser m³;" +
		"Grundkosten Heizung;Verbrauchskosten Heizung;Grundkosten Warmwasser;Verbrauchskosten Warmwasser;Summe\n"
	a = "A;;;50,00;1.000;20;300,00;700,00;75,00;140,00;1.215,00\n"
	b = "B;;;70,00;1.200;30;420,00;840,00;105,00;210,00;1.575,00\n"
	c = "C;;;80,00;1.800;50;480,00;1.260,00;120,00;350,00;2.210,00\n"
	// 73 of 365 days are a fifth.
	left = ";80,00;600;10;96,00;420,00;24,00;70,00;610,00\n"
	came = ";80,00;1.200;40;384,00;840,00;96,00;280,00;1.600,00\n"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func building(t *testing.T) *statement.Statement {
	t.Helper()
	file, err := os.ReadFile("testdata/statement.json")
	check(t, err)
	s := &statement.Statement{}
	check(t, input.DecodeJSON(file, s))
	return s
}

// show writes the outcome and whatever is not plainly right, or the problems.
func show(s *statement.Statement, file string) string {
	r, err := flats.Check(s, []byte(file))
	var parts []string
	if err != nil {
		problems, _ := problem.From(err)
		for _, p := range problems {
			parts = append(parts, fmt.Sprintf("%d %s: %s", p.Line, p.Field, p.Code))
		}
		return strings.Join(parts, ", ")
	}
	parts = append(parts, string(r.Outcome))
	for _, sum := range r.Sums {
		if sum.Fit != statement.Fits {
			parts = append(parts, fmt.Sprintf("%s %s %s %s", sum.Of, sum.Item, sum.Fit, sum.Difference.Trim()))
		}
	}
	for _, f := range r.Findings {
		parts = append(parts, fmt.Sprintf("%s %s", f.Story, f.Amount))
	}
	for _, flat := range r.Flats {
		for _, f := range flat.Findings {
			parts = append(parts, fmt.Sprintf("%s %s %s", flat.Name, f.Story, f.Amount))
		}
		for _, n := range flat.Questions {
			parts = append(parts, fmt.Sprintf("%s %s?", flat.Name, n.Code))
		}
		if flat.Unexplained.Known() {
			parts = append(parts, fmt.Sprintf("%s total %s?", flat.Name, flat.Unexplained))
		}
	}
	if len(r.SumRows)+len(r.Unread) > 0 {
		parts = append(parts, fmt.Sprint("skipped ", r.SumRows, r.Unread))
	}
	return strings.Join(parts, ", ")
}

func expect(t *testing.T, cases map[string][2]string) {
	t.Helper()
	for name, c := range cases {
		got := show(building(t), c[0])
		if got != c[1] {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c[1])
		}
	}
}

func TestSums(t *testing.T) {
	expect(t, map[string][2]string{
		"all fit":           {header + a + b + c, "right"},
		"a flat is missing": {"Wohnung;Fläche\nA;50\nB;70\n", "partly_checked, area heating_base below -80, area hot_water_base below -80"},
		// 10 m² more cost 60 € and 15 €.
		"too much area": {header + a + "B;;;80,00;1.200;30;480,00;840,00;120,00;210,00;1.650,00\n" + c,
			"too_high, area heating_base above 10, area hot_water_base above 10, amounts heating_base above 60, amounts hot_water_base above 15"},
		"too many units": {"Wohnung;Einheiten Heizung\nA;1000\nB;1300\nC;1800\n", "too_high, units heating_use above 100"},
		"rounding":       {"Wohnung;Einheiten Heizung\nA;1000\nB;1201\nC;1800\n", "partly_checked"},
		"a row twice":    {"Wohnung;Einheiten Heizung\nA;1000\nA;1000\nB;1200\nC;1800\n", "question, units heating_use perhaps_above 1000"},
		"totals alone":   {"Wohnung;Summe\nA;1215\nB;1600\nC;2210\n", "question, amounts  perhaps_above 25"},
		"another area":   {"Wohnung;Fläche;Grundkosten Heizung\nA;55;300\nB;76;420\nC;88;480\n", "partly_checked"},
	})
}

func TestAMoveCountsTheAreaOnce(t *testing.T) {
	expect(t, map[string][2]string{
		"dates":        {header + a + b + "C;01.05.2019;14.03.2025" + left + "C;15.03.2025;" + came, "right"},
		"two names":    {header + a + b + "Meier;;14.03.2025" + left + "Kaya;15.03.2025;" + came, "right"},
		"merged cell":  {header + a + b + "C;;14.03.2025" + left + ";15.03.2025;" + came, "right"},
		"no dates":     {header + a + b + "C;;" + left + "C;;" + came, "partly_checked"},
		"a shared day": {"Mieter;Zeitraum;qm\nA;;50\nB;;70\nX;1.1.2025 - 30.6.2025;80\nY;30.6.2025 bis 31.12.2025;80\n", "partly_checked"},
		"days":         {"Mieter;Tage;qm\nA;365;50\nB;365;70\nX;73;80\nY;292;80\n", "partly_checked"},
		"nothing tells": {"Mieter;qm\nA;50\nB;70\nX;80\nY;80\n",
			"question, area heating_base perhaps_above 80, area hot_water_base perhaps_above 80"},
		"only amounts tell": {header + a + b + "X;;" + left + "Y;;" + came,
			"question, area heating_base perhaps_above 80, area hot_water_base perhaps_above 80, X perhaps_moved?, Y perhaps_moved?"},
	})
}

func TestEachRow(t *testing.T) {
	const units = "Wohnung;Von;Fläche;Einheiten Heizung;Warmwasser m³;Summe\nA;;50;1000;20;1215\nC;;80;1800;50;2210\n"
	expect(t, map[string][2]string{
		"a wrong product": {header + a + "B;;;70,00;1.200;30;420,00;865,00;105,00;210,00;1.600,00\n" + c,
			"too_high, amounts heating_use above 25, B line_product 25.00"},
		"a wrong total": {header + a + strings.Replace(b, "1.575", "1.595", 1) + c, "too_high, B lines_sum 20.00"},
		"a fee may be in the total": {strings.Replace(header, "Summe", "Summe;Gebühr", 1) + a + strings.Replace(b, "1.575,00", "1.595,00;20", 1) + c,
			"question, B total 20.00?, skipped [] [Gebühr]"},
		"a slip": {header + a + strings.Replace(b, "840,00", "8400,00", 1) + c,
			"check_entry, amounts heating_use perhaps_above 7560, B slip_in_line?"},
		"a total from units":      {units + "B;;70;1200;30;1575\n", "right"},
		"a total above its units": {units + "B;;70;1200;30;1600\n", "question, amounts  perhaps_above 25, B total 25.00?"},
	})
}

func TestHeadersAsVolunteersWriteThem(t *testing.T) {
	const (
		rows = "A;50;1000;300,00;700,00;20;75,00;140,00;1215,00\nB;70;1200;420,00;865,00;30;105,00;210,00;1600,00\n"
		want = "B line_product 25.00"
	)
	for name, headers := range map[string]string{
		"shorthand": "WE;Wfl.;Striche;GK Hzg;VK Hzg;WW cbm;GK WW;VK WW;Betrag lt. Abrechnung\n",
		"names above": "Heizkosten 2025\nLage;Größe;Heizung;;;Warmwasser;;;Summe\n" +
			";m²;Einheiten;Grundkosten;Verbrauchskosten;m³;Grundkosten;Verbrauchskosten;€\n",
		"names below": ";;Heizung;;;Warmwasser;;;\nWohnung;Fläche;Einheiten;Grundkosten;Verbrauchskosten;m³;Grundkosten;Verbrauchskosten;Summe\n",
	} {
		got := show(building(t), headers+rows)
		if !strings.HasSuffix(got, want) {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestVagueHeadersCountWhereNothingElseFits(t *testing.T) {
	const rows = "A;50;1000;20;1215\nC;80;1800;50;2210\nB;70;1200;30;1600\n"
	expect(t, map[string][2]string{
		"alone": {"Wohnung;Fläche;Verbrauch Striche;Warmwasser;Betrag\n" + rows, "question, amounts  perhaps_above 25, B total 25.00?"},
		"beside costs": {"Wohnung;Einheiten;Heizkosten;Warmwasser\nA;1000;1000;215\nB;1200;1260;315\nC;1800;1740;470\n",
			"partly_checked, skipped [] [Warmwasser]"},
	})
}

func TestAFindingOnTheBuildingIsSaidOnce(t *testing.T) {
	s := building(t)
	s.Building.Costs = []statement.Cost{{Kind: statement.HeatBill, Amount: exact.Cents(450000)}, {Kind: statement.Repair, Amount: exact.Cents(50000)}}
	// The repair is a tenth of all costs, so the flats bear 121.50 €, 157.50 € and 221 €.
	got := show(s, header+a+b+c)
	if got != "too_high, not_apportionable 500.00" {
		t.Error(got)
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	english := "Flat,Area m²,Heating units,Hot water m³,Heating base costs,Heating costs by use,Hot water base costs,Hot water costs by use,Total (€)\n" +
		"A,50,\"1,000\",20,300,700,75,140,1215.00\nB,70,1200,30,420,840,105,210,1575\nC,80,1800,50,480,1260,120,350,2210\n"
	expect(t, map[string][2]string{
		"English":         {english, "right"},
		"title and sum":   {"Abrechnung 2025\n\n" + header + a + b + c + "Gesamt;;;200;4.000\nStand: Mai\n", "right, skipped [7] []"},
		"a sum unnamed":   {header + a + b + c + ";;;200;4.000\n", "right, skipped [5] []"},
		"cold water":      {"Whg.-Nr.;Kaltwasser m³;Warmwasser m³\n1;70;40\n2;90;60\n", "partly_checked, skipped [] [Kaltwasser m³]"},
		"no header":       {"a;b\n1;2\n", "0 : no_flat_header"},
		"no flats":        {header, "0 : no_flats"},
		"two columns":     {"Wohnung;Fläche;qm\nA;1;1\n", "partly_checked, area heating_base below -199, area hot_water_base below -199, skipped [] [qm]"},
		"a word":          {header + strings.Replace(a, "1.000", "viel", 1), "2 Einheiten Heizung: not_a_number"},
		"above the whole": {header + strings.Replace(a, "1.000", "10.000", 1), "2 Einheiten Heizung: more_than_building"},
		"another year":    {header + "C;15.03.2026;" + came, "2 Von: outside_period"},
		"no name":         {header + a[1:], "2 Wohnung: required"},
		"shifted":         {"Flat,Area\nA,50\nB,70,5\nC,80\n", "3 : shifted_row"},
		"too many":        {"Wohnung;Fläche\n" + strings.Repeat("A;1\nB;2\n", 1500), "0 : too_many"},
	})
}

func TestWorkbook(t *testing.T) {
	book := excelize.NewFile()
	_, err := book.NewSheet("Wohnungen")
	check(t, err)
	for cell, text := range map[string]string{"A2": "Wohnung", "B2": "Warmwasser m³", "A3": "A", "A4": "B"} {
		check(t, book.SetCellStr("Wohnungen", cell, text))
	}
	check(t, book.SetCellDefault("Wohnungen", "B3", "20.125"))
	check(t, book.SetCellDefault("Wohnungen", "B4", "33.333333333333336"))
	file, err := book.WriteToBuffer()
	check(t, err)
	got := show(building(t), file.String())
	if got != "partly_checked, units hot_water_use below -46.5416666667" {
		t.Error(got)
	}
}
