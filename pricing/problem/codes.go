package problem

// Code names a kind of problem. Codes are part of the API and stay stable.
type Code string

// Single values.
const (
	Required     Code = "required"
	NotANumber   Code = "not_a_number"
	Exponent     Code = "exponent"
	TooManyDigit Code = "too_many_digits"
	NotCents     Code = "not_cents"
	NotWhole     Code = "not_whole"
	Negative     Code = "negative"
	NotPositive  Code = "not_positive"
	OutOfRange   Code = "out_of_range"
	NotADate     Code = "not_a_date"
	NoSuchDate   Code = "no_such_date"
	WrongUnit    Code = "wrong_unit"
	NotAChoice   Code = "not_a_choice"
	TextTooLong  Code = "text_too_long"
	TooMany      Code = "too_many"
	UnknownField Code = "unknown_field"
	WrongType    Code = "wrong_type"
	Repeated     Code = "repeated"
	BadJSON      Code = "bad_json"
	WrongToken   Code = "wrong_token"
	TooManyLines Code = "too_many_lines"
	Unreadable   Code = "unreadable"
)

// A check as a whole.
const (
	UnknownTariff     Code = "unknown_tariff"
	EndsBeforeStart   Code = "ends_before_start"
	PeriodTooLong     Code = "period_too_long"
	TooEarly          Code = "too_early"
	OutsidePeriod     Code = "outside_period"
	HeatHole          Code = "heat_hole"
	HeatSum           Code = "heat_sum"
	HeatOverlap       Code = "heat_overlap"
	ReadingsBackwards Code = "readings_backwards"
	AmountAndReadings Code = "amount_and_readings"
	UnlistedMeter     Code = "unlisted_meter"
	AboveLastBracket  Code = "above_last_bracket"
	UnknownItem       Code = "unknown_item"
	TwoPrices         Code = "two_prices"
	RowNeeded         Code = "row_needed"
	NoRows            Code = "no_rows"
	NoPrices          Code = "no_prices"
	NoEarlierPrice    Code = "no_earlier_price"
	NoSuchLink        Code = "no_such_link"
	SameDaysTwice     Code = "same_days_twice"
	NoNewPrices       Code = "no_new_prices"
	AmountNeeded      Code = "amount_needed"
	TotalNeeded       Code = "total_needed"
	ReliefSum         Code = "relief_sum"
	ReliefBesideNone  Code = "relief_beside_none"
	MissingIndex      Code = "missing_index"
	UnknownIndex      Code = "unknown_index"
)

// A landlord's statement.
const (
	NoStatementLines Code = "no_statement_lines"
	NotAShare        Code = "not_a_share"
	NotAHundred      Code = "not_a_hundred"
	PartsAboveWhole  Code = "parts_above_whole"
	StepOfItself     Code = "step_of_itself"
	NoSuchStep       Code = "no_such_step"
	StepsTooDeep     Code = "steps_too_deep"
	StepWithoutLine  Code = "step_without_line"
	StepDoesBoth     Code = "step_does_both"
	MoreThanBuilding Code = "more_than_building"
	ReceivedTooEarly Code = "received_too_early"
)

// Formulas.
const (
	FormulaSyntax  Code = "formula_syntax"
	FormulaTooLong Code = "formula_too_long"
	FormulaTooDeep Code = "formula_too_deep"
	FormulaCall    Code = "formula_call"
	FormulaSymbol  Code = "formula_symbol"
	FormulaByZero  Code = "formula_division_by_zero"
	FormulaHuge    Code = "formula_out_of_range"
)

// Files.
const (
	BadFile            Code = "bad_file"
	OldExcel           Code = "old_excel"
	OpenDocument       Code = "open_document"
	PDFFile            Code = "pdf_file"
	NotATable          Code = "not_a_table"
	BrokenQuotes       Code = "broken_quotes"
	FileTooLarge       Code = "file_too_large"
	UnzipsTooLarge     Code = "unzips_too_large"
	TooManyRows        Code = "too_many_rows"
	NoBills            Code = "no_bills"
	NotAPeriod         Code = "not_a_period"
	NoFile             Code = "no_file"
	ColumnOrValue      Code = "column_or_value"
	NoHeader           Code = "no_header"
	NoSuchSheet        Code = "no_such_sheet"
	MissingColumn      Code = "missing_column"
	TwoColumns         Code = "two_columns"
	ShiftedRow         Code = "shifted_row"
	NoCachedValue      Code = "no_cached_value"
	AmbiguousNumber    Code = "ambiguous_number"
	AmbiguousDate      Code = "ambiguous_date"
	AmbiguousTariff    Code = "ambiguous_tariff"
	SerialNumber       Code = "serial_number"
	MissedColumn       Code = "missed_column"
	NoBillComesOut     Code = "no_bill_comes_out"
	NotTheNetTotal     Code = "not_the_net_total"
	GuessedColumns     Code = "guessed_columns"
	ExplainsDifference Code = "column_explains_difference"
)

// Documents: bills as PDFs, pictures or e-invoices.
const (
	NoDocument      Code = "no_document"
	NotADocument    Code = "not_a_document"
	LockedDocument  Code = "locked_document"
	DamagedDocument Code = "damaged_document"
	HEICPicture     Code = "heic_picture"
	NoRecogniser    Code = "no_text_recogniser"
	Illegible       Code = "illegible"
	TooManyPages    Code = "too_many_pages"
	TooManyPixels   Code = "too_many_pixels"
	DocumentTooBig  Code = "document_too_large"
	ReadingTooSlow  Code = "reading_too_slow"
	TwoInvoices     Code = "two_invoices"
)

// Tariffs.
const (
	BadName          Code = "bad_name"
	NotADayOfYear    Code = "not_a_day_of_year"
	NotRising        Code = "not_rising"
	WrongCount       Code = "wrong_count"
	PartsClash       Code = "parts_clash"
	EnergyNeeded     Code = "energy_needed"
	PastAdjustment   Code = "past_adjustment"
	DecimalComma     Code = "decimal_comma"
	SecondDocument   Code = "second_document"
	FurtherThanWhat  Code = "further_than_what"
	FeeNeedsGross    Code = "fee_needs_gross"
	PriceJumps       Code = "price_jumps"
	NoPriceOfHeat    Code = "no_price_of_heat"
	NoSuchBands      Code = "no_such_bands"
	BandsDoNotRise   Code = "bands_do_not_rise"
	GrossDoesNotFit  Code = "gross_does_not_fit"
	SheetTooLarge    Code = "sheet_too_large"
	UnknownSheet     Code = "unknown_sheet"
	NoImportedPeriod Code = "no_imported_period"
	NotAPriceFormula Code = "not_a_price_formula"
	TooManyIndices   Code = "too_many_indices"
	LooseEquation    Code = "loose_equation"
	FormulaUnread    Code = "formula_unread"
	UnlikelyInUnit   Code = "unlikely_in_unit"
	NetBesideGross   Code = "net_beside_gross"
	BadWindow        Code = "bad_window"
	NotAMonth        Code = "not_a_month"
	BadYAML          Code = "bad_yaml"
)

// Index files.
const (
	NoIndexValues   Code = "no_index_values"
	NotAnIndexValue Code = "not_an_index_value"
	NotAnIndexRow   Code = "not_an_index_row"
	NoSeries        Code = "no_series"
	TwoValues       Code = "two_values"
)

// A table of a building's flats.
const (
	NoFlatHeader Code = "no_flat_header"
	NoFlats      Code = "no_flats"
)
