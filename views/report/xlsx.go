package report

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/text"
)

// Workbook streams a batch into an XLSX file with three sheets: summary, bills
// and lines. Excelize makes the empty workbook and the rows are put into it
// here, because its stream writer takes numbers only as floats.
type Workbook struct {
	lang                  text.Lang
	out                   *zip.Writer
	frames                map[string][]byte
	moneyStyle, dateStyle int
	headStyle             int
	bills, lines          *sheet
	// The lines wait here, compressed, until the bills are written.
	waiting  bytes.Buffer
	deflater *flate.Writer
	cutShort bool
}

type sheet struct {
	to   io.Writer
	rows int
	buf  bytes.Buffer
}

const summaryPart, billsPart, linesPart = "xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml", "xl/worksheets/sheet3.xml"

// ErrTooManyRows means that the bills do not fit on a sheet.
var ErrTooManyRows = errors.New("a workbook holds 1,048,575 bills at most; write a .csv file")

// NewWorkbook starts the file. own are the headers of the user's columns.
func NewWorkbook(to io.Writer, l text.Lang, own []string) (*Workbook, error) {
	w := &Workbook{lang: l, out: zip.NewWriter(to), frames: map[string][]byte{}}
	if err := w.frame(len(own)); err != nil {
		return nil, err
	}
	part, err := w.open(billsPart)
	if err != nil {
		return nil, err
	}
	w.deflater, _ = flate.NewWriter(&w.waiting, flate.BestSpeed) // the level is valid
	w.bills, w.lines = &sheet{to: part}, &sheet{to: w.deflater}
	return w, errors.Join(w.write(w.bills, billHeader(l, own), true), w.write(w.lines, texts(
		l.T("Zeile in der Datei", "Row in the file"), l.T("Objekt", "Reference"), l.T("Posten", "Item"), l.T("Von", "From"), l.T("Bis", "To"), l.T("Menge", "Quantity"), l.T("Einheit", "Unit"),
		l.T("Preis", "Price"), l.T("Preiseinheit", "Price unit"), l.T("Netto (€)", "Net (€)"), l.T("Umsatzsteuer (%)", "VAT (%)"), l.T("Quelle des Preises", "Source of the price")), true))
}

// frame writes every part of the empty workbook but the sheets.
func (w *Workbook) frame(ownColumns int) error {
	l, f := w.lang, excelize.NewFile()
	defer f.Close()
	summary, bills, lines := l.T("Übersicht", "Summary"), l.T("Rechnungen", "Bills"), l.T("Zeilen", "Lines")
	errs := []error{f.SetSheetName("Sheet1", summary), f.SetColWidth(summary, "A", "A", 70), f.SetColWidth(summary, "B", "E", 20)}
	for _, s := range []struct {
		name    string
		columns int
	}{{bills, ownColumns + len(billHeader(l, nil))}, {lines, 12}} {
		_, err := f.NewSheet(s.name)
		last, _ := excelize.ColumnNumberToName(s.columns) // a table has far fewer columns than a sheet
		errs = append(errs, err, f.SetColWidth(s.name, "A", last, 24), f.SetPanes(s.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	}
	style := func(s excelize.Style) int {
		id, err := f.NewStyle(&s)
		errs = append(errs, err)
		return id
	}
	w.moneyStyle, w.dateStyle = style(excelize.Style{NumFmt: 4}), style(excelize.Style{CustomNumFmt: new("dd.mm.yyyy")})
	w.headStyle = style(excelize.Style{Font: &excelize.Font{Bold: true}})
	empty, err := f.WriteToBuffer()
	if err = errors.Join(append(errs, f.SetColWidth(lines, "C", "C", 40), err)...); err != nil {
		return err
	}
	parts, err := zip.NewReader(bytes.NewReader(empty.Bytes()), int64(empty.Len()))
	if err != nil {
		return err
	}
	for _, part := range parts.File {
		if part.Name != summaryPart && part.Name != billsPart && part.Name != linesPart {
			err = w.out.Copy(part)
		} else if r, failed := part.Open(); failed == nil {
			w.frames[part.Name], err = io.ReadAll(r)
		} else {
			err = failed
		}
		if err != nil {
			return err
		}
	}
	return nil
}

var endOfRows = []byte("</sheetData>")

// open starts a sheet, up to where its rows go.
func (w *Workbook) open(name string) (io.Writer, error) {
	part, err := w.out.Create(name)
	if err != nil {
		return nil, err
	}
	head, _, found := bytes.Cut(w.frames[name], endOfRows)
	if !found {
		return nil, errors.New("the empty workbook has no place for rows")
	}
	_, err = part.Write(head)
	return part, err
}

func (w *Workbook) finish(part io.Writer, name string) error {
	_, tail, _ := bytes.Cut(w.frames[name], endOfRows)
	_, err := part.Write(slices.Concat(endOfRows, tail))
	return err
}

func (w *Workbook) write(s *sheet, cells []cell, header bool) error {
	s.rows++
	s.buf.Reset()
	s.buf.WriteString(`<row r="` + strconv.Itoa(s.rows) + `">`)
	for _, c := range cells {
		switch {
		case c.number.Known() && c.money:
			s.buf.WriteString(`<c s="` + strconv.Itoa(w.moneyStyle) + `"><v>` + c.number.String() + `</v></c>`)
		case c.number.Known():
			s.buf.WriteString(`<c><v>` + c.number.String() + `</v></c>`)
		case c.date != 0:
			s.buf.WriteString(`<c s="` + strconv.Itoa(w.dateStyle) + `"><v>` + strconv.Itoa(int(c.date)) + `</v></c>`)
		case c.text == "":
			s.buf.WriteString(`<c/>`)
		default:
			// An inline string is never a formula, whatever it begins with.
			if s.buf.WriteString(`<c t="inlineStr"`); header {
				s.buf.WriteString(` s="` + strconv.Itoa(w.headStyle) + `"`)
			}
			s.buf.WriteString(`><is><t xml:space="preserve">`)
			_ = xml.EscapeText(&s.buf, []byte(c.text[:min(len(c.text), excelize.TotalCellChars)])) // a buffer cannot fail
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
		if err := w.write(w.bills, billCells(l, e), false); err != nil {
			return err
		}
		if e.Result == nil {
			continue
		}
		if w.cutShort = w.cutShort || w.lines.rows+len(e.Result.Lines) > excelize.TotalRows; w.cutShort {
			continue
		}
		for _, line := range e.Result.Lines {
			if err := w.write(w.lines, []cell{
				count(e.Row.Number), words(e.Row.Reference), words(l.Name(line.Name)), {date: line.From}, {date: line.To},
				{number: line.Quantity.Value}, words(text.Unit(line.Quantity.Unit)), {number: line.Price.Value}, words(l.PriceUnit(line.Price.Unit)),
				euros(line.Net), count(int(line.VATRate)), words(l.Source(line.Source)),
			}, false); err != nil {
				return err
			}
		}
	}
	return nil
}

// Close writes the lines and the summary.
func (w *Workbook) Close(s *tally.Summary) error {
	if err := errors.Join(w.finish(w.bills.to, billsPart), w.deflater.Close()); err != nil {
		return err
	}
	part, err := w.open(linesPart)
	if err != nil {
		return err
	}
	if _, err = io.Copy(part, flate.NewReader(&w.waiting)); err != nil {
		return err
	}
	if err = w.finish(part, linesPart); err != nil {
		return err
	}
	if part, err = w.open(summaryPart); err != nil {
		return err
	}
	return errors.Join(w.summarize(&sheet{to: part}, s), w.finish(part, summaryPart), w.out.Close())
}

func (w *Workbook) summarize(to *sheet, s *tally.Summary) (err error) {
	l := w.lang
	row := func(header bool, cells ...cell) { err = errors.Join(err, w.write(to, cells, header)) }
	sum := func(m exact.Money) cell { return euros(m.Or(exact.NoMoney).Abs()) }
	over, under := l.T("Summe zu hoch (€)", "Sum overcharged (€)"), l.T("Summe zu niedrig (€)", "Sum undercharged (€)")
	row(true, words(l.T("Ergebnis", "Verdict")), words(l.T("Rechnungen", "Bills")))
	for _, v := range tally.Verdicts {
		row(false, words(l.Verdict(v)), count(s.Verdicts[v]))
	}
	row(false, words(over), sum(s.Overcharged))
	row(false, words(under), sum(s.Undercharged))
	if s.Doubtful > 0 {
		row(true, words(l.Doubtful(s)))
	}
	if len(s.Patterns) > 0 {
		row(false)
		row(true, texts(l.T("Muster", "Pattern"), l.T("Rechnungen", "Bills"), l.T("Summe (€)", "Sum (€)"))...)
	}
	for _, p := range s.Patterns {
		row(false, words(l.SharedCause(p.Cause)), count(p.Bills), euros(p.Amount))
	}
	if len(s.Buildings) > 0 {
		row(false)
		row(true, texts(l.T("Gebäude", "Building"), l.T("Rechnungen", "Bills"), over, under)...)
	}
	for _, b := range s.Buildings {
		row(false, words(b.Name), count(b.Rows), sum(b.Overcharged), sum(b.Undercharged))
	}
	if w.cutShort {
		row(true, words(l.T("Das Blatt „Zeilen“ ist voll und enthält nur die ersten Rechnungen.", "The sheet \"Lines\" is full, and holds only the first bills.")))
	}
	return err
}
