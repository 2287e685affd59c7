package report

import (
	"io"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/csv"
	"github.com/waermecheck/waermecheck/views/report/internal/xlsx"
	"github.com/waermecheck/waermecheck/views/text"
)

// CSVHeader begins a CSV file that German Excel opens right. own are the headers of the user's columns.
func CSVHeader(l text.Lang, own []string) []byte { return csv.Header(l, own) }

// CSVRows continues the file.
func CSVRows(l text.Lang, entries []*tally.Entry) []byte { return csv.Rows(l, entries) }

// CSVTemplate is an empty batch file.
func CSVTemplate(l text.Lang) []byte { return csv.Template(l) }

// XLSXTemplate is an empty batch file with a list of the tariffs and a hint for each column.
func XLSXTemplate(l text.Lang, tariffs []*pricing.Tariff) ([]byte, error) {
	return xlsx.Template(l, tariffs)
}

// ErrTooManyRows means that the bills do not fit on a sheet.
var ErrTooManyRows = xlsx.ErrTooManyRows

// Workbook streams a batch into an XLSX file with three sheets: summary, bills and lines.
type Workbook xlsx.Workbook

// NewWorkbook starts the file. own are the headers of the user's columns.
func NewWorkbook(to io.Writer, l text.Lang, own []string) (*Workbook, error) {
	w, err := xlsx.NewWorkbook(to, l, own)
	return (*Workbook)(w), err
}

// Add writes entries whose results have their lines.
func (w *Workbook) Add(entries []*tally.Entry) error { return (*xlsx.Workbook)(w).Add(entries) }

// Close writes the file.
func (w *Workbook) Close(s *tally.Summary) error { return (*xlsx.Workbook)(w).Close(s) }

// BaselineCSV lists what the price rises cost on each bill.
func BaselineCSV(l text.Lang, s *baseline.Sum) []byte { return csv.Baseline(l, s) }

// FlatsCSV lists a building's flats with their results.
func FlatsCSV(l text.Lang, r *statement.FlatsResult) []byte { return csv.Flats(l, r) }
