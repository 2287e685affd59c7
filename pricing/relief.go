package pricing

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// AddRelief counts an amount, with or without its minus, towards the relief that its words name.
func (s *Supplier) AddRelief(label string, amount exact.Money) {
	if !amount.Known() {
		return
	}
	brake, aid := words.NamesBrake(label), words.NamesAid(label)
	switch {
	case brake && !aid:
		s.PriceBrake = s.PriceBrake.Add(amount.Abs())
	case aid && !brake:
		s.DecemberAid = s.DecemberAid.Add(amount.Abs())
	default:
		s.Relief = s.Relief.Add(amount.Abs())
	}
}

// TotalRelief adds up the reliefs. A sum that only repeats the named ones counts once.
func (s Supplier) TotalRelief() exact.Money {
	total := s.Relief
	if s.NoRelief {
		total = exact.NoMoney
	}
	if !s.PriceBrake.Known() && !s.DecemberAid.Known() {
		return total
	}
	named := s.PriceBrake.Add(s.DecemberAid)
	if total.Near(named, 1) {
		return named
	}
	return named.Add(total)
}

func (v *validator) reliefs(s Supplier) {
	v.money("supplier.price_brake", s.PriceBrake, optional)
	v.money("supplier.december_aid", s.DecemberAid, optional)
	v.money("supplier.relief", s.Relief, optional)
	allThree := s.PriceBrake.Known() && s.DecemberAid.Known() && s.Relief.Sign() > 0
	if allThree && !s.Relief.Near(s.PriceBrake.Add(s.DecemberAid), 1) {
		v.Add("supplier.relief", problem.ReliefSum)
	}
	if s.NoRelief && s.showsRelief() {
		v.Add("supplier.no_relief", problem.ReliefBesideNone)
	}
}

func (s Supplier) showsRelief() bool {
	isRelief := func(label string, amount exact.Money) bool {
		return amount.Sign() != 0 && words.Of(label) == words.Relief
	}
	inLines := slices.ContainsFunc(s.Lines, func(line SupplierLine) bool { return isRelief(line.Label, line.Net.Or(line.Gross)) })
	inOthers := slices.ContainsFunc(s.Other, func(other OtherAmount) bool { return isRelief(other.Label, other.Amount) })
	return inLines || inOthers || s.PriceBrake.Sign() != 0 || s.DecemberAid.Sign() != 0 || s.Relief.Sign() != 0
}
