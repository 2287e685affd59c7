package photo

import (
	"bytes"
	"image"
	"image/jpeg"
	"slices"
	"testing"
)

// The picture's upper left corner is white. Orientation 6 asks for a quarter turn to the right.
func TestEXIFTurnsAPicture(t *testing.T) {
	g := image.NewGray(image.Rect(0, 0, 32, 16))
	for i := range 64 {
		g.Pix[i/8*32+i%8] = 255
	}
	var plain bytes.Buffer
	if err := jpeg.Encode(&plain, g, nil); err != nil {
		t.Fatal(err)
	}
	exif := "\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"
	turned, err := Decode(slices.Concat(plain.Bytes()[:2], []byte(exif), plain.Bytes()[2:]))
	if err != nil || turned.Rect.Size() != image.Pt(16, 32) || turned.GrayAt(12, 4).Y < 200 {
		t.Errorf("%v, %v", turned.Rect, err)
	}
}

func FuzzPrepare(f *testing.F) {
	f.Add(bytes.Repeat([]byte("\x00\x00\x00\xff\xff\xff\xff\xff"), 20), uint8(160), uint8(120))
	f.Fuzz(func(t *testing.T, pattern []byte, width, height uint8) {
		g := image.NewGray(image.Rect(0, 0, int(width)+1, int(height)+1))
		for i := range g.Pix {
			g.Pix[i] = 255
			if len(pattern) > 0 && i/g.Stride%12 < 7 {
				g.Pix[i] = pattern[i%g.Stride%len(pattern)]
			}
		}
		if page := Prepare(g); page != nil && len(page.Pix) > mostPrepared {
			t.Errorf("%v is too large", page.Rect)
		}
	})
}
