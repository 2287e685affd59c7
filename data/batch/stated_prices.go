package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

// PriceList holds prices that a file states apart from its bills: above the table, or on another sheet.
type PriceList struct {
	// Supplier is empty where they hold for every row.
	Supplier string
	Lines    []pricing.SupplierLine
	Gross    bool
}

var saysNet = regexp.MustCompile(withoutVAT)

// pricesIn reads rows such as "Arbeitspreis netto: 10,35 ct/kWh" or "Arbeitspreis (€/MWh): 103,50". It returns none unless each price
// has its own item, and one is for energy. A second price of an item would need its days or its zone.
func pricesIn(rows []string) (lines []pricing.SupplierLine) {
	for _, row := range rows {
		from := 0
		for _, t := range token.Scan(row) {
			if t.Kind != token.Number || t.Unit.Percent || t.IsYear() || t.Unit.Currency == token.NoCurrency && t.Unit != (token.Unit{}) {
				continue
			}
			label := strings.Trim(row[from:t.Start], " \t:=,;|")
			unit := cmp.Or(priceUnitIn(saysUnitPrice.FindString(t.Text)), priceUnitIn(saysUnitPrice.FindString(label)))
			if t.Unit.IsPrice() {
				unit = priceUnitIn(strings.TrimLeft(t.Text, "0123456789.,"))
			}
			if unit == "" {
				continue
			}
			from, label = t.End, nameIn(label)
			item, isItem := strings.CutPrefix(string(fieldOfLabel(label)), "line:")
			isRepeated := slices.ContainsFunc(lines, func(line pricing.SupplierLine) bool { return line.Item == pricing.Key(item) })
			if !isItem || item == "other" || isRepeated || len(label) > pricing.MaxText {
				return nil
			}
			value, _, _ := input.Number(t.Text, input.EitherDecimal) // it has been scanned as one
			lines = append(lines, pricing.SupplierLine{Item: pricing.Key(item), Label: label, Price: pricing.Price{Value: cmp.Or(value, t.Value), Unit: unit}})
		}
	}
	if !slices.ContainsFunc(lines, func(line pricing.SupplierLine) bool { return line.Item == pricing.Energy }) {
		return nil
	}
	return lines
}

var inBrackets = regexp.MustCompile(`\s*[(\[][^()\[\]]*[)\]]`)

// nameIn drops from the words before a price its unit, and a heading that ends on a colon.
func nameIn(label string) string {
	label = strings.TrimSpace(saysUnitPrice.ReplaceAllString(inBrackets.ReplaceAllString(label, ""), ""))
	if at := strings.LastIndex(label, ":"); at >= 0 && fieldOfLabel(label[at+1:]).isItem() {
		label = label[at+1:]
	}
	return strings.Join(strings.Fields(label), " ")
}

// asSentences writes each row as text, with a workbook's numbers as a German text has them.
// A row of figures under a row of names becomes a row for each name.
func asSentences(rows []table.Row) (texts []string) {
	written := func(cell table.Cell) string {
		if cell.Kind == table.Number {
			return strings.Replace(sheet.FigureIn(cell).Text, ".", ",", 1) + " " + cell.Unit
		}
		return cell.Text
	}
	for i, row := range rows {
		var words []string
		isUnderNames := i > 0 && sheet.HoldsFigures(row) && !sheet.HoldsFigures(rows[i-1]) && sheet.Filled(rows[i-1]) >= sheet.Filled(row)
		for at, cell := range row.Cells {
			switch {
			case cell.Text == "" || cell.Repeated:
			case isUnderNames && sheet.IsFigure(cell) && fieldOfLabel(rows[i-1].At(at).Text).isItem():
				texts = append(texts, token.Unwrapped(rows[i-1].At(at).Text)+"	"+written(cell))
			default:
				words = append(words, written(cell))
			}
		}
		texts = append(texts, strings.Join(words, "	"))
	}
	return texts
}

// listIn reads the prices in some rows.
func listIn(rows []table.Row) []PriceList {
	texts := asSentences(rows)
	lines, words := pricesIn(texts), input.Fold(strings.Join(texts, " "))
	if lines == nil {
		return nil
	}
	return []PriceList{{Lines: lines, Gross: saysGross.MatchString(words) && !saysNet.MatchString(words)}}
}

// listsOn reads a sheet of prices: a table with a row for each supplier, or else rows of text.
// It returns none if a supplier has two rows, which would need their days.
func listsOn(l layout) (lists []PriceList) {
	top := l.Top
	energy := slices.IndexFunc(l.columns, func(c Column) bool { return c.Field == "price:energy" })
	if energy < 0 {
		return listIn(top)
	}
	if slices.ContainsFunc(l.columns, func(c Column) bool { return c.Field == Heat || c.Field == End }) {
		return nil // further bills
	}
	supplier := slices.IndexFunc(l.columns, func(c Column) bool { return c.Field == Tariff })
	for _, row := range top {
		if row.Number <= l.Header || row.At(energy).Text == "" {
			continue
		}
		list := PriceList{Supplier: row.At(supplier).Text, Lines: pricesUnder(l.columns, row), Gross: l.columns[energy].Gross}
		if list.Lines == nil || slices.ContainsFunc(lists, func(other PriceList) bool { return other.Supplier == list.Supplier }) {
			return nil
		}
		lists = append(lists, list)
	}
	return lists
}

// pricesUnder returns none if one of a row's prices lacks its unit or cannot be read.
func pricesUnder(columns []Column, row table.Row) (lines []pricing.SupplierLine) {
	for i, c := range columns {
		item, isPrice := strings.CutPrefix(string(c.Field), "price:")
		if !isPrice || sheet.IsBlank(row.At(i).Text) {
			continue
		}
		value, _, err := input.Number(row.At(i).Text, input.EitherDecimal)
		if err != nil || c.PriceUnit == "" || c.Days.From != 0 {
			return nil
		}
		label := strings.Join(strings.Fields(saysUnitPrice.ReplaceAllString(c.Header, "")), " ")
		lines = append(lines, pricing.SupplierLine{Item: pricing.Key(item), Label: label, Price: pricing.Price{Value: value, Unit: c.PriceUnit}})
	}
	return lines
}

// addStated gives its list's prices to the bill of an unlisted supplier, on the lines that its columns have for their items.
func (r *Reader) addStated(s *pricing.Supplier, supplier string) {
	own := slices.IndexFunc(r.Stated, func(list PriceList) bool { return list.Supplier == "" || strings.EqualFold(list.Supplier, supplier) })
	if own < 0 || len(r.catalogue.Named(supplier)) > 0 {
		return
	}
	for _, stated := range r.Stated[own].Lines {
		at := slices.IndexFunc(s.Lines, func(line pricing.SupplierLine) bool { return line.Item == stated.Item })
		if at < 0 {
			s.Lines = append(s.Lines, pricing.SupplierLine{Item: stated.Item, Price: stated.Price})
		} else if !s.Lines[at].Price.Known() {
			s.Lines[at].Price = stated.Price
		}
	}
	s.GrossLines = s.GrossLines || r.Stated[own].Gross
}
