// Package xlsx writes a batch, and the template for one, as an XLSX file.
package xlsx

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/klauspost/compress/flate"
	"github.com/xuri/excelize/v2"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/cells"
	"github.com/waermecheck/waermecheck/views/text"
)

// Workbook streams a batch into an XLSX file with three sheets: summary, bills
// and lines. Excelize makes the empty workbook and the rows are put into it
// here, because its stream writer takes numbers only as floats.
type Workbook struct {
	lang                  text.Lang
	to                    io.Writer
	frame                 *excelize.File
	moneyStyle, dateStyle int
	headStyle, wrapStyle  int
	summary, bills, lines *sheet
	cutShort              bool
}

// sheet holds its rows compressed until their number is known, which the file states before them.
type sheet struct {
	name          string
	rows, columns int
	// wide has the widths in characters of the columns that hold long text.
	wide         map[int]int
	buf, waiting bytes.Buffer
	to           *flate.Writer
}

func newSheet(name string, wide map[int]int) *sheet {
	s := &sheet{name: name, wide: wide}
	s.to, _ = flate.NewWriter(&s.waiting, flate.BestSpeed) // the level is valid
	return s
}

// ErrTooManyRows means that the bills do not fit on a sheet.
var ErrTooManyRows = errors.New("a workbook holds 1,048,575 bills at most; write a .csv file")

// NewWorkbook starts the file. own are the headers of the user's columns.
func NewWorkbook(to io.Writer, l text.Lang, own []string) (*Workbook, error) {
	w := &Workbook{lang: l, to: to, frame: excelize.NewFile()}
	explanation := len(own) + 6
	w.summary = newSheet(l.T("Übersicht", "Summary"), map[int]int{0: 70})
	w.bills = newSheet(l.T("Rechnungen", "Bills"), map[int]int{0: 28, explanation: 70, explanation + 3: 30})
	w.lines = newSheet(l.T("Zeilen", "Lines"), map[int]int{1: 28, 2: 40})
	return w, errors.Join(w.addStyles(), w.write(w.bills, cells.BillHeader(l, own), true), w.write(w.lines, cells.Texts(
		l.T("Zeile in der Datei", "Row in the file"),
		l.T("Objekt", "Reference"),
		l.T("Posten", "Item"),
		l.T("Von", "From"),
		l.T("Bis", "To"),
		l.T("Menge", "Quantity"),
		l.T("Einheit", "Unit"),
		l.T("Preis", "Price"), l.T("Preiseinheit", "Price unit"), l.T("Netto (€)", "Net (€)"), l.T("Umsatzsteuer (%)", "VAT (%)"), l.T(
			"Quelle des Preises",
			"Source of the price",
		)), true))
}

// looksEscaped matches text that a reader would take for one of the format's escapes, and the characters that XML cannot hold.
var looksEscaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_|[\x00-\x08\x0B\x0C\x0E-\x1F]`)

// cellText cuts text to the characters that a cell holds, and escapes it as ECMA-376 asks for ST_Xstring.
func cellText(s string) string {
	if len(s) > excelize.TotalCellChars {
		units := utf16.Encode([]rune(s))
		s = strings.TrimSuffix(string(utf16.Decode(units[:min(len(units), excelize.TotalCellChars)])), "\ufffd")
	}
	if !strings.ContainsFunc(s, func(r rune) bool { return r == '_' || r < ' ' }) {
		return s
	}
	return looksEscaped.ReplaceAllStringFunc(s, func(found string) string { return fmt.Sprintf("_x%04X_", found[0]) + found[1:] })
}

func (w *Workbook) write(s *sheet, row []cells.Cell, header bool) error {
	s.rows, s.columns = s.rows+1, max(s.columns, len(row))
	s.buf.Reset()
	s.buf.WriteString(`<row r="` + strconv.Itoa(s.rows) + `" ht="` + strconv.Itoa(s.height(row)) + `" customHeight="1">`)
	for _, c := range row {
		switch {
		case c.Number.Known() && c.Money:
			s.buf.WriteString(`<c s="` + strconv.Itoa(w.moneyStyle) + `"><v>` + c.Number.String() + `</v></c>`)
		case c.Number.Known():
			s.buf.WriteString(`<c><v>` + c.Number.String() + `</v></c>`)
		case c.Date != 0:
			s.buf.WriteString(`<c s="` + strconv.Itoa(w.dateStyle) + `"><v>` + strconv.Itoa(int(c.Date)) + `</v></c>`)
		case c.Text == "":
			s.buf.WriteString(`<c/>`)
		default:
			// An inline string is never a formula, whatever it begins with.
			s.buf.WriteString(`<c t="inlineStr"`)
			if header {
				s.buf.WriteString(` s="` + strconv.Itoa(w.headStyle) + `"`)
			} else if len(c.Text) > usualWidth {
				s.buf.WriteString(` s="` + strconv.Itoa(w.wrapStyle) + `"`)
			}
			s.buf.WriteString(`><is><t xml:space="preserve">`)
			_ = xml.EscapeText(&s.buf, []byte(cellText(c.Text))) // a buffer cannot fail
			s.buf.WriteString(`</t></is></c>`)
		}
	}
	s.buf.WriteString(`</row>`)
	_, err := s.to.Write(s.buf.Bytes())
	return err
}

// Add writes entries whose results have their lines.
func (w *Workbook) Add(entries []*tally.Entry) error {
	l := w.lang
	for _, e := range entries {
		if w.bills.rows == excelize.TotalRows {
			return ErrTooManyRows
		}
		if err := w.write(w.bills, cells.Bill(l, e), false); err != nil {
			return err
		}
		if e.Result == nil {
			continue
		}
		w.cutShort = w.cutShort || w.lines.rows+len(e.Result.Lines) > excelize.TotalRows
		if w.cutShort {
			continue
		}
		for _, line := range e.Result.Lines {
			row := []cells.Cell{
				cells.Count(e.Row.Number), cells.Words(e.Row.Reference), cells.Words(l.Name(line.Name)), {Date: line.From}, {Date: line.To},
				{Number: line.Quantity.Value}, cells.Words(text.Unit(line.Quantity.Unit)),
				{Number: line.Price.Value}, cells.Words(l.PriceUnit(line.Price.Unit)),
				cells.Euros(line.Net), cells.Count(int(line.VATRate)), cells.Words(l.Source(line.Source)),
			}
			if err := w.write(w.lines, row, false); err != nil {
				return err
			}
		}
	}
	return nil
}

// Close writes the file.
func (w *Workbook) Close(s *tally.Summary) error {
	defer w.frame.Close()
	err := errors.Join(w.summarize(w.summary, s), w.layOut())
	if err != nil {
		return err
	}
	return w.pack()
}

func (w *Workbook) summarize(to *sheet, s *tally.Summary) (err error) {
	l := w.lang
	row := func(header bool, values ...cells.Cell) { err = errors.Join(err, w.write(to, values, header)) }
	sum := func(m exact.Money) cells.Cell { return cells.Euros(m.Or(exact.NoMoney).Abs()) }
	over, under := l.T("Summe zu hoch (€)", "Sum overcharged (€)"), l.T("Summe zu niedrig (€)", "Sum undercharged (€)")
	row(true, cells.Words(l.T("Ergebnis", "Verdict")), cells.Words(l.T("Rechnungen", "Bills")))
	for _, v := range tally.Verdicts {
		row(false, cells.Words(l.Verdict(v)), cells.Count(s.Verdicts[v]))
	}
	row(false, cells.Words(over), sum(s.Overcharged))
	row(false, cells.Words(under), sum(s.Undercharged))
	if s.Doubtful > 0 {
		row(true, cells.Words(l.Doubtful(s)))
	}
	if len(s.Patterns) > 0 {
		row(false)
		row(true, cells.Texts(l.T("Muster", "Pattern"), l.T("Rechnungen", "Bills"), l.T("Summe (€)", "Sum (€)"))...)
	}
	for _, p := range s.Patterns {
		row(false, cells.Words(l.SharedCause(p.Cause)+l.PatternFigures(p)), cells.Count(p.Bills), cells.Euros(p.Amount))
	}
	if len(s.Buildings) > 0 {
		row(false)
		row(true, cells.Texts(l.T("Gebäude", "Building"), l.T("Rechnungen", "Bills"), over, under)...)
	}
	for _, b := range s.Buildings {
		row(false, cells.Words(b.Name), cells.Count(b.Rows), sum(b.Overcharged), sum(b.Undercharged))
	}
	row(false)
	for _, odd := range s.OddPrices {
		row(false, cells.Words(l.OddPrice(odd)))
	}
	for _, sentence := range l.Notices(s.Notices, nil) {
		row(false, cells.Words(sentence))
	}
	if w.cutShort {
		row(true, cells.Words(l.T(
			"Das Blatt „Zeilen“ ist voll und enthält nur die ersten Rechnungen.",
			"The sheet \"Lines\" is full, and holds only the first bills.",
		)))
	}
	return err
}
