package pdf_test

import (
	"bytes"
	"image"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/pdf"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// printed returns an A4 page, whose measures are millimetres.
func printed(t *testing.T, draw func(*fpdf.Fpdf)) []byte {
	t.Helper()
	page := fpdf.New("P", "mm", "A4", "")
	page.SetFont("Helvetica", "", 12)
	page.AddPage()
	draw(page)
	var file bytes.Buffer
	err := page.Output(&file)
	if err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func open(t *testing.T, draw func(*fpdf.Fpdf)) *pdf.Document {
	t.Helper()
	d, err := pdf.Open(t.Context(), printed(t, draw))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(d.Close)
	return d
}

func wantRow(t *testing.T, d *pdf.Document, want string, wantText pdf.Text) wordbox.Row {
	t.Helper()
	words, text, err := d.Words(0)
	rows := wordbox.Rows(words)
	if err != nil || len(rows) != 1 || rows[0].Text != want || text != wantText {
		t.Fatalf("got %v, of sort %d, %v", rows, text, err)
	}
	return rows[0]
}

func TestWordsStandWhereTheyWerePrinted(t *testing.T) {
	d := open(t, func(page *fpdf.Fpdf) {
		page.Text(150, 100, "12,00")
		page.Text(20, 100, "Summe netto")
	})
	amount := wantRow(t, d, "Summe netto\t12,00", pdf.Printed).Words[2]
	insideFirstDigit := image.Pt(151, 99).Mul(pdf.TextSide).Div(297)
	if !insideFirstDigit.In(amount.Box) {
		t.Errorf("%v lies outside %v", insideFirstDigit, amount.Box)
	}
}

func TestASidewaysPageIsTurnedAndItsMarginLeftOut(t *testing.T) {
	d := open(t, func(page *fpdf.Fpdf) {
		page.Text(20, 20, "Rand")
		page.TransformBegin()
		page.TransformRotate(90, 100, 200)
		page.Text(100, 200, "Summe netto 12,00")
		page.TransformEnd()
	})
	wantRow(t, d, "Summe netto 12,00", pdf.Printed)
}

func TestAScannersTextIsKnownAsHidden(t *testing.T) {
	const invisible = 3
	d := open(t, func(page *fpdf.Fpdf) {
		page.SetTextRenderingMode(invisible)
		page.Text(20, 100, "Summe")
	})
	wantRow(t, d, "Summe", pdf.Hidden)
}

func TestAPictureShowsThePage(t *testing.T) {
	picture, err := open(t, func(page *fpdf.Fpdf) { page.Rect(10, 10, 50, 50, "F") }).Picture(0, 297)
	if err != nil {
		t.Fatal(err)
	}
	if picture.Rect.Dy() != 297 || picture.GrayAt(30, 30).Y != 0 || picture.GrayAt(100, 200).Y != 255 {
		t.Errorf("%v has %v in the square and %v beside it", picture.Rect, picture.GrayAt(30, 30), picture.GrayAt(100, 200))
	}
}

func TestALockedFileIsToldFromADamagedOne(t *testing.T) {
	for want, file := range map[problem.Code][]byte{
		problem.LockedDocument:  printed(t, func(page *fpdf.Fpdf) { page.SetProtection(0, "user", "owner") }),
		problem.DamagedDocument: []byte("%PDF-1.4 and no more"),
	} {
		_, err := pdf.Open(t.Context(), file)
		problems, _ := problem.From(err)
		if len(problems) != 1 || problems[0].Code != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
