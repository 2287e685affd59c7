package views

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views/text"
)

func unitOptions(units ...pricing.Unit) []option {
	options := make([]option, len(units))
	for i, u := range units {
		options[i] = option{string(u), text.Unit(u)}
	}
	return options
}

// priceUnitOptions puts first the unit that is meant when nothing is chosen.
func priceUnitOptions(p Page, first pricing.PriceUnit, all []pricing.PriceUnit) []option {
	options := []option{{string(first), p.PriceUnit(first)}}
	for _, u := range all {
		if u != first {
			options = append(options, option{string(u), p.PriceUnit(u)})
		}
	}
	return options
}

func meterOptions(p Page, t *pricing.Tariff, none string) []option {
	options := []option{{"", none}}
	item := t.MeterItem()
	for _, row := range item.Rows() {
		band := t.Band(item, row)
		label := p.Quantity(pricing.Quantity{Value: band.Size, Unit: cmp.Or(band.Unit, pricing.CubicMetresPerHour)})
		if band.OrMore {
			label += p.T(" und größer", " and larger")
		}
		options = append(options, option{text.Typed(band.Size), label})
	}
	return options
}

// itemOptions lists the prices of the items that pass.
func itemOptions(p Page, t *pricing.Tariff, none string, passes func(*pricing.Item) bool) []option {
	var options []option
	if none != "" {
		options = append(options, option{"", none})
	}
	for _, item := range t.Items {
		for _, row := range item.Rows() {
			if passes(item) {
				options = append(options, option{string(item.KeyOf(row)), p.Name(t.NameOf(item, row))})
			}
		}
	}
	return options
}

func isFee(item *pricing.Item) bool { return item.Per == pricing.PerEvent }

func hasFees(t *pricing.Tariff) bool { return slices.ContainsFunc(t.Items, isFee) }

func wholeItems(p Page, t *pricing.Tariff) []option {
	var options []option
	for _, item := range t.Items {
		if !isFee(item) {
			options = append(options, option{item.Key, p.Name(t.NameOf(item, ""))})
		}
	}
	return options
}

func places(t *pricing.Tariff) string {
	texts := make([]string, len(t.Places))
	for i, place := range t.Places {
		texts[i] = strings.TrimSuffix(place.Town+": "+strings.Join(place.Districts, ", "), ": ")
	}
	return strings.Join(texts, "; ")
}

func priced(p Page, t *pricing.Tariff) string {
	if len(t.Periods) == 0 {
		return p.T("Keine Preise hinterlegt.", "No prices on file.")
	}
	return p.T("Preise hinterlegt für %s.", "Prices on file for %s.", p.Periods(t.Priced()))
}

func adjusted(p Page, days []string) string {
	texts := make([]string, len(days))
	for i, day := range days {
		texts[i] = p.DayOfYear(day)
	}
	return p.List(texts)
}

// clauseItems adds to the tariff's items those that only the bill's lines name.
func clauseItems(p Page, v ResultView) []option {
	options := wholeItems(p, v.Tariff)
	for _, line := range v.Result.Lines {
		item, _ := line.Item.Split()
		isListed := slices.ContainsFunc(options, func(o option) bool { return o.value == item })
		if !isListed && line.Price.Known() && line.Price.Unit != pricing.Euros {
			options = append(options, option{item, p.Name(line.Name)})
		}
	}
	return options
}
