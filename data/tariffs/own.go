package tariffs

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// FromOwn turns the prices and clauses of a valid check on an own tariff into a
// tariff of its own. label names an item that the customer did not name.
func FromOwn(c *pricing.Check, id, name string, label func(key string) pricing.Text) (*pricing.Tariff, error) {
	own, err := pricing.OwnTariff(c)
	if err != nil {
		return nil, err
	}
	t := &pricing.Tariff{ID: id, Name: name, Inputs: own.Inputs}
	for _, item := range own.Items {
		key, row := pricing.Key(item.Key).Split()
		kept, _ := t.Item(pricing.Key(key))
		if kept == nil {
			kept = item
			kept.Key, kept.Label = key, cmp.Or(item.Label, label(key))
			if item.Per == pricing.PerCapacity || item.Per == pricing.PerMeter {
				// A later bill owes these too, so a day without a price is a gap there.
				kept.Owed, kept.Credit = owedThroughout(c, key), false
			}
			t.Items = append(t.Items, kept)
		}
		if size, err := exact.Parse(row); err == nil {
			kept.Sizes = append(kept.Sizes, size)
			slices.SortFunc(kept.Sizes, exact.Number.Cmp)
		}
	}
	for i := range t.Inputs {
		t.Inputs[i].Label = cmp.Or(t.Inputs[i].Label, label(t.Inputs[i].Name))
	}
	for _, p := range c.PricePeriods {
		for _, days := range p.Cut(law.VATChanges(p.Period)) {
			period := pricing.SheetPeriod{Period: days, Source: pricing.Document{Title: name}, Prices: map[pricing.Key]exact.Number{}, Typed: true}
			for key, price := range p.Prices {
				item, row := t.Item(key)
				toNet := exact.Whole
				if p.Gross && !item.VATFree {
					toNet = law.VATOn(days.From).ToNet()
					if p.VATRate != nil {
						toNet = p.VATRate.ToNet()
					}
				}
				figure := price.Value
				if price.Unit != item.Unit || toNet != exact.Whole {
					figure = exact.Product(price.In(item.Unit, 2*exact.MaxPlaces).Value, exact.One, toNet, exact.MaxPlaces).Trim()
				}
				item.Credit = item.Credit && item.Per != pricing.PerEvent || figure.Sign() < 0
				period.Prices[item.KeyOf(row)] = figure
			}
			t.Periods = append(t.Periods, period)
		}
	}
	if err := addClauses(t, c); err != nil {
		return nil, err
	}
	return t, t.Prepare()
}

// owedThroughout is Always if an item has a price on every day of the check.
func owedThroughout(c *pricing.Check, name string) pricing.Owed {
	days := 0
	for _, p := range c.PricePeriods {
		for key := range p.Prices {
			if item, _ := key.Split(); item == name {
				days += p.Clip(c.Period).Days()
				break
			}
		}
	}
	if days < c.Days() {
		return pricing.WhenPriced
	}
	return pricing.Always
}

// addClauses writes the customer's clauses as a sheet's. Each symbol gets its
// clause's number, since two clauses may use one name for different values.
func addClauses(t *pricing.Tariff, c *pricing.Check) error {
	for n, own := range c.Clauses {
		item, row := t.Item(cmp.Or(own.Item, pricing.Energy))
		places := max(2, own.BasePrice.Value.Places())
		if _, err := own.Compile("", places); err != nil || item == nil {
			return err
		}
		values, renamed := own.Values(), map[string]string{}
		at := slices.IndexFunc(t.Periods, func(p pricing.SheetPeriod) bool {
			return p.To >= max(own.From, c.From) && p.Prices[item.KeyOf(row)].Known()
		})
		for i, term := range own.Terms {
			x := pricing.Index{
				Symbol: "X" + strconv.Itoa(n+1) + string(rune('A'+i)), Role: pricing.CostRole, BaseValue: term.Base,
				Label: pricing.Text{DE: cmp.Or(term.Name, own.Symbol(i))},
			}
			renamed[own.Symbol(i)], renamed[own.BaseSymbol(i)] = x.Symbol, x.BaseSymbol()
			t.Indices = append(t.Indices, x)
			if at >= 0 {
				if t.Periods[at].Indices == nil {
					t.Periods[at].Indices = clause.Values{}
				}
				t.Periods[at].Indices[x.Symbol] = values[own.Symbol(i)]
			}
		}
		base := own.BasePrice.Value
		if own.BasePrice.Unit != item.Unit {
			base = own.BasePrice.In(item.Unit, exact.MaxPlaces).Value.Trim()
			places = max(2, min(4, base.Places()))
		}
		formula := clause.Rename(own.Text(), func(symbol string) string { return cmp.Or(renamed[symbol], "P0") })
		t.Clauses = append(t.Clauses, &pricing.Clause{
			Label: item.Label, BasePrices: map[pricing.Key]exact.Number{item.KeyOf(row): base},
			Steps: []clause.Step{{Name: "P", Formula: formula, Round: &places}},
		})
	}
	return nil
}
