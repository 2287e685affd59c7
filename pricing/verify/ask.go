package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// ask returns the notes that bear on the aspects: what an ordinary term of the contract, or
// something that we cannot see, would explain. Each names its euros.
func ask(x examination, split splitView, market *MarketCase) []Note {
	f := x.fit
	notes := slices.Concat(notesOfRemarks(f), x.explained.notes, x.below.notes, doubtNotes(f, x.explained.supplierGross), x.clauses.notes, priceNotes(f))
	if x.explained.basis == NoNumbers {
		return notes
	}
	return slices.Concat(
		notes,
		netOrGrossNotes(f),
		storageLevyNotes(f),
		startedMonthNotes(f),
		raisedCapacityNotes(f),
		split.notes,
		singleVATNotes(f),
		zoningNotes(f),
		priceJumpNotes(f),
		levelNotes(f, market),
	)
}

var remarkNotes = map[billed.Reason]Note{
	billed.NoFigures:         {Code: TakenAsBilled},
	billed.OutsidePeriod:     {Code: OutsidePeriod, Question: OfQuantities},
	billed.AtCost:            {Code: FeeAtCost},
	billed.NewWage:           {Code: WageChange, Question: OfPrices},
	billed.NotEntered:        {Code: NotEntered, Question: OfQuantities},
	billed.FeeMultiple:       {Code: FeeMultiple, Question: OfPrices},
	billed.NotOnPartialSheet: {Code: PartialSheet, Question: OfPrices},
	billed.BesideSheet:       {Code: BesideSheet, Question: OfPrices},
	billed.LevyEnded:         {Code: LevyEnded, Question: OfPrices},
	billed.RaisedCapacity:    {Code: RaisedCapacity, Question: OfQuantities},
	billed.MoreThanEnergy:    {Code: MoreThanEnergy, Question: OfQuantities},
	billed.MayRepeat:         {Code: LineRepeated, Question: OfQuantities},
	billed.CoarseQuantity:    {Code: CoarseQuantity, Question: OfArithmetic},
}

// notesOfRemarks says what was taken from the lines on trust.
func notesOfRemarks(f *fit.Fit) (notes []Note) {
	for _, remark := range f.Remarks {
		line, n := remark.Line, remarkNotes[remark.Reason]
		merged := slices.ContainsFunc(f.Groups, func(g fit.Group) bool { return g.Mixed && slices.Contains(g.Theirs, line) })
		if merged {
			continue
		}
		n.Name, n.Period = f.Name(line), remark.Period
		asksForBasis := remark.Reason == billed.LevyEnded || remark.Reason == billed.BesideSheet
		if asksForBasis && isStorageLevy(n.Name) && n.From > law.StorageLevyUntil {
			continue // it has a question of its own
		}
		n.Amount = remark.Net.Times(f.OwnRate(line, f.Bill.Method.VAT).ToGross())
		n.Theirs, n.Ours = Figure{Quantity: remark.Quantity}, Figure{Quantity: remark.OurQuantity}
		switch {
		case remark.Reason == billed.FeeMultiple:
			n.Theirs, n.Ours = Figure{Money: line.Net}, Figure{Price: remark.OurPrice}
		case remark.OurPrice.Known():
			n.Theirs, n.Ours = Figure{Price: line.Price}, Figure{Price: remark.OurPrice}
		case line.IsFee() && remark.Reason == billed.NotEntered, line.Net.Sign() < 0:
			n.Question = "" // a fee that the sheet lists, or a credit
		}
		notes = addUpNotes(notes, n)
	}
	return notes
}

// addUpNotes makes one note of those about the same quantity of an item in several price periods.
func addUpNotes(notes []Note, n Note) []Note {
	if n.Code == NotEntered || n.Code == RaisedCapacity {
		for i := range notes {
			earlier := &notes[i]
			if earlier.Code == n.Code && earlier.Item == n.Item && earlier.Label == n.Label && earlier.To+1 == n.From {
				earlier.To, earlier.Amount = n.To, earlier.Amount.Add(n.Amount)
				return notes
			}
		}
	}
	return append(notes, n)
}

// startedMonthNotes prices the days outside the period that a started month, or a whole year, brings along.
func startedMonthNotes(f *fit.Fit) []Note {
	n := Note{Code: StartedMonth, Question: OfQuantities, Period: f.Check.Period}
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		if h, applied := f.Habits[c]; applied && h.Way.NeedsTerm() {
			n.Amount = n.Amount.Add(c.Net.Sub(h.Exact).Times(c.VAT.ToGross()))
		}
	}
	if !n.Amount.Known() {
		return nil
	}
	return []Note{n}
}

// raisedCapacityNotes is for a total that only a minimum or a started kW gives.
func raisedCapacityNotes(f *fit.Fit) []Note {
	if !f.Raised.Known() {
		return nil
	}
	contract, raised := f.Check.Capacity.In(f.Raised.Unit), f.Raised
	n := Note{Code: RaisedCapacity, Question: OfQuantities, Period: f.Check.Period, Theirs: Figure{Quantity: raised}, Ours: Figure{Quantity: contract}}
	for i := range f.Bill.Charges {
		if c := &f.Bill.Charges[i]; c.Item.Per == pricing.PerCapacity {
			n.Name = f.Tariff().NameOf(c.Item, "")
			n.Amount = n.Amount.Add(c.Net.Times(c.VAT.ToGross()).Scale(raised.Value.Sub(contract.Value), raised.Value))
		}
	}
	return []Note{n}
}

// singleVATNotes prices the last day's rate against a split, where it costs the customer.
func singleVATNotes(f *fit.Fit) []Note {
	if len(law.VATChanges(f.Check.Period)) == 0 {
		return nil
	}
	var stake exact.Money
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		if c.Item.Per == pricing.PerEvent || !c.Overlaps(f.Check.Period) {
			continue
		}
		for _, part := range c.Cut(law.VATChanges(c.Period)) {
			stake = stake.Add(c.VAT.On(partOf(f, c, part))).Sub(law.VATOn(part.From).On(partOf(f, c, part)))
		}
	}
	if stake.InCents() <= len(f.Bill.Charges) {
		return nil
	}
	return []Note{{Code: SingleVATRate, Question: OfVAT, Amount: stake, Theirs: percent(law.VATOn(f.Check.To))}}
}

// partOf is the net of a charge that falls on some of its days.
func partOf(f *fit.Fit, c *pricing.Charge, days calendar.Period) exact.Money {
	if days == c.Period {
		return c.Net
	}
	if c.Item.Per == pricing.PerHeat {
		load := int64(f.Bill.Method.BaseLoad.Shift(2).Int())
		if all := billed.HeatIn(f.HeatOnBill(), c.Period, load); all.Sign() > 0 {
			return c.Net.Scale(billed.HeatIn(f.HeatOnBill(), days, load), all)
		}
	}
	return c.Net.Times(exact.Ratio{Num: int64(days.Days()), Den: int64(c.Days())})
}

func zoningNotes(f *fit.Fit) []Note {
	item := f.Plan.AsZones
	if item == nil {
		return nil
	}
	zones, brackets := f.Plan.Bill(f.Bill.Method), f.Plan.Change(f.Plan.Book, nil).Bill(f.Bill.Method)
	return []Note{{Code: ZoneReading, Question: OfPrices, Name: f.Tariff().NameOf(item, ""), Amount: zones.Totals().Gross.Sub(brackets.Totals().Gross)}}
}

func doubtNotes(f *fit.Fit, supplierGross exact.Money) (notes []Note) {
	for _, d := range Doubts(f.Check) {
		n := Note{Code: Implausible, Question: OfQuantities, Theirs: d.Given, Ours: d.Likely}
		if d.Given.Price.Known() {
			n.Question = OfPrices
		}
		notes = append(notes, n)
	}
	ours, theirs := f.Totals.Gross.Number(), supplierGross.Number()
	hundredfold := theirs.Cmp(ours.Shift(2)) > 0 || ours.Cmp(theirs.Shift(2)) > 0
	if len(f.Bill.Gaps) == 0 && ours.Sign() > 0 && theirs.Sign() > 0 && hundredfold {
		notes = append(notes, Note{Code: Implausible, Question: OfArithmetic, Theirs: Figure{Money: supplierGross}})
	}
	for i := range notes {
		if f.Check.Confirmed {
			notes[i].Question = ""
		}
	}
	return notes
}
