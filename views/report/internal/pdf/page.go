// Package pdf lays out reports, dossiers and letters on A4 pages.
package pdf

import (
	"bytes"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"

	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// page is an A4 document. Its measures are millimetres, the only floats in this package.
type page struct{ *fpdf.Fpdf }

const (
	leftMargin, rightMargin = 25, 20
	textWidth               = 210 - leftMargin - rightMargin
	pageBottom              = 297 - 22
	regular, bold           = "", "B"
)

func newPage(title, lang string, today calendar.Date, footer func(page) string) page {
	p := page{fpdf.New("P", "mm", "A4", "")}
	// The library writes into the font's bytes when it cuts out the glyphs in use.
	p.AddUTF8FontFromBytes("sans", regular, bytes.Clone(liberationsansregular.TTF))
	p.AddUTF8FontFromBytes("sans", bold, bytes.Clone(liberationsansbold.TTF))
	p.SetTitle(drawable(title), true)
	p.SetLang(lang)
	p.SetCreationDate(today.Time())
	p.SetModificationDate(today.Time())
	p.SetMargins(leftMargin, 20, rightMargin)
	p.SetCellMargin(0)
	p.SetAutoPageBreak(true, 297-pageBottom)
	p.SetFooterFunc(func() {
		p.SetY(pageBottom + 6)
		p.SetFont("sans", regular, 8)
		p.CellFormat(0, 4, drawable(footer(p)), "", 0, "R", false, 0, "")
	})
	p.AddPage()
	return p
}

var font = sync.OnceValue(func() *sfnt.Font {
	f, _ := sfnt.Parse(liberationsansregular.TTF) // embedded and valid
	return f
})

// drawable replaces what the font lacks: with its plain form where there is one, and otherwise with a question mark.
func drawable(s string) string {
	var buffer sfnt.Buffer
	has := func(r rune) bool {
		glyph, err := font().GlyphIndex(&buffer, r)
		return err == nil && glyph != 0 && r <= 0xffff
	}
	var out strings.Builder
	for _, r := range norm.NFC.String(s) {
		plain := norm.NFKD.String(string(r))
		switch {
		case r == '\n':
			out.WriteRune(r)
		case r == '\t':
			out.WriteRune(' ')
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector):
		case has(r):
			out.WriteRune(r)
		case !strings.ContainsFunc(plain, func(r rune) bool { return !has(r) }):
			out.WriteString(plain)
		default:
			out.WriteRune('?')
		}
	}
	return out.String()
}

// wrap breaks text at ordinary spaces, and inside a word only if that is wider than the line.
func (p page) wrap(s string, width float64) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(drawable(s), "\n") {
		line := ""
		for word := range strings.SplitSeq(paragraph, " ") {
			if line != "" && p.GetStringWidth(line+" "+word) > width {
				lines, line = append(lines, line), ""
			} else if line != "" {
				line += " "
			}
			if p.GetStringWidth(word) <= width {
				line += word
				continue
			}
			for _, r := range word {
				if p.GetStringWidth(line+string(r)) > width {
					lines, line = append(lines, line), ""
				}
				line += string(r)
			}
		}
		lines = append(lines, line)
	}
	return lines
}

func (p page) paragraph(style string, size float64, s string) {
	p.SetFont("sans", style, size)
	for _, line := range p.wrap(s, textWidth) {
		p.CellFormat(0, size*0.46, line, "", 1, "L", false, 0, "")
	}
}

// keep starts a new page unless this much room is left, and reports whether it did.
func (p page) keep(height float64) bool {
	full := p.GetY()+height > pageBottom
	if full {
		p.AddPage()
	}
	return full
}

// row draws a table row with a rule below. align has an L or an R for each column.
func (p page) row(style, align string, widths []float64, cells []string) {
	const lineHeight, gutter = 3.8, 2
	p.SetFont("sans", style, 8.5)
	wrapped, height := make([][]string, len(cells)), 1
	for i, cell := range cells {
		wrapped[i] = p.wrap(cell, widths[i]-gutter)
		height = max(height, len(wrapped[i]))
	}
	p.keep(float64(min(height, 8))*lineHeight + 2)
	p.Ln(1)
	for n := range height {
		for i, lines := range wrapped {
			line := ""
			if n < len(lines) {
				line = lines[n]
			}
			p.CellFormat(widths[i], lineHeight, line, "", 0, align[i:i+1], false, 0, "")
		}
		p.Ln(lineHeight)
	}
	p.Ln(1)
	p.SetDrawColor(200, 200, 200)
	p.Line(leftMargin, p.GetY(), leftMargin+textWidth, p.GetY())
}

func (p page) bytes() ([]byte, error) {
	var out bytes.Buffer
	err := p.Output(&out)
	return out.Bytes(), err
}
