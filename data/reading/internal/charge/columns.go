package charge

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/role"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

// Role is what a column of a table of charges holds.
type Role int

// The roles. A column without one, such as the labels', is searched row by row.
const (
	Quantity Role = iota + 1
	Price
	// Length is the months, the days or the share of the year.
	Length
	Factor
	Amount
	// Beside is for what is no part of a line's product: its VAT and gross, last year's figures, readings, a running number.
	Beside
)

// Column is what a table says about the figures in one of its columns.
type Column struct {
	Role  Role
	Units []token.Unit
	// IsClose says that another role came near, and that the arithmetic cannot tell them apart.
	IsClose bool
}

func firstNumber(cell table.Cell) token.Token {
	tokens := token.Scan(cell.Text)
	for i, t := range tokens {
		if t.Kind == token.Number && (i < 2 && (i == 0 || len(tokens[0].Text) <= 2)) {
			return t
		}
	}
	return token.Token{}
}

func isNumber(cell table.Cell) bool {
	t := firstNumber(cell)
	return t.Kind == token.Number && !t.Unit.Percent
}

func isMoney(cell table.Cell) bool {
	_, is := firstNumber(cell).Money()
	return is
}

func isMeasure(u token.Unit) bool {
	return u.Currency == token.NoCurrency && (u.Of != pricing.Count || u.Pieces)
}

func isTime(u token.Unit) bool { return u.Currency == token.NoCurrency && u.Time != token.NoTime }

func hasCurrency(u token.Unit) bool { return u.Currency != token.NoCurrency }

var (
	earlier = "vorjahr, vj ,vorperiode,vergleich,veränderung,abweichung"
	// profiles describe the columns of a table of charges.
	profiles = []role.Profile[Role]{
		{
			Role: Quantity, Unnamed: true, Holds: isNumber, Telling: isMeasure, Unit: func(u token.Unit) bool { return !hasCurrency(u) },
			Names: token.NewClues("menge ,verbrauch ,anzahl,anschlusswert,fläche,bemessung"), Hints: token.NewClues("leistung ,basis ,einheiten"),
			Against: token.NewClues(earlier + ",stand "),
		},
		{
			Role: Price, Unnamed: true, Holds: isNumber, Telling: token.Unit.IsPrice, Unit: hasCurrency,
			Names: token.NewClues("preis , satz ,tarif , je "), Hints: token.NewClues("netto,einzel"),
			Against: token.NewClues(earlier + ",gesamtpreis,faktor,steuersatz"),
		},
		{
			Role: Length, Unnamed: true, Holds: isNumber, Telling: isTime, Unit: isTime,
			Names: token.NewClues("anteil,dauer, zeit ,zeitfaktor,tage ,monate "), Against: token.NewClues(earlier + ",preis ,betrag"),
		},
		{Role: Factor, Holds: isNumber, Names: token.NewClues("faktor,index"), Against: token.NewClues("zeitfaktor,zähler,wandler")},
		{
			Role: Amount, Unnamed: true, Holds: isMoney, Looks: isMoney, Unit: func(u token.Unit) bool { return u == token.Euro },
			Names: token.NewClues("betrag,kosten,summe,entgelt,gesamt, wert "), Hints: token.NewClues("netto"),
			Against: token.NewClues(earlier + ",einzelpreis"),
		},
		{Role: Beside, Names: token.NewClues(earlier + ",stand , pos , nr ,nummer , alt , neu "), Hints: token.NewClues(earlier)},
	}
)

// The weights of a table's arithmetic and order.
const (
	// allMultiply is for a reading under which every row gives its amount.
	allMultiply = 30
	// closeCall is less than any header or unit weighs, so only the order of the columns is then left to go by.
	closeCall = role.Shaped
	// mostRowsTried bounds the work on a long table.
	mostRowsTried = 8
)

// Record is a row of a table: its tokens, and the column of each.
type Record struct {
	Tokens  []token.Token
	Columns []int
}

// Roles gives the columns of a table their roles. It is nil for a table in which nothing multiplies, and no header names a price.
func Roles(t *grid.Table, records []Record, s Setting) []Column {
	records = fullest(records)
	if len(records) == 0 {
		return nil
	}
	columns := make([]Column, len(t.Columns))
	claims := make([][]role.Claim[Role], len(t.Columns))
	for i, c := range t.Columns {
		c.Cells = cellsIn(records, i)
		if len(c.Cells) > 0 {
			e := role.Of(c)
			columns[i].Units, claims[i] = token.UnitsIn(c.Header), role.Claims(e, profiles)
		}
	}
	withRoles := func(roles []Role) []Column {
		cast := slices.Clone(columns)
		for i, r := range roles {
			cast[i].Role = r
			// Money after the amount is its VAT, its gross or a subtotal.
			if r == 0 && i > slices.Index(roles, Amount) && slices.Contains(roles, Amount) && isMoneyIn(records, i) {
				cast[i].Role = Beside
			}
		}
		return cast
	}
	scorer := role.Scorer[Role]{Width: 16, Clash: func(a, b Role) bool { return a == b && a != Beside }, Fit: func(roles []Role) int {
		return fit(records, withRoles(roles), s)
	}}
	ranked := scorer.Rank(claims)
	best := ranked[0].Roles
	if !slices.Contains(best, Amount) || !slices.Contains(best, Price) {
		return nil
	}
	columns = withRoles(best)
	for i, r := range best {
		rivals := role.Rivals(ranked, i, closeCall)
		columns[i].IsClose = r == Price && slices.Contains(rivals, Quantity) || r == Quantity && slices.Contains(rivals, Price)
	}
	return columns
}

// fullest keeps the rows that have figures enough to be a line. The totals below them would blur what the columns hold.
func fullest(records []Record) []Record {
	records = slices.DeleteFunc(slices.Clone(records), func(r Record) bool {
		var columns []int
		for i, t := range r.Tokens {
			if t.Kind == token.Number && !t.Unit.Percent && (i == 0 || t.InNewCell) {
				columns = append(columns, r.Columns[i])
			}
		}
		return len(slices.Compact(columns)) < 3 || isTotal(r.Tokens)
	})
	return records[:min(len(records), mostRowsTried)]
}

func isTotal(tokens []token.Token) bool {
	words := token.Words(token.Scan(Label(tokens)))
	return charges.Subtotal.In(words) || charges.VAT.In(words)
}

func cellsIn(records []Record, column int) (cells []table.Cell) {
	for _, r := range records {
		var words []string
		for i, t := range r.Tokens {
			if r.Columns[i] == column {
				words = append(words, t.Text)
			}
		}
		if words != nil {
			cells = append(cells, table.Cell{Text: strings.Join(words, " ")})
		}
	}
	return cells
}

func isMoneyIn(records []Record, column int) bool {
	return grid.Column{Cells: cellsIn(records, column)}.Mostly(isMoney)
}

// fit is what the rows say for a reading: that they multiply with each figure in its part, and that the columns are in the usual order.
func fit(records []Record, columns []Column, s Setting) (score int) {
	at := func(r Role) int { return slices.IndexFunc(columns, func(c Column) bool { return c.Role == r }) }
	if at(Amount) < 0 || at(Price) < 0 || at(Amount) < at(Price) && at(Amount) < at(Quantity) {
		return -allMultiply
	}
	for _, r := range records {
		c, _ := Read(r.Tokens, s.In(r, columns))
		if c.Multiplies && c.keepsToColumns {
			score += allMultiply
		}
	}
	score /= len(records)
	if at(Quantity) >= 0 && at(Quantity) < at(Price) {
		score++
	}
	return score
}

// In returns the setting of a row in a table.
func (s Setting) In(r Record, columns []Column) Setting {
	s.columns = nil
	for _, at := range r.Columns {
		if columns != nil && at >= 0 {
			s.columns = append(s.columns, columns[at])
		}
	}
	return s
}

// column is that of a token, or the zero one outside a table.
func (s Setting) column(at int) Column {
	if at < 0 || at >= len(s.columns) {
		return Column{}
	}
	return s.columns[at]
}

// againstColumns counts the figures to which some parts give another role than their column has.
// One column often holds the quantity of one line and the months of the next.
func (r row) againstColumns(g parts) (count int) {
	may := func(at int, roles ...Role) {
		if r.column(at).Role != 0 && !slices.Contains(roles, r.column(at).Role) {
			count++
		}
	}
	may(g.price, Price)
	may(g.quantity, Quantity, Length)
	may(g.time, Length, Quantity)
	may(g.factor, Factor)
	for _, at := range r.figures {
		if own := r.column(at).Role; (own == Price || own == Factor) && !g.uses(at) {
			count++
		}
	}
	return count
}
