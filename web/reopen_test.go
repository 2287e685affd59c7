package web_test

import (
	"flag"
	"net/http"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/web"
)

// Property tests are seeded. -rapid.seed and -rapid.checks on the command line explore further.
func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "40")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func (s *site) opensAgain(id string) {
	s.t.Helper()
	for _, path := range []string{"/p/" + id, "/p/" + id + "/edit", "/p/" + id + "/report.pdf", "/api/v1/links/" + id} {
		s.get(path).is(http.StatusOK)
	}
}

// In MWh, the amount has eleven places: one more than may be typed.
func TestALinkWithManyPlacesOpens(t *testing.T) {
	s := newSite(t, web.Config{})
	const days = `"from":"2026-04-01","to":"2026-06-30"`
	link := s.link(`{"tariff":"iqony",` + days + `,"capacity":"15 kW","heat":[{` + days + `,"amount":"3496.33333333 kWh"}]}`)
	s.opensAgain(link.ID)
	s.get("/p/"+link.ID).is(http.StatusOK, "3,49633333333 MWh")
}

func TestAComputedCellLeavesTheExportsWhole(t *testing.T) {
	s := newSite(t, web.Config{})
	path := s.runBatch(bills + "A;iqony;1.4.26;30.6.26;15;900;612,23\nB;iqony;1.4.26;30.6.26;15;3496,33333333;836,26\n")
	saved := between(s.post(path+"/save", nil).is(http.StatusCreated).Body.String(), `id="open" href="`, `"`)
	for _, batch := range []string{path, saved} {
		s.get(batch+"/export.csv").is(http.StatusOK, "612,23", "836,26")
		s.get(batch + "/export.xlsx").is(http.StatusOK)
		s.get(batch + "/rows/1").is(http.StatusOK)
	}
}

func drawNumber(t *rapid.T, places int) string {
	whole := rapid.StringMatching(`[1-9][0-9]{0,11}|[0-9]`).Draw(t, "whole")
	fraction := rapid.StringMatching(`[0-9]{0,`+strconv.Itoa(places)+`}`).Draw(t, "fraction")
	return strings.TrimSuffix(whole+"."+fraction, ".")
}

func TestWhateverWasAcceptedOpensAgain(t *testing.T) {
	s := newSite(t, web.Config{})
	accepted := 0
	rapid.Check(t, func(rt *rapid.T) {
		year := rapid.SampledFrom([]string{"1999", "2023", "2026", "2099"}).Draw(rt, "year")
		days := `"from":"` + year + `-02-01","to":"` + year + `-11-30"`
		fill := strings.NewReplacer(
			"DAYS", days, "YEAR", year,
			"TARIFF", rapid.SampledFrom([]string{"own", "iqony", "duisburg-niederrhein", "duisburg-classic"}).Draw(rt, "tariff"),
			"HEAT", drawNumber(rt, 10)+rapid.SampledFrom([]string{" kWh", " MWh", " GJ"}).Draw(rt, "unit"),
			"POWER", drawNumber(rt, 10), "PRICE", drawNumber(rt, 10), "EUROS", drawNumber(rt, 2),
			"GROSS", strconv.FormatBool(rapid.Bool().Draw(rt, "gross")),
		)
		body := fill.Replace(`{"tariff":"TARIFF",DAYS,"capacity":"POWER kW","meters":["1.5"],"heat":[{DAYS,"amount":"HEAT"}],"bill_date":"YEAR-12-31",
			"price_periods":[{DAYS,"gross":GROSS,"prices":{"energy":"PRICE ct/kWh"}}],"relief":{"forecast":"HEAT"},
			"supplier":{"gross":"EUROS","lines":[{"label":"Umlage","quantity":"HEAT","price":"PRICE EUR/MWh","net":"EUROS"}]}}`)
		if s.postJSON("/api/v1/checks", body).Code == http.StatusUnprocessableEntity {
			return
		}
		accepted++
		rt.Log(body)
		s.opensAgain(s.link(body).ID)
	})
	if accepted < 10 {
		t.Errorf("only %d checks were accepted", accepted)
	}
}
