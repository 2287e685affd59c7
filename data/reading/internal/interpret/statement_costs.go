package interpret

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

var (
	boughtWords = token.NewClues("fernwärme,nahwärme,wärmeliefer,wärmebezug,brennstoff,energiekosten," +
		"arbeitspreis,grundpreis,leistungspreis,emissionspreis")
	repairWords  = token.NewClues("reparatur,instandsetz,instandhalt")
	managerWords = token.NewClues("verwaltung,verwalter")
	deviceWords  = token.NewClues("miete,zusatz,nur ,gerät,eichung,zähler,verteiler")
	splitWords   = token.NewClues(" anteil , davon , entfall,verteil ,verteilen,verteilung,aufteil,grundkosten,verbrauchskosten")
)

// cost is a row that may be among the building's costs.
type cost struct {
	statement.Cost
	at amount
}

func (c cost) signed() exact.Money {
	if c.Kind == statement.StateRelief || c.Kind == statement.CO2Share {
		return c.Amount.Abs().Neg()
	}
	return c.Amount
}

func kindOfCost(words string) statement.CostKind {
	switch {
	case charges.Relief.In(words):
		return statement.StateRelief
	case charges.Emission.In(words) && (landlordWords.In(words) || !boughtWords.In(words) && splitWords.In(words)):
		return statement.CO2Share
	case repairWords.In(words) && !servicingWords.In(words):
		return statement.Repair
	case managerWords.In(words):
		return statement.Administration
	case boughtWords.In(words) && !servicingWords.In(words):
		return statement.HeatBill
	}
	return statement.Operating
}

var (
	servicingWords = token.NewClues("wartung,strom,station")
	infoWords      = token.NewClues("information,erfassung,abrechnung,analyse")
)

// costRows returns what follows an amount and may be a cost, with the sums and the splits left out.
func (d *document) costRows(first *row, lines []share) (all []cost) {
	var section statement.Pot
	for _, r := range d.rows[first.at:min(len(d.rows), first.at+45)] {
		if !r.hasAmount() && len(r.cells) == 1 && !r.isProse() {
			section = potIn(r.words)
		}
		if r.isProse() && len(r.cells) == 1 || section == cold {
			continue
		}
		for _, item := range itemsIn(r) {
			words := token.Words(item.label)
			label := extract.Label(charge.Label(item.label))
			c := cost{statement.Cost{Label: label, Kind: kindOfCost(words), Amount: item.value}, item.amount}
			isLine := keyIn(words) != "" && c.Kind != statement.HeatBill && !deviceWords.In(words) && !infoWords.In(words) ||
				slices.ContainsFunc(lines, func(s share) bool { return s.amount.Start == item.Start })
			isSum := charges.Subtotal.In(words) || charges.Gross.In(words) || isSumOfLast(item.value, all)
			namesOnlyPot := len(strings.Fields(words)) == 1 || strings.HasPrefix(words, " kosten ")
			isSplit := potIn(words) != "" && !deviceRent.In(words) && c.Kind == statement.Operating &&
				(splitWords.In(words) || percentAmong(item.label).Known() || namesOnlyPot)
			if isLine || isSum || isSplit || potIn(words) == cold || charges.Prepaid.In(words) || item.isBalance() {
				continue
			}
			if c.Kind == statement.Operating && deviceWords.In(words) {
				c.Pot = cmp.Or(potIn(words), section)
			}
			all = append(all, c)
		}
	}
	return all[:min(len(all), 24)]
}

// item is a label with the last amount before the next label.
type item struct {
	amount
	label []token.Token
}

// itemsIn cuts a row wherever words follow an amount, since two tables may stand side by side.
func itemsIn(r *row) (all []item) {
	start, last := 0, -1
	end := func(next int) {
		if last >= 0 && charge.Label(r.tokens[start:last]) != "" {
			value, _ := r.tokens[last].Money()
			label := r.tokens[start:last]
			all = append(all, item{amount{figure: figure{r.tokens[last], r}, value: value, label: token.Words(label)}, label})
		}
		start, last = next, -1
	}
	for i, t := range r.tokens {
		_, isMoney := t.Money()
		switch {
		case isMoney && (i == 0 || r.tokens[i-1].Text != "=" || last < 0):
			last = i
		case last >= 0 && t.Kind == token.Word && len(t.Text) > 3:
			end(i)
		}
	}
	end(len(r.tokens))
	return all
}

func isSumOfLast(m exact.Money, costs []cost) bool {
	sum := exact.NoMoney
	for i, c := range slices.Backward(costs) {
		sum = sum.Add(c.signed())
		if sum.Cmp(m) == 0 && i < len(costs)-1 {
			return true
		}
	}
	return false
}

// runGiving returns the first costs that add up to a sum, with at most two left out.
func runGiving(all []cost, sum exact.Money) []cost {
	for _, mayDrop := range []int{0, 1, 2} {
		run := runFrom(all, nil, sum, mayDrop)
		if run != nil {
			return run
		}
	}
	return nil
}

func runFrom(rest, taken []cost, left exact.Money, mayDrop int) []cost {
	if len(taken) > 0 && left.Near(exact.NoMoney, 3) {
		return taken
	}
	if len(rest) == 0 {
		return nil
	}
	run := runFrom(rest[1:], append(slices.Clip(taken), rest[0]), left.Sub(rest[0].signed()), mayDrop)
	if run == nil && mayDrop > 0 {
		run = runFrom(rest[1:], taken, left, mayDrop-1)
	}
	return run
}

// writeCosts finds the rows that add up to what the pots hold, or else to a printed total.
func (w *writer) writeCosts(lines []share) {
	b := &w.Statement.Building
	divided := w.potOf(statement.Heating).Add(w.potOf(statement.HotWater))
	sums := []exact.Money{divided}
	for _, a := range distinct(w.called(func(a amount) bool { return totalWords.In(a.label) && a.value.Cmp(divided) > 0 }), 6) {
		sums = append(sums, a.value)
	}
	starts := w.called(func(a amount) bool { return boughtWords.In(a.row.words) && 12*a.value.InCents() > divided.InCents() })
	var run []cost
	for _, sum := range sums {
		for _, start := range starts[:min(len(starts), 8)] {
			if run == nil {
				run = runGiving(w.costRows(start.row, lines), sum)
			}
		}
	}
	b.Partial = run == nil
	if run == nil && len(starts) > 0 {
		run = w.costRows(starts[0].row, lines)
		run = slices.DeleteFunc(run, func(c cost) bool { return c.at.row.page != starts[0].row.page || c.at.row.at > starts[0].row.at+14 })
	}
	for i, c := range run {
		b.Costs = append(b.Costs, c.Cost)
		if b.Partial {
			w.doubtFigure(problem.At("building.costs", i, "amount"), extract.DoesNotAddUp, c.at.figure)
		}
	}
	for _, line := range slices.Concat(b.Group, w.Statement.Lines) {
		if line.Pot == statement.Heating && line.Key == statement.Base && line.TotalUnits.Known() && !b.Area.Known() {
			b.Area = pricing.Quantity{Value: line.TotalUnits, Unit: pricing.SquareMetre}
		}
	}
}

// potOf adds up the parts of one of the building's pots.
func (w *writer) potOf(pot statement.Pot) (sum exact.Money) {
	lines := w.Statement.Building.Group
	if !slices.ContainsFunc(lines, func(l statement.Line) bool { return l.Pot == pot }) {
		lines = w.Statement.Lines
	}
	return partsOf(lines, pot)
}

// assignPots finds the costs of one side alone by what hot water's pot holds. Words decide only among the choices that fit.
func (w *writer) assignPots(shares []exact.Number) bool {
	costs := w.Statement.Building.Costs
	fits := func() bool {
		joint, own := exact.NoMoney, exact.NoMoney
		for _, c := range costs {
			switch c.Pot {
			case "":
				joint = joint.Add(cost{Cost: c}.signed())
			case statement.HotWater:
				own = own.Add(c.Amount)
			default:
			}
		}
		return slices.ContainsFunc(shares, func(share exact.Number) bool {
			return exact.Cost(joint.Number(), share, exact.Whole).Add(own).Near(w.potOf(statement.HotWater), 2)
		})
	}
	var search func(from, changes int) bool
	search = func(from, changes int) bool {
		if changes == 0 {
			return fits()
		}
		for i := from; i < len(costs); i++ {
			before := costs[i].Pot
			for _, pot := range []statement.Pot{"", statement.Heating, statement.HotWater} {
				costs[i].Pot = pot
				mayMove := costs[i].Kind != statement.HeatBill && (cost{Cost: costs[i]}).signed().Sign() > 0
				if pot != before && mayMove && search(i+1, changes-1) {
					return true
				}
			}
			costs[i].Pot = before
		}
		return false
	}
	return slices.ContainsFunc([]int{0, 1, 2, 3}, func(changes int) bool { return search(0, changes) })
}
