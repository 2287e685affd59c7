package pdf

import (
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
)

// Text says how far a page's text can stand for its print.
type Text int

// The sorts of text.
const (
	// Printed text is what the page shows.
	Printed Text = iota
	// Hidden text was laid behind a picture by a scanner.
	Hidden
	// Unmapped text is in a font that does not say which letters it draws.
	Unmapped
	// Stamped text is a few words on a picture that fills the page.
	Stamped
)

// mostInStamp counts words. A bill that is printed over a picture of its letterhead has more.
const mostInStamp = 60

func (d *Document) judge(n int, text references.FPDF_TEXTPAGE, words []word) Text {
	switch {
	case d.isInvisible(text):
		return Hidden
	case d.isUnmapped(text, words):
		return Unmapped
	case len(words) <= mostInStamp && d.isFilledByPicture(n):
		return Stamped
	}
	return Printed
}

func (d *Document) isInvisible(text references.FPDF_TEXTPAGE) bool {
	object, err := d.pdfium.FPDFText_GetTextObject(&requests.FPDFText_GetTextObject{TextPage: text})
	if err != nil {
		return false
	}
	mode, err := d.pdfium.FPDFTextObj_GetTextRenderMode(&requests.FPDFTextObj_GetTextRenderMode{PageObject: object.TextObject})
	return err == nil && mode.TextRenderMode == enums.FPDF_TEXTRENDERMODE_INVISIBLE
}

// isUnmapped asks about a sample of the words. A few may be symbols.
func (d *Document) isUnmapped(text references.FPDF_TEXTPAGE, words []word) bool {
	const sample = 24
	asked, unmapped := 0, 0
	for i := 0; i < len(words); i += 1 + len(words)/sample {
		answer, err := d.pdfium.FPDFText_HasUnicodeMapError(&requests.FPDFText_HasUnicodeMapError{TextPage: text, Index: words[i].first})
		asked++
		if err == nil && answer.HasUnicodeMapError {
			unmapped++
		}
	}
	return 4*unmapped > asked
}

func (d *Document) isFilledByPicture(n int) bool {
	const mostObjects = 400
	size, err := d.pdfium.GetPageSize(&requests.GetPageSize{Page: d.page(n)})
	if err != nil {
		return false
	}
	count, err := d.pdfium.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: d.page(n)})
	if err != nil {
		return false
	}
	for i := range min(count.Count, mostObjects) {
		object, err := d.pdfium.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: d.page(n), Index: i})
		if err != nil {
			continue
		}
		kind, err := d.pdfium.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object.PageObject})
		// A program that stamps a scan often wraps the page in a form.
		if err != nil || kind.Type != enums.FPDF_PAGEOBJ_IMAGE && kind.Type != enums.FPDF_PAGEOBJ_FORM {
			continue
		}
		box, err := d.pdfium.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object.PageObject})
		if err == nil && 2*float64((box.Right-box.Left)*(box.Top-box.Bottom)) > size.Width*size.Height {
			return true
		}
	}
	return false
}
