package interpret

import (
	"regexp"
	"slices"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

var (
	capacityWords = token.NewClues("anschlusswert,anschlußwert,leistung ,leistung,anschluss")
	limitWords    = token.NewClues(" bis , über , ab , je , mindest,erste,weitere")
	forecastWords = token.NewClues("prognos")
	quotaWords    = token.NewClues("kontingent")
)

// named returns the quantities of a kind that some words name, in their row or above their column.
func (d *document) named(clues token.Clues, kind pricing.Unit, isLine func(*row) bool) (all []figure) {
	for _, r := range d.rows {
		if isLine(r) || r.utility.IsOther() {
			continue
		}
		since := 0
		for i, t := range r.tokens {
			if t.Kind != token.Number || t.Unit != (token.Unit{Of: t.Unit.Of}) || t.Unit.Of.Kind() != kind || t.Value.Sign() <= 0 {
				continue
			}
			f, words := figure{t, r}, token.Words(r.tokens[since:i])
			isLimit := i > 0 && limitWords.In(token.Words(r.tokens[i-1:i]))
			if !isLimit && (clues.In(words) || clues.In(f.header())) && !quotaWords.In(words) {
				all = append(all, f)
			}
			since = i
		}
	}
	return all
}

// capacitiesInLabels returns the kW that flat charges name, as in "Grundpreis 15 kW". A zone's limit is none.
func capacitiesInLabels(lines []*candidate) (all []figure) {
	for _, c := range lines {
		if c.Line.Quantity.Unit == pricing.KW || charges.Zone.In(c.words) {
			return nil
		}
		for _, f := range c.row.all(token.Number) {
			if f.Unit == (token.Unit{Of: pricing.KW}) && f.Value.Sign() > 0 && !f.InNewCell {
				all = append(all, f)
			}
		}
	}
	return all
}

// isBilledCapacity reports whether the lines of some days add up to a capacity, or one of them has it.
func isBilledCapacity(q pricing.Quantity, lines []*candidate) bool {
	return slices.ContainsFunc(lines, func(c *candidate) bool {
		var sum exact.Number
		for _, other := range lines {
			if other.Line.Period == c.Line.Period && other.Line.Quantity.Unit == q.Unit {
				sum = sum.Add(other.Line.Quantity.Value)
			}
		}
		return sum.Equal(q.Value) || c.Line.Quantity.Unit == q.Unit && c.Line.Quantity.Value.Equal(q.Value)
	})
}

var meterSize = regexp.MustCompile(`(?i)\bQ ?[np]\.? ?[=:]?[ \t]?(\d{1,3}(?:[.,]\d{1,2})?)\b`)

// meters returns the size of the meter if the bill names exactly one.
func (d *document) meters() (sizes []exact.Number) {
	for _, r := range d.rows {
		for _, m := range meterSize.FindAllStringSubmatch(r.Text, -1) {
			size, err := input.MeterSize(m[1])
			if err == nil && size.Sign() > 0 && !r.utility.IsOther() && !slices.ContainsFunc(sizes, size.Equal) {
				sizes = append(sizes, size)
			}
		}
	}
	if len(sizes) != 1 {
		return nil
	}
	return sizes
}
