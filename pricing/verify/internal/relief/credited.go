package relief

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Credited is the relief on a bill. Untold is an amount that does not say which of the two it holds.
type Credited struct{ Brake, Aid, Untold exact.Money }

// Total is unknown if no amount is known.
func (c Credited) Total() exact.Money {
	if c == (Credited{}) {
		return exact.Money{}
	}
	return c.Brake.Add(c.Aid).Add(c.Untold)
}

// CreditedBy returns the supplier's relief. An untold amount beside a named one may repeat it, contain
// it or come on top of it. The amounts themselves, or the balance, often show which.
func CreditedBy(s pricing.Supplier) Credited {
	c := Credited{s.PriceBrake, s.DecemberAid, s.Relief}
	if !c.Brake.Known() && !c.Aid.Known() {
		return Credited{Untold: s.TotalRelief()}
	}
	named, inBalance := c.Brake.Add(c.Aid), InBalance(s)
	switch {
	case c.Untold.Sign() == 0, c.Untold.Near(named, 2), c.Untold.Near(c.Brake, 2), c.Untold.Near(c.Aid, 2):
		return Credited{Brake: c.Brake, Aid: c.Aid}
	case c.Brake.Known() && c.Aid.Known(), inBalance.Cmp(named) <= 0:
		return c
	case inBalance.Near(c.Untold, 1), inBalance.Near(c.Total(), 1):
		rest := inBalance.Sub(named)
		return Credited{Brake: c.Brake.Or(rest), Aid: c.Aid.Or(rest)}
	}
	return c
}

// InBalance is what the bill's total, instalments and balance leave for relief. It is unknown if one of them is.
func InBalance(s pricing.Supplier) exact.Money {
	if !s.Balance.Known() || !s.Prepaid.Known() || !s.Gross.Known() {
		return exact.Money{}
	}
	return s.Gross.Sub(s.Prepaid).Add(s.OtherTotal()).Sub(s.Balance)
}

// tellApart gives an untold amount to the reliefs that it must be. What is left in Untold may be either.
func (o Owed) tellApart(c Credited) Credited {
	sum, aid := c.Untold, o.aid()
	onlyAidIsOwed := !o.brakeApplies() || (o.Brake.Known() && o.Brake.Sign() == 0 && o.aidIsDue())
	switch {
	case !sum.Known():
		return c
	case sum.Sign() == 0:
		return Credited{Brake: exact.NoMoney, Aid: exact.NoMoney}
	case c.Brake.Known():
		return o.besideBrake(c)
	case c.Aid.Known() && !o.isBrake(sum) && o.isBrake(sum.Sub(c.Aid)):
		return Credited{Brake: sum.Sub(c.Aid), Aid: c.Aid}
	case c.Aid.Known():
		return o.asBrake(c)
	case onlyAidIsOwed:
		return Credited{Aid: sum}
	case aid.Known() && o.isBrake(sum.Sub(aid)):
		return Credited{Brake: sum.Sub(aid), Aid: aid}
	case o.Brake.Known() && o.isAidOnEleven(sum.Sub(o.Brake)):
		return Credited{Brake: o.Brake, Aid: sum.Sub(o.Brake)}
	case aid.Known() && sum.Near(aid, 1) && !o.isBrake(sum):
		return Credited{Brake: exact.NoMoney, Aid: sum}
	}
	return o.asBrake(c)
}

// asBrake takes an untold amount for the brake if it is that, or less: whatever else it holds, the brake is short by no less.
func (o Owed) asBrake(c Credited) Credited {
	if o.isBrake(c.Untold) || (o.Brake.Known() && c.Untold.Cmp(o.Brake) < 0 && !o.brakeMayWait()) {
		return Credited{Brake: c.Untold, Aid: c.Aid}
	}
	return c
}

// besideBrake takes an untold amount for a further part of the brake, for the aid, or for the sum of both.
func (o Owed) besideBrake(c Credited) Credited {
	switch {
	case !o.isBrake(c.Brake) && o.isBrake(c.Brake.Add(c.Untold)):
		return Credited{Brake: c.Brake.Add(c.Untold), Aid: c.Aid}
	case c.Aid.Known():
		return Credited{Untold: c.Brake.Add(c.Untold), Aid: c.Aid}
	case c.Untold.Cmp(c.Brake) > 0 && !c.Untold.Near(o.aid(), 1):
		return Credited{Brake: c.Brake, Aid: c.Untold.Sub(c.Brake)}
	}
	return Credited{Brake: c.Brake, Aid: c.Untold}
}
