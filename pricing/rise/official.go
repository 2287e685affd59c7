package rise

import (
	"strconv"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Standing says how a letter's index values compare with the official ones.
type Standing string

// The standings. None is a finding, since the user may have picked another series than the contract's.
const (
	NotCompared Standing = "not_compared"
	Agrees      Standing = "agrees"
	// OtherBase is for values on a base that we lack, whose ratio is the official one.
	OtherBase Standing = "other_base"
	// TwoBases is for a value and a base value on different base years.
	TwoBases    Standing = "two_bases"
	OtherMonths Standing = "other_months"
	Differs     Standing = "differs"
	BaseDiffers Standing = "base_differs"
)

// IsQuestion reports whether the supplier should explain it.
func (s Standing) IsQuestion() bool { return s != NotCompared && s != Agrees && s != OtherBase }

// Comparison is one index beside the official values.
type Comparison struct {
	Symbol   string         `json:"symbol"`
	Name     pricing.Text   `json:"name,omitzero"`
	Standing Standing       `json:"standing"`
	Series   pricing.Series `json:"series,omitzero"`
	// Mean is that of the letter's months, and BaseMean that of its base months.
	Mean     exact.Number `json:"mean,omitzero"`
	BaseMean exact.Number `json:"base_mean,omitzero"`
	// BaseYear is the other one, and Fitting are the months that give the letter's value.
	BaseYear string         `json:"base_year,omitempty"`
	Fitting  pricing.Months `json:"fitting,omitzero"`
	// Values run from First on, for a chart.
	First  calendar.Month `json:"first,omitzero"`
	Values []exact.Number `json:"values,omitempty"`
}

func meanOf(official pricing.Official, s pricing.Series, m pricing.Months) exact.Number {
	return pricing.Index{Series: s.Code, Base: s.Base, Decimals: new(int32(2))}.Mean(official, m)
}

// isNear allows a unit of the letter's last digit, and a tenth at least: suppliers cut or round, and Destatis revises.
func isNear(printed, mean exact.Number) bool {
	return mean.Known() && printed.Sub(mean).Abs().Cmp(exact.New(1, -min(1, printed.Places()))) <= 0
}

// seriesFor prefers the base on which a printed value comes out, and else takes the newest that has the months.
func seriesFor(official pricing.Official, all []pricing.Series, printed exact.Number, m pricing.Months) (best pricing.Series, agrees bool) {
	for _, s := range all {
		mean := meanOf(official, s, m)
		if isNear(printed, mean) {
			return s, true
		}
		if best.Code == "" && mean.Known() {
			best = s
		}
	}
	return best, false
}

func compare(official pricing.Official, symbol string, x Index) Comparison {
	statistic := StatisticOf(x.Statistic)
	series, agrees := seriesFor(official, statistic.Series, x.Value, x.Months)
	c := Comparison{Symbol: symbol, Name: statistic.Name, Standing: NotCompared, Series: series}
	if series.Code == "" {
		return c
	}
	c.Mean, c.BaseMean = meanOf(official, series, x.Months), meanOf(official, series, x.BaseMonths)
	c.First, c.Values = runUpTo(official, series, x.Months.To)
	baseSeries, baseAgrees := seriesFor(official, statistic.Series, x.Base, x.BaseMonths)
	switch {
	case agrees && (!c.BaseMean.Known() && !baseAgrees || isNear(x.Base, c.BaseMean)):
		c.Standing = Agrees
	case agrees && baseAgrees:
		c.Standing, c.BaseYear = TwoBases, baseSeries.Base
	case c.BaseMean.Known() && x.Base.Sign() > 0 && isSameRatio(x.Value.Quo(x.Base, 6), c.Mean.Quo(c.BaseMean, 6)):
		c.Standing = OtherBase
	case agrees:
		c.Standing = BaseDiffers
	default:
		c.Standing, c.Fitting = Differs, fittingMonths(official, series, x)
	}
	if c.Fitting.From != 0 {
		c.Standing = OtherMonths
	}
	return c
}

// isSameRatio allows the three per mille that rounding on two bases can make.
func isSameRatio(a, b exact.Number) bool { return a.Sub(b).Abs().Cmp(b.Mul(exact.New(3, -3))) <= 0 }

func fittingMonths(official pricing.Official, s pricing.Series, x Index) pricing.Months {
	for _, shift := range []calendar.Month{-1, 1, -2, 2, -3, 3} {
		m := pricing.Months{From: x.Months.From + shift, To: x.Months.To + shift}
		if isNear(x.Value, meanOf(official, s, m)) {
			return m
		}
	}
	return pricing.Months{}
}

// runUpTo returns up to five years of values without a gap.
func runUpTo(official pricing.Official, s pricing.Series, last calendar.Month) (first calendar.Month, values []exact.Number) {
	for first = last + 1; len(values) < 60; first-- {
		value := official(s, first-1)
		if !value.Known() {
			break
		}
		values = append([]exact.Number{value}, values...)
	}
	return first, values
}

// linkBetweenBases turns a value on a statistic's older base into one on its newest. It is unknown unless the older series has that base year.
func linkBetweenBases(official pricing.Official, s Statistic) exact.Number {
	if len(s.Series) < 2 {
		return exact.Number{}
	}
	year, err := strconv.Atoi(s.Series[0].Base)
	if err != nil {
		return exact.Number{}
	}
	onOlder := meanOf(official, s.Series[1], pricing.Months{From: calendar.MonthOf(year, 1), To: calendar.MonthOf(year, 12)})
	if onOlder.Sign() <= 0 {
		return exact.Number{}
	}
	return exact.Int(100).Quo(onOlder, 6)
}
