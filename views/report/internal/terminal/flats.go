package terminal

import (
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Flats writes the result for a building's flats as readable tables.
func Flats(l text.Lang, r *statement.FlatsResult) string {
	out := Printable(l.T("Wohnungen des Hauses", "The building's flats")+", "+l.Period(r.Period)) + "\n\n" +
		Printable(l.Outcome(r.Outcome)+": "+l.FlatsHeadline(r)) + "\n" + indented(l.FlatsSummary(r))
	if len(r.Sums) > 0 {
		out += "\n" + Columns("lrrl", content.FlatSums(l, r))
	}
	if len(r.Flats) > 0 {
		out += "\n" + Columns("llrrrrl", content.FlatRows(l, r))
	}
	return out + sections(content.FlatsPassages(l, r))
}
