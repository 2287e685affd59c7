package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// The causes that only a statement has.
const (
	WrongSplit verify.Cause = "split"
	WrongCO2   verify.Cause = "co2"
)

// The stories. Every finding on a statement has one.
const (
	LineProduct    verify.Story = "line_product"
	PriceQuotient  verify.Story = "price_quotient"
	PartOfPot      verify.Story = "part_of_pot"
	StepAmount     verify.Story = "step_amount"
	StepPassedOn   verify.Story = "step_passed_on"
	ShareOfYear    verify.Story = "share_of_year"
	LinesSum       verify.Story = "lines_sum"
	BalanceSum     verify.Story = "balance_sum"
	CostsSum       verify.Story = "costs_sum"
	MoreThanCosts  verify.Story = "more_than_costs"
	PotsSplit      verify.Story = "pots_split"
	TooLittleByUse verify.Story = "under_50_by_use"
	WaterPercent   verify.Story = "hot_water_percent"
	WaterFormula   verify.Story = "hot_water_formula"
	NoDivisor      verify.Story = "no_1_15"
	MeteredDivided verify.Story = "metered_divided"
	NotApportioned verify.Story = "not_apportionable"
	CO2Class       verify.Story = "co2_class"
	CO2Amount      verify.Story = "co2_amount"
	CO2NotDeducted verify.Story = "co2_not_deducted"
)

// The questions and notes that only a statement has.
const (
	MuchByUse      verify.NoteCode = "over_70_by_use"
	MuchEstimated  verify.NoteCode = "over_25_estimated"
	LineEstimated  verify.NoteCode = "line_estimated"
	NoReading      verify.NoteCode = "no_interim_reading"
	PerhapsMoved   verify.NoteCode = "perhaps_moved"
	PartsDisagree  verify.NoteCode = "parts_disagree"
	LinesMissing   verify.NoteCode = "lines_missing"
	CostsMissing   verify.NoteCode = "costs_missing"
	LessThanCosts  verify.NoteCode = "less_than_costs"
	BalanceUnclear verify.NoteCode = "balance_unclear"
	PerhapsRepair  verify.NoteCode = "perhaps_not_apportionable"
	ReliefNotShown verify.NoteCode = "relief_not_shown"
	ReliefShare    verify.NoteCode = "relief_share"
	CO2Open        verify.NoteCode = "co2_deduction_open"
	CO2Lower       verify.NoteCode = "co2_share_lower"
	MetersHoldLess verify.NoteCode = "meters_hold_less"
	DearHeat       verify.NoteCode = "building_price_level"
	SentLate       verify.NoteCode = "statement_late"
	OverAYear      verify.NoteCode = "period_over_a_year"
	CoarsePrice    verify.NoteCode = "coarse_price"
	MoveFee        verify.NoteCode = "move_fee"
	LineLacking    verify.NoteCode = "line_lacking"
	TotalAfterCO2  verify.NoteCode = "total_after_co2_share"
	ReliefOpen     verify.NoteCode = "relief_deduction_open"
	PerhapsLate    verify.NoteCode = "statement_perhaps_late"
	OwnBoiler      verify.NoteCode = "own_boiler"
	UnitsAboveArea verify.NoteCode = "units_above_area"
	BalanceSign    verify.NoteCode = "balance_sign"
	NotBound       verify.NoteCode = "ordinance_not_binding"
	// A doubt stands in place of a finding, whose story it has. Its code is the reason why the paper may be lawful.
	StepMissing   verify.NoteCode = "step_missing"
	PerhapsExempt verify.NoteCode = "perhaps_exempt"
	LeaseDecides  verify.NoteCode = "lease_decides"
	UnitsMayBeCut verify.NoteCode = "units_may_be_cut"
	OtherUnit     verify.NoteCode = "other_unit"
	PerhapsCredit verify.NoteCode = "perhaps_credit"
	CostOfOneSide verify.NoteCode = "cost_of_one_side"
	CostUnclear   verify.NoteCode = "cost_unclear"
	WaterAreaOpen verify.NoteCode = "hot_water_area_open"
	SourceOpen    verify.NoteCode = "source_open"
	BoilerLosses  verify.NoteCode = "boiler_losses"
	CO2Exception  verify.NoteCode = "co2_exception_open"
	// A slip is about what the tenant typed. While one is open, nobody is accused.
	SlipInLine    verify.NoteCode = "slip_in_line"
	SlipInAmount  verify.NoteCode = "slip_in_amount"
	SlipInDigits  verify.NoteCode = "slip_in_digits"
	SlipPotAsPart verify.NoteCode = "slip_pot_as_part"
)

// CutCode names a right to pay less.
type CutCode string

// The cuts.
const (
	NoHotWaterMeter    CutCode = "no_hot_water_meter"
	NotByConsumption   CutCode = "not_by_consumption"
	NoRemoteReading    CutCode = "no_remote_reading"
	InformationMissing CutCode = "information_missing"
	CO2NotStated       CutCode = "co2_not_stated"
)

// Cut is a right to have checked. It is no part of what is at stake, and no text says that cuts add up.
type Cut struct {
	Code    CutCode      `json:"code"`
	Percent exact.Number `json:"percent"`
	// Of is the sum of the printed lines that it is taken from.
	Of     exact.Money `json:"of,omitzero"`
	Amount exact.Money `json:"amount"`
}

// CheckedLine is a line of the flat, with every error of the chain taken out.
type CheckedLine struct {
	pricing.Name
	Theirs exact.Money   `json:"theirs"`
	Ours   exact.Money   `json:"ours"`
	Status verify.Status `json:"status"`
	// Percent is the share of the period that the amount was worked out with, where the line prints none.
	Percent exact.Number `json:"percent,omitzero"`
}

// CheckedStep is a further step, as entered or as the building's costs imply it, with every error before it and in it taken out.
type CheckedStep struct {
	Step
	Ours   exact.Money   `json:"ours"`
	Status verify.Status `json:"status"`
}

// Correction is the amount that settles a question about an entry. Field is its path in the statement's JSON.
type Correction struct {
	Code   verify.NoteCode `json:"code"`
	Field  string          `json:"field"`
	Amount exact.Money     `json:"amount"`
}

// Stream is the way of one part of a pot to the flat.
type Stream struct {
	Pot    Pot         `json:"pot"`
	Key    Key         `json:"key"`
	Part   exact.Money `json:"part"`
	Amount exact.Money `json:"amount"`
	// Percent is the amount's of the part.
	Percent exact.Number `json:"percent"`
}

// Yardstick is a way to divide the heating's base costs after a move (§ 9b Abs. 2).
type Yardstick string

// The yardsticks.
const (
	DegreeDays Yardstick = "degree_days"
	Days       Yardstick = "days"
)

// Ceiling is what is at stake by the yardstick that is better for the tenant. Percent is the stay's share by it.
type Ceiling struct {
	By      Yardstick    `json:"by"`
	Percent exact.Number `json:"percent"`
	AtStake exact.Money  `json:"at_stake"`
}

// Result is a finished check of a statement.
type Result struct {
	Verdict verify.Verdict `json:"verdict"`
	calendar.Period
	// AtStake is the sum of the errors, in the flat's euros.
	AtStake exact.Money `json:"at_stake"`
	// AtMost is set where AtStake is a minimum, because the landlord has a choice of yardstick.
	AtMost      *Ceiling         `json:"at_most,omitzero"`
	Aspects     verify.Aspects   `json:"aspects"`
	Findings    []verify.Finding `json:"findings"`
	Notes       []verify.Note    `json:"notes"`
	Cuts        []Cut            `json:"cuts"`
	Lines       []CheckedLine    `json:"lines"`
	Steps       []CheckedStep    `json:"steps,omitempty"`
	Corrections []Correction     `json:"corrections,omitempty"`
	// Theirs and Ours are the sums of the lines.
	Theirs exact.Money `json:"theirs"`
	Ours   exact.Money `json:"ours"`
	// Flow is as printed. It is empty unless every line's part is known.
	Flow []Stream `json:"flow,omitempty"`
	// Flat is what a check of the supplier's bill needs to tell this flat's share of a difference.
	Flat *pricing.Flat `json:"flat,omitzero"`
	// Market sets the building's price beside the national quartiles.
	Market    *verify.MarketCase `json:"market,omitzero"`
	Deadlines []law.Deadline     `json:"deadlines,omitempty"`
	LawAsOf   calendar.Date      `json:"law_as_of"`
}

// RuleBroken is the outcome of a statement that breaks a rule, at no cost to the flat that we could price.
const RuleBroken verify.Outcome = "rule_broken"

// Outcome follows the worst aspect.
func (r *Result) Outcome() verify.Outcome {
	_, worst := r.Aspects.Worst()
	switch {
	case slices.ContainsFunc(r.Notes, verify.Note.DoubtsEntry):
		return verify.CheckEntry
	case worst.Status == verify.AtFault && !stake.Counts(r.AtStake):
		return RuleBroken
	case worst.Status == verify.AtFault && r.AtStake.Sign() > 0:
		return verify.TooHigh
	case worst.Status == verify.AtFault:
		return verify.TooLow
	case worst.Status == verify.InQuestion, len(r.Cuts) > 0:
		return verify.Questionable
	case r.isWhole():
		return verify.AllRight
	}
	return verify.PartlyChecked
}

// isWhole reports whether every amount from the building's costs to the flat is accounted for.
func (r *Result) isWhole() bool {
	a := r.Aspects
	return a.Arithmetic.Status == verify.Sound && a.Split.Status == verify.Sound && a.Costs.Status == verify.Sound && a.CO2.Status != verify.NotChecked
}

// IsMinimum reports whether a finding's amount is the least that the lawful yardsticks give.
func (r *Result) IsMinimum(f verify.Finding) bool {
	return r.AtMost != nil && isHeatingShare(f) && f.Amount.Sign() > 0
}

// Questions returns the notes that put an aspect in question.
func (r *Result) Questions() []verify.Note { return verify.Questions(r.Notes) }

// Remarks returns the notes that are no question.
func (r *Result) Remarks() []verify.Note {
	return slices.DeleteFunc(slices.Clone(r.Notes), func(n verify.Note) bool { return n.Question != "" })
}

// Proven returns the errors that a letter can name. It is empty if they are in the tenant's favour.
func (r *Result) Proven() []verify.Finding {
	if outcome := r.Outcome(); outcome != verify.TooHigh && outcome != RuleBroken {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f verify.Finding) bool { return f.Unproven })
}

// Letters lists the letters that fit, the more pressing first.
func (r *Result) Letters() []verify.Letter {
	isLate := slices.ContainsFunc(r.Notes, func(n verify.Note) bool { return n.Code == SentLate })
	switch {
	case r.Outcome() == verify.CheckEntry:
		return nil
	case len(r.Proven()) > 0 || len(r.Cuts) > 0 || isLate:
		return []verify.Letter{verify.Objection, verify.Inspection}
	}
	return []verify.Letter{verify.Inspection}
}
