package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// 5,100 kWh × 10.58 ct + (15 × 80.43 + 74.73) × 183/365 = 539.58 + 604.88 + 37.47 net, 1,406.50 gross.
const (
	header    = "Objekt;Tarif;Von;Bis;Leistung (kW);Verbrauch (kWh);Zählergröße;Rechnungsbetrag (brutto)\n"
	rowA      = "Süd 4;fuw-niedertemperatur;01.04.2026;30.09.2026;15;5.100;1,5;1.406,50\n"
	rowB      = "Süd 6;fuw-niedertemperatur;01.04.2026;30.09.2026;15;5.100;1,5;1.506,50\n"
	cleanFile = header + rowA + rowB
	wanted    = "Süd 4 matches 1406.50 0.00|Süd 6 overcharged 1406.50 100.00|"
)

func (c cli) rows(file []byte, args ...string) string {
	c.t.Helper()
	var got strings.Builder
	for line := range strings.Lines(c.run(done, "", append([]string{"batch", c.file("bills", file), "--json"}, args...)...)) {
		var row struct{ Reference, Verdict, Gross, Difference, Error string }
		check(c.t, json.Unmarshal([]byte(line), &row))
		got.WriteString(strings.Join(strings.Fields(strings.Join([]string{row.Reference, row.Verdict, row.Gross, row.Difference, row.Error}, " ")), " ") + "|")
	}
	return got.String()
}

func workbook(t *testing.T, from1904 bool) []byte {
	t.Helper()
	f := excelize.NewFile()
	check(t, f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
	check(t, f.SetCellStr("Sheet1", "A1", "Notizen"))
	for i, sheet := range []string{"Haus 4", "Haus 6"} {
		_, err := f.NewSheet(sheet)
		check(t, err)
		check(t, f.SetSheetRow(sheet, "B3", new(strings.Split(strings.TrimSpace(header), ";"))))
		check(t, f.SetSheetRow(sheet, "B4", &[]any{[]string{"Süd 4", "Süd 6"}[i], "FUW", time.Date(2026, 4, 1, 0, 0, 0, 0, time.UTC), "30.09.2026", 15, 5100}))
		check(t, f.SetCellDefault(sheet, "H4", "1.5"))
		check(t, f.SetCellDefault(sheet, "I4", []string{"1406.4999999999998", "1506.5012"}[i]))
	}
	file, err := f.WriteToBuffer()
	check(t, err)
	return file.Bytes()
}

func TestOneTableInEveryFormGivesOneResult(t *testing.T) {
	encoded := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(cleanFile)
		check(t, err)
		return text
	}
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(cleanFile) }
	c := newCLI(t)
	for name, file := range map[string]string{
		"clean": cleanFile, "mark": "\ufeff" + cleanFile, "Windows-1252": encoded(charmap.Windows1252),
		"UTF-16":              encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16 big, no mark": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"CRLF":                with("\n", "\r\n"),
		"CR":                  with("\n", "\r"),
		"tabs":                with(";", "\t"),
		"sep=":                "sep=|\n" + with(";", "|"),
		"spaces":              with(";", " ; "),
		"commas, quoted":      with(";", ",", "1,5", `"1,5"`, "1.406,50", `"1.406,50"`, "1.506,50", `"1.506,50"`),
		"English numbers":     with(";", ",", "1,5", "1.5", "5.100", `"5,100"`, "1.406,50", "1406.50", "1.506,50", `"1,506.50"`),
		"title, blanks and a sum": "Abrechnung 2026;;\nStand: 1.10.\n\n" + header + rowA + ";;;\n" + header + rowB +
			"Summe;;;;30;10.200;;2.913,00\n;;;;30;10.200;;2.913,00\nErstellt im Oktober\n",
		"English headers":     with(header, "REFERENCE;tariff;From;To;Capacity [kW];consumption_kwh;Meter size;Total gross\n"),
		"synonyms":            with(header, "Wohnung;Versorger;Beginn;Ende;Anschlusswert;Wärmemenge in kWh;Zaehlergroesse;Gesamtbetrag €\n"),
		"units in cells":      with(";15;", ";15 kW;", "5.100", "\"5,1 MWh\"", "1,5", "Qp 1,5", ",50\n", ",50 €\n"),
		"MWh in the header":   with("(kWh)", "(MWh)", "5.100", "5,100"),
		"ISO and short dates": with("01.04.2026", "2026-04-01 00:00:00", "30.09.2026", "30.9.26"),
		"serial dates":        with("01.04.2026", "46113", "30.09.2026", "46295"),
		"American dates":      with("01.04.2026", "4/1/2026", "30.09.2026", "9/30/2026"),
		"one period column":   with("Von;Bis", "Zeitraum", "2026;30", "2026 - 30"),
		"tariff by name":      with("fuw-niedertemperatur", "Niedertemperaturnetz"),
		"readings":            with("Verbrauch (kWh)", "Zählerstand alt;Zählerstand neu", "5.100", "10.000;15.100"),
		"another order": "Zählergröße;Rechnungsbetrag;Bis;Von;Tarif;kWh;kW;Objekt\n1,5;1406,5;30.9.26;1.4.26;fuw;5100;15;Süd " +
			"4\n1,5;1506,5;30.9.26;1.4.26;fuw;5100;15;Süd 6",
		"workbook": string(workbook(t, false)), "workbook from 1904": string(workbook(t, true)),
	} {
		if got := c.rows([]byte(file)); got != wanted {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestAmbiguousFilesAreNotGuessed(t *testing.T) {
	c := newCLI(t)
	open := []byte("Objekt;Leistung;Verbrauch;Zähler;Von;Bis\nA;15;5.100;6;01/04/2026;01/09/2026\n")
	contains(t, c.run(badInput, string(open), "batch", "-"), `Row 2, column "Verbrauch": "5.100"`, "--decimal", "--dates", "--tariff")
	// 1 April to 1 September are 154 days: 539.58 + 509.02 + 63.68 net.
	contains(t, c.rows(open, "--decimal", "comma", "--dates", "dmy", "--tariff", "fuw"), "A computed 1323.61")
	for file, message := range map[string]string{
		"\xd0\xcf\x11\xe0 old": "Save as", "%PDF-1.4": "PDF", "": "no row of headers", header: "no bill",
		strings.Replace(cleanFile, "Leistung (kW)", "Verbrauch (kWh)", 1): "mean the same", header + `"` + rowA + rowB + rowA: "Row 2: A quotation mark",
	} {
		contains(t, c.run(badInput, file, "batch", "-"), message)
	}
}

func TestBadRowsAreNamedAndTheRestGoOn(t *testing.T) {
	c := newCLI(t)
	got := c.rows([]byte(header + strings.Replace(rowA, "30.09.", "31.09.", 1) + "\n" + strings.Replace(rowA, "fuw-niedertemperatur", "Wärme Classic", 1) +
		strings.Replace(rowA, "1,5", "2", 1) + strings.Replace(rowA, "Süd 4", "Süd;4", 1) + rowB))
	contains(
		t,
		got,
		`Row 2, column "Bis": There is no such date`,
		`Row 4, column "Tarif": The name fits several`,
		`Row 5, column "Zählergröße"`,
		"Row 6: The row has more cells",
		"Süd 6 overcharged",
	)
}

func TestRowsKeepTheirOrderAndSharePrices(t *testing.T) {
	c := newCLI(t)
	var periods struct {
		Periods json.RawMessage `json:"price_periods"`
	}
	check(t, json.Unmarshal(readCase(t, "bill-three-price-periods.json").Check, &periods))
	prices := c.file("prices.json", []byte(`{"duisburg-niederrhein":`+string(periods.Periods)+`}`))
	var file, want strings.Builder
	file.WriteString("Objekt;Leistung;Verbrauch;Zähler;Arbeitspreis (netto);Grundpreis (netto)\n")
	for n := range 450 {
		// The case's lines: 687.24 + 287.90 + 557.08 and 173.84 + 355.12 + 179.97.
		fmt.Fprintf(&file, "W%d;15;18400;1,5;1532,22;708,93\n", n)
		fmt.Fprintf(&want, "W%d matches 3004.05 0.00|", n)
	}
	if got := c.rows(
		[]byte(file.String()),
		"--prices",
		prices,
		"--tariff",
		"duisburg-niederrhein",
		"--from",
		"2026-01-01",
		"--to",
		"2026-12-31",
	); got != want.String() {
		t.Errorf("got %.300s", got)
	}
	contains(
		t,
		c.run(
			badInput,
			cleanFile,
			"batch",
			"-",
			"--prices",
			c.file("bad.json", []byte(`{"iqony":[{"from":"2026-01-01","to":"2026-03-31","prices":{"x":"1 EUR"}}]}`)),
		),
		"bad.json: iqony[0].prices.x",
	)
}

func TestExportsKeepTextAsText(t *testing.T) {
	c := newCLI(t)
	bills := c.file("bills.csv", []byte(strings.TrimSpace(header)+";Notiz\n"+strings.Replace(strings.TrimSpace(rowB), "Süd 6", "=1+1", 1)+";@SUM(A1) <b>&\n"))
	csv, xlsx := filepath.Join(c.dir, "out.csv"), filepath.Join(c.dir, "out.xlsx")
	contains(t, c.run(done, "", "batch", bills, "--out", csv), "Sum overcharged: 100.00 €")
	written, err := os.ReadFile(csv)
	check(t, err)
	contains(
		t,
		string(written),
		"\ufeffObjekt;",
		"\r\n'=1+1;fuw-niedertemperatur;01.04.2026;30.09.2026;15;5100;1,5;1506,50;'@SUM(A1) <b>&;2;Zu hoch;1406,50;100,00;",
	)
	contains(t, c.rows(written), "overcharged 1406.50 100.00") // an export reads back as input

	c.run(done, "", "batch", bills, "--out", xlsx)
	f, err := excelize.OpenFile(xlsx)
	check(t, err)
	for cell, want := range map[string]string{
		"Rechnungen!A2": "=1+1",
		"Rechnungen!C2": "46113",
		"Rechnungen!M2": "100",
		"Zeilen!J2":     "539.58",
		"Übersicht!B9":  "100",
	} {
		sheet, at, _ := strings.Cut(cell, "!")
		got, _ := f.GetCellValue(sheet, at, excelize.Options{RawCellValue: true})
		if formula, _ := f.GetCellFormula(sheet, at); strings.TrimSuffix(got, ".00") != want || formula != "" {
			t.Errorf("%s is %q with the formula %q, want %s", cell, got, formula, want)
		}
	}
	t.Run("LibreOffice", func(t *testing.T) {
		if _, err := exec.LookPath("soffice"); err != nil {
			t.Skip("LibreOffice is not installed")
		}
		// Calc puts text in quotes, and numbers and dates not.
		check(t, exec.CommandContext(t.Context(), "soffice", "-env:UserInstallation=file://"+c.dir+"/profile", "--headless",
			"--convert-to", "csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,true,true,true,false,false,2", "--outdir", c.dir, xlsx).Run())
		opened, err := os.ReadFile(filepath.Join(c.dir, "out-Rechnungen.csv"))
		check(t, err)
		contains(t, string(opened), `"=1+1";"fuw-niedertemperatur";01.04.2026;30.09.2026;15;5100;`, `"Zu hoch";1,406.50;100.00;`)
	})
}

// In a German file 5,100 is 5.1 kWh. The form would ask, so the row must not pass as an ordinary overcharge.
func TestARowThatIsOffByAThousandSaysSo(t *testing.T) {
	c := newCLI(t)
	bills, out := c.file("bills.csv", []byte(header+rowA+strings.Replace(rowB, "5.100", "5,100", 1))), filepath.Join(c.dir, "out.csv")
	contains(t, c.run(done, "", "batch", bills, "--json"), `"doubtful":true`)
	printed := c.run(done, "", "batch", bills)
	contains(t, printed, "Unusual entry: please check it first", "Bills with an unusual entry: 1.")
	if strings.Contains(printed, "compared bills") {
		t.Errorf("a slip became a pattern: %s", printed)
	}
	c.run(done, "", "batch", bills, "--out", out, "--lang", "en")
	written, err := os.ReadFile(out)
	check(t, err)
	contains(t, string(written), "An unusual entry. 5.100\u00a0kWh does not fit")

	// The sheet's prices begin in April, and the doubt must not hide that.
	c.run(
		done,
		"",
		"batch",
		c.file("gap.csv", []byte(header+strings.NewReplacer("5.100", "5,100", "01.04.", "01.01.").Replace(rowA))),
		"--out",
		out,
		"--lang",
		"en",
	)
	written, err = os.ReadFile(out)
	check(t, err)
	contains(t, string(written), "An unusual entry.", "Prices are missing for")
}
