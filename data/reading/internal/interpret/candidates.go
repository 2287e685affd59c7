package interpret

import (
	"slices"
	"strings"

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
	// datesBelow says that this bill prints a line's dates under its label.
	datesBelow bool
	taken      map[*row]bool
	found      []*candidate
}

const mostCandidates = 400

// candidates reads each row that ends on an amount, with what the rows around it add.
func (d *document) candidates() []*candidate {
	w := &walk{document: d, setting: charge.Setting{Billed: d.billed}, datesBelow: d.hasDatesBelow(), taken: map[*row]bool{}}
	for _, r := range d.rows {
		if w.taken[r] || len(w.found) == mostCandidates {
			continue
		}
		c, isCharge := w.read(r)
		if isCharge {
			w.take(c)
		} else {
			w.takeRowWithoutAmount(r)
		}
	}
	return w.found
}

// hasDatesBelow reports whether every undated line is followed by a row with its dates.
func (d *document) hasDatesBelow() bool {
	undated, followed, lastIsFollowed := 0, 0, false
	for _, r := range d.rows {
		c, isCharge := charge.Read(r.tokens, charge.Setting{Billed: d.billed})
		line := candidate{Charge: c}
		if !isCharge || c.Dates.Text != "" || !line.isWorkedOut() || reliefWords.In(r.words) {
			continue
		}
		if !namesCharge(r.words) && undated > 0 && d.datesUnder(r) == nil {
			continue // more likely a row of another table
		}
		undated++
		lastIsFollowed = d.datesUnder(r) != nil
		if lastIsFollowed {
			followed++
		}
	}
	return followed > 0 && (followed == undated || 10*followed >= 7*undated && lastIsFollowed)
}

// datesUnder returns the row with dates that belongs to the cell above it.
func (d *document) datesUnder(r *row) *row {
	for down := 1; down <= 2; down++ {
		next := d.beside(r, down)
		if next == nil || endsOnAmount(next) || !next.touches(d.beside(next, -1)) {
			return nil
		}
		if len(next.all(token.Dates)) > 0 {
			return next
		}
	}
	return nil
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

// read reads a row, with a neighbour if that holds its dates or its factors.
func (w *walk) read(r *row) (*candidate, bool) {
	if r.isProse() && len(r.cells) == 1 {
		return nil, false
	}
	s := w.setting
	s.Label = w.item
	tokens := w.withDates(r)
	next := w.beside(r, 1)
	if r.touches(next) && !endsOnAmount(next) {
		for _, unit := range next.all(token.LoneUnit) {
			s.Units = append(slices.Clip(s.Units), unit.Unit)
		}
	}
	c, isCharge := charge.Read(tokens, s)
	if !isCharge || c.ToTheCent {
		return &candidate{Charge: c, row: r}, isCharge
	}
	for _, other := range []*row{next, w.beside(r, -1)} {
		if !r.touches(other) || w.taken[other] || len(other.all(token.Number)) == 0 || w.standsAlone(other) {
			continue
		}
		joined, _ := charge.Read(joinedTokens(tokens, c.Amount, other), s)
		gainsPrice := !c.Line.Price.Known() && joined.Line.Price.Known() && !joined.UnitGuessed
		hasMore := gainsPrice && !endsOnAmount(other) && !subtotalWords.In(r.words)
		if joined.ToTheCent && joined.Line.Price.Unit != pricing.Euros || hasMore && (other == next || !c.HasLabel) {
			w.taken[other] = true
			return &candidate{Charge: joined, row: r}, true
		}
	}
	return &candidate{Charge: c, row: r}, true
}

// standsAlone reports whether a row has an amount of its own in the last column.
func (w *walk) standsAlone(r *row) bool {
	c, isCharge := charge.Read(r.tokens, w.setting)
	return isCharge && (c.Multiplies || len(r.cells) > 1 && len(r.cells[len(r.cells)-1].tokens) == 1)
}

// joinedTokens puts a neighbour's tokens before a row's amount.
func joinedTokens(tokens []token.Token, amount token.Token, other *row) []token.Token {
	at := slices.IndexFunc(tokens, func(t token.Token) bool { return t.Start == amount.Start })
	theirs := slices.Clone(other.tokens)
	theirs[0].InNewCell = true
	if other.start < amount.Start && charge.Label(tokens[:at]) == "" {
		return slices.Concat(theirs, tokens)
	}
	return slices.Concat(tokens[:at], theirs, tokens[at:])
}

// withDates returns a row's tokens with the dates that a narrow column has put on a neighbouring row.
func (w *walk) withDates(r *row) []token.Token {
	if !endsOnAmount(r) {
		return r.tokens
	}
	own, under := r.all(token.Dates), w.datesUnder(r)
	tokens := slices.Clone(r.tokens)
	switch {
	case len(own) == 2 && own[0].Period.Days() == 1 && own[1].Period.From > own[0].Period.From:
		tokens[indexOf(tokens, own[0])].Period.To = own[1].Period.To
	case under == nil:
	case len(own) == 1 && isOneDay(own) && isOneDay(under.all(token.Dates)):
		end := under.all(token.Dates)[0].Period.To
		if end > own[0].Period.From {
			tokens[indexOf(tokens, own[0])].Period.To = end
		}
	case len(own) == 0 && w.datesBelow:
		dates := under.all(token.Dates)[0].Token
		over := w.beside(r, -1)
		if dates.Period.Days() == 1 && r.touches(over) && isOneDay(over.all(token.Dates)) && !endsOnAmount(over) {
			dates.Period.From = min(dates.Period.From, over.all(token.Dates)[0].Period.From)
		}
		at := max(0, slices.IndexFunc(tokens, func(t token.Token) bool { return t.InNewCell && t.Kind == token.Number }))
		tokens = slices.Insert(tokens, at, dates)
	}
	return tokens
}

func isOneDay(dates []figure) bool { return len(dates) == 1 && dates[0].Period.Days() == 1 }

func indexOf(tokens []token.Token, f figure) int {
	return slices.IndexFunc(tokens, func(t token.Token) bool { return t.Start == f.Start })
}

// take keeps a row that may be a line. A total ends the table.
func (w *walk) take(c *candidate) {
	own := c.row.words
	if c.HasLabel {
		own = token.Words(token.Scan(c.Line.Label))
	}
	isLine := c.isWorkedOut() && c.Line.Price.Unit != pricing.Euros && namesHeatCharge(own)
	if !isLine && (vatWords.In(own) || grossWords.In(own) || prepaidWords.In(own)) {
		w.endTable()
		return
	}
	if !c.ToTheCent && (subtotalWords.In(own) || netWords.In(own) && !namesHeatCharge(own)) {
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
	case namesCharge(own) && (namesHeatCharge(own) || !zoneWords.In(own)):
		w.item = c.Line.Label
		return c.Line.Label
	case w.item == "" || reliefWords.In(own):
		return c.Line.Label
	}
	before := w.beside(c.row, -1)
	followsItem := before != nil && !endsOnAmount(before) && charge.Label(before.tokens) == w.item
	continues := len(w.found) > 0 && strings.HasPrefix(w.found[len(w.found)-1].Line.Label, w.item+" ")
	if followsItem || continues || zoneWords.In(own) {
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
	case reliefWords.In(words) && !isHeader:
		w.endTable()
		w.item = label
	case isHeader && len(r.all(token.Dates)) == 0 && !namesHeatCharge(words):
	case namesHeatCharge(words) && r.wordCount() <= 12 && !w.wraps(r) && !titleWords.In(words):
		w.item = label
	}
	if !w.datesBelow {
		w.takeHeading(r)
	}
}

// wraps reports whether a row goes on with the label of the line above it, and is not nearer to the row below.
func (w *walk) wraps(r *row) bool {
	over, under := w.beside(r, -1), w.beside(r, 1)
	if len(w.found) == 0 || w.found[len(w.found)-1].row != over || !w.found[len(w.found)-1].HasLabel || !r.touches(over) {
		return false
	}
	return under == nil || r.Box.Max.Y-over.Box.Max.Y+r.Size/8 < under.Box.Max.Y-r.Box.Max.Y
}

// takeHeading dates the rows below. The whole period says nothing about them, and the dates of a reading are the meter's.
func (w *walk) takeHeading(r *row) {
	dates := r.all(token.Dates)
	if len(dates) == 2 && dates[0].Period.Covers(dates[1].Period) && dates[1].Period.Days() > 1 {
		dates = dates[1:] // a quarter by its name, and then by its days
	}
	isReading := standWords.In(r.words) && !namesCharge(r.words) && !strings.Contains(r.words, "preisstand")
	if len(dates) != 1 || len(r.all(token.Number)) > 3 || isReading {
		return
	}
	days := dates[0].Period
	switch {
	case days == w.billed || !days.Overlaps(w.billed) && w.billed.From != 0 && days.Days() > 1:
		days = calendar.Period{}
	case days.Days() > 1:
	case fromWords.In(r.words) && w.billed.Has(days.From) && (namesCharge(r.words) || r.wordCount() <= 3):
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
