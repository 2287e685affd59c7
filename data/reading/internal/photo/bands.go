package photo

import (
	"image"
	"slices"
)

func isDark(ground, white int) bool { return 100*ground <= 62*white }

// sharpenBands gives dark bands their true edges. A median rounds their corners and lets them run into the print beside them.
func sharpenBands(behind, small, sheet *image.Gray) {
	// Bold print has patches as thick as a band's margin, though none as long. Only the latter lie on a dark ground.
	thick, withoutPrint := spread(spread(small, 1, 1, lighter), 1, 1, darker), spread(spread(small, 3, 1, lighter), 3, 1, darker)
	for at, ground := range spread(behind, reach, 1, darker).Pix {
		withoutPrint.Pix[at] = min(withoutPrint.Pix[at], max(thick.Pix[at], ground))
	}
	bands := spread(spread(withoutPrint, reach, reach, darker), reach, reach, lighter)
	// A large heading is thick too, but nowhere most of its neighbourhood.
	nearby := spread(behind, 2*reach, reach, darker)
	for y := range behind.Rect.Dy() {
		for x := range behind.Rect.Dx() {
			at := y*behind.Stride + x
			if isDark(int(nearby.Pix[at]), int(sheet.GrayAt(x/coarse, y/coarse).Y)) {
				behind.Pix[at] = bands.Pix[at]
			}
		}
	}
}

func lighter(a, b uint8) uint8 { return max(a, b) }

func darker(a, b uint8) uint8 { return min(a, b) }

// spread gives each pixel the lightest or darkest value within some pixels across and down.
func spread(g *image.Gray, across, down int, pick func(a, b uint8) uint8) *image.Gray {
	size, out := g.Rect.Size(), image.NewGray(g.Rect)
	copy(out.Pix, g.Pix)
	before := make([]uint8, len(out.Pix))
	look := func(dx, dy int) {
		copy(before, out.Pix)
		for y := range size.Y {
			above, row, below := before[max(0, y-dy)*g.Stride:], before[y*g.Stride:], before[min(size.Y-1, y+dy)*g.Stride:]
			for x := range size.X {
				out.Pix[y*g.Stride+x] = pick(row[x], pick(above[max(0, x-dx)], below[min(size.X-1, x+dx)]))
			}
		}
	}
	// Each look doubles what a pixel has seen.
	for seen := 0; seen < across; seen += seen + 1 {
		look(min(seen+1, across-seen), 0)
	}
	for seen := 0; seen < down; seen += seen + 1 {
		look(0, min(seen+1, down-seen))
	}
	return out
}

// isOnRim reports whether a dark ground meets a light one here. Such a rim would be drawn as a frame.
func isOnRim(behind *image.Gray, x, y, white int) bool {
	if x < 1 || y < 1 || x >= behind.Rect.Dx()-1 || y >= behind.Rect.Dy()-1 {
		return false
	}
	at := y*behind.Stride + x
	left, right, above, below := behind.Pix[at-1], behind.Pix[at+1], behind.Pix[at-behind.Stride], behind.Pix[at+behind.Stride]
	darkest, lightest := int(min(left, right, above, below)), int(max(left, right, above, below))
	return isDark(darkest, white) && 5*(lightest-darkest) > white
}

// surroundings marks the dark ground that reaches the picture's edge. That is the table, whose grain would pass for print.
func surroundings(behind *image.Gray) []bool {
	sorted := slices.Sorted(slices.Values(sampled(behind, coarse).Pix))
	limit := uint8(int(sorted[len(sorted)*9/10]) * 2 / 5) // a shadow on the paper is lighter
	size, marked := behind.Rect.Size(), make([]bool, len(behind.Pix))
	var waiting []image.Point
	visit := func(p image.Point) {
		at := p.Y*behind.Stride + p.X
		if p.In(behind.Rect) && !marked[at] && behind.Pix[at] < limit {
			marked[at], waiting = true, append(waiting, p)
		}
	}
	for x := range size.X {
		visit(image.Pt(x, 0))
		visit(image.Pt(x, size.Y-1))
	}
	for y := range size.Y {
		visit(image.Pt(0, y))
		visit(image.Pt(size.X-1, y))
	}
	for len(waiting) > 0 {
		p := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		for _, step := range []image.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
			visit(p.Add(step))
		}
	}
	return marked
}
