package web_test

import (
	"bytes"
	"encoding/json"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"github.com/chromedp/chromedp"

	"github.com/waermecheck/waermecheck/web"
)

// printedBill is plainBill on paper. It is made up.
const printedBill = `Erika Mustermann, Musterweg 7, Kundennummer 40817263
Fernwärmerechnung, Abrechnungszeitraum 01.01.2025 bis 31.12.2025
Ihr Verbrauch|||18.000 kWh
Arbeitspreis|18.000 kWh|12,00 ct/kWh|2.160,00 €
Grundpreis|15 kW|40,00 €/kW/Jahr|600,00 €
Nettobetrag|||2.760,00 €
Umsatzsteuer 19 %|||524,40 €
Rechnungsbetrag|||3.284,40 €`

// wrongBill charges 12 ct and prints 11. That is 180 € too much, and 214.20 € with VAT.
var wrongBill = strings.Replace(printedBill, "12,00 ct", "11,00 ct", 1)

func pdfOf(t *testing.T, rows string) []byte {
	t.Helper()
	doc := fpdf.New("P", "mm", "A4", "")
	doc.AddPage()
	doc.SetFont("Helvetica", "", 10)
	encode := doc.UnicodeTranslatorFromDescriptor("")
	for row := range strings.SplitSeq(rows, "\n") {
		for cell := range strings.SplitSeq(row, "|") {
			doc.Cell(45, 7, encode(cell))
		}
		doc.Ln(7)
	}
	var file bytes.Buffer
	check(t, doc.Output(&file))
	return file.Bytes()
}

func (s *site) postFiles(path string, files ...[]byte) reply {
	var body bytes.Buffer
	w := multipart.NewWriter(&body)
	for _, file := range files {
		part, err := w.CreateFormFile("file", "Rechnung Mustermann.pdf")
		check(s.t, err)
		_, err = part.Write(file)
		check(s.t, err)
	}
	check(s.t, w.Close())
	return s.do(http.MethodPost, path, &body, "Content-Type", w.FormDataContentType())
}

// read uploads a document, and waits for the page that follows the progress.
func (s *site) read(files ...[]byte) (page reply, cookie string) {
	sent := s.postFiles("/read", files...).is(http.StatusSeeOther)
	cookie, _, _ = strings.Cut(sent.Header().Get("Set-Cookie"), ";")
	for {
		page = s.get(sent.Header().Get("Location"), "Cookie", cookie)
		if page.Header().Get("Refresh") == "" {
			return page, cookie
		}
	}
}

func TestAFigureThatWasReadCarriesNoAccusation(t *testing.T) {
	s := newSite(t, web.Config{})
	page, cookie := s.read(pdfOf(t, wrongBill))
	holds(t, page.is(http.StatusOK, "Zeile geht nicht auf"), "line.0.price", "11,00", "line.0.net", "2160,00", "heat", "18000")
	snippet := between(page.Body.String(), `class="snippet" src="`, `"`)
	s.get(snippet, "Cookie", cookie).is(http.StatusOK, "PNG")
	s.get(snippet).is(http.StatusNotFound)

	for _, do := range []string{"next", "result", "save", "pdf", "write:owner", "letter-pdf:objection"} {
		s.send(own, page, "do", do).is(http.StatusOK, "Steht das so auf Ihrer Rechnung?")
	}
	s.send(own, page, "line.0.price", "12,00", "do", "next").is(http.StatusOK, "Richtig gerechnet.")
	result := s.send(own, page, "do", "vouch").is(http.StatusOK, "um 214,20 € zu hoch")
	link := between(s.send(own, result, "do", "save").is(http.StatusCreated).Body.String(), `id="open" href="/p/`, `"`)
	for _, kept := range []string{page.Body.String(), s.get("/api/v1/links/" + link).is(http.StatusOK).Body.String(), s.log.String()} {
		if strings.Contains(kept, "Mustermann") || strings.Contains(kept, "40817263") {
			t.Errorf("the customer is named in %.300s", kept)
		}
	}
	s.do(http.MethodPost, "/forget", http.NoBody, "Cookie", cookie)
	s.get(snippet, "Cookie", cookie).is(http.StatusNotFound)
}

func TestATotalThatWasReadIsConfirmedToo(t *testing.T) {
	s := newSite(t, web.Config{})
	page, _ := s.read(pdfOf(t, strings.Replace(printedBill, "3.284,40", "3.384,40", 1)))
	s.send(own, page, "do", "next").is(http.StatusOK, "Steht das so auf Ihrer Rechnung?")
	s.send(own, page, "do", "vouch").is(http.StatusOK, "um 100,00 € zu hoch")
}

func TestMendingASlipConfirmsNoOtherFigure(t *testing.T) {
	s := newSite(t, web.Config{})
	// 3,284.40 € less 3,000 € is 284.40 €, so the balance is 100 € too high, or was misread.
	page, _ := s.read(pdfOf(t, printedBill+"\nGezahlte Abschläge|||3.000,00 €\nNachzahlung|||384,40 €"))
	slip := s.send(own, page, "line.0.quantity", "18", "heat", "", "s.nothing_else", "1", "do", "result").is(http.StatusOK, "prüfen Sie zuerst")
	mended := s.send(own, slip, "do", "correct:0").is(http.StatusOK, "Steht das so auf Ihrer Rechnung?")
	s.send(own, mended, "do", "vouch").is(http.StatusOK, "100,00 €")
}

func TestConfirmingTheFiguresStillAsksForTheRelief(t *testing.T) {
	s := newSite(t, web.Config{})
	in2023 := strings.NewReplacer("2025", "2023", "19 %", "7 %", "524,40", "193,20", "3.284,40", "2.953,20").Replace(wrongBill)
	page, _ := s.read(pdfOf(t, in2023))
	s.send(own, page, "do", "vouch").is(http.StatusOK, "Staatliche Entlastung", "Ergebnis zeigen")
}

func TestARefusedPageKeepsThoseReadBefore(t *testing.T) {
	s := newSite(t, web.Config{})
	page, cookie := s.read(pdfOf(t, printedBill+"\nSeite 1 von 2"))
	more := "/read?more=" + between(page.Body.String(), `href="/read?more=`, `"`)
	sent := s.do(http.MethodPost, more, strings.NewReader("no document"), "Cookie", cookie).is(http.StatusSeeOther)
	refused := s.get(sent.Header().Get("Location"), "Cookie", cookie).is(http.StatusUnprocessableEntity, "Die schon gelesenen Seiten")
	if !strings.Contains(refused.Body.String(), `action="`+more+`"`) {
		t.Error("the next try would be read alone")
	}
}

func TestASupplierOfTheCatalogueIsOffered(t *testing.T) {
	s := newSite(t, web.Config{})
	page, _ := s.read(pdfOf(t, "Fernwärme Duisburg GmbH, Netz Hochheide\n"+printedBill))
	offered := between(page.is(http.StatusOK, "Ist das Ihr Tarif?").Body.String(), `value="next" formaction="/check/duisburg-`, `"`)
	if offered != "niederrhein" {
		t.Errorf("%s comes first", offered)
	}
	holds(t, s.send(niederrhein, page, "do", "bill").is(http.StatusOK), "line.1.price", "40,00", "s.gross", "3284,40")
}

func TestADocumentThatWillNotDoLeadsToTyping(t *testing.T) {
	s := newSite(t, web.Config{})
	for message, file := range map[string][]byte{
		"beschädigt":              pdfOf(t, printedBill)[:300],
		"HEIC":                    []byte("\x00\x00\x00\x18ftypheic\x00\x00\x00\x00"),
		"keine Fernwärmerechnung": pdfOf(t, strings.Repeat("Ein Brief über etwas ganz anderes\n", 3)),
	} {
		page, _ := s.read(file)
		page.is(http.StatusUnprocessableEntity, message, "Rechnung abschreiben")
	}
	s.postFiles("/read", make([]byte, 26<<20)).is(http.StatusRequestEntityTooLarge, "höchstens 25 MB", "Rechnung abschreiben")
	s.get("/read/abcdefghijklmnopqrstuv").is(http.StatusNotFound, "noch einmal hoch")
}

func TestWithoutTesseractNoPhotosAreOffered(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if page := newSite(t, web.Config{}).get("/").is(http.StatusOK, "Aus dem PDF oder der E-Rechnung"); strings.Contains(page.Body.String(), "image/jpeg") {
		t.Error("the start page takes pictures")
	}
}

func TestAReadingGoesIntoACheck(t *testing.T) {
	s := newSite(t, web.Config{})
	file := pdfOf(t, wrongBill)
	for _, sent := range []reply{s.postFiles("/api/v1/readings", file), s.do(http.MethodPost, "/api/v1/readings", bytes.NewReader(file))} {
		var reading struct{ Check json.RawMessage }
		sent.is(http.StatusOK, `"kind":"bill"`, `{"field":"supplier.lines[0].net","reason":"does_not_multiply"}`)
		check(t, json.Unmarshal(sent.Body.Bytes(), &reading))
		s.postJSON("/api/v1/checks", string(reading.Check)).is(http.StatusOK, `"at_stake":"214.20"`)
	}
	s.postFiles("/api/v1/readings", file, []byte("Text")).is(http.StatusUnprocessableEntity, `"field":"files[1]","code":"not_a_document"`)
}

// uploads chooses a file on the start page and waits for what follows the progress.
func (b *browser) uploads(file []byte) {
	b.t.Helper()
	b.open("/")
	b.uploadsHere(file)
}

func (b *browser) uploadsHere(file []byte) {
	b.t.Helper()
	path := filepath.Join(b.t.TempDir(), "rechnung.pdf")
	check(b.t, os.WriteFile(path, file, 0o600))
	check(b.t, chromedp.Do(b.ctx, chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path})))
	b.sees("chosen", "Rechnung lesen")
	b.press("Rechnung lesen")
	for {
		title, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("document.readyState == 'complete' ? document.title : 'Wir lesen'"))
		if err == nil && !strings.Contains(title, "Wir lesen") {
			return
		}
		check(b.t, b.ctx.Err())
		time.Sleep(50 * time.Millisecond)
	}
}

func TestBrowserFromAPDFToAVerdict(t *testing.T) {
	bothWays(t, func(t *testing.T, b *browser) {
		b.uploads(pdfOf(t, printedBill))
		b.sees("read", "Die Zahlen passen zueinander")
		b.press("Rechnung prüfen")
		b.sees("read-right", "Richtig gerechnet.", "wir kommen auf 3.284,40 €")

		b.uploads(pdfOf(t, wrongBill))
		b.sees("read-doubts", "die gelben Felder")
		if !evaluate[bool](b, "document.querySelector('img.snippet').naturalWidth > 0") {
			t.Error("the snippet does not show")
		}
		b.press("Rechnung prüfen")
		b.sees("read-confirm", "Steht das so auf Ihrer Rechnung?")
		b.press("Ja, so steht es")
		b.sees("read-wrong", "um 214,20 € zu hoch")
		if b.typed > 0 {
			t.Errorf("%d fields typed", b.typed)
		}
	})
}
