package views

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// StatementView is a page about a landlord's statement. With a Form it can be typed into; without, it is a snapshot.
type StatementView struct {
	Statement *statement.Statement
	// Result is nil on the pages of the form.
	Result *statement.Result
	Form   *Form
	// Reading is set if the form was filled in from a document.
	Reading *ReadingNotes
	// Shown names the folded part that the user has just asked for.
	Shown string
	// Unsaved says that a link was asked for and could not be stored. WhyUnsaved may give the reason.
	Unsaved    bool
	WhyUnsaved text.Failure

	Snapshot     Snapshot
	DiffersToday bool
	Today        calendar.Date
}

func (v StatementView) hasCO2() bool {
	return v.Statement.From == 0 || v.Statement.From >= law.CO2SharingFrom || v.Form.touched("co2.")
}

func (v StatementView) hasRelief() bool {
	return v.Statement.Overlaps(law.PriceBrakeYear) || v.Statement.Overlaps(law.DecemberAid) || v.Form.touched("relief")
}

func (v StatementView) lacksBuilding() bool { return len(v.Statement.Building.Costs) == 0 }

// lacksGroup reports whether the lines divide less than the building's costs, and no user group explains it.
func (v StatementView) lacksGroup() bool {
	isLess := slices.ContainsFunc(v.Result.Notes, func(n verify.Note) bool { return n.Code == statement.LessThanCosts })
	return isLess && len(v.Statement.Building.Group) == 0
}

// late is the deadline that the next step warns of. One that only may have passed matters only where there is something to object to.
func (v StatementView) late() *law.Deadline {
	if v.Statement.Received == 0 && !slices.Contains(v.Result.Letters(), verify.Objection) {
		return nil
	}
	return v.Statement.Late(v.Today)
}

func (v StatementView) isTooLate() bool { return v.Statement.Received != 0 && v.late() != nil }

func (v StatementView) lacksAnswers() bool { return !v.Form.Values.Has("answers.asked") }

// lineTitle names a row of the form by its two choices.
func lineTitle(p Page, f *Form, prefix string) string {
	line := statement.Line{Pot: statement.Pot(f.Values.Get(prefix + "pot")), Key: statement.Key(f.Values.Get(prefix + "key"))}
	return p.Name(line.Name())
}

func potOptions(p Page) []option {
	return []option{{string(statement.Heating), p.Pot(statement.Heating)}, {string(statement.HotWater), p.Pot(statement.HotWater)}}
}

func keyOptions(p Page) []option {
	return []option{{string(statement.Base), p.T("Grundkosten", "Base costs")}, {string(statement.Use), p.T("Verbrauchskosten", "Costs by use")}}
}

func costKindOptions(p Page) (all []option) {
	for _, kind := range statement.CostKinds {
		all = append(all, option{string(kind), p.CostKind(kind)})
	}
	return all
}

func costPotOptions(p Page, f *Form) []option {
	all := []option{
		{"", p.T("beides", "both")},
		{string(statement.Heating), p.T("nur Heizung", "heating only")},
		{string(statement.HotWater), p.T("nur Warmwasser", "hot water only")},
	}
	if f.Rows("building.group") == 0 {
		return all
	}
	return append(all,
		option{"group_heating", p.T("Heizung meiner Gruppe", "my group's heating")},
		option{"group_hot_water", p.T("Warmwasser meiner Gruppe", "my group's hot water")})
}

func methodOptions(p Page) []option {
	all := []option{{"", p.T("Weiß ich nicht, oder kein Warmwasser", "I do not know, or no hot water")}}
	for _, m := range statement.Methods {
		all = append(all, option{string(m), p.Method(m)})
	}
	return all
}

func sourceOptions(p Page) []option {
	all := []option{{"", p.T("Weiß ich nicht", "I do not know")}}
	for _, source := range statement.Sources {
		all = append(all, option{string(source), p.HeatSource(source)})
	}
	return all
}

func answerOptions(p Page) []option {
	return []option{{"yes", p.T("Ja", "Yes")}, {"no", p.T("Nein", "No")}, {"", p.T("Weiß ich nicht", "I do not know")}}
}

var unitsOfHeat = []option{{string(pricing.KWh), "kWh"}, {string(pricing.MWh), "MWh"}, {string(pricing.GJ), "GJ"}}
