// Package billedtest makes the readings that the tests of the comparison's stages start from.
package billedtest

import (
	"fmt"
	"testing"

	"github.com/go-json-experiment/json"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// sheet is made up: 10 ct a kWh and 50 € a kW and year, from 2022 to 2025.
const sheet = `{"id":"test","name":"Test","items":[
	{"key":"energy","label":{"de":"Arbeitspreis"},"per":"heat","unit":"ct/kWh"},
	{"key":"capacity","label":{"de":"Grundpreis"},"per":"capacity","unit":"EUR/kW/year"}],
	"periods":[{"from":"2022-01-01","to":"2025-12-31","source":{"title":"Blatt"},"prices":{"energy":"10","capacity":"50"}}]}`

// Household returns the JSON fields of a check with 10 kW and 10,000 kWh.
func Household(from, to string) string {
	return fmt.Sprintf(`"from":%q,"to":%q,"capacity":"10 kW","heat":[{"from":%[1]q,"to":%[2]q,"amount":"10000 kWh"}]`, from, to)
}

// OnSheet reads a check, given as JSON fields, on a sheet with 10 ct a kWh and 50 € a kW and year from 2022 to 2025.
func OnSheet(t testing.TB, fields string) *billed.Paper {
	t.Helper()
	tariff := &pricing.Tariff{}
	must(t, json.Unmarshal([]byte(sheet), tariff))
	must(t, tariff.Prepare())
	return read(t, decode(t, fields), tariff)
}

// Alone reads a check, given as JSON fields, that has no sheet.
func Alone(t testing.TB, fields string) *billed.Paper {
	t.Helper()
	c := decode(t, fields)
	tariff, err := pricing.OwnTariff(c)
	must(t, err)
	return read(t, c, tariff)
}

func decode(t testing.TB, fields string) *pricing.Check {
	t.Helper()
	c := &pricing.Check{}
	must(t, json.Unmarshal([]byte("{"+fields+"}"), c, json.RejectUnknownMembers(true)))
	return c
}

func read(t testing.TB, c *pricing.Check, tariff *pricing.Tariff) *billed.Paper {
	t.Helper()
	c.Tariff.ID = tariff.ID
	must(t, c.Validate(tariff))
	book, err := pricing.NewBook(tariff, c.PricePeriods)
	must(t, err)
	spelled, err := billed.SpellOut(c, book)
	must(t, err)
	reading, err := billed.Read(spelled.Check, spelled.Book)
	must(t, err)
	return reading
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
