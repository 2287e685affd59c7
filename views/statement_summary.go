package views

import (
	"maps"
	"slices"
	"strings"
)

// editStatement opens the flat's whole form in place of the summary.
const editStatement = "flat:edit"

// shareFields are the figures of a statement's line.
func shareFields(p Page, at, title string, ofGroup bool) []field {
	units, amount := p.T("× Ihre Einheiten", "× Your units"), p.T("= Ihre Kosten", "= Your costs")
	if ofGroup {
		units, amount = p.T("× Einheiten der Gruppe", "× The group's units"), p.T("= Kosten der Gruppe", "= The group's costs")
	}
	return []field{
		{name: at + "percent", label: p.T("Anteil in %", "Share in %"), context: title},
		{name: at + "part", label: p.T("Betrag in €", "Amount in €"), context: title},
		{name: at + "total_units", label: p.T("÷ Einheiten gesamt", "÷ Total units"), context: title},
		{name: at + "price", label: p.T("= Preis je Einheit", "= Price a unit"), context: title},
		{name: at + "units", label: units, context: title},
		{name: at + "amount", label: amount, context: title},
	}
}

func (v StatementView) summaryRows(p Page) []summaryRow {
	f := v.Form
	rows := []summaryRow{
		f.periodRow(p, editStatement),
		{title: p.T("Ihre Nutzungszeit", "Your stay"), detail: f.days("occupied."), do: editStatement, place: "occupied.from"},
	}
	for n := range f.Rows("lines") {
		at := Row("lines", n)
		title, get := lineTitle(p, f, at), func(cell string) string { return f.Values.Get(at + cell) }
		quotient := joined(" ÷ ", f.typed(euros(at+"part", "")), get("total_units"))
		rows = append(rows, summaryRow{
			title: title, detail: joined(" × ", joined(" = ", quotient, get("price")), get("units"), get("share")),
			value: f.typed(euros(at+"amount", "")), do: editStatement, place: at + "amount", fields: shareFields(p, at, title, false),
		})
	}
	total := f.rowOf(editStatement, euros("total", p.T("Ihre Kosten", "Your costs")))
	total.isTotal = true
	building := summaryRow{title: p.T("Kosten des Hauses", "The building's costs"), do: "building", place: "form", detail: p.T("nicht gefunden", "not found")}
	if count := f.Rows("building.costs"); count > 0 {
		building.detail = p.T("%s Posten gelesen", "%s items read", p.Int(count))
	}
	if v.isMarkedUnder("building.", "co2.") {
		building.detail += p.T(". Bitte öffnen und vergleichen Sie die gelben Felder.", ". Please open them and compare the yellow fields.")
	}
	return slices.Concat(rows, f.otherRows(editStatement, "label"), []summaryRow{
		total, f.rowOf(editStatement, euros("prepaid", p.T("Vorauszahlungen", "Advances"))), f.balanceRow(p, editStatement, statementBalance(p)), building,
	})
}

func (v StatementView) isMarkedUnder(prefixes ...string) bool {
	return slices.ContainsFunc(slices.Collect(maps.Keys(v.Form.Marks)), func(name string) bool { return under(name, prefixes) })
}

// isSummary reports whether a statement that was read can be confirmed without its whole form.
func (v StatementView) isSummary(p Page) bool {
	if v.Reading == nil || v.Reading.IsEdited || v.Form.Values.Get("lines.0.amount") == "" {
		return false
	}
	rows := v.summaryRows(p)
	hidesAMark := slices.ContainsFunc(slices.Collect(maps.Keys(v.Form.Marks)), func(name string) bool {
		return strings.HasPrefix(name, "lines.") && !hasField(rows, name)
	})
	return !hidesAMark && v.Form.canSettle(rows)
}

func statementBalance(p Page) field {
	return field{
		name: "balance", label: p.T("Ergebnis in € (freiwillig)", "Balance in € (optional)"),
		unitName: "balance_kind", units: []option{{"", p.T("Nachzahlung", "To pay")}, {"credit", p.T("Guthaben", "Credit")}},
	}
}
