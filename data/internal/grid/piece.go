package grid

import (
	"image"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// piece is a run of words between two wide gaps: a cell, or one line of a cell that wraps.
type piece struct {
	wordbox.Row
	// numbers leaves out rates and years. names counts the words that are more than a sign or a short unit.
	numbers, dates, names int
	// isFigure says that the piece is numbers or dates, and no label that holds some.
	isFigure, endsOnOpenRange bool
	// isLength says that its numbers are all months or days.
	isLength bool
}

// joiners may stand before a figure in its cell.
var joiners = strings.Fields("x à a zu je vom von ca. ca zzgl. abzgl.")

// anyYear lets days without a year count as dates.
var anyYear = calendar.On(2024, 1, 1).MonthsFrom(12)

// longestCell counts words. More are running text.
const longestCell = 12

func newPiece(words wordbox.Row) piece {
	p := piece{Row: words}
	if len(words.Words) > 2*longestCell {
		p.names = len(words.Words)
		return p
	}
	tokens := token.ScanWithin(words.Text, anyYear)
	isLabel, longest := false, 0
	for i, t := range tokens {
		first, _ := utf8.DecodeRuneInString(t.Text)
		switch {
		case t.Kind == token.Dates:
			p.dates, p.endsOnOpenRange = p.dates+1, t.Period.Days() == 1
		case t.Kind == token.Number && !t.Unit.Percent && !t.IsYear():
			p.isLength = (p.isLength || p.numbers == 0) && t.Unit.Time != token.NoTime && !t.Unit.IsPrice()
			p.numbers++
		case t.Kind == token.Word && unicode.IsLetter(first):
			opensDates := i+1 < len(tokens) && tokens[i+1].Kind == token.Dates && len(t.Text) <= 4
			isLabel = isLabel || p.numbers+p.dates == 0 && !opensDates && !slices.Contains(joiners, strings.ToLower(t.Text))
			if len(t.Text) > 2 && !opensDates {
				p.names, longest = p.names+1, max(longest, len(t.Text))
			}
		}
	}
	p.isFigure = p.numbers+p.dates > 0 && !isLabel && (p.names <= 1 && longest <= len("Einheiten") || p.numbers > p.names)
	return p
}

func (p piece) isNumber() bool { return p.isFigure && p.numbers > 0 }

func (p piece) isLabel() bool { return !p.isFigure && p.names > 0 }

func overlap(a, b image.Rectangle) int { return min(a.Max.X, b.Max.X) - max(a.Min.X, b.Min.X) }

// strip is the pieces of one row of print, or of a record once its rows are joined.
type strip struct {
	pieces []piece
	// top and bottom are the levels of its first and last row of print.
	top, bottom, size int
	// isHeader is set once a table has taken the strip as its header.
	isHeader, isSentence bool
}

// stripsOf cuts each row at its wide gaps, and at a narrow one before a figure that begins a column in the rows around it.
func stripsOf(rows []wordbox.Row) []strip {
	const reach = 6
	cells := make([][]wordbox.Row, len(rows))
	for i, r := range rows {
		cells[i] = r.Cells()
	}
	strips := make([]strip, len(rows))
	for i, r := range rows {
		strips[i] = strip{top: r.Level(), bottom: r.Level(), size: r.Size}
		for _, cell := range cells[i] {
			first := 0
			for at := 1; at < len(cell.Words) && len(cell.Words) <= longestCell; at++ {
				if beginsColumn(cell.Words[at-1], cell.Words[at], cells[max(0, i-reach):min(len(rows), i+reach)]) {
					strips[i].pieces, first = append(strips[i].pieces, newPiece(cell.Part(first, at))), at
				}
			}
			strips[i].pieces = append(strips[i].pieces, newPiece(cell.Part(first, len(cell.Words))))
		}
	}
	return strips
}

func beginsColumn(before, w wordbox.Word, around [][]wordbox.Row) bool {
	isDigit := func(b byte) bool { return '0' <= b && b <= '9' }
	if !isDigit(w.Text[0]) || len(w.Text) < len("1.1.25") || 3*(w.Box.Min.X-before.Box.Max.X) < w.Size {
		return false
	}
	flush := 0
	for _, cells := range around {
		for _, cell := range cells[1:] {
			if isDigit(cell.Text[0]) && 5*max(cell.Box.Min.X-w.Box.Min.X, w.Box.Min.X-cell.Box.Min.X) < w.Size {
				flush++
			}
		}
	}
	return flush >= 2 && !slices.Contains([]string{"-", "–", "bis"}, before.Text)
}

func (s strip) has(is func(piece) bool) bool { return slices.ContainsFunc(s.pieces, is) }

func (s strip) count(is func(piece) bool) (n int) {
	for _, p := range s.pieces {
		if is(p) {
			n++
		}
	}
	return n
}

func (s strip) hasFigures() bool { return s.has(func(p piece) bool { return p.isFigure }) }

func (s strip) hasDates() bool { return s.has(func(p piece) bool { return p.dates > 0 }) }

func (s strip) numbers() (n int) {
	for _, p := range s.pieces {
		n += p.numbers
	}
	return n
}

func (s strip) isProse() bool { return s.isSentence || len(s.pieces) == 1 && s.pieces[0].names > 8 }

// last is the box of the number furthest right.
func (s strip) last() image.Rectangle {
	for _, p := range slices.Backward(s.pieces) {
		if p.isNumber() {
			return p.Box
		}
	}
	return image.Rectangle{}
}

// collides reports whether two strips have a number in the same column, as no two rows of one record have.
// Only the months may stand under a quantity.
func (s strip) collides(other strip) bool {
	return s.has(func(p piece) bool {
		return p.isNumber() && other.has(func(q piece) bool { return q.isNumber() && p.isLength == q.isLength && overlap(p.Box, q.Box) > 0 })
	})
}

func (s strip) row() (r wordbox.Row) {
	for _, p := range s.pieces {
		r = r.Then("\t", p.Row)
	}
	return r
}
