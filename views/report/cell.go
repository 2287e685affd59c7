package report

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// cell is a spreadsheet's cell: text, a number or a date.
type cell struct {
	text   string
	number exact.Number
	date   calendar.Date
	money  bool
}

func words(s string) cell { return cell{text: s} }

func count(n int) cell { return cell{number: exact.Int(n)} }

func euros(m exact.Money) cell {
	if !m.Known() {
		return cell{}
	}
	return cell{number: m.Number(), money: true}
}

func texts(all ...string) []cell {
	cells := make([]cell, len(all))
	for i, s := range all {
		cells[i].text = s
	}
	return cells
}

// billHeader follows the user's own headers. None of its names reads as an input column.
func billHeader(l text.Lang, own []string) []cell {
	return append(texts(own...), texts(
		l.T("Zeile in der Datei", "Row in the file"),
		l.T("Ergebnis", "Verdict"),
		l.T("Nachgerechnet brutto (€)", "Recomputed gross (€)"),
		l.T("Differenz (€)", "Difference (€)"),
		l.T("Mischpreis (ct/kWh)", "Mixed price (ct/kWh)"), l.T("Kosten (€/m²)", "Cost (€/m²)"), l.T("Erläuterung", "Explanation"),
		l.T("Fazit", "Outcome"), l.T("Strittig (€)", "At stake (€)"), l.T("Nicht geprüft", "Not checked"))...)
}

func billCells(l text.Lang, e *tally.Entry) []cell {
	cells := make([]cell, len(e.Cells), len(e.Cells)+10)
	for i, own := range e.Cells {
		if day, err := calendar.Parse(own.Value); own.IsDate && err == nil {
			cells[i].date = day
		} else if own.Value == "" || cells[i].number.UnmarshalText([]byte(own.Value)) != nil {
			cells[i].text = own.Text
		}
	}
	var perArea exact.Number
	if e.Area.Sign() > 0 && e.Row.MixedPrice.Known() {
		perArea = e.Row.Gross.Number().Quo(e.Area, 2)
	}
	return append(cells, count(e.Row.Number), words(l.Verdict(e.Row.Verdict)), euros(e.Row.Gross), euros(e.Row.Difference),
		cell{number: e.Row.MixedPrice}, cell{number: perArea, money: true}, words(remark(l, e)),
		words(l.RowOutcome(e.Row)), euros(e.Row.AtStake), words(unchecked(l, e.Result)))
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
				doubts = append(doubts, noteLine(l, n))
			} else if n.Question != "" {
				questions = append(questions, noteLine(l, n))
			}
		}
		questions = append(mapped(e.Result.AboveClause(), func(n verify.Note) string { return noteLine(l, n) }), questions...)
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
	return strings.Join(mapped(e.Result.Errors(), func(f verify.Finding) string { return findingLine(l, f) }), " ")
}
