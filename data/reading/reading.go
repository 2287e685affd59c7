// Package reading turns a bill into the figures of a check: from a PDF, photos, an e-invoice or pasted text.
// It has no template for any supplier, and sends nothing to any service.
package reading

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/data/reading/internal/interpret"
	"github.com/waermecheck/waermecheck/data/reading/internal/ocr"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// The limits on one document.
const (
	MaxBytes = 25 << 20
	MaxPages = 20
	maxTime  = 3 * time.Minute
)

// The kinds of document.
const (
	Bill      = string(extract.Bill)
	Statement = string(extract.Statement)
	Other     = string(extract.Other)
)

// Reading is what a document says. Its JSON holds no name, address or account number.
type Reading struct {
	Kind string `json:"kind"`
	// Check has what was found on a supplier's bill, with the lines in printed order.
	Check *pricing.Check `json:"check,omitzero"`
	// Statement has what was found on a landlord's statement.
	Statement *statement.Statement `json:"statement,omitzero"`
	Doubts    []Doubt              `json:"doubts"`
	// Tariffs are the ids of the catalogue's tariffs whose supplier the bill names, the likeliest first.
	Tariffs []string `json:"tariffs,omitempty"`
	// Supplier is the firm that the paper comes from, as printed.
	Supplier string `json:"supplier,omitempty"`
	// CreditNote says that a paper of another kind is an e-invoice that takes a bill back.
	CreditNote bool `json:"credit_note,omitzero"`
	// LeftOut names the other utilities on the paper.
	LeftOut []string `json:"left_out,omitempty"`
	// MissingPages go by the printed page numbers. Illegible counts the pictures and scanned pages as they were given, from 1.
	MissingPages []int `json:"missing_pages,omitempty"`
	Illegible    []int `json:"illegible_pages,omitempty"`

	// plain has the period and the total of a paper of another kind.
	plain pricing.Check
	// pages are the words read so far, without their pictures. They are kept only while a page is missing or the lines do not add up.
	pages []wordbox.Page
}

// Doubt marks a field of the check that the user should compare with the paper.
type Doubt struct {
	Field  string `json:"field"`
	Reason string `json:"reason"`
	// Snippet is a PNG of the figure on its page, if the reader was asked for snippets.
	Snippet []byte `json:"-"`
}

// Reader reads documents. Its zero value reads all but photos and scans.
type Reader struct {
	tesseract ocr.Tesseract
	// Tariffs are those whose suppliers it recognises.
	Tariffs  []*pricing.Tariff
	Snippets bool
	// Earlier is a reading that lacked pages. The files are then read as further pages of it.
	Earlier *Reading
	// Progress is told before each page.
	Progress func(page, pages int)
}

// NewReader looks for Tesseract.
func NewReader(ctx context.Context) Reader { return Reader{tesseract: ocr.Find(ctx)} }

// ReadsPhotos reports whether Tesseract is installed with German.
func (r Reader) ReadsPhotos() bool { return r.tesseract != "" }

// Read reads the files that make up one document. Bad input gives a problem.List, whose fields are "files[N]".
func (r Reader) Read(ctx context.Context, files [][]byte) (*Reading, error) {
	ctx, cancel := context.WithTimeout(ctx, maxTime)
	defer cancel()
	reading, err := r.read(ctx, files)
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return nil, problem.List{{Field: "files", Code: problem.ReadingTooSlow}}
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return reading, err
}

func (r Reader) read(ctx context.Context, files [][]byte) (*Reading, error) {
	stack, err := r.open(ctx, files)
	defer stack.close()
	if err != nil {
		return nil, err
	}
	if stack.invoice != nil {
		return r.asReading(*stack.invoice, nil), nil
	}
	pages, unread, err := r.pagesOf(ctx, stack)
	if err != nil {
		return nil, err
	}
	if r.Earlier != nil {
		pages = slices.Concat(r.Earlier.pages, pages)
	}
	if len(pages) > MaxPages {
		return nil, errTooManyPages
	}
	if interpret.AreSeveral(pages) {
		return nil, problem.List{{Field: "files", Code: problem.TwoInvoices}}
	}
	pages, missing := interpret.Ordered(pages)
	d, pages, err := r.bestOf(ctx, pages)
	if err != nil {
		return nil, err
	}
	illegible := unread.pictures
	if !d.IsWhole {
		illegible = slices.Sorted(slices.Values(slices.Concat(illegible, unread.ofPDFs)))
	}
	lacksPages := len(missing)+len(illegible) > 0
	if d.Kind == extract.Bill && lacksPages && !d.IsWhole {
		d.Doubt("supplier.lines", extract.DoesNotAddUp, extract.Place{})
		d.Check.Supplier.Partial = len(d.Check.Supplier.Lines) > 0
	}
	reading := r.asReading(d, pages)
	reading.MissingPages, reading.Illegible = missing, illegible
	if lacksPages || d.Kind == extract.Bill && !d.IsWhole {
		for _, page := range pages {
			page.Picture, page.File = nil, -1
			reading.pages = append(reading.pages, page)
		}
	}
	return reading, nil
}

// As returns the reading of a paper that the user says is a bill or a statement, with what we have found on it.
func (r *Reading) As(kind string) *Reading {
	if r.Kind != Other {
		return r
	}
	gross := r.plain.Supplier.Gross
	if kind == Statement {
		doubts := []Doubt{{Field: "total", Reason: string(extract.Unconfirmed)}}
		return &Reading{Kind: Statement, Statement: &statement.Statement{Period: r.plain.Period, Total: gross}, Doubts: doubts}
	}
	check := &pricing.Check{Tariff: pricing.TariffRef{ID: pricing.OwnID}, Name: r.Supplier, Period: r.plain.Period, Supplier: pricing.Supplier{Gross: gross}}
	return &Reading{Kind: Bill, Check: check, Supplier: r.Supplier, Doubts: []Doubt{{Field: "supplier.gross", Reason: string(extract.Unconfirmed)}}}
}

// Size is about the memory that a reading holds, in bytes.
func (r *Reading) Size() int {
	size := 32 << 10
	for _, doubt := range r.Doubts {
		size += len(doubt.Snippet)
	}
	for _, page := range r.pages {
		for _, row := range page.Rows {
			size += 100 * len(row.Words)
		}
	}
	return size
}

// asReading puts what was found into the exported form, with the suppliers that it names and a snippet for each doubt.
func (r Reader) asReading(d extract.Document, pages []wordbox.Page) *Reading {
	reading := &Reading{Kind: string(d.Kind), Doubts: []Doubt{}, Supplier: d.Supplier, CreditNote: d.IsCreditNote}
	for _, utility := range d.LeftOut {
		reading.LeftOut = append(reading.LeftOut, string(utility))
	}
	switch d.Kind {
	case extract.Bill:
		reading.Check = &d.Check
		reading.Check.Tariff.ID, reading.Check.Name = pricing.OwnID, d.Supplier
		s := &reading.Check.Supplier
		s.LinesInDoubt, s.HeatInDoubt = d.IsDoubted("supplier.lines") && len(s.Lines) > 0, d.IsDoubted("tariff")
	case extract.Statement:
		reading.Statement = &d.Statement
	case extract.Other:
		reading.plain = d.Check
		return reading
	}
	for _, t := range recognise(d.Text, r.Tariffs) {
		reading.Tariffs = append(reading.Tariffs, t.ID)
	}
	scissors := newScissors(pages)
	for _, doubt := range d.Doubts {
		shown := Doubt{Field: doubt.Field, Reason: string(doubt.Reason)}
		if r.Snippets {
			shown.Snippet = scissors.cut(doubt.Place)
		}
		reading.Doubts = append(reading.Doubts, shown)
	}
	return reading
}
