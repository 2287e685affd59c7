// Package charge reads a row of a bill's table. Some of its figures multiply to its amount, and
// that tells quantity from price. Units and words come second. No figure is changed to make it fit.
package charge

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Setting is what the rows above say about a row.
type Setting struct {
	// Units are those of the table's header.
	Units []token.Unit
	// Heading holds the dates above a group of rows, and Billed the whole bill's.
	Heading, Billed calendar.Period
	// Label stands in for a row that has none.
	Label string
	// HasFactors says that a header above names a factor.
	HasFactors bool
	// columns has the column of each token, in a table whose columns have roles.
	columns []Column
}

// Charge is a row as read.
type Charge struct {
	Line pricing.SupplierLine
	// Multiplies says that the figures give the amount. It is false for a bare amount.
	Multiplies bool
	// ToTheCent says that they do so exactly, and leave no room for a misread digit.
	ToTheCent bool
	// HasLabel is false where the label is the setting's.
	HasLabel bool
	// UnitGuessed says that neither the row nor the header names the price's unit.
	UnitGuessed bool
	// The tokens that the line was read from. One that the row lacks has no text.
	Dates, Quantity, Price, Amount token.Token
	// MayBeSwapped says that nothing but their order tells the quantity from the price.
	MayBeSwapped bool

	keepsToColumns bool
}

// mostFigures bounds the search. No bill has more in a row.
const mostFigures = 9

// Read reads a row. It reports false if the row does not end on an amount.
func Read(tokens []token.Token, s Setting) (Charge, bool) {
	var c Charge
	if isSummary(tokens) {
		s.columns = nil
	}
	end := c.takeAmounts(tokens, s)
	if end < 0 {
		return c, false
	}
	r := row{tokens: tokens[:end], Setting: s, line: c.Line}
	for i, t := range r.tokens {
		switch {
		case t.Kind == token.Dates && r.line.From == 0:
			r.line.Period = r.daysOf(i)
			c.Dates = t
		case t.Kind == token.Dates && r.line.Days() == 1 && t.Period.From > r.line.From:
			r.line.To = t.Period.To
		case t.Kind == token.Number && s.column(i).Role == Beside && !t.Unit.Percent:
		case t.Kind == token.LoneUnit:
			r.Units = append(slices.Clip(r.Units), t.Unit)
		case t.Kind == token.Number && t.Unit.Percent && i > 0 && r.line.VATRate == nil && (r.line.From != 0 || len(r.figures) > 0):
			r.line.VATRate = rateOf(t)
		case t.Kind == token.Number && !t.Unit.Percent:
			r.figures = append(r.figures, i)
		}
	}
	for _, t := range tokens[end:] {
		if t.Kind == token.Dates && r.line.From == 0 && r.line.To == 0 && t.Period.Days() > 1 {
			r.line.Period, c.Dates = t.Period, t
		}
	}
	if r.line.From == 0 && r.line.To == 0 {
		r.line.Period = s.Heading
	}
	r.figures = r.figures[max(0, len(r.figures)-mostFigures):]
	r.words = token.Words(r.tokens)
	if Label(r.tokens) == "" {
		r.words = token.Words(token.Scan(s.Label))
	}
	best := r.bestParts()
	c.Line, c.Multiplies, c.UnitGuessed = r.lineOf(best), best.multiplies, best.unitGuessed
	c.Line.Label = r.label(best)
	c.HasLabel = c.Line.Label != ""
	if !c.HasLabel {
		c.Line.Label = s.Label
	}
	c.ToTheCent = best.toTheCent
	if best.quantity >= 0 {
		c.Quantity = r.tokens[best.quantity]
	}
	if best.price >= 0 {
		c.Price = r.tokens[best.price]
	}
	c.keepsToColumns = r.againstColumns(best) == 0
	c.MayBeSwapped = s.column(best.price).IsClose && c.Price.Unit == token.Unit{} && c.Quantity.Text != "" && c.Quantity.Unit == token.Unit{}
	return c, true
}

// isSummary reports whether a row's only figures are a net amount, its VAT and their sum, in whatever columns.
func isSummary(tokens []token.Token) bool {
	var amounts []exact.Number
	for _, t := range tokens {
		if t.Kind == token.Number && !t.Unit.Percent {
			amounts = append(amounts, t.Value)
		}
	}
	return len(amounts) == 3 && amounts[0].Add(amounts[1]).Equal(amounts[2])
}

// Label returns the words that a row begins with.
func Label(tokens []token.Token) string {
	return row{tokens: tokens}.label(noParts)
}

// row is a row before its amount.
type row struct {
	Setting
	tokens []token.Token
	// figures are the positions of the numbers that may be factors.
	figures []int
	words   string
	line    pricing.SupplierLine
}

// daysOf takes "ab 01.07." and "bis 30.06." as open at their other end.
func (r row) daysOf(at int) calendar.Period {
	days := r.tokens[at].Period
	if at == 0 || days.Days() > 1 {
		return days
	}
	switch strings.ToLower(r.tokens[at-1].Text) {
	case "ab", "seit":
		days.To = 0
	case "bis":
		days.From = 0
	}
	return days
}

func rateOf(t token.Token) *law.VATRate {
	rate, err := law.ToVATRate(t.Value)
	if err != nil || (rate != 0 && !slices.Contains(law.VATRates, rate)) {
		return nil
	}
	return &rate
}

// takeAmounts reads the amount in its column. Without one it reads the row's end, where VAT and gross may follow the amount.
// It returns where they begin, or -1.
func (c *Charge) takeAmounts(tokens []token.Token, s Setting) int {
	for i, t := range slices.Backward(tokens) {
		amount, isMoney := t.Money()
		if isMoney && s.column(i).Role == Amount {
			c.takeAmounts(tokens[i:], Setting{}) // for the rate of VAT
			c.Line.Net, c.Amount = amount, t
			return i
		}
	}
	var amounts []exact.Money
	var places []int
	for i, t := range slices.Backward(tokens) {
		amount, isMoney := t.Money()
		isBareWhole := t.Value.Places() == 0 && t.Unit == token.Unit{} && len(amounts) < 3
		isRate := t.Kind == token.Number && (t.Unit.Percent || isBareWhole) && rateOf(t) != nil
		switch {
		case isMoney && len(amounts) < 3:
			amounts, places = append(amounts, amount), append(places, i)
			continue
		case isRate && (len(amounts) == 0 || t.Unit.Percent):
			c.Line.VATRate = rateOf(t)
			continue
		case isRate, t.Kind == token.LoneUnit && t.Unit == token.Euro, t.Kind == token.Word && len(t.Text) <= 3 && len(amounts) == 0:
			continue // a footnote's mark, or the letter of a VAT rate
		}
		break
	}
	if len(amounts) == 0 {
		return -1
	}
	first := 0
	for n := len(amounts) - 1; n > 0 && first == 0; n-- {
		for _, rate := range law.VATRates {
			addsUp := n == 1 || amounts[n].Add(amounts[1]).Near(amounts[0], 1)
			if addsUp && amounts[0].Abs().InCents() > 100 && amounts[n].Times(rate.ToGross()).Near(amounts[0], 1) {
				first, c.Line.VATRate = n, &rate
			}
		}
	}
	c.Line.Net = amounts[first]
	c.Amount = tokens[places[first]]
	return places[first]
}

// fillers join figures, and are no part of a label at its ends.
var fillers = strings.Fields("x × * · = : ; , - – — | ( / @ " +
	"faktor à a zu je für vom von bis ab am mit in zeitraum dto. dto dito desgl. \" 〃")

// label is the row's first run of words, with the figures in it that are no factors.
func (r row) label(best parts) string {
	isFiller := func(t token.Token) bool {
		return t.Kind == token.LoneUnit || slices.Contains(fillers, strings.ToLower(t.Text))
	}
	start := slices.IndexFunc(r.tokens, func(t token.Token) bool { return t.Kind == token.Word && len(t.Text) > 1 && !isFiller(t) })
	if start < 0 && len(r.tokens) > 1 && r.isLimit(1) {
		start = 0
	}
	if start < 0 {
		return ""
	}
	for start > 1 && r.isLimit(start-1) {
		start -= 2
	}
	end := start
	for ; end < len(r.tokens); end++ {
		t := r.tokens[end]
		endsLabel := t.Kind == token.Dates || best.uses(end) || t.Unit.IsPrice() || (t.Kind == token.Number && t.InNewCell)
		if endsLabel && !r.isLimit(end) {
			break
		}
	}
	for end > start && isFiller(r.tokens[end-1]) {
		end--
	}
	var text strings.Builder
	for i, t := range r.tokens[start:end] {
		if i > 0 && t.Start != r.tokens[start+i-1].End {
			text.WriteByte(' ')
		}
		text.WriteString(strings.ReplaceAll(t.Text, "\t", " "))
	}
	return text.String()
}

var limitWords = strings.Fields("bis über ueber ab ersten erste > < ≤ ≥ qn qp dn zone stufe nr. nr")

// isLimit reports whether a number belongs to the label, as in "bis 10 kW", "Qp 1,5" and "0–25 MWh".
func (r row) isLimit(at int) bool {
	t := r.tokens[at]
	followsWord := at > 0 && !t.InNewCell && slices.Contains(limitWords, strings.ToLower(r.tokens[at-1].Text))
	return t.Kind == token.Number && (followsWord || r.isRangeDash(at-1) || r.isRangeDash(at+1))
}

func (r row) isRangeDash(at int) bool {
	if at < 1 || at >= len(r.tokens)-1 {
		return false
	}
	before, dash, after := r.tokens[at-1], r.tokens[at], r.tokens[at+1]
	return (dash.Text == "-" || dash.Text == "–") && before.Kind == token.Number && before.End == dash.Start && dash.End == after.Start
}

func (r row) lineOf(best parts) pricing.SupplierLine {
	line := r.line
	line.Price, line.Quantity, line.Factor = best.asPrice, best.asQuantity, best.asFactor
	if line.From == 0 && line.To == 0 {
		line.BilledMonths.Number, line.BilledDays.Number = best.months, best.days
	}
	return line
}
