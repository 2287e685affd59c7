package genesis_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/genesis"
)

func read(file string) (values []string, err error) {
	for v, err := range genesis.Read(strings.NewReader(file), int64(len(file))) {
		if err != nil {
			return values, err
		}
		values = append(values, fmt.Sprint(v.Code, " ", v.Base, " ", v.Month, " ", v.Value))
	}
	return values, nil
}

// The layouts are those of GENESIS-Online; the values are made up.
func TestLayouts(t *testing.T) {
	const flat = "statistics_code;time;1_variable_attribute_code;2_variable_attribute_code;value;value_unit\n"
	for name, c := range map[string][2]string{
		"flat": {flat + "61111;2024;MONAT05;DG;0,1;%\n61111;2024;MONAT05;DG;87,0;2020=100\n61111;2024;MONAT06;DG;...;2020=100\n" +
			"61241;2024;MONAT01;GP-X008;99,5;2021=100",
			"[61111 2020 2024-05 87.0 GP-X008 2021 2024-01 99.5] <nil>"},
		"older flat": {"Statistik_Code;Zeit;1_Auspraegung_Code;2_Auspraegung_Code;PREIS1__Index__2015=100;PREIS1__Index__q\n" +
			"61111;2019;MONAT03;CC13-77;96,1;e\n61111;2019;MONAT04;CC13-77;.;",
			"[CC13-77 2015 2019-03 96.1] <nil>"},
		"months down": {"Tabelle: 61111-0002\n;;Index;;Veränderung;\n;;2020=100;2020=100;in (%);in " +
			"(%)\n2023;Dezember;114,3;e;8,7;e\n2024;Januar;115,0;e;-;\n;M\xe4rz;116,1;e;7,4;e\n;April;...;;...;\n© Destatis, 2024",
			"[61111 2020 2023-12 114.3 61111 2020 2024-01 115.0 61111 2020 2024-03 116.1] <nil>"},
		"months across": {"Tabelle: 61111-0004\nConsumer price index (2020=100);;;;;\n;;2025;;2026;\n;;December;;January;\nCC13-0455;  " +
			"Heat;134.2;e;135.7;e\nChange on previous year (%);;;;;\nCC13-0455;  Heat;1.2;e;1.1;e",
			"[CC13-0455 2020 2025-12 134.2 CC13-0455 2020 2026-01 135.7] <nil>"},
		"flat by quarter": {strings.TrimSpace(flat) + ";value_variable_code\n62221;2024;QUART2;WZ08-D;101,5;2020=100;M1\n" +
			"62221;2024;QUART2;WZ08-D;...;2020=100;M2",
			"[WZ08-D/M1 2020 2024-04 101.5 WZ08-D/M1 2020 2024-05 101.5 WZ08-D/M1 2020 2024-06 101.5] <nil>"},
		"quarters down": {
			"Tabelle: 62221-0002\n;;2020=100\n2023;4. Quartal;104,3",
			"[62221 2020 2023-10 104.3 62221 2020 2023-11 104.3 62221 2020 2023-12 104.3] <nil>",
		},
		"years only":   {flat + "61111;2024;DG;DG;87,0;2020=100", "[] line 1: no_index_values "},
		"cut short":    {flat + "61111;2024;MONAT05", "[] line 2: not_an_index_row "},
		"no month":     {"Tabelle: 61111-0002\n;;2020=100\n2023;Jnauar;114,3\n;Februar;115,2", "[] line 3: not_an_index_row "},
		"another file": {"a;b\n1;2", "[] line 1: no_index_values "},
	} {
		if got := fmt.Sprintln(read(c[0])); got != c[1]+"\n" {
			t.Errorf("%s: %s", name, got)
		}
	}
}

// Real exports may not be shipped. WAERMECHECK_DESTATIS names a folder of them.
func TestRealExports(t *testing.T) {
	folder := os.Getenv("WAERMECHECK_DESTATIS")
	files, _ := filepath.Glob(filepath.Join(folder, "6*"))
	if folder == "" || len(files) == 0 {
		t.Skip("WAERMECHECK_DESTATIS names no folder of exports")
	}
	seen := map[string]string{}
	for _, name := range files {
		file, err := os.ReadFile(name)
		values, failed := read(string(file))
		if err != nil || failed != nil {
			t.Fatal(name, err, failed)
		}
		// Exports of one series in different layouts agree.
		for _, v := range values {
			at := strings.LastIndex(v, " ")
			value := strings.TrimSuffix(v[at:], ".0")
			if before, again := seen[v[:at]]; again && before != value {
				t.Errorf("%s: %s, elsewhere %s", name, v, before)
			}
			seen[v[:at]] = value
		}
	}
}

func TestAnyLineEndsGiveTheSameValuesAndLineNumbers(t *testing.T) {
	const rows = "Tabelle: 61111-0002|;;2020=100|2023;Dezember;114,3|2024;Januar;115,0|"
	const footnote = "__________|\"Eine Fußnote\nin zwei Zeilen\"|"
	for _, end := range []string{"\n", "\r\n", "\r"} {
		for _, below := range []string{"", "\n", footnote} {
			got := fmt.Sprintln(read(strings.ReplaceAll(rows+below, "|", end)))
			if got != "[61111 2020 2023-12 114.3 61111 2020 2024-01 115.0] <nil>\n" {
				t.Errorf("%q with %q below: %s", end, below, got)
			}
		}
		_, err := read(strings.ReplaceAll(rows+";Februar;abc", "|", end))
		if !strings.HasPrefix(fmt.Sprint(err), "line 5:") {
			t.Errorf("%q: %v", end, err)
		}
	}
}
