package form

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Batch reads a batch's settings, but not its prices. A meaning that differs from the one last shown is the user's choice.
func (f *Fields) Batch(suggested []batch.Column, allowed []batch.Field) batch.Settings {
	s := batch.Settings{
		Columns: slices.Clone(suggested), Tariff: f.Values.Get("tariff"), Period: f.Period(""),
		Notation: chosen(f, "decimal", input.Undecided, []input.Notation{input.DecimalComma, input.DecimalPoint}),
		Order:    chosen(f, "dates", input.AnyOrder, []input.DateOrder{input.DayFirst, input.MonthFirst}),
	}
	for i := range s.Columns {
		c, name := &s.Columns[i], "col."+strconv.Itoa(i)
		shown := string(c.Field)
		if f.Values.Has(name + ".shown") {
			shown = strings.TrimPrefix(f.Values.Get(name+".shown"), "none")
		}
		unit := f.Values.Get(name + ".unit")
		if !f.ticked("mapped") || f.Values.Get(name) == shown && unit == "" {
			continue
		}
		c.Field, c.Chosen, c.Guessed = chosen(f, name, "", allowed), true, false
		c.SetUnit(unit)
	}
	f.set("mapped", "1")
	return s
}

// ShowColumns fills in the meanings, and notes which of them are ours.
func (f *Fields) ShowColumns(columns []batch.Column) {
	for i, c := range columns {
		name := "col." + strconv.Itoa(i)
		f.set(name, string(c.Field))
		// An empty field would not be carried along.
		f.set(name+".shown", cmp.Or(string(c.Field), "none"))
		if c.Chosen {
			f.set(name+".shown", "chosen")
		}
	}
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
