package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

var (
	stayWords = token.NewClues("nutzungszeit,nutzerzeit,nutzungsdauer,ihr zeitraum,mietzeit," +
		"ihre nutzung,ihr abrechnungszeit,wohnzeit,bewohnt,genutzt")
	totalWords = token.NewClues("summe,gesamt,ihre kosten,ihre heiz,ihr anteil,zusammen")
)

// writeStatement fills a landlord's statement. The same holds as for a bill: sums say what a figure is, and none is changed.
func (w *writer) writeStatement(all []share) {
	flat, group := splitOffGroup(all)
	s := &w.Statement
	w.writeStatementPeriod()
	s.Lines, s.Building.Group = w.statementLines("lines", flat), w.statementLines("building.group", group)
	if len(flat) == 0 {
		w.doubtFigure("lines[0].amount", extract.Missing, figure{})
		return
	}
	w.writeCosts(all)
	w.writeHotWater()
	w.writeCO2()
	w.writeStatementTotals(flat)
	w.IsWhole = !s.Partial && !s.Building.Partial
}

func (w *writer) writeStatementPeriod() {
	s := &w.Statement
	printed, mentions := w.period(calendar.Period{})
	s.Period = printed.Period
	for _, r := range w.rows {
		for _, f := range r.ranges() {
			switch {
			case f.Period.Covers(s.Period) && f.Period.Days() <= 366:
				s.Period = f.Period
			case s.Covers(f.Period) && stayWords.In(r.words+f.header()):
				s.Occupied = f.Period
			}
		}
	}
	if s.Occupied == (calendar.Period{}) && printed.Period != s.Period {
		s.Occupied = printed.Period
	}
	if s.Occupied == s.Period {
		s.Occupied = calendar.Period{}
	}
	isYear := s.Period == s.From.MonthsFrom(12)
	if !printed.exists() || printed.mayBeMisread() && mentions < 2 && !isYear {
		w.doubtFigure("from", extract.Unconfirmed, printed)
		w.doubtFigure("to", extract.Unconfirmed, printed)
	}
}

func (w *writer) statementLines(list string, shares []share) (lines []statement.Line) {
	for i, s := range shares {
		lines = append(lines, s.Line)
		doubt := func(field string, f figure) {
			if f.exists() {
				w.doubtFigure(problem.At(list, i, field), extract.DoesNotMultiply, f)
			}
		}
		if !s.part.exists() && s.amount.mayBeMisread() {
			w.doubtFigure(problem.At(list, i, "part"), extract.Missing, figure{})
		}
		// A pot has one part for each key, so two parts mean that a heading was lost.
		if slices.ContainsFunc(shares, func(o share) bool { return o.Pot == s.Pot && o.Key == s.Key && o.Part.Cmp(s.Part) != 0 }) {
			w.doubtFigure(problem.At(list, i, "pot"), extract.Unconfirmed, s.amount)
		}
		if !s.divides {
			doubt("part", s.part)
			doubt("total_units", s.total)
		}
		if !s.divides && s.part.exists() || !s.multiplies {
			doubt("price", s.price)
		}
		if !s.multiplies {
			doubt("units", s.units)
			doubt("amount", s.amount)
		}
	}
	return lines
}

// writeStatementTotals finds the flat's total, and the way from it to the balance.
func (w *writer) writeStatementTotals(flat []share) {
	s, sum := &w.Statement, exact.NoMoney
	for _, line := range flat {
		sum = sum.Add(line.Amount)
	}
	isLine := func(a amount) bool {
		return slices.ContainsFunc(flat, func(l share) bool { return l.amount.Start == a.Start })
	}
	printedAs := func(m exact.Money) bool {
		return slices.ContainsFunc(w.amounts, func(a amount) bool { return a.value.Cmp(m) == 0 && !isLine(a) })
	}
	extras := w.extras(sum, isLine)
	at := slices.IndexFunc(extras, func(other []pricing.OtherAmount) bool { return printedAs(sum.Add(otherTotal(other))) })
	if at < 0 {
		s.Partial = true
		named := nearest(w.called(func(a amount) bool {
			return totalWords.In(a.label) && !isLine(a) && a.value.Cmp(sum) != 0 && !isPotSum(a, flat)
		}), sum, 4)
		s.Total = named.Money
		w.doubtFigure("total", extract.DoesNotAddUp, named.figure)
		w.writeStatementBalance(s.Total)
		return
	}
	s.Other = extras[at]
	s.Total = sum.Add(otherTotal(s.Other))
	for _, other := range extras {
		isNew := !slices.ContainsFunc(other, func(o pricing.OtherAmount) bool { return slices.Contains(s.Other, o) })
		if isNew && w.writeStatementBalance(s.Total.Add(otherTotal(other))) {
			s.Other = append(slices.Clip(s.Other), other...)
			return
		}
	}
	w.keepStatementBalance()
}

func otherTotal(other []pricing.OtherAmount) exact.Money {
	return pricing.Supplier{Other: other}.OtherTotal()
}

func isPotSum(a amount, flat []share) bool {
	sums := map[statement.Pot]exact.Money{}
	for _, line := range flat {
		sums[line.Pot] = sums[line.Pot].Add(line.Amount)
	}
	return a.value.Cmp(sums[statement.Heating]) == 0 || a.value.Cmp(sums[statement.HotWater]) == 0
}

// extras lists the choices of up to three amounts for the flat alone, the fewest first.
func (w *writer) extras(sum exact.Money, isLine func(amount) bool) [][]pricing.OtherAmount {
	var single []pricing.OtherAmount
	isExtra := func(a amount) bool {
		isOwn := a.End == a.row.lastNumber().End && !a.row.isProse() && a.value.Sign() != 0 && a.value.Abs().Cmp(sum) < 0
		isHeat := potIn(a.label) != "" && totalWords.In(a.label) && !charges.Emission.In(a.label)
		return isOwn && !isLine(a) && !a.isPrepaid() && !isHeat && extraWords.In(a.label+a.row.words)
	}
	for _, a := range distinct(w.called(isExtra), 12) {
		other := pricing.OtherAmount{Label: extract.Label(charge.Label(a.row.tokens)), Amount: a.value}
		if charges.Emission.In(a.row.words) || charges.Relief.In(a.row.words) {
			other.Amount = a.value.Abs().Neg()
		}
		single = append(single, other)
	}
	choices, level := [][]pricing.OtherAmount{nil}, [][]pricing.OtherAmount{nil}
	for range 3 {
		var next [][]pricing.OtherAmount
		for _, some := range level {
			from := 0
			if some != nil {
				from = slices.Index(single, some[len(some)-1]) + 1
			}
			for _, one := range single[from:] {
				next = append(next, append(slices.Clip(some), one))
			}
		}
		choices, level = append(choices, next...), next
	}
	return choices
}

var extraWords = token.NewClues("gebühr,wechsel,zwischenabl,direkt,sonder,wasser,kanal,co2,kohlendioxid,entlastung,bremse,soforthilfe," +
	"ausfall,miete,pauschale,nebenkosten,betriebskosten")

func (w *writer) writeStatementBalance(due exact.Money) bool {
	for _, prepaid := range w.called(amount.isPrepaid) {
		follows := due.Sub(prepaid.value.Abs())
		for _, a := range w.called(amount.isBalance) {
			if a.Start != prepaid.Start && a.mayBeBalanceOf(follows) {
				w.Statement.Prepaid, w.Statement.Balance = prepaid.value.Abs(), follows
				return true
			}
		}
	}
	return false
}

// keepStatementBalance takes advances and a balance by their words, where the one does not lead to the other. That may be the error.
// If a larger total leads to the balance, they are for other costs too, and say nothing about the heating.
func (w *writer) keepStatementBalance() {
	s := &w.Statement
	below := belowTotalByWords(s.Total, nil, w.called(amount.isPrepaid), w.called(amount.isBalance), false)
	isForMore := slices.ContainsFunc(w.amounts, func(a amount) bool { return a.value.Sub(below.prepaid.Money).Cmp(below.balance.Money) == 0 })
	if below.balance.Known() && !isForMore {
		s.Prepaid, s.Balance = below.prepaid.Money, below.balance.Money
		w.doubtFigure("prepaid", extract.DoesNotAddUp, below.prepaid.figure)
		w.doubtFigure("balance", extract.DoesNotAddUp, below.balance.figure)
	}
}
