package pricing_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// All tariffs and households in these tests are made up. Each amount is worked out in a comment beside it.

const plainEnergy = `{"key":"energy","label":"Arbeit","per":"heat","unit":"ct/kWh"}`

// sheet is a tariff with one set of prices from 2020 to 2026.
func sheet(items, prices string) string {
	return `{"id":"test","name":"Test","items":[` + items + `],
		"periods":[{"from":"2020-01-01","to":"2026-12-31","source":{"title":"Blatt"},"prices":{` + prices + `}}]}`
}

// used is the period of a check, with one amount of heat for all of it.
func used(from, to, heat string) string {
	return fmt.Sprintf(`"from":%q,"to":%q,"heat":[{"from":%[1]q,"to":%[2]q,"amount":%q}]`, from, to, heat)
}

func usedIn2025(heat string) string { return used("2025-01-01", "2025-12-31", heat) }

func checkOn(t *testing.T, tariff, fields string) *pricing.Check {
	t.Helper()
	c, err := input.DecodeCheck([]byte(`{"tariff":` + tariff + `,` + fields + `}`))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func billOn(t *testing.T, tariff, fields string) *pricing.Bill {
	t.Helper()
	c := checkOn(t, tariff, fields)
	err := c.Validate(c.Tariff.Inline)
	if err != nil {
		t.Fatal(err)
	}
	book, err := pricing.NewBook(c.Tariff.Inline, c.PricePeriods)
	if err != nil {
		t.Fatal(err)
	}
	plan, err := pricing.NewPlan(c, book)
	if err != nil {
		t.Fatal(err)
	}
	return plan.Bill(pricing.Method{Conventions: c.Conventions})
}

// wantCharges compares each charge as "key quantity = net".
func wantCharges(t *testing.T, bill *pricing.Bill, want ...string) {
	t.Helper()
	var got []string
	for _, c := range bill.Charges {
		quantity := pricing.Quantity{Value: c.Quantity.Value.Trim(), Unit: c.Quantity.Unit}
		got = append(got, fmt.Sprintf("%s %s = %s", c.Item.KeyOf(c.Row), quantity, c.Net))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func days(t *testing.T, from, to string) calendar.Period {
	t.Helper()
	first, errFirst := calendar.Parse(from)
	last, errLast := calendar.Parse(to)
	if errFirst != nil || errLast != nil {
		t.Fatalf("%s to %s is no period", from, to)
	}
	return calendar.Period{From: first, To: last}
}
