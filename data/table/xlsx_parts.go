package table

import (
	"archive/zip"
	"bufio"
	"bytes"
	"errors"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
)

// members are a zip's files by their names. Part names ignore case, and some programs write them with backslashes.
type members map[string]*zip.File

func partName(name string) string {
	return strings.TrimPrefix(strings.ToLower(strings.ReplaceAll(name, `\`, "/")), "/")
}

// relationship leads from one part to another.
type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// related returns a part's relationships, with their targets as names of members. The package itself is the part "".
func (m members) related(part string) ([]relationship, error) {
	var list struct {
		All []relationship `xml:"Relationship"`
	}
	folder, name := path.Split(part)
	err := decodePart(m[folder+"_rels/"+name+".rels"], &list)
	for i, r := range list.All {
		target := strings.ReplaceAll(r.Target, `\`, "/")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		list.All[i].Target = partName(target)
	}
	return list.All, err
}

// targetOf returns the part of a type, or else the one that usually holds it.
func targetOf(all []relationship, kind, usual string) string {
	for _, r := range all {
		if strings.HasSuffix(r.Type, "/"+kind) {
			return r.Target
		}
	}
	return usual
}

// workbookPart is empty for a zip that is no workbook.
func (m members) workbookPart() string {
	all, _ := m.related("") // without them the usual name is tried
	part := targetOf(all, "officeDocument", "xl/workbook.xml")
	if m[part] == nil || strings.HasPrefix(part, "word/") || strings.HasPrefix(part, "ppt/") {
		return ""
	}
	return part
}

var escapes = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)

// unescape reads the _xHHHH_ by which a workbook writes what XML cannot hold.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapes.ReplaceAllStringFunc(text, func(run string) string {
		var units []uint16
		for ; run != ""; run = run[len("_x0000_"):] {
			unit, _ := strconv.ParseUint(run[2:6], 16, 16) // the pattern takes four hex digits
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}

// merge is a merged cell that reaches down from a row. Its column counts from 0.
type merge struct{ column, lastRow int }

var mergeTag = regexp.MustCompile(`mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"`)

// mergesIn returns a sheet's merged cells by their first row. They are listed after the rows, so this takes a pass of its own.
func mergesIn(f *zip.File) map[int][]merge {
	const most = 100_000
	part, err := f.Open()
	if err != nil {
		return nil // reading the rows reports it
	}
	defer part.Close()
	merges, tags := map[int][]merge{}, bufio.NewReaderSize(part, 1<<16)
	for len(merges) < most {
		tag, err := tags.ReadSlice('>')
		if bytes.Contains(tag, []byte("mergeCell ")) {
			if m := mergeTag.FindStringSubmatch(string(tag)); m != nil && m[2] != m[3] {
				first, _ := strconv.Atoi(m[2]) // the pattern takes digits
				last, _ := strconv.Atoi(m[3])
				merges[first] = append(merges[first], merge{columnOf(m[1]) - 1, last})
			}
		}
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			break
		}
	}
	return merges
}

// mergedDown repeats merged cells in the rows that they cover.
type mergedDown struct {
	merges map[int][]merge
	open   []openMerge
}

type openMerge struct {
	merge
	cell Cell
}

func (d *mergedDown) fill(row Row) Row {
	d.open = slices.DeleteFunc(d.open, func(m openMerge) bool { return m.lastRow < row.Number })
	for _, m := range d.open {
		if row.At(m.column) == (Cell{}) {
			row.Cells = append(row.Cells, make([]Cell, max(0, m.column+1-len(row.Cells)))...)
			row.Cells[m.column] = m.cell
		}
	}
	for _, m := range d.merges[row.Number] {
		if cell := row.At(m.column); cell != (Cell{}) && len(d.open) < MaxColumns {
			cell.Repeated = true
			d.open = append(d.open, openMerge{m, cell})
		}
	}
	return row
}
