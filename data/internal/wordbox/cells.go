package wordbox

import "slices"

// Cells cuts a row at its wide gaps.
func (r Row) Cells() (cells []Row) {
	first := 0
	for i := 1; i <= len(r.Words); i++ {
		if i == len(r.Words) || r.Text[r.starts[i]-1] == '\t' {
			cells, first = append(cells, r.Part(first, i)), i
		}
	}
	return cells
}

// Part returns some of a row's words, as they are spaced in it.
func (r Row) Part(first, end int) Row {
	from, to := r.starts[first], min(len(r.Text), r.starts[end-1]+len(r.Words[end-1].Text))
	part := Row{Text: r.Text[from:to], Words: r.Words[first:end:end]}
	for i, w := range part.Words {
		part.starts = append(part.starts, r.starts[first+i]-from)
		part.Box, part.Size = part.Box.Union(w.Box), max(part.Size, w.Size)
	}
	return part
}

// Then returns the row with another's words after it, wherever those stand on the page.
func (r Row) Then(glue string, other Row) Row {
	if len(r.Words) == 0 {
		return other
	}
	r.starts = slices.Clip(r.starts)
	for _, start := range other.starts {
		r.starts = append(r.starts, len(r.Text)+len(glue)+start)
	}
	r.Text, r.Words = r.Text+glue+other.Text, slices.Concat(r.Words, other.Words)
	r.Box, r.Size = r.Box.Union(other.Box), max(r.Size, other.Size)
	return r
}

// Level is the height of the row's usual word on the page, since a single box may be far off.
func (r Row) Level() int {
	middles := make([]int, len(r.Words))
	for i, w := range r.Words {
		middles[i] = middle(w.Box)
	}
	slices.Sort(middles)
	return middles[len(middles)/2]
}
