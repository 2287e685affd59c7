package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Batch reads a batch's settings, but not its prices. The first time, it fills in the suggested meanings.
func (f *Fields) Batch(suggested []batch.Column, allowed []batch.Field) batch.Settings {
	s := batch.Settings{
		Columns: slices.Clone(suggested), Tariff: f.Values.Get("tariff"), Period: f.Period(""),
		Notation: chosen(f, "decimal", input.Undecided, []input.Notation{input.DecimalComma, input.DecimalPoint}),
		Order:    chosen(f, "dates", input.AnyOrder, []input.DateOrder{input.DayFirst, input.MonthFirst}),
	}
	for i := range s.Columns {
		name := "col." + strconv.Itoa(i)
		if f.ticked("mapped") {
			s.Columns[i].Field = chosen(f, name, "", allowed)
		}
		f.set(name, string(s.Columns[i].Field))
	}
	f.set("mapped", "1")
	return s
}

// AdoptBatch puts the problems of a batch's settings at the fields that can mend them.
func (f *Fields) AdoptBatch(columns []batch.Column, err error) {
	found, _ := problem.From(err)
	for _, p := range found {
		switch p.Code {
		case problem.AmbiguousNumber:
			p.Field = "decimal"
		case problem.AmbiguousDate:
			p.Field = "dates"
		case problem.TwoColumns:
			p.Field = "col." + strconv.Itoa(slices.IndexFunc(columns, func(c batch.Column) bool { return c.Header == p.Field }))
		case problem.MissingColumn:
			if p.Args[0] != string(batch.Heat) {
				p.Field, p.Code = p.Args[0], problem.ColumnOrValue
			}
		default:
		}
		if !slices.ContainsFunc(f.Problems, func(o problem.Problem) bool { return o.Field == p.Field }) {
			f.Problems = append(f.Problems, p)
		}
	}
}

// BatchPrefix goes before the price fields of one tariff.
func BatchPrefix(id string) string { return "t." + id + "." }

// BatchPrices reads the prices for all rows, and the labels of the own tariff.
func (f *Fields) BatchPrices(tariffs []*pricing.Tariff) (map[string][]pricing.PricePeriod, map[string]string) {
	own := BatchPrefix(pricing.OwnID)
	prices := map[string][]pricing.PricePeriod{pricing.OwnID: f.Prices(own, nil)}
	for _, t := range tariffs {
		prices[t.ID] = f.Prices(BatchPrefix(t.ID), t)
	}
	return prices, f.Labels(own)
}

// AdoptBatchPrices adds problems whose paths begin with a tariff's id.
func (f *Fields) AdoptBatchPrices(err error) {
	found, _ := problem.From(err)
	for _, p := range found {
		var id string
		id, p.Field, _ = strings.Cut(p.Field, ".")
		f.Adopt(BatchPrefix(id), p)
	}
}
