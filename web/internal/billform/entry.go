package billform

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// entry is a check as the form asks for it. Most fields go straight into the check. The others are joined with it by check.
type entry struct {
	pricing.Check
	// sheet is the tariff that the prices are typed for. It is nil for an own tariff.
	sheet *pricing.Tariff

	heatUnit     pricing.Unit
	capacityUnit pricing.Unit
	// totalHeat stands beside the intervals, which are in the check.
	totalHeat pricing.Quantity
	// trustsReadings says that the total is only the supplier's claim, and the readings are the evidence.
	trustsReadings bool
	balanceKind    string
	isComplete     bool
}

// The kinds of balance.
const (
	due      = "due"
	credit   = "credit"
	unchosen = "either"
)

func (p *entry) heatCodec() bind.Codec[pricing.Quantity] {
	return bind.Measure(cmp.Or(p.heatUnit, pricing.KWh))
}

func (p *entry) capacityCodec() bind.Codec[pricing.Quantity] {
	return bind.Measure(cmp.Or(p.capacityUnit, pricing.KW))
}

func entryOf(c *pricing.Check) *entry {
	p := &entry{Check: *c, heatUnit: pricing.KWh}
	if len(c.Heat) > 0 {
		p.heatUnit = c.Heat[0].Used().Unit
	}
	if len(c.Heat) == 1 && c.Heat[0].Amount.Known() {
		p.totalHeat = c.Heat[0].Amount
		p.Heat = nil
	}
	switch c.Supplier.Balance.Sign() {
	case 1:
		p.balanceKind = due
	case -1:
		p.balanceKind = credit
		p.Supplier.Balance = c.Supplier.Balance.Abs()
	}
	p.isComplete = len(c.Supplier.Lines) > 0 && !c.Supplier.Partial && !c.Supplier.LinesInDoubt
	return p
}

// check returns what an entry that has been read means.
func (p *entry) check(f *bind.Form) *pricing.Check {
	c := p.Check
	c.Heat = p.joinedHeat(f)
	c.PricePeriods = joinedPrices(f, p.PricePeriods, p.sheet)
	if p.sheet != nil {
		c.Labels = nil // a tariff has its own
	}
	if c.Supplier.Balance.Known() && p.isCredit() {
		c.Supplier.Balance = c.Supplier.Balance.Abs().Neg()
	}
	c.Supplier.Partial = len(c.Supplier.Lines) > 0 && !p.isComplete
	c.Supplier.LinesInDoubt = c.Supplier.LinesInDoubt && !p.isComplete
	return &c
}

// isCredit goes by the bill's other figures where the user has not chosen.
func (p *entry) isCredit() bool {
	if p.balanceKind != unchosen {
		return p.balanceKind == credit
	}
	s := p.Supplier
	follows := s.Gross.Sub(s.TotalRelief()).Sub(s.Prepaid).Add(s.OtherTotal())
	return s.Gross.Known() && follows.Sign() < 0
}
