// Package verify compares a recomputed bill with the supplier's, explains the
// difference, and audits price sheets against their clauses.
package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Verdict is the outcome of a check.
type Verdict string

// The verdicts.
const (
	Computed     Verdict = "computed"
	Incomplete   Verdict = "incomplete"
	Matches      Verdict = "matches"
	Plausible    Verdict = "plausible"
	Overcharged  Verdict = "overcharged"
	Undercharged Verdict = "undercharged"
)

// Verdicts lists them, the most pressing first.
var Verdicts = []Verdict{Overcharged, Undercharged, Incomplete, Plausible, Matches, Computed}

// Basis says what the supplier's side consisted of.
type Basis string

// The bases of a comparison.
const (
	NoNumbers  Basis = "none"
	TotalsOnly Basis = "totals"
	SomeLines  Basis = "some_lines"
	AllLines   Basis = "lines"
)

// Result is a finished check. It needs no tariff to be shown, so a stored one
// reads the same for ever.
type Result struct {
	Verdict Verdict    `json:"verdict"`
	Tariff  TariffName `json:"tariff"`
	calendar.Period
	Lines []pricing.Line `json:"lines"`
	pricing.Totals
	Basis Basis `json:"compared"`
	// SupplierGross is as given, or added up from the supplier's lines.
	SupplierGross exact.Money `json:"supplier_gross,omitzero"`
	// Difference is the supplier's gross minus ours. With gaps, or with some
	// lines and no total, it covers the compared lines only.
	Difference exact.Money `json:"difference,omitzero"`
	// Stake is the sum of the errors, those in relief and balance included. Read it through AtStake.
	Stake   exact.Money `json:"at_stake,omitzero"`
	Aspects Aspects     `json:"aspects,omitzero"`
	// Corrections are the slips of entry that would explain the difference.
	Corrections []Correction      `json:"corrections,omitempty"`
	Range       *Range            `json:"range,omitzero"`
	Gaps        []calendar.Period `json:"gaps"`
	Missing     []MissingPrice    `json:"missing_prices,omitempty"`
	// Open lists prices that are owed on top and that the sheet does not print.
	Open []MissingPrice `json:"open_prices,omitempty"`

	Conventions pricing.Conventions `json:"conventions"`
	// DayCounts names the items that the supplier bills by another day count than the rest.
	DayCounts     []ItemDayCount  `json:"day_counts,omitempty"`
	Habits        []pricing.Habit `json:"habits,omitempty"`
	SupplierSplit bool            `json:"supplier_split,omitzero"`
	SupplierLines []TheirLine     `json:"supplier_lines,omitempty"`
	Rows          []Row           `json:"rows,omitempty"`
	Findings      []Finding       `json:"findings"`
	Notes         []Note          `json:"notes"`
	Sources       Sources         `json:"sources"`
	Timeline      []Span          `json:"timeline,omitempty"`

	Heat pricing.Quantity `json:"heat"`
	// MixedPrice is the gross total for each kWh, in ct.
	MixedPrice exact.Number `json:"mixed_price,omitzero"`
	// Market sets the mixed price as billed beside the national quartiles.
	Market *MarketCase `json:"market,omitzero"`
	// HeatFromLines says that Heat is the lines' and not the customer's.
	HeatFromLines bool `json:"heat_from_lines,omitzero"`
	// Prepaid and Other are the amounts below the total, wherever they were typed.
	Prepaid        exact.Money           `json:"prepaid,omitzero"`
	Other          []pricing.OtherAmount `json:"other,omitempty"`
	Relief         Relief                `json:"relief,omitzero"`
	Balance        exact.Money           `json:"balance,omitzero"`
	NextInstalment exact.Money           `json:"next_instalment,omitzero"`
	CO2            *CO2Share             `json:"co2,omitzero"`
	Clauses        []ClauseCheck         `json:"clauses,omitempty"`
	Change         *Change               `json:"change,omitzero"`
	Baseline       *baseline.Cost        `json:"baseline,omitzero"`
	Flat           *FlatShare            `json:"flat,omitzero"`
	Deadlines      []law.Deadline        `json:"deadlines,omitempty"`
	LawAsOf        calendar.Date         `json:"law_as_of"`
}

// TariffName identifies the tariff of a result.
type TariffName struct {
	ID       string `json:"id"`
	Name     string `json:"name,omitempty"`
	Supplier string `json:"supplier,omitempty"`
	// Inline marks a tariff that came with the check and not from the catalogue.
	Inline bool `json:"inline,omitzero"`
}

// Range holds the gross totals that an unknown heat split allows.
type Range struct {
	Low  exact.Money `json:"low"`
	High exact.Money `json:"high"`
}

// MissingPrice is a price that would close a gap.
type MissingPrice struct {
	pricing.Name
	calendar.Period
	Unit pricing.PriceUnit `json:"unit"`
}

// ItemDayCount is the day count of one item.
type ItemDayCount struct {
	pricing.Name
	DayCount pricing.DayCount `json:"day_count"`
}

// TheirLine is a line of the supplier's bill as it was understood.
type TheirLine struct {
	pricing.Name
	calendar.Period
	Quantity pricing.Quantity `json:"quantity,omitzero"`
	Price    pricing.Price    `json:"price,omitzero"`
	Net      exact.Money      `json:"net"`
	VATRate  *law.VATRate     `json:"vat_rate,omitzero"`
	// Gross is known where the bill prints the amount with VAT. Price is then as printed too.
	Gross exact.Money `json:"gross,omitzero"`
	// Factor multiplies Price.
	Factor exact.Number `json:"factor,omitzero"`
	// Implied marks an amount that was not given, and that we multiplied out.
	Implied bool `json:"implied,omitzero"`
}

// Status says how a row of the comparison came out.
type Status string

// The statuses of a row.
const (
	Agrees      Status = "agrees"
	Differs     Status = "differs"
	Possible    Status = "plausible"
	Unchecked   Status = "unchecked"
	NotCompared Status = "not_compared"
	Cancelled   Status = "cancelled"
	// BelowTotal marks a line that is no charge: a sum, arrears, relief or instalments.
	BelowTotal Status = "below_total"
)

// Row is the smallest group of our lines and the supplier's that cover the same days.
type Row struct {
	// Ours and Theirs are positions in Lines and SupplierLines.
	Ours   []int  `json:"lines"`
	Theirs []int  `json:"supplier_lines"`
	Status Status `json:"status"`
	// Difference is net.
	Difference exact.Money `json:"difference,omitzero"`
}

// Sources says how many net euros rest on each kind of price.
type Sources struct {
	Sheet  exact.Money `json:"sheet"`
	Clause exact.Money `json:"clause"`
	Typed  exact.Money `json:"typed"`
	// Unchecked is the part of Typed that was taken as billed.
	Unchecked exact.Money `json:"unchecked"`
}

// Span is one segment of the timeline. A gap has no source.
type Span struct {
	calendar.Period
	Source  pricing.Source   `json:"source,omitempty"`
	VATRate law.VATRate      `json:"vat_rate"`
	Heat    pricing.Quantity `json:"heat,omitzero"`
}

// Errors returns the findings that say something is wrong.
func (r *Result) Errors() []Finding {
	var found []Finding
	for _, f := range r.Findings {
		if f.IsError() {
			found = append(found, f)
		}
	}
	return found
}

// AtStake is the sum of the errors, those in relief and balance included.
func (r *Result) AtStake() exact.Money {
	if r.Aspects != (Aspects{}) {
		return r.Stake
	}
	// A result in format 1 did not store it.
	below := findings(r.Findings).where(Finding.BelowTotal)
	if len(below) == 0 {
		return r.Difference
	}
	return r.Difference.Add(below.sum())
}

// Questions returns the result's questions.
func (r *Result) Questions() []Note { return Questions(r.Notes) }

// Questions returns the notes that put an aspect in question, the one with the most euros first.
func Questions(notes []Note) []Note {
	questions := slices.DeleteFunc(slices.Clone(notes), func(n Note) bool { return n.Question == "" })
	slices.SortStableFunc(questions, func(a, b Note) int { return b.Amount.Abs().Cmp(a.Amount.Abs()) })
	return questions
}

// AboveClause returns the prices that lie above what their own clause gives.
func (r *Result) AboveClause() []Note {
	return slices.DeleteFunc(slices.Clone(r.Notes), func(n Note) bool { return !n.provesPriceTooHigh() })
}

// Note returns the first note with one of the codes, or nil.
func (r *Result) Note(codes ...NoteCode) *Note {
	for i, n := range r.Notes {
		if slices.Contains(codes, n.Code) {
			return &r.Notes[i]
		}
	}
	return nil
}

// Wanted lists the prices worth asking for: those that close a gap, and those that the sheet leaves open.
func (r *Result) Wanted() []MissingPrice {
	return slices.Concat(r.Missing, r.Open)
}

// SameOutcome reports whether two results have the same verdict and amounts.
func (r *Result) SameOutcome(o *Result) bool {
	accuses := r.Verdict == Overcharged || r.Verdict == Undercharged
	sameStake := !accuses || r.AtStake().Cmp(o.AtStake()) == 0
	return r.Verdict == o.Verdict && r.Gross.Cmp(o.Gross) == 0 && sameStake && r.Balance.Cmp(o.Balance) == 0
}

// Remarks returns the notes that are neither a question nor a price above its clause.
func (r *Result) Remarks() []Note {
	return slices.DeleteFunc(slices.Clone(r.Notes), func(n Note) bool { return n.Question != "" || n.provesPriceTooHigh() })
}
