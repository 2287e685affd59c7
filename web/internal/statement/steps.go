package statement

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

func stepsPage(f *bind.Form, s *statement.Statement) {
	bind.Rows(f, "steps", &s.Steps, bind.Except("kind", "pot", "key"), func(row *bind.Form, step *statement.Step) {
		bind.Field(row, "label", &step.Label, bind.Text[string]())
		bind.Field(row, "kind", &step.Kind, bind.Text[statement.StepKind]())
		bind.Field(row, "pot", &step.Pot, bind.Text[statement.Pot]())
		bind.Field(row, "key", &step.Key, bind.Text[statement.Key]())
		bind.Field(row, "of", &step.Of, bind.Text[string]())
		bind.Field(row, "whole", &step.Whole, bind.Money)
		bind.Field(row, "percent", &step.Percent, bind.Small)
		bind.Field(row, "total_units", &step.TotalUnits, bind.Number)
		bind.Field(row, "units", &step.Units, bind.Number)
		bind.Field(row, "added", &step.Added, bind.Money)
		bind.Field(row, "amount", &step.Amount, bind.Money)
	})
	bind.Field(f.On(LinesPage, StepsPage), "no_further_step", &s.NoFurtherStep, bind.Tick)
}

// WithStep returns the fields with an empty step after those that hold something. What is asked for reads like "added:hot_water_use".
// Without its second half, the step is for the same costs as the last.
func WithStep(values url.Values, asked string) url.Values {
	count := func() int { return (&views.Form{Values: values}).Rows("steps") }
	kind, item, _ := strings.Cut(asked, ":")
	last := views.Row("steps", count()-1)
	pot, key := cmp.Or(values.Get(last+"pot"), string(statement.Heating)), cmp.Or(values.Get(last+"key"), string(statement.Use))
	if at := strings.LastIndex(item, "_"); at >= 0 {
		pot, key = item[:at], item[at+1:]
	}
	values = bind.Describe(func(f *bind.Form) { stepsPage(f, &statement.Statement{}) }).Tidy(values, "")
	if count() < statement.MaxSteps && slices.Contains(statement.StepKinds, statement.StepKind(kind)) {
		at := views.Row("steps", count())
		values.Set(at+"kind", kind)
		values.Set(at+"pot", pot)
		values.Set(at+"key", key)
	}
	return values
}

// WithoutStep returns the fields without one step, and without those that are empty.
func WithoutStep(values url.Values, number string) url.Values {
	values = maps.Clone(values)
	maps.DeleteFunc(values, func(name string, _ []string) bool { return strings.HasPrefix(name, "steps."+number+".") })
	return WithStep(values, "")
}

// Corrected returns the fields with the amounts that the result proposes.
func Corrected(values url.Values) url.Values {
	s := &statement.Statement{}
	f := outline.Parsing(values)
	fields(f, s)
	result, err := statement.Check(s)
	if err != nil {
		return values
	}
	values = maps.Clone(values)
	for _, c := range result.Corrections {
		values.Set(f.Name(c.Field), bind.Money.Format(c.Amount))
	}
	return values
}

// WithAreaOfLines takes the units of the first base line for the flat's area.
func WithAreaOfLines(values url.Values) url.Values {
	s, _, _ := Read(values)
	values = maps.Clone(values)
	if at := slices.IndexFunc(s.Lines, func(line statement.Line) bool { return line.Key == statement.Base && line.Units.Known() }); at >= 0 {
		values.Set("area", bind.Number.Format(s.Lines[at].Units))
	}
	return values
}
