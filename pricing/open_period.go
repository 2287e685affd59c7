package pricing

import (
	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// IsOpen reports whether the sheet names no last day. Prepare then sets To to the last day on which one of its prices holds.
func (p SheetPeriod) IsOpen() bool { return p.open || p.To == 0 }

// MarshalJSONTo leaves out a last day that the sheet does not name, so that a later period can still end this one.
func (p SheetPeriod) MarshalJSONTo(enc *jsontext.Encoder) error {
	type fields SheetPeriod
	if p.open {
		p.To = 0
	}
	return json.MarshalEncode(enc, fields(p))
}

// closeOpenPeriod gives a period without a last day the one that follows from the rest of the tariff.
func (t *Tariff) closeOpenPeriod(p *SheetPeriod) {
	if !p.IsOpen() || p.From == 0 {
		return
	}
	p.open, p.To = true, p.From
	for key := range p.Prices {
		days, _ := t.daysOf(p, key)
		p.To = max(p.To, days.To)
	}
}

// daysOf returns the days on which a period's price holds. In an open period that is until the next adjustment date, or until the
// next period with that price. If neither comes within a year, the days are only assumed, and twelve months without a next period.
func (t *Tariff) daysOf(p *SheetPeriod, key Key) (days calendar.Period, isAssumed bool) {
	if !p.open {
		return p.Period, false
	}
	year := p.From.MonthsFrom(12)
	days = calendar.Period{From: p.From, To: forever.To}
	item, _ := t.Item(key)
	if next := t.Adjustments(item, calendar.Period{From: p.From, To: year.To + 1}); len(next) > 0 {
		days.To = next[0] - 1
	}
	for _, other := range t.Periods {
		if other.From > p.From && other.Prices[key].Known() {
			days.To = min(days.To, other.From-1)
		}
	}
	if days.To == forever.To {
		return year, true
	}
	return days, days.To > year.To
}
