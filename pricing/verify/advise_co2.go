package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// CO2Share is the landlord's part of the CO₂ cost (CO2KostAufG).
type CO2Share struct {
	// PerArea is kg for each m², unknown outside housing.
	PerArea exact.Number `json:"kg_per_m2,omitzero"`
	Percent exact.Number `json:"landlord_percent"`
	Amount  exact.Money  `json:"landlord_amount"`
}

func shareCO2(c *pricing.Check) (*CO2Share, []Note) {
	given := c.CO2
	if !given.Cost.Known() {
		return nil, nil
	}
	if c.From < law.CO2SharingFrom {
		return nil, []Note{{Code: CO2TooEarly}}
	}
	share, percent := &CO2Share{}, law.NonResidentialPercent
	if !given.NonResidential {
		share.PerArea, percent = law.LandlordPercent(given.Emissions.In(pricing.Kilogram).Value, given.Area.Value, c.Period)
	}
	part := exact.Ratio{Num: int64(percent), Den: 100}
	switch {
	case given.NewETS: // § 2 Abs. 4
		part.Num = 0
	case given.Compulsory: // § 9 Abs. 1
		part.Den *= 2
	}
	share.Percent, share.Amount = part.Percent(1).Trim(), given.Cost.Times(part)
	return share, nil
}
