package batch

import (
	"context"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Needs lists, by tariff id, the prices that some row lacks.
type Needs map[string][]verify.MissingPrice

// FindNeeds goes through the file so that each missing price is asked for once.
func FindNeeds(ctx context.Context, src *Source, r *Reader) (Needs, error) {
	needs := Needs{}
	nothing := func([]*tally.Entry) (struct{}, error) { return struct{}{}, nil }
	err := Run(ctx, src, r, verify.WithLines, nothing, func(entries []*tally.Entry, _ struct{}) error {
		for _, e := range entries {
			if e.Result != nil {
				needs.add(e.Result.Tariff.ID, e.Result.Wanted())
			}
		}
		return nil
	})
	return needs, err
}

func (n Needs) add(id string, missing []verify.MissingPrice) {
	for _, m := range missing {
		at := slices.IndexFunc(n[id], func(o verify.MissingPrice) bool { return o.Item == m.Item && o.From <= m.To+1 && m.From <= o.To+1 })
		if at >= 0 {
			n[id][at].Period = n[id][at].Span(m.Period)
		} else if len(n[id]) < pricing.MaxPricePeriods*4 {
			n[id] = append(n[id], m)
		}
	}
}
