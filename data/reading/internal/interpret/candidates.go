package interpret

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// candidate is a row that may be a line of the bill.
type candidate struct {
	charge.Charge
	row   *row
	words string
	// block numbers the table that the row stands in.
	block int
}

// isWorkedOut reports whether the row shows how its amount comes about.
func (c *candidate) isWorkedOut() bool {
	if !c.Line.Price.Known() || c.Line.Price.Unit == pricing.Euros && !c.Line.Quantity.Known() {
		return false
	}
	return c.ToTheCent || (!c.UnitGuessed && (c.Multiplies || c.Line.Quantity.Known()))
}

// walk is what the rows so far say about the next.
type walk struct {
	*document
	setting charge.Setting
	// heading is the token of the setting's dates, and item the label that rows without one continue.
	heading token.Token
	item    string
	block   int
	roles   map[*grid.Table][]charge.Column
	found   []*candidate
}

const mostCandidates = 400

// candidates reads each row that ends on an amount, with what the rows around it add.
func (d *document) candidates() []*candidate {
	w := &walk{document: d, setting: charge.Setting{Billed: d.billed}, roles: map[*grid.Table][]charge.Column{}}
	for _, r := range d.rows {
		if len(w.found) == mostCandidates {
			break
		}
		c, isCharge := w.read(r)
		if isCharge {
			w.take(c)
		} else {
			w.takeRowWithoutAmount(r)
		}
	}
	if !slices.ContainsFunc(w.found, func(c *candidate) bool { return c.isWorkedOut() && charges.OfHeat.In(c.words) }) {
		return slices.Concat(d.inSentences(), w.found)
	}
	return w.found
}

func endsOnAmount(r *row) bool {
	for _, t := range slices.Backward(r.tokens) {
		if t.Kind == token.Number && !t.Unit.Percent {
			_, isMoney := t.Money()
			return isMoney
		}
	}
	return false
}

// read reads a row, by the roles of its columns if it stands in a table of charges.
func (w *walk) read(r *row) (*candidate, bool) {
	if r.isProse() && len(r.cells) == 1 {
		return nil, false
	}
	s := w.setting
	s.Label = w.item
	columns, isKnown := w.roles[r.Table]
	if !isKnown && r.Table != nil {
		columns = charge.Roles(r.Table, w.recordsOf(r.Table), s)
		w.roles[r.Table] = columns
	}
	c, isCharge := charge.Read(r.tokens, s.In(r.record(), columns))
	return &candidate{Charge: c, row: r}, isCharge
}

func (d *document) recordsOf(t *grid.Table) (records []charge.Record) {
	for _, r := range d.rows {
		if r.Table == t {
			records = append(records, r.record())
		}
	}
	return records
}

func (r *row) record() charge.Record {
	record := charge.Record{Tokens: r.tokens}
	for _, t := range r.tokens {
		record.Columns = append(record.Columns, r.ColumnAt(t.Start-r.start))
	}
	return record
}

func indexOf(tokens []token.Token, f figure) int {
	return slices.IndexFunc(tokens, func(t token.Token) bool { return t.Start == f.Start })
}

// take keeps a row that may be a line. A total ends the table.
func (w *walk) take(c *candidate) {
	own := c.row.words
	if c.HasLabel {
		own = token.Words(token.Scan(c.Line.Label))
	}
	isLine := c.isWorkedOut() && c.Line.Price.Unit != pricing.Euros && charges.OfHeat.In(own)
	if !isLine && (charges.VAT.In(own) || charges.Gross.In(own) || charges.Prepaid.In(own)) {
		w.endTable()
		return
	}
	if !c.ToTheCent && (charges.Subtotal.In(own) || charges.Net.In(own) && !charges.OfHeat.In(own)) {
		return
	}
	if c.Dates.Text == "" && c.Line.Period != (calendar.Period{}) {
		c.Dates = w.heading
	}
	c.Line.Label = w.fullLabel(c, own)
	c.words = token.Words(token.Scan(c.Line.Label))
	if len(w.found) > 0 {
		last := w.found[len(w.found)-1]
		farApart := last.row.page == c.row.page && c.row.at-last.row.at > 7
		if last.block == w.block && (farApart || last.row.utility.IsOther() != c.row.utility.IsOther()) {
			w.block++
		}
	}
	c.block = w.block
	w.found = append(w.found, c)
}

// fullLabel puts the item before a label that only names a zone or a season.
func (w *walk) fullLabel(c *candidate, own string) string {
	switch {
	case !c.HasLabel:
		return w.item
	case charges.Any.In(own) && (charges.OfHeat.In(own) || !charges.Zone.In(own)):
		w.item = c.Line.Label
		return c.Line.Label
	case w.item == "" || charges.Relief.In(own):
		return c.Line.Label
	}
	before := w.beside(c.row, -1)
	followsItem := before != nil && !endsOnAmount(before) && charge.Label(before.tokens) == w.item
	continues := len(w.found) > 0 && strings.HasPrefix(w.found[len(w.found)-1].Line.Label, w.item+" ")
	if followsItem || continues || charges.Zone.In(own) {
		return w.item + " " + c.Line.Label
	}
	return c.Line.Label
}

func (w *walk) endTable() {
	w.block++
	w.item, w.setting.Heading = "", calendar.Period{}
}

var (
	headerWords = token.NewClues(" menge , betrag ,einzelpreis,bezeichnung, position, pos ,preisart,preisbestandteil, zeitraum ")
	pageWords   = token.NewClues(" seite , blatt ,rechnungs nr,rechnungsnummer,rechnungsdatum,kundennummer")
	titleWords  = token.NewClues("abrechnung , rechnung ")
	fromWords   = token.NewClues(" ab , seit ,preisstand, zum ")
)

// takeRowWithoutAmount takes from a row without an amount the units, the dates or the item of the rows below.
func (w *walk) takeRowWithoutAmount(r *row) {
	if r.isProse() || pageWords.In(r.words) {
		return
	}
	var units []token.Unit
	for _, unit := range r.all(token.LoneUnit) {
		units = append(units, unit.Unit)
	}
	over := w.beside(r, -1)
	if r.touches(over) && !over.hasAmount() {
		units = append(units, w.setting.Units...)
	}
	if len(r.all(token.LoneUnit)) > 0 {
		w.setting.Units = units
	}
	label := charge.Label(r.tokens)
	words := token.Words(token.Scan(label))
	isHeader := len(r.cells) > 2 && headerWords.In(r.words)
	if isHeader {
		w.setting.HasFactors = charge.FactorWords.In(r.words)
	}
	switch {
	case charges.Relief.In(words) && !isHeader:
		w.endTable()
		w.item = label
	case isHeader && len(r.all(token.Dates)) == 0 && !charges.OfHeat.In(words):
	case charges.OfHeat.In(words) && r.wordCount() <= 12 && !titleWords.In(words):
		w.item = label
	}
	w.takeHeading(r)
}

// takeHeading dates the rows below. The whole period says nothing about them, and the dates of a reading are the meter's.
func (w *walk) takeHeading(r *row) {
	dates := r.all(token.Dates)
	if ranges := r.ranges(); len(ranges) == 1 || len(ranges) == 2 && ranges[0].Period.Covers(ranges[1].Period) {
		dates = ranges[len(ranges)-1:] // a price's first day or a quarter's name may stand before the days
	}
	isReading := standWords.In(r.words) && !charges.Any.In(r.words) && !strings.Contains(r.words, "preisstand")
	if len(dates) != 1 || len(r.all(token.Number)) > 3 || isReading {
		return
	}
	days := dates[0].Period
	switch {
	case days == w.billed || !days.Overlaps(w.billed) && w.billed.From != 0 && days.Days() > 1:
		days = calendar.Period{}
	case days.Days() > 1:
	case fromWords.In(r.words) && w.billed.Has(days.From) && (charges.Any.In(r.words) || r.wordCount() <= 3):
		days.To = 0
	default:
		return
	}
	w.heading, w.setting.Heading = dates[0].Token, days
}

// line returns the candidate as a line of the check.
func (c *candidate) line() pricing.SupplierLine {
	line := c.Line
	line.Label = extract.Label(line.Label)
	if line.Label == "" {
		line.Label = "Position"
	}
	if line.Price.Unit == pricing.Euros && !line.Quantity.Known() || c.UnitGuessed && !c.Multiplies && !line.Quantity.Known() {
		line.Price = pricing.Price{}
	}
	return line
}
