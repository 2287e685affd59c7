package photo

import (
	"image"
	"image/draw"
	"slices"
)

// isInk is the threshold on an evenly lit picture.
func isInk(value uint8) bool { return value < 140 }

// glyphs returns the boxes of the blots that are shaped and sized like most others, as letters are.
func glyphs(g *image.Gray) []image.Rectangle {
	var all []image.Rectangle
	for _, b := range blots(g) {
		long, short := max(b.Dx(), b.Dy()), min(b.Dx(), b.Dy())
		isSolid := 4*b.ink > 3*long*short // as the dashes of a rule are
		if long >= 6 && short >= 3 && long <= 4*short && !isSolid {
			all = append(all, b.Rectangle)
		}
	}
	usual := medianOf(all, func(b image.Rectangle) int { return max(b.Dx(), b.Dy()) })
	all = slices.DeleteFunc(all, func(b image.Rectangle) bool {
		long := max(b.Dx(), b.Dy())
		return 2*long < usual || long > 4*usual
	})
	// More than these come from a pattern, not from print.
	return withoutLoneBlots(all[:min(len(all), 30_000)], usual)
}

// withoutLoneBlots leaves out the blots that stand alone, as crumbs and the scraps of the sheet's edge do.
func withoutLoneBlots(boxes []image.Rectangle, size int) []image.Rectangle {
	squareOf := func(b image.Rectangle) image.Point { return b.Min.Add(b.Max).Div(2).Div(max(1, 3*size/2)) }
	counts := map[image.Point]int{}
	for _, b := range boxes {
		counts[squareOf(b)]++
	}
	return slices.DeleteFunc(boxes, func(b image.Rectangle) bool {
		around := 0
		for i := range 9 {
			around += counts[squareOf(b).Add(image.Pt(i%3-1, i/3-1))]
		}
		return around < 4
	})
}

func medianOf(boxes []image.Rectangle, measure func(image.Rectangle) int) int {
	if len(boxes) == 0 {
		return 0
	}
	values := make([]int, len(boxes))
	for i, b := range boxes {
		values[i] = measure(b)
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// blot is a connected patch of ink: its box, and the count of its pixels.
type blot struct {
	image.Rectangle
	ink int
}

func blots(g *image.Gray) (boxes []blot) {
	const most = 500_000
	size := g.Rect.Size()
	seen := make([]bool, len(g.Pix))
	var waiting []int32
	for start, value := range g.Pix {
		if seen[start] || !isInk(value) || len(boxes) == most {
			continue
		}
		var box blot
		seen[start], waiting = true, append(waiting, int32(start))
		for len(waiting) > 0 {
			at := int(waiting[len(waiting)-1])
			waiting = waiting[:len(waiting)-1]
			x, y := at%g.Stride, at/g.Stride
			box = blot{box.Union(image.Rect(x, y, x+1, y+1)), box.ink + 1}
			for row := max(0, y-1); row < min(size.Y, y+2); row++ {
				for next := row*g.Stride + max(0, x-1); next < row*g.Stride+min(size.X, x+2); next++ {
					if !seen[next] && isInk(g.Pix[next]) {
						seen[next], waiting = true, append(waiting, int32(next))
					}
				}
			}
		}
		boxes = append(boxes, box)
	}
	return boxes
}

// eraseRules whitens the lines of tables, which a recogniser would take for digits and signs.
func eraseRules(g *image.Gray, letter int) {
	size := g.Rect.Size()
	before := slices.Clone(g.Pix)
	for y := 2; y < size.Y-2; y++ {
		eraseRuns(g.Pix, before, y*g.Stride, size.X, 1, g.Stride, 5*letter)
	}
	for x := 2; x < size.X-2; x++ {
		eraseRuns(g.Pix, before, x, size.Y, g.Stride, 1, 4*letter)
	}
}

// eraseRuns whitens the long runs of ink on one line of pixels, with their soft edges.
func eraseRuns(pixels, before []uint8, start, count, along, across, long int) {
	run := 0
	for i := 0; i <= count; i++ {
		if i < count && before[start+i*along] < 190 {
			run++
			continue
		}
		for back := 1; run >= long && back <= run; back++ {
			for side := -2; side <= 2; side++ {
				pixels[start+(i-back)*along+side*across] = 255
			}
		}
		run = 0
	}
}

// eraseDashedRules whitens dashed rules and dotted leaders: long chains of flat blots. A comma or a minus stands alone.
func eraseDashedRules(g *image.Gray, letter int) {
	flat := slices.DeleteFunc(blots(g), func(b blot) bool { return 3*b.Dy() > letter })
	slices.SortFunc(flat, func(a, b blot) int { return a.Min.X - b.Min.X })
	// Each chain is found by the height of its last blot.
	var chains [][]blot
	endingAt := map[int]int{}
	for _, b := range flat {
		middle, chain := (b.Min.Y+b.Max.Y)/2, len(chains)
		for y := middle - 2; y <= middle+2; y++ {
			at, found := endingAt[y]
			if found && b.Min.X-chains[at][len(chains[at])-1].Max.X < letter*2/3 {
				chain = at
			}
		}
		if chain == len(chains) {
			chains = append(chains, nil)
		}
		chains[chain], endingAt[middle] = append(chains[chain], b), chain
	}
	for _, chain := range chains {
		if chain[len(chain)-1].Max.X-chain[0].Min.X < 5*letter/2 {
			continue
		}
		for _, b := range chain {
			draw.Draw(g, b.Inset(-2), image.White, image.Point{}, draw.Src)
		}
	}
}
