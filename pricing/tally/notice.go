package tally

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// NoticeKind is a sort of notice.
type NoticeKind string

// The kinds.
const (
	// UnusedColumn is for figures that went into no check.
	UnusedColumn NoticeKind = "unused_column"
	// ReadAs is for a column that is read otherwise than its header suggests, because the bills then agree.
	ReadAs            NoticeKind = "read_as"
	PeriodFromTitle   NoticeKind = "period_from_title"
	TariffFromTitle   NoticeKind = "tariff_from_title"
	CapacityFromTitle NoticeKind = "capacity_from_title"
	// StatedPrice is for a price above the table, or on another sheet.
	StatedPrice NoticeKind = "stated_price"
	// NoSurcharge is for days on which most bills come out without a surcharge that the sheet leaves open.
	NoSurcharge NoticeKind = "no_surcharge"
	NoAmounts   NoticeKind = "no_amounts"
	OtherSheet  NoticeKind = "other_sheet"
	// Sideways is for a table with a column for each bill.
	Sideways NoticeKind = "sideways"

	// These rows are left out.
	HeaderRow NoticeKind = "header_row"
	TextRow   NoticeKind = "text_row"
	SumRow    NoticeKind = "sum_row"
	// These are checked, and stay out of the sums.
	HiddenRow    NoticeKind = "hidden_row"
	DuplicateRow NoticeKind = "duplicate_row"
	// MoreRows counts in Row the further rows of all those kinds.
	MoreRows NoticeKind = "more_rows"
)

// Notice says how a file was read, where that is not plain.
type Notice struct {
	Kind  NoticeKind `json:"kind"`
	Sheet string     `json:"sheet,omitempty"`
	Row   int        `json:"row,omitzero"`
	// Text is a column's header, or a row's first cell.
	Text  string        `json:"text,omitempty"`
	Field string        `json:"field,omitempty"`
	Unit  pricing.Unit  `json:"unit,omitempty"`
	Gross bool          `json:"gross,omitzero"`
	Price pricing.Price `json:"price,omitzero"`
	calendar.Period
}
