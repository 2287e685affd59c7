package web_test

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/waermecheck/waermecheck/web"
)

func (b *browser) chooseFile(path string) {
	b.t.Helper()
	path, err := filepath.Abs(path)
	check(b.t, err)
	check(b.t, chromedp.Do(b.ctx, chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path})))
}

func (b *browser) restartServer() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.restart()
}

// says waits for a phrase, since the script may first hand in its copy of a draft.
func (b *browser) says(phrase string) {
	b.t.Helper()
	var text string
	for range 500 {
		text, _ = chromedp.Run(b.ctx, chromedp.Evaluate[string]("document.readyState == 'complete' ? document.body.innerText : ''"))
		if strings.Contains(spaces.ReplaceAllString(text, " "), phrase) {
			b.settle()
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	b.t.Fatalf("no %q in: %s", phrase, text)
}

func (b *browser) address() string { return evaluate[string](b, "location.pathname + location.search") }

// everyKind has a way to each kind's result. All figures are made up.
var everyKind = []struct {
	name   string
	finish func(*browser)
	// typed is a field on the page before the result, and its text.
	typed           []string
	german, english string
	// needsItsFile says that a restart loses the paper.
	needsItsFile bool
}{
	{
		name: "bill", typed: []string{"line.6.price", "8,410"}, german: "3.004,61 €", english: "3,004.61 €",
		finish: func(b *browser) {
			fillDuisburg(b)
			b.press("Rechnung prüfen")
		},
	},
	{
		// 80 of 800 m² bear 480 of 4,800 €.
		name: "statement", typed: []string{"lines.0.amount", "490,00"}, german: "um 10,00 € zu hoch", english: "10.00 € too high",
		finish: func(b *browser) {
			b.open("/statement")
			b.fill("from", "1.1.25", "to", "31.12.25", "lines.0.part", "4.800", "lines.0.total_units", "800", "lines.0.units", "80", "lines.0.amount", "490,00")
			b.enter("lines.0.amount")
		},
	},
	{
		name: "flats", german: "mehr als das Haus", english: "more than the building",
		finish: func(b *browser) {
			b.open("/p/" + b.statementLink(string(contentOf(b.t, flatsStatement))).ID + "/flats")
			b.restartServer()
			b.chooseFile(flatsTable)
			b.press("Wohnungen prüfen")
		},
	},
	{
		name: "price letter", typed: []string{"price", "16,50"}, german: "ergibt 15,47 ct/kWh", english: "gives 15.47 ct/kWh",
		finish: func(b *browser) {
			b.open("/clause")
			b.fill("formula", "40 % fest, 60 % G", "from", "1.10.2024")
			b.press("Weiter")
			b.fill(riseFigures...)
			b.press("Prüfen")
		},
	},
	{
		name: "batch", typed: []string{"from", "1.4.26"}, german: "zusammen 100,00 €", english: "100.00 €", needsItsFile: true,
		finish: func(b *browser) {
			file := filepath.Join(b.t.TempDir(), "haus.csv")
			check(b.t, os.WriteFile(file, []byte(inMWh), 0o600))
			b.open("/batch")
			b.chooseFile(file)
			b.press("Hochladen")
			b.unfold("für alle Zeilen")
			b.fill("from", "1.4.26", "to", "30.9.26")
			b.press("Weiter")
		},
	},
}

func TestBrowserEveryKindGoesTheSameWay(t *testing.T) {
	for _, kind := range everyKind {
		t.Run(kind.name, func(t *testing.T) {
			b := newBrowser(t)
			b.scripted = true
			kind.finish(b)
			b.says(kind.german)
			b.travel(0)
			b.says(kind.german)
			b.travel(-1)
			b.holds(kind.typed...)
			b.travel(1)
			b.press("English")
			b.says(kind.english)
			b.press("Deutsch")

			b.restartServer()
			// The script then hands in its copy of the draft, so the page that loads first is not the last.
			evaluate[bool](b, "document.body.textContent = '', setTimeout(() => location.reload()), true")
			if kind.needsItsFile {
				b.says("Unser Server wurde neu gestartet")
				kind.finish(b)
			}
			b.says(kind.german)

			result := b.address()
			b.press("Link erstellen")
			token := evaluate[string](b, "document.getElementById('code').value")
			for _, cookie := range []string{"", "visitor=ASecondBrowsersSecret"} {
				for _, path := range []string{result, b.address(), strings.Split(result, "?")[0] + "/saved"} {
					b.get(path, "Accept", "text/html", "Cookie", cookie).is(http.StatusNotFound)
				}
			}
			b.press("Link öffnen")
			link := b.address()
			b.sees("link-of-"+kind.name, kind.german)
			b.get(link+"/report.pdf").is(http.StatusOK, "%PDF")
			b.get("/api/v1/links/" + strings.TrimPrefix(link, "/p/")).is(http.StatusOK)
			b.unfold("Diesen Link löschen")
			b.fill("token", " "+token+" ")
			b.press("Endgültig löschen")
			b.says("Der Link ist gelöscht")
			b.get(link).is(http.StatusNotFound)

			b.getAsBrowser(result).is(http.StatusOK, kind.german)
			cookie := *b.cookie.Load()
			b.open("/privacy")
			b.press("Meine Eingaben jetzt löschen")
			b.get(result, "Cookie", cookie).is(http.StatusNotFound)
		})
	}
}

func TestBrowserAFailedSendLosesNothing(t *testing.T) {
	bothWays(t, func(_ *testing.T, b *browser) {
		b.open("/rise")
		b.fill("formula", "40 % fest, 60 % G", "from", "1.10.2024")
		b.press("Weiter")
		b.fill("base_price", "10,00", "price", "16,50")
		b.isDown.Store(true)
		b.press("Prüfen")
		b.isDown.Store(false)
		b.travel(-1)
		b.holds("base_price", "10,00", "price", "16,50")
	})
}

func TestBrowserCopiesALetterWithTheNameJustTyped(t *testing.T) {
	b := newBrowser(t)
	b.scripted = true
	b.open("/example")
	b.press("Ich, als Eigentümer")
	b.fill("who.name", "Muster")
	evaluate[bool](b, "window.copied = new Promise(done => navigator.clipboard.writeText = async text => done(text)), true")
	b.focus("button", "Kopieren")
	b.keys("\r")
	if copied := evaluate[string](b, "copied"); !strings.Contains(copied, "Muster") {
		t.Errorf("the copy is %s", copied)
	}
}

func TestADraftOutlivesTheLinkThatItBeganFrom(t *testing.T) {
	s := newSite(t, web.Config{})
	link := s.link(caseCheck(t, "bill-three-price-periods"))
	asBrowser := []string{"Accept", "text/html", "Cookie", "visitor=ThisBrowsersOwnSecret"}
	address := "/p/" + link.ID + "/next"
	for range 2 {
		address = s.get(address, asBrowser...).is(http.StatusSeeOther).Header().Get("Location")
	}
	s.post("/p/"+link.ID+"/delete", nil, "token", link.Token).is(http.StatusOK)
	holds(t, s.get(address, asBrowser...).is(http.StatusOK), "from", "01.01.2027", "capacity", "15")
	s.restart()
	s.get(address, asBrowser...).is(http.StatusNotFound, "neu gestartet")
}

func TestTheRowsFollowACorrectedPeriod(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.post(own, nil, "from", "1.1.24", "to", "31.12.24", "line.0.text", "Arbeitspreis", "line.0.price", "12", "line.0.unit", "ct/kWh",
		"line.1.text", "Umlage", "line.1.price", "1", "line.1.unit", "EUR", "line.1.from", "5.5.24", "new_prices", "1.3.24", "do", "new-prices")
	holds(t, page, "line.0.to", "29.02.2024", "line.2.from", "01.03.2024")
	halfWay := s.send(own, page, "from", "1.1.23", "do", "bill")
	corrected := s.send(own, halfWay, "to", "31.12.23", "do", "bill")
	holds(t, corrected, "line.0.from", "01.01.2023", "line.0.to", "28.02.2023", "line.2.to", "31.12.2023", "line.1.from", "5.5.24")
	holds(t, s.send(own, corrected, "to", "30.11.23", "do", "bill"), "line.0.to", "28.02.2023", "line.2.to", "30.11.2023")
}
