package content

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views/text"
)

// PriceLetterPassages are what a report on a price letter says below its entries.
func PriceLetterPassages(l text.Lang, letter *rise.Letter, r *rise.Result, today calendar.Date) []Passage {
	var indices []string
	for i, c := range r.Indices {
		indices = append(indices, l.RiseIndex(letter.Indices[i], c))
	}
	effects := Each(r.Effects, func(e clause.Effect) string {
		return text.Symbol(e.Symbol) + ": " + l.Price(pricing.Price{Value: e.Change.Round(3), Unit: letter.Unit})
	})
	return []Passage{
		{l.T("Die Indexwerte", "The index values"), slices.Concat(indices, l.RiseOfficial(letter, r), []string{l.OfficialSource()})},
		{l.T("Was den Preis seit dem Basispreis bewegt hat", "What has moved the price since the base price"), effects},
		{l.T("Die Anteile der Klausel", "The clause's elements"), l.RiseWeights(r.Weights)},
		{l.T("Frist", "Deadline"), Deadlines(l, []law.Deadline{r.Deadline}, today)},
	}
}
