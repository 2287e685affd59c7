package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
)

// With this variable set, the test binary is the program, so that tests can kill it.
const asProgram = "WAERMECHECK_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	os.Exit(m.Run())
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// cli runs commands on a database of its own.
type cli struct {
	t       *testing.T
	dir, db string
	now     func() time.Time
}

func newCLI(t *testing.T) cli {
	t.Helper()
	dir := t.TempDir()
	return cli{t: t, dir: dir, db: filepath.Join(dir, "data folder?", "test.db")}
}

// run returns standard output, or standard error if the command is meant to fail.
func (c cli) run(status int, stdin string, args ...string) string {
	c.t.Helper()
	var out, errs bytes.Buffer
	a := &app{ctx: c.t.Context(), stdin: strings.NewReader(stdin), stdout: &out, stderr: &errs, now: c.now}
	if got := a.run(append([]string{"--db", c.db}, args...)); got != status {
		c.t.Fatalf("%v exits %d, want %d: %s", args, got, status, &errs)
	}
	if status != done {
		return errs.String()
	}
	return out.String()
}

func (c cli) file(name string, content []byte) string {
	c.t.Helper()
	path := filepath.Join(c.dir, name)
	check(c.t, os.WriteFile(path, content, 0o600))
	return path
}

func contains(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("no %q in:\n%s", phrase, text)
		}
	}
}

// outcome is the part of a result that the worked cases state.
type outcome struct {
	Verdict, Net, VAT, Gross, Difference string
	Gaps                                 []struct{ From, To string }
	Findings                             []struct{ Cause, Item, Amount string }
	Lines                                []struct {
		Item, From, To, Quantity, Price, Net, Source string
		VATRate                                      string `json:"vat_rate"`
	}
}

// String spells numbers by value, and puts the lines in order.
func (o outcome) String() string {
	byValue := func(s string) string {
		number, unit, _ := strings.Cut(s, " ")
		return decimal.RequireFromString(number).String() + unit
	}
	var lines []string
	for _, l := range o.Lines {
		l.Quantity, l.Price = byValue(l.Quantity), byValue(l.Price)
		lines = append(lines, fmt.Sprintln(l))
	}
	slices.Sort(lines)
	return fmt.Sprintln(o.Verdict, o.Net, o.VAT, o.Gross, o.Difference, o.Gaps, o.Findings, lines)
}

type workedCase struct {
	Check    json.RawMessage
	Expected outcome
}

func readCase(t *testing.T, name string) (c workedCase) {
	t.Helper()
	file, err := os.ReadFile(filepath.Join("../../pricing/testdata/cases", name))
	check(t, err)
	check(t, json.Unmarshal(file, &c))
	return c
}

func TestWorkedCases(t *testing.T) {
	c := newCLI(t)
	files, err := os.ReadDir("../../pricing/testdata/cases")
	if err != nil || len(files) < 14 {
		t.Fatalf("%d cases: %v", len(files), err)
	}
	for _, f := range files {
		worked := readCase(t, f.Name())
		var got outcome
		check(t, json.Unmarshal([]byte(c.run(done, string(worked.Check), "check", "-", "--json")), &got))
		if got.String() != worked.Expected.String() {
			t.Errorf("%s:\ngot  %s\nwant %s", f.Name(), got, worked.Expected)
		}
	}
}

func TestTableAndExitStatus(t *testing.T) {
	c := newCLI(t)
	bill := string(readCase(t, "compare-gross-as-net.json").Check)
	contains(t, c.run(done, "", "check", c.file("bill.json", []byte("\ufeff"+bill))), "65.10 € too high", "342.61 €", "VAT would then have been added twice")
	contains(t, c.run(done, bill, "check", "-", "--lang", "de"), "3.004,05 €")
	contains(t, c.run(badInput, strings.Replace(bill, "18400 kWh", "-1 kWh", 1), "check", "-"), "heat[0].amount: The number must not be negative")
	contains(t, c.run(badInput, "{\n,", "check", "-"), "line 2")
	contains(t, c.run(badInput, "", "check", "nothing.json"), "nothing.json")
	contains(t, c.run(badInput, "", "audit", "nothing"), "tariffs list")
	contains(t, c.run(badInput, "", "serve", "--base-url", "example.org"), "--base-url")
	contains(t, c.run(badInput, "", "frobnicate"), "--help")
	contains(t, c.run(done, "", "version"), "waermecheck ")
	contains(t, c.run(done, "", "audit", "iqony", "--json"), `"kind": "clause"`, `"printed": "72.51"`, `"status": "exact"`)
	c.db = c.file("broken.db", []byte(strings.Repeat("not a database ", 100)))
	contains(t, c.run(failed, bill, "check", "-"), "broken.db")
}

// The manual's worked example must import and give the total that the manual states.
func TestTariffManualsExample(t *testing.T) {
	manual, err := os.ReadFile("../../docs/tariff-format.md")
	check(t, err)
	blocks := strings.Split(string(manual), "```")
	block := func(start string) string {
		return blocks[slices.IndexFunc(blocks, func(b string) bool { return strings.HasPrefix(b, start) })][len("yaml\n"):]
	}
	c := newCLI(t)
	contains(t, c.run(done, block("yaml\nid: beispielwerk\nname"), "tariffs", "import", "-"), "Imported beispielwerk")
	contains(t, c.run(done, "", "audit", "beispielwerk"), "Net prices from the clause: 1 × exact")
	// 15 MWh × 112.00 + 10 × 50 + 2 × 40 + 96 = 2,356.00 net.
	contains(t, c.run(done, block("json\n"), "check", "-"), "2,803.64 €")
	contains(t, c.run(done, block("yaml\nid: beispielwerk\nperiods"), "tariffs", "import", "-"), "1 Jan 2025 to 31 Dec 2026")
	contains(t, c.run(done, "", "tariffs", "list"), "beispielwerk", "iqony")
	shown := c.run(done, "", "tariffs", "show", "beispielwerk")
	c.run(done, shown, "tariffs", "import", "-")
	if again := c.run(done, "", "tariffs", "show", "beispielwerk"); again != shown {
		t.Errorf("show and import changed the tariff:\n%s", again)
	}
	contains(t, c.run(badInput, strings.Replace(shown, "per: heat", "per: warmth", 1), "tariffs", "import", "-"), ", line ", "items[0].per: Choose one of")
}

func TestIndicesImport(t *testing.T) {
	c := newCLI(t)
	const header = "Tabelle: 61241-0004\nErzeugerpreisindex (2021=100);;;\n;;2025;\n;;Juli;August\n"
	contains(t, c.run(done, header+"GP19-352222;Gas;185,9;185,0\nGP-X008;Erfunden;1,0;...\n", "indices", "import", "-"),
		"revised: GP19-352222 (base 2021) 2025-07 from 185.7 to 185.9", "1 added, 1 unchanged, 1 revised")
	before := c.run(done, "", "indices", "list", "--json")
	contains(t, before, `{"series":"GP19-352222","base":"2021","month":"2025-07","value":"185.9"}`)
	contains(t, c.run(badInput, header+"GP-X008;Erfunden;2,0;3,0\nGP-X009;Erfunden;abc;1,0\n", "indices", "import", "-"), "line 6")
	contains(t, c.run(badInput, header+"GP-X008;Erfunden;2,0;3,0\nGP-X008;Erfunden;2,1;3,0\n", "indices", "import", "-"), "line 6", "two different values")
	if after := c.run(done, "", "indices", "list", "--json"); after != before || !json.Valid([]byte(after)) {
		t.Errorf("a bad file changed the values:\n%s", after)
	}
}
