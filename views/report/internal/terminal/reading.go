package terminal

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/text"
)

// BillAsRead writes the figures of a bill as a table, without checking them.
func BillAsRead(l text.Lang, c *pricing.Check) string {
	title := l.T("Rechnung eines Versorgers", "A supplier's bill")
	if c.From != 0 {
		title += ", " + l.Period(c.Period)
	}
	if len(c.Heat) > 0 {
		title += ", " + l.Quantity(c.TotalHeat(c.Heat[0].Used().Unit))
	}
	if c.Capacity.Known() {
		title += ", " + l.Quantity(c.Capacity)
	}
	var table [][]string
	s := c.Supplier
	for _, line := range s.Lines {
		days := ""
		if line.From != 0 && line.To != 0 {
			days = l.Period(line.Period)
		}
		table = append(table, []string{line.Label, days, l.Figures(line.Quantity, line.Price) + l.Factor(line.Factor), l.Money(line.Net)})
	}
	add := func(label string, amount exact.Money) {
		if amount.Known() {
			table = append(table, []string{label, "", "", l.Money(amount)})
		}
	}
	add(l.T("Netto", "Net"), s.Net)
	add(l.T("Umsatzsteuer", "VAT"), s.VAT)
	add(l.T("Brutto", "Gross"), s.Gross)
	add(l.T("Preisbremse", "Price brake"), s.PriceBrake)
	add(l.T("Dezemberhilfe", "December aid"), s.DecemberAid)
	add(l.T("Entlastung", "Relief"), s.Relief)
	add(l.T("Gezahlte Abschläge", "Instalments paid"), s.Prepaid)
	for _, other := range s.Other {
		add(other.Label, other.Amount)
	}
	add(l.T("Ergebnis", "Balance"), s.Balance)
	add(l.T("Neuer Abschlag", "New instalment"), s.NextInstalment)
	return Printable(title) + "\n\n" + Columns("lllr", table)
}

// StatementAsRead writes the figures of a landlord's statement as a table, without checking them.
func StatementAsRead(l text.Lang, s *statement.Statement) string {
	var table [][]string
	for _, line := range s.Lines {
		table = append(table, []string{l.Name(line.Name()), l.StatementLine(line), l.Money(line.Amount)})
	}
	for _, fact := range l.StatementEntries(s) {
		table = append(table, []string{fact.Label, "", fact.Value})
	}
	return l.T("Heizkostenabrechnung eines Vermieters", "A landlord's heating statement") + "\n\n" + Columns("llr", table)
}
