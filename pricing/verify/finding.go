package verify

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Cause is the kind of a finding. Causes, stories and note codes are part of the API.
type Cause string

// The causes.
const (
	WrongPrice      Cause = "price"
	WrongQuantity   Cause = "quantity"
	WrongTime       Cause = "time"
	WrongArithmetic Cause = "arithmetic"
	ExtraLine       Cause = "extra_line"
	MissingLine     Cause = "missing_line"
	WrongVAT        Cause = "vat"
	WrongTotal      Cause = "total"
	Unexplained     Cause = "unexplained"
	Rounding        Cause = "rounding"
	WrongRelief     Cause = "relief"
	WrongBalance    Cause = "balance"
)

// Story is the likely way in which an error came about.
type Story string

// The stories.
const (
	GrossAsNet    Story = "gross_as_net"
	OtherPeriod   Story = "other_period"
	OtherRow      Story = "other_row"
	ZonesIgnored  Story = "zones_ignored"
	Thousandfold  Story = "factor_1000"
	OldCapacity   Story = "old_capacity"
	MoreThanMeter Story = "not_as_metered"
	WholeYear     Story = "whole_year"
	DaysTwice     Story = "days_twice"
	OtherDays     Story = "other_days"
	SwappedDigits Story = "swapped_digits"
	BilledTwice   Story = "billed_twice"
	NotBilled     Story = "not_billed"
	FeeTaxed      Story = "vat_on_free_fee"
	OtherRate     Story = "other_rate"
	NetAsGross    Story = "net_as_gross"
	NetSum        Story = "net_sum"
	VATSum        Story = "vat_sum"
	GrossSum      Story = "gross_sum"
	NoDecemberAid Story = "no_december_aid"
	// WithinRange marks a difference that the unknown heat split allows. It is no error.
	WithinRange Story = "within_range"
	// OpenQuestion marks a difference that a question accounts for, and LikelySlip one that a slip of entry does. They are no errors.
	OpenQuestion Story = "open_question"
	LikelySlip   Story = "likely_slip"
)

// The items of findings that are about no line.
const (
	BrakeItem pricing.Key = "price_brake"
	AidItem   pricing.Key = "december_aid"
	// VATItem names a difference that comes from how the VAT was split between two rates.
	VATItem pricing.Key = "vat"
)

// Figure is one side of a finding or note. At most one field is set.
type Figure struct {
	Price    pricing.Price    `json:"price,omitzero"`
	Quantity pricing.Quantity `json:"quantity,omitzero"`
	Money    exact.Money      `json:"money,omitzero"`
	Percent  exact.Number     `json:"percent,omitzero"`
	Days     int              `json:"days,omitzero,string"`
}

// Finding is a part of the difference with its cause.
type Finding struct {
	Cause Cause `json:"cause"`
	pricing.Name
	calendar.Period
	// Amount is gross, and positive where the customer pays more.
	Amount exact.Money `json:"amount"`
	Story  Story       `json:"story,omitempty"`
	Theirs Figure      `json:"theirs,omitzero"`
	Ours   Figure      `json:"ours,omitzero"`
	// Source is that of our price, where the finding rests on one.
	Source pricing.Source `json:"source,omitempty"`
	// Rows are positions in the result's rows.
	Rows []int `json:"rows,omitempty"`
	// Unproven marks an amount that no usual split of the heat gives, but an unusual one would.
	Unproven bool `json:"unproven,omitzero"`
}

// IsError reports whether the finding says that something is wrong.
func (f Finding) IsError() bool { return f.Cause != Rounding && !f.isOpen() }

// isOpen reports whether the amount is neither an error nor known to be right.
func (f Finding) isOpen() bool {
	return f.Story == WithinRange || f.Story == OpenQuestion || f.Story == LikelySlip
}

// IsVATSplit reports whether the amount comes from a split of the VAT that the lines do not show. It leaves them as they are.
func (f Finding) IsVATSplit() bool { return f.Item == VATItem && f.isOpen() }

// BelowTotal reports whether the finding lies outside the gross total, and so outside the difference.
func (f Finding) BelowTotal() bool { return f.Cause == WrongRelief || f.Cause == WrongBalance }

// NoteCode is the kind of a note.
type NoteCode string

// The notes.
const (
	SplitByDays           NoteCode = "split_by_days"
	SplitFarFromTable     NoteCode = "split_far_from_table"
	SingleVATRate         NoteCode = "single_vat_rate"
	PriceOffClause        NoteCode = "price_off_clause"
	PriceOnClause         NoteCode = "price_follows_clause"
	Oversized             NoteCode = "oversized_connection"
	Implausible           NoteCode = "implausible_input"
	InstalmentOff         NoteCode = "instalment_out_of_line"
	SurchargeMissing      NoteCode = "surcharge_missing"
	NotEntered            NoteCode = "not_entered"
	TakenAsBilled         NoteCode = "taken_as_billed"
	FeeAtCost             NoteCode = "fee_at_cost"
	OutsidePeriod         NoteCode = "line_outside_period"
	ZoneReading           NoteCode = "zone_reading"
	WageChange            NoteCode = "wage_change"
	WagePossible          NoteCode = "wage_change_possible"
	Overridden            NoteCode = "price_overridden"
	TypedIgnored          NoteCode = "typed_price_ignored"
	SpansAdjustment       NoteCode = "price_spans_adjustment"
	ReliefUnchecked       NoteCode = "relief_unchecked"
	ReliefTooLarge        NoteCode = "relief_large_customer"
	CO2TooEarly           NoteCode = "co2_before_2023"
	SplitInFavour         NoteCode = "split_in_favour"
	BalanceOpen           NoteCode = "balance_open"
	ErrorsCancel          NoteCode = "errors_cancel"
	LinesLeftOut          NoteCode = "lines_left_out"
	LinesInDoubt          NoteCode = "lines_in_doubt"
	HeatInDoubt           NoteCode = "heat_in_doubt"
	CoarseQuantity        NoteCode = "coarse_quantity"
	LineRepeated          NoteCode = "line_repeated"
	StartedMonth          NoteCode = "started_month"
	RaisedCapacity        NoteCode = "raised_capacity"
	MoreThanEnergy        NoteCode = "levy_on_more_heat"
	PriceJump             NoteCode = "price_jump"
	PricePlusVAT          NoteCode = "price_plus_vat"
	FeeMultiple           NoteCode = "fee_multiple"
	PartialSheet          NoteCode = "partial_sheet"
	LevyEnded             NoteCode = "levy_ended"
	BrakeNotSeen          NoteCode = "brake_not_seen"
	AidNotSeen            NoteCode = "december_aid_not_seen"
	AidOnEleven           NoteCode = "december_aid_on_eleven"
	ReliefUntold          NoteCode = "relief_untold"
	ForecastIsQuota       NoteCode = "forecast_is_quota"
	NetOrGross            NoteCode = "net_or_gross"
	UnusualVATSplit       NoteCode = "vat_split_unusual"
	StorageLevyEnded      NoteCode = "storage_levy_ended"
	CoarseFactor          NoteCode = "coarse_factor"
	FactorNotEntered      NoteCode = "factor_not_entered"
	BesideSheet           NoteCode = "charge_beside_sheet"
	ClauseRounding        NoteCode = "clause_rounding"
	ClauseUnclear         NoteCode = "clause_unclear"
	CapacityFromNextMonth NoteCode = "capacity_from_next_month"
	LowForecast           NoteCode = "low_forecast"
	PriceLevel            NoteCode = "price_level"
	NewerSheet            NoteCode = "newer_sheet"
)

// The slips of entry. Each comes with a correction.
const (
	SlipGrossPrices    NoteCode = "slip_gross_prices"
	SlipNetAsTotal     NoteCode = "slip_net_as_total"
	SlipBalanceAsTotal NoteCode = "slip_balance_as_total"
	SlipAfterRelief    NoteCode = "slip_total_after_relief"
	SlipFactor         NoteCode = "slip_factor"
	// SlipStatement is the wrong paper. Its correction changes nothing.
	SlipStatement NoteCode = "slip_statement"
)

// Note is something worth knowing. It is no error and leaves the verdict alone.
type Note struct {
	Code NoteCode `json:"code"`
	// Story is set where the note stands in place of a finding that a lawful paper would set off too.
	Story Story `json:"story,omitempty"`
	pricing.Name
	calendar.Period
	// Amount is the gross euros at stake, where there are any.
	Amount exact.Money `json:"amount,omitzero"`
	Theirs Figure      `json:"theirs,omitzero"`
	Ours   Figure      `json:"ours,omitzero"`
	// Question is set where the note puts an aspect in question.
	Question Topic `json:"question,omitempty"`
}

// DoubtsEntry reports whether the note is about what the customer typed, and not about the bill.
func (n Note) DoubtsEntry() bool {
	aboutEntry := []NoteCode{Implausible, LinesInDoubt, HeatInDoubt, ForecastIsQuota, NetOrGross, FactorNotEntered}
	return slices.Contains(aboutEntry, n.Code) || strings.HasPrefix(string(n.Code), "slip_")
}
