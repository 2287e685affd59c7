package pdf

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Rise renders the report on a letter about a new price. permalink may be empty.
func Rise(l text.Lang, letter *rise.Letter, r *rise.Result, permalink string, made calendar.Date) ([]byte, error) {
	p := newReport(l, l.T("Prüfbericht zur Preisänderung", "Report on a change of price"), permalink, made, r.LawAsOf)
	p.list(l.RiseHeadline(r), l.RiseSummary(letter, r))
	p.heading(l.T("Angaben", "Inputs"))
	p.facts(58, l.RiseEntries(letter, r))
	var indices []string
	for i, c := range r.Indices {
		indices = append(indices, l.RiseIndex(letter.Indices[i], c))
	}
	p.list(l.T("Die Indexwerte", "The index values"), slices.Concat(indices, l.RiseOfficial(letter, r), []string{l.OfficialSource()}))
	p.list(l.T(
		"Was den Preis seit dem Basispreis bewegt hat",
		"What has moved the price since the base price",
	), content.Each(r.Effects, func(e clause.Effect) string {
		return text.Symbol(e.Symbol) + ": " + l.Price(pricing.Price{Value: e.Change.Round(3), Unit: letter.Unit})
	}))
	p.list(l.T("Die Anteile der Klausel", "The clause's elements"), l.RiseWeights(r.Weights))
	p.list(l.T("Frist", "Deadline"), content.Deadlines(l, []law.Deadline{r.Deadline}, made))
	return p.bytes()
}
