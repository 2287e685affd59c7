package batch

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// ReadSettings reads a batch's settings, but not its prices. It marks the fields as mapped, so that the next choices count.
func ReadSettings(f *bind.Form, suggested []batch.Column, allowed []batch.Field) batch.Settings {
	s := batch.Settings{Columns: slices.Clone(suggested), Notation: input.Undecided, Order: input.AnyOrder}
	bind.Field(f, "tariff", &s.Tariff, bind.Text[string]())
	bind.Period(f, "", &s.Period)
	bind.Field(f, "decimal", &s.Notation, bind.Choice(input.DecimalComma, input.DecimalPoint))
	bind.Field(f, "dates", &s.Order, bind.Choice(input.DayFirst, input.MonthFirst))
	if f.Values.Has("mapped") {
		for i := range s.Columns {
			readColumn(f, columnField(i), &s.Columns[i], allowed)
		}
	}
	f.Values.Set("mapped", "1")
	return s
}

func columnField(i int) string { return "col." + strconv.Itoa(i) }

// readColumn takes a meaning that differs from the one last shown for the user's choice.
func readColumn(f *bind.Form, name string, c *batch.Column, allowed []batch.Field) {
	if answer := f.Values.Get(name + ".answer"); c.Answer(answer, allowed) {
		_, unit, _ := strings.Cut(answer, " ")
		bind.Set(f.Values, name+".unit", unit)
		f.Values.Del(name + ".answer")
		return
	}
	shown := string(c.Field)
	if f.Values.Has(name + ".shown") {
		shown = strings.TrimPrefix(f.Values.Get(name+".shown"), "none")
	}
	meaning := f.Values.Get(name)
	unit := f.Values.Get(name + ".unit")
	if meaning == shown && unit == "" {
		return
	}
	c.Field, _ = bind.Choice(allowed...).Parse(meaning) // a choice has no problems
	c.Chosen = true
	c.Guessed = false
	c.SetUnit(unit)
}

// FillColumns fills in the meanings, and notes which of them are ours.
func FillColumns(values url.Values, columns []batch.Column) {
	for i, c := range columns {
		name := columnField(i)
		bind.Set(values, name, string(c.Field))
		// An empty field would not be carried along.
		bind.Set(values, name+".shown", cmp.Or(string(c.Field), "none"))
		if c.Chosen {
			bind.Set(values, name+".shown", "chosen")
		}
	}
}

// AddSettingsProblems puts the problems of a batch's settings at the fields that can mend them.
func AddSettingsProblems(f *bind.Form, columns []batch.Column, err error) {
	found, _ := problem.From(err)
	for _, p := range found {
		switch p.Code {
		case problem.AmbiguousNumber:
			p.Field = "decimal"
		case problem.AmbiguousDate:
			p.Field = "dates"
		case problem.TwoColumns:
			p.Field = columnField(slices.IndexFunc(columns, func(c batch.Column) bool { return c.Header == p.Field }))
		case problem.MissingColumn:
			if p.Args[0] != string(batch.Heat) {
				p.Field, p.Code = p.Args[0], problem.ColumnOrValue
			}
		default:
		}
		f.Problems = bind.WithFirst(f.Problems, p)
	}
}

// ReadPrices reads the prices for all rows, and the labels of the own tariff.
func ReadPrices(f *bind.Form, tariffs []*pricing.Tariff) (map[string][]pricing.PricePeriod, map[string]string) {
	own := billform.BatchPrefix(pricing.OwnID)
	prices := map[string][]pricing.PricePeriod{pricing.OwnID: billform.ReadPrices(f.Under(own), nil)}
	for _, t := range tariffs {
		prices[t.ID] = billform.ReadPrices(f.Under(billform.BatchPrefix(t.ID)), t)
	}
	return prices, billform.ReadLabels(f.Under(own))
}

// AddPriceProblems adds problems whose paths begin with a tariff's id.
func AddPriceProblems(f *bind.Form, err error) {
	found, _ := problem.From(err)
	for _, p := range found {
		id, path, _ := strings.Cut(p.Field, ".")
		p.Field = path
		f.Under(billform.BatchPrefix(id)).AddProblems(p)
	}
}
