package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

func largestFirst(lists ...findings) findings {
	all := slices.Concat(lists...)
	slices.SortStableFunc(all, func(a, b Finding) int { return b.Amount.Abs().Cmp(a.Amount.Abs()) })
	return all
}

func mixedPrice(f *fit.Fit) exact.Number {
	heat := f.Check.TotalHeat(pricing.KWh).Value
	if len(f.Bill.Gaps) > 0 || heat.Sign() <= 0 {
		return exact.Number{}
	}
	return f.Totals.Gross.Number().Shift(2).Quo(heat, 2)
}

func judge(f *fit.Fit, e explanation, all findings) Verdict {
	errors := all.where(Finding.IsError)
	sign := e.difference.Sign()
	if len(errors.where(Finding.BelowTotal)) == len(errors) {
		sign = errors.sum().Sign()
	}
	onlyTheTotal := e.basis != AllLines && len(errors) == 1 && errors[0].Cause == Unexplained && len(errors[0].Rows) == 0
	switch {
	case len(f.Bill.Gaps) > 0, onlyTheTotal && sign > 0 && f.LacksSurcharge():
		return Incomplete
	case len(errors) > 0 && sign < 0:
		return Undercharged
	case len(errors) > 0:
		return Overcharged
	case e.basis == NoNumbers:
		return Computed
	case slices.ContainsFunc(all, func(f Finding) bool { return f.Story == WithinRange }):
		return Plausible
	}
	return Matches
}
