package views

import (
	"regexp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/text"
)

// flatColumns lists the headers that suit a statement, each with its meaning.
func flatColumns(p Page, s *statement.Statement) (columns []text.Fact) {
	add := func(header, meaning string) { columns = append(columns, text.Fact{Label: header, Value: meaning}) }
	addFor := func(pot statement.Pot, key statement.Key, header, meaning string) {
		if slices.ContainsFunc(s.Lines, func(l statement.Line) bool { return l.Pot == pot && l.Key == key }) {
			add(header, meaning)
		}
	}
	amount := p.T("Betrag in Euro", "The amount in euros")
	add(p.T("Wohnung", "Flat"), p.T("Nummer oder Lage. Nach einem Umzug zweimal derselbe Name", "Its number or place. After a move, two rows of one name"))
	add(p.T("Von, Bis", "From, To"), p.T("Nutzungszeit, nur nach einem Umzug", "The stay, only after a move"))
	add(p.T("Wohnfläche m²", "Area m²"), p.T("Die ganze Fläche, auch nach einem Umzug", "The whole area, even after a move"))
	addFor(statement.Heating, statement.Use, p.T("Einheiten Heizung", "Heating units"), p.T("Verbrauch wie auf der Abrechnung", "Use as on the statement"))
	addFor(statement.HotWater, statement.Use, p.T("Warmwasser m³", "Hot water m³"), p.T("Verbrauch wie auf der Abrechnung", "Use as on the statement"))
	addFor(statement.Heating, statement.Base, p.T("Grundkosten Heizung", "Heating base costs"), amount)
	addFor(statement.Heating, statement.Use, p.T("Verbrauchskosten Heizung", "Heating costs by use"), amount)
	addFor(statement.HotWater, statement.Base, p.T("Grundkosten Warmwasser", "Hot water base costs"), amount)
	addFor(statement.HotWater, statement.Use, p.T("Verbrauchskosten Warmwasser", "Hot water costs by use"), amount)
	add(p.T("Summe", "Total"), p.T("Heizung und Warmwasser zusammen, vor Vorauszahlungen", "Heating and hot water together, before advances"))
	return columns
}

// FlatsView is a page about a building's flats. With a Form it is a draft's; without, it is a snapshot.
type FlatsView struct {
	Statement *statement.Statement
	// Result is nil on the page that asks for the file. Problems are those of the last file.
	Result   *statement.FlatsResult
	Problems problem.List
	Form     *Form
	// Back leads to the statement, where that is known.
	Back string
	// Unsaved says that a link was asked for and could not be stored, and WhyUnsaved why.
	Unsaved    bool
	WhyUnsaved text.Failure

	Snapshot     Snapshot
	DiffersToday bool
}

// FlatsPaths are the addresses of the statement, as a link or a draft, and of the upload for its flats.
//
// Deprecated: Use [FlatsView].
type FlatsPaths struct{ Statement, Upload string }

var flatsHeader = regexp.MustCompile(`(?i)striche|\beinheiten|\bhkv|grundkosten|verbrauchskosten|heizung|heizkosten|\b[gv]k (hzg|ww)\b`)

// listsFlats reports whether a batch's headers are likelier those of a landlord's statement.
func (v BatchReview) listsFlats() bool {
	return slices.ContainsFunc(v.Headers, flatsHeader.MatchString)
}

func hasCostsByUse(s *statement.Statement) bool {
	return slices.ContainsFunc(s.Lines, func(l statement.Line) bool { return l.Key == statement.Use })
}
