package ocr

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

var (
	wholeAmount = regexp.MustCompile(`^-?[\d.]*\d,\d\d€?$`)
	bareDigits  = regexp.MustCompile(`^(-?[1-9][\d.]*)(\d\d€?)$`)
	ofWater     = regexp.MustCompile(`(?i)wasser|\bWW\b`)
	ofArea      = regexp.MustCompile(`(?i)fläche|grund|jahr|monat`)
)

// mendRows mends what only a word's neighbours tell. It changes no digit.
func mendRows(rows []wordbox.Row) []wordbox.Row {
	rows = slices.Clone(rows)
	for i, r := range rows {
		words, label := slices.Clone(r.Words), r.Text
		if i > 0 && unicode.IsDigit(rune(r.Text[0])) {
			label = rows[i-1].Text + r.Text
		}
		for at, w := range words {
			// Tesseract cannot tell the raised digits apart.
			if ofWater.MatchString(label) && !ofArea.MatchString(label) {
				words[at].Text = strings.ReplaceAll(w.Text, "m²", "m³")
			}
			if at > 1 && bareDigits.MatchString(w.Text) && !strings.Contains(w.Text[len(w.Text)-3:], ".") &&
				isAmongAmounts(w, rows[max(0, i-3):min(len(rows), i+4)]) {
				words[at].Text = bareDigits.ReplaceAllString(w.Text, "$1,$2")
			}
		}
		rows[i] = wordbox.NewRow(words)
	}
	return rows
}

// isAmongAmounts reports whether a word stands in a column of amounts with cents, so that it has lost its comma.
func isAmongAmounts(w wordbox.Word, near []wordbox.Row) bool {
	amounts, others := 0, 0
	for _, r := range near {
		for _, other := range r.Words {
			offset := other.Box.Max.X - w.Box.Max.X
			switch {
			case other == w || 2*max(offset, -offset) > w.Size:
			case wholeAmount.MatchString(other.Text):
				amounts++
			case strings.ContainsAny(other.Text, "0123456789"):
				others++
			}
		}
	}
	return amounts >= 3 && amounts > 2*others
}
