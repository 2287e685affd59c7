package statement

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var reliefWords = regexp.MustCompile(`(?i)entlastung|bremse|soforthilfe|dezemberhilfe`)

// askAboutRelief asks that relief is passed on and shown (§ 26 EWPBG, § 5 EWSG). Only the supplier's bill tells how much it was.
func askAboutRelief(l *ledger) {
	inCosts, listed := l.Building.CostOf(StateRelief).Abs(), l.onlyListed[StateRelief]
	// The two acts cover bought heat and natural gas, and no other fuel.
	source := l.Building.HeatSource()
	wasGranted := (l.Overlaps(law.PriceBrakeYear) || l.Overlaps(law.DecemberAid)) && (!source.IsBoiler() || source == Gas)
	if !wasGranted && inCosts.Sign() == 0 && listed.Sign() == 0 {
		return
	}
	isOther := slices.ContainsFunc(l.Other, func(other pricing.OtherAmount) bool { return reliefWords.MatchString(other.Label) })
	isShown := inCosts.Sign() > 0 || l.Relief.Sign() != 0 || isOther
	l.checked(verify.OfRelief, isShown)
	switch hasCosts := l.Building.CostOf(HeatBill).Known(); {
	case listed.Sign() > 0 && !isOther && !takesOff(l.Statement, func(a addition) bool { return a.hasRelief }):
		forFlat, _ := reach(l, listed)
		l.isOpen = true
		l.ask(verify.OfRelief, verify.Note{Code: ReliefOpen, Amount: forFlat, Theirs: money(listed)})
	case !isShown && hasCosts:
		l.ask(verify.OfRelief, verify.Note{Code: ReliefNotShown})
	}
	low, high := reach(l, inCosts)
	if inCosts.Sign() > 0 && l.Relief.Known() && low.Known() && len(l.findings) == 0 && !l.isOpen &&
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
			l.ask(verify.OfCosts, verify.Note{Code: MoveFee, Name: costName(other.Label), Amount: other.Amount, Theirs: money(other.Amount)})
		}
	}
}

// askAboutArea asks about base lines that count more units than the flat has square metres. They may be another measure, such as the
// enclosed space, which shows in a total that is as much above the building's area.
func askAboutArea(l *ledger) {
	n := verify.Note{Code: UnitsAboveArea, Ours: verify.Figure{Quantity: l.Area}}
	for i, line := range l.Lines {
		if line.Key != Base || !l.Area.Known() || line.Units.Cmp(l.Area.Value.Add(exact.HalfStep(l.Area.Value.Places()))) <= 0 {
			continue
		}
		isOtherMeasure := line.Units.Cmp(l.Area.Value.Add(l.Area.Value)) >= 0
		if l.Building.Area.Known() && line.TotalUnits.Known() {
			isOtherMeasure = line.TotalUnits.Cmp(l.Building.Area.Value.Add(exact.One)) > 0
		}
		if !isOtherMeasure {
			n.Theirs = number(line.Units)
			n.Amount = n.Amount.Add(l.priceOf(func() { l.tree.Scale(l.flat.nodes[i], l.Area.Value, line.Units) }))
		}
	}
	if n.Amount.Known() {
		l.isOpen = l.isOpen || stake.Counts(n.Amount)
		l.ask(verify.OfSplit, n)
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
	// A boiler loses some of its fuel's heat, and the meters of one kind or group hold only a part of it.
	hasAllMeters := len(use) == 1 && !l.group.has(Heating) && !isOfSomeFlats(l.Steps, l.notes, use[0]) && !b.HeatSource().IsBoiler()
	if !hasAllMeters || use[0].Unit == pricing.Count || !use[0].TotalUnits.Known() || !b.Heat.Known() || !l.water.Known() {
		return
	}
	metered := pricing.Quantity{Value: use[0].TotalUnits, Unit: use[0].Unit}
	forHeating := b.Heat.In(metered.Unit)
	forHeating.Value = forHeating.Value.Mul(exact.One.Sub(l.water)).Round(metered.Unit.Places())
	if metered.Value.Cmp(forHeating.Value.Mul(leastMetered)) < 0 {
		l.ask(verify.OfSplit, verify.Note{Code: MetersHoldLess, Theirs: verify.Figure{Quantity: metered}, Ours: verify.Figure{Quantity: forHeating}})
	}
}

// isOfSomeFlats reports whether a line's part is divided off a larger one, or may be.
func isOfSomeFlats(steps []Step, notes []verify.Note, line Line) bool {
	divides := func(s Step) bool { return s.Kind == Divided && s.isOf(line.Pot, line.Key) }
	mayDivide := func(n verify.Note) bool {
		isSmaller := n.Item == line.Name().Item && n.Theirs.Money.Cmp(n.Ours.Money) < 0
		return n.Code == StepMissing && (isSmaller || n.Item == pricing.Key(line.Pot) && line.Key == Use)
	}
	return slices.ContainsFunc(steps, divides) || slices.ContainsFunc(notes, mayDivide)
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
	// As part of a service-charge statement for the calendar year, the months count from that year's end (BGH VIII ZR 240/07).
	if withYear := law.StatementDue(calendar.On(l.To.Year(), 12, 31)); l.Received <= withYear {
		n.Code = PerhapsLate
	}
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
	if l.Building.HeatSource().IsBoiler() {
		l.checked(verify.OfLevel, false)
		l.notes = append(l.notes, verify.Note{Code: OwnBoiler})
		return nil
	}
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
