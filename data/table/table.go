// Package table reads CSV and XLSX files as people save them, one row at a time.
package table

import (
	"archive/zip"
	"bytes"
	"io"
	"iter"
	"path"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Kind says how a cell was stored.
type Kind uint8

// The kinds. Every cell of a CSV file is text.
const (
	Text Kind = iota
	// Number is a workbook's number, written with a decimal point.
	Number
	// Date is a workbook's date, written as ISO.
	Date
	// Uncomputed is a formula that was saved without its value.
	Uncomputed
	// Month is a workbook's date that is shown without its day.
	Month
)

// Cell is a trimmed cell.
type Cell struct {
	Text string `json:"t"`
	Kind Kind   `json:"k,omitzero"`
	// Unit is the text that a workbook's format shows beside a number.
	Unit string `json:"-"`
	// Repeated marks the copy of a merged cell in a row that it covers.
	Repeated bool `json:"-"`
}

// Row is a row that is not empty. Number counts from 1, as the user's program does.
type Row struct {
	Number int
	Cells  []Cell
	Hidden bool
}

// At returns a cell, or an empty one beyond the row's end.
func (r Row) At(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

func (r Row) empty() bool {
	for _, c := range r.Cells {
		if c != (Cell{}) {
			return false
		}
	}
	return true
}

// Sheet is one table. Its rows can be read any number of times; an error ends them.
type Sheet struct {
	Name string
	Rows iter.Seq2[Row, error]
}

// MaxColumns bounds a row. Cells beyond it are an error, unless they are empty.
const MaxColumns = 2000

// Open returns the sheets of a workbook, or the one table of a CSV file, which
// may be zipped. maxUnzipped bounds what a zip may expand to.
func Open(file io.ReaderAt, size, maxUnzipped int64) ([]Sheet, error) {
	head := make([]byte, 4096)
	n, _ := file.ReadAt(head, 0) // a short file is fine, and a broken one fails again below
	head = head[:n]
	switch {
	case bytes.HasPrefix(head, []byte("%PDF")):
		return nil, problem.New(problem.PDFFile)
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		// An old workbook, or a new one that is wrapped in a password.
		return nil, problem.New(problem.OldExcel)
	case !bytes.HasPrefix(head, []byte("PK\x03\x04")):
		return openCSV(func() (io.ReadCloser, error) { return io.NopCloser(io.NewSectionReader(file, 0, size)), nil })
	}
	archive, err := zip.NewReader(file, size)
	if err != nil {
		return nil, problem.New(problem.BadFile)
	}
	// The zip reader fails on a member that is longer than it claims, so the claims can be trusted.
	left, parts := uint64(maxUnzipped), members{}
	var tables []*zip.File
	for _, f := range archive.File {
		if f.UncompressedSize64 > left {
			return nil, problem.New(problem.UnzipsTooLarge, strconv.FormatInt(maxUnzipped>>20, 10))
		}
		left -= f.UncompressedSize64
		parts[partName(f.Name)] = f
		if strings.EqualFold(path.Ext(f.Name), ".csv") && !strings.HasPrefix(f.Name, "__MACOSX") {
			tables = append(tables, f)
		}
	}
	switch {
	case parts.workbookPart() != "":
		return openWorkbook(parts)
	case parts["content.xml"] != nil:
		return nil, problem.New(problem.OpenDocument)
	case len(tables) == 1:
		return openCSV(tables[0].Open)
	}
	return nil, problem.New(problem.NotATable)
}
