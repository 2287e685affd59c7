package table

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// rawCell is a cell as the file has it.
type rawCell struct {
	kind, style, value string
	// inline is the text of an inline string, which goes before any value beside it.
	inline            string
	formula, computed bool
}

func attr(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// columnOf turns the letters of "AB12" into a position from 1, or 0 if there are none.
func columnOf(ref string) (column int) {
	for i := 0; i < min(len(ref), 3) && ref[i] >= 'A' && ref[i] <= 'Z'; i++ {
		column = column*26 + int(ref[i]-'A') + 1
	}
	return column
}

func (w *workbook) readSheet(f *zip.File, merged *mergedDown, yield func(Row, error) bool) error {
	var row Row
	var raw rawCell
	var failed error
	column := 0
	start := func(e xml.StartElement) {
		switch e.Name.Local {
		case "row":
			number, _ := strconv.Atoi(attr(e, "r")) // without one, it is the next row
			row, column = Row{Number: cmp.Or(number, row.Number+1), Cells: make([]Cell, 0, min(len(row.Cells), 64))}, 0
			row.Hidden = attr(e, "hidden") == "1" || attr(e, "hidden") == "true"
		case "c":
			column, raw = cmp.Or(columnOf(attr(e, "r")), column+1), rawCell{kind: attr(e, "t"), style: attr(e, "s")}
		case "f":
			raw.formula = true
		}
	}
	err := scan(f, start, func(name string, content []byte) bool {
		switch name {
		case "t":
			raw.inline, raw.computed = raw.inline+string(content), true
		case "v":
			raw.value += string(content)
			raw.computed = raw.value != "" || raw.kind == "str"
		case "c":
			var cell Cell
			cell, failed = w.cell(raw)
			if cell != (Cell{}) {
				if column > MaxColumns || column <= len(row.Cells) {
					failed = errBroken
					break
				}
				row.Cells = append(append(row.Cells, make([]Cell, column-1-len(row.Cells))...), cell)
			}
		case "row":
			return row.empty() || yield(merged.fill(row), nil)
		}
		return failed == nil
	})
	return cmp.Or(err, failed)
}

func (w *workbook) cell(raw rawCell) (Cell, error) {
	switch {
	case raw.formula && !raw.computed:
		return Cell{Kind: Uncomputed}, nil
	case raw.inline != "":
		return Cell{Text: input.Clean(unescape(raw.inline))}, nil
	case raw.value == "":
		return Cell{}, nil
	case raw.kind == "s":
		n, err := strconv.Atoi(raw.value)
		if err != nil || n < 0 || n >= len(w.texts) {
			return Cell{}, errBroken
		}
		return Cell{Text: input.Clean(w.texts[n])}, nil
	case raw.kind != "" && raw.kind != "n":
		return Cell{Text: input.Clean(unescape(raw.value))}, nil
	}
	text := shortest(raw.value)
	var shown style
	if at, err := strconv.Atoi(raw.style); err == nil && at >= 0 && at < len(w.styles) {
		shown = w.styles[at]
	}
	whole, _, _ := strings.Cut(text, ".")
	if serial, err := strconv.ParseUint(whole, 10, 20); shown.kind != Text && err == nil && serial > 0 {
		return Cell{Text: (calendar.Date(serial) + w.epoch).String(), Kind: shown.kind}, nil
	}
	return Cell{Text: text, Kind: Number, Unit: shown.unit}, nil
}

// shortest drops the noise of binary fractions: a workbook stores 1406.5 as 1406.4999999999998.
func shortest(stored string) string {
	_, exponent, scaled := strings.Cut(strings.ToUpper(stored), "E")
	if (len(stored) <= 12 && !scaled) || len(stored) > 40 || len(exponent) > 3 {
		return stored
	}
	d, err := decimal.NewFromString(stored)
	if err != nil {
		return stored
	}
	const significant = 15
	whole := int32(d.NumDigits()) + d.Exponent()
	return d.Round(min(exact.MaxPlaces, significant-whole)).String()
}
