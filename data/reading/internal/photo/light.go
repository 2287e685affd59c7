package photo

import (
	"image"
)

// evenlyLit returns the print as black on white, whatever lies behind it: a shadow, a grey row or a dark band.
// What lies behind is the median of a neighbourhood about two lines high.
func evenlyLit(g *image.Gray) *image.Gray {
	size := g.Rect.Size()
	step := max(1, min(size.X, size.Y)/600)
	small := sampled(g, step)
	behind := medians(small, reach)
	sheet := spread(sampled(behind, coarse), 4, 4, lighter)
	isTable := surroundings(behind)
	sharpenBands(behind, small, sheet)

	lit := image.NewGray(g.Rect)
	var counts [256]int
	for y := range size.Y {
		behindRow, sheetRow := behind.Pix[y/step*behind.Stride:], sheet.Pix[y/step/coarse*sheet.Stride:]
		from, to := g.Pix[y*g.Stride:], lit.Pix[y*lit.Stride:]
		for cell := range behind.Rect.Dx() {
			ground, white := int(behindRow[cell]), int(sheetRow[cell/coarse])
			isBlank := isTable[y/step*behind.Stride+cell] || isOnRim(behind, cell, y/step, white)
			for x := cell * step; x < min(size.X, (cell+1)*step); x++ {
				to[x] = uint8(255 - ink(int(from[x]), ground, white))
				if isBlank {
					to[x] = 255
				}
				counts[to[x]]++
			}
		}
	}
	stretch(lit, counts)
	return lit
}

// The neighbourhood's half height, and the side of a square of the sheet's own white, both in sampled pixels.
const reach, coarse = 6, 8

func ink(value, ground, white int) int {
	if value <= ground {
		return 255 * (ground - value) / max(ground, white/2, 1)
	}
	if !isDark(ground, white) {
		return 0
	}
	return min(255, 220*(value-ground)/max(white-ground, 1))
}

// stretch makes the darkest print black, and the paper's grain white.
func stretch(g *image.Gray, counts [256]int) {
	const paper = 238
	printed := 0
	for _, count := range counts[:200] {
		printed += count
	}
	black, seen := 0, 0
	for ; black < 150 && 12*(seen+counts[black]) < printed; black++ {
		seen += counts[black]
	}
	var table [256]uint8
	for value := range table {
		table[value] = uint8(max(0, min(255, 255*(value-black)/(paper-black))))
	}
	for i, value := range g.Pix {
		g.Pix[i] = table[value]
	}
}

func sampled(g *image.Gray, step int) *image.Gray {
	size := g.Rect.Size()
	small := image.NewGray(image.Rect(0, 0, (size.X+step-1)/step, (size.Y+step-1)/step))
	for y := range small.Rect.Dy() {
		row := g.Pix[min(size.Y-1, y*step+step/2)*g.Stride:]
		for x := range small.Rect.Dx() {
			small.Pix[y*small.Stride+x] = row[min(size.X-1, x*step+step/2)]
		}
	}
	return small
}

// medians slides a histogram along each row. The window is twice as wide as high, as print is.
func medians(g *image.Gray, radius int) *image.Gray {
	size, out := g.Rect.Size(), image.NewGray(g.Rect)
	for y := range size.Y {
		var counts [256]int
		median, below, total := 0, 0, 0
		count := func(x, sign int) {
			if x < 0 || x >= size.X {
				return
			}
			for row := max(0, y-radius); row < min(size.Y, y+radius+1); row++ {
				value := int(g.Pix[row*g.Stride+x])
				counts[value] += sign
				total += sign
				if value < median {
					below += sign
				}
			}
		}
		for x := range 2 * radius {
			count(x, 1)
		}
		for x := range size.X {
			count(x+2*radius, 1)
			count(x-2*radius-1, -1)
			for 2*below > total {
				median--
				below -= counts[median]
			}
			for 2*(below+counts[median]) <= total {
				below += counts[median]
				median++
			}
			out.Pix[y*out.Stride+x] = uint8(median)
		}
	}
	return out
}
