package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// advice is the last stage's value: what is worth knowing beside the errors and the questions.
type advice struct {
	notes          []Note
	nextInstalment exact.Money
	co2            *CO2Share
}

func advise(x examination, j judgement) advice {
	f := x.fit
	var a advice
	var oversized, co2Notes []Note
	doubtful := slices.ContainsFunc(j.notes, Note.DoubtsEntry)
	if year := comingYear(f); !doubtful {
		a.nextInstalment, oversized = year.instalment(), year.oversizedNotes()
	}
	a.co2, co2Notes = shareCO2(f.Check)
	a.notes = slices.Concat(
		openPriceNotes(f, j.findings), adjustmentNotes(f), instalmentNotes(f.Plan, a.nextInstalment, x.below.relief), oversized, co2Notes,
	)
	return a
}

func openPriceNotes(f *fit.Fit, found findings) (notes []Note) {
	for _, m := range f.Bill.Open {
		n := Note{Code: SurchargeMissing, Name: f.Tariff().NameOf(m.Item, m.Row), Period: m.Period}
		if m.Item.AtCost {
			n.Code = FeeAtCost
		}
		if !f.StandsFor(m) {
			notes = extend(notes, n)
		}
	}
	unexplained := slices.ContainsFunc(found, func(f Finding) bool { return f.Cause == Unexplained && f.Story == "" && f.Amount.Sign() > 0 })
	if unexplained && slices.ContainsFunc(f.Bill.Charges, func(c pricing.Charge) bool { return c.Item.MovesWith != "" }) {
		notes = append(notes, Note{Code: WagePossible})
	}
	return notes
}

// adjustmentNotes warns of a typed price that runs past a day on which the tariff changes its prices.
func adjustmentNotes(f *fit.Fit) (notes []Note) {
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		typed := c.Rate.Source != pricing.FromSheet && !c.Rate.FromBill()
		if typed && c.Item.Owed != pricing.LeftOpen && len(f.Tariff().Adjustments(c.Item, c.Period)) > 0 {
			notes = extend(notes, Note{Code: SpansAdjustment, Period: c.Period})
		}
	}
	return notes
}
