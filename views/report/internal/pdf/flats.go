package pdf

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Flats renders the report on a building's flats. permalink may be empty.
func Flats(l text.Lang, s *statement.Statement, r *statement.FlatsResult, permalink string, made calendar.Date) ([]byte, error) {
	p := newReport(l, l.T("Prüfbericht zu den Wohnungen des Hauses", "Report on the building's flats"), permalink, made, r.LawAsOf)
	p.list(l.Outcome(r.Outcome)+": "+l.FlatsHeadline(r), l.FlatsSummary(r))
	if len(r.Sums) > 0 {
		p.heading(l.T("Wohnungen und Haus", "The flats beside the building"))
		p.table("LRRR", []float64{62, 28, 28, 47}, content.FlatSums(l, r))
	}
	if len(r.Flats) > 0 {
		p.heading(l.T("Wohnung für Wohnung", "Flat by flat"))
		p.table("LLRRRRR", []float64{29, 26, 22, 22, 20, 21, 25}, content.FlatRows(l, r))
	}
	for _, part := range content.FlatsPassages(l, r) {
		p.list(part.Title, part.Lines)
	}
	p.heading(l.T("Angaben der Abrechnung", "The statement's figures"))
	for _, line := range s.Lines {
		ofBuilding := statement.Line{Part: line.Part, TotalUnits: line.TotalUnits, Price: line.Price}
		p.facts(75, []text.Fact{{Label: l.Name(line.Name()), Value: l.StatementLine(ofBuilding)}})
	}
	p.facts(75, l.StatementEntries(&statement.Statement{Period: s.Period, Building: s.Building}))
	return p.bytes()
}
