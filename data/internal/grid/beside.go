package grid

import (
	"math"
	"slices"
	"strings"
)

// seam is where a box or running text meets a table: the left edge of what stands on the right, in some rows.
type seam struct {
	edge, first, last int
	tableIsRight      bool
}

// sideBySide parts a page at a seam. The table stays in its place, and what stands beside it comes last.
func sideBySide(strips []strip, isName func(string) bool) [][]strip {
	at, isFound := boxOnTheLeft(strips, isName)
	if !isFound {
		at, isFound = boxOnTheRight(strips)
	}
	if !isFound {
		return [][]strip{strips}
	}
	var kept, beside []strip
	for i, s := range strips {
		cut := slices.IndexFunc(s.pieces, func(p piece) bool { return p.Box.Min.X > at.edge-s.size })
		if cut < 0 {
			cut = len(s.pieces)
		}
		crosses := cut > 0 && s.pieces[cut-1].Box.Max.X > at.edge
		if i < at.first || i > at.last || crosses {
			kept = append(kept, s)
			continue
		}
		own, other := s, s
		own.pieces, other.pieces = s.pieces[:cut], s.pieces[cut:]
		if at.tableIsRight {
			own, other = other, own
		}
		kept, beside = append(kept, own), append(beside, other)
	}
	isEmpty := func(s strip) bool { return len(s.pieces) == 0 }
	return [][]strip{slices.DeleteFunc(kept, isEmpty), slices.DeleteFunc(beside, isEmpty)}
}

func beginsAt(p piece, edge int) bool { return max(p.Box.Min.X-edge, edge-p.Box.Min.X) < p.Size }

// extend widens a seam over the near rows that have something beginning at its edge, and a figure under a label there.
func (m seam) extend(strips []strip) seam {
	const reach = 4
	begins := func(at int) bool { return strips[at].has(func(p piece) bool { return beginsAt(p, m.edge) }) }
	for i := m.first - 1; i >= max(0, m.first-2) && apart(strips[i], strips[i+1]) < blockGap; i-- {
		if begins(i) {
			m.first = i
		}
	}
	for i := m.last + 1; i < len(strips) && i <= m.last+reach && apart(strips[i-1], strips[i]) < blockGap; i++ {
		isValue := i <= m.last+2 && strips[i].has(func(p piece) bool { return p.isFigure && p.Box.Min.X > m.edge })
		if begins(i) || isValue && (m.tableIsRight || len(strips[i].pieces) != 2 || !strips[i].pieces[0].isLabel()) {
			m.last = i
		}
	}
	return m
}

// boxOnTheLeft finds a column of names that has other labels to its left. A row of one table has its label first.
func boxOnTheLeft(strips []strip, isName func(string) bool) (seam, bool) {
	margin := math.MaxInt
	for _, s := range strips {
		margin = min(margin, s.pieces[0].Box.Min.X)
	}
	for i, s := range strips {
		at := slices.IndexFunc(s.pieces, func(p piece) bool { return p.isLabel() && p.Box.Min.X > margin+6*s.size && isName(p.Text) })
		if at < 0 || !s.hasFigures() && len(s.pieces) > 2 {
			continue
		}
		m := seam{edge: s.pieces[at].Box.Min.X, first: i, last: i, tableIsRight: true}.extend(strips)
		end := m.last + 1
		for !strips[end-1].has(func(p piece) bool { return beginsAt(p, m.edge) && p.isLabel() && isName(p.Text) }) {
			end--
		}
		if m.partsBoxFromTable(strips[i:end]) {
			return m, true
		}
	}
	return seam{}, false
}

// partsBoxFromTable reports whether some rows have several labels and a figure on the left, and several records on the right.
func (m seam) partsBoxFromTable(strips []strip) bool {
	labels, values, records := map[string]bool{}, 0, 0
	for _, s := range strips {
		if s.count(func(p piece) bool { return p.Box.Min.X > m.edge && p.isNumber() }) > 1 {
			records++
		}
		for _, p := range s.pieces {
			switch {
			case p.Box.Max.X > m.edge:
			case p.isLabel() && p.dates == 0:
				labels[p.Text] = true
			case p.isNumber() && len(p.Text) > len("1.1"):
				values++
			}
		}
	}
	return len(labels) > 2 && values > 0 && records > 1
}

// boxOnTheRight finds words that follow the last figure of a table's row, on its level.
func boxOnTheRight(strips []strip) (seam, bool) {
	for i, s := range strips {
		if m, isList := listOnTheRight(strips, i); isList {
			return m, true
		}
		p := s.pieces[len(s.pieces)-1]
		if !p.isLabel() || p.names < 2 && len(p.Text) < len("Vorauszahlung") {
			continue
		}
		for _, row := range strips[max(0, i-1):min(len(strips), i+2)] {
			isFull := row.pieces[0].isLabel() && (row.count(piece.isNumber) > 2 || p.names > 1 && row.count(piece.isNumber) > 0 && len(s.pieces) > 2)
			if isFull && apart(row, s) < halfRow && row.last().Max.X < p.Box.Min.X {
				return seam{edge: p.Box.Min.X, first: i, last: i}.extend(strips), true
			}
		}
	}
	return seam{}, false
}

// listOnTheRight reports whether a full row ends on a label with a figure, among several other labels of that column.
func listOnTheRight(strips []strip, at int) (seam, bool) {
	s := strips[at]
	if s.count(piece.isNumber) < 4 || !s.pieces[len(s.pieces)-2].isLabel() {
		return seam{}, false
	}
	m := seam{edge: s.pieces[len(s.pieces)-2].Box.Min.X, first: at, last: at}.extend(strips)
	labels := map[string]bool{}
	for _, other := range strips[m.first : m.last+1] {
		for _, p := range other.pieces {
			if p.isLabel() && beginsAt(p, m.edge) {
				labels[p.Text] = true
			}
		}
	}
	hasAmounts := strings.Contains(s.pieces[len(s.pieces)-3].Text, ",") && !strings.Contains(s.pieces[len(s.pieces)-1].Text, ",")
	return m, len(labels) > 3 && hasAmounts
}
