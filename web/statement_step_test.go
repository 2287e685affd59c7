package web_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// ofOneMeterKind gives the flat's kind of meter 4,480 of the heating's 11,200 € by use, and 32 of its 80 units.
var ofOneMeterKind = slices.Concat(fourLines, []string{"lines.1.part", "4.480,00", "lines.1.total_units", "32"})

func TestAStepIsOfferedWhenTheFiguresCallForIt(t *testing.T) {
	s := newSite(t, web.Config{})
	empty := s.get("/statement").fields()
	if plain := s.post("/statement", empty, append(fourLines, "do", "next")...); strings.Contains(plain.Body.String(), `value="step`) {
		t.Error("a step is offered without a gap")
	}
	asked := s.post("/statement", empty, append(ofOneMeterKind, "do", "next")...).is(http.StatusOK, "noch ein Schritt?", "Aufteilung eintragen")
	form := s.post("/statement", asked.fields(), "do", "step:divided:heating_use").is(http.StatusOK, "Das Ganze in €").fields()
	step := []string{"steps.0.label", "Wärmezähler", "steps.0.whole", "11.200,00", "steps.0.percent", "35", "steps.0.amount", "4.480,00"}
	for message, wrong := range map[string][]string{
		"Die Teile ergeben 44.800,00 €, das Ganze aber nur 11.200,00 €": {"steps.0.amount", "44.800,00"},
		"geht von sich selbst aus": {"steps.0.of", "Wärmezähler"},
	} {
		page := s.post("/statement", form, slices.Concat(step, wrong, []string{"do", "next"})...).is(http.StatusUnprocessableEntity, message)
		holds(t, page, wrong[0], wrong[1], "steps.0.whole", "11.200,00", "lines.1.part", "4.480,00")
	}
	// 35 % are 3,920 €, of which the flat's 5 of 32 units are 612.50 € and not 700 €.
	result := s.post("/statement", form, append(step, "do", "next")...).is(http.StatusOK, "um 87,50 € zu hoch", "Wärmezähler: Rechenfehler")
	form = s.post("/statement", result.fields(), "do", "steps").fields()
	s.post("/statement", form, "do", "drop-step:0").is(http.StatusOK, "noch ein Schritt?")
}

func TestACorrectionTakesOneButton(t *testing.T) {
	s := newSite(t, web.Config{})
	empty := s.get("/statement").fields()
	// The heating's rows are left empty, so the form's rows are not the statement's.
	asked := s.post("/statement", empty, "from", "1.1.25", "to", "31.12.25", "lines.3.percent", "70", "lines.3.part", "4.000",
		"lines.3.total_units", "200", "lines.3.units", "20", "lines.3.amount", "280", "do", "next").is(http.StatusOK, "Stehen hier die ganzen Kosten?")
	holds(t, s.post("/statement", asked.fields(), "do", "correct").is(http.StatusOK, "Es fehlt noch eine Zeile"), "lines.3.part", "2800,00")

	co2 := []string{"total", "1.548,40", "co2.cost", "1.000", "co2.landlord_percent", "40", "do", "next"}
	asked = s.post("/statement", empty, slices.Concat(fourLines, co2)...).is(http.StatusOK, "Ist der CO₂-Anteil schon abgezogen?")
	holds(t, s.post("/statement", asked.fields(), "do", "correct").is(http.StatusOK, "richtig gerechnet"), "co2.flat_amount", "31,60")
}

func TestBrowserATenantEntersAStep(t *testing.T) {
	b := newBrowser(t)
	b.open("/statement")
	b.fill(fourLines...)
	b.fill("lines.3.part", "3.800,00", "lines.3.amount", "380,00", "total", "1.680,00")
	b.press("Abrechnung prüfen")
	b.sees("statement-gap", "Steht dazwischen noch ein Schritt?", "100,00 €")
	b.press("Hinzugezählte Kosten eintragen")
	b.fill("steps.0.label", "Kaltwasser und Abwasser", "steps.0.added", "1.000", "steps.0.amount", "3.800")
	b.press("Noch eine Aufteilung")
	b.sees("statement-step", "Der Schritt dazwischen")
	b.press("Abrechnung prüfen")
	b.sees("statement-with-step", "Ihre Zeilen sind richtig gerechnet", "Kaltwasser und Abwasser")
}

func TestTheAnswerOnTheAreaOutlastsTheNextPage(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.post("/statement", s.get("/statement").fields(), append(fourLines, "occupied.to", "30.06.2025", "do", "next")...)
	page = s.post("/statement", page.is(http.StatusOK, "Ist Ihre Fläche schon gekürzt?").fields(), "do", "full-area")
	page = s.post("/statement", page.is(http.StatusOK, "mindestens 260,49 € zu hoch").fields(), "do", "building")
	page = s.post("/statement", page.fields(), "building.source", "gas", "do", "next").is(http.StatusOK, "mindestens 260,49 € zu hoch")
	s.post("/statement", page.fields(), "do", "letter:objection").is(http.StatusOK, "Nutzungszeit war 01.01.2025 bis 30.06.2025", "Brennstoff")
}
