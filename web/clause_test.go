package web_test

import (
	"net/http"
	"net/url"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// Winnenden's clause of 2022: 7.62 × (0.4 + 0.4 × 242.6/78.3 + 0.2 × 122.0/92.25) is 14.507.
var winnenden = url.Values{
	"clause.0.base": {"7,62"}, "clause.0.fixed": {"0,4"}, "clause.0.price": {"14,51"},
	"clause.0.term.0.name": {"Gas"}, "clause.0.term.0.weight": {"0,4"}, "clause.0.term.0.current": {"242,6"}, "clause.0.term.0.base": {"78,3"},
	"clause.0.term.1.weight": {"20 %"}, "clause.0.term.1.current": {"122,0"}, "clause.0.term.1.base": {"92,25"},
}

func TestTheFormOfWeightsLeadsToTheFormula(t *testing.T) {
	s := newSite(t, web.Config{})
	s.get("/clause").is(http.StatusOK, "Formel, wie sie im Brief oder Vertrag steht")
	page := s.post("/clause", winnenden, "do", "check").is(http.StatusOK, "genau den verlangten Preis von 14,51 ct/kWh")
	holds(t, page, "formula", "P = P0 × (0,4 + 0,4 × Gas/Gas0 + 0,20 × B/B0)")
	s.send("/rise", page, "from", "1.1.2022", "do", "result").is(http.StatusOK, "Der Preis folgt aus der Formel", "14,51 ct/kWh")
	s.post("/clause", nil, "do", "check").is(http.StatusUnprocessableEntity, "Wir brauchen eine Formel")
}

func TestSharesInWordsAreAFormulaIfTheyMakeAHundred(t *testing.T) {
	s := newSite(t, web.Config{})
	send := func(formula string) reply {
		return s.post("/rise", nil, "formula", formula, "from", "1.1.2022", "base_price", "7,62", "price", "14,51", "do", "result",
			"index.Gas.value", "242,6", "index.Gas.base", "78,3", "index.Lohn.value", "122,0", "index.Lohn.base", "92,25")
	}
	send("40 % fest, 40 % Gas und 20 % Lohn").is(http.StatusOK, "Der Preis folgt aus der Formel")
	send("Fixanteil: 40 %\nGas: 40 %\nLohn: 20 %").is(http.StatusOK, "Der Preis folgt aus der Formel")
	send("40 % Gas, 20 % Lohn").is(http.StatusUnprocessableEntity, "100 % ergeben")
}

// The bill is made up. Its clause gives 10 × (0.4 + 0.6 × 125/100) = 11.5 ct, and half a cent on 18,000 kWh is 107.10 € gross.
var atTwelveCents = url.Values{
	"from": {"1.1.25"}, "to": {"31.12.25"}, "s.gross": {"2570,40"},
	"line.0.text": {"Arbeitspreis"}, "line.0.quantity": {"18.000"}, "line.0.price": {"12,00"}, "line.0.unit": {"ct/kWh"}, "line.0.net": {"2160,00"},
}

func TestABillsClauseIsTypedAsPrinted(t *testing.T) {
	s := newSite(t, web.Config{})
	const printed = "AP_neu = AP_alt x (40 % + 0,6 Gas_neu/Gas_alt)"
	values := s.post(own, atTwelveCents, "clause.0.printed", printed, "do", "result:clause").is(http.StatusOK, "So lesen wir die Formel", "Basiswert")
	s.send(own, values, "clause.0.term.0.current", "125", "do", "result").is(http.StatusUnprocessableEntity, "Basispreis, netto: Bitte ausfüllen")
	result := s.send(own, values, "clause.0.base", "10", "clause.0.term.0.current", "125", "clause.0.term.0.base", "100", "do", "result")
	link := between(s.send(own, result.is(http.StatusOK, "107,10 €"), "do", "save").Body.String(), `id="open" href="`, `"`)
	holds(t, s.get(link+"/edit").is(http.StatusOK, "107,10 €"), "clause.0.printed", printed)

	longer := s.send(own, result, "clause.0.printed", "AP = AP0 × (0,3 + 0,1 × L/100,0 + 0,6 Gas_neu/Gas_alt)", "do", "result")
	holds(t, longer, "clause.0.term.0.name", "L", "clause.0.term.0.base", "100,0", "clause.0.term.1.current", "125")
	s.send(own, result, "clause.0.printed", "steigt", "do", "result").is(http.StatusUnprocessableEntity, "Wir brauchen eine Formel")
	s.send(own, result, "clause.0.printed", "", "do", "result").is(http.StatusOK, "Richtig gerechnet")
}

func TestAClauseOfWeightsIsShownAsItsFormula(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.post(own, atTwelveCents, "clause.0.base", "10", "clause.0.fixed", "0,4", "clause.0.term.0.name", "Gas (Handel)",
		"clause.0.term.0.weight", "0,6", "clause.0.term.0.current", "125", "clause.0.term.0.base", "100", "do", "result").is(http.StatusOK, "107,10 €")
	holds(t, page, "clause.0.printed", "P = P0 × (0,4 + 0,6 × GasHandel/GasHandel0)")
	// 10 × (0.2 + 0.8 × 125/100) is 12.
	s.send(own, page, "clause.0.printed", "P = P0 × (0,2 + 0,8 × GasHandel/GasHandel0)", "do", "result").is(http.StatusOK, "genau den verlangten Preis")
}
