// Package relief works out the state relief of 2022 and 2023, and holds the supplier's against it.
// The price brake and the December aid are each checked even if the other is unknown.
package relief

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// Owed is the relief that a bill must credit, as far as we can tell.
type Owed struct {
	// Applies is false for a bill outside December 2022 and 2023, and TooLarge marks a customer under other rules.
	Applies, TooLarge bool
	// Brake and Aid are unknown where they do not apply, or where a figure is missing.
	Brake, Aid exact.Money
	// Estimate is the brake on the real use, for a bill whose prices are known and whose forecast is not.
	Estimate exact.Money

	check *pricing.Check
	brake *brake
	// gross caps the brake, if it is known.
	gross exact.Money
}

// Of works out the relief of a bill with a gross total, which may be unknown.
func Of(r *billed.Reading, annualHeat pricing.Quantity, gross exact.Money) Owed {
	c := r.Check
	o := Owed{Applies: c.Overlaps(law.PriceBrakeYear) || c.Overlaps(law.DecemberAid), check: c, gross: gross}
	if !o.Applies {
		return o
	}
	use := c.Relief.Forecast
	if !use.Known() {
		use = annualHeat
	}
	o.TooLarge = !c.Relief.Housing && use.In(pricing.KWh).Value.Cmp(law.ReliefLimit) > 0
	if o.TooLarge {
		return o
	}
	if o.aidIsDue() {
		o.Aid = o.aid()
	}
	if c.Overlaps(law.PriceBrakeYear) {
		o.brake = brakeOf(r)
	}
	if o.brake != nil {
		o.Estimate = o.capped(o.brake.amount(use.In(pricing.KWh).Value, way{}))
	}
	if o.brake != nil && !o.brake.rough && c.Relief.Forecast.Known() {
		o.Brake = o.Estimate
	}
	return o
}

// aidIsDue reports whether this is the first bill that covers December (§ 4 Abs. 2 EWSG).
func (o Owed) aidIsDue() bool { return o.check.Has(law.DecemberAid.From) }

func (o Owed) aid() exact.Money {
	given := o.check.Relief
	if !given.Instalment.Known() {
		return exact.Money{}
	}
	count := 12
	if given.Instalments.Known() {
		count = given.Instalments.Int()
	}
	return law.DecemberAmount(given.Instalment, count)
}

// aidIsOpen reports whether the bill may hold a December aid of any amount. With fewer than twelve
// instalments it follows those of the last billing period (§ 4 Abs. 3 EWSG), which we were not told.
func (o Owed) aidIsOpen() bool {
	given := o.check.Relief
	return o.check.Overlaps(law.DecemberAid) && (!given.Instalment.Known() || (given.Instalments.Known() && given.Instalments.Int() < 12))
}

// capped limits the brake to what the bill asks for: no more is refunded than was paid (§ 11 Abs. 5 EWPBG).
func (o Owed) capped(brake exact.Money) exact.Money {
	room := o.gross.Sub(o.Aid)
	if o.gross.Known() && brake.Cmp(room) > 0 && room.Sign() >= 0 {
		return room
	}
	return brake
}

// brakeMayWait reports whether the bill may have been written before the brake had to be credited.
func (o Owed) brakeMayWait() bool { return cmp.Or(o.check.BillDate, o.check.To) < firstCredit }

// BrakeOn is what the brake would be on a forecast.
func (o Owed) BrakeOn(forecast pricing.Quantity) exact.Money {
	if o.brake == nil {
		return exact.Money{}
	}
	return o.brake.amount(forecast.In(pricing.KWh).Value, way{})
}

// Verdict is what the supplier's relief comes to.
type Verdict struct {
	// Brake and Aid are ours, as the supplier rounds them. AsBilled is known where we cannot tell them apart.
	Brake, Aid, AsBilled exact.Money
	Habits               []pricing.Habit
	// Right is known if the supplier's amount is proved wrong.
	Right exact.Money
	// Checked is set if nothing of the amount was taken on trust.
	Checked bool
	// BrakeNotSeen and AidNotSeen are questions: there may be a good reason.
	BrakeNotSeen, AidNotSeen bool
}

// Judge holds the supplier's relief, which may be unknown, against ours.
func (o Owed) Judge(theirs, supplierGross exact.Money) Verdict {
	v := Verdict{Brake: o.Brake, Aid: o.Aid}
	brakeApplies := o.check.Overlaps(law.PriceBrakeYear)
	switch {
	case !o.Applies || o.TooLarge:
		if theirs.Sign() != 0 {
			v.AsBilled = theirs
		}
		return v
	case !theirs.Known():
		v.BrakeNotSeen, v.AidNotSeen = o.Estimate.Sign() > 0 && !o.wasBilledEarly(), o.aidIsDue()
		v.Checked = !v.AidNotSeen && (!brakeApplies || (o.Estimate.Known() && o.Estimate.Sign() == 0))
		return v
	case brakeApplies && !o.Brake.Known() && (!o.Estimate.Known() || o.Estimate.Sign() > 0 || theirs.Sign() > 0):
		return o.judgeWithoutBrake(theirs)
	}
	if match, found := o.match(theirs, supplierGross); found {
		return match
	}
	if o.aidIsOpen() && theirs.Cmp(o.Brake) > 0 {
		v.AsBilled = theirs
		return v
	}
	v.Right, v.Checked = o.Brake.Add(o.Aid), !o.aidIsOpen()
	if theirs.Cmp(o.Brake) < 0 && !theirs.Near(o.Aid, 1) || theirs.Sign() == 0 || o.aidIsOpen() {
		// The aid may have been paid out, so only the brake is proved short.
		v.Right, v.AidNotSeen = o.Brake.Add(exact.NoMoney), o.aidIsDue() && (theirs.Sign() == 0 || !o.aidIsOpen())
	}
	return v
}

func (o Owed) wasBilledEarly() bool { return o.check.BillDate != 0 && o.brakeMayWait() }

// judgeWithoutBrake can only see that one of the two is absent.
func (o Owed) judgeWithoutBrake(theirs exact.Money) Verdict {
	v := Verdict{Aid: o.Aid, AsBilled: theirs}
	onlyAid := theirs.Sign() == 0 || (o.Aid.Known() && theirs.Near(o.Aid, 1))
	v.BrakeNotSeen = onlyAid && o.Estimate.Sign() > 0 && !o.wasBilledEarly()
	v.AidNotSeen = o.aidIsDue() && (theirs.Sign() == 0 || (!o.aidIsOpen() && theirs.Cmp(o.Aid.Sub(exact.Cents(1))) < 0))
	return v
}

// match looks for a lawful brake that gives the supplier's amount, with the aid or without it.
func (o Owed) match(theirs, supplierGross exact.Money) (Verdict, bool) {
	// Some suppliers credit the aid only on a later bill.
	aid := o.aid()
	with := func(brake exact.Money, cents int) (Verdict, bool) {
		v := Verdict{Brake: brake, Checked: true}
		if aid.Known() && theirs.Near(brake.Add(aid), cents) {
			v.Aid = aid
			return v, true
		}
		v.AidNotSeen = o.aidIsDue()
		return v, theirs.Near(brake, cents)
	}
	if !o.Brake.Known() {
		return with(exact.Money{}, 1)
	}
	if o.brakeMayWait() {
		if v, found := with(exact.NoMoney, 1); found {
			v.BrakeNotSeen = o.Brake.Sign() > 0 && !o.wasBilledEarly()
			return v, true
		}
	}
	forecast := o.check.Relief.Forecast.In(pricing.KWh).Value
	uncapped := o.brake.amount(forecast, way{withEarlier: true})
	for _, gross := range []exact.Money{o.gross, supplierGross} {
		if gross.Known() && theirs.Near(gross, 1) && uncapped.Add(o.Aid).Cmp(gross) >= 0 {
			return Verdict{Brake: theirs.Sub(o.Aid), Aid: o.Aid, Checked: true}, true
		}
	}
	for w := range o.brake.ways() {
		if v, found := with(o.brake.amount(forecast, w), 1); found {
			v.Habits = w.habits()
			return v, true
		}
	}
	return Verdict{}, false
}
