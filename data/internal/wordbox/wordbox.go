// Package wordbox holds the words of a page with their places, and sorts them into rows.
package wordbox

import (
	"cmp"
	"image"
	"regexp"
	"slices"
	"strings"
)

// Word is a run of characters without a space.
type Word struct {
	Text string
	Box  image.Rectangle
	// Size is about the font's, in the box's pixels.
	Size int
	// Confidence runs from 0 to Certain.
	Confidence int
}

// Certain is the confidence of text that a file spells out.
const Certain = 100

// Page is one side of a document.
type Page struct {
	Rows []Row
	// File tells the pages of one file from those of another.
	File int
	// Recognised says that the words were read from a picture, and may be wrong.
	Recognised bool
	// Picture returns the page in the pixels of its boxes, or nil.
	Picture func() *image.Gray
}

// Row is the words on one line, from left to right.
type Row struct {
	// Text has a tab wherever a gap is wider than a space.
	Text  string
	Box   image.Rectangle
	Size  int
	Words []Word
	// starts are the words' offsets in Text.
	starts []int
}

func middle(box image.Rectangle) int { return (box.Min.Y + box.Max.Y) / 2 }

// Rows goes by position alone, since a file may give its text column by column, or twice.
func Rows(words []Word) []Row {
	words = slices.Clone(words)
	slices.SortStableFunc(words, func(a, b Word) int { return middle(a.Box) - middle(b.Box) })
	var rows []Row
	for len(words) > 0 {
		count, sum, size := 1, middle(words[0].Box), words[0].Size
		for _, w := range words[1:] {
			size = max(size, w.Size)
			if 10*(middle(w.Box)-sum/count) > 4*min(size, 3*w.Size/2) {
				break
			}
			count, sum = count+1, sum+middle(w.Box)
		}
		rows, words = append(rows, NewRow(words[:count])), words[count:]
	}
	return rows
}

// Some bills part thousands by a space.
var (
	thousands    = regexp.MustCompile(`(?:^|\t|[^\d.,] )-?[1-9]\d{0,2}(?:\.\d{3})*$`)
	threeMore    = regexp.MustCompile(`^\d{3}(?:,\d+)?$`)
	restOfAmount = regexp.MustCompile(`^\d{3},\d\d$`)
	cellOfDigits = regexp.MustCompile(`(?:%|[a-z]|EUR|€)\t-?[1-9]$`)
	numbering    = regexp.MustCompile(`(?i)(zone|stufe|nr\.?|pos\.?) \d$`)
)

// NewRow puts words in order. There has to be one.
func NewRow(words []Word) Row {
	words = slices.Clone(words)
	slices.SortStableFunc(words, func(a, b Word) int { return cmp.Compare(a.Box.Min.X, b.Box.Min.X) })
	var r Row
	var text strings.Builder
	for _, w := range words {
		if len(r.Words) > 0 {
			before := r.Words[len(r.Words)-1]
			if before.Text == w.Text && 3*(w.Box.Min.X-before.Box.Min.X) < w.Size {
				continue
			}
			text.WriteString(separator(text.String(), before, w))
		}
		r.Words, r.starts = append(r.Words, w), append(r.starts, text.Len())
		r.Box, r.Size = r.Box.Union(w.Box), max(r.Size, w.Size)
		text.WriteString(w.Text)
	}
	r.Text = text.String()
	return r
}

func separator(text string, before, w Word) string {
	gap := 100 * (w.Box.Min.X - before.Box.Max.X) / max(1, w.Size, before.Size)
	tail := text[max(0, len(text)-24):]
	switch {
	case gap > 90:
		return "\t"
	case w.Confidence < Certain && gap < 70 && isBrokenNumber(before.Text, w.Text):
		return ""
	case gap < 10 && gap > -30 && w.Confidence == Certain:
		return ""
	case gap < 45 && threeMore.MatchString(w.Text) && thousands.MatchString(tail) && !numbering.MatchString(tail):
		return "."
	case restOfAmount.MatchString(w.Text) && cellOfDigits.MatchString(tail):
		return "." // in type of one width, the space is a wide one
	}
	return " "
}

var (
	beforeMark = regexp.MustCompile(`^-?[\d.]*\d[,.]$`)
	afterMark  = regexp.MustCompile(`^[,.]\d+`)
	digits     = regexp.MustCompile(`^-?\d[\d.,]*-?€?$`)
)

// isBrokenNumber reports whether a recogniser has taken the room around a comma for a space.
func isBrokenNumber(left, right string) bool {
	isDay := strings.HasSuffix(left, ".") && strings.Count(left, ".") > 1
	return beforeMark.MatchString(left) && digits.MatchString(right) && !isDay || digits.MatchString(left) && afterMark.MatchString(right)
}

// Place returns where a part of the text stands, and how sure its least sure word is.
func (r Row) Place(start, end int) (box image.Rectangle, confidence int) {
	confidence = Certain
	for i, w := range r.Words {
		if r.starts[i] < end && r.starts[i]+len(w.Text) > start {
			box, confidence = box.Union(w.Box), min(confidence, w.Confidence)
		}
	}
	return box, confidence
}
