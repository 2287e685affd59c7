package web_test

import (
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

var (
	unfilledSlot = regexp.MustCompile(`%s|\{[a-z]+\}`)
	// Each language writes a day and a month in its own way, so only their years are compared.
	beforeAYear = regexp.MustCompile(`\d\d\.\d\d\.(\d{4})|\d\d?\s[A-Z][a-z]+\s(\d{4})|\d\d?\.\d\d?\.(\d{4})`)
	figureShown = regexp.MustCompile(`\d+(?:[.,]\d+)*`)
)

func figuresOn(text string) []string {
	figures := figureShown.FindAllString(beforeAYear.ReplaceAllString(text, "$1$2$3"), -1)
	for i, figure := range figures {
		figures[i] = strings.NewReplacer(".", "", ",", "").Replace(figure)
	}
	slices.Sort(figures)
	return slices.Compact(figures)
}

// A translation that lacks a slot loses a figure, and one with a slot too many shows it.
func TestPagesShowTheSameFiguresInBothLanguages(t *testing.T) {
	s := newSite(t, web.Config{})
	compare := func(path string, de, en reply) {
		t.Helper()
		german, english := de.is(http.StatusOK).text(), en.is(http.StatusOK).text()
		if slot := unfilledSlot.FindString(german + english); slot != "" {
			t.Errorf("%s shows %s", path, slot)
		}
		inGerman, inEnglish := figuresOn(german), figuresOn(english)
		odd := slices.DeleteFunc(slices.Concat(inGerman, inEnglish), func(figure string) bool {
			const notationHint = "18400" // only a reader of English is told how a German bill writes thousands
			return figure == notationHint || slices.Contains(inGerman, figure) && slices.Contains(inEnglish, figure)
		})
		if len(odd) > 0 {
			t.Errorf("%s has %v in one language only", path, odd)
		}
	}
	batch := s.runBatch(inMWh)
	withBaseline := strings.Replace(yearAt("2023", "12", "1200.00"), "{", `{"baseline":{"prices":{"energy":"6 ct/kWh"}},`, 1)
	rises := "/p/" + s.link(withBaseline).ID
	paths := []string{
		"/", "/example", "/check/own", "/check/duisburg-niederrhein", "/read", "/statement", "/rise", "/clause", "/batch", "/privacy",
		batch, batch + "/settings", batch + "/documents", batch + "/rows/1", rises, rises + "/baseline",
	}
	for _, tariff := range s.store.Catalogue().Tariffs {
		paths = append(paths, "/tariffs/"+tariff.ID)
	}
	for _, file := range verdictCases(t) {
		paths = append(paths, "/p/"+s.link(checkIn(t, file)).ID+"/edit")
	}
	for _, path := range paths {
		compare(path, s.get(path), s.get(path+"?lang=en"))
	}
	letter := append([]string{"do", "result", "formula", "AP0 * (0,4 + 0,6 G/G0)", "from", "1.10.2024"}, riseFigures...)
	for _, more := range [][]string{nil, {"index.G.statistic", "gas-trade"}, {"index.G.statistic", "gas-plants", "price", "15,47"}} {
		sent := append(slices.Clone(letter), more...)
		compare("/rise", s.post("/rise", url.Values{}, sent...), s.post("/rise?lang=en", url.Values{}, sent...))
	}
}
