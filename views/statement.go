package views

import (
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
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

// ownQuestion is the question that a look at the paper settles. Without one its code is empty.
func (v StatementView) ownQuestion() verify.Note {
	own := []verify.NoteCode{statement.LinesMissing, statement.PerhapsMoved, statement.CostsMissing, statement.CO2Open, statement.BalanceUnclear}
	for _, n := range v.Result.Questions() {
		if slices.Contains(own, n.Code) && v.Form != nil && len(v.Result.Proven()) == 0 {
			return n
		}
	}
	return verify.Note{}
}

func (v StatementView) otherQuestions() []verify.Note {
	return slices.DeleteFunc(v.Result.Questions(), func(n verify.Note) bool { return n.DoubtsEntry() || n.Code == v.ownQuestion().Code })
}

func (v StatementView) hasUnproven() bool {
	return slices.ContainsFunc(v.Result.Findings, func(f verify.Finding) bool { return f.Unproven }) && !v.Statement.Confirmed
}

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

func answerOptions(p Page) []option {
	return []option{{"yes", p.T("Ja", "Yes")}, {"no", p.T("Nein", "No")}, {"", p.T("Weiß ich nicht", "I do not know")}}
}

var unitsOfHeat = []option{{string(pricing.KWh), "kWh"}, {string(pricing.MWh), "MWh"}, {string(pricing.GJ), "GJ"}}

// flowPicture is the way of the money as a tree. Its measures are those of a drawing 320 wide.
type flowPicture struct {
	boxes []flowBox
	pipes []flowPipe
}

type flowBox struct {
	x, y, width   int
	label, amount string
	isFlat        bool
}

type flowPipe struct {
	path  string
	width int
}

// The middles of the picture's rows.
const houseRow, potRow, partRow, shareRow, flatRow = 20, 86, 152, 218, 284

func (pic *flowPicture) add(box flowBox, fromX, fromY int, share, whole exact.Money) {
	pic.boxes = append(pic.boxes, box)
	pic.join(fromX, fromY, box.x, box.y, share, whole)
}

// join draws a pipe as thick as its share.
func (pic *flowPicture) join(fromX, fromY, x, y int, share, whole exact.Money) {
	const thickest = 26
	at := func(x, y int) string { return strconv.Itoa(x) + " " + strconv.Itoa(y) + " " }
	middle := (fromY + y) / 2
	path := "M" + at(fromX, fromY+16) + "C" + at(fromX, middle) + at(x, middle) + at(x, y-16)
	pic.pipes = append(pic.pipes, flowPipe{path, max(2, thickest*share.InCents()/max(1, whole.InCents()))})
}

func flowOf(p Page, r *statement.Result) (pic flowPicture) {
	var house exact.Money
	for _, s := range r.Flow {
		house = house.Add(s.Part)
	}
	pic.boxes = []flowBox{{x: 160, y: houseRow, width: 150, label: p.T("Verteilt im Haus", "Divided in the building"), amount: p.Money(house)}}
	column := 320 / len(r.Flow)
	for first := 0; first < len(r.Flow); {
		streams := slices.DeleteFunc(slices.Clone(r.Flow), func(s statement.Stream) bool { return s.Pot != r.Flow[first].Pot })
		var pot exact.Money
		for _, s := range streams {
			pot = pot.Add(s.Part)
		}
		potX := first*column + len(streams)*column/2
		pic.add(
			flowBox{x: potX, y: potRow, width: min(110, len(streams)*column-4), label: p.Pot(streams[0].Pot), amount: p.Money(pot)},
			160,
			houseRow,
			pot,
			house,
		)
		for i, s := range streams {
			x, label := (first+i)*column+column/2, p.T("nach Fläche", "by area")
			if s.Key == statement.Use {
				label = p.T("Verbrauch", "by use")
			}
			width := min(110, column-3)
			pic.add(flowBox{x: x, y: partRow, width: width, label: label, amount: p.Money(s.Part)}, potX, potRow, s.Part, house)
			share := flowBox{x: x, y: shareRow, width: width, label: p.T("Sie: %s", "You: %s", p.Percent(s.Percent)), amount: p.Money(s.Amount), isFlat: true}
			pic.add(share, x, partRow, s.Amount, house)
			pic.join(x, shareRow, 160, flatRow, s.Amount, r.Theirs.Add(r.Theirs))
		}
		first += len(streams)
	}
	pic.boxes = append(pic.boxes, flowBox{
		x:      160,
		y:      flatRow,
		width:  150,
		label:  p.T("Ihre Zeilen zusammen", "Your lines together"),
		amount: p.Money(r.Theirs),
		isFlat: true,
	})
	return pic
}

// spoken is the picture for somebody who cannot see it.
func (pic flowPicture) spoken() string {
	var parts []string
	for _, box := range pic.boxes {
		parts = append(parts, box.label+" "+box.amount)
	}
	return strings.Join(parts, ", ")
}
