package reading

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// Pasted reads rows that were copied from a PDF viewer or a spreadsheet, for a bill whose period may be unknown.
// It returns the charges and totals, and the rows with figures that it could make nothing of.
func Pasted(text string, billed calendar.Period) (s pricing.Supplier, unread []string) {
	setting := charge.Setting{Billed: billed}
	for _, row := range pastedRows(text) {
		tokens := token.Scan(row)
		c, isCharge := charge.Read(tokens, setting)
		switch {
		case isCharge && takeSum(&s, token.Words(tokens), c):
		case isCharge && c.Line.Label != "":
			s.Lines, setting.Label = append(s.Lines, c.Line), c.Line.Label
		case isCharge || hasFigures(tokens):
			unread = append(unread, row)
		default:
			setting = below(setting, row, tokens)
		}
	}
	return s, unread
}

// pastedRows mends what copying does to rows. Some viewers give each cell a line of its own,
// and a spreadsheet drops the zeros at the end of an amount.
func pastedRows(text string) (rows []string) {
	cellEach := true
	for row := range strings.Lines(strings.ReplaceAll(text, "\r", "\n")) {
		row = strings.TrimSpace(strings.ReplaceAll(row, ";", "\t"))
		if row == "" {
			continue
		}
		if strings.Contains(row, "\t") {
			row = withCents(row)
		}
		c, isCharge := charge.Read(token.Scan(row), charge.Setting{})
		cellEach = cellEach && (!isCharge || c.Line.Label == "" && c.Dates.Text+c.Quantity.Text+c.Price.Text == "")
		rows = append(rows, row)
	}
	if !cellEach {
		return rows
	}
	var joined []string
	for _, cell := range rows {
		first := token.Scan(cell)[0]
		if len(joined) == 0 || (first.Kind == token.Word && len(first.Text) > 1) {
			joined = append(joined, cell)
		} else {
			joined[len(joined)-1] += "\t" + cell
		}
	}
	return joined
}

func withCents(row string) string {
	tokens := token.Scan(row)
	last := tokens[len(tokens)-1]
	if last.Kind != token.Number || last.Unit != (token.Unit{}) || last.Value.Places() >= 2 {
		return row
	}
	if len(tokens) > 1 && len(last.Text) <= 2 {
		if _, followsAmount := tokens[len(tokens)-2].Money(); followsAmount && slices.Contains([]string{"7", "16", "19"}, last.Text) {
			return row // a VAT rate
		}
	}
	return row[:last.Start] + strings.Replace(last.Value.Round(2).String(), ".", ",", 1)
}

func hasFigures(tokens []token.Token) bool {
	count := 0
	for _, t := range tokens {
		if t.Kind == token.Number && (t.Value.Places() > 0 || t.Unit != token.Unit{}) && !t.Unit.Percent {
			count++
		}
	}
	return count > 1
}

var headerWords = token.NewClues(" menge , betrag , einzelpreis , preis , nettobetrag ")

// below returns the setting of the rows under a header or a heading.
func below(s charge.Setting, row string, tokens []token.Token) charge.Setting {
	var units []token.Unit
	dated := false
	for _, t := range tokens {
		if t.Kind == token.LoneUnit {
			units = append(units, t.Unit)
		}
		if t.Kind == token.Dates && t.Period.Days() > 1 {
			s.Heading, dated = t.Period, true
		}
	}
	if units != nil {
		s.Units = units
	}
	if headerWords.In(token.Words(tokens)) {
		s.HasFactors = charge.FactorWords.In(token.Words(tokens))
	}
	if !dated && units == nil && !headerWords.In(token.Words(tokens)) {
		s.Label = row
	}
	return s
}

// takeSum takes a row that is no charge. Of the totals it keeps those that the rows can tell for sure.
func takeSum(s *pricing.Supplier, words string, c charge.Charge) bool {
	amount := c.Line.Net
	switch {
	case charges.Relief.In(words) && !charges.Gross.In(words):
		s.AddRelief(words, amount)
	case c.Multiplies && !charges.VAT.In(words), charges.OfHeat.In(words) && !charges.Subtotal.In(words) && !charges.Gross.In(words):
		return false
	case charges.Prepaid.In(words):
		s.Prepaid = amount.Abs()
	case strings.Contains(words, "guthaben"):
		s.Balance = amount.Abs().Neg()
	case charges.Due.In(words):
		s.Balance = amount
	case charges.Gross.In(words) && !charges.Net.In(words) && !strings.Contains(words, "zwischen"):
		s.Gross = amount
	default:
		return charges.Subtotal.In(words) || charges.VAT.In(words) || charges.Net.In(words)
	}
	return true
}
