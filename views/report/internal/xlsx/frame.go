package xlsx

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"strconv"
	"unicode/utf8"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"

	"github.com/waermecheck/waermecheck/views/report/internal/cells"
)

func (w *Workbook) addStyles() (err error) {
	add := func(s excelize.Style) int {
		id, failed := w.frame.NewStyle(&s)
		err = errors.Join(err, failed)
		return id
	}
	w.moneyStyle, w.dateStyle = add(excelize.Style{NumFmt: 4}), add(excelize.Style{CustomNumFmt: new("dd.mm.yyyy")})
	w.wrapStyle = add(excelize.Style{Alignment: &excelize.Alignment{WrapText: true}})
	w.headStyle = add(excelize.Style{Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11}, Alignment: &excelize.Alignment{WrapText: true}})
	return err
}

const usualWidth = 21

func (s *sheet) width(column int) int { return cmp.Or(s.wide[column], usualWidth) }

// height gives wrapped text its room, in points. Programs do not agree on working that out themselves.
func (s *sheet) height(row []cells.Cell) int {
	const lineHeight, mostLines = 15, 27
	lines := 1
	for i, c := range row {
		if len(c.Text) > s.width(i) {
			lines = max(lines, 1+utf8.RuneCountInString(c.Text)*8/7/s.width(i))
		}
	}
	return lineHeight * min(lines, mostLines)
}

func (s *sheet) lastColumn() string {
	name, _ := excelize.ColumnNumberToName(s.columns) // a table has far fewer columns than a sheet
	return name
}

func (s *sheet) dimension() string { return "A1:" + s.lastColumn() + strconv.Itoa(s.rows) }

// layOut gives the empty workbook its sheets, with filters, on A4 pages that repeat the header.
func (w *Workbook) layOut() error {
	const a4, columnsToAPage = 9, 16
	f := w.frame
	errs := []error{f.SetSheetName("Sheet1", w.summary.name)}
	for _, s := range []*sheet{w.bills, w.lines} {
		_, err := f.NewSheet(s.name)
		errs = append(errs, err, f.AutoFilter(s.name, s.dimension(), nil),
			f.SetPanes(s.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}),
			f.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: "'" + s.name + "'!$A:$A,'" + s.name + "'!$1:$1", Scope: s.name}))
	}
	for _, s := range []*sheet{w.summary, w.bills, w.lines} {
		pages := excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1 + s.columns/columnsToAPage), FitToHeight: new(0)}
		errs = append(errs, f.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}), f.SetPageLayout(s.name, &pages),
			f.SetSheetDimension(s.name, s.dimension()))
		for i := range s.columns {
			name, err := excelize.ColumnNumberToName(i + 1)
			errs = append(errs, err, f.SetColWidth(s.name, name, name, float64(s.width(i))))
		}
	}
	return errors.Join(errs...)
}

// pack copies the empty workbook, and puts the rows into its sheets.
func (w *Workbook) pack() error {
	empty, err := w.frame.WriteToBuffer()
	if err != nil {
		return err
	}
	parts, err := zip.NewReader(bytes.NewReader(empty.Bytes()), int64(empty.Len()))
	if err != nil {
		return err
	}
	sheets := map[string]*sheet{"xl/worksheets/sheet1.xml": w.summary, "xl/worksheets/sheet2.xml": w.bills, "xl/worksheets/sheet3.xml": w.lines}
	out := zip.NewWriter(w.to)
	for _, part := range parts.File {
		if s := sheets[part.Name]; s != nil {
			err = s.fill(out, part)
		} else {
			err = out.Copy(part)
		}
		if err != nil {
			return err
		}
	}
	return out.Close()
}

func (s *sheet) fill(out *zip.Writer, empty *zip.File) error {
	r, err := empty.Open()
	if err != nil {
		return err
	}
	frame, err := io.ReadAll(r)
	if err != nil {
		return err
	}
	at := bytes.Index(frame, []byte("</sheetData>"))
	if at < 0 {
		return errors.New("the empty workbook has no place for rows")
	}
	part, err := out.Create(empty.Name)
	if err = errors.Join(err, s.to.Close()); err != nil {
		return err
	}
	_, err = io.Copy(part, io.MultiReader(bytes.NewReader(frame[:at]), flate.NewReader(&s.waiting), bytes.NewReader(frame[at:])))
	return err
}
