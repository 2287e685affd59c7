package cells

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// BillHeader follows the user's own headers. None of its names reads as an input column.
func BillHeader(l text.Lang, own []string) []Cell {
	return append(Texts(own...), Texts(
		l.T("Zeile in der Datei", "Row in the file"),
		l.T("Ergebnis", "Verdict"),
		l.T("Nachgerechnet brutto (€)", "Recomputed gross (€)"),
		l.T("Differenz (€)", "Difference (€)"),
		l.T("Mischpreis (ct/kWh)", "Mixed price (ct/kWh)"), l.T("Kosten (€/m²)", "Cost (€/m²)"), l.T("Erläuterung", "Explanation"),
		l.T("Fazit", "Outcome"), l.T("Strittig (€)", "At stake (€)"), l.T("Nicht geprüft", "Not checked"))...)
}

// Bill is one row: the user's own cells, then ours in the order of BillHeader.
func Bill(l text.Lang, e *tally.Entry) []Cell {
	row := make([]Cell, len(e.Cells), len(e.Cells)+10)
	for i, own := range e.Cells {
		row[i] = passedOn(own)
	}
	var perArea exact.Number
	if e.Area.Sign() > 0 && e.Row.MixedPrice.Known() {
		perArea = e.Row.Gross.Number().Quo(e.Area, 2)
	}
	return append(row, Count(e.Row.Number), Words(l.Verdict(e.Row.Verdict)), Euros(e.Row.Gross), Euros(e.Row.Difference),
		Cell{Number: e.Row.MixedPrice}, Cell{Number: perArea, Money: true}, Words(remark(l, e)),
		Words(l.RowOutcome(e.Row)), Euros(e.Row.AtStake), Words(unchecked(l, e.Result)))
}

// passedOn keeps one of the user's cells as the date or number that it was read as, and otherwise as text.
func passedOn(own tally.Cell) Cell {
	if own.Value == "" {
		return Cell{Text: own.Text}
	}
	var cell Cell
	var err error
	if own.IsDate {
		cell.Date, err = calendar.Parse(own.Value)
	}
	if !own.IsDate || err != nil {
		cell.Number, err = exact.Parse(own.Value)
	}
	if err != nil {
		return Cell{Text: own.Text}
	}
	return cell
}

func unchecked(l text.Lang, r *verify.Result) string {
	if r == nil {
		return ""
	}
	var topics []string
	for topic, aspect := range r.Aspects.All() {
		if aspect.Status == verify.NotChecked {
			topics = append(topics, l.Topic(topic))
		}
	}
	return strings.Join(topics, ", ")
}

// remark has the doubts about a row first, then its errors, then its questions.
func remark(l text.Lang, e *tally.Entry) string {
	var doubts, questions []string
	if e.Result != nil {
		for _, n := range e.Result.Notes {
			if n.DoubtsEntry() {
				doubts = append(doubts, content.Note(l, n))
			} else if n.Question != "" {
				questions = append(questions, content.Note(l, n))
			}
		}
		questions = append(content.Each(e.Result.AboveClause(), func(n verify.Note) string { return content.Note(l, n) }), questions...)
	}
	return strings.TrimSpace(strings.Join(slices.Concat(doubts, []string{outcome(l, e)}, questions), " "))
}

func outcome(l text.Lang, e *tally.Entry) string {
	switch r := e.Result; {
	case r == nil:
		return l.RowProblems(e.Row.Problems)
	case len(r.Gaps) > 0:
		return l.T(
			"Preise fehlen für %s. Die Summe deckt nur die übrigen Tage.",
			"Prices are missing for %s. The total covers only the other days.",
			l.Periods(r.Gaps),
		)
	case r.Verdict == verify.Incomplete:
		return l.Headline(r)
	}
	return strings.Join(content.Each(e.Result.Errors(), func(f verify.Finding) string { return content.Finding(l, f) }), " ")
}
