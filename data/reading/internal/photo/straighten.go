package photo

import (
	"image"
	"math"
)

// Letter is the height in pixels that Prepare gives the usual letter. Tesseract reads best at about this size.
const Letter = 22

// fewestGlyphs is less than any page of a bill has.
const fewestGlyphs = 40

// Prepare returns a page ready for a recogniser, or nil if it shows no print.
func Prepare(g *image.Gray) *image.Gray {
	lit := evenlyLit(g)
	found := glyphs(lit)
	if len(found) < fewestGlyphs {
		return nil
	}
	// Letters share their feet far more than their heads, so only the right way up gives sharp rows.
	var best layout
	for turns := range 4 {
		boxes := make([]image.Rectangle, len(found))
		for i, b := range found {
			boxes[i] = turnedBox(b, lit.Rect.Size(), turns)
		}
		l := layoutOf(boxes, turnedBox(lit.Rect, lit.Rect.Size(), turns).Size())
		if l.sharpness > best.sharpness {
			best, best.turns = l, turns
		}
	}
	best.refine()
	page := best.straightened(Turned(lit, best.turns))
	eraseRules(page, Letter)
	eraseDashedRules(page, Letter)
	return page
}

// layout says how the rows run in a picture. Coordinates count from its middle, in half its longer side.
type layout struct {
	turns int
	shape
	sharpness float64

	feet   []point
	size   image.Point
	letter int
}

// shape turns a page by angle. Then a row's slope grows by fan down the page, and it sags by bow, which grows by twist.
type shape struct{ angle, fan, bow, twist float64 }

type point struct{ x, y float64 }

func (l *layout) unit() float64 { return float64(max(l.size.X, l.size.Y)) / 2 }

func layoutOf(boxes []image.Rectangle, size image.Point) layout {
	l := layout{size: size, letter: medianOf(boxes, image.Rectangle.Dy)}
	for _, b := range boxes {
		l.feet = append(l.feet, point{float64(b.Min.X+b.Max.X-size.X) / 2 / l.unit(), float64(2*b.Max.Y-size.Y) / 2 / l.unit()})
	}
	l.sharpness = -1
	const degree = math.Pi / 180
	for angle := -20 * degree; angle <= 20*degree; angle += degree / 4 {
		l.try(shape{angle: angle})
	}
	rough := l.angle
	for fan := -0.16; fan <= 0.16; fan += 0.008 {
		for angle := rough - 3*degree; angle <= rough+3*degree; angle += degree / 4 {
			l.try(shape{angle: angle, fan: fan})
		}
	}
	return l
}

func (l *layout) refine() {
	for step := 0.008; step > 0.0002; step /= 2 {
		for range 20 {
			before := l.shape
			for _, by := range []float64{-step, step} {
				for _, change := range []shape{{angle: by}, {fan: by}, {bow: by}, {twist: by}} {
					l.try(shape{l.angle + change.angle, l.fan + change.fan, l.bow + change.bow, l.twist + change.twist})
				}
			}
			if l.shape == before {
				break
			}
		}
	}
}

// try takes a shape if more feet come to stand on common lines.
func (l *layout) try(s shape) {
	const reach, most = 2, 2500
	perUnit := l.unit() / max(1.5, float64(l.letter)/7)
	lines := make([]float64, int(2*reach*perUnit)+2)
	sin, cos := math.Sincos(s.angle)
	for i := 0; i < len(l.feet); i += 1 + len(l.feet)/most {
		at := (s.flat(l.feet[i], sin, cos).y + reach) * perUnit
		line := int(at)
		if at >= 0 && line < len(lines)-1 {
			lines[line] += 1 - (at - float64(line))
			lines[line+1] += at - float64(line)
		}
	}
	sharpness := 0.0
	for _, count := range lines {
		sharpness += count * count
	}
	// Wider lines catch more feet by chance.
	sharpness *= math.Sqrt(perUnit)
	if sharpness > l.sharpness {
		l.shape, l.sharpness = s, sharpness
	}
}

// flat leads from the picture to the flat page.
func (s shape) flat(p point, sin, cos float64) point {
	x, y := p.x*cos+p.y*sin, p.y*cos-p.x*sin
	return point{x, (y - s.bow*x*x) / (1 + s.fan*x + s.twist*x*x)}
}

// mostPrepared bounds the recogniser's time and memory, in pixels.
const mostPrepared = 16_000_000

// straightened draws the printed part of the flat page.
func (l *layout) straightened(g *image.Gray) *image.Gray {
	sin, cos := math.Sincos(l.angle)
	low, high := point{1, 1}, point{-1, -1}
	for _, foot := range l.feet {
		p := l.flat(foot, sin, cos)
		low, high = point{min(low.x, p.x), min(low.y, p.y)}, point{max(high.x, p.x), max(high.y, p.y)}
	}
	margin := 6 * float64(l.letter) / l.unit()
	low, high = point{low.x - margin, low.y - margin}, point{high.x + margin, high.y + margin}
	width, height := high.x-low.x, high.y-low.y
	perUnit := min(l.unit()*Letter/float64(l.letter), math.Sqrt(mostPrepared/(width*height)), 20_000/max(width, height))

	page := image.NewGray(image.Rect(0, 0, int(width*perUnit), int(height*perUnit)))
	unit, middle := l.unit(), point{float64(l.size.X) / 2, float64(l.size.Y) / 2}
	for row := range page.Rect.Dy() {
		flatY := low.y + float64(row)/perUnit
		for column := range page.Rect.Dx() {
			x := low.x + float64(column)/perUnit
			y := flatY*(1+l.fan*x+l.twist*x*x) + l.bow*x*x
			page.Pix[row*page.Stride+column] = between(g, (x*cos-y*sin)*unit+middle.x, (x*sin+y*cos)*unit+middle.y)
		}
	}
	return page
}

// between returns the grey at a place between pixels, and white outside the picture.
func between(g *image.Gray, x, y float64) uint8 {
	left, top := int(x), int(y)
	if x < 0 || y < 0 || left >= g.Rect.Max.X-1 || top >= g.Rect.Max.Y-1 {
		return 255
	}
	right, down := int((x-float64(left))*256), int((y-float64(top))*256)
	upper, lower := g.Pix[top*g.Stride+left:], g.Pix[(top+1)*g.Stride+left:]
	above := int(upper[0])*(256-right) + int(upper[1])*right
	below := int(lower[0])*(256-right) + int(lower[1])*right
	return uint8((above*(256-down) + below*down) >> 16)
}
