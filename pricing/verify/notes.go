package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

var remarkCodes = map[billed.Reason]NoteCode{
	billed.NoPrice:       TakenAsBilled,
	billed.OutsidePeriod: OutsidePeriod,
	billed.AtCost:        FeeAtCost,
	billed.NewWage:       WageChange,
	billed.NotEntered:    NotEntered,
}

// readingNotes says what was taken from the lines on trust.
func readingNotes(r *billed.Reading) (notes []Note) {
	for _, remark := range r.Remarks {
		line := &remark.Line
		n := Note{
			Code: remarkCodes[remark.Reason], Name: r.Name(line), Period: remark.Period,
			Amount: remark.Net.Times(r.OwnRate(line, pricing.SplitVAT).ToGross()), Theirs: Figure{Quantity: remark.Quantity},
		}
		if remark.Price.Known() {
			n.Theirs, n.Ours = Figure{Price: line.Price}, Figure{Price: remark.Price}
		}
		notes = append(notes, n)
	}
	return notes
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

// singleVATNotes prices the last day's rate against a split, where it costs the customer.
func singleVATNotes(f *fit.Fit) []Note {
	atLaterRate := func(c pricing.Charge) bool {
		return c.Item.Per != pricing.PerEvent && (c.VAT > law.VATOn(c.From) || len(law.VATChanges(c.Period)) > 0)
	}
	if len(law.VATChanges(f.Check.Period)) == 0 || !slices.ContainsFunc(f.Bill.Charges, atLaterRate) {
		return nil
	}
	m := f.Bill.Method
	m.VAT = pricing.SplitVAT
	stake := f.Bill.Totals().VAT.Sub(f.Plan.Bill(m).Totals().VAT)
	if stake.InCents() <= len(f.Bill.Charges) {
		return nil
	}
	return []Note{{Code: SingleVATRate, Amount: stake, Theirs: percent(law.VATOn(f.Check.To))}}
}

func zoneReadingNotes(f *fit.Fit) []Note {
	item := f.Plan.AsZones
	if item == nil {
		return nil
	}
	brackets := f.Plan.Change(f.Plan.Book, nil).Bill(f.Bill.Method)
	return []Note{{Code: ZoneReading, Name: f.Tariff().NameOf(item, ""), Amount: f.Bill.Totals().Gross.Sub(brackets.Totals().Gross)}}
}

// priceNotes says where two sources know a price for the same days.
func priceNotes(f *fit.Fit) (notes []Note) {
	if len(f.Check.PricePeriods) == 0 {
		return nil
	}
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		typed := c.Rate.Source != pricing.FromSheet && !c.Rate.FromBill()
		if typed && c.Item.Owed != pricing.LeftOpen && len(f.Tariff().Adjustments(c.Item, c.Period)) > 0 {
			notes = extend(notes, Note{Code: SpansAdjustment, Period: c.Period})
		}
		for _, other := range f.Plan.Book.Rates(c.Item, c.Row) {
			if other == c.Rate || other.FromBill() || !other.Has(c.From) {
				continue
			}
			if n := otherPriceNote(f.Tariff(), c, other); n.Code != "" {
				notes = extend(notes, n)
			}
		}
	}
	return notes
}

// otherPriceNote holds a charge against another price for its days. The note has no code if there is nothing to say.
func otherPriceNote(t *pricing.Tariff, c *pricing.Charge, other *pricing.Rate) Note {
	alt := *c
	alt.Rate = other
	off := c.Net.Sub(alt.At(other.Price.Value))
	n := Note{
		Name: t.NameOf(c.Item, c.Row), Period: c.Period, Amount: off.Times(c.VAT.ToGross()),
		Theirs: Figure{Price: c.NetPrice()}, Ours: Figure{Price: alt.NetPrice()},
	}
	same := off.Near(exact.NoMoney, fit.Slack(c, &alt))
	switch {
	case other.Source == pricing.FromClause && same:
		n.Code, n.Amount = PriceOnClause, exact.Money{}
	case other.Source == pricing.FromClause:
		n.Code = PriceOffClause
	case other.Source == pricing.FromSheet && c.Rate.Overrides():
		n.Code = Overridden
	case other.Source == pricing.Typed && !same && !c.Rate.FromBill():
		n.Code, n.Amount = TypedIgnored, n.Amount.Neg()
		n.Theirs, n.Ours = n.Ours, n.Theirs
	}
	return n
}

// extend adds a note, or lengthens one that says the same about the days before.
func extend(notes []Note, n Note) []Note {
	for i := range notes {
		earlier := &notes[i]
		samePrices := earlier.Theirs.Price.Same(n.Theirs.Price) && earlier.Ours.Price.Same(n.Ours.Price)
		if earlier.Code != n.Code || earlier.Item != n.Item || earlier.To+1 < n.From || !samePrices {
			continue
		}
		earlier.Period = earlier.Span(n.Period)
		if n.Amount.Known() {
			earlier.Amount = earlier.Amount.Add(n.Amount)
		}
		return notes
	}
	return append(notes, n)
}

func doubtNotes(f *fit.Fit, supplierGross exact.Money) (notes []Note) {
	for _, d := range Doubts(f.Check) {
		notes = append(notes, Note{Code: Implausible, Theirs: d.Given, Ours: d.Likely})
	}
	ours, theirs := f.Totals.Gross.Number(), supplierGross.Number()
	hundredfold := theirs.Cmp(ours.Shift(2)) > 0 || ours.Cmp(theirs.Shift(2)) > 0
	if len(f.Bill.Gaps) == 0 && ours.Sign() > 0 && theirs.Sign() > 0 && hundredfold {
		notes = append(notes, Note{Code: Implausible, Theirs: Figure{Money: supplierGross}})
	}
	return notes
}
