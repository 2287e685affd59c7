package grid

import (
	"cmp"
	"image"
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/table"
)

// Line is a row of a page as a person reads it: a record with its wrapped cells joined, a sentence, or any other row of print.
type Line struct {
	wordbox.Row
	// Table is set for a record, and then Cells has a cell for each column, which may be empty.
	Table      *Table
	Cells      []wordbox.Row
	IsSentence bool
}

// ColumnAt returns the column in which an offset of the line's text lies, or -1.
func (l Line) ColumnAt(offset int) int {
	for i, cell := range l.Cells {
		if cell.Text == "" {
			continue
		}
		offset -= len(cell.Text) + 1
		if offset < 0 {
			return i
		}
	}
	return -1
}

// OnPages finds the tables of a document, and returns the lines of each page. IsName tells the names that open a table's rows.
func OnPages(pages []wordbox.Page, isName func(text string) bool) [][]Line {
	lines := make([][]Line, len(pages))
	var f finder
	for n, page := range pages {
		for _, part := range sideBySide(stripsOf(page.Rows), isName) {
			lines[n] = append(lines[n], f.linesOf(records(sentences(part)))...)
		}
	}
	return lines
}

// finder remembers the last table with a header, since it may go on after a gap or overleaf.
type finder struct {
	headed []span
}

// span is a column's place on the page.
type span struct {
	box    image.Rectangle
	header string
}

func (f *finder) linesOf(strips []strip) []Line {
	markHeaders(strips)
	lines := make([]Line, len(strips))
	for i, s := range strips {
		lines[i] = Line{Row: s.row(), IsSentence: s.isSentence}
	}
	for first := 0; first < len(strips); {
		body := first
		for body < len(strips) && strips[body].isHeader {
			body++
		}
		end := min(body+1, len(strips))
		for end < len(strips) && goesOnWith(strips[body:end], strips[end]) {
			end++
		}
		f.fill(lines[body:end], strips[first:body], strips[body:end])
		first = end
	}
	return lines
}

// goesOnWith reports whether a row belongs to the table above it. After a blank row, its figures have to line up with the table's.
func goesOnWith(body []strip, s strip) bool {
	last := body[len(body)-1]
	if s.isHeader || apart(last, s) >= blockGap || s.isProse() && last.isProse() {
		return false
	}
	if apart(last, s) < blankRow || s.count(piece.isNumber) < 3 {
		return true
	}
	isStray := func(p piece) bool {
		return p.isNumber() && !slices.ContainsFunc(body, func(above strip) bool {
			return above.has(func(q piece) bool { return areFlush(p.Box, q.Box, s.size) })
		})
	}
	isFull := func(above strip) bool { return above.count(piece.isNumber) >= 3 }
	return !s.has(isStray) || !slices.ContainsFunc(body, isFull)
}

// areFlush reports whether two boxes begin, end or are centred alike.
func areFlush(a, b image.Rectangle, size int) bool {
	left, right := a.Min.X-b.Min.X, a.Max.X-b.Max.X
	return min(max(left, -left), max(right, -right), max(left+right, -left-right)/2) < size/2
}

// markHeaders marks the rows that name columns: several cells and no number, with the rows that are stacked on them.
func markHeaders(strips []strip) {
	for i, s := range strips {
		datesStandOverNumbers := i+1 < len(strips) && !s.has(func(p piece) bool {
			return p.isFigure && !strips[i+1].has(func(q piece) bool { return q.isNumber() && overlap(p.Box, q.Box) > 0 })
		})
		namesColumns := len(s.pieces) > 1 && (!s.hasFigures() || datesStandOverNumbers && s.count(func(p piece) bool { return p.isFigure }) > 1)
		isBoxed := len(s.pieces) == 1 && !s.isProse() && s.pieces[0].names <= 3 && !s.hasFigures() && i+1 < len(strips) && len(strips[i+1].pieces) == 1 &&
			strips[i+1].hasFigures()
		isBelowFigures := i > 0 && strips[i-1].count(piece.isNumber) > 1 && apart(strips[i-1], s) < blankRow
		isRowOfUnits := 2*s.count(piece.isLabel) <= len(s.pieces) && !s.hasFigures() && isBelowFigures
		strips[i].isHeader = !isRowOfUnits && !s.has(piece.isNumber) && (namesColumns || isBoxed)
	}
	for i, s := range strips {
		for _, at := range []int{i - 1, i + 1} {
			if at < 0 || at == len(strips) || !strips[at].isHeader || len(strips[at].pieces) < 2 || s.has(piece.isNumber) || s.isProse() {
				continue
			}
			standsOverFigures := s.pieces[0].Box.Min.X > strips[at].pieces[0].Box.Min.X+2*s.size
			if apart(s, strips[at]) < halfRow || standsOverFigures && !s.hasFigures() && apart(s, strips[at]) <= widestLeading {
				strips[i].isHeader = true
			}
		}
	}
	// Of several rows of names, only those next to each other make one header.
	for i := len(strips) - 2; i >= 0; i-- {
		if strips[i].isHeader && strips[i+1].isHeader && apart(strips[i], strips[i+1]) > widestLeading+4*jitter {
			for above := i; above >= 0 && strips[above].isHeader; above-- {
				strips[above].isHeader = false
			}
		}
	}
}

// fill makes a table of the records under a header.
func (f *finder) fill(lines []Line, header, body []strip) {
	spans := spansOf(slices.DeleteFunc(slices.Clone(body), func(s strip) bool { return !s.hasFigures() }))
	if len(spans) == 0 {
		return
	}
	for i, s := range header {
		if i+1 < len(header) {
			s = overGroups(s, header[i+1])
		}
		name(spans, s)
	}
	switch {
	case len(header) > 0 && len(spans) > 2:
		f.headed = spans
	case len(header) == 0:
		f.inherit(spans, body[0].size)
	}
	t := &Table{Columns: make([]Column, len(spans))}
	for i, sp := range spans {
		t.Columns[i].Header = sp.header
	}
	for i, s := range body {
		if s.hasFigures() {
			lines[i] = t.add(cellsOf(s, spans))
		}
	}
}

func (t *Table) add(cells []wordbox.Row) Line {
	line := Line{Table: t, Cells: cells}
	for i, cell := range cells {
		t.Columns[i].Cells = append(t.Columns[i].Cells, table.Cell{Text: cell.Text})
		if cell.Text != "" {
			line.Row = line.Then("\t", cell)
		}
	}
	return line
}

// spansOf finds the columns: pieces that overlap are in one. The fullest rows come first, and a piece across two columns widens neither.
func spansOf(body []strip) (spans []span) {
	slices.SortStableFunc(body, func(a, b strip) int { return len(b.pieces) - len(a.pieces) })
	for _, s := range body {
		for _, p := range s.pieces {
			under := under(spans, p.Box)
			switch len(under) {
			case 0:
				spans = append(spans, span{box: p.Box})
			case 1:
				spans[under[0]].box = spans[under[0]].box.Union(p.Box)
			}
		}
	}
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.box.Min.X, b.box.Min.X) })
	return spans
}

func under(spans []span, box image.Rectangle) (columns []int) {
	for i, sp := range spans {
		if overlap(sp.box, box) > 0 {
			columns = append(columns, i)
		}
	}
	return columns
}

func nearest(spans []span, box image.Rectangle) int {
	best := 0
	for i, sp := range spans {
		if overlap(sp.box, box) > overlap(spans[best].box, box) {
			best = i
		}
	}
	return best
}

// overGroups widens the words of a header's row over the groups of columns below, if those repeat the same names under each.
func overGroups(upper, lower strip) strip {
	repeated := slices.DeleteFunc(slices.Clone(lower.pieces), func(p piece) bool {
		return lower.count(func(other piece) bool { return other.Text == p.Text }) < 2
	})
	if len(repeated) == 0 {
		return upper
	}
	groups := lower.count(func(p piece) bool { return p.Text == repeated[0].Text })
	width := len(repeated) / groups
	if len(upper.pieces) < groups || len(upper.pieces) >= len(repeated) || width < 2 {
		return upper
	}
	upper.pieces = slices.Clone(upper.pieces)
	for i := range groups {
		box := repeated[i*width].Box.Union(repeated[(i+1)*width-1].Box)
		for at, p := range upper.pieces {
			if overlap(p.Box, box) > 0 {
				upper.pieces[at].Box = box
			}
		}
	}
	return upper
}

// name adds a row of the header to the columns. Words across several columns are parted among them if each gets some, and else hold for all.
func name(spans []span, header strip) {
	add := func(at int, text string) {
		if spans[at].header != "" {
			spans[at].header += "\n"
		}
		spans[at].header += text
	}
	for _, p := range header.pieces {
		columns := under(spans, p.Box)
		parts := partsOf(p, spans)
		at := nearest(spans, p.Box)
		isTaken := header.has(func(other piece) bool { return overlap(other.Box, spans[at].box) > 0 })
		switch {
		case len(columns) == 0 && !isTaken && overlap(spans[at].box, p.Box) > -6*header.size:
			add(at, p.Text)
		case len(columns) > 1 && len(parts) == len(columns):
			for i, part := range parts {
				add(columns[i], part.Text)
			}
		default:
			for _, at := range columns {
				add(at, p.Text)
			}
		}
	}
}

// partsOf cuts a piece between the columns that it crosses, where its words end with one column or begin with the next.
func partsOf(p piece, spans []span) (parts []wordbox.Row) {
	first := 0
	for i := 1; i < len(p.Words); i++ {
		before, w := p.Words[i-1].Box, p.Words[i].Box
		left, right := nearest(spans, before), nearest(spans, w)
		offset := func(a, b int) int { return max(a-b, b-a) }
		isFlush := 3*offset(before.Max.X, spans[left].box.Max.X) < p.Size || 3*offset(w.Min.X, spans[right].box.Min.X) < p.Size
		if left != right && isFlush && 3*(w.Min.X-before.Max.X) > p.Size {
			parts, first = append(parts, p.Part(first, i)), i
		}
	}
	return append(parts, p.Part(first, len(p.Words)))
}

// cellsOf sorts a record's pieces into the columns, and keeps their order.
func cellsOf(s strip, spans []span) []wordbox.Row {
	cells := make([]wordbox.Row, len(spans))
	at := 0
	for _, p := range s.pieces {
		parts := []wordbox.Row{p.Row}
		if len(under(spans, p.Box)) > 1 && slices.IsSortedFunc(p.Words, func(a, b wordbox.Word) int { return a.Box.Min.X - b.Box.Min.X }) {
			parts = partsOf(p, spans)
		}
		for _, part := range parts {
			column := nearest(spans, part.Box)
			if columns := under(spans, part.Box); len(columns) > 1 && !p.isFigure && len(parts) == 1 {
				column = columns[0]
			}
			at = max(at, column)
			cells[at] = cells[at].Then("\t", part)
		}
	}
	return cells
}

// inherit gives a table without a header that of the last one, if its columns end where those did.
func (f *finder) inherit(spans []span, size int) {
	headers := make([]string, len(spans))
	flush := 0
	for i, sp := range spans {
		for _, earlier := range f.headed {
			if areFlush(sp.box, earlier.box, size) {
				headers[i] = earlier.header
			}
		}
		if headers[i] != "" {
			flush++
		}
	}
	if flush < 3 || flush < len(spans)-1 {
		return
	}
	for i := range spans {
		spans[i].header = headers[i]
	}
}
