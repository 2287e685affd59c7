package pdf

import (
	"image"
	"image/draw"
	"math"
	"slices"
	"unicode"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

// The length of a page's longer side in pixels: for its words' boxes, and for recognising a scan.
const (
	TextSide = 2000
	ScanSide = 3300
)

// A page of a bill has some 5,000 characters.
const mostCharacters = 40_000

// word is in the page's own coordinates.
type word struct {
	text  []rune
	box   structs.FPDF_FS_RECTF
	size  float32
	turns int
	// first is the index of its first character.
	first int
}

func (d *Document) page(n int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: n}}
}

// Words returns a page's text, upright, and what sort it is.
func (d *Document) Words(n int) ([]wordbox.Word, Text, error) {
	loaded, err := d.pdfium.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: d.page(n)})
	if err != nil {
		return nil, Printed, errDamaged
	}
	defer d.pdfium.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: loaded.TextPage}) //nolint:errcheck // the instance ends soon
	found, err := d.collect(loaded.TextPage)
	if err != nil {
		return nil, Printed, errDamaged
	}
	if len(found) == 0 {
		return nil, Printed, nil
	}
	text := d.judge(n, loaded.TextPage, found)
	if text == Unmapped || text == Stamped {
		return nil, text, nil
	}
	words, err := d.upright(n, found)
	if err != nil {
		return nil, Printed, errDamaged
	}
	return words, text, nil
}

// collect joins characters that touch.
func (d *Document) collect(text references.FPDF_TEXTPAGE) ([]word, error) {
	count, err := d.pdfium.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: text})
	if err != nil {
		return nil, err
	}
	var words []word
	open := false
	for i := range min(count.Count, mostCharacters) {
		code, err := d.pdfium.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: text, Index: i})
		if err != nil {
			return nil, err
		}
		r := rune(code.Unicode)
		if r == 2 || r == 0xad { // PDFium's mark for a hyphen at the end of a line, and a soft one
			r = '-'
		}
		if unicode.IsSpace(r) || unicode.IsControl(r) {
			open = false
			continue
		}
		loose, err := d.pdfium.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: text, Index: i})
		if err != nil {
			return nil, err
		}
		if open && words[len(words)-1].take(r, loose.Rect) {
			continue
		}
		angle, err := d.pdfium.FPDFText_GetCharAngle(&requests.FPDFText_GetCharAngle{TextPage: text, Index: i})
		if err != nil {
			return nil, err
		}
		w := word{text: []rune{r}, first: i, box: loose.Rect, turns: int(math.Round(float64(angle.CharAngle)/(math.Pi/2))) & 3}
		w.size = w.box.Top - w.box.Bottom
		if w.turns%2 == 1 {
			w.size = w.box.Right - w.box.Left
		}
		words, open = append(words, w), true
	}
	return words, nil
}

// take appends a character if it stands right beside the word.
func (w *word) take(r rune, box structs.FPDF_FS_RECTF) bool {
	along := max(box.Left-w.box.Right, w.box.Left-box.Right)
	across := max(box.Bottom-w.box.Top, w.box.Bottom-box.Top)
	if w.turns%2 == 1 {
		along, across = across, along
	}
	if along > w.size/4 || across > -w.size/3 {
		return false
	}
	w.text = append(w.text, r)
	if w.turns%2 == 0 {
		w.box.Left, w.box.Right = min(w.box.Left, box.Left), max(w.box.Right, box.Right)
	} else {
		w.box.Bottom, w.box.Top = min(w.box.Bottom, box.Bottom), max(w.box.Top, box.Top)
	}
	return true
}

// upright turns the page the way that most of its words run, and leaves out those along the margin.
func (d *Document) upright(n int, found []word) ([]wordbox.Word, error) {
	votes := make([]int, 4)
	for _, w := range found {
		votes[w.turns]++
	}
	turns := slices.Index(votes, slices.Max(votes))
	_, err := d.pdfium.FPDFPage_SetRotation(&requests.FPDFPage_SetRotation{Page: d.page(n), Rotate: enums.FPDF_PAGE_ROTATION(-turns & 3)})
	if err != nil {
		return nil, err
	}
	toPixel, err := d.pixels(n)
	if err != nil {
		return nil, err
	}
	var words []wordbox.Word
	for _, w := range found {
		box := image.Rectangle{Min: toPixel(w.box.Left, w.box.Top), Max: toPixel(w.box.Right, w.box.Bottom)}.Canon()
		if w.turns == turns && !box.Empty() {
			words = append(words, wordbox.Word{Text: string(w.text), Box: box, Size: box.Dy() * 7 / 8, Confidence: wordbox.Certain})
		}
	}
	return words, nil
}

// pixels returns the way from a page's coordinates to those of its picture.
func (d *Document) pixels(n int) (func(x, y float32) image.Point, error) {
	size, err := d.pdfium.GetPageSize(&requests.GetPageSize{Page: d.page(n)})
	if err != nil {
		return nil, err
	}
	const fine, far = 16, 1000
	scale := fine * TextSide / max(size.Width, size.Height, 1)
	var at [3]image.Point
	for i, p := range []image.Point{{0, 0}, {far, 0}, {0, far}} {
		device, err := d.pdfium.FPDF_PageToDevice(&requests.FPDF_PageToDevice{
			Page: d.page(n), SizeX: int(size.Width * scale), SizeY: int(size.Height * scale), PageX: float64(p.X), PageY: float64(p.Y),
		})
		if err != nil {
			return nil, err
		}
		at[i] = image.Pt(device.DeviceX, device.DeviceY)
	}
	right, up := at[1].Sub(at[0]), at[2].Sub(at[0])
	return func(x, y float32) image.Point {
		return at[0].Add(right.Mul(int(x * fine)).Add(up.Mul(int(y * fine))).Div(far * fine)).Div(fine)
	}, nil
}

// Picture draws a page with its longer side so many pixels long.
func (d *Document) Picture(n, side int) (*image.Gray, error) {
	drawn, err := d.pdfium.RenderPageInPixels(&requests.RenderPageInPixels{
		Page: d.page(n), Width: side, Height: side, ImageFormat: requests.RenderImageFormatGrayscale,
	})
	if err != nil {
		return nil, errDamaged
	}
	defer drawn.Cleanup()
	picture := image.NewGray(drawn.Result.RenderedImage.Bounds())
	gray, isGray := drawn.Result.RenderedImage.(*image.Gray)
	if isGray {
		for y := range picture.Rect.Dy() {
			copy(picture.Pix[y*picture.Stride:][:picture.Stride], gray.Pix[y*gray.Stride:])
		}
	} else {
		draw.Draw(picture, picture.Rect, drawn.Result.RenderedImage, image.Point{}, draw.Src)
	}
	return picture, nil
}
