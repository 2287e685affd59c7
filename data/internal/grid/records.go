package grid

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A record is a row of a table. Its cells may wrap over several rows of print, of which one, the anchor, reaches furthest right.
// Spacing tells which of the other rows belong to it. Where all rows are spaced alike, their content does.

// Distances between rows of print, in hundredths of the type's size.
const (
	// halfRow is less than any two full rows are apart, so cells of different height are centred on each other.
	halfRow = 90
	// widestLeading is the most that the rows of one cell are apart.
	widestLeading = 170
	// jitter is what two distances may differ by and be the same.
	jitter = 14
	// blankRow is more than the rows of a table are apart.
	blankRow = 260
	// blockGap parts two blocks.
	blockGap = 450
)

func apart(a, b strip) int {
	return 100 * max(a.top-b.bottom, b.top-a.bottom) / max(1, a.size, b.size)
}

// records joins the rows of print that make up each record.
func records(strips []strip) (joined []strip) {
	strips = withWholeRanges(strips)
	for len(strips) > 0 {
		end := 1
		for end < len(strips) && !strips[end].isProse() && !strips[end-1].isProse() && !opensHeader(strips, end) &&
			apart(strips[end-1], strips[end]) < blockGap {
			end++
		}
		joined, strips = append(joined, newBlock(strips[:end]).records()...), strips[end:]
	}
	return joined
}

var danglingRange = regexp.MustCompile(`(\d\.?\s?(-|–|bis)| vom)$`)

// withWholeRanges joins a row that breaks off within a range of days to the row that ends it.
func withWholeRanges(strips []strip) (joined []strip) {
	for _, s := range strips {
		last := len(joined) - 1
		endsRange := last >= 0 && !joined[last].isProse() && apart(joined[last], s) < blankRow && !joined[last].collides(s) &&
			joined[last].has(func(p piece) bool {
				isFirstDay := p.endsOnOpenRange && strings.EqualFold(s.pieces[0].Text, "bis")
				isDayBelow := func(q piece) bool { return q.isFigure && q.dates > 0 && overlap(p.Box, q.Box) > 0 }
				return (isFirstDay || danglingRange.MatchString(p.Text)) && s.has(isDayBelow)
			})
		if !endsRange {
			joined = append(joined, s)
			continue
		}
		joined[last] = join([]strip{joined[last], s})
	}
	return joined
}

// opensHeader reports whether a row names three columns or more, so that what follows is spaced as a table of its own.
func opensHeader(strips []strip, at int) bool {
	return strips[at].count(piece.isLabel) >= 3 && !strips[at].hasFigures() && apart(strips[at-1], strips[at]) > halfRow
}

// block is rows of print that no gap, header or running text parts.
type block struct {
	strips   []strip
	isAnchor []bool
	// pitch is the distance of two records that do not wrap, or zero if there are no such.
	pitch int
}

func newBlock(strips []strip) block {
	b := block{strips: strips, isAnchor: make([]bool, len(strips))}
	for i, s := range strips {
		b.isAnchor[i] = s.has(piece.isNumber) && !b.isOutreached(i, -1) && !b.isOutreached(i, 1)
	}
	var pitches []int
	for i := 1; i < len(strips); i++ {
		if b.isAnchor[i] && b.isAnchor[i-1] && len(strips[i].pieces) > 2 && len(strips[i-1].pieces) > 2 {
			pitches = append(pitches, apart(strips[i-1], strips[i]))
		}
	}
	if pitches != nil {
		b.pitch = slices.Min(pitches)
	}
	return b
}

// isOutreached reports whether a near row has a number further right, and none in the row's own columns.
func (b block) isOutreached(at, step int) bool {
	own := b.strips[at]
	for i := at + step; i >= 0 && i < len(b.strips) && i != at+3*step; i += step {
		other := b.strips[i]
		distance := apart(other, b.strips[i-step])
		if distance > widestLeading || own.collides(other) {
			return false
		}
		isWhole := own.has(piece.isLabel) && other.has(piece.isLabel) && own.numbers() > 2 && other.numbers() == 1
		if other.last().Min.X > own.last().Max.X && (!isWhole || distance < halfRow) {
			return true
		}
	}
	return false
}

func (b block) records() (joined []strip) {
	owner := make([]int, len(b.strips))
	for i := range owner {
		owner[i] = i
	}
	for first := 0; first < len(b.strips); first++ {
		end := first
		for end < len(b.strips) && !b.isAnchor[end] {
			end++
		}
		b.share(owner, first, end)
		first = end
	}
	for first := 0; first < len(b.strips); {
		end := first + 1
		for end < len(b.strips) && owner[end] == owner[first] {
			end++
		}
		joined, first = append(joined, join(b.strips[first:end])), end
	}
	return joined
}

// gap is the distance of a row from the one above it. At the block's ends it is wide.
func (b block) gap(at int) int {
	if at <= 0 || at >= len(b.strips) {
		return blockGap
	}
	return apart(b.strips[at-1], b.strips[at])
}

// share gives the rows between two anchors to the one above, to the one below, or to neither.
func (b block) share(owner []int, first, end int) {
	// Rows are tight if they are nearer than two records are.
	pitch := b.pitch
	if pitch == 0 {
		for i := max(1, first); i <= min(end, len(b.strips)-1); i++ {
			pitch = max(pitch, b.gap(i))
		}
		if end == len(b.strips) && first > 1 {
			pitch = max(pitch, b.gap(first-1), b.gap(first-2))
		}
	}
	isTight := func(at int) bool { return b.gap(at) < halfRow || b.gap(at) < min(pitch-jitter, widestLeading-jitter) }
	above, below := first-1, end
	collides := func(at, anchor int) bool {
		for i := max(0, anchor-3); i < min(len(b.strips), anchor+4); i++ {
			if owner[i] == anchor && b.strips[i].collides(b.strips[at]) {
				return true
			}
		}
		return false
	}
	for ; above >= 0 && first < end && !collides(first, above); first++ {
		leansDown := first+1 < len(b.strips) && b.gap(first+1) < b.gap(first)-jitter
		if !isTight(first) && (leansDown || b.gap(first) > widestLeading || !b.goesOn(above, first)) {
			break
		}
		owner[first] = above
	}
	for ; below < len(b.strips) && end > first && !collides(end-1, below); end-- {
		s := b.strips[end-1]
		isHeading := !s.hasFigures() && s.count(piece.isLabel) > 1 && b.gap(end) >= halfRow
		isOwnHeading := b.pitch == 0 && b.gap(end) >= halfRow && !s.has(piece.isNumber) && b.headsSeveral(below)
		if isHeading || (!isTight(end) || isOwnHeading) && (b.gap(end) > widestLeading || !leadsTo(s, b.strips[below])) {
			break
		}
		owner[end-1] = below
	}
}

// headsSeveral reports whether another anchor follows one at once.
func (b block) headsSeveral(anchor int) bool {
	return anchor+1 < len(b.strips) && b.isAnchor[anchor+1] && b.strips[anchor+1].numbers() > 1
}

// goesOn reports whether a row's content continues the record above it.
func (b block) goesOn(anchor, at int) bool {
	record, s := b.strips[anchor], b.strips[at]
	endsRange := s.has(func(p piece) bool {
		return p.isFigure && p.endsOnOpenRange && record.has(func(q piece) bool { return q.endsOnOpenRange && overlap(p.Box, q.Box) > 0 })
	})
	hasNext := at+1 < len(b.strips) && b.isAnchor[at+1] && !s.collides(b.strips[at+1])
	switch {
	case endsRange:
		return true
	case s.count(piece.isLabel) > 1:
		return false
	case s.has(piece.isNumber) && !s.has(piece.isLabel):
		return !hasNext || record.numbers() <= b.strips[at+1].numbers()
	case s.numbers() > 1 && s.pieces[0].names <= 3:
		return record.numbers() < 3 && record.has(piece.isLabel) && (!hasNext || b.strips[at+1].has(piece.isLabel))
	case s.hasDates():
		return !record.hasDates() && b.datesHangBelow()
	case !s.has(piece.isLabel) || s.pieces[0].Box.Min.X > record.pieces[0].Box.Max.X && len(s.pieces[0].Words) == 1:
		return true // a unit
	}
	return len(s.pieces) == 1 && continues(record.pieces[0], s.pieces[0])
}

// datesHangBelow reports whether the undated lines of the block have their dates under them, the last one too.
func (b block) datesHangBelow() bool {
	undated, followed, lastIsFollowed := 0, 0, false
	for i, s := range b.strips {
		if !b.isAnchor[i] || s.hasDates() || s.numbers() < 3 {
			continue
		}
		undated, lastIsFollowed = undated+1, false
		for under := i + 1; under < min(len(b.strips), i+3) && !b.isAnchor[under] && b.gap(under) <= widestLeading; under++ {
			lastIsFollowed = lastIsFollowed || b.strips[under].hasDates()
		}
		if lastIsFollowed {
			followed++
		}
	}
	return lastIsFollowed && 10*followed >= 6*undated
}

// leadsTo reports whether a row's content begins the record below it.
func leadsTo(s, record strip) bool {
	if s.has(piece.isNumber) || s.has(piece.isLabel) && s.numbers() > 0 && record.numbers() < 3 && !record.has(piece.isLabel) {
		return !s.has(piece.isLabel) || !record.has(piece.isLabel)
	}
	return len(s.pieces) == 1 && continues(s.pieces[0], record.pieces[0]) && strings.HasSuffix(s.pieces[0].Text, "-")
}

// continues reports whether a label is plainly broken between two pieces.
func continues(upper, lower piece) bool {
	first, _ := utf8.DecodeRuneInString(lower.Text)
	isOpen := strings.Count(upper.Text, "(") > strings.Count(upper.Text, ")") || !upper.isFigure && upper.names == 0 ||
		slices.ContainsFunc([]string{"-", ",", "/", " und", " für"}, func(end string) bool { return strings.HasSuffix(upper.Text, end) })
	return overlap(upper.Box, lower.Box) > 0 && (isOpen || first == '(' || unicode.IsLower(first) && lower.names <= 4)
}

// join puts each piece of a record's rows into the cell above it, or makes it a cell of its own.
func join(strips []strip) strip {
	record := strips[0]
	record.pieces, record.bottom = slices.Clone(record.pieces), strips[len(strips)-1].bottom
	for _, s := range strips[1:] {
		above := len(record.pieces)
		for _, p := range s.pieces {
			at := slices.IndexFunc(record.pieces[:above], func(q piece) bool { return overlap(p.Box, q.Box) > 0 })
			if at < 0 {
				record.pieces = append(record.pieces, p)
			} else {
				record.pieces[at] = record.pieces[at].over(p)
			}
		}
		slices.SortStableFunc(record.pieces, func(a, b piece) int { return cmp.Compare(a.Box.Min.X, b.Box.Min.X) })
	}
	return record
}

// over joins the next line of a cell to it, and mends a word that was broken.
func (p piece) over(next piece) piece {
	first, _ := utf8.DecodeRuneInString(next.Text)
	glue := " "
	switch {
	case strings.HasSuffix(p.Text, "-") && p.isLabel() && unicode.IsLower(first) && !strings.HasPrefix(next.Text, "und "):
		p.Text, glue = strings.TrimSuffix(p.Text, "-"), ""
	case strings.HasSuffix(p.Text, "/"):
		glue = ""
	}
	return newPiece(p.Then(glue, next.Row))
}
