package reading

import (
	"bytes"
	"image"
	"os"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/einvoice"
	"github.com/waermecheck/waermecheck/data/reading/internal/interpret"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Both files hold the same made-up bill. Its prices are for base quantities: 100 kWh and 366 days.
const invoiceReads = `2024-04-01 2024-12-31
Arbeitspreis Fernwärme 2024-04-01 2024-12-31 11000 kWh 0.118 EUR/kWh 1298.00
Leistungspreis 15 kW 2024-04-01 2024-12-31 15 kW 42.00 EUR/kW/year 473.36
Messpreis 2024-04-01 2024-12-31 9.50 EUR/month 85.50
Treuebonus -50.00
net 1806.86 vat 343.30 gross 2150.16 prepaid 2250.00 balance -99.84
`

func invoiceFile(t testing.TB, syntax string) []byte {
	t.Helper()
	file, err := os.ReadFile("testdata/" + syntax + ".xml")
	check(t, err)
	return file
}

func TestEInvoices(t *testing.T) {
	doc := fpdf.New("P", "mm", "A4", "")
	doc.AddPage()
	doc.SetAttachments([]fpdf.Attachment{{Filename: "notes.xml", Content: []byte("<notes/>")}, {Filename: "factur-x.xml", Content: invoiceFile(t, "cii")}})
	var zugferd bytes.Buffer
	check(t, doc.Output(&zugferd))
	// ZUGFeRD asks for the plain file name that fpdf leaves empty.
	named := bytes.ReplaceAll(zugferd.Bytes(), []byte("/F () "), []byte("/F (x)"))
	for name, file := range map[string][]byte{"UBL": invoiceFile(t, "ubl"), "CII": invoiceFile(t, "cii"), "ZUGFeRD": named} {
		r := mustRead(t, Reader{}, file)
		if got := show(r, true); got != invoiceReads {
			t.Fatalf("%s reads as\n%s", name, got)
		}
		result, err := verify.Check(r.Check, nil)
		check(t, err)
		if result.Verdict != verify.Matches {
			t.Errorf("%s is %s", name, result.Verdict)
		}
	}
}

func TestEInvoicesWithFaults(t *testing.T) {
	changed := func(old, now string) []byte { return bytes.Replace(invoiceFile(t, "ubl"), []byte(old), []byte(now), 1) }
	for want, file := range map[string][]byte{
		"1398.00\n": changed("1298.00", "1398.00"),
		"doubt supplier.lines[0].net does_not_multiply": changed("1298.00", "1398.00"),
		"left out water":        changed("Messpreis", "Grundpreis Trinkwasser"),
		"doubt tariff not_heat": changed("Fernwärme<", "Strom<"),
	} {
		if got := show(mustRead(t, Reader{}, file), true); !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
	refuses(t, Reader{}, "files[0]", problem.DamagedDocument, invoiceFile(t, "ubl")[:900])
	refuses(t, Reader{}, "files[1]", problem.TwoInvoices, invoiceFile(t, "cii"), changed("2150.16", "2150.17"))
}

func FuzzEInvoice(f *testing.F) {
	f.Add(invoiceFile(f, "ubl"))
	f.Add(invoiceFile(f, "cii"))
	f.Fuzz(func(t *testing.T, file []byte) {
		d, err := einvoice.Read(file)
		if _, isBadInput := problem.From(err); err != nil && !isBadInput {
			t.Fatal(err)
		}
		_, err = input.EncodeJSON(Reader{}.asReading(d, nil))
		check(t, err)
	})
}

// FuzzPrinted sets a text as a page, with a wide gap for each bar. No amount may come out that does not stand on it.
func FuzzPrinted(f *testing.F) {
	for _, l := range layouts(f) {
		f.Add(l.rows, false)
		f.Add(l.rows, true)
	}
	f.Fuzz(func(t *testing.T, text string, recognised bool) {
		var words []wordbox.Word
		for y, row := range strings.Split(input.Clean(text), "\n") {
			x := 0
			for word := range strings.FieldsSeq(row) {
				if word != "|" {
					words = append(words, wordbox.Word{Text: word, Box: image.Rect(x, 30*y, x+10*len(word), 30*y+20), Size: 20, Confidence: wordbox.Certain})
				}
				x += 10*len(word) + 10
			}
		}
		pages, _ := interpret.Ordered([]wordbox.Page{{Rows: wordbox.Rows(words), Recognised: recognised}})
		d := interpret.Read(pages)
		_, err := input.EncodeJSON(Reader{}.asReading(d, pages))
		check(t, err)
		digits := strings.Map(keepDigits, text)
		for _, line := range d.Check.Supplier.Lines {
			if amount := strings.Trim(strings.Map(keepDigits, line.Net.String()), "0"); !strings.Contains(digits, amount) {
				t.Errorf("%s is not on the page", line.Net)
			}
		}
	})
}

func keepDigits(r rune) rune {
	if r < '0' || r > '9' {
		return -1
	}
	return r
}
