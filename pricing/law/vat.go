// Package law holds the dated statutory tables: VAT, the relief of 2022 and
// 2023, the CO₂ cost steps and deadlines.
package law

import (
	"strconv"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// AsOf is the state of the statutes that these tables were read from.
var AsOf = calendar.On(2026, 8, 19)

// VATRate is a rate in whole per cent.
type VATRate int

// StandardVAT applies outside the reduced periods.
const StandardVAT VATRate = 19

// VATRates are all the rates that district heat has carried.
var VATRates = []VATRate{StandardVAT, 16, 7}

// VATKnownFrom is the first day that the table of rates covers.
var VATKnownFrom = calendar.On(1998, 4, 1)

var reducedVAT = []struct {
	calendar.Period
	rate VATRate
}{
	{calendar.Period{From: VATKnownFrom, To: calendar.On(2006, 12, 31)}, 16},            // the standard rate of those years
	{calendar.Period{From: calendar.On(2020, 7, 1), To: calendar.On(2020, 12, 31)}, 16}, // § 28 Abs. 1 UStG
	{calendar.Period{From: calendar.On(2022, 10, 1), To: calendar.On(2024, 3, 31)}, 7},  // § 28 Abs. 6 UStG
}

// VATOn returns the rate for heat supplied on a day.
func VATOn(day calendar.Date) VATRate {
	for _, r := range reducedVAT {
		if r.Has(day) {
			return r.rate
		}
	}
	return StandardVAT
}

// VATChanges returns the days after p's first on which a new rate begins.
func VATChanges(p calendar.Period) []calendar.Date {
	var days []calendar.Date
	for _, r := range reducedVAT {
		for _, day := range [2]calendar.Date{r.From, r.To + 1} {
			if p.From < day && day <= p.To {
				days = append(days, day)
			}
		}
	}
	return days
}

// On returns the VAT on a net amount.
func (r VATRate) On(net exact.Money) exact.Money {
	return net.Times(exact.Ratio{Num: int64(r), Den: 100})
}

// ToGross is the factor from net to gross.
func (r VATRate) ToGross() exact.Ratio { return exact.Ratio{Num: 100 + int64(r), Den: 100} }

// ToNet is the factor from gross to net.
func (r VATRate) ToNet() exact.Ratio { return exact.Ratio{Num: 100, Den: 100 + int64(r)} }

// ToVATRate refuses anything but a whole percentage.
func ToVATRate(n exact.Number) (VATRate, error) {
	if !n.IsWhole() {
		return 0, problem.New(problem.NotWhole)
	}
	if n.Sign() < 0 || n.Int() > 100 {
		return 0, problem.New(problem.OutOfRange, "0", "100")
	}
	return VATRate(n.Int()), nil
}

func (r VATRate) String() string { return strconv.Itoa(int(r)) }

// AppendText implements encoding.TextAppender.
func (r VATRate) AppendText(b []byte) ([]byte, error) { return strconv.AppendInt(b, int64(r), 10), nil }

// MarshalText implements encoding.TextMarshaler.
func (r VATRate) MarshalText() ([]byte, error) { return r.AppendText(nil) }

// UnmarshalText implements encoding.TextUnmarshaler.
func (r *VATRate) UnmarshalText(b []byte) error {
	n, err := exact.Parse(string(b))
	if err == nil {
		*r, err = ToVATRate(n)
	}
	return err
}
