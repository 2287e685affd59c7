package table

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"regexp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// workbook holds what the cells of every sheet refer to. Excelize's streaming
// reader hides whether a cell is a number or text, and "5.100" hangs on that.
type workbook struct {
	texts      []string
	dateStyles []bool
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

func openWorkbook(members map[string]*zip.File) ([]Sheet, error) {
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
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	w := &workbook{}
	if errors.Join(decodePart(members["xl/workbook.xml"], &book), decodePart(members["xl/_rels/workbook.xml.rels"], &links),
		w.readStyles(members["xl/styles.xml"]), w.readTexts(members["xl/sharedStrings.xml"])) != nil {
		return nil, errBroken
	}
	if book.Properties.From1904 {
		w.epoch = 1462
	}
	var sheets []Sheet
	for _, s := range book.Sheets {
		for _, link := range links.All {
			name, absolute := strings.CutPrefix(link.Target, "/")
			if !absolute {
				name = path.Join("xl", name)
			}
			if f := members[name]; link.ID == s.ID && f != nil && (s.State == "" || s.State == "visible") {
				sheets = append(sheets, Sheet{s.Name, func(yield func(Row, error) bool) {
					if err := w.readSheet(f, yield); err != nil {
						yield(Row{}, err)
					}
				}})
			}
		}
	}
	if len(sheets) == 0 {
		return nil, errBroken
	}
	return sheets, nil
}

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|\\.`)
	dateLetters    = regexp.MustCompile(`(?i)[dy]`)
)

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
	isDate := map[int]bool{14: true, 15: true, 16: true, 17: true, 22: true}
	for _, custom := range styles.Formats {
		isDate[custom.ID] = dateLetters.MatchString(formatLiterals.ReplaceAllString(custom.Code, ""))
	}
	for _, style := range styles.Cells {
		w.dateStyles = append(w.dateStyles, isDate[style.ID])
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
			w.texts = append(w.texts, text.String())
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
