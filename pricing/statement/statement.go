// Package statement checks a landlord's heating statement (Heizkostenabrechnung), from the building's costs to the flat.
// Like the check of a bill it is pure and exact, and it answers in the same findings, questions and aspects.
// Sections are those of the HeizkostenV unless named.
package statement

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Statement is the paper as printed, and what the tenant knows beside it. Only the period and a line are needed.
type Statement struct {
	calendar.Period
	Received calendar.Date `json:"received,omitzero"`
	// Occupied holds the tenant's days, after a move.
	Occupied calendar.Period `json:"occupied,omitzero"`
	// Area is the flat's. It tells whether a line's units are already cut down to the tenant's days.
	Area  pricing.Quantity `json:"area,omitzero"`
	Lines []Line           `json:"lines"`
	// Partial says that the paper may have further lines for heating or hot water. AllLines is the tenant's word that it has none,
	// and that nothing else stands between them and the total.
	Partial  bool `json:"partial,omitzero"`
	AllLines bool `json:"all_lines,omitzero"`
	// Steps lie between a part of a pot and the lines. NoFurtherStep is the tenant's word that the paper prints no other.
	Steps         []Step `json:"steps,omitempty"`
	NoFurtherStep bool   `json:"no_further_step,omitzero"`
	// Other has fees and credits for this flat alone. The total may hold them or not.
	Other   []pricing.OtherAmount `json:"other,omitempty"`
	Total   exact.Money           `json:"total,omitzero"`
	Prepaid exact.Money           `json:"prepaid,omitzero"`
	// Balance is negative for a credit. NothingElse says that no further amount stands between it and the total.
	Balance     exact.Money `json:"balance,omitzero"`
	NothingElse bool        `json:"nothing_else,omitzero"`
	// Relief is the flat's share of the state relief, as shown.
	Relief   exact.Money `json:"relief,omitzero"`
	Building Building    `json:"building,omitzero"`
	CO2      CO2         `json:"co2,omitzero"`
	Answers  Answers     `json:"answers,omitzero"`
	// Confirmed says that the entries were checked against the paper, so that no slip is suspected.
	Confirmed bool `json:"confirmed,omitzero"`
}

// Pot is one side of the costs.
type Pot string

// The pots.
const (
	Heating  Pot = "heating"
	HotWater Pot = "hot_water"
)

// Pots lists them.
var Pots = []Pot{Heating, HotWater}

// Key says how a part of a pot is divided.
type Key string

// The keys: mostly by area, and by what was metered.
const (
	Base Key = "base"
	Use  Key = "use"
)

// Keys lists them.
var Keys = []Key{Base, Use}

// Line is part ÷ total units = price, × units × share = amount. Part is percent of its pot.
type Line struct {
	Pot        Pot          `json:"pot"`
	Key        Key          `json:"key"`
	Percent    exact.Number `json:"percent,omitzero"`
	Part       exact.Money  `json:"part,omitzero"`
	TotalUnits exact.Number `json:"total_units,omitzero"`
	Price      exact.Number `json:"price,omitzero"`
	Units      exact.Number `json:"units,omitzero"`
	Share      Fraction     `json:"share,omitzero"`
	Amount     exact.Money  `json:"amount"`
	// Unit is given where the units are heat from meters.
	Unit pricing.Unit `json:"unit,omitempty"`
	// Estimated says that most of the units were not read.
	Estimated bool `json:"estimated,omitzero"`
}

// Name is the line's item, such as "heating_base".
func (l Line) Name() pricing.Name {
	return pricing.Name{Item: pricing.Key(string(l.Pot) + "_" + string(l.Key))}
}

// Fraction is a share of the period as printed, such as 378.7/1000 or 73/365.
type Fraction struct{ Num, Den exact.Number }

// Known reports whether f has a value.
func (f Fraction) Known() bool { return f.Den.Known() }

// MarshalText implements encoding.TextMarshaler.
func (f Fraction) MarshalText() ([]byte, error) {
	return []byte(f.Num.String() + "/" + f.Den.String()), nil
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (f *Fraction) UnmarshalText(text []byte) error {
	top, bottom, _ := strings.Cut(string(text), "/")
	num, errNum := exact.Parse(top)
	den, errDen := exact.Parse(bottom)
	if errNum != nil || errDen != nil {
		return problem.New(problem.NotAShare)
	}
	*f = Fraction{num, den}
	return nil
}

// Building is the page with the costs of the whole house.
type Building struct {
	Area   pricing.Quantity `json:"area,omitzero"`
	Source Source           `json:"source,omitempty"`
	// Heat is what the building bought. For a boiler, Fuel and the kWh in each unit of it may stand in its place.
	Heat           pricing.Quantity `json:"heat,omitzero"`
	Fuel           exact.Number     `json:"fuel,omitzero"`
	CalorificValue exact.Number     `json:"calorific_value,omitzero"`
	Costs          []Cost           `json:"costs,omitempty"`
	// Partial says that the paper may list further costs. Total is their printed sum.
	Partial  bool        `json:"partial,omitzero"`
	Total    exact.Money `json:"total,omitzero"`
	HotWater Water       `json:"hot_water,omitzero"`
	// Group has the lines that give the flat's user group its part of each pot.
	Group []Line `json:"group,omitempty"`
	// EstimatedArea is that of the flats whose use was estimated.
	EstimatedArea pricing.Quantity `json:"estimated_area,omitzero"`
}

// CostKind is a sort of cost.
type CostKind string

// The kinds. Relief and the landlord's CO₂ share come off, with or without a minus.
const (
	HeatBill       CostKind = "heat"
	StateRelief    CostKind = "relief"
	CO2Share       CostKind = "co2_share"
	Operating      CostKind = "operating"
	Repair         CostKind = "repair"
	Administration CostKind = "administration"
)

// CostKinds lists them.
var CostKinds = []CostKind{HeatBill, StateRelief, CO2Share, Operating, Repair, Administration}

// Cost is a row of the building's costs. Without a pot it is a joint cost.
type Cost struct {
	Label  string      `json:"label,omitempty"`
	Kind   CostKind    `json:"kind"`
	Pot    Pot         `json:"pot,omitempty"`
	Amount exact.Money `json:"amount"`
	// OfGroup says that the cost is added to the pot of the flat's user group alone.
	OfGroup bool `json:"of_group,omitzero"`
}

func (c Cost) signed() exact.Money {
	if c.Kind == StateRelief || c.Kind == CO2Share {
		return c.Amount.Abs().Neg()
	}
	return c.Amount
}

// Method is how the heat for hot water was found (§ 9 Abs. 2).
type Method string

// The methods.
const (
	Metered Method = "metered"
	Formula Method = "formula"
	ByArea  Method = "area"
)

// Methods lists them.
var Methods = []Method{Metered, Formula, ByArea}

// Water is hot water's share of the heat.
type Water struct {
	Method      Method           `json:"method,omitempty"`
	Volume      pricing.Quantity `json:"volume,omitzero"`
	Temperature exact.Number     `json:"temperature,omitzero"`
	// Area is what is supplied with hot water, if that is not the whole building.
	Area    pricing.Quantity `json:"area,omitzero"`
	Heat    pricing.Quantity `json:"heat,omitzero"`
	Percent exact.Number     `json:"percent,omitzero"`
}

// CO2 is the split of the CO₂ cost between landlord and tenants (CO2KostAufG).
type CO2 struct {
	Emissions pricing.Quantity `json:"emissions,omitzero"`
	Cost      exact.Money      `json:"cost,omitzero"`
	// Area is the living area that the split names, if that is not the building's.
	Area            pricing.Quantity `json:"area,omitzero"`
	LandlordPercent exact.Number     `json:"landlord_percent,omitzero"`
	// FlatAmount is what the landlord bears for this flat.
	FlatAmount exact.Money `json:"flat_amount,omitzero"`
	// Stated and Deducted are the tenant's answers. Nil is open.
	Stated   *bool `json:"stated,omitzero"`
	Deducted *bool `json:"deducted,omitzero"`
	// Restricted says that the landlord has proved a restriction that halves the share (§ 9 CO2KostAufG).
	Restricted     bool `json:"restricted,omitzero"`
	NonResidential bool `json:"non_residential,omitzero"`
	// Exempt says that nothing has to be split (§ 2 Abs. 4, § 9 Abs. 2 CO2KostAufG), and NoException that the landlord names no exception.
	Exempt      bool `json:"exempt,omitzero"`
	NoException bool `json:"no_exception,omitzero"`
}

// Answers are what no figure tells. Nil is open.
type Answers struct {
	RemoteReading *bool `json:"remote_reading,omitzero"`
	// NewDevices says that the meters were fitted after 1 December 2021.
	NewDevices *bool `json:"new_devices,omitzero"`
	// Informed says that the information of § 6a came.
	Informed *bool `json:"informed,omitzero"`
	// Owner is for somebody who owns the flat, and is billed by the owners' association.
	Owner bool `json:"owner,omitzero"`
	// Exempt is for a house of two flats with the landlord in one (§ 2), and for the cases of § 11.
	Exempt bool `json:"exempt,omitzero"`
	// NotExempt says that the house is none of those.
	NotExempt bool `json:"not_exempt,omitzero"`
}

func isNo(answer *bool) bool { return answer != nil && !*answer }

func isYes(answer *bool) bool { return answer != nil && *answer }

// Stay is the tenant's part of the period.
func (s *Statement) Stay() calendar.Period {
	stay := s.Period
	if s.Occupied.From != 0 {
		stay.From = s.Occupied.From
	}
	if s.Occupied.To != 0 {
		stay.To = s.Occupied.To
	}
	return stay
}

// sumOf adds up the costs that a test picks. It is unknown if there are none.
func (b Building) sumOf(is func(Cost) bool) (sum exact.Money) {
	for _, c := range b.Costs {
		if is(c) {
			sum = sum.Add(c.signed())
		}
	}
	return sum
}

// CostOf adds up the costs of a kind. It is unknown if there are none.
func (b Building) CostOf(kind CostKind) exact.Money {
	return b.sumOf(func(c Cost) bool { return c.Kind == kind })
}
