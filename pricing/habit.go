package pricing

// Habit names a lawful way in which billing systems round on the way. Habits are part of the API.
type Habit string

// The habits. StartedMonth is lawful only where the contract says so.
const (
	MonthlyPriceRounded  Habit = "monthly_price"
	MonthlyAmountRounded Habit = "monthly_amount"
	ShareRounded         Habit = "rounded_share"
	ThirtyDayMonths      Habit = "thirty_360"
	ReadingDays          Habit = "reading_days"
	QuantityRounded      Habit = "rounded_quantity"
	GJFactorRounded      Habit = "gj_factor"
	FromGrossPrices      Habit = "gross_prices"
	BrakeQuotaRounded    Habit = "brake_quota"
	BrakeByDays          Habit = "brake_days"
	BrakeNetCap          Habit = "brake_net_cap"
	StartedMonth         Habit = "started_month"
)
