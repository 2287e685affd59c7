package pdf

import (
	"strings"

	"github.com/waermecheck/waermecheck/views/report/internal/letter"
	"github.com/waermecheck/waermecheck/views/text"
)

// Letter lays a letter out by DIN 5008, form B, for a window envelope.
func Letter(l letter.Letter) ([]byte, error) {
	const (
		de          = text.DE
		windowWidth = 80
		returnLine  = 58.5
		addressTop  = 62.7
		addressRoom = 27.3
		infoLeft    = 125
		infoTop     = 50
		subjectTop  = 98.5
	)
	p := newPage(l.Subject, "de", l.Date, func(p page) string {
		if p.PageNo() == 1 {
			return ""
		}
		return "Seite " + de.Int(p.PageNo())
	})
	for _, fold := range []float64{105, 148.5, 210} {
		p.Line(4, fold, 9, fold)
	}
	// block shrinks the type until the text fits its box.
	block := func(x, y, width, height, size float64, s string) {
		var lines []string
		for ; ; size -= 0.5 {
			p.SetFont("sans", regular, size)
			lines = p.wrap(s, width)
			if float64(len(lines))*size*0.42 <= height || size <= 5 {
				break
			}
		}
		for i, line := range lines {
			p.SetXY(x, y+float64(i)*size*0.42)
			p.CellFormat(width, size*0.42, line, "", 0, "L", false, 0, "")
		}
	}
	block(infoLeft, infoTop, 65, 42, 10, l.Name+"\n"+l.Address+"\n\n"+de.Date(l.Date))
	block(leftMargin, returnLine, windowWidth, 4.2, 7, l.Name+", "+strings.ReplaceAll(l.Address, "\n", ", "))
	block(leftMargin, addressTop+1, windowWidth, addressRoom-1, 10.5, l.Recipient)
	p.SetXY(leftMargin, subjectTop)
	p.paragraph(bold, 10.5, l.Subject)
	p.Ln(9)
	for i, paragraph := range l.Paragraphs {
		if i >= len(l.Paragraphs)-2 {
			p.keep(float64(len(l.Paragraphs)-i) * 20) // the signature never stands alone
		}
		p.paragraph(regular, 10.5, paragraph)
		p.Ln(4.2)
	}
	return p.bytes()
}
