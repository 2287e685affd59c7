// Package flat is the form of a landlord's statement.
package flat

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Read returns the statement that was typed, and its result unless there are problems.
func Read(values url.Values) (*statement.Statement, *statement.Result, problem.List) {
	s, f := &statement.Statement{}, bind.Reading(values)
	fields(f, s)
	result, err := statement.Check(s)
	f.Adopt(err)
	for i, p := range f.Problems {
		if p.Field == "lines" {
			f.Problems[i].Field = "lines.0.amount"
		}
	}
	if len(f.Problems) > 0 {
		return s, nil, f.Problems
	}
	return s, result, nil
}

// Fill returns the fields of a statement.
func Fill(s *statement.Statement) url.Values {
	f := bind.Filling()
	fields(f, s)
	return f.Values
}

func fields(f *bind.Form, s *statement.Statement) {
	bind.Period(f, "", &s.Period)
	bind.Period(f, "occupied.", &s.Occupied)
	bind.Quantity(f, "area", &s.Area, pricing.SquareMetre)
	lines(f, "lines", &s.Lines)
	bind.Unless(f, "complete", &s.Partial)
	bind.Rows(f, "other", &s.Other, nil, func(at string, other *pricing.OtherAmount) {
		bind.Field(f, at+"label", &other.Label, bind.Text[string]())
		bind.Field(f, at+"amount", &other.Amount, bind.Money)
	})
	bind.Field(f, "total", &s.Total, bind.Money)
	bind.Field(f, "prepaid", &s.Prepaid, bind.Money)
	bind.Balance(f, "balance", &s.Balance)
	bind.Field(f, "nothing_else", &s.NothingElse, bind.Tick)
	bind.Field(f, "confirmed", &s.Confirmed, bind.Tick)
	building(f, &s.Building)
	bind.Field(f, "received", &s.Received, bind.Date)
	bind.Field(f, "relief", &s.Relief, bind.Money)
	co2(f, &s.CO2)
	bind.Field(f, "answers.remote_reading", &s.Answers.RemoteReading, bind.Answer)
	bind.Field(f, "answers.new_devices", &s.Answers.NewDevices, bind.Answer)
	bind.Field(f, "answers.informed", &s.Answers.Informed, bind.Answer)
	bind.Field(f, "answers.owner", &s.Answers.Owner, bind.Tick)
	bind.Field(f, "answers.exempt", &s.Answers.Exempt, bind.Tick)
}

func lines(f *bind.Form, list string, all *[]statement.Line) {
	bind.Rows(f, list, all, []string{"pot", "key", "unit"}, func(at string, line *statement.Line) {
		bind.Field(f, at+"pot", &line.Pot, bind.Text[statement.Pot]())
		bind.Field(f, at+"key", &line.Key, bind.Text[statement.Key]())
		bind.Field(f, at+"percent", &line.Percent, bind.Small)
		bind.Field(f, at+"part", &line.Part, bind.Money)
		bind.Field(f, at+"total_units", &line.TotalUnits, bind.Number)
		bind.Field(f, at+"price", &line.Price, bind.Number)
		bind.Field(f, at+"units", &line.Units, bind.Number)
		bind.Field(f, at+"share", &line.Share, fraction)
		bind.Field(f, at+"amount", &line.Amount, bind.Money)
		bind.Field(f, at+"unit", &line.Unit, bind.Text[pricing.Unit]())
		bind.Field(f, at+"estimated", &line.Estimated, bind.Tick)
	})
}

func building(f *bind.Form, b *statement.Building) {
	bind.Quantity(f, "building.area", &b.Area, pricing.SquareMetre)
	bind.Quantity(f, "building.heat", &b.Heat, pricing.KWh)
	bind.Rows(f, "building.costs", &b.Costs, []string{"kind", "pot"}, func(at string, c *statement.Cost) {
		bind.Field(f, at+"label", &c.Label, bind.Text[string]())
		bind.Field(f, at+"kind", &c.Kind, bind.Text[statement.CostKind]())
		bind.Field(f, at+"amount", &c.Amount, bind.Money)
		bind.Field(f, at+"pot", c, potOf(c))
	})
	bind.Unless(f, "building.complete", &b.Partial)
	bind.Field(f, "building.total", &b.Total, bind.Money)
	water := &b.HotWater
	bind.Field(f, "building.hot_water.method", &water.Method, bind.Text[statement.Method]())
	bind.Quantity(f, "building.hot_water.volume", &water.Volume, pricing.CubicMetre)
	bind.Field(f, "building.hot_water.temperature", &water.Temperature, bind.Small)
	bind.Quantity(f, "building.hot_water.area", &water.Area, pricing.SquareMetre)
	bind.Quantity(f, "building.hot_water.heat", &water.Heat, pricing.KWh)
	bind.Field(f, "building.hot_water.percent", &water.Percent, bind.Small)
	lines(f, "building.group", &b.Group)
	bind.Quantity(f, "building.estimated_area", &b.EstimatedArea, pricing.SquareMetre)
}

func co2(f *bind.Form, c *statement.CO2) {
	bind.Field(f, "co2.stated", &c.Stated, bind.Answer)
	bind.Quantity(f, "co2.emissions", &c.Emissions, pricing.Kilogram)
	bind.Field(f, "co2.cost", &c.Cost, bind.Money)
	bind.Quantity(f, "co2.area", &c.Area, pricing.SquareMetre)
	bind.Field(f, "co2.landlord_percent", &c.LandlordPercent, bind.Small)
	bind.Field(f, "co2.flat_amount", &c.FlatAmount, bind.Money)
	bind.Field(f, "co2.deducted", &c.Deducted, bind.Answer)
	bind.Field(f, "co2.restricted", &c.Restricted, bind.Tick)
	bind.Field(f, "co2.non_residential", &c.NonResidential, bind.Tick)
}

// potOf is one choice for a cost's pot, and for whether it is the user group's alone.
func potOf(c *statement.Cost) bind.Codec[statement.Cost] {
	return bind.Codec[statement.Cost]{
		Parse: func(s string) (statement.Cost, error) {
			changed := *c
			pot, ofGroup := strings.CutPrefix(s, "group_")
			changed.Pot, changed.OfGroup = statement.Pot(pot), ofGroup
			return changed, nil
		},
		Format: func(c statement.Cost) string {
			if c.OfGroup {
				return "group_" + string(c.Pot)
			}
			return string(c.Pot)
		},
	}
}

var fraction = bind.Codec[statement.Fraction]{Parse: parseFraction, Format: formatFraction}

// parseFraction reads 379/1000, 73 von 365, 37,9 % and 379 ‰.
func parseFraction(s string) (statement.Fraction, error) {
	s = strings.NewReplacer("%", "/100", "‰", "/1000", "von", "/", ":", "/").Replace(s)
	top, bottom, isFraction := strings.Cut(s, "/")
	if !isFraction {
		bottom = "1"
	}
	num, errNum := bind.Number.Parse(top)
	den, errDen := bind.Number.Parse(bottom)
	if errNum != nil || errDen != nil || den.Cmp(exact.One) < 0 {
		return statement.Fraction{}, problem.New(problem.NotAShare)
	}
	return statement.Fraction{Num: num, Den: den}, nil
}

func formatFraction(f statement.Fraction) string {
	if !f.Known() {
		return ""
	}
	return text.Typed(f.Num) + "/" + text.Typed(f.Den)
}

// WithRows returns the fields with the rows that an empty form begins with, and with one more in a list if that is named.
func WithRows(values url.Values, more string) url.Values {
	values = maps.Clone(values)
	count := func(list string) int { return (&views.Form{Values: values}).Rows(list) }
	addLine := func(list string, pot statement.Pot, key statement.Key) {
		at := views.Row(list, count(list))
		values.Set(at+"pot", string(pot))
		values.Set(at+"key", string(key))
	}
	addCost := func(kind statement.CostKind) {
		values.Set(views.Row("building.costs", count("building.costs"))+"kind", string(kind))
	}
	if count("lines") == 0 {
		for _, pot := range statement.Pots {
			addLine("lines", pot, statement.Base)
			addLine("lines", pot, statement.Use)
		}
	}
	if count("building.costs") == 0 {
		addCost(statement.HeatBill)
		more = "building.costs"
	}
	switch more {
	case "lines":
		addLine(more, statement.Heating, statement.Use)
	case "building.group":
		pot := statement.Pots[min(count(more)/2, 1)]
		addLine(more, pot, statement.Base)
		addLine(more, pot, statement.Use)
	case "building.costs":
		for range 3 {
			addCost(statement.Operating)
		}
	}
	return values
}

// The pages of the form, in order.
const (
	LinesPage     = "flat"
	BuildingPage  = "building"
	QuestionsPage = "questions"
)

// Pages lists them.
var Pages = []string{LinesPage, BuildingPage, QuestionsPage}

var (
	onQuestions = []string{"co2.", "answers.", "received", "relief", "building.hot_water.method"}
	onNoPage    = []string{"who.", "once", "read.", "offered."}
)

// IsOnPage reports whether a page has an input for a field, or resets it.
func IsOnPage(page, name string) bool {
	starts := func(prefixes ...string) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	}
	switch page {
	case LinesPage:
		return !starts("building.") && !starts(onQuestions...) && !starts(onNoPage...)
	case BuildingPage:
		return starts("building.")
	case QuestionsPage:
		return starts(onQuestions...)
	}
	return false
}
