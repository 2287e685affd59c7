package interpret

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Read reads the pages of one document, in order.
func Read(pages []wordbox.Page) extract.Document {
	// The period comes first, since dates without a year and charges by time depend on it.
	onPages := linesOf(pages)
	named, _ := newDocument(pages, onPages, calendar.Period{}).period(calendar.Period{})
	d := newDocument(pages, onPages, named.Period)
	candidates := d.candidates()
	d.markTables(candidates)
	chosen, t := d.linesThatAddUp(candidates)
	lines := chosen.lines()

	w := &writer{document: d, lines: lines}
	w.Kind = d.kind(lines, t)
	shares := d.shares()
	if w.Kind == extract.Statement || dividesByBothKeys(shares) {
		w.Kind = extract.Statement
		w.writeStatement(shares)
	}
	if w.Kind == extract.Other {
		w.LeftOut = d.utilities()
		w.writeWhatIsPlain(t)
	}
	if w.Kind != extract.Bill {
		return w.Document
	}
	if !d.mentionsHeat() {
		w.doubtFigure("tariff", extract.NotHeat, figure{})
	}
	w.Supplier = d.supplier()
	t.addsUp = t.addsUp && w.hasHeatLine()
	w.IsWhole = t.addsUp && t.taxFits
	for _, u := range d.utilityTotals() {
		if u.IsOther() {
			w.LeaveOut(u)
		}
	}
	slices.Sort(w.LeftOut)
	for _, c := range chosen.all {
		if c.isWorkedOut() && c.row.utility.IsOther() && !slices.Contains(lines, c) {
			w.LeaveOut(c.row.utility)
		}
	}
	w.writePeriod()
	w.writeLines(t)
	w.writeTotals(t)
	w.writeBelowTotal(t)
	w.writeHeat()
	w.writeContract()
	var text strings.Builder
	for _, r := range d.rows {
		text.WriteString(r.Text + "\n")
	}
	w.Text = text.String()
	return w.Document
}

// writeWhatIsPlain keeps the period, the total and the firm of a paper that we cannot read, to start a form with.
func (w *writer) writeWhatIsPlain(t totals) {
	w.Check.Period, w.Check.Supplier.Gross, w.Supplier = w.billed, t.gross.Money, w.supplier()
}

// writer fills the check, and doubts each figure that the bill's own sums do not bear out.
type writer struct {
	*document
	extract.Document
	lines []*candidate
}

func (w *writer) doubtFigure(field string, reason extract.Reason, f figure) {
	w.Doubt(field, reason, f.place())
}

func (w *writer) isLine(r *row) bool {
	return slices.ContainsFunc(w.lines, func(c *candidate) bool { return c.row == r || w.figureOf(c.Quantity).row == r })
}

func (w *writer) writePeriod() {
	span := spanOf(w.lines)
	printed, mentions := w.period(span)
	w.Check.Period, w.billed = printed.Period, printed.Period
	reason := extract.Unconfirmed
	switch {
	case !printed.exists() && span.From == 0:
		reason = extract.Missing
	case !printed.exists():
		w.Check.Period, w.billed = span, span
	case span.From != 0 && !printed.Period.Covers(span):
		reason = extract.DatesDoNotFit
	case printed.Period != span && (mentions == 0 || printed.Period.Days() < 300 && !periodWords.In(printed.row.words+printed.header())):
		// Neither the lines nor a label bear the period out, so it stays unconfirmed.
	case !printed.mayBeMisread() || mentions > 1 || printed.Period == span:
		// A bill's date is known by lying after the period, so it is only taken beside a period that is sure.
		w.Check.BillDate = w.billDate()
		return
	}
	w.doubtFigure("from", reason, printed)
	w.doubtFigure("to", reason, printed)
}

func (w *writer) writeLines(t totals) {
	s := &w.Check.Supplier
	for _, c := range w.lines {
		s.Lines = append(s.Lines, c.line())
	}
	if len(s.Lines) == 0 {
		w.doubtFigure("supplier.lines", extract.Missing, figure{})
	} else if !t.addsUp || w.mayHoldOthers(t.net.Money) {
		w.doubtFigure("supplier.lines", extract.DoesNotAddUp, t.net.figure)
	}
	s.GrossLines = t.grossLines
	endOpenLines(s.Lines, w.billed)
	for i, c := range w.lines {
		w.doubtLine(i, c, t.addsUp)
	}
}

// hasHeatLine is false for lines that add up by chance, as an instalment with its VAT does.
func (w *writer) hasHeatLine() bool {
	return slices.ContainsFunc(w.lines, func(c *candidate) bool { return c.isWorkedOut() || charges.OfHeat.In(c.words) })
}

func (w *writer) doubtLine(at int, c *candidate, addsUp bool) {
	line := w.Check.Supplier.Lines[at]
	doubt := func(name string, reason extract.Reason, f figure) {
		w.doubtFigure(problem.At("supplier.lines", at, name), reason, f)
	}
	quantity, price, net := w.figureOf(c.Quantity), w.figureOf(c.Price), w.figureOf(c.Amount)
	isBare := !line.Price.Known()
	lostFactors := isBare && (line.Quantity.Known() || len(plainNumbers(c.row)) > 1)
	switch {
	case isBare && (lostFactors || net.mayBeMisread() && !addsUp):
		doubt("net", extract.Unconfirmed, net)
		doubt("price", extract.Missing, figure{})
		if line.Quantity.Known() && quantity.mayBeMisread() {
			doubt("quantity", extract.Unconfirmed, quantity)
		}
	case isBare:
	case !c.Multiplies || net.mayBeMisread() && !c.ToTheCent:
		doubt("net", extract.DoesNotMultiply, net)
		doubt("price", extract.DoesNotMultiply, price)
		if line.Quantity.Known() {
			doubt("quantity", extract.DoesNotMultiply, quantity)
		}
	case isUnlikely(line) || c.MayBeSwapped:
		// The product cannot tell a price from a quantity that has taken its place.
		doubt("price", extract.Unconfirmed, price)
		doubt("quantity", extract.Unconfirmed, quantity)
	case price.mayBeMisread() && line.Price.Unit.Of() == pricing.SquareMetre && c.Price.Unit.Time == token.NoTime:
		// A recogniser cannot tell m² from m³.
		doubt("quantity", extract.UnitGuessed, quantity)
		doubt("price", extract.UnitGuessed, price)
	case c.UnitGuessed && line.Price.Unit != pricing.Euros && !isUnitPlain(c):
		doubt("price", extract.UnitGuessed, price)
	}
	dates := w.figureOf(c.Dates)
	fromFits, toFits := datesFit(at, w.Check.Supplier.Lines, w.billed)
	isFee := line.From == line.To && !line.Price.Known() && !dates.mayBeMisread()
	if len(c.row.ranges()) > 1 && !c.row.ranges()[0].Period.Covers(c.row.ranges()[1].Period) {
		doubt("from", extract.Unconfirmed, dates)
		doubt("to", extract.Unconfirmed, dates)
	}
	if line.From != 0 && line.From == line.To && line.Price.Known() && line.Price.Unit != pricing.Euros {
		fromFits, toFits = false, false
	}
	if !fromFits && !isFee && (dates.mayBeMisread() || line.From.Day() != 1 || !w.billed.Has(line.From)) {
		doubt("from", extract.DatesDoNotFit, dates)
	}
	if !toFits && !isFee && (dates.mayBeMisread() || (line.To+1).Day() != 1 || !w.billed.Has(line.To)) {
		doubt("to", extract.DatesDoNotFit, dates)
	}
	if w.lacksDates(at) {
		doubt("from", extract.Missing, figure{})
		doubt("to", extract.Missing, figure{})
	}
}

// isUnlikely reports whether a price is none that heat or a kW has had.
func isUnlikely(line pricing.SupplierLine) bool {
	switch {
	case line.Price.Unit.Fits(pricing.CentsPerKWh):
		return line.Price.In(pricing.CentsPerKWh, 2).Value.Abs().Cmp(exact.Int(70)) > 0
	case line.Price.Unit.Fits(pricing.PerKWYear):
		return line.Price.Value.Places() == 0 && line.Quantity.Value.Places() == 2
	}
	return false
}

// isUnitPlain reports whether a price's unit follows from the printed unit of the quantity that it multiplies to the cent.
func isUnitPlain(c *candidate) bool {
	return c.ToTheCent && c.Quantity.Unit != token.Unit{} && !c.Line.Price.Unit.ByTime()
}

// lacksDates reports whether a line has none, though the others of its bill have.
func (w *writer) lacksDates(at int) bool {
	lines := w.Check.Supplier.Lines
	isDated := func(line pricing.SupplierLine) bool { return line.From != 0 || line.To != 0 }
	if isDated(lines[at]) || !lines[at].Price.Known() {
		return false
	}
	return slices.ContainsFunc(lines, func(other pricing.SupplierLine) bool {
		return isDated(other) && (other.Label == lines[at].Label || w.lines[at].row.recognised)
	})
}

func (w *writer) writeTotals(t totals) {
	s := &w.Check.Supplier
	s.Net, s.VAT, s.Gross = t.net.Money, t.vat.Money, t.gross.Money
	if t.netIsOff || !t.addsUp && t.net.Known() && (len(s.Lines) > 0 || !t.taxFits) {
		w.doubtFigure("supplier.net", extract.DoesNotAddUp, t.net.figure)
	}
	if !t.taxFits && t.vat.Known() {
		w.doubtFigure("supplier.vat", extract.DoesNotAddUp, t.vat.figure)
	}
	switch {
	case !t.gross.Known():
		w.doubtFigure("supplier.gross", extract.Missing, figure{})
	case !t.taxFits || !t.addsUp && len(s.Lines) > 0:
		w.doubtFigure("supplier.gross", extract.DoesNotAddUp, t.gross.figure)
	}
	if len(s.Lines) == 0 && t.gross.Known() {
		w.doubtFigure("supplier.gross", extract.Unconfirmed, t.gross.figure)
	}
	if !t.addsUp && t.vat.Known() {
		w.doubtFigure("supplier.vat", extract.DoesNotAddUp, t.vat.figure)
	}
}

func (w *writer) writeBelowTotal(t totals) {
	s, hasOthers := &w.Check.Supplier, len(w.LeftOut) > 0
	next, isSure := w.nextInstalment(t.gross.Or(t.net.Money), hasOthers)
	s.NextInstalment = next.Money
	if !isSure {
		w.doubtFigure("supplier.next_instalment", extract.Unconfirmed, next.figure)
	}
	below := w.findBelowTotal(t, next, w.isLine, hasOthers)
	s.Prepaid, s.Balance, s.Other = below.prepaid.Money, below.balance.Money, below.other
	isAmongLines := slices.ContainsFunc(w.lines, func(c *candidate) bool { return charges.Relief.In(c.words) })
	if below.addsUp || !isAmongLines {
		for _, part := range w.partsOfRelief(below.relief, below.addsUp) {
			s.AddRelief(part.label+part.header, part.value)
		}
	}
	if below.addsUp {
		return
	}
	reason := extract.DoesNotAddUp
	if !s.Balance.Known() {
		reason = extract.Unconfirmed
	}
	for _, part := range []struct {
		field string
		value exact.Money
		at    figure
	}{
		{"price_brake", s.PriceBrake, w.reliefFigure(s.PriceBrake)},
		{"december_aid", s.DecemberAid, w.reliefFigure(s.DecemberAid)},
		{"relief", s.Relief, below.relief.figure},
		{"prepaid", s.Prepaid, below.prepaid.figure},
		{"balance", s.Balance, below.balance.figure},
	} {
		isLastFigure := part.field == "prepaid" && !s.Balance.Known()
		isBorneOut := isLastFigure && part.at.exists() && isGrossOfRow(amount{figure: part.at, value: part.value})
		if part.value.Known() && !isBorneOut {
			w.doubtFigure("supplier."+part.field, reason, part.at)
		}
	}
}

// writeHeat prefers the readings. Where they or the stated use differ from the lines, that may be the supplier's error.
func (w *writer) writeHeat() {
	billed, intervals := billedHeat(w.lines), w.intervals(w.isLine)
	use, at := w.statedUse(billed, w.isLine)
	read, hasReadings := metered(intervals, billed)
	agrees := hasReadings && billed.Known() && isSameHeat(read, billed)
	isStated := billed.Known() && at.exists() && isSameHeat(use, billed)
	// Rows that give less than the bill states are more likely not all the rows.
	isPart := isStated && !agrees && (read.In(pricing.KWh).Value.Cmp(billed.In(pricing.KWh).Value) > 0 || !w.coversPeriod(intervals))
	agrees = agrees && !slices.ContainsFunc(w.lines, func(c *candidate) bool {
		return c.Line.Quantity.Unit.Kind() == pricing.KWh && c.UnitGuessed && c.Quantity.Unit == token.Unit{} && c.row.recognised
	})
	if hasReadings && !isPart {
		w.writeReadings(intervals, read, agrees || !billed.Known() && intervals[0].isPrinted)
		return
	}
	if !at.exists() {
		return
	}
	w.Check.Heat = []pricing.Heat{{Period: w.billed, Amount: use}}
	if billed.Known() && !isStated {
		w.doubtFigure("heat[0].amount", extract.NotAsBilled, at)
	} else if !billed.Known() {
		w.doubtFigure("heat[0].amount", extract.Unconfirmed, at)
	}
}

func (w *writer) coversPeriod(intervals []interval) bool {
	if len(intervals) == 0 {
		return false
	}
	first, last := intervals[0].days, intervals[len(intervals)-1].days
	if first.From == 0 {
		return len(intervals) == 1
	}
	return first.From <= w.billed.From && last.To >= w.billed.To
}

func (w *writer) writeReadings(intervals []interval, read pricing.Quantity, isBorneOut bool) {
	w.Check.Heat = asHeat(intervals, read.Unit, w.billed)
	if w.Check.Heat == nil {
		w.Check.Heat = []pricing.Heat{{Period: w.billed, Amount: read}}
		if !isBorneOut {
			w.doubtFigure("heat[0].amount", extract.NotAsBilled, intervals[0].end)
		}
		return
	}
	for i, in := range intervals {
		if !isBorneOut {
			w.doubtFigure(problem.At("heat", i, "start"), extract.NotAsBilled, in.start)
			w.doubtFigure(problem.At("heat", i, "end"), extract.NotAsBilled, in.end)
		}
	}
}

func (w *writer) writeContract() {
	w.Check.Meters = w.meters()
	if len(w.Check.Meters) > 0 && w.rows[0].recognised {
		w.doubtFigure("meters[0]", extract.Unconfirmed, figure{})
	}
	capacities := w.named(capacityWords, pricing.KW, w.isLine)
	if len(capacities) == 0 {
		capacities = capacitiesInLabels(w.lines)
	}
	if len(capacities) > 0 {
		f := capacities[0]
		q := pricing.Quantity{Value: f.Value, Unit: f.Unit.Of}
		w.Check.Capacity = q
		differs := slices.ContainsFunc(capacities, func(other figure) bool { return !other.Value.Equal(f.Value) })
		if differs || f.mayBeMisread() && len(capacities) == 1 && !isBilledCapacity(q, w.lines) {
			w.doubtFigure("capacity", extract.Unconfirmed, f)
		}
	}
	forecasts := w.named(forecastWords, pricing.KWh, w.isLine)
	if len(forecasts) > 0 && w.billed.Overlaps(law.PriceBrakeYear) {
		f := forecasts[0]
		w.Check.Relief.Forecast = pricing.Quantity{Value: f.Value, Unit: f.Unit.Of}
		quota := f.Value.Mul(exact.New(8, -1))
		if w.timesPrinted(quota.Round(f.Value.Places())) == 0 && w.timesPrinted(quota) == 0 {
			w.doubtFigure("relief.forecast", extract.Unconfirmed, f)
		}
	}
}
