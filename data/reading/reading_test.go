package reading

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var catalogue = []*pricing.Tariff{{ID: "iqony", Supplier: "Iqony Fernwärme"}, {ID: "other", Supplier: "Anderswo GmbH"}}

// show writes a reading as the layouts state theirs.
func show(r *Reading, withDoubts bool) string {
	if r.Check == nil {
		return r.Kind + "\n"
	}
	var out strings.Builder
	add := func(known bool, parts ...string) {
		if known {
			out.WriteString(strings.Join(parts, " ") + " ")
		}
	}
	c, s := r.Check, r.Check.Supplier
	add(c.From != 0, c.From.String(), c.To.String())
	if len(c.Heat) > 0 {
		add(true, c.TotalHeat(c.Heat[0].Used().Unit).String())
	}
	add(c.Capacity.Known(), c.Capacity.String())
	add(c.Relief.Forecast.Known(), "forecast", c.Relief.Forecast.String())
	for _, line := range s.Lines {
		add(true, "\n"+line.Label)
		add(line.From != 0, line.From.String(), line.To.String())
		add(line.Quantity.Known(), line.Quantity.String())
		add(line.Price.Known(), line.Price.String())
		add(line.Factor.Known(), "×", line.Factor.String())
		add(true, line.Net.String())
	}
	out.WriteString("\n")
	for i, amount := range []exact.Money{s.Net, s.VAT, s.Gross, s.PriceBrake, s.DecemberAid, s.Relief, s.Prepaid, s.Balance, s.NextInstalment} {
		add(amount.Known(), strings.Fields("net vat gross brake aid relief prepaid balance next")[i], amount.String())
	}
	add(s.GrossLines, "gross lines")
	for _, other := range s.Other {
		add(true, "\nother", other.Label, other.Amount.String())
	}
	add(r.LeftOut != nil, "\nleft out", strings.Join(r.LeftOut, " "))
	add(r.Tariffs != nil, "\ntariffs", strings.Join(r.Tariffs, " "))
	for _, d := range r.Doubts {
		add(withDoubts || d.Reason == "does_not_multiply", "\ndoubt", d.Field, d.Reason)
	}
	return strings.ReplaceAll(out.String()+"\n", " \n", "\n")
}

func mustRead(t testing.TB, r Reader, files ...[]byte) *Reading {
	t.Helper()
	r.Tariffs = catalogue
	reading, err := r.Read(t.Context(), files)
	check(t, err)
	return reading
}

func withTesseract(t testing.TB) Reader {
	t.Helper()
	r := NewReader(t.Context())
	if !r.ReadsPhotos() && os.Getenv("WAERMECHECK_TEST_ALL") != "" {
		t.Fatal("Tesseract with German is not installed")
	} else if !r.ReadsPhotos() {
		t.Skip("Tesseract with German is not installed")
	}
	return r
}

func TestLayouts(t *testing.T) {
	for _, l := range layouts(t) {
		r := mustRead(t, Reader{}, printPDF(t, l.rows))
		if got := show(r, true); got != l.want {
			t.Errorf("%s reads as\n%swant\n%s", l.name, got, l.want)
			continue
		}
		if r.Check == nil {
			continue
		}
		encoded, err := input.EncodeJSON(r)
		check(t, err)
		for _, personal := range []string{"Mustermann", "Musterweg", "40817263", "70012345"} {
			if bytes.Contains(encoded, []byte(personal)) {
				t.Errorf("%s keeps %s", l.name, personal)
			}
		}
		// 90.00 € net too much, with 19 %.
		want := map[bool]string{true: "107.10", false: "0.00"}[l.name == "planted-error"]
		result, err := verify.Check(r.Check, nil)
		check(t, err)
		if result.AtStake().String() != want {
			t.Errorf("%s has %s at stake, want %s", l.name, result.AtStake(), want)
		}
	}
}

func TestLayoutsAsPhotos(t *testing.T) {
	reader := withTesseract(t)
	for i, l := range layouts(t) {
		t.Run(l.name, func(t *testing.T) {
			t.Parallel()
			photos := photograph(t, printPDF(t, l.rows), uint64(i), i%4)
			slices.Reverse(photos)
			if got := show(mustRead(t, reader, photos...), false); got != l.want {
				t.Errorf("reads as\n%swant\n%s", got, l.want)
			}
		})
	}
}

func TestAPhotoInsideAPDF(t *testing.T) {
	reader, l := withTesseract(t), layoutNamed(t, "planted-error")
	doc := fpdf.New("P", "mm", "A4", "")
	doc.AddPage()
	options := fpdf.ImageOptions{ImageType: "jpg"}
	doc.RegisterImageOptionsReader("scan", options, bytes.NewReader(photograph(t, printPDF(t, l.rows), 1, 0)[0]))
	doc.ImageOptions("scan", 0, 0, 210, 280, false, options, 0, "")
	var scan bytes.Buffer
	check(t, doc.Output(&scan))
	if got := show(mustRead(t, reader, scan.Bytes()), false); got != l.want {
		t.Errorf("reads as\n%s", got)
	}
	refuses(t, Reader{}, "files[0]", problem.NoRecogniser, scan.Bytes())
}

// Whichever sum is wrong on the paper, it is read as printed and doubted.
func TestPlantedErrorsStay(t *testing.T) {
	rows := layoutNamed(t, "price-brake").rows
	for _, c := range []struct{ right, wrong, read, doubt string }{
		{"2.760,00", "2.860,00", "net 2860.00", "supplier.net"},
		{"193,20", "293,20", "vat 293.20", "supplier.vat"},
		{"2.953,20", "2.993,20", "gross 2993.20", "supplier.gross"},
		{"722,24", "822,24", "balance 822.24", "supplier.balance"},
		{"12,00 ct", "11,00 ct", "11.00 ct/kWh 2160.00", "supplier.lines[0].price"},
		{"| 600,00", "| 660,00", "40.00 EUR/kW/year 660.00", "supplier.lines[1].net"},
	} {
		got := show(mustRead(t, Reader{}, printPDF(t, strings.Replace(rows, c.right, c.wrong, 1))), true)
		if !strings.Contains(got, c.read) || !strings.Contains(got, "doubt "+c.doubt) {
			t.Errorf("with %s it reads as\n%s", c.wrong, got)
		}
	}
	wrongReading := strings.Replace(layoutNamed(t, "by-item").rows, "57.600", "56.600", 1)
	if got := show(mustRead(t, Reader{}, printPDF(t, wrongReading)), true); !strings.Contains(got, "15400 kWh") || !strings.Contains(got, "doubt heat[0].end") {
		t.Errorf("with a wrong reading it reads as\n%s", got)
	}
}

func TestAMissingPageIsNamed(t *testing.T) {
	first, _, _ := strings.Cut(layoutNamed(t, "by-item").rows, "\npage\n")
	r := mustRead(t, Reader{}, printPDF(t, first))
	if got := show(r, true); !slices.Equal(r.MissingPages, []int{2}) || !strings.Contains(got, "gross 3206.10") ||
		!strings.Contains(got, "doubt supplier.lines missing") {
		t.Errorf("pages %v are missing from\n%s", r.MissingPages, got)
	}
}

func TestAnUnreadPageOfAPDFIsNamedIfTheBillLacksIt(t *testing.T) {
	const blank, blot = "\npage\n", "\npage\n="
	whole := layoutNamed(t, "by-item").rows
	first, _, _ := strings.Cut(whole, "\npage\n")
	for name, c := range map[string]struct {
		rows string
		want []int
	}{
		"a page without words":       {first + blot, []int{2}},
		"a blank back":               {first + blank, nil},
		"beside a bill that adds up": {whole + blot, nil},
	} {
		got := mustRead(t, Reader{}, printPDF(t, c.rows)).Illegible
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: pages %v are illegible, want %v", name, got, c.want)
		}
	}
}

func TestOtherDocuments(t *testing.T) {
	for kind, rows := range map[string]string{
		Statement: "Heizkostenabrechnung 01.01.2025 bis 31.12.2025 für Fernwärme\ncolumns l20 r100 r140 r190\n" +
			"Grundkosten | 72,00 m² | 4,123456 | 296,89 €\nVerbrauchskosten | 6.000 kWh | 0,111111 | 666,67 €\nIhre Kosten | | | 963,56 €",
		Other: "Stromrechnung für die Zeit vom 01.01.2025 bis 31.12.2025\ncolumns l20 r100 r140 r190\nStrom\n" +
			"Arbeitspreis | 3.000 kWh | 30,00 ct/kWh | 900,00 €\nUmsatzsteuer | | | 171,00 €\nRechnungsbetrag | | | 1.071,00 €",
	} {
		if r := mustRead(t, Reader{}, printPDF(t, rows)); r.Kind != kind || r.Check != nil {
			t.Errorf("a document of the kind %s is taken for %s", kind, r.Kind)
		}
	}
}

func TestASnippetShowsEachDoubt(t *testing.T) {
	r := mustRead(t, Reader{Snippets: true}, printPDF(t, layoutNamed(t, "planted-error").rows))
	for _, d := range r.Doubts {
		picture, err := png.Decode(bytes.NewReader(d.Snippet))
		check(t, err)
		gray, _ := picture.(*image.Gray)
		if slices.Min(gray.Pix) > 100 || gray.Rect.Dy() > 60 {
			t.Errorf("the snippet of %s is blank, or more than a row", d.Field)
		}
	}
}

func refuses(t *testing.T, r Reader, field string, code problem.Code, files ...[]byte) {
	t.Helper()
	_, err := r.Read(t.Context(), files)
	if problems, _ := problem.From(err); len(problems) != 1 || problems[0].Code != code || problems[0].Field != field {
		t.Errorf("got %v, want %s at %s", err, code, field)
	}
}

func blankPNG(t *testing.T, width, height int) []byte {
	t.Helper()
	var file bytes.Buffer
	check(t, (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, image.NewGray(image.Rect(0, 0, width, height))))
	return file.Bytes()
}

func TestRefusals(t *testing.T) {
	bill := printPDF(t, layoutNamed(t, "by-item").rows)
	locked := fpdf.New("P", "mm", "A4", "")
	locked.SetProtection(0, "geheim", "geheim")
	locked.AddPage()
	var lockedFile bytes.Buffer
	check(t, locked.Output(&lockedFile))

	refuses(t, Reader{}, "files", problem.NoDocument)
	refuses(t, Reader{}, "files[0]", problem.LockedDocument, lockedFile.Bytes())
	refuses(t, Reader{}, "files[0]", problem.DamagedDocument, bill[:200])
	refuses(t, Reader{}, "files[1]", problem.NotADocument, bill, []byte("Arbeitspreis;12"))
	refuses(t, Reader{}, "files[0]", problem.NotADocument, []byte("<html></html>"))
	refuses(t, Reader{}, "files[0]", problem.HEICPicture, []byte("\x00\x00\x00\x18ftypheic\x00\x00\x00\x00"))
	refuses(t, Reader{}, "files[0]", problem.NoRecogniser, blankPNG(t, 10, 10))
	refuses(t, Reader{}, "files", problem.TooManyPages, printPDF(t, "Seite"+strings.Repeat("\npage\nSeite", 20)))
	refuses(t, Reader{}, "files", problem.DocumentTooBig, make([]byte, MaxBytes+1))
}

func TestRefusedPhotos(t *testing.T) {
	reader := withTesseract(t)
	refuses(t, reader, "files[0]", problem.TooManyPixels, blankPNG(t, 8000, 6400)[:100])
	refuses(t, reader, "files[0]", problem.DamagedDocument, blankPNG(t, 800, 600)[:100])
	refuses(t, reader, "files[0]", problem.Illegible, blankPNG(t, 800, 600))
	refuses(t, reader, "files[0]", problem.Illegible, blankPNG(t, 1, 1))
}

// WAERMECHECK_INVOICES names a folder with files of the XRechnung test suite and the ZUGFeRD corpus.
func TestPublicInvoices(t *testing.T) {
	folder := os.Getenv("WAERMECHECK_INVOICES")
	if folder == "" {
		t.Skip("WAERMECHECK_INVOICES is not set")
	}
	const utilities, gas = "14 687.28 804.86 1030.00 -225.14", "9 35156.82 41836.62 39839.00 1997.62"
	const charges = "1 15387.08 18310.63 17808.00 502.63"
	for name, want := range map[string]string{
		"03.01a-INVOICE_ubl.xml": utilities, "03.01a-INVOICE_uncefact.xml": utilities, "03.04a-INVOICE_ubl.xml": gas, "03.04a-INVOICE_uncefact.xml": gas,
		"EN16931_Betriebskostenabrechnung.pdf": charges, "XRECHNUNG_Betriebskostenabrechnung.pdf": charges, "betriebskosten-2010-scan.pdf": Other,
	} {
		file, err := os.ReadFile(folder + "/" + name)
		check(t, err)
		r := mustRead(t, withTesseract(t), file)
		got := r.Kind
		if r.Check != nil {
			s := r.Check.Supplier
			got = fmt.Sprint(len(s.Lines), " ", s.Net, " ", s.Gross, " ", s.Prepaid, " ", s.Balance)
		}
		if got != want {
			t.Errorf("%s: %s, want %s", name, got, want)
		}
	}
}

func BenchmarkPDF(b *testing.B) {
	smallPrint := "\npage\n" + strings.Repeat("Einwände gegen Rechnungen berechtigen nur bei offensichtlichen Fehlern zum Aufschub, 14 Tage nach Zugang.\n", 50)
	file := printPDF(b, layoutNamed(b, "by-item").rows+smallPrint+strings.ReplaceAll(smallPrint, "14", "21"))
	mustRead(b, Reader{}, file)
	for b.Loop() {
		mustRead(b, Reader{}, file)
	}
}

func BenchmarkPhoto(b *testing.B) {
	reader := withTesseract(b)
	smallPrint := strings.Repeat("\nEinwände gegen Rechnungen berechtigen nur bei offensichtlichen Fehlern zum Aufschub.", 10)
	shot := photograph(b, printPDF(b, layoutNamed(b, "price-brake").rows+smallPrint), 3, 0)[0]
	b.Run("reader", func(b *testing.B) {
		for b.Loop() {
			mustRead(b, reader, shot)
		}
	})
	b.Run("tesseract", func(b *testing.B) {
		for b.Loop() {
			command := exec.CommandContext(b.Context(), "tesseract", "stdin", "stdout", "-l", "deu", "--psm", "6", "tsv")
			command.Stdin, command.Env = bytes.NewReader(shot), append(os.Environ(), "OMP_THREAD_LIMIT=1")
			check(b, command.Run())
		}
	})
}

func TestAMissingPageCanBeAdded(t *testing.T) {
	l := layoutNamed(t, "by-item")
	first, rest, _ := strings.Cut(l.rows, "\npage\n")
	earlier := mustRead(t, Reader{}, printPDF(t, first))
	if got := show(mustRead(t, Reader{Earlier: earlier}, printPDF(t, rest)), true); got != l.want {
		t.Errorf("reads as\n%swant\n%s", got, l.want)
	}
}

func TestTwoBillsAreNotMixed(t *testing.T) {
	one, other := layoutNamed(t, "planted-error").rows, layoutNamed(t, "price-brake").rows
	refuses(t, Reader{}, "files", problem.TwoInvoices, printPDF(t, one), printPDF(t, other))
}

// The rows of these pages are made up. Each lacks the page with the heat's other lines.
func TestALoosePageGivesNoWrongTotal(t *testing.T) {
	const head = "Fernwärmerechnung für den Zeitraum 01.01.2025 - 31.12.2025\ncolumns l20 r105 r155 r190\n"
	for want, rows := range map[string]string{
		"net 2400.00 vat 456.00 gross 2856.00": "Fernwärme | 2.400,00 | 456,00 | 2.856,00\nArbeitspreis | 15.000 kWh | 13,00 ct/kWh | " +
			"1.950,00\nÜbertrag | | | 1.950,00",
		"gross 2856.00 ": "Rechnungsbetrag | | | 2.856,00\n\nIhre neuen Abschläge\nFällig | Netto | USt. " +
			"| Brutto\n01.03.2026 | 200,00 | 38,00 | 238,00",
		"gross 2856.00\nleft out water": "Fernwärme | 2.400,00 | 456,00 | 2.856,00\nTrinkwasser | 214,00 | 14,98 | 228,98\n\nTrinkwasser\n" +
			"Mengenpreis | 100 m³ | 2,14 €/m³ | 214,00",
	} {
		r := mustRead(t, Reader{}, printPDF(t, head+"Sparte | Netto | USt. | Brutto\n"+rows+"\nSeite 1 von 2"))
		got := show(r, true)
		if !strings.Contains(got, want) || !strings.Contains(got, "doubt supplier.lines") || r.Check.Supplier.Partial != (len(r.Check.Supplier.Lines) > 0) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}
