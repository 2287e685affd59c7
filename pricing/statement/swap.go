package statement

import (
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// swappedDigits looks for a typed figure that makes a line come out once two of its neighbouring digits change places.
func swappedDigits(l *ledger, d *division, line Line) (verify.Note, bool) {
	if l.Confirmed {
		return verify.Note{}, false
	}
	// The figures that move the amount most come first, since they fit least often by chance.
	for _, figure := range []struct {
		typed exact.Number
		put   func(*Line, exact.Number) verify.Figure
	}{
		{line.Units, func(in *Line, n exact.Number) verify.Figure { in.Units = n; return number(n) }},
		{line.Amount.Number(), func(in *Line, n exact.Number) verify.Figure { in.Amount = euros(n); return money(in.Amount) }},
		{line.Price, func(in *Line, n exact.Number) verify.Figure { in.Price = n; return number(n) }},
		{line.Share.Num, func(in *Line, n exact.Number) verify.Figure { in.Share.Num = n; return number(n) }},
		{line.Share.Den, func(in *Line, n exact.Number) verify.Figure { in.Share.Den = n; return number(n) }},
		{line.TotalUnits, func(in *Line, n exact.Number) verify.Figure { in.TotalUnits = n; return number(n) }},
		{line.Part.Number(), func(in *Line, n exact.Number) verify.Figure { in.Part = euros(n); return money(in.Part) }},
	} {
		for _, swapped := range swaps(figure.typed) {
			trial := line
			theirs := figure.put(&trial, figure.typed)
			ours := figure.put(&trial, swapped)
			if comesOut(l, d, trial) {
				return verify.Note{Code: SlipInDigits, Name: nameIn(d, line), Theirs: theirs, Ours: ours}, true
			}
		}
	}
	return verify.Note{}, false
}

func euros(n exact.Number) exact.Money { return exact.Cost(n, exact.One, exact.Whole) }

// comesOut reports whether a line is right in itself. Use that only fits by an unprinted share of time is too far a guess.
func comesOut(l *ledger, d *division, line Line) bool {
	t := timeOf(l, d, line)
	return line.multiplies(t.billed) && !line.hasWrongPrice() && (!t.isSpread || line.Share.Known())
}

// swaps lists what a positive number becomes when two neighbouring digits change places, across the point too.
func swaps(n exact.Number) (all []exact.Number) {
	if n.Sign() <= 0 {
		return nil
	}
	text := n.String()
	for i := range len(text) - 1 {
		next := i + 1
		if text[next] == '.' {
			next++
		}
		digits := []byte(text)
		digits[i], digits[next] = digits[next], digits[i]
		hasLeadingZero := digits[0] == '0' && digits[1] != '.'
		if text[i] == '.' || text[i] == text[next] || hasLeadingZero {
			continue
		}
		if swapped, err := exact.Parse(string(digits)); err == nil {
			all = append(all, swapped)
		}
	}
	return all
}
