package relief

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Standing says how an amount of relief came out.
type Standing int

// The standings. Those from NotSeen on are questions: there may be a good reason.
const (
	// Right is also the standing of a relief that is neither owed nor credited.
	Right Standing = iota
	Unchecked
	Wrong
	NotSeen
	// OnOtherBasis marks an amount that a fact which we were not told would give.
	OnOtherBasis
	// MayHoldAid marks an untold amount of which we cannot say how much is the brake.
	MayHoldAid
)

// Part is one relief: the supplier's amount and ours. Either may be unknown.
type Part struct {
	Standing     Standing
	Theirs, Ours exact.Money
}

// IsAsBilled reports whether the supplier's amount stands without our having confirmed it.
func (p Part) IsAsBilled() bool {
	return p.Theirs.Sign() != 0 && p.Standing != Right && p.Standing != Wrong
}

// Counted is the amount that our balance takes off.
func (p Part) Counted() exact.Money {
	if p.IsAsBilled() {
		return p.Theirs
	}
	return p.Ours
}

// Verdict is what the supplier's relief comes to. Untold is an amount that could not be told apart.
type Verdict struct {
	Brake, Aid, Untold Part
	Habits             []pricing.Habit
}

// Has reports whether a part has a standing.
func (v Verdict) Has(s Standing) bool {
	return v.Brake.Standing == s || v.Aid.Standing == s || v.Untold.Standing == s
}

// Credited is the supplier's relief as it was understood.
func (v Verdict) Credited() Credited { return Credited{v.Brake.Theirs, v.Aid.Theirs, v.Untold.Theirs} }

// Judge holds each of the supplier's reliefs against its own entitlement.
func (o Owed) Judge(c Credited) Verdict {
	if !o.Applies || o.TooLarge {
		return Verdict{Brake: asBilled(c.Brake), Aid: asBilled(c.Aid), Untold: asBilled(c.Untold)}
	}
	c = o.tellApart(c)
	if c.Untold.Known() {
		return o.judgeUntold(c)
	}
	v := Verdict{Aid: o.judgeAid(c.Aid)}
	v.Brake, v.Habits = o.judgeBrake(c.Brake)
	if v.Aid.Standing == NotSeen && c.Total().Known() {
		v.Aid.Ours = exact.Money{} // it may have been paid out, and then has no place in the balance
	}
	return v
}

func asBilled(theirs exact.Money) Part {
	if theirs.Sign() == 0 {
		return Part{Theirs: theirs}
	}
	return Part{Standing: Unchecked, Theirs: theirs}
}

// judgeUntold is for an amount that is neither the brake nor both reliefs. Where both are known and due, it is held against their sum.
func (o Owed) judgeUntold(c Credited) Verdict {
	v := Verdict{Untold: asBilled(c.Untold)}
	both := o.Brake.Add(o.aid())
	switch {
	case !o.Brake.Known():
	case !c.Aid.Known() && o.aidIsExact() && !o.brakeMayWait() && (o.aidIsDue() || c.Untold.Cmp(both) > 0):
		v.Untold.Standing, v.Untold.Ours = Wrong, both
	default:
		v.Untold.Standing, v.Untold.Ours = MayHoldAid, o.Brake
	}
	tooSmallForAid := o.aidIsExact() && c.Untold.Cmp(o.Aid) < 0
	if c.Aid.Known() || (tooSmallForAid && v.Untold.Standing != Wrong) {
		v.Aid = o.judgeAid(c.Aid)
	}
	if v.Aid.Standing == NotSeen {
		v.Aid.Ours = exact.Money{}
	}
	return v
}

func (o Owed) judgeBrake(theirs exact.Money) (Part, []pricing.Habit) {
	if !o.brakeApplies() {
		return asBilled(theirs), nil
	}
	p := Part{Theirs: theirs, Ours: o.Brake}
	isNone := theirs.Sign() == 0
	w, isLawful := o.wayTo(theirs, o.check.Relief.Forecast)
	switch {
	case isLawful:
		p.Ours = theirs
		return p, w.habits()
	case isNone && o.Estimate.Known() && o.Estimate.Sign() == 0:
	case isNone && o.wasBilledEarly():
		p.Ours = theirs.Or(o.Brake)
	case isNone && o.Estimate.Sign() > 0 && (!theirs.Known() || !o.Brake.Known()):
		p.Standing = NotSeen
	case !o.Brake.Known():
		p.Standing = Unchecked
	case isNone && o.brakeMayWait():
		p.Standing, p.Ours = NotSeen, exact.NoMoney
	case o.isOnQuota(theirs):
		p.Standing = OnOtherBasis
	default:
		p.Standing = Wrong
	}
	return p, nil
}

func (o Owed) isBrake(amount exact.Money) bool {
	_, isLawful := o.wayTo(amount, o.check.Relief.Forecast)
	return isLawful
}

// isOnQuota reports whether the brake is right if the forecast that we were given is the quota, which is 80 % of it. Bills print that more often.
func (o Owed) isOnQuota(theirs exact.Money) bool {
	forecast := o.check.Relief.Forecast
	forecast.Value = forecast.Value.Mul(exact.New(125, -2))
	_, isLawful := o.wayTo(theirs, forecast)
	return isLawful
}

// wayTo looks for a lawful way in which a forecast gives an amount.
func (o Owed) wayTo(amount exact.Money, forecast pricing.Quantity) (way, bool) {
	if !o.Brake.Known() || !amount.Known() {
		return way{}, false
	}
	kWh := forecast.In(pricing.KWh).Value
	uncapped := o.brake.amount(kWh, way{withEarlier: true})
	for _, gross := range []exact.Money{o.gross, o.check.Supplier.Gross} {
		usesUpTheBill := amount.Near(gross, 1) || amount.Add(o.Aid).Near(gross, 1)
		if gross.Known() && usesUpTheBill && uncapped.Cmp(amount) >= 0 {
			return way{}, true
		}
	}
	for w := range o.brake.ways() {
		if o.brake.amount(kWh, w).Near(amount, 1) {
			return w, true
		}
	}
	return way{}, false
}

// judgeAid also takes an aid that is credited on a later bill than the one for December.
func (o Owed) judgeAid(theirs exact.Money) Part {
	p := Part{Theirs: theirs, Ours: o.aid()}
	switch {
	case theirs.Sign() == 0 && o.aidIsDue():
		p.Standing = NotSeen
	case theirs.Sign() == 0:
		p.Ours = exact.Money{}
	case p.Ours.Known() && theirs.Near(p.Ours, 1):
	case !o.aidIsExact():
		p.Standing = Unchecked
	case o.isAidOnEleven(theirs):
		p.Standing = OnOtherBasis
	default:
		p.Standing = Wrong
	}
	return p
}

// isAidOnEleven reports whether an aid is right for eleven instalments a year (§ 4 Abs. 3 EWSG). Many take those for monthly ones.
func (o Owed) isAidOnEleven(theirs exact.Money) bool {
	given := o.check.Relief
	return given.Instalment.Known() && !given.Instalments.Known() && theirs.Near(law.DecemberAmount(given.Instalment, 11), 1)
}
