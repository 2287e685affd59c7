package web_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers/legacy"

	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web"
)

// everyField uses the parts of a check that the worked cases leave out. Its figures are made up.
const everyField = `{"tariff":"own","name":"Beispielwerk","labels":{"extra1":"Wasser"},"from":"2023-01-01","to":"2024-06-30","capacity":"30 kW",
"heat":[{"from":"2023-01-01","to":"2023-06-30","start":"1.5 MWh","end":"9 MWh"},{"from":"2023-07-01","to":"2024-06-30","amount":"40 GJ"}],
"quantities":{"extra1":"20.5"},"one_offs":[{"item":"reminder","date":"2023-05-01","count":2}],"bill_date":"2024-08-01","contract":"tenant",
"flat":{"from":"2023-01-01","to":"2024-06-30","percent":"7.9","heat_cost":"5400.00"},
"price_periods":[{"from":"2023-01-01","to":"2024-06-30","gross":true,"vat_rate":"7",
  "prices":{"energy":"14 ct/kWh","capacity":"4 EUR/kW/month","extra1":"9 EUR/m3","reminder":"2 EUR"}}],
"relief":{"forecast":"15 MWh","housing":true},
"co2":{"emissions":"4.8 t","cost":"228.48","area":"100 m2","compulsory_connection":true},"conventions":{"base_load":"12.5"},
"clauses":[{"item":"energy","base_price":"7.62 ct/kWh","formula":"min(P0 * G/G0, 20)","terms":[{"name":"G","base":"78.3","current":"142.6"}]}],
"supplier":{"lines":[{"item":"energy","quantity":"18.611 MWh","net":"2500.00"},{"item":"Porto","quantity":"2","price":"1.50 EUR","net":"3.00"}],"partial":true,
"gross":"5300.00","relief":"500.00","prepaid":"5000.00","balance":"-200.00","next_instalment":"500.00"}}`

func allChecks(t *testing.T) map[string]string {
	t.Helper()
	files, err := os.ReadDir(casesFolder)
	check(t, err)
	checks := map[string]string{"every field": everyField}
	for _, f := range files {
		checks[f.Name()] = caseCheck(t, strings.TrimSuffix(f.Name(), ".json"))
	}
	for _, name := range verdictCases(t) {
		checks[filepath.Base(name)] = checkIn(t, name)
	}
	checks["inline"] = strings.Replace(checks["bill-brackets.json"], `"stufen-2025"`,
		`{"id":"x","name":"X","items":[{"key":"energy","label":"W","per":"heat","unit":"ct/kWh"},{"key":"surcharge","label":"Z",`+
			`"per":"heat","unit":"ct/kWh"}],`+
			`"periods":[{"from":"2025-01-01","to":"2025-12-31","source":{"title":"T"},"prices":{"energy":10.10}}]}`, 1)
	checks["total alone"] = strings.Replace(checks["bill-three-price-periods.json"], `"meters"`, `"supplier":{"gross":"3005.00"},"meters"`, 1)
	return checks
}

func TestResponsesFitTheDescription(t *testing.T) {
	s := newSite(t, web.Config{})
	doc, err := openapi3.NewLoader().LoadFromData(closedDescription(s))
	check(t, err)
	router, err := legacy.NewRouter(doc) // it validates the description
	check(t, err)
	call := func(method, path, body string, status int, headers ...string) reply {
		t.Helper()
		got := s.do(method, path, strings.NewReader(body), headers...).is(status)
		route, params, err := router.FindRoute(httptest.NewRequestWithContext(t.Context(), method, path, http.NoBody))
		check(t, err)
		in := &openapi3filter.ResponseValidationInput{
			RequestValidationInput: &openapi3filter.RequestValidationInput{
				Request:    httptest.NewRequestWithContext(t.Context(), method, path, http.NoBody),
				PathParams: params,
				Route:      route,
			},
			Status: got.Code, Header: got.Header(), Options: &openapi3filter.Options{IncludeResponseStatus: true},
		}
		check(t, openapi3filter.ValidateResponse(t.Context(), in.SetBodyBytes(got.Body.Bytes())))
		return got
	}
	for name, body := range allChecks(t) {
		result := call(http.MethodPost, "/api/v1/checks", body, http.StatusOK).Body.String()
		var link savedLink
		check(t, json.Unmarshal(call(http.MethodPost, "/api/v1/links", body, http.StatusCreated).Body.Bytes(), &link))
		path := "/api/v1/links/" + link.ID
		if stored := call(http.MethodGet, path, "", http.StatusOK).Body.String(); !strings.Contains(stored, result) {
			t.Errorf("%s: the link holds another result", name)
		}
		call(http.MethodDelete, path, "", http.StatusUnauthorized)
		call(http.MethodDelete, path, "", http.StatusForbidden, "Authorization", "Bearer "+link.ID)
		call(http.MethodDelete, path, "", http.StatusNoContent, "Authorization", "Bearer "+link.Token)
		call(http.MethodGet, path, "", http.StatusNotFound)
	}
	call(
		http.MethodPost,
		"/api/v1/checks",
		strings.Replace(everyField, "40 GJ", "-40 GJ", 1),
		http.StatusUnprocessableEntity,
	).is(http.StatusUnprocessableEntity, `"field":"heat[1].amount"`)
	for _, body := range allStatements(t) {
		call(http.MethodPost, "/api/v1/statements", body, http.StatusOK)
		var link savedLink
		check(t, json.Unmarshal(call(http.MethodPost, "/api/v1/statements/links", body, http.StatusCreated).Body.Bytes(), &link))
		call(http.MethodGet, "/api/v1/links/"+link.ID, "", http.StatusOK)
	}
	call(http.MethodPost, "/api/v1/price-letters", priceLetter, http.StatusOK).is(http.StatusOK, `"computed":"15.47"`, `"excess":"122.57"`)
	call(http.MethodPost, "/api/v1/price-letters", strings.Replace(priceLetter, "2024-06", "2023-06", 1), http.StatusUnprocessableEntity).
		is(http.StatusUnprocessableEntity, `"field":"indices[0].months.to"`)
	letterLink := between(call(http.MethodPost, "/api/v1/price-letters/links", priceLetter, http.StatusCreated).Body.String(), `"id":"`, `"`)
	batchLink := between(s.post(s.runBatch(oneBill+"B;iqony;1.4.26;30.6.26;15;viel;1\n")+"/save", nil).Body.String(), `id="open" href="/p/`, `"`)
	sheetLink := between(call(http.MethodPost, "/api/v1/sheets/links", madeUpSheet, http.StatusCreated).Body.String(), `"id":"`, `"`)
	call(http.MethodPost, "/api/v1/sheets/links", "{}", http.StatusUnprocessableEntity)
	for id, figure := range map[string]string{sheetLink: "Beispielwerk", letterLink: "122.57", batchLink: "612.23", s.flatsLink(): "865.00"} {
		call(http.MethodGet, "/api/v1/links/"+id, "", http.StatusOK).is(http.StatusOK, figure)
	}
	call(http.MethodPost, "/api/v1/statements", "{}", http.StatusUnprocessableEntity)
	call(http.MethodPost, "/api/v1/links", "{", http.StatusUnprocessableEntity)
	call(http.MethodPost, "/api/v1/checks", strings.Repeat(" ", 2<<20), http.StatusRequestEntityTooLarge)
	call(http.MethodGet, "/api/v1/tariffs", "", http.StatusOK).is(http.StatusOK, `"id":"iqony"`)
	call(http.MethodPost, "/api/v1/readings", string(pdfOf(t, wrongBill)), http.StatusOK)
	call(http.MethodPost, "/api/v1/readings", "Text", http.StatusUnprocessableEntity)
	call(http.MethodGet, "/healthz", "", http.StatusOK)
}

// A link opened for more work, and saved again from the form, holds the same result.
func TestLinksSurviveTheForm(t *testing.T) {
	s := newSite(t, web.Config{})
	result := func(id string) string {
		var stored struct{ Result json.RawMessage }
		check(t, json.Unmarshal(s.get("/api/v1/links/"+id).Body.Bytes(), &stored))
		return string(stored.Result)
	}
	for name, body := range allChecks(t) {
		link := s.link(body)
		for _, path := range []string{"", "?lang=en", "/report.pdf"} {
			if page := s.get("/p/" + link.ID + path).is(http.StatusOK); strings.Contains(page.text(), "heutigen Daten") ||
				(path != "/report.pdf" && strings.ContainsAny(page.text(), "{}")) {
				t.Errorf("%s: %s", name, page.text())
			}
		}
		page := s.get("/p/" + link.ID + "/edit").is(http.StatusOK)
		action := between(page.Body.String(), `method="post" action="`, `"`)
		for _, do := range []string{"bill", "prices", "result"} {
			page = s.post(action, page.fields(), "do", do).is(http.StatusOK)
		}
		again := between(s.post(action, page.fields(), "do", "save").is(http.StatusCreated).Body.String(), `id="open" href="/p/`, `"`)
		if before, after := result(link.ID), result(again); before != after {
			t.Errorf("%s:\nbefore %s\nafter  %s", name, before, after)
		}
	}
}

func between(text, before, after string) string {
	_, text, _ = strings.Cut(text, before)
	text, _, _ = strings.Cut(text, after)
	return text
}

func TestLinkKeepsItsFiguresAndOffersTodays(t *testing.T) {
	s := newSite(t, web.Config{BaseURL: "https://example.org"})
	link := s.link(caseCheck(t, "bill-gaps"))
	if link.URL != "https://example.org/p/"+link.ID || len(link.ID) != 22 {
		t.Errorf("link %v", link)
	}
	_, err := s.store.ImportTariff(
		t.Context(),
		"id: duisburg-niederrhein\nperiods:\n  - {from: 2026-10-01, to: 2027-03-31, source: {title: Made up}, prices: {energy: 8.410, "+
			"capacity: 47.60, \"meter:1.5\": 285.50}}",
	)
	check(t, err)
	// The autumn adds 557.08 + 179.97 + 71.96 to 785.03 net.
	page := s.get("/p/"+link.ID).is(http.StatusOK, "934,19 €", "Mit unseren heutigen Daten", "1.896,91 €")
	if page.Header().Get("X-Robots-Tag") == "" || page.Header().Get("Referrer-Policy") != "no-referrer" ||
		!strings.Contains(page.Header().Get("Cache-Control"), "no-store") {
		t.Errorf("headers %v", page.Header())
	}
	s.get("/p/"+link.ID+"/edit").is(http.StatusOK, "557,08 €")
}

func TestLinksExpireOnlyIfTheOperatorSaysSo(t *testing.T) {
	s := newSite(t, web.Config{})
	lasting := s.link(everyField)
	s.Operator = views.Operator{LinkDays: 30}
	expiring := s.link(everyField)
	s.get("/privacy").is(http.StatusOK, "nach 30 Tagen")
	s.passed.Store(int64(29 * 24 * time.Hour))
	s.get("/p/"+expiring.ID).is(http.StatusOK, "gilt bis zum 12.03.2027")
	s.passed.Store(int64(30 * 24 * time.Hour))
	s.Sweep(t.Context())
	s.passed.Store(0)
	s.get("/p/" + expiring.ID).is(http.StatusNotFound)
	s.get("/p/" + lasting.ID).is(http.StatusOK)
}

// The readers of a link share the catalogue and the buffers, so the race detector must see them meet.
func TestManyOpenOneLinkAtOnce(t *testing.T) {
	s := newSite(t, web.Config{})
	for _, body := range []string{everyField, caseCheck(t, "compare-gross-as-net")} {
		link := "/p/" + s.link(body).ID
		want := s.get(link).is(http.StatusOK).Body.String()
		var readers sync.WaitGroup
		for _, path := range []string{"", "", "?lang=en", "/edit", "/edit", "/report.pdf"} {
			readers.Go(func() {
				if got := s.get(link + path); got.Code != http.StatusOK || (path == "" && got.Body.String() != want) {
					t.Errorf("%q gives %d and another page", path, got.Code)
				}
			})
		}
		readers.Wait()
	}
}
