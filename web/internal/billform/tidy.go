package billform

import (
	"net/url"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Tidy returns the fields as the next page shows them: without empty rows, and with the others numbered from 0.
// They read as the same check.
func Tidy(values url.Values, isOwnTariff bool) url.Values {
	tidy := outline.Tidy(values, "")
	layOutClauses(tidy)
	showPricesAsRead(tidy, "", isOwnTariff)
	return tidy
}

// TidyBatch is Tidy for the prices of a batch, which stand under a prefix for each tariff.
func TidyBatch(values url.Values, tariffs []*pricing.Tariff) url.Values {
	own := BatchPrefix(pricing.OwnID)
	tidy := outline.Tidy(values, own)
	showPricesAsRead(tidy, own, true)
	for _, t := range tariffs {
		tidy = outline.Tidy(tidy, BatchPrefix(t.ID))
		showPricesAsRead(tidy, BatchPrefix(t.ID), false)
	}
	return tidy
}

// BatchPrefix goes before the price fields of one tariff.
func BatchPrefix(id string) string { return "t." + id + "." }

// showPricesAsRead marks the periods whose index values count, and ends an own period where its copy takes over.
func showPricesAsRead(tidy url.Values, prefix string, isOwnTariff bool) {
	f := Parsing(tidy).Under(prefix)
	var typed []pricing.PricePeriod
	prices(f, &typed, nil)
	for i, p := range typed {
		at := prefix + views.Row("price", i)
		bind.Set(tidy, at+"indexed", bind.Tick.Format(len(p.Indices) > 0))
		if isOwnTariff && i+1 < len(typed) && takesOver(typed[i+1], p) {
			bind.Set(tidy, at+"from", bind.Date.Format(p.From))
			bind.Set(tidy, at+"to", bind.Date.Format(typed[i+1].From-1))
		}
	}
}
