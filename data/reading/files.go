package reading

import (
	"bytes"
	"context"
	"image"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/einvoice"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/data/reading/internal/pdf"
	"github.com/waermecheck/waermecheck/data/reading/internal/photo"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// stack is a document's files, judged but not yet read.
type stack struct {
	sheets []sheet
	// invoice is set if a file is an e-invoice or carries one. Then no page needs reading.
	invoice *extract.Document
	open    []*pdf.Document
}

// sheet is a picture, a plain text, or a page of a PDF.
type sheet struct {
	file    int
	picture []byte
	text    string
	pdf     *pdf.Document
	page    int
}

func (s *stack) close() {
	for _, d := range s.open {
		d.Close()
	}
}

func inFile(at int, err error) error {
	problems, isBad := problem.From(err)
	if !isBad {
		return err
	}
	return problem.List{{Field: problem.At("files", at, ""), Code: problems[0].Code, Args: problems[0].Args}}
}

var errTooManyPages = problem.List{{Field: "files", Code: problem.TooManyPages, Args: []string{strconv.Itoa(MaxPages)}}}

// ErrTooLarge is for files of more than MaxBytes together.
var ErrTooLarge error = problem.List{{Field: "files", Code: problem.DocumentTooBig, Args: []string{strconv.Itoa(MaxBytes >> 20)}}}

// open holds all files against the limits before any picture is decoded.
func (r Reader) open(ctx context.Context, files [][]byte) (*stack, error) {
	s, size := &stack{}, 0
	for _, file := range files {
		size += len(file)
	}
	switch {
	case len(files) == 0:
		return s, problem.List{{Field: "files", Code: problem.NoDocument}}
	case size > MaxBytes:
		return s, ErrTooLarge
	case len(files) > MaxPages:
		return s, errTooManyPages
	}
	for i, file := range files {
		if slices.ContainsFunc(files[:i], func(earlier []byte) bool { return bytes.Equal(earlier, file) }) {
			continue
		}
		err := r.add(ctx, s, i, file)
		if err != nil {
			return s, inFile(i, err)
		}
		if len(s.sheets) > MaxPages && s.invoice == nil {
			return s, errTooManyPages
		}
	}
	return s, nil
}

func (r Reader) add(ctx context.Context, s *stack, at int, file []byte) error {
	isPicture := slices.Contains([]string{"image/jpeg", "image/png", "image/webp"}, http.DetectContentType(file))
	switch {
	case isPicture && !r.ReadsPhotos():
		return problem.New(problem.NoRecogniser)
	case isPicture:
		s.sheets = append(s.sheets, sheet{file: at, picture: file})
		return photo.CheckHeader(file)
	case bytes.Contains(file[:min(len(file), 1024)], []byte("%PDF-")):
		return s.addPDF(ctx, at, file)
	case isHEIC(file):
		return problem.New(problem.HEICPicture)
	case einvoice.IsXML(file):
		invoice, err := einvoice.Read(file)
		if err != nil {
			return err
		}
		return s.addInvoice(invoice)
	case isPlainText(file):
		s.sheets = append(s.sheets, sheet{file: at, text: string(input.ToUTF8(file))})
		return nil
	case len(file) == 0:
		return problem.New(problem.DamagedDocument)
	}
	return problem.New(problem.NotADocument)
}

// isPlainText asks for some rows of words, and no more than a document has. A table with semicolons is none.
func isPlainText(file []byte) bool {
	const fewestWords, mostBytes = 12, 256 << 10
	if len(file) > mostBytes {
		return false
	}
	text := string(input.ToUTF8(file))
	words := len(strings.Fields(text))
	isBinary := strings.ContainsFunc(text, func(r rune) bool { return r < ' ' && !unicode.IsSpace(r) })
	return !isBinary && words >= fewestWords && 4*strings.Count(text, ";") < words
}

func isHEIC(file []byte) bool {
	brands := []string{"ftypheic", "ftypheix", "ftypmif1", "ftypmsf1", "ftyphevc", "ftypavif"}
	return len(file) >= 12 && slices.Contains(brands, string(file[4:12]))
}

// addInvoice allows the same invoice twice, as a PDF and as its XML.
func (s *stack) addInvoice(invoice extract.Document) error {
	if s.invoice != nil && s.invoice.Check.Supplier.Gross.Cmp(invoice.Check.Supplier.Gross) != 0 {
		return problem.New(problem.TwoInvoices)
	}
	s.invoice = &invoice
	return nil
}

func (s *stack) addPDF(ctx context.Context, at int, file []byte) error {
	d, err := pdf.Open(ctx, file)
	if err != nil {
		return err
	}
	s.open = append(s.open, d)
	// The smallest profiles of ZUGFeRD have no lines, and then the pages tell more.
	invoice, err := einvoice.Read(d.Invoice())
	if err == nil && (len(invoice.Check.Supplier.Lines) > 0 || invoice.IsCreditNote) {
		return s.addInvoice(invoice)
	}
	for page := range min(d.Pages, MaxPages+1) {
		s.sheets = append(s.sheets, sheet{file: at, pdf: d, page: page})
	}
	return nil
}

// unread has the numbers of the sheets in which no words were found.
type unread struct {
	pictures []int
	// ofPDFs leaves out blank pages. The others may be an illegible scan, or only an advertisement.
	ofPDFs []int
}

// pagesOf reads each sheet, and returns those with print.
func (r Reader) pagesOf(ctx context.Context, s *stack) (pages []wordbox.Page, rest unread, err error) {
	for i, sheet := range s.sheets {
		if r.Progress != nil {
			r.Progress(i+1, len(s.sheets))
		}
		page, err := r.pageOf(ctx, sheet)
		if err != nil {
			return nil, unread{}, inFile(sheet.file, err)
		}
		page.File = sheet.file
		switch {
		case len(page.Rows) > 0:
			pages = append(pages, page)
		case sheet.pdf == nil:
			rest.pictures = append(rest.pictures, i+1)
		case !isBlank(page.Picture()):
			rest.ofPDFs = append(rest.ofPDFs, i+1)
		}
	}
	if len(pages) > 0 {
		return pages, rest, nil
	}
	if !r.ReadsPhotos() {
		return nil, unread{}, inFile(0, problem.New(problem.NoRecogniser))
	}
	return nil, unread{}, inFile(0, problem.New(problem.Illegible))
}

func (r Reader) pageOf(ctx context.Context, s sheet) (wordbox.Page, error) {
	if s.text != "" {
		return wordbox.OfText(s.text), nil
	}
	if s.pdf == nil {
		picture, err := photo.Decode(s.picture)
		if err != nil {
			return wordbox.Page{}, err
		}
		return r.tesseract.Page(ctx, picture)
	}
	words, text, err := s.pdf.Words(s.page)
	if err != nil {
		return wordbox.Page{}, err
	}
	if r.ReadsPhotos() && (text != pdf.Printed || !isText(words)) {
		picture, err := s.pdf.Picture(s.page, pdf.ScanSide)
		if err != nil {
			return wordbox.Page{}, err
		}
		page, err := r.tesseract.Page(ctx, picture)
		if err != nil || len(page.Rows) > 0 {
			return page, err
		}
	}
	draw := func() *image.Gray {
		picture, _ := s.pdf.Picture(s.page, pdf.TextSide) // the doubt stands without its snippet
		return picture
	}
	return wordbox.Page{Rows: wordbox.Rows(words), Recognised: text == pdf.Hidden, Picture: draw}, nil
}

// isBlank allows a page one dark pixel in a thousand, for dust and punched holes.
func isBlank(page *image.Gray) bool {
	if page == nil {
		return false
	}
	dark := 0
	for _, value := range page.Pix {
		if value < 180 {
			dark++
		}
	}
	return 1000*dark <= len(page.Pix)
}

// isText is false for a page with hardly a word, and for a font that maps its letters to symbols.
func isText(words []wordbox.Word) bool {
	const fewest = 12
	plain := 0
	for _, w := range words {
		if !slices.ContainsFunc([]rune(w.Text), func(r rune) bool { return r > unicode.MaxLatin1 && r != '€' || !unicode.IsPrint(r) }) {
			plain++
		}
	}
	return plain >= fewest && 2*plain > len(words)
}
