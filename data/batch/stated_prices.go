package batch

import (
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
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

var (
	saysNet     = regexp.MustCompile(withoutVAT)
	statedPrice = regexp.MustCompile(`(?i)\b(\d[\d.,]*) ?((?:€|eur|ct|cent)\.? ?(?:/|je |pro )[^()\[\],;|]*)`)
)

// pricesIn reads rows such as "Arbeitspreis netto: 10,35 ct/kWh". It returns none unless each price has its own item and a unit,
// and one is for energy. A second price of an item would need its days or its zone.
func pricesIn(rows []string) (lines []pricing.SupplierLine) {
	for _, row := range rows {
		from := 0
		for _, at := range statedPrice.FindAllStringSubmatchIndex(row, -1) {
			label := strings.Trim(row[from:at[0]], " :=,;|")
			from = at[1]
			item, isItem := strings.CutPrefix(string(looseField(input.Fold(label))), "line:")
			value, _, err := input.Number(row[at[2]:at[3]], input.EitherDecimal)
			unit := priceUnitIn(row[at[4]:at[5]])
			isRepeated := slices.ContainsFunc(lines, func(line pricing.SupplierLine) bool { return line.Item == pricing.Key(item) })
			if !isItem || item == "other" || err != nil || unit == "" || isRepeated || len(label) > pricing.MaxText {
				return nil
			}
			lines = append(lines, pricing.SupplierLine{Item: pricing.Key(item), Label: label, Price: pricing.Price{Value: value, Unit: unit}})
		}
	}
	if !slices.ContainsFunc(lines, func(line pricing.SupplierLine) bool { return line.Item == pricing.Energy }) {
		return nil
	}
	return lines
}

// listIn reads the prices in some rows of text.
func listIn(rows []string) []PriceList {
	lines, words := pricesIn(rows), input.Fold(strings.Join(rows, " "))
	if lines == nil {
		return nil
	}
	return []PriceList{{Lines: lines, Gross: saysGross.MatchString(words) && !saysNet.MatchString(words)}}
}

// listsOn reads a sheet of prices: a table with a row for each supplier, or else rows of text.
// It returns none if a supplier has two rows, which would need their days.
func listsOn(top []table.Row, l layout) (lists []PriceList) {
	energy := slices.IndexFunc(l.columns, func(c Column) bool { return c.Field == "price:energy" })
	if energy < 0 {
		return listIn(textOf(top))
	}
	if slices.ContainsFunc(l.columns, func(c Column) bool { return c.Field == Heat || c.Field == End }) {
		return nil // further bills
	}
	supplier := slices.IndexFunc(l.columns, func(c Column) bool { return c.Field == Tariff })
	for _, row := range top {
		if row.Number <= l.header || row.At(energy).Text == "" {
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
		if !isPrice || slices.Contains(blanks, row.At(i).Text) {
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
