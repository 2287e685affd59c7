package api_test

import (
	"archive/zip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/genesis/api"
)

const token = "made-up-token"

var request = api.Request{Table: "61241-0004", Variable: "GP19N2", Key: "GP-X008", FromYear: 2022}

// fetch asks a stand-in for the service, on loopback.
func fetch(t *testing.T, service http.HandlerFunc) (string, error) {
	t.Helper()
	server := httptest.NewServer(service)
	defer server.Close()
	values, err := api.Client{URL: server.URL + "/", Token: token}.Fetch(t.Context(), request, 2024)
	var texts []string
	for _, v := range values {
		texts = append(texts, fmt.Sprint(v.Code, " ", v.Month, " ", v.Value))
	}
	return strings.Join(texts, ", "), err
}

// sendJanuary replies with a flat file that has one made-up value.
func sendJanuary(t *testing.T, w io.Writer, year string) {
	archive := zip.NewWriter(w)
	file, err := archive.Create("61241-0004_flat.csv")
	if err == nil {
		fmt.Fprintln(file, "statistics_code;time;1_variable_attribute_code;2_variable_attribute_code;value;value_unit")
		fmt.Fprintln(file, "61241;"+year+";MONAT01;GP-X008;99,5;2021=100")
	}
	err = errors.Join(err, archive.Close())
	if err != nil {
		t.Error(err)
	}
}

func TestTheSelectionGoesInTheBodyAndTheTokenInAHeader(t *testing.T) {
	got, err := fetch(t, func(w http.ResponseWriter, r *http.Request) {
		asked := []string{r.Method, r.URL.String(), r.Header.Get("Username")}
		for _, field := range []string{"name", "classifyingvariable1", "classifyingkey1", "startyear", "endyear", "format"} {
			asked = append(asked, r.PostFormValue(field))
		}
		if strings.Join(asked, " ") != "POST /data/tablefile made-up-token 61241-0004 GP19N2 GP-X008 2022 2024 ffcsv" {
			t.Errorf("asked %q", asked)
		}
		sendJanuary(t, w, "2024")
	})
	if err != nil || got != "GP-X008 2024-01 99.5" {
		t.Errorf("got %q, %v", got, err)
	}
}

// yearByYear finds any longer span too large, and has a reply of its own for 2023.
func yearByYear(t *testing.T, for2023 string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		from := r.PostFormValue("startyear")
		switch {
		case from != r.PostFormValue("endyear"):
			fmt.Fprint(w, `{"Status":{"Code":98}}`)
		case from == "2023":
			fmt.Fprint(w, for2023)
		default:
			sendJanuary(t, w, from)
		}
	}
}

func TestATableThatIsTooLargeComesInParts(t *testing.T) {
	got, err := fetch(t, yearByYear(t, `{"Status":{"Code":104}}`))
	if err != nil || got != "GP-X008 2022-01 99.5, GP-X008 2024-01 99.5" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestOneFailedPartGivesNoValuesAtAll(t *testing.T) {
	got, err := fetch(t, yearByYear(t, `{"Status":{"Code":-1}}`))
	if err == nil || got != "" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAFailureNamesTheTableAndNeverTheToken(t *testing.T) {
	for _, c := range []struct {
		status     int
		body, want string
	}{
		{http.StatusUnauthorized, ``, "refused the token"},
		{http.StatusNotFound, `{"Code":2,"Content":"Bitte anmelden"}`, "refused the token"},
		{http.StatusBadGateway, `<html>`, "status 502"},
		{http.StatusOK, `{"Status":{"Code":90}}`, "no such table"},
		{http.StatusOK, `{"Status":{"Code":98}}`, "even for one year"},
		{http.StatusOK, `{"Status":{"Code":99}}`, "queued a job"},
		{http.StatusOK, `{"Status":{"Code":104}}`, "no values"},
		{http.StatusOK, `{"Status":{"Code":7,"Content":"Nutzer ` + token + ` gesperrt"}}`, "code 7"},
		// The quote is cut after 300 characters, which is inside the token.
		{http.StatusOK, `{"Status":{"Code":7,"Content":"` + strings.Repeat("x", 290) + token + `"}}`, "code 7"},
		{http.StatusOK, `PK and no more`, "that we can read"},
	} {
		_, err := fetch(t, func(w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(c.status)
			fmt.Fprint(w, c.body)
		})
		message := fmt.Sprint(err)
		if !strings.Contains(message, c.want) || !strings.Contains(message, request.Table) || strings.Contains(message, token[:7]) {
			t.Errorf("%d %.50s: got %s", c.status, c.body, message)
		}
	}
}

func TestARedirectIsNotFollowed(t *testing.T) {
	_, err := fetch(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/moved" {
			t.Error("the token was passed on")
			return
		}
		http.Redirect(w, r, "/moved", http.StatusTemporaryRedirect)
	})
	if !strings.Contains(fmt.Sprint(err), "redirects") {
		t.Errorf("got %v", err)
	}
}

func TestTheShippedRequestsAreComplete(t *testing.T) {
	var requests []api.Request
	err := json.Unmarshal(api.DefaultRequests, &requests)
	if err != nil || len(requests) == 0 {
		t.Fatalf("no requests: %v", err)
	}
	for _, r := range requests {
		if r.Table == "" || r.FromYear == 0 || (r.Variable == "") != (r.Key == "") {
			t.Errorf("%#v lacks a part", r)
		}
	}
}
