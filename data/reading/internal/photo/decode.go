// Package photo turns a photo or a scan of a page into black print on white, upright and in straight rows.
package photo

import (
	"bytes"
	"image"
	"image/draw"
	_ "image/jpeg" // a format that phones save
	_ "image/png"  // likewise
	"slices"
	"strconv"

	"github.com/bep/imagemeta"
	_ "golang.org/x/image/webp" // likewise

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// A camera sold as 50 megapixels makes up to 8192 × 6144.
const (
	mostMegapixels = 50
	mostPixels     = 8192 * 6144
)

var errDamaged = problem.New(problem.DamagedDocument)

// CheckHeader refuses a picture by its header alone.
func CheckHeader(file []byte) error {
	size, _, err := image.DecodeConfig(bytes.NewReader(file))
	switch {
	case err != nil, size.Width < 1, size.Height < 1:
		return errDamaged
	case int64(size.Width)*int64(size.Height) > mostPixels:
		return problem.New(problem.TooManyPixels, strconv.Itoa(mostMegapixels))
	}
	return nil
}

// Decode returns a picture in grey, turned as its EXIF data say.
func Decode(file []byte) (*image.Gray, error) {
	err := CheckHeader(file)
	if err != nil {
		return nil, err
	}
	picture, format, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, errDamaged
	}
	gray := shrunk(toGray(picture))
	o := orientations[orientation(file, format)]
	if o.mirrored {
		mirror(gray)
	}
	return Turned(gray, o.turns), nil
}

func toGray(picture image.Image) *image.Gray {
	size := image.Rectangle{Max: picture.Bounds().Size()}
	switch p := picture.(type) {
	case *image.Gray:
		return p
	case *image.YCbCr:
		return &image.Gray{Pix: p.Y, Stride: p.YStride, Rect: size}
	}
	// A screenshot may be transparent. Drawing into RGBA is the fast way, and a strip of it is enough.
	gray, strip := image.NewGray(size), image.NewRGBA(image.Rect(0, 0, size.Dx(), 1))
	for y := range size.Dy() {
		draw.Draw(strip, strip.Rect, image.White, image.Point{}, draw.Src)
		draw.Draw(strip, strip.Rect, picture, picture.Bounds().Min.Add(image.Pt(0, y)), draw.Over)
		for x := range size.Dx() {
			rgb := strip.Pix[4*x:]
			gray.Pix[y*gray.Stride+x] = uint8((77*int(rgb[0]) + 150*int(rgb[1]) + 29*int(rgb[2])) >> 8)
		}
	}
	return gray
}

// More pixels than these show no more of a page's print.
const enoughPixels = 17_000_000

// shrunk halves a very large picture.
func shrunk(g *image.Gray) *image.Gray {
	if g.Rect.Dx()*g.Rect.Dy() <= enoughPixels {
		return g
	}
	half := image.NewGray(image.Rect(0, 0, g.Rect.Dx()/2, g.Rect.Dy()/2))
	for y := range half.Rect.Dy() {
		upper, lower := g.Pix[2*y*g.Stride:], g.Pix[(2*y+1)*g.Stride:]
		for x := range half.Rect.Dx() {
			half.Pix[y*half.Stride+x] = uint8((int(upper[2*x]) + int(upper[2*x+1]) + int(lower[2*x]) + int(lower[2*x+1])) / 4)
		}
	}
	return half
}

// orientations are EXIF's, as a mirroring and then quarter turns to the right.
var orientations = map[uint16]struct {
	mirrored bool
	turns    int
}{2: {true, 0}, 3: {false, 2}, 4: {true, 2}, 5: {true, 3}, 6: {false, 1}, 7: {true, 1}, 8: {false, 3}}

func orientation(file []byte, format string) (value uint16) {
	formats := map[string]imagemeta.ImageFormat{"jpeg": imagemeta.JPEG, "png": imagemeta.PNG, "webp": imagemeta.WebP}
	// Broken EXIF data do no harm: the print shows which way is up.
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: bytes.NewReader(file), ImageFormat: formats[format], Sources: imagemeta.EXIF,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Tag == "Orientation" },
		HandleTag: func(tag imagemeta.TagInfo) error {
			value, _ = tag.Value.(uint16)
			return imagemeta.ErrStopWalking
		},
	})
	return value
}

func mirror(g *image.Gray) {
	for y := range g.Rect.Dy() {
		slices.Reverse(g.Pix[y*g.Stride:][:g.Rect.Dx()])
	}
}

// Turned returns a picture after some quarter turns to the right.
func Turned(g *image.Gray, turns int) *image.Gray {
	if turns == 0 {
		return g
	}
	size := g.Rect.Size()
	turned := image.NewGray(turnedBox(g.Rect, size, turns))
	for y := range size.Y {
		for x := range size.X {
			to := turnedBox(image.Rect(x, y, x+1, y+1), size, turns).Min
			turned.Pix[to.Y*turned.Stride+to.X] = g.Pix[y*g.Stride+x]
		}
	}
	return turned
}

func turnedBox(b image.Rectangle, size image.Point, turns int) image.Rectangle {
	for range turns {
		b = image.Rectangle{Min: image.Pt(size.Y-b.Max.Y, b.Min.X), Max: image.Pt(size.Y-b.Min.Y, b.Max.X)}
		size = image.Pt(size.Y, size.X)
	}
	return b
}
