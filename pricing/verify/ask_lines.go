package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// mayBeNetSum reports whether the total equals the lines, and nothing says if they are gross or it is net.
// A further total would, and so would a balance or a price from elsewhere.
func mayBeNetSum(f *fit.Fit) bool {
	s := f.Check.Supplier
	hasBalance := s.Prepaid.Known() && s.Balance.Near(s.Gross.Sub(s.TotalRelief()).Sub(s.Prepaid).Add(s.OtherTotal()), 1)
	hasKnownPrice := slices.ContainsFunc(f.Groups, func(g fit.Group) bool {
		return g.TwoSided() && !g.Free && !g.Main().Rate.FromBill()
	})
	return f.TakenAsGross && !s.Net.Known() && !s.VAT.Known() && !hasBalance && !hasKnownPrice
}

func netOrGrossNotes(f *fit.Fit) []Note {
	if !mayBeNetSum(f) || f.Check.Confirmed || f.Totals.Net.Sign() == 0 {
		return nil
	}
	total := f.Check.Supplier.Gross
	vat := total.Scale(f.Totals.VAT.Number(), f.Totals.Net.Number())
	return []Note{{Code: NetOrGross, Question: OfVAT, Amount: vat, Theirs: Figure{Money: total}, Ours: Figure{Money: total.Add(vat)}}}
}

// storageLevyNotes prices a gas storage levy for the days after its end. A clause may pass it on with a lag.
func storageLevyNotes(f *fit.Fit) (notes []Note) {
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		name := f.Tariff().NameOf(c.Item, c.Row)
		if c.To <= law.StorageLevyUntil || c.Net.Sign() <= 0 || !isStorageLevy(name) || mayEndInTime(f, c) {
			continue
		}
		after := calendar.Period{From: max(c.From, law.StorageLevyUntil+1), To: c.To}
		amount := partOf(f, c, after).Times(c.VAT.ToGross())
		notes = extend(notes, Note{Code: StorageLevyEnded, Question: OfPrices, Name: name, Period: after, Amount: amount})
	}
	return notes
}

func isStorageLevy(name pricing.Name) bool {
	return words.NamesStorageLevy(name.Label.DE + " " + string(name.Item))
}

// mayEndInTime is true for a levy without dates of its own that is on less than all the heat, and so for a part of the period.
func mayEndInTime(f *fit.Fit, c *pricing.Charge) bool {
	isOnPart := c.Quantity.Unit.Kind() == pricing.KWh && c.Quantity.In(pricing.KWh).Value.Cmp(f.Check.TotalHeat(pricing.KWh).Value) < 0
	return c.Period == f.Check.Period && c.From <= law.StorageLevyUntil && isOnPart
}
