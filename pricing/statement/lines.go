package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// twoCents allows for a service that hands out odd cents.
var twoCents = exact.New(2, -2)

// quotient is the price before rounding. It is unknown unless part and total units are printed.
func (l Line) quotient() exact.Number {
	if !l.Part.Known() || !l.TotalUnits.Known() {
		return exact.Number{}
	}
	return l.Part.Number().Quo(l.TotalUnits, fine)
}

func (l Line) isWorkedOut() bool { return l.Units.Known() && (l.Price.Known() || l.quotient().Known()) }

// hasWrongPrice reports whether the printed price is more than its last digit off the quotient. The building's use may be printed
// rounded, which moves the quotient by up to one per mille.
func (l Line) hasWrongPrice() bool {
	if !l.Price.Known() || !l.quotient().Known() {
		return false
	}
	tolerance := lastDigit(l.Price)
	if l.Key == Use {
		tolerance = tolerance.Add(l.quotient().Mul(exact.Min(exact.HalfStep(l.TotalUnits.Places()).Quo(l.TotalUnits, fine), perMille)))
	}
	return !isNear(l.Price, l.quotient(), tolerance)
}

// usedPrice is the price that the amount is held against first.
func (l Line) usedPrice() exact.Number {
	if l.Price.Known() {
		return l.Price
	}
	return l.quotient()
}

func (l Line) costAt(price, share exact.Number) exact.Money {
	return exact.Cost(price, l.Units.Mul(share), exact.Whole)
}

// product is the right amount by the printed price or by the quotient, whichever is nearer, so that no more is claimed than is sure.
func (l Line) product(share exact.Number) exact.Money {
	byPrice, byQuotient := l.costAt(l.usedPrice(), share), l.costAt(l.quotient(), share)
	isNearer := byQuotient.Sub(l.Amount).Abs().Cmp(byPrice.Sub(l.Amount).Abs()) < 0
	if l.quotient().Known() && !l.hasWrongPrice() && isNearer {
		return byQuotient
	}
	return byPrice
}

// fitsAt reports whether the amount follows from a price that is good to some last digit, for a share within a span.
func (l Line) fitsAt(price, digit exact.Number, s span) bool {
	low := price.Sub(digit).Mul(l.Units).Mul(s.low).Sub(twoCents)
	high := price.Add(digit).Mul(l.Units).Mul(s.high).Add(twoCents)
	return l.Amount.Number().Cmp(low) >= 0 && l.Amount.Number().Cmp(high) <= 0
}

// multiplies reports whether the amount follows from the printed price, or from the quotient as services round it.
func (l Line) multiplies(s span) bool {
	quotient, none := l.quotient(), exact.Int(0)
	switch {
	case l.Price.Known() && quotient.Known() && !l.hasWrongPrice():
		return l.fitsAt(l.Price, none, s) || l.fitsAt(quotient, lastDigit(l.Price), s)
	case l.Price.Known():
		return l.fitsAt(l.Price, lastDigit(l.Price), s)
	}
	for places := int32(2); places <= 9; places++ {
		cutOff := quotient.Sub(exact.HalfStep(places)).Round(places)
		if l.fitsAt(quotient.Round(places), none, s) || l.fitsAt(cutOff, none, s) {
			return true
		}
	}
	return l.fitsAt(quotient, none, s)
}

func checkLines(l *ledger, d *division) {
	for i, line := range d.lines {
		l.checked(verify.OfArithmetic, line.isWorkedOut())
		if line.isWorkedOut() {
			checkLine(l, d, i)
		}
	}
}

func checkLine(l *ledger, d *division, at int) {
	line, node, t := d.lines[at], d.nodes[at], timeOf(l, d, d.lines[at])
	finding := func(cause verify.Cause, story verify.Story, theirs, ours verify.Figure) verify.Finding {
		f := verify.Finding{Cause: cause, Story: story, Name: nameIn(d, line), Theirs: theirs, Ours: ours}
		if !d.isGroup {
			f.Rows = []int{at}
		}
		return f
	}
	if !line.Share.Known() && !t.billed.usual.Equal(exact.One) {
		d.unprinted[at] = t.billed.usual.Shift(2).Round(2)
	}
	quotient := line.quotient()
	// A misprinted price does no harm if the amount was worked out from the right one.
	hasWrongPrice := line.hasWrongPrice() && !line.fitsAt(quotient, exact.New(1, -6), t.billed)
	if !line.multiplies(t.billed) && line.hasWrongPrice() == hasWrongPrice {
		product := line.product(t.billed.usual)
		if askInstead(l, d, line, product) {
			return
		}
		var reason verify.NoteCode
		if isOtherUnit(line.Amount.Number(), product.Number()) || line.fitsUnroundedUnits(t.billed) {
			reason = OtherUnit
		}
		l.doubt(reason, finding(verify.WrongArithmetic, LineProduct, money(line.Amount), money(product)), func() { l.tree.Set(node, product) })
	}
	if hasWrongPrice {
		right := line.costAt(quotient, t.billed.usual)
		if !l.Confirmed && isTenfold(line.Price, quotient) {
			l.ask(verify.OfArithmetic, verify.Note{Code: SlipInLine, Name: nameIn(d, line), Theirs: money(line.Amount), Ours: money(right)})
			return
		}
		if n, isSwap := swappedDigits(l, d, line); isSwap {
			l.ask(verify.OfArithmetic, n)
			return
		}
		shown := quotient.Round(max(line.Price.Places(), 3))
		var reason verify.NoteCode
		if isOtherUnit(line.Price, quotient) {
			reason = OtherUnit
		}
		l.doubt(reason, finding(verify.WrongPrice, PriceQuotient, number(line.Price), number(shown)), func() { l.tree.Set(node, right) })
	} else if line.Price.Known() && quotient.Known() && line.multiplies(t.billed) {
		noteCoarsePrice(l, d, line, t.billed.usual)
	}
	if t.due.Known() {
		f := finding(verify.WrongTime, ShareOfYear, percent(t.billed.usual.Shift(2).Round(2)), percent(t.due.Shift(2).Round(2)))
		reason := exemption(l.Statement)
		if t.mayBeInUnits {
			reason = UnitsMayBeCut
		}
		l.doubt(reason, f, func() { l.tree.Scale(node, t.due, t.billed.usual) })
	}
	if t.isSpread && !l.Answers.Exempt && !l.hasNote(NoReading) {
		l.ask(verify.OfSplit, verify.Note{Code: NoReading, Name: line.Name()})
	}
}

// nameIn tells a group's line from the flat's.
func nameIn(d *division, line Line) pricing.Name {
	name := line.Name()
	if d.isGroup {
		name.Item = "group_" + name.Item
	}
	return name
}

// askInstead suspects the entry before the landlord: a misplaced comma, a mistyped amount, swapped digits, or a move that was not entered.
func askInstead(l *ledger, d *division, line Line, product exact.Money) bool {
	n := verify.Note{Name: nameIn(d, line), Theirs: money(line.Amount), Ours: money(product)}
	totalWithProduct := sumOf(l.Lines).Sub(line.Amount).Add(product)
	swap, isSwap := swappedDigits(l, d, line)
	switch {
	case l.Confirmed:
		return false
	case isTenfold(line.Amount.Number(), product.Number()):
		n.Code = SlipInLine
	case !d.isGroup && stake.Counts(line.Amount.Sub(product)) && l.Total.Near(totalWithProduct, 2+len(l.Lines)):
		n.Code = SlipInAmount
	case isSwap:
		n = swap
	case !d.isGroup && line.Key == Base && seemsMoved(l.Statement):
		n.Code, l.isOpen = PerhapsMoved, true
	case isFarAbove(line.Amount, product):
		n.Code = SlipInLine
	default:
		return false
	}
	if n.Code != PerhapsMoved || !l.hasNote(PerhapsMoved) {
		l.ask(verify.OfArithmetic, n)
	}
	return true
}

// isTenfold reports whether one number is another times a power of ten.
func isTenfold(a, b exact.Number) bool {
	small, large := exact.Min(a, b), exact.Max(a, b)
	for shift := int32(1); shift <= 6 && small.Sign() > 0; shift++ {
		// The smaller one may be rounded to cents, which says little about a price of a few cents.
		rounding := exact.Min(exact.New(1, shift-2), large.Shift(-1))
		if isNear(small.Shift(shift), large, large.Shift(-3).Add(rounding)) {
			return true
		}
	}
	return false
}

// isOtherUnit reports whether two figures are as far apart as euros and cents, or as MWh and kWh.
func isOtherUnit(a, b exact.Number) bool {
	small, large := exact.Min(a, b), exact.Max(a, b)
	return isTenfold(a, b) && large.Cmp(small.Mul(exact.Int(50))) > 0 && large.Cmp(small.Mul(exact.Int(5000))) < 0
}

// fitsUnroundedUnits reports whether the amount follows from a use that has more places than are printed.
func (l Line) fitsUnroundedUnits(s span) bool {
	if l.Key != Use || l.Units.Places() == 0 || l.Units.Sign() <= 0 {
		return false
	}
	by := exact.HalfStep(l.Units.Places()).Quo(l.Units, fine)
	return l.multiplies(span{low: s.low.Mul(exact.One.Sub(by)), high: s.high.Mul(exact.One.Add(by))})
}

// isFarAbove catches a misplaced comma in a line that is also a little wrong, and so is no longer exactly tenfold.
func isFarAbove(amount, product exact.Money) bool {
	return stake.Counts(amount.Sub(product)) && amount.Number().Cmp(product.Number().Mul(exact.Int(5))) > 0
}

// seemsMoved reports whether every base line is well below a whole period's, though no move was entered.
func seemsMoved(s *Statement) bool {
	return s.Stay() == s.Period && !slices.ContainsFunc(s.Lines, func(line Line) bool {
		whole := line.costAt(line.usedPrice(), exact.New(97, -2))
		return line.Key == Base && line.isWorkedOut() && (line.Share.Known() || line.Amount.Cmp(whole) > 0)
	})
}

func noteCoarsePrice(l *ledger, d *division, line Line, share exact.Number) {
	byRounding := line.costAt(line.Price, share).Sub(line.costAt(line.quotient(), share))
	if !d.isGroup && byRounding.Sign() > 0 && stake.Counts(byRounding) && line.Amount.Near(line.costAt(line.Price, share), 2) {
		l.notes = append(l.notes, verify.Note{
			Code:   CoarsePrice,
			Name:   line.Name(),
			Amount: byRounding,
			Theirs: number(line.Price),
			Ours:   number(line.quotient().Round(6)),
		})
	}
}
