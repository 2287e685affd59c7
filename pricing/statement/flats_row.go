package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// CheckedFlat is a row's result. Its findings and questions are about the row's own figures. Its outcome also follows the building's.
type CheckedFlat struct {
	Name     string          `json:"name"`
	Row      int             `json:"row"`
	Occupied calendar.Period `json:"occupied,omitzero"`
	Outcome  verify.Outcome  `json:"outcome"`
	// Theirs is the row's total, or the sum of its amounts. Worked is the sum of all its lines, if the table lacks the amounts.
	Theirs  exact.Money `json:"theirs,omitzero"`
	Worked  exact.Money `json:"worked_out,omitzero"`
	AtStake exact.Money `json:"at_stake"`
	// FromBuilding is the row's share of the findings about the building.
	FromBuilding exact.Money      `json:"from_building"`
	Findings     []verify.Finding `json:"findings,omitempty"`
	Questions    []verify.Note    `json:"questions,omitempty"`
	// Unexplained is what the total has above the lines, where a fee or a credit may be the reason.
	Unexplained exact.Money `json:"unexplained,omitzero"`
	// LacksDates says that the base costs were not recomputed, because the row does not say when the stay was.
	LacksDates bool `json:"lacks_dates,omitzero"`
}

// rowLines are a row's lines: those with an amount in the table, and those worked out from their units.
type rowLines struct {
	printed, worked []Line
	// low and high bound the sum of all lines.
	low, high exact.Money
	// hasGap says that a line has neither an amount nor the figures for one.
	hasGap bool
}

func (h *house) linesOf(row tenancy) (all rowLines) {
	for _, line := range h.lines {
		line.Units, line.Amount = h.unitsOf(row, line), row.Amounts[line.Name().Item]
		hasNoPart := line.Key == Base && line.Units.Known() && line.Units.Sign() == 0
		if hasNoPart || line.Key == Base && row.lacksDates {
			line.Units = exact.Number{}
		}
		if h.ofSome[line.Name().Item] && (!line.isWorkedOut() || !line.multiplies(exactly(exact.One))) {
			line = Line{Pot: line.Pot, Key: line.Key, Percent: line.Percent, Amount: line.Amount}
		}
		low, high := line.Amount, line.Amount
		switch {
		case line.Amount.Sign() == 0 && (hasNoPart || line.Amount.Known() && !line.Units.Known()):
		case line.Amount.Known():
			all.printed = append(all.printed, line)
		case line.isWorkedOut():
			line.Amount, low, high = h.workOut(row, line)
			all.worked = append(all.worked, line)
		default:
			all.hasGap = true
		}
		all.low, all.high = all.low.Add(low), all.high.Add(high)
	}
	return all
}

// workOut gives a line's usual amount, and the least and the most that rounding and a lawful share of the period make of it.
func (h *house) workOut(row tenancy, line Line) (usual, low, high exact.Money) {
	shares := []span{exactly(exact.One)}
	if line.Key == Base && row.stay != h.Period && !h.hasCutUnits(row, line) {
		shares = lawfulShares(h.statementOf(row), line.Pot)
	}
	price, digit := line.usedPrice(), exact.New(1, -2)
	if line.Price.Known() {
		digit = lastDigit(line.Price)
	}
	usual = line.costAt(price, shares[0].usual)
	low, high = usual, usual
	for _, share := range shares {
		low = slices.MinFunc([]exact.Money{low, line.costAt(price.Sub(digit), share.low)}, exact.Money.Cmp)
		high = slices.MaxFunc([]exact.Money{high, line.costAt(price.Add(digit), share.high)}, exact.Money.Cmp)
	}
	return usual, low, high
}

// hasCutUnits reports whether the row's units of a base line already hold its share of the period.
func (h *house) hasCutUnits(row tenancy, line Line) bool {
	s := h.statementOf(row)
	line.Units = row.Units[line.Name().Item]
	return line.Units.Known() && row.stay != h.Period && hasCutUnits(s, line, lawfulShares(s, line.Pot))
}

// statementOf has the building's figures and the row's stay, and nothing of the flat that the statement was written for.
func (h *house) statementOf(row tenancy) *Statement {
	s := &Statement{Period: h.Period, Occupied: row.Occupied, Building: h.Building, CO2: h.CO2, NoFurtherStep: h.NoFurtherStep}
	s.Answers = Answers{Owner: h.Answers.Owner, Exempt: h.Answers.Exempt, NotExempt: h.Answers.NotExempt || !mayHaveTwoFlats(h.Statement)}
	isAboveBuilding := h.Building.Area.Known() && row.Area.Cmp(h.Building.Area.Value) > 0
	if row.Area.Known() && !isAboveBuilding {
		s.Area = pricing.Quantity{Value: row.Area, Unit: pricing.SquareMetre}
	}
	return s
}

// takeShares gives a row's statement the steps that lead to its lines, and a CO₂ share in the proportion of the statement's own.
func (h *house) takeShares(s *Statement, sum exact.Money) {
	s.Steps = slices.DeleteFunc(slices.Clone(h.Steps), func(step Step) bool { return !partOf(linesOf(s.Lines, step.Pot, step.Key)).Known() })
	if own := sumOf(h.Lines); h.co2Share.Known() && own.Sign() > 0 {
		s.CO2.FlatAmount = h.co2Share.Scale(sum.Number(), own.Number())
	}
}

// check returns the row's own result, and its findings about the building.
func (h *house) check(row tenancy) (flat CheckedFlat, shared []verify.Finding, err error) {
	lines := h.linesOf(row)
	flat = CheckedFlat{Name: row.Name, Row: row.Row, Outcome: verify.PartlyChecked, Theirs: row.Total, AtStake: exact.NoMoney, LacksDates: row.lacksDates}
	if row.stay != h.Period {
		flat.Occupied = row.stay
	}
	isAllPrinted := !lines.hasGap && len(lines.worked) == 0
	s := h.statementOf(row)
	s.Lines = lines.printed
	switch {
	case isAllPrinted:
		flat.Theirs, s.Total = row.Total.Or(sumOf(lines.printed)), row.Total
	case !lines.hasGap:
		flat.Worked = sumOf(lines.printed).Add(sumOf(lines.worked))
	}
	if len(s.Lines) == 0 {
		s.Lines = lines.worked
	}
	if len(s.Lines) == 0 {
		return flat, nil, nil
	}
	s.AllLines = isAllPrinted && !h.hasExtras
	h.takeShares(s, sumOf(lines.printed).Add(sumOf(lines.worked)))
	r, err := Check(s)
	if err != nil {
		return flat, nil, err
	}
	for _, f := range r.Findings {
		switch {
		case !isOfOneFlat(f):
			shared = append(shared, f)
		case len(lines.printed) == 0, f.Story == LinesSum && h.hasExtras:
		default:
			f.Rows = nil
			flat.Findings = append(flat.Findings, f)
			flat.AtStake = flat.AtStake.Add(f.Amount)
		}
	}
	flat.Questions = slices.DeleteFunc(r.Questions(), func(n verify.Note) bool {
		return !n.DoubtsEntry() && n.Code != PerhapsMoved && n.Code != NoReading && n.Story != LineProduct && n.Story != ShareOfYear
	})
	isTotalFound := slices.ContainsFunc(flat.Findings, func(f verify.Finding) bool { return f.Story == LinesSum })
	if !isTotalFound && r.Outcome() != verify.CheckEntry {
		flat.Unexplained = lines.unexplained(row.Total)
	}
	isCompared := isAllPrinted || !lines.hasGap && row.Total.Known()
	isRecomputed := !slices.ContainsFunc(lines.printed, func(l Line) bool { return !l.isWorkedOut() })
	flat.Outcome = flat.outcome(r.Outcome() == verify.CheckEntry, isCompared && isRecomputed)
	return flat, shared, nil
}

// unexplained is unknown where the total fits the lines, or where a line is missing.
func (l rowLines) unexplained(total exact.Money) exact.Money {
	isAbove := total.Cmp(l.high.Add(stake.Floor)) >= 0
	isBelow := total.Cmp(l.low.Sub(stake.Floor)) <= 0
	if l.hasGap || !total.Known() || !isAbove && !isBelow {
		return exact.Money{}
	}
	return total.Sub(sumOf(l.printed)).Sub(sumOf(l.worked))
}

func (f CheckedFlat) outcome(hasSlip, isWhole bool) verify.Outcome {
	outcome := outcomeOf(f.Findings)
	switch {
	case hasSlip:
		return verify.CheckEntry
	case len(f.Questions) > 0 || f.Unexplained.Known():
		return worse(outcome, verify.Questionable)
	case !isWhole:
		return worse(outcome, verify.PartlyChecked)
	}
	return outcome
}
