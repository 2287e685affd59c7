package ocr

import (
	"context"
	"image"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/image/draw"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/data/reading/internal/photo"
)

// Page reads a photo or a scan. A page that is blank or too blurred has no rows.
func (t Tesseract) Page(ctx context.Context, picture *image.Gray) (wordbox.Page, error) {
	page := wordbox.Page{Recognised: true}
	prepared := photo.Prepare(picture)
	if prepared == nil {
		return page, nil
	}
	words, err := t.words(ctx, prepared, asBlock)
	if err == nil && !isLegible(words) {
		// Capitals and digits alone do not show which way is up.
		prepared = photo.Turned(prepared, 2)
		words, err = t.words(ctx, prepared, asBlock)
	}
	if err != nil || !isLegible(words) {
		return page, err
	}
	rows, err := t.lookAgain(ctx, prepared, wordbox.Rows(words))
	page.Rows = mendRows(rows)
	page.Picture = func() *image.Gray { return prepared }
	return page, err
}

// Again reads a page that Page has read, cell by cell and a little larger. It errs in other places.
func (t Tesseract) Again(ctx context.Context, page wordbox.Page) (wordbox.Page, error) {
	const larger, smaller = 5, 4
	picture := page.Picture()
	scaled := image.NewGray(image.Rectangle{Max: picture.Rect.Size().Mul(larger).Div(smaller)})
	draw.ApproxBiLinear.Scale(scaled, scaled.Rect, picture, picture.Rect, draw.Src, nil)
	words, err := t.words(ctx, scaled, asScattered)
	if err != nil || !isLegible(words) {
		return page, err
	}
	for i, w := range words {
		words[i].Box = image.Rectangle{Min: w.Box.Min.Mul(smaller).Div(larger), Max: w.Box.Max.Mul(smaller).Div(larger)}.Add(picture.Rect.Min)
		words[i].Size = w.Size * smaller / larger
	}
	rows, err := t.lookAgain(ctx, picture, wordbox.Rows(words))
	page.Rows = mendRows(rows)
	return page, err
}

func isLegible(words []wordbox.Word) bool {
	sure := 0
	for _, w := range words {
		if w.Confidence >= 80 && len(w.Text) > 2 {
			sure++
		}
	}
	return sure >= 8 && 4*sure >= len(words)
}

// trust says how far a row's figures can be trusted: first by their product, and then by the recogniser's word.
func trust(row wordbox.Row) int {
	least := wordbox.Certain
	for _, w := range row.Words {
		if strings.ContainsFunc(w.Text, unicode.IsDigit) {
			least = min(least, w.Confidence)
		}
	}
	tokens := token.Scan(row.Text)
	c, isCharge := charge.Read(tokens, charge.Setting{})
	switch {
	case isCharge && c.Multiplies && c.UnitGuessed && slices.ContainsFunc(tokens, hasUnit):
		return least/2 + wordbox.Certain
	case isCharge && c.Multiplies:
		return least + wordbox.Certain
	case slices.ContainsFunc(tokens, isPrice) && countFigures(row) > 2:
		return least / 2
	}
	return least
}

func hasUnit(t token.Token) bool {
	return t.Kind == token.Number && t.Unit != token.Unit{} && t.Unit != token.Euro
}

func isPrice(t token.Token) bool { return t.Unit.IsPrice() }

// decimals tell a row of a table from an address or a bank account.
var decimals = regexp.MustCompile(`\d,\d|\d\.\d{2}|€|EUR|kW`)

func countFigures(row wordbox.Row) (count int) {
	for _, t := range token.Scan(row.Text) {
		if t.Kind == token.Number || t.Kind == token.Dates {
			count++
		}
	}
	return count
}

// doubtfulRows returns the positions of the table rows that are worth a second look, the worst first.
func doubtfulRows(rows []wordbox.Row) []int {
	const most, good = 12, 75
	trusts := map[int]int{}
	var doubtful []int
	for i, row := range rows {
		// A strip of a row between two others would cut through them.
		isCrowded := slices.ContainsFunc(rows[max(0, i-1):min(len(rows), i+2)], func(other wordbox.Row) bool {
			apart := max(other.Level()-row.Level(), row.Level()-other.Level())
			return apart > 0 && 10*apart < 8*row.Size
		})
		if !strings.Contains(row.Text, "\t") || !decimals.MatchString(row.Text) || isCrowded {
			continue
		}
		trusts[i] = trust(row)
		if trusts[i]%wordbox.Certain < good && trusts[i] != wordbox.Certain {
			doubtful = append(doubtful, i)
		}
	}
	slices.SortStableFunc(doubtful, func(a, b int) int { return trusts[a] - trusts[b] })
	return doubtful[:min(len(doubtful), most)]
}

// lookAgain reads the doubtful rows once more, each by itself and at another size, and keeps the better reading.
// Both are readings of the print, so a wrong amount on the paper stays wrong.
func (t Tesseract) lookAgain(ctx context.Context, page *image.Gray, rows []wordbox.Row) ([]wordbox.Row, error) {
	const larger, smaller, slot = 3, 2, 6 * photo.Letter
	doubtful := doubtfulRows(rows)
	if len(doubtful) == 0 {
		return rows, nil
	}
	sheet := image.NewGray(image.Rect(0, 0, page.Rect.Dx()*larger/smaller, slot*len(doubtful)))
	draw.Draw(sheet, sheet.Rect, image.White, image.Point{}, draw.Src)
	strips := make([]image.Rectangle, len(doubtful))
	for i, at := range doubtful {
		strips[i] = stripOf(rows[at], page.Rect)
		to := image.Rect(0, 0, sheet.Rect.Dx(), strips[i].Dy()*larger/smaller).Add(image.Pt(0, i*slot+photo.Letter))
		draw.ApproxBiLinear.Scale(sheet, to, page, strips[i], draw.Src, nil)
	}
	words, err := t.words(ctx, sheet, asBlock)
	if err != nil {
		return nil, err
	}
	again := make([][]wordbox.Word, len(doubtful))
	for _, w := range words {
		i := min((w.Box.Min.Y+w.Box.Max.Y)/2/slot, len(doubtful)-1)
		box := w.Box.Sub(image.Pt(0, i*slot+photo.Letter))
		w.Box = image.Rectangle{Min: box.Min.Mul(smaller).Div(larger), Max: box.Max.Mul(smaller).Div(larger)}.Add(strips[i].Min)
		w.Size = rows[doubtful[i]].Size
		again[i] = append(again[i], w)
	}
	for i, at := range doubtful {
		if len(again[i]) == 0 {
			continue
		}
		second := wordbox.NewRow(again[i])
		isWhole := countFigures(second) >= countFigures(rows[at]) || trust(second) > wordbox.Certain
		if isWhole && trust(second) > trust(rows[at]) {
			rows[at] = second
		}
	}
	return rows, nil
}

// stripOf is the page's width at the height of a row's usual word, since a single box may be far off.
func stripOf(row wordbox.Row, page image.Rectangle) image.Rectangle {
	var middles []int
	for _, w := range row.Words {
		middles = append(middles, (w.Box.Min.Y+w.Box.Max.Y)/2)
	}
	slices.Sort(middles)
	middle, half := middles[len(middles)/2], min(row.Size*2/3, 3*photo.Letter/2)
	return image.Rect(0, middle-half, page.Dx(), middle+half).Intersect(page)
}
