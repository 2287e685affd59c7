package views_test

import (
	"net/url"
	"reflect"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
)

var (
	german    = views.Page{Lang: text.DE, Path: "/check/own"}
	ownTariff = &pricing.Tariff{ID: pricing.OwnID}
	year2023  = calendar.On(2023, 1, 1).MonthsFrom(12)
)

func typedForm() *views.Form {
	return &views.Form{
		Action: "/check/own",
		Values: url.Values{
			"name":        {`<b>"Werk"`},
			"heat":        {"viel"},
			"s.relief":    {"12,00"},
			"line.4.text": {"Arbeitspreis"},
			"line.4.net":  {"x"},
			"line.4.kind": {"energy"},
			"who.name":    {"Erika"},
			"who.address": {""},
		},
		Problems: problem.List{
			{Field: "heat", Code: problem.Required},
			{Field: "line.4.net", Code: problem.Required},
			{Field: "s.relief", Code: problem.Required},
		},
		Marks: map[string]views.Mark{"heat": {}},
	}
}

func billPage(f *views.Form) templ.Component {
	return views.BillPage(german, views.BillView{Form: f, Tariff: ownTariff, Rows: []views.LineRow{{ID: 4}}})
}

var formPages = map[string]func(*views.Form) templ.Component{
	"bill":   billPage,
	"relief": func(f *views.Form) templ.Component { return views.Relief(german, f, year2023) },
	"prices": func(f *views.Form) templ.Component {
		return views.Prices(german, f, views.PriceSheet{Tariff: ownTariff}, nil)
	},
	"clause": func(f *views.Form) templ.Component { return views.Clause(german, f, nil) },
}

func markup(t *testing.T, page templ.Component) string {
	t.Helper()
	var html strings.Builder
	if err := page.Render(t.Context(), &html); err != nil {
		t.Fatal(err)
	}
	return html.String()
}

func TestRenderingLeavesTheFormAsItIs(t *testing.T) {
	shared := typedForm()
	for name, page := range formPages {
		alone := markup(t, page(typedForm()))
		for range 2 {
			if markup(t, page(shared)) != alone {
				t.Errorf("the page %s depends on what was rendered before", name)
			}
		}
		if !reflect.DeepEqual(shared, typedForm()) {
			t.Errorf("the page %s has changed its form to %+v", name, shared)
		}
	}
}

func TestEveryPageCarriesEachFilledFieldOnce(t *testing.T) {
	for name, page := range formPages {
		html := markup(t, page(typedForm()))
		for _, field := range []string{"name", "heat", "s.relief", "line.4.text", "line.4.net", "line.4.kind", "who.name"} {
			if count := strings.Count(html, ` name="`+field+`"`); count != 1 {
				t.Errorf("the page %s has %s %d times", name, field, count)
			}
		}
		if strings.Contains(html, "who.address") {
			t.Errorf("the page %s carries an empty field", name)
		}
		if !strings.Contains(html, `value="&lt;b&gt;&#34;Werk&#34;"`) {
			t.Errorf("the page %s does not escape what was typed", name)
		}
	}
}

func TestTheErrorSummaryLinksToTheFieldsOnThePage(t *testing.T) {
	html := markup(t, billPage(typedForm()))
	for _, want := range []string{
		`<a href="#heat">Verbrauch: `,
		`<a href="#line.4.net">Zeile 1, Betrag (€): `,
		`id="line.4.net-error">Betrag (€): `,
		`aria-describedby="heat-hint heat-error heat-mark"`,
	} {
		if !strings.Contains(html, want) {
			t.Errorf("no %s", want)
		}
	}
	if strings.Contains(html, `href="#s.relief"`) {
		t.Error("the summary links to a hidden field")
	}
}

func TestTheTableOfLinesHoldsItsHiddenFields(t *testing.T) {
	_, table, _ := strings.Cut(markup(t, billPage(typedForm())), `<section id="lines"`)
	table, _, _ = strings.Cut(table, "</section>")
	if !strings.Contains(table, `<input type="hidden" name="line.4.kind" value="energy">`) || strings.Contains(table, "who.name") {
		t.Errorf("the script would redraw: %s", table)
	}
}

func TestAFoldOpensForAFigureButNotForAUnit(t *testing.T) {
	const open = `<details class="fold" open><summary>Summen, Abschläge`
	for field, want := range map[string]bool{"s.prepaid": true, "other.3.amount": true, "s.balance_unit": false, "heat": false} {
		html := markup(t, billPage(&views.Form{Values: url.Values{field: {"1"}}}))
		if strings.Contains(html, open) != want {
			t.Errorf("%s should open the fold: %t", field, want)
		}
	}
}

func TestRowsReachToTheLastFilledOne(t *testing.T) {
	f := &views.Form{Values: url.Values{
		"part.2.amount":    {"1"},
		"part.7.amount":    {""},
		"part.-1.amount":   {"1"},
		"part.2000.amount": {"1"},
		"parts.9.amount":   {"1"},
	}}
	if got := f.Rows("part"); got != 3 {
		t.Errorf("%d rows, want 3", got)
	}
	f.Values.Set("part.4.amount", "1")
	if got := f.Rows("part"); got != 5 {
		t.Errorf("%d rows after one was added, want 5", got)
	}
}
