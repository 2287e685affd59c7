package baseline

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Rise is a step up of one price, to a figure above the accepted one.
type Rise struct {
	pricing.Name
	// From is the first day that the bills show at the new price. If MayBeOlder is set, a bill that we lack may have had it.
	From       calendar.Date `json:"from"`
	MayBeOlder bool          `json:"may_be_older,omitzero"`
	Before     pricing.Price `json:"before"`
	After      pricing.Price `json:"after"`
	// The deadline for objecting ends no earlier than OpenUntil. Counted from the bill's date, it ends no later than EndsBy.
	OpenUntil calendar.Date `json:"open_until,omitzero"`
	EndsBy    calendar.Date `json:"ends_by,omitzero"`
}

// Standing says whether a rise can still be objected to.
type Standing int

// The standings.
const (
	Open Standing = iota
	MayHavePassed
	Passed
)

// Standing holds the deadline against a day.
func (r Rise) Standing(today calendar.Date) Standing {
	switch {
	case today <= r.OpenUntil:
		return Open
	case r.EndsBy != 0 && r.EndsBy < today:
		return Passed
	}
	return MayHavePassed
}

// seen is the latest that is known of a price.
type seen struct {
	price pricing.Price
	until calendar.Date
}

// Rises lists the rises in bills of one customer, which are in date order.
func Rises(b *pricing.Baseline, bills []Bill) (rises []Rise) {
	latest := map[pricing.Key]seen{}
	for _, bill := range bills {
		charges := chargesIn(bill.Lines)
		accepted, _ := pricesFor(b, charges) // Of reports the problems
		slices.SortStableFunc(charges, func(x, y charge) int { return cmp.Compare(x.From, y.From) })
		for _, c := range charges {
			if !accepted[c.key].Known() || c.To <= b.Date {
				continue
			}
			before := cmp.Or(latest[c.key], seen{accepted[c.key], b.Date})
			if isAbove(c.Price, before.price) && isAbove(c.Price, accepted[c.key]) {
				rises = append(rises, riseOf(c, before, bill))
			}
			latest[c.key] = seen{c.Price, max(c.To, before.until)}
		}
	}
	slices.SortStableFunc(rises, func(x, y Rise) int { return cmp.Compare(x.From, y.From) })
	return rises
}

func isAbove(price, other pricing.Price) bool {
	per := price.Unit.Of()
	return price.Euros(per).Cmp(other.Euros(per)) > 0
}

// riseOf counts the three years from the first annual bill that contains the rise. No bill arrives before its last day.
func riseOf(c charge, before seen, bill Bill) Rise {
	r := Rise{
		Name:       c.Name,
		From:       max(c.From, min(before.until+1, c.To)),
		MayBeOlder: before.until+1 < bill.From,
		Before:     before.price,
		After:      c.Price,
		EndsBy:     law.PriceRise.From(bill.Issued).Date,
	}
	if before.until >= c.To {
		r.From = c.From // the lines have no dates of their own
	}
	earliest := cmp.Or(bill.Issued, bill.To)
	if r.MayBeOlder {
		earliest = before.until
	}
	r.OpenUntil = law.PriceRise.From(earliest).Date
	return r
}
