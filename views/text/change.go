package text

import (
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Change says what the bill costs beside the one before.
func (l Lang) Change(c *verify.Change) string {
	switch c.Total.Sign() {
	case 1:
		return l.T("Sie zahlen %s mehr als auf der vorigen Rechnung.", "You pay %s more than on the bill before.", l.Money(c.Total))
	case -1:
		return l.T("Sie zahlen %s weniger als auf der vorigen Rechnung.", "You pay %s less than on the bill before.", l.Money(c.Total.Abs()))
	}
	return l.T("Sie zahlen genauso viel wie auf der vorigen Rechnung.", "You pay the same as on the bill before.")
}

// ChangeParts lists where the change comes from. Use and prices are named even if they made none.
func (l Lang) ChangeParts(c *verify.Change) []Fact {
	parts := []Fact{
		{l.T("Durch den Verbrauch", "From the use"), l.Signed(c.Use)},
		{l.T("Durch Preise und feste Kosten", "From prices and fixed charges"), l.Signed(c.Prices)},
	}
	add := func(amount exact.Money, de, en string) {
		if amount.Sign() != 0 {
			parts = append(parts, Fact{l.T(de, en), l.Signed(amount)})
		}
	}
	add(c.Days, "Durch die Länge des Zeitraums", "From the length of the period")
	add(c.VAT, "Durch die Umsatzsteuer", "From VAT")
	add(c.Relief, "Durch die staatliche Entlastung", "From the state relief")
	add(c.Billing, "Durch Abweichungen von unserer Berechnung", "From differences to our calculation")
	return parts
}
