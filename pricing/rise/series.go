package rise

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
)

// Statistic is an official index under its everyday name.
type Statistic struct {
	ID   string
	Name pricing.Text
	Role pricing.Role
	// Series has it on each base, the newest first.
	Series []pricing.Series
}

func producer(id, de, en, now, before string) Statistic {
	return Statistic{
		id,
		pricing.Text{DE: de, EN: en},
		pricing.FuelRole,
		[]pricing.Series{{Code: "GP19-" + now, Base: "2021"}, {Code: "GP09-" + before, Base: "2015"}},
	}
}

func underOneCode(id, de, en string, role pricing.Role, code string, bases ...string) Statistic {
	s := Statistic{ID: id, Name: pricing.Text{DE: de, EN: en}, Role: role}
	for _, base := range bases {
		s.Series = append(s.Series, pricing.Series{Code: code, Base: base})
	}
	return s
}

// Statistics lists those that clauses usually name. The last three stand for any other, by its role.
var Statistics = []Statistic{
	producer("gas-trade", "Erdgas an Handel und Gewerbe", "Natural gas to trade", "352222", "352222"),
	producer("gas-industry", "Erdgas an die Industrie", "Natural gas to industry", "352223", "352223"),
	producer("gas-plants", "Erdgas an Kraftwerke", "Natural gas to power stations", "352224", "352224"),
	producer("gas-resellers", "Erdgas an Wiederverkäufer", "Natural gas to resellers", "352227", "352227100"),
	underOneCode("gas-exchange", "Erdgas, Index der Börsennotierung", "Natural gas, index of exchange prices", pricing.FuelRole, "GP19-352228", "2021"),
	producer("power-resellers", "Strom an Weiterverteiler", "Electricity to redistributors", "351111", "351111"),
	producer("power-trade", "Strom an gewerbliche Anlagen", "Electricity to businesses", "351113", "351113"),
	producer("power-low", "Strom an Sondervertragskunden, Niederspannung", "Electricity on special contracts, low voltage", "351114", "351114"),
	producer("power-high", "Strom an Sondervertragskunden, Hochspannung", "Electricity on special contracts, high voltage", "351115", "351115"),
	producer("chips", "Holzhackschnitzel", "Wood chips", "161025", "161023"),
	producer("pellets", "Holzpellets", "Wood pellets", "162915", "162914908"),
	producer("coal", "Steinkohle, Einfuhr", "Hard coal, imported", "051", "051"),
	underOneCode("oil-rhine", "Leichtes Heizöl, Rheinschiene", "Light heating oil, Rhine corridor", pricing.FuelRole, "HEL-RHEINSCHIENE", "EUR/hl"),
	underOneCode("oil-germany", "Leichtes Heizöl, Deutschland", "Light heating oil, Germany", pricing.FuelRole, "HEL-DEUTSCHLAND", "EUR/hl"),
	underOneCode("oil-duesseldorf", "Leichtes Heizöl, Düsseldorf", "Light heating oil, Düsseldorf", pricing.FuelRole, "HEL-DUESSELDORF", "EUR/hl"),
	underOneCode("capital-goods", "Investitionsgüter", "Capital goods", pricing.CostRole, "GP-X008", "2021", "2015"),
	underOneCode("heat", "Wärmepreisindex", "Heat price index", pricing.MarketRole, "CC13-77", "2020", "2015"),
	underOneCode("heat-consumers", "Fernwärme, Verbraucherpreise", "District heat, consumer prices", pricing.MarketRole, "CC13-0455002200", "2020", "2015"),
	{
		"heat-producers",
		pricing.Text{DE: "Fernwärme, Erzeugerpreise", EN: "District heat, producer prices"},
		pricing.MarketRole,
		producer("", "", "", "353", "353").Series,
	},
	underOneCode("gas-consumers", "Erdgas, Verbraucherpreise", "Natural gas, consumer prices", pricing.MarketRole, "CC13-0452103000", "2020", "2015"),
	underOneCode("power-consumers", "Strom, Verbraucherpreise", "Electricity, consumer prices", pricing.FuelRole, "CC13-0451010000", "2020", "2015"),
	underOneCode("wages", "Lohn oder andere Kosten", "Wages or other costs", pricing.CostRole, ""),
	underOneCode("fuel", "Ein anderer Brennstoff oder Börsenpreis", "Another fuel or exchange price", pricing.FuelRole, ""),
	underOneCode("market", "Ein anderer Index des Wärmemarkts", "Another index of the heat market", pricing.MarketRole, ""),
}

// StatisticOf is zero for an unknown id.
func StatisticOf(id string) Statistic {
	at := slices.IndexFunc(Statistics, func(s Statistic) bool { return s.ID == id })
	if at < 0 {
		return Statistic{}
	}
	return Statistics[at]
}

func statisticIDs() string {
	var ids []string
	for _, s := range Statistics {
		ids = append(ids, s.ID)
	}
	return strings.Join(ids, ", ")
}
