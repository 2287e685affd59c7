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
	// InPeriod is kg for each m² in the Days of the bill. For more than a year, PerArea is that of an average year.
	InPeriod exact.Number `json:"kg_per_m2_in_period,omitzero"`
	Days     int          `json:"days,omitzero,string"`
	YearDays int          `json:"year_days,omitzero,string"`
	// Limit is the table's step that decides, and ShrunkLimit that step for less than a year.
	Limit       exact.Number `json:"limit,omitzero"`
	ShrunkLimit exact.Number `json:"shrunk_limit,omitzero"`
	// Exception is the one that the customer named. Without one, the share holds unless the landlord shows one.
	Exception CO2Exception `json:"exception,omitempty"`
}

// CO2Exception is a reason for which a landlord bears less than the table says.
type CO2Exception string

// The exceptions.
const (
	CO2NewConnection CO2Exception = "new_ets_connection"  // § 2 Abs. 4 Satz 2
	CO2Halved        CO2Exception = "halved"              // § 9 Abs. 1
	CO2Barred        CO2Exception = "improvements_barred" // § 9 Abs. 2
)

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
		kg := given.Emissions.In(pricing.Kilogram).Value
		share.PerArea, percent = law.LandlordPercent(kg, given.Area.Value, c.Period)
		share.InPeriod, share.Days, share.YearDays = kg.Quo(given.Area.Value, 1), c.Days(), c.From.MonthsFrom(12).Days()
		share.Limit = exact.Int(law.CO2Limit(percent))
		if share.Days < share.YearDays {
			share.ShrunkLimit = exact.Product(share.Limit, exact.One, exact.Ratio{Num: int64(share.Days), Den: int64(share.YearDays)}, 2)
		}
	}
	part := exact.Ratio{Num: int64(percent), Den: 100}
	switch {
	case given.NewETS:
		share.Exception, part.Num = CO2NewConnection, 0
	case given.Barred:
		share.Exception, part.Num = CO2Barred, 0
	case given.Compulsory:
		share.Exception, part.Den = CO2Halved, 2*part.Den
	}
	share.Percent, share.Amount = part.Percent(1).Trim(), given.Cost.Times(part)
	return share, nil
}
