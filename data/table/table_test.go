package table_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"testing"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

func zipped(files ...string) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for i := 0; i < len(files); i += 2 {
		part, _ := w.CreateHeader(&zip.FileHeader{Name: files[i]})
		_, _ = part.Write([]byte(files[i+1]))
	}
	_ = w.Close()
	return out.Bytes()
}

func workbook(rows string) []byte {
	return zipped(
		"xl/workbook.xml", `<workbook><sheets><sheet name="A" r:id="r1"/><sheet name="Hidden" state="hidden" r:id="r1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="r1" Target="/xl/s.xml"/></Relationships>`,
		"xl/sharedStrings.xml", `<sst><si><r><t>Sü</t></r><r><t>d </t></r><rPh><t>x</t></rPh></si></sst>`,
		"xl/styles.xml",
		`<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.00 &quot;Dollar&quot;`+
			`"/></numFmts><cellXfs><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/s.xml", "<worksheet><sheetData>"+rows+"</sheetData></worksheet>")
}

func read(file []byte) (rows []table.Row, err error) {
	sheets, err := table.Open(bytes.NewReader(file), int64(len(file)), 1<<20)
	for _, sheet := range sheets {
		for row, err := range sheet.Rows {
			if err != nil {
				return rows, err
			}
			rows = append(rows, row)
		}
	}
	return rows, err
}

const everyCell = `<row r="3"><c t="s"><v>0</v></c><c r="C3" s="1"><v>46113.5</v></c><c s="0"><f>1+1</f><v>5.1000000000000005</v></c>` +
	`<c><f>1+1</f></c><c t="inlineStr"><is><t>5.100</t></is></c><c><v>1.5E-3</v></c></row>`

func TestRead(t *testing.T) {
	for _, c := range []struct {
		file []byte
		want string
	}{
		{
			workbook(everyCell),
			"[{3 [{Süd 0  false} { 0  false} {2026-04-01 2  false} {5.1 1 Dollar false} { 3  false} {5.100 0  false} {0.0015 1  false}] false}] <nil>",
		},
		{[]byte("sep=;\na;\"b\nc\"\n\n=\"007\";d"), "[{1 [{a 0  false} {b\nc 0  false}] false} {3 [{007 0  false} {d 0  false}] false}] <nil>"},
		{zipped("export.csv", "a,b"), "[{1 [{a 0  false} {b 0  false}] false}] <nil>"},
		{zipped("content.xml", ""), "[] open_document "},
		{zipped("big.csv", string(make([]byte, 1<<20+1))), "[] unzips_too_large 1"},
		{workbook(everyCell)[:200], "[] bad_file "},
		{workbook(`<row><c t="s"><v>7</v></c></row>`), "[] bad_file "},
		{[]byte("<html><table>"), "[] not_a_table "},
	} {
		if got := fmt.Sprintln(read(c.file)); got != c.want+"\n" {
			t.Errorf("got  %swant %s", got, c.want)
		}
	}
}

// Any file gives valid text or a problem to show.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{"a;b\n1;\"2", "\xff\xfea\x00;\x00", "sep=\t\n\xe4\t", "a,b\r1,2", everyCell} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		for _, file := range [][]byte{content, workbook(string(content))} {
			rows, err := read(file)
			if _, worded := problem.From(err); err != nil && !worded {
				t.Errorf("an error without a message: %v", err)
			}
			for _, row := range rows {
				for _, cell := range row.Cells {
					if !utf8.ValidString(cell.Text) {
						t.Errorf("%q is not text", cell.Text)
					}
				}
			}
		}
	})
}
