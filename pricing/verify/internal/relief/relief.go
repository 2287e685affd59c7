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
func Of(r *billed.Paper, annualHeat pricing.Quantity, gross exact.Money) Owed {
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

// aidIsExact reports whether we know the aid to the cent. With fewer than twelve instalments it
// follows those of the last billing period (§ 4 Abs. 3 EWSG), which we were not told.
func (o Owed) aidIsExact() bool {
	given := o.check.Relief
	return given.Instalment.Known() && (!given.Instalments.Known() || given.Instalments.Int() == 12)
}

func (o Owed) brakeApplies() bool { return o.check.Overlaps(law.PriceBrakeYear) }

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

func (o Owed) wasBilledEarly() bool { return o.check.BillDate != 0 && o.brakeMayWait() }
