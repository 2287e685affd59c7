package bind_test

import (
	"net/url"
	"reflect"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

type order struct {
	Customer string
	Balance  exact.Money
	Heat     pricing.Quantity
	Partial  bool
	Items    []item
	Notes    map[string]string
}

type item struct {
	Kind  string
	Price exact.Money
	Sizes []exact.Number
}

func declare(f *bind.Form, o *order) {
	first, second := f.On("first"), f.On("second", "third")
	bind.Field(first.Path("customer.name"), "who", &o.Customer, bind.Text[string]())
	bind.Balance(first, "balance", &o.Balance)
	bind.Quantity(first, "heat", &o.Heat, pricing.KWh)
	bind.Unless(first, "complete", &o.Partial)
	bind.Alias(second, "items", "item.0.eur")
	bind.Rows(second.Path("items"), "item", &o.Items, bind.Except("kind"), func(row *bind.Form, it *item) {
		bind.Field(row, "kind", &it.Kind, bind.Choice("fee", "rent"))
		bind.Field(row.Path("price"), "eur", &it.Price, bind.Money)
		bind.Rows(row.Path("sizes"), "size", &it.Sizes, bind.AnyCell, func(row *bind.Form, size *exact.Number) {
			bind.Field(row.Path(bind.WholeRow), "n", size, bind.Small)
		})
	})
	bind.Keyed(second.Path("notes"), "note", &o.Notes, func(name, _ string, note *string) {
		bind.Field(second, name, note, bind.Text[string]())
	})
}

var outline = bind.Describe(func(f *bind.Form) { declare(f, &order{}) })

func values(t *testing.T, query string) url.Values {
	t.Helper()
	parsed, err := url.ParseQuery(query)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func read(typed url.Values) (*order, *bind.Form) {
	o, f := &order{}, outline.Parsing(typed)
	declare(f, o)
	return o, f
}

const (
	whole    = "who=Erika&balance=12,50&balance_kind=credit&heat=3,5&heat_unit=MWh&complete=1&item.0.kind=fee&item.0.eur=1,00&note.a=b"
	withGaps = "item.0.kind=fee&item.2.eur=x&item.2.size.4.n=1&item.2.size.7.n=2&item.10.eur=3&item.2000.eur=4"
)

func TestOneDeclarationReadsAndFills(t *testing.T) {
	o, f := read(values(t, whole))
	got := []string{o.Customer, o.Balance.String(), o.Heat.String(), o.Items[0].Kind, o.Items[0].Price.String(), o.Notes["a"]}
	want := []string{"Erika", "-12.50", "3.5 MWh", "fee", "1.00", "b"}
	if !slices.Equal(got, want) || o.Partial || len(f.Problems) > 0 {
		t.Errorf("read %q, partial %t, with %v", got, o.Partial, f.Problems)
	}
	filled := bind.Filling()
	declare(filled, o)
	if !reflect.DeepEqual(filled.Values, values(t, whole)) {
		t.Errorf("filled %v", filled.Values)
	}
	asRead, _ := read(values(t, whole))
	if !reflect.DeepEqual(o, asRead) {
		t.Errorf("filling has changed the value to %+v", o)
	}
}

func TestReadingPassesOverEmptyRowsAndChangesNothing(t *testing.T) {
	typed := values(t, withGaps)
	o, f := read(typed)
	if len(o.Items) != 2 || len(o.Items[0].Sizes) != 2 || o.Items[0].Price.Known() || o.Items[1].Price.String() != "3.00" {
		t.Errorf("read %+v", o.Items)
	}
	if len(f.Problems) != 1 || f.Problems[0].Field != "item.2.eur" {
		t.Errorf("problems: %v", f.Problems)
	}
	if !reflect.DeepEqual(typed, values(t, withGaps)) {
		t.Errorf("parsing has left %v", typed)
	}
}

func TestAPathLeadsToTheRowThatItWasTypedIn(t *testing.T) {
	_, f := read(values(t, withGaps))
	f.Redirect("items[1].sizes", "items[1].price")
	for path, want := range map[string]string{
		"customer.name":     "who",
		"items[0]":          "item.2",
		"items[0].price":    "item.2.eur",
		"items[0].sizes[1]": "item.2.size.7.n",
		"items[1].kind":     "item.10.kind",
		"items[1].sizes":    "item.10.eur",
		"notes.a.b":         "note.a.b",
		"unknown[3].x":      "unknown.3.x",
		"":                  "",
	} {
		if got := f.Name(path); got != want {
			t.Errorf("%s leads to %s, want %s", path, got, want)
		}
	}
	if got := outline.Name("items"); got != "item.0.eur" {
		t.Errorf("the whole list leads to %s", got)
	}
}

func TestAFieldKeepsItsFirstProblem(t *testing.T) {
	_, f := read(values(t, withGaps))
	f.AddProblems(problem.List{{Field: "items[0].price", Code: problem.Required}, {Field: "customer.name", Code: problem.Required}})
	if len(f.Problems) != 2 || f.Problems[0].Code == problem.Required || f.Problems[1].Field != "who" {
		t.Errorf("problems: %v", f.Problems)
	}
}

func TestTidyReturnsNewValuesWithoutGaps(t *testing.T) {
	typed := values(t, withGaps)
	want := values(t, "item.0.eur=x&item.0.size.0.n=1&item.0.size.1.n=2&item.1.eur=3&item.2000.eur=4")
	if got := outline.Tidy(typed, ""); !reflect.DeepEqual(got, want) {
		t.Errorf("tidy: %v", got)
	}
	if !reflect.DeepEqual(typed, values(t, withGaps)) {
		t.Errorf("tidying has left %v", typed)
	}
}

func TestTheOutlineHasOrderAndPages(t *testing.T) {
	inOrder := []string{"who", "balance", "heat", "item.7.eur", "note.a", "unknown"}
	for i := range len(inOrder) - 1 {
		if outline.Position(inOrder[i]) >= outline.Position(inOrder[i+1]) {
			t.Errorf("%s does not come before %s", inOrder[i], inOrder[i+1])
		}
	}
	for name, want := range map[string][]string{"heat_unit": {"first"}, "item.7.eur": {"second", "third"}, "whole": nil} {
		if got := outline.Pages(name); !slices.Equal(got, want) {
			t.Errorf("%s stands on %v, want %v", name, got, want)
		}
	}
}

func TestClearingEmptiesOnlyItsPages(t *testing.T) {
	o, _ := read(values(t, whole))
	declare(bind.Clearing("second"), o)
	if o.Items != nil || o.Notes != nil || o.Customer != "Erika" || o.Balance.String() != "-12.50" || o.Partial {
		t.Errorf("left %+v", o)
	}
}

func TestCleanedIsACopy(t *testing.T) {
	const sent = "a=+1%E2%80%8B&a=2&b=+&do=next&lang=en"
	typed := values(t, sent)
	if got := bind.Cleaned(typed); !reflect.DeepEqual(got, url.Values{"a": {"1"}}) {
		t.Errorf("cleaned: %v", got)
	}
	if !reflect.DeepEqual(typed, values(t, sent)) {
		t.Errorf("cleaning has left %v", typed)
	}
}

func TestAUnitOfAnotherKindIsNoChoice(t *testing.T) {
	o, _ := read(values(t, "heat=3.500&heat_unit=kW&item.0.kind=bribe&item.0.eur=1"))
	if o.Heat.String() != "3500 kWh" || o.Items[0].Kind != "" || !o.Partial {
		t.Errorf("read %+v", o)
	}
}
