package statement_test

import (
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web/internal/statement"
)

func values(t *testing.T, query string) url.Values {
	t.Helper()
	parsed, err := url.ParseQuery(query)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

const (
	year = "from=01.01.2025&to=31.12.2025"
	// 80 of 800 m² bear a tenth of 3,000 €.
	baseLine = "&lines.0.pot=heating&lines.0.key=base&lines.0.part=3000,00&lines.0.total_units=800&lines.0.units=80&lines.0.amount=300,00"
)

func TestAStatementComesBackAsItWasTyped(t *testing.T) {
	const sent = year + baseLine + "&area=80&complete=1&total=300,00&prepaid=350,00&balance=50,00&balance_kind=credit" +
		"&building.heat=100&building.heat_unit=MWh&building.costs.0.kind=operating&building.costs.0.amount=5,00" +
		"&building.costs.0.pot=group_heating&co2.stated=no&answers.owner=1"
	typed := values(t, sent)
	s, _, _ := statement.Read(typed)
	if s.Balance.String() != "-50.00" || s.Partial || !s.Building.Partial || !s.Building.Costs[0].OfGroup {
		t.Errorf("read %+v", s)
	}
	if filled := statement.Fill(s); !reflect.DeepEqual(filled, values(t, sent)) {
		t.Errorf("filled %v", filled)
	}
	if !reflect.DeepEqual(typed, values(t, sent)) {
		t.Errorf("reading has left %v", typed)
	}
}

func TestAShareIsReadAsItIsPrinted(t *testing.T) {
	for typed, want := range map[string]string{"379/1000": "379/1000", "73 von 365": "73/365", "37,9 %": "37,9/100", "379 ‰": "379/1000"} {
		s, _, problems := statement.Read(values(t, year+baseLine+"&lines.0.share="+url.QueryEscape(typed)))
		if got := statement.Fill(s).Get("lines.0.share"); got != want || len(problems) > 0 {
			t.Errorf("%s is read as %s, with %v", typed, got, problems)
		}
	}
}

func TestProblemsStandAtTheirField(t *testing.T) {
	for typed, want := range map[string]string{
		year + "&lines.0.pot=heating&lines.0.key=base":                            "lines.0.amount",
		year + baseLine + "&lines.0.share=1/0":                                    "lines.0.share",
		year + baseLine + "&lines.1.pot=heating&lines.3.key=use&lines.3.amount=5": "lines.3.pot",
	} {
		_, result, problems := statement.Read(values(t, typed))
		if result != nil || len(problems) == 0 || problems[0].Field != want {
			t.Errorf("%s has %v, want a problem at %s", typed, problems, want)
		}
	}
}

func TestWithRowsAddsToACopy(t *testing.T) {
	empty := url.Values{}
	first := statement.WithRows(empty, "")
	if len(empty) > 0 || first.Get("lines.3.key") != "use" || first.Has("lines.4.key") || first.Get("building.costs.0.kind") != "heat" {
		t.Errorf("an empty form begins with %v", first)
	}
	more := statement.WithRows(first, "lines")
	if more.Get("lines.4.pot") != "heating" || len(more) != len(first)+2 {
		t.Errorf("a further line gives %v", more)
	}
}

func TestEachFieldIsOnItsPages(t *testing.T) {
	for name, want := range map[string]string{
		"lines.2.amount":            "flat",
		"area_unit":                 "flat",
		"building.costs.0.kind":     "building",
		"building.hot_water.method": "building questions",
		"relief":                    "questions",
		"answers.asked":             "questions",
		"who.name":                  "",
		"offered.total":             "",
	} {
		pages := slices.DeleteFunc(slices.Clone(statement.Pages), func(page string) bool { return !statement.IsOnPage(page, name) })
		if got := strings.Join(pages, " "); got != want {
			t.Errorf("%s is on %q, want %q", name, got, want)
		}
	}
}
