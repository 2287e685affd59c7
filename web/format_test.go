package web_test

import (
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/web"
)

// testdata/format-1.db is a database as its format's first release wrote it. Every later version
// must open it whole, so it is never rewritten; a new format adds a file. Its bills, the tariff
// "beispielwerk", the price for 2040 and the series XX-MADEUP are made up.
func openFormat1(t *testing.T) *site {
	t.Helper()
	return openCopy(t, "testdata/format-1.db")
}

func openCopy(t *testing.T, path string) *site {
	t.Helper()
	file, err := os.ReadFile(path)
	check(t, err)
	s := &site{t: t, db: filepath.Join(t.TempDir(), "old.db"), log: &lockedBuffer{}}
	check(t, os.WriteFile(s.db, file, 0o600))
	s.start(web.Config{})
	t.Cleanup(func() { check(t, s.store.Close()) })
	return s
}

// lost returns the path of a value that stored has and now has not, or "".
func lost(path string, stored, now json.RawMessage) string {
	var storedFields, nowFields map[string]json.RawMessage
	var storedItems, nowItems []json.RawMessage
	switch {
	case json.Unmarshal(stored, &storedFields) == nil && json.Unmarshal(now, &nowFields) == nil:
		for name, value := range storedFields {
			if at := lost(path+"."+name, value, nowFields[name]); at != "" {
				return at
			}
		}
	case json.Unmarshal(stored, &storedItems) == nil && json.Unmarshal(now, &nowItems) == nil && len(storedItems) == len(nowItems):
		for i := range storedItems {
			if at := lost(path+"[]", storedItems[i], nowItems[i]); at != "" {
				return at
			}
		}
	case string(stored) != string(now):
		return path
	}
	return ""
}

func TestFormat1ChecksOpenWhole(t *testing.T) {
	s := openFormat1(t)
	for id, phrases := range map[string][]string{
		"5LJb_hR0k39y1m__rZOMvA": {"zu hoch", "3.004,05 €", "Bruttopreis"},
		"b-hYbAp0r8su5bY35rBICA": {"Richtig gerechnet", "3.001,54 €"},
		"NewVmIwhV04fVWc9JdukVA": {"1.221,21 €", "Aus Indexwerten"},
		"FgME5mh9omUl9WPDqEgIbQ": {"Unvollständig", "934,19 €"},
		"nmA8R4QYlD400g__Ln0aRQ": {"Nachgerechnet", "GJ"},
		"Vh8JQSvyur-n_Dyg0xBr6Q": {"Nachgerechnet"},
		"9JCOjSPZoIdqCh8TdWJcgg": {"Beispielwerk", "Porto", "228,48 €"},
		"AmCNPN850YeiPAfk7Zb0DQ": {"selbst mitgebracht", "10,10 ct/kWh"},
		"D8JJAsJqvzQlsjGmiCv_Gg": {"Plausibel", "3.005,00 €"},
	} {
		s.get("/p/"+id).is(http.StatusOK, phrases...)
		for _, path := range []string{"/p/" + id + "/edit", "/p/" + id + "/report.pdf", "/api/v1/links/" + id} {
			s.get(path).is(http.StatusOK)
		}
		link, err := s.store.Link(t.Context(), id)
		check(t, err)
		stored, err := packed.JSON(link.Body)
		check(t, err)
		snapshot, err := link.Snapshot()
		check(t, err)
		now, err := input.EncodeJSON(snapshot)
		check(t, err)
		if at := lost(id, stored, now); at != "" {
			t.Errorf("%s is no longer read", at)
		}
	}
	s.post("/p/5LJb_hR0k39y1m__rZOMvA/delete", nil, "token", "XHWG_-GvQDizUj3VDFjJhg").is(http.StatusOK)
	s.get("/p/5LJb_hR0k39y1m__rZOMvA").is(http.StatusNotFound)
}

func TestFormat1BatchOpensWhole(t *testing.T) {
	s := openFormat1(t)
	const link = "/p/Ive37CTGoPXhlIiU7i-JPw"
	// Two bills ask 700.00 where 612.23 is right.
	s.get(link).is(http.StatusOK, "Zu hoch: 2 von 123 Rechnungen, zusammen 175,54 €", "In 2 von 122 verglichenen")
	s.get(link+"/rows/121").is(http.StatusOK, "87,77 € zu hoch")
	s.get(link + "/export.xlsx").is(http.StatusOK)
	if export := s.get(link+"/export.csv").is(http.StatusOK, "Zu hoch;612,23;87,77", "viel"); strings.Count(export.Body.String(), "\n") != 124 {
		t.Errorf("rows are missing: %s", export.Body)
	}
}

func TestFormat1KeepsWhatTheOperatorImported(t *testing.T) {
	s := openFormat1(t)
	// The whole file and the period added to it: 15 MWh, 10 kW + 2 kW and a meter, at each year's prices.
	for year, net := range map[string]string{"2025": `"net":"2356.00"`, "2026": `"net":"2413.00"`} {
		days := `"from":"` + year + `-01-01","to":"` + year + `-12-31"`
		s.postJSON("/api/v1/checks", `{"tariff":"beispielwerk",`+days+`,"capacity":"12 kW","heat":[{`+days+`,"amount":"15 MWh"}]}`).is(http.StatusOK, net)
	}
	s.get("/tariffs/iqony").is(http.StatusOK, "01.01.2040 bis 31.03.2040", "80,00 €/MWh")
	if value := s.store.Official(t.Context())(pricing.Series{Code: "XX-MADEUP", Base: "2021"}, calendar.MonthOf(2024, 1)); value.String() != "99.5" {
		t.Errorf("the index value is %s", value)
	}
}

// testdata/format-2.db holds a made-up statement, price letter and two bills, and is never rewritten either.
func TestFormat2OpensWhole(t *testing.T) {
	s := openCopy(t, "testdata/format-2.db")
	const statementID, billID = "B0ZC7b-LZWLBWfR6NeIYAw", "km2_0rlvhewkGi8TGdn8bg"
	s.get("/p/"+statementID).is(http.StatusOK, "mindestens 157,72 €", "231,92 €", "Nutzerwechselgebühr", "663,42 €")
	s.get("/p/"+billID).is(http.StatusOK, "Nachgerechnet")
	const riseID, baselineID = "aU39sxy16wA7csD4rQdp_g", "pCOyw9qiQRKs0DXu2Rv9LQ"
	s.get("/p/"+riseID).is(http.StatusOK, "die Formel ergibt 15,47 ct/kWh", "122,57 €", "ist 191,13")
	s.get("/p/"+baselineID).is(http.StatusOK, "Die Preiserhöhungen kosten 714,00 €")
	for _, id := range []string{statementID, billID, riseID, baselineID} {
		for _, path := range []string{"/p/" + id + "/edit", "/p/" + id + "/report.pdf", "/api/v1/links/" + id} {
			s.get(path).is(http.StatusOK)
		}
		link, err := s.store.Link(t.Context(), id)
		check(t, err)
		stored, err := packed.JSON(link.Body)
		check(t, err)
		if at := lost(id, stored, encodedAgain(t, link)); at != "" {
			t.Errorf("%s is no longer read", at)
		}
	}
}

// encodedAgain is what this version reads of a link.
func encodedAgain(t *testing.T, link *data.Link) []byte {
	t.Helper()
	switch link.Kind {
	case data.StatementLink:
		return encodedAs[data.StatementSnapshot](t, link)
	case data.RiseLink:
		return encodedAs[struct {
			Letter *rise.Letter `json:"letter"`
			Result *rise.Result `json:"result"`
		}](t, link)
	default:
		return encodedAs[data.Snapshot](t, link)
	}
}

func encodedAs[T any](t *testing.T, link *data.Link) []byte {
	t.Helper()
	var snapshot T
	check(t, packed.Unpack(link.Body, &snapshot))
	now, err := input.EncodeJSON(snapshot)
	check(t, err)
	return now
}
