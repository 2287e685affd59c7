package wordbox

import (
	"image"
	"strings"
	"unicode"
)

// OfText sets plain text in type of one width. A tab, or two spaces, part cells, and tabs line them up.
func OfText(text string) Page {
	const letter, size, leading, tab = 10, 20, 30, 60
	var page Page
	y := 0
	for row := range strings.Lines(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")) {
		var words []Word
		isOpen, x := false, 0
		for _, r := range row {
			switch {
			case r == '\t':
				isOpen, x = false, ((x+1)/tab+1)*tab-1
			case r == ' ' || unicode.IsControl(r):
				isOpen = false
			case isOpen:
				last := &words[len(words)-1]
				last.Text, last.Box.Max.X = last.Text+string(r), (x+1)*letter
			default:
				box := image.Rect(x*letter, y, (x+1)*letter, y+size)
				isOpen, words = true, append(words, Word{Text: string(r), Box: box, Size: size, Confidence: Certain})
			}
			x++
		}
		if words != nil {
			page.Rows = append(page.Rows, NewRow(words))
		}
		y += leading
	}
	return page
}
