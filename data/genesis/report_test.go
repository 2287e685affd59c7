package genesis_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/waermecheck/waermecheck/data/genesis"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

func workbook(t *testing.T, sheets ...string) string {
	f := excelize.NewFile()
	for i := 0; i < len(sheets); i += 2 {
		_, err := f.NewSheet(sheets[i])
		for n, line := range strings.Split(sheets[i+1], "\n") {
			if err == nil {
				err = f.SetSheetRow(sheets[i], fmt.Sprint("A", n+1), new(strings.Split(line, "|")))
			}
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	file, err := f.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return file.String()
}

// The layouts are those of the report on energy prices; the values are made up.
func TestBothEditionsOfTheReport(t *testing.T) {
	const oil = "Heizöl, 40 - 50 hl pro Auftrag\n"
	for want, file := range map[string]string{
		"[IMPORT-GP19-062 2021 2024-03 1.1 GP19-352222 2021 2024-03 2.2 CC13-0452103000 2020 2024-03 3.3 HEL-DUESSELDORF EUR/hl " +
			"2024-03 5.55] <nil>": workbook(t,
			"61241-03", "|2021 = 100||2020 = 100\n|Index der Einfuhrpreise|Index der Erzeugerpreise|Index der Verbraucherpreise\n"+
				"|GP19-062 Erdgas|GP19-3522 22 Erdgas|CC13-0452103000 Erdgas\nMrz 24|1.1|2.2|3.3",
			"61241-11", oil+"|Deutschland|Düsseldorf\nMrz 24|-|5.55",
			"61241-12", "Heizöl, 500 t\n|Deutschland|Düsseldorf\nMrz 24|-|4.44",
			"csv-61241-03", "|2021 = 100\n|Index der Erzeugerpreise\n|GP09-3522 22 Erdgas\nMrz 24|2.2"),
		"[EXPORT-GP09-062 2015 2005-02 1.1 GP09-353 2015 2005-01 2.2 HEL-MUENCHEN EUR/hl 2005-01 5.55] <nil>": workbook(t,
			"5.9 Remote heat",
			"|Export price index 2015 = 100\n|GP09-062 Gas\n2005 ...|-|1.1|||||||||||9.9|Jul 01|8.8\n|Producer price index\n|GP09-353 "+
				"Heat\n2005 ...|2.2\n|Timber\n2005 ...|7.7",
			"5.6.2 Light heating oil", oil+"|Munich\n2005 ...|5.55"),
	} {
		if got := fmt.Sprintln(read(file)); got != want+"\n" {
			t.Errorf("got  %swant %s", got, want)
		}
	}
}

// Price sheets print these means as their clauses' base values.
func TestShippedValuesGiveTheSheetsMeans(t *testing.T) {
	for _, c := range []struct {
		code, base, mean string
		from             calendar.Month
	}{
		{"GP19-352222", "2021", "191.1", calendar.MonthOf(2024, 1)}, {"GP19-161025", "2021", "194.1", calendar.MonthOf(2024, 1)},
		{"HEL-DUESSELDORF", "EUR/hl", "86.66", calendar.MonthOf(2024, 1)}, {"HEL-RHEINSCHIENE", "EUR/hl", "60.74", calendar.MonthOf(2018, 5)},
	} {
		want := exact.Must(c.mean)
		index := pricing.Index{Series: c.code, Base: c.base, Decimals: new(want.Places())}
		if got := index.Mean(genesis.ShippedValue, pricing.Months{From: c.from, To: c.from + 5}); !got.Equal(want) {
			t.Errorf("%s: %s, want %s", c.code, got, want)
		}
	}
}

func TestShippedValuesEqualTheWorkbooks(t *testing.T) {
	folder := os.Getenv("WAERMECHECK_DESTATIS")
	files, _ := filepath.Glob(filepath.Join(folder, "energ*.xlsx"))
	if folder == "" || len(files) != 2 {
		t.Skip("WAERMECHECK_DESTATIS names no folder with both editions of the report")
	}
	printed := map[string][]exact.Number{}
	key := func(v genesis.Value) string { return fmt.Sprint(v.Series, v.Month) }
	for _, name := range files {
		file, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for v, err := range genesis.Read(bytes.NewReader(file), int64(len(file))) {
			if err != nil {
				t.Fatal(name, err)
			}
			printed[key(v)] = append(printed[key(v)], v.Value)
		}
	}
	for _, v := range genesis.Shipped() {
		// The later edition comes first, and has the last word.
		if found := printed[key(v)]; v.Month <= calendar.MonthOf(2025, 4) && (len(found) == 0 || !found[0].Equal(v.Value)) {
			t.Errorf("%s is %s, and %v in the workbooks", key(v), v.Value, found)
		}
	}
}
