package verify

import (
	"regexp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
)

// FlatShare is what a building's bill means for one flat.
type FlatShare struct {
	Percent exact.Number `json:"percent"`
	// Amount is the flat's share of what is at stake.
	Amount exact.Money `json:"amount"`
	// Excess is what the landlord's statement lists for heat above the bill's total, and ExcessAmount the flat's share of it.
	Excess       exact.Money `json:"excess,omitzero"`
	ExcessAmount exact.Money `json:"excess_amount,omitzero"`
}

func flatShareOf(c *pricing.Check, atStake, supplierGross exact.Money) *FlatShare {
	if c.Flat == nil {
		return nil
	}
	ofFlat := func(m exact.Money) exact.Money { return m.Scale(c.Flat.Percent, exact.Int(100)) }
	share := &FlatShare{Percent: c.Flat.Percent, Amount: ofFlat(atStake)}
	excess := c.Flat.HeatCost.Sub(supplierGross)
	if c.Flat.Period == c.Period && supplierGross.Known() && excess.Cmp(stake.Floor) >= 0 {
		share.Excess, share.ExcessAmount = excess, ofFlat(excess)
	}
	return share
}

var (
	statementLabel = regexp.MustCompile(`(?i)(grund|fest|verbrauchs)-?\s?kosten|(grund|verbrauchs)anteil|heizkosten`)
	supplierLabel  = regexp.MustCompile(`(?i)(arbeits|mengen|leistungs|grund|verbrauchs)preis`)
)

// slipOfPaper suspects that the lines are those of a landlord's statement, which a supplier's rules cannot judge.
func slipOfPaper(c *pricing.Check) []Correction {
	isCalled := func(words *regexp.Regexp) bool {
		return slices.ContainsFunc(c.Supplier.Lines, func(line pricing.SupplierLine) bool {
			return words.MatchString(line.Label + " " + string(line.Item))
		})
	}
	if c.Confirmed || !isCalled(statementLabel) || isCalled(supplierLabel) {
		return nil
	}
	return []Correction{{Code: SlipStatement, Check: c}}
}
