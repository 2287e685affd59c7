package table

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// workbook holds what the cells of every sheet refer to. Excelize's streaming
// reader hides whether a cell is a number or text, and "5.100" hangs on that.
type workbook struct {
	texts  []string
	styles []style
	// epoch is added to a serial date: a workbook may count from 1904.
	epoch calendar.Date
}

var errBroken = problem.New(problem.BadFile)

func decodePart[T any](f *zip.File, into *T) error {
	if f == nil {
		return nil
	}
	part, err := f.Open()
	if err != nil {
		return errBroken
	}
	defer part.Close()
	const largest = 8 << 20 // these parts list sheets and styles, not cells
	if xml.NewDecoder(io.LimitReader(part, largest)).Decode(into) != nil {
		return errBroken
	}
	return nil
}

func openWorkbook(parts members) ([]Sheet, error) {
	var book struct {
		Properties struct {
			From1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	w := &workbook{}
	links, err := parts.related(parts.workbookPart())
	err = errors.Join(err, decodePart(parts[parts.workbookPart()], &book),
		w.readStyles(parts[targetOf(links, "styles", "xl/styles.xml")]), w.readTexts(parts[targetOf(links, "sharedStrings", "xl/sharedstrings.xml")]))
	if err != nil {
		return nil, errBroken
	}
	if book.Properties.From1904 {
		w.epoch = 1462
	}
	var sheets []Sheet
	for _, s := range book.Sheets {
		at := slices.IndexFunc(links, func(link relationship) bool { return link.ID == s.ID })
		if at < 0 || parts[links[at].Target] == nil || s.State != "" && s.State != "visible" {
			continue
		}
		f := parts[links[at].Target]
		merges := sync.OnceValue(func() map[int][]merge { return mergesIn(f) })
		sheets = append(sheets, Sheet{unescape(s.Name), func(yield func(Row, error) bool) {
			if err := w.readSheet(f, &mergedDown{merges: merges()}, yield); err != nil {
				yield(Row{}, err)
			}
		}})
	}
	if len(sheets) == 0 {
		return nil, errBroken
	}
	return sheets, nil
}

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|\\.`)
	literalText    = strings.NewReplacer(`"`, "", `\`, "")
)

// style is what a number's format says about it.
type style struct {
	kind Kind
	unit string
}

func styleOf(code string) style {
	code, _, _ = strings.Cut(code, ";")
	letters := strings.ToLower(formatLiterals.ReplaceAllString(code, ""))
	switch {
	case strings.Contains(letters, "d"):
		return style{kind: Date}
	case strings.Contains(letters, "y"):
		return style{kind: Month}
	}
	var unit strings.Builder
	for _, literal := range formatLiterals.FindAllString(code, -1) {
		if literal[0] != '[' {
			unit.WriteString(literalText.Replace(literal))
		}
	}
	return style{unit: strings.TrimSpace(unit.String())}
}

func (w *workbook) readStyles(f *zip.File) error {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
	}
	err := decodePart(f, &styles)
	byID := map[int]style{14: {kind: Date}, 15: {kind: Date}, 16: {kind: Date}, 17: {kind: Month}, 22: {kind: Date}}
	for _, custom := range styles.Formats {
		byID[custom.ID] = styleOf(custom.Code)
	}
	for _, cell := range styles.Cells {
		w.styles = append(w.styles, byID[cell.ID])
	}
	return err
}

// maxTexts bounds the memory that a workbook of empty strings could claim.
const maxTexts = 4 << 20

func (w *workbook) readTexts(f *zip.File) error {
	if f == nil {
		return nil
	}
	var text strings.Builder
	return scan(f, func(xml.StartElement) {}, func(name string, content []byte) bool {
		switch name {
		case "t":
			text.Write(content)
		case "si":
			w.texts = append(w.texts, unescape(text.String()))
			text.Reset()
		}
		return len(w.texts) < maxTexts
	})
}

// scan streams a part. end gets each element's own text, and returns false to stop.
func scan(f *zip.File, start func(xml.StartElement), end func(name string, content []byte) bool) error {
	part, err := f.Open()
	if err != nil {
		return errBroken
	}
	defer part.Close()
	dec := xml.NewDecoder(part)
	var content []byte
	phonetic := false
	for {
		token, err := dec.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return errBroken
		}
		switch t := token.(type) {
		case xml.StartElement:
			content, phonetic = content[:0], phonetic || t.Name.Local == "rPh"
			start(t)
		case xml.CharData:
			content = append(content, t...)
		case xml.EndElement:
			if !phonetic && !end(t.Name.Local, content) {
				return nil
			}
			phonetic = phonetic && t.Name.Local != "rPh"
		}
	}
}
