package lines

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views/text"
)

// Kind is a sort of row that the user can add.
type Kind string

// The kinds. Zone is a further row for the days of the last capacity charge.
const (
	Energy   Kind = "energy"
	Capacity Kind = "capacity"
	Zone     Kind = "zone"
	Meter    Kind = "meter"
	Emission Kind = "emission"
	Levy     Kind = "levy"
	Flat     Kind = "base"
	Rebate   Kind = "rebate"
	Other    Kind = "other"
)

// blanks have the words of a German bill in either language, since they stand for what is printed.
var blanks = map[Kind]struct {
	text string
	unit pricing.PriceUnit
}{
	Energy:   {"Arbeitspreis", pricing.CentsPerKWh},
	Capacity: {"Grundpreis", pricing.PerKWYear},
	Meter:    {"Messpreis", pricing.PerYear},
	Emission: {"Emissionspreis", pricing.CentsPerKWh},
	Levy:     {"Umlage", pricing.CentsPerKWh},
	Flat:     {"Grundpreis pauschal", pricing.PerYear},
	Rebate:   {"Rabatt", pricing.Euros},
	Other:    {"", pricing.Euros},
}

// kind is the one that the row was added as, or else what its item or its words say.
func (r *Row) kind() Kind {
	item, _ := pricing.Key(r.cells[Item]).Split()
	named := Kind(pricing.ChargeOf(r.cells[Text]))
	unit := pricing.PriceUnit(r.cells[Unit])
	_, isKind := blanks[Kind(item)]
	switch {
	case r.cells[kindCell] != "":
		return Kind(r.cells[kindCell])
	case isKind:
		return Kind(item)
	case named == Emission, named == Levy, named == Energy:
		return named
	case unit.Of().Kind() == pricing.KW:
		return Capacity
	case named == Meter:
		return Meter
	}
	return Other
}

func (r *Row) isOnHeat() bool { return pricing.PriceUnit(r.cells[Unit]).Fits(pricing.CentsPerKWh) }

func (t *Table) lastOf(kind Kind) *Row {
	for _, r := range slices.Backward(t.Rows) {
		if r.kind() == kind {
			return r
		}
	}
	return nil
}

// Add appends a row of a kind, as a copy of the last one if there is one.
func (t *Table) Add(kind Kind, b Bill) {
	if kind == Zone {
		t.addZone(b)
		return
	}
	last := t.lastOf(kind)
	if last == nil || kind == Other || kind == Rebate {
		t.addBlank(kind, b)
		return
	}
	t.addCopy(last).offerDays(t.daysAfter(last, b.Period))
}

func (t *Table) addBlank(kind Kind, b Bill) {
	blank, known := blanks[kind]
	if !known {
		return
	}
	energy := t.lastOf(Energy)
	r := t.add()
	r.offer(kindCell, string(kind))
	r.offer(Text, blank.text)
	r.offer(Unit, string(blank.unit))
	r.offer(Per, perOf(blank.unit.Of()))
	if !r.isOnHeat() {
		return
	}
	r.offer(Per, string(b.HeatUnit))
	if b.HeatUnit != pricing.KWh {
		r.offer(Unit, "EUR/"+string(b.HeatUnit))
	}
	if energy != nil {
		r.offer(Per, energy.cells[Per])
		r.offer(Unit, energy.cells[Unit])
	}
}

func (t *Table) addZone(b Bill) {
	last := t.lastOf(Capacity)
	if last == nil {
		t.addBlank(Capacity, b)
		return
	}
	r := t.add()
	for _, cell := range []Cell{kindCell, From, To, VAT} {
		r.offer(cell, last.cells[cell])
	}
	r.offer(Text, "Grundpreis, weitere Stufe")
	r.offer(Unit, string(pricing.PerKWYear))
	if pricing.PriceUnit(last.cells[Unit]).Fits(pricing.PerKWYear) {
		r.offer(Unit, last.cells[Unit])
	}
}

// addCopy leaves out what differs from period to period: the amount, the heat, the length and the VAT.
func (t *Table) addCopy(of *Row) *Row {
	r := t.add()
	for _, cell := range []Cell{kindCell, Item, Text, Per, Price, Unit, Factor} {
		r.offer(cell, of.cells[cell])
	}
	isLength := of.cells[Per] == string(Months) || of.cells[Per] == string(Days)
	if pricing.PriceUnit(of.cells[Unit]).ByTime() && !isLength {
		r.offer(Quantity, of.cells[Quantity])
	}
	return r
}

// daysAfter is the stretch that follows a row: up to where another row of that start ends, or else the bill.
func (t *Table) daysAfter(last *Row, billed calendar.Period) calendar.Period {
	ended := last.Period().To
	if ended == 0 || ended >= billed.To {
		return calendar.Period{}
	}
	for _, r := range t.Rows {
		days := r.Period()
		if days.From == ended+1 && days.To != 0 {
			return days
		}
	}
	return calendar.Period{From: ended + 1, To: billed.To}
}

// NewPrices ends the rows that run into a day on the day before, and copies them for the time from then on.
// A row that the user has dated across that day stays as it is. It reports whether any row was copied.
func (t *Table) NewPrices(day calendar.Date, billed calendar.Period) bool {
	before := slices.Clone(t.Rows)
	for _, r := range before {
		days := r.within(billed)
		runsOn := days.From < day && days.To >= day && !r.isTyped(To)
		goesOn := slices.ContainsFunc(before, func(o *Row) bool { return o.sameWords(r) && o.Period().From == day })
		isOnce := pricing.PriceUnit(r.cells[Unit]) == pricing.Euros
		isEmpty := !r.hasFigures() && r.cells[Item] == "" && len(t.Filled()) > 0
		if (!runsOn && days.To != day-1) || goesOn || isOnce || isEmpty {
			continue
		}
		next := calendar.Period{From: day, To: billed.To}
		if runsOn {
			next.To = days.To
			r.offer(To, text.DE.Date(day-1))
		}
		if r.cells[From] == "" {
			r.offer(From, text.DE.Date(days.From))
		}
		t.addCopy(r).offerDays(next)
	}
	return len(t.Rows) > len(before)
}
