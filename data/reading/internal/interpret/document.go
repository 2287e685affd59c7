// Package interpret reads a supplier's bill from the rows of its pages.
//
// A bill carries its own checksums: a line's figures multiply, the lines add up to the net total, and the totals lead to
// the balance. Those say what a figure is. Words only choose among the candidates, and no figure is changed to make it fit.
package interpret

import (
	"image"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Bounds on the work. A bill stays far below them.
const (
	mostRows    = 3000
	longestRow  = 600
	mostAmounts = 1500
)

// document is all rows of all pages. A token's offsets count from the start of the document.
type document struct {
	rows    []*row
	amounts []amount
	billed  calendar.Period
}

type row struct {
	grid.Line
	// at is the row's position in the document, and start the offset of its text.
	at, page, start int
	recognised      bool
	tokens          []token.Token
	words           string
	cells           []cell
	// utility is the row's own, or its section's.
	utility extract.Utility
}

// cell is a run of tokens between two wide gaps.
type cell struct {
	tokens []token.Token
	box    image.Rectangle
}

// figure is a token in its row.
type figure struct {
	token.Token
	row *row
}

// amount is a sum of money with the words that name it: label in its row, and header above its column.
type amount struct {
	figure
	value         exact.Money
	label, header string
}

func (a amount) isCalled(clues token.Clues) bool { return clues.In(a.label) || clues.In(a.header) }

// linesOf finds the tables on the pages, and turns those upright that lie on their side.
func linesOf(pages []wordbox.Page) [][]grid.Line {
	pages = slices.Clone(pages)
	left := mostRows
	for n, page := range pages {
		rows := slices.DeleteFunc(slices.Clone(page.Rows), func(r wordbox.Row) bool { return len(r.Text) > longestRow })
		pages[n].Rows = rows[:min(len(rows), left)]
		left -= len(pages[n].Rows)
	}
	lines := grid.OnPages(pages, func(text string) bool { return charges.OfHeat.In(wordsOf(text)) })
	for n := range lines {
		lines[n] = upright(lines[n])
	}
	return lines
}

func newDocument(pages []wordbox.Page, lines [][]grid.Line, billed calendar.Period) *document {
	d := &document{billed: billed}
	start := 0
	for n, page := range pages {
		for _, printed := range lines[n] {
			r := &row{Line: printed, at: len(d.rows), page: n, start: start, recognised: page.Recognised}
			r.scan(billed)
			d.rows, start = append(d.rows, r), start+len(printed.Text)+1
		}
	}
	d.markUtilities()
	for _, r := range d.rows {
		for i, t := range r.tokens {
			value, isMoney := t.Money()
			if isMoney && len(d.amounts) < mostAmounts {
				f := figure{t, r}
				d.amounts = append(d.amounts, amount{figure: f, value: value, label: d.labelOf(r, i), header: f.header()})
			}
		}
	}
	return d
}

func (r *row) scan(billed calendar.Period) {
	r.tokens = token.ScanWithin(r.Text, billed)
	r.words = token.Words(r.tokens)
	for i := range r.tokens {
		t := &r.tokens[i]
		box, _ := r.Place(t.Start, t.End)
		t.Start, t.End = t.Start+r.start, t.End+r.start
		if i == 0 || t.InNewCell {
			r.cells = append(r.cells, cell{})
		}
		last := &r.cells[len(r.cells)-1]
		last.tokens, last.box = append(last.tokens, *t), last.box.Union(box)
	}
}

func (r *row) hasAmount() bool {
	return slices.ContainsFunc(r.tokens, func(t token.Token) bool {
		_, isMoney := t.Money()
		return isMoney
	})
}

func (r *row) hasRate() bool {
	return slices.ContainsFunc(r.tokens, func(t token.Token) bool { return t.Unit.Percent })
}

func (r *row) all(kind token.Kind) (figures []figure) {
	for _, t := range r.tokens {
		if t.Kind == kind {
			figures = append(figures, figure{t, r})
		}
	}
	return figures
}

func (r *row) lastNumber() figure {
	numbers := r.all(token.Number)
	if len(numbers) == 0 {
		return figure{}
	}
	return numbers[len(numbers)-1]
}

func (r *row) wordCount() int { return len(strings.Fields(r.words)) }

// isProse reports whether the row is running text, and no heading or row of a table.
func (r *row) isProse() bool {
	isRecord := r.Table != nil && len(r.cells) > 2
	return r.IsSentence || !isRecord && slices.ContainsFunc(r.cells, func(c cell) bool { return len(strings.Fields(token.Words(c.tokens))) > 8 })
}

// beside returns the row so many below, or above, if it is on the same page.
func (d *document) beside(r *row, by int) *row {
	at := r.at + by
	if at < 0 || at >= len(d.rows) || d.rows[at].page != r.page {
		return nil
	}
	return d.rows[at]
}

// touches reports whether two rows are as close as the lines of one cell.
func (r *row) touches(other *row) bool {
	if other == nil {
		return false
	}
	apart := (other.Box.Min.Y + other.Box.Max.Y - r.Box.Min.Y - r.Box.Max.Y) / 2
	return 10*max(apart, -apart) <= 17*max(r.Size, other.Size)
}

// figureOf finds the row of a token.
func (d *document) figureOf(t token.Token) figure {
	after, _ := slices.BinarySearchFunc(d.rows, t.Start+1, func(r *row, offset int) int { return r.start - offset })
	if t.Text == "" || after == 0 {
		return figure{}
	}
	return figure{t, d.rows[after-1]}
}

// column is that of the figure in its table, or -1.
func (f figure) column() int { return f.row.ColumnAt(f.Start - f.row.start) }

func (f figure) exists() bool { return f.row != nil }

func (f figure) place() extract.Place {
	if !f.exists() {
		return extract.Place{}
	}
	box, _ := f.row.Place(f.Start-f.row.start, f.End-f.row.start)
	return extract.Place{Page: f.row.page, Box: box}
}

// mayBeMisread reports whether a recogniser gave the figure.
func (f figure) mayBeMisread() bool { return f.exists() && f.row.recognised }

// labelOf returns the words before a token, back to the figure before them. The row's last figure also gets those after it.
// One that no word names may be named on the row above.
func (d *document) labelOf(r *row, at int) string {
	isName := func(t token.Token) bool { return t.Kind == token.Word && len(t.Text) > 1 }
	isAmount := func(t token.Token) bool {
		_, isMoney := t.Money()
		return isMoney
	}
	start, named := at, false
	for ; start > 0; start-- {
		followsAmount := isAmount(r.tokens[start-1]) && (r.tokens[start].InNewCell || r.isProse())
		if named && followsAmount {
			break
		}
		named = named || isName(r.tokens[start-1])
	}
	end := at + 1
	if !slices.ContainsFunc(r.tokens[end:], isAmount) {
		for end < len(r.tokens) && (!r.tokens[end].InNewCell || end == len(r.tokens)-1 || !named) {
			end++
		}
	}
	label := token.Words(r.tokens[start:end])
	before := d.beside(r, -1)
	if !named && r.touches(before) && !before.hasAmount() && len(before.cells) == 1 {
		return before.words + label
	}
	return label
}

// header returns the words over a figure's column.
func (f figure) header() string {
	at := f.column()
	if at < 0 {
		return ""
	}
	return token.Words(token.Scan(token.Unwrapped(f.row.Table.Columns[at].Header)))
}

// timesPrinted counts the figures of a value.
func (d *document) timesPrinted(value exact.Number) (count int) {
	for _, r := range d.rows {
		for _, t := range r.tokens {
			if t.Kind == token.Number && t.Value.Abs().Equal(value.Abs()) {
				count++
			}
		}
	}
	return count
}

// called returns the amounts that some words name.
func (d *document) called(is func(amount) bool) []amount {
	return slices.DeleteFunc(slices.Clone(d.amounts), func(a amount) bool { return !is(a) })
}
