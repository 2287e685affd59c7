package statement

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var reliefWords = regexp.MustCompile(`(?i)entlastung|bremse|soforthilfe|dezemberhilfe`)

// askAboutRelief asks that relief is passed on and shown (§ 26 EWPBG, § 5 EWSG). Only the supplier's bill tells how much it was.
func askAboutRelief(l *ledger) {
	inCosts := l.Building.CostOf(StateRelief).Abs()
	if !l.Overlaps(law.PriceBrakeYear) && !l.Overlaps(law.DecemberAid) && inCosts.Sign() == 0 {
		return
	}
	isOther := slices.ContainsFunc(l.Other, func(other pricing.OtherAmount) bool { return reliefWords.MatchString(other.Label) })
	isShown := inCosts.Sign() > 0 || l.Relief.Sign() != 0 || isOther
	l.checked(verify.OfRelief, isShown)
	if !isShown && l.Building.CostOf(HeatBill).Known() {
		l.ask(verify.OfRelief, verify.Note{Code: ReliefNotShown})
	}
	low, high := reach(l, inCosts)
	if inCosts.Sign() > 0 && l.Relief.Known() && low.Known() && len(l.findings) == 0 &&
		l.aspects.Costs.Status == verify.Sound && !isWithin(l.Relief.Abs(), low, high) {
		l.ask(verify.OfRelief, verify.Note{Code: ReliefShare, Amount: low.Sub(l.Relief.Abs()).Abs(), Theirs: money(l.Relief.Abs()), Ours: money(low)})
	}
}

var moveFeeWords = regexp.MustCompile(`(?i)(nutzer|mieter)[- ]?wechsel|wechsel(gebühr|gebuehr|kosten|pauschale)|zwischen-?ables|(aus|ein|` +
	`um)zugs?-?(gebühr|gebuehr|pauschale)|change of tenant`)

// askAboutFees asks whether a fee for a move is agreed. Only the lease tells, so it is never a finding.
func askAboutFees(l *ledger) {
	for _, other := range l.Other {
		if !l.Answers.Owner && other.Amount.Sign() > 0 && moveFeeWords.MatchString(other.Label) {
			name := pricing.Name{Item: "cost", Label: pricing.Text{DE: other.Label}}
			l.ask(verify.OfCosts, verify.Note{Code: MoveFee, Name: name, Amount: other.Amount, Theirs: money(other.Amount)})
		}
	}
}

// leastMetered is the share of the heat bought for heating below which the flats' meters are worth a question. It is our own mark.
var leastMetered = exact.New(7, -1)

func askAboutMeters(l *ledger) {
	b := l.Building
	for _, line := range l.Lines {
		if line.Estimated {
			l.ask(verify.OfSplit, verify.Note{Code: LineEstimated, Name: line.Name(), Amount: line.Amount})
		}
	}
	if isMostlyEstimated(b) && !l.Answers.Exempt && slices.ContainsFunc(l.Lines, func(line Line) bool { return line.Key == Use }) {
		share := b.EstimatedArea.Value.Shift(2).Quo(b.Area.Value, 1)
		l.ask(verify.OfSplit, verify.Note{Code: MuchEstimated, Theirs: percent(share)})
	}
	use := linesOf(l.Lines, Heating, Use)
	if len(use) == 0 || use[0].Unit == pricing.Count || !use[0].TotalUnits.Known() || !b.Heat.Known() || !l.water.Known() || l.group.has(Heating) {
		return
	}
	metered := pricing.Quantity{Value: use[0].TotalUnits, Unit: use[0].Unit}
	forHeating := b.Heat.In(metered.Unit)
	forHeating.Value = forHeating.Value.Mul(exact.One.Sub(l.water)).Round(metered.Unit.Places())
	if metered.Value.Cmp(forHeating.Value.Mul(leastMetered)) < 0 {
		l.ask(verify.OfSplit, verify.Note{Code: MetersHoldLess, Theirs: verify.Figure{Quantity: metered}, Ours: verify.Figure{Quantity: forHeating}})
	}
}

// askAboutDates goes by § 556 Abs. 3 BGB, which is for tenants only.
func askAboutDates(l *ledger) {
	if l.Answers.Owner {
		return
	}
	if l.To > l.From.MonthsFrom(12).To {
		l.ask(verify.OfDates, verify.Note{Code: OverAYear, Period: l.Period})
	}
	due := law.StatementDue(l.To)
	if l.Received <= due {
		l.checked(verify.OfDates, l.Received != 0)
		return
	}
	n := verify.Note{Code: SentLate}
	n.From, n.To = due, due
	if l.Balance.Known() {
		n.Amount = l.Balance
	} else if l.Prepaid.Known() {
		n.Amount = l.Total.Or(sumOf(l.Lines)).Sub(l.Prepaid.Abs())
	}
	l.checked(verify.OfDates, true)
	if !n.Amount.Known() || n.Amount.Sign() > 0 {
		l.ask(verify.OfDates, n)
	}
}

// Late returns the tenant's deadline to object if it has passed, and nil if not. Without the day of receipt it only may have, and has no date.
func (s *Statement) Late(today calendar.Date) *law.Deadline {
	if s.Answers.Owner || !law.TenantObjection.From(cmp.Or(s.Received, s.To)).Passed(today) {
		return nil
	}
	return new(law.TenantObjection.From(s.Received))
}

func askAboutLevel(l *ledger) *verify.MarketCase {
	market, level := verify.Level(l.Building.Heat, l.Building.CostOf(HeatBill), l.Period)
	l.checked(verify.OfLevel, level.Status != verify.NotChecked)
	if level.Status == verify.InQuestion {
		n := verify.Note{Code: DearHeat}
		n.Theirs.Price = pricing.Price{Value: market.Price, Unit: pricing.CentsPerKWh}
		n.Ours.Price = pricing.Price{Value: market.Upper, Unit: pricing.CentsPerKWh}
		n.Amount, _ = reach(l, level.Amount)
		l.ask(verify.OfLevel, n)
	}
	return market
}
