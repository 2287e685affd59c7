package views

import (
	"strconv"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// bar runs between two values on a scale that all bars of a chart share.
type bar struct {
	label, value, tone string
	from, to           int
}

// scale maps values to per cent of a chart's width.
type scale struct{ low, high int }

func scaleOf(bars []bar) (s scale) {
	for _, b := range bars {
		s.low, s.high = min(s.low, b.from, b.to), max(s.high, b.from, b.to)
	}
	s.high = max(s.high, s.low+1)
	return s
}

func (s scale) at(value int) string { return s.length(value - s.low) }

func (s scale) length(span int) string {
	tenths := 0
	if span != 0 {
		// Even a cent stays visible.
		tenths = max(4, exact.Int(span).Shift(3).Quo(exact.Int(s.high-s.low), 0).Int())
	}
	return strconv.Itoa(tenths/10) + "." + strconv.Itoa(tenths%10) + "%"
}

func effectBars(p Page, effects []clause.Effect, unit pricing.PriceUnit, label func(symbol string) string) []bar {
	bars := make([]bar, len(effects))
	for i, e := range effects {
		change := pricing.Price{Value: e.Change.Round(3), Unit: unit}
		bars[i] = bar{label: label(e.Symbol), value: p.Number(change.Value), tone: "good", to: e.Change.Shift(4).Int()}
		if change.Value.Sign() > 0 {
			bars[i].value, bars[i].tone = "+"+bars[i].value, "bad"
		}
	}
	return bars
}

func binBars(p Page, bins []tally.Bin, unit string) []bar {
	bars := make([]bar, len(bins))
	for i, b := range bins {
		bars[i] = bar{label: p.Bin(bins, i, unit), value: p.Int(b.Count), tone: "calm", to: b.Count}
	}
	return bars
}
