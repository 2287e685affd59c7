package statement

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// fields declares the form.
func fields(f *bind.Form, s *statement.Statement) {
	linesPage(f.On(LinesPage), s)
	building(f.On(BuildingPage), &s.Building)
	stepsPage(f.On(StepsPage), s)
	questionsPage(f.On(QuestionsPage), s)
}

func linesPage(f *bind.Form, s *statement.Statement) {
	bind.Period(f, "", &s.Period)
	bind.Period(f, "occupied.", &s.Occupied)
	bind.Quantity(f, "area", &s.Area, pricing.SquareMetre)
	lines(f, "lines", &s.Lines)
	bind.Alias(f, "lines", "lines.0.amount")
	bind.Unless(f, "complete", &s.Partial)
	bind.Field(f, "all_lines", &s.AllLines, bind.Tick)
	bind.Rows(f, "other", &s.Other, bind.AnyCell, func(row *bind.Form, other *pricing.OtherAmount) {
		bind.Field(row, "label", &other.Label, bind.Text[string]())
		bind.Field(row, "amount", &other.Amount, bind.Money)
	})
	bind.Field(f, "total", &s.Total, bind.Money)
	bind.Field(f, "prepaid", &s.Prepaid, bind.Money)
	bind.Balance(f, "balance", &s.Balance)
	bind.Field(f, "nothing_else", &s.NothingElse, bind.Tick)
	bind.Field(f, "confirmed", &s.Confirmed, bind.Tick)
}

func questionsPage(f *bind.Form, s *statement.Statement) {
	bind.Field(f, "received", &s.Received, bind.Date)
	bind.Field(f, "relief", &s.Relief, bind.Money)
	co2(f, &s.CO2)
	bind.Field(f, "answers.remote_reading", &s.Answers.RemoteReading, bind.Answer)
	bind.Field(f, "answers.new_devices", &s.Answers.NewDevices, bind.Answer)
	bind.Field(f, "answers.informed", &s.Answers.Informed, bind.Answer)
	bind.Field(f, "answers.owner", &s.Answers.Owner, bind.Tick)
	bind.Field(f, "answers.exempt", &s.Answers.Exempt, bind.Tick)
	bind.Field(f, "answers.not_exempt", &s.Answers.NotExempt, bind.Tick)
}

func lines(f *bind.Form, list string, all *[]statement.Line) {
	bind.Rows(f, list, all, bind.Except("pot", "key", "unit"), func(row *bind.Form, line *statement.Line) {
		bind.Field(row, "pot", &line.Pot, bind.Text[statement.Pot]())
		bind.Field(row, "key", &line.Key, bind.Text[statement.Key]())
		bind.Field(row, "percent", &line.Percent, bind.Small)
		bind.Field(row, "part", &line.Part, bind.Money)
		bind.Field(row, "total_units", &line.TotalUnits, bind.Number)
		bind.Field(row, "price", &line.Price, bind.Number)
		bind.Field(row, "units", &line.Units, bind.Number)
		bind.Field(row, "share", &line.Share, fraction)
		bind.Field(row, "amount", &line.Amount, bind.Money)
		bind.Field(row, "unit", &line.Unit, bind.Text[pricing.Unit]())
		bind.Field(row, "estimated", &line.Estimated, bind.Tick)
	})
}

func building(f *bind.Form, b *statement.Building) {
	bind.Quantity(f, "building.area", &b.Area, pricing.SquareMetre)
	bind.Quantity(f, "building.heat", &b.Heat, pricing.KWh)
	bind.Field(f, "building.source", &b.Source, bind.Text[statement.Source]())
	bind.Field(f, "building.fuel", &b.Fuel, bind.Number)
	bind.Field(f, "building.calorific_value", &b.CalorificValue, bind.Small)
	bind.Rows(f, "building.costs", &b.Costs, bind.Except("kind", "pot"), func(row *bind.Form, c *statement.Cost) {
		bind.Field(row, "label", &c.Label, bind.Text[string]())
		bind.Field(row, "kind", &c.Kind, bind.Text[statement.CostKind]())
		bind.Field(row, "amount", &c.Amount, bind.Money)
		bind.Field(row, "pot", c, potOf(c))
	})
	bind.Unless(f, "building.complete", &b.Partial)
	bind.Field(f, "building.total", &b.Total, bind.Money)
	water := &b.HotWater
	bind.Field(f.On(BuildingPage, QuestionsPage), "building.hot_water.method", &water.Method, bind.Text[statement.Method]())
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
	bind.Field(f, "co2.exempt", &c.Exempt, bind.Tick)
	bind.Field(f, "co2.no_exception", &c.NoException, bind.Tick)
}
