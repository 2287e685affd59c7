package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// addFinding makes a correction, and gives the finding the euros that it takes off the flat.
func (l *ledger) addFinding(f verify.Finding, correct func()) {
	before := l.flatSum()
	correct()
	f.Amount = f.Amount.Add(before.Sub(l.flatSum()))
	l.findings = append(l.findings, f)
}

// doubt asks in place of a finding that a lawful paper would set off too. The question tells the finding's story and the reason for
// the doubt, with the euros that the tenant would be owed. Without a reason, the finding stands.
func (l *ledger) doubt(reason verify.NoteCode, f verify.Finding, correct func()) {
	if reason == "" {
		l.addFinding(f, correct)
		return
	}
	n := verify.Note{Code: reason, Story: f.Story, Name: f.Name, Theirs: f.Theirs, Ours: f.Ours}
	price := f.Amount.Add(l.priceOf(correct))
	isTrifle := price.Sign() != 0 && !stake.Counts(price) && !breaksARule(f)
	if price.Sign() > 0 {
		n.Amount = price
	}
	if !isTrifle {
		n.Question, l.isOpen = topics[f.Cause], true
	}
	l.notes = append(l.notes, n)
}

// addBreach is for a finding that rests on the ordinance, which does not bind every house.
func (l *ledger) addBreach(f verify.Finding, correct func()) {
	l.doubt(exemption(l.Statement), f, correct)
}

// exemption is the reason why the ordinance may not apply, or empty.
func exemption(s *Statement) verify.NoteCode {
	switch {
	case s.Answers.Exempt:
		return LeaseDecides
	case mayHaveTwoFlats(s) && !s.Answers.NotExempt:
		return PerhapsExempt
	}
	return ""
}

// A house of two flats (§ 2) is taken to have at most 350 m², and the smaller flat a fifth of them. The marks are our own.
var largestForTwo, smallestOfTwo = exact.Int(350), exact.New(2, -1)

func mayHaveTwoFlats(s *Statement) bool {
	if len(s.Building.Group) > 0 || s.Building.Area.Value.Cmp(largestForTwo) > 0 {
		return false
	}
	return slices.ContainsFunc(s.Lines, func(line Line) bool {
		isSmall := line.TotalUnits.Known() && line.TotalUnits.Cmp(largestForTwo) <= 0
		return line.Key == Base && isSmall && exact.Max(line.Units, s.Area.Value).Cmp(line.TotalUnits.Mul(smallestOfTwo)) >= 0
	})
}

// ask adds a question. One that is worth less than a euro is only a remark.
func (l *ledger) ask(topic verify.Topic, n verify.Note) {
	if !n.Amount.Known() || stake.Counts(n.Amount) {
		n.Question = topic
	}
	l.notes = append(l.notes, n)
}

func (l *ledger) hasNote(code verify.NoteCode) bool {
	return slices.ContainsFunc(l.notes, func(n verify.Note) bool { return n.Code == code })
}

// checked says whether an aspect could be checked.
func (l *ledger) checked(topic verify.Topic, could bool) {
	standing := verify.NotChecked
	if could {
		standing = verify.Sound
	}
	l.aspects.Raise(topic, standing, exact.Money{})
}
