package views

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// editBill opens the whole form in place of the summary.
const editBill = "bill:edit"

// lineFields are the figures of a line, as the table and the summary ask for them.
func lineFields(p Page, t *pricing.Tariff, row LineRow, title string) (quantity, price, net field) {
	at := row.prefix()
	return field{name: at + "quantity", label: p.T("Menge", "Quantity"), context: title, unitName: at + "per", units: quantityUnits(p)},
		field{name: at + "price", label: p.T("Preis", "Price"), context: title, unitName: at + "unit", units: lineUnits(p, t, row)},
		field{name: at + "net", label: p.T("Betrag (€)", "Amount (€)"), context: title}
}

func balanceField(p Page) field {
	return field{
		name: "s.balance", label: p.T("Ergebnis der Rechnung in €", "The bill's balance in €"), unitName: "s.balance_unit",
		units: []option{{"either", p.T("Art wählen", "Choose")}, {"due", p.T("Nachzahlung", "To pay")}, {"credit", p.T("Guthaben", "Credit")}},
	}
}

func (v BillView) summaryRows(p Page) []summaryRow {
	return slices.Concat(v.headRows(p), v.lineRows(p), v.totalRows(p))
}

func (v BillView) headRows(p Page) []summaryRow {
	f := v.Form
	heat := f.rowOf(editBill, field{
		name: "heat", label: p.T("Verbrauch", "Consumption"), unitName: "heat_unit", units: unitOptions(pricing.KWh, pricing.MWh, pricing.GJ),
	})
	for n := range f.Rows("part") {
		at := Row("part", n)
		heat.fields = append(heat.fields,
			field{name: at + "start", label: p.T("Zählerstand alt", "First reading")},
			field{name: at + "end", label: p.T("Zählerstand neu", "Last reading")})
	}
	rows := []summaryRow{
		f.periodRow(p, editBill), heat,
		f.rowOf(editBill, field{name: "capacity", label: p.T("Leistung", "Capacity"), suffix: cmp.Or(f.Values.Get("capacity_unit"), "kW")}),
	}
	if v.isOwn() {
		supplier := summaryRow{title: p.T("Versorger", "Supplier"), detail: f.Values.Get("name"), do: editBill, place: "name"}
		return append([]summaryRow{supplier}, rows...)
	}
	return rows
}

func (v BillView) lineRows(p Page) (rows []summaryRow) {
	f := v.Form
	for _, line := range v.Rows {
		at := line.prefix()
		if f.Values.Get(at+"net") == "" && f.Values.Get(at+"text") == "" {
			continue
		}
		title := cmp.Or(f.Values.Get(at+"text"), p.Name(line.Name))
		quantity, price, net := lineFields(p, v.Tariff, line, title)
		product := joined(" × ",
			f.typed(quantity), f.typed(price), f.Values.Get(at+"factor"),
			f.typed(field{name: at + "months", suffix: p.T("Monate", "months")}), f.typed(field{name: at + "days", suffix: p.T("Tage", "days")}))
		days := f.days(at)
		if days == f.days("") {
			days = ""
		}
		rows = append(rows, summaryRow{
			title: title, detail: joined(" · ", days, product), value: f.typed(euros(net.name, "")), do: editBill, place: net.name,
			fields: append(dateFields(p, at, title), quantity, price, net),
		})
	}
	return rows
}

func (v BillView) totalRows(p Page) []summaryRow {
	f := v.Form
	gross := f.rowOf(editBill, euros("s.gross", p.T("Rechnungsbetrag", "Bill total")))
	gross.isTotal = true
	return slices.Concat([]summaryRow{
		f.rowOf(editBill, euros("s.net", p.T("Nettosumme", "Net total"))),
		f.rowOf(editBill, euros("s.vat", p.T("Umsatzsteuer", "VAT"))),
		gross,
		f.rowOf(editBill, euros("s.prepaid", p.T("Gezahlte Abschläge", "Instalments paid"))),
	}, f.otherRows(editBill, "text"), []summaryRow{
		f.balanceRow(p, editBill, balanceField(p)),
		f.rowOf(editBill, euros("s.next", p.T("Neuer Abschlag", "New instalment"))),
	})
}

// asksForTariff reports whether all problems are about what a tariff needs to know beside the bill.
func (v BillView) asksForTariff() bool {
	return len(v.Form.Problems) > 0 && !slices.ContainsFunc(v.Form.Problems, func(p problem.Problem) bool {
		return !under(p.Field, []string{"meter.0.", "q.", "capacity"})
	})
}

// isSummary reports whether a bill that was read can be confirmed without its whole form.
func (v BillView) isSummary(p Page) bool {
	if v.Reading == nil || v.Reading.IsEdited || v.LinesWanted || v.Reading.Lines == "missing" {
		return false
	}
	rows := v.summaryRows(p)
	showsAll := !slices.ContainsFunc(v.Unvouched, func(name string) bool { return !hasField(rows, name) && !strings.HasPrefix(name, "part.") })
	return showsAll && (v.Form.canSettle(rows) || v.asksForTariff())
}
