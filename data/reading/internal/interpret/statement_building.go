package interpret

import (
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

var (
	volumeFormula = regexp.MustCompile(`2,5\b[^\n]{0,45}?(\d[\d.]*(?:,\d+)?)\s?(?:m[³3²]|cbm)?` +
		`\s*[x×*·]\s*\(\s*(\d\d(?:,\d)?)\s?(?:°\s?C)?\s*[-–−]\s*10`)
	anyFormula    = regexp.MustCompile(`2,5\b[^\n]{0,60}\([^()\n]{1,14}[-–−]\s*10`)
	areaFormula   = regexp.MustCompile(`\b32\b[^\n]{0,12}[x×*·]\s*(\d[\d.]*(?:,\d+)?)\s?(?:m[²2]|qm)`)
	meterWords    = token.NewClues("wärmezähler,wärmemengenzähler,gemessen, wmz ,messung,lt zähler,laut zähler")
	landlordWords = token.NewClues("vermieter,eigentümer")
)

// figures returns every number that a test picks.
func (d *document) figures(is func(figure) bool) (all []figure) {
	for _, r := range d.rows {
		all = append(all, slices.DeleteFunc(r.all(token.Number), func(f figure) bool { return !is(f) })...)
	}
	return all[:min(len(all), 60)]
}

func (f figure) quantity() pricing.Quantity { return pricing.Quantity{Value: f.Value, Unit: f.Unit.Of} }

func (f figure) isOf(kind pricing.Unit) bool {
	return f.Unit == token.Unit{Of: f.Unit.Of} && f.Unit.Of.Kind() == kind && f.Value.Sign() > 0
}

// writeHotWater finds the two amounts of heat whose quotient is a printed per cent, or is what the pots imply.
func (w *writer) writeHotWater() {
	b := &w.Statement.Building
	heats := w.figures(func(f figure) bool { return f.isOf(pricing.KWh) })
	percents := w.figures(func(f figure) bool { return f.Unit.Percent && charges.HotWater.In(f.row.words+w.wordsAbove(f.row)) })
	cost := b.CostOf(statement.HeatBill)
	heats = slices.DeleteFunc(heats, func(f figure) bool { return earlierWord.In(f.row.words) })
	isBought := func(f figure) bool {
		cents := cost.Number().Shift(2).Quo(exact.Max(exact.One, f.quantity().In(pricing.KWh).Value), 0).Int()
		return !cost.Known() || cents >= 4 && cents <= 45
	}
	for _, whole := range heats {
		for _, part := range heats {
			share := part.quantity().In(pricing.KWh).Value.Quo(exact.Max(exact.One, whole.quantity().In(pricing.KWh).Value), 12)
			at := slices.IndexFunc(percents, func(p figure) bool {
				return p.Value.Sub(share.Shift(2)).Abs().Cmp(exact.New(1, -max(1, p.Value.Places()))) <= 0
			})
			if share.Cmp(exact.New(6, -1)) > 0 || !isBought(whole) || b.Heat.Known() {
				continue
			}
			shares := []exact.Number{share}
			if at >= 0 {
				shares = append(shares, percents[at].Value.Shift(-2))
			}
			if at >= 0 || !b.Partial && charges.HotWater.In(part.row.words+w.wordsAbove(part.row)) && w.assignPots(shares) {
				b.Heat, b.HotWater.Heat = whole.quantity(), part.quantity()
				w.assignPots(shares)
			}
			if at >= 0 {
				b.HotWater.Percent = percents[at].Value
			}
		}
	}
	bought := slices.IndexFunc(heats, func(f figure) bool { return boughtWords.In(f.row.words) && isBought(f) })
	if !b.Heat.Known() && bought >= 0 {
		b.Heat = heats[bought].quantity()
		w.doubtFigure("building.heat", extract.Unconfirmed, heats[bought])
	}
	w.writeMethod()
}

// wordsAbove are those of the three rows before one.
func (d *document) wordsAbove(r *row) (words string) {
	for _, over := range d.rows[max(0, r.at-3):r.at] {
		words += over.words
	}
	return words
}

func (r *row) namesHotWaterMeter() bool {
	isRent := deviceRent.In(r.words) && !r.hasRate()
	return meterWords.In(r.words) && charges.HotWater.In(r.words) && !isRent
}

func (w *writer) writeMethod() {
	water := &w.Statement.Building.HotWater
	number := func(text string) exact.Number { return token.Scan(text)[0].Value }
	for _, r := range w.rows {
		byVolume, byArea := volumeFormula.FindStringSubmatch(r.Text), areaFormula.FindStringSubmatch(r.Text)
		switch {
		case byVolume != nil && number(byVolume[1]).Sign() > 0:
			water.Method, water.Temperature = statement.Formula, number(byVolume[2])
			water.Volume = pricing.Quantity{Value: number(byVolume[1]), Unit: pricing.CubicMetre}
			return
		case byArea != nil && number(byArea[1]).Sign() > 0:
			water.Method, water.Area = statement.ByArea, pricing.Quantity{Value: number(byArea[1]), Unit: pricing.SquareMetre}
			return
		case anyFormula.MatchString(r.Text):
			water.Method = statement.Formula
		case water.Method == "" && water.Heat.Known() && r.namesHotWaterMeter():
			water.Method = statement.Metered
		}
	}
}

var deviceRent = token.NewClues("miete,eichung,wartung")

// writeCO2 finds the cost of which a printed amount is the landlord's per cent.
func (w *writer) writeCO2() {
	c := &w.Statement.CO2
	first := slices.IndexFunc(w.rows, func(r *row) bool { return charges.Emission.In(r.words) })
	if first < 0 || w.Statement.From < law.CO2SharingFrom {
		return
	}
	isNear := func(r *row) bool {
		return slices.ContainsFunc(w.rows[max(0, r.at-8):r.at+1], func(over *row) bool { return charges.Emission.In(over.words) })
	}
	for _, f := range w.figures(func(f figure) bool { return f.isOf(pricing.Kilogram) && isNear(f.row) }) {
		kg := f.quantity().In(pricing.Kilogram).Value
		if kg.Cmp(exact.Int(200)) > 0 && kg.Cmp(c.Emissions.In(pricing.Kilogram).Value) > 0 {
			c.Emissions = f.quantity()
			if f.mayBeMisread() && w.timesPrinted(f.Value) < 2 {
				w.doubtFigure("co2.emissions", extract.Unconfirmed, f)
			}
		}
	}
	amounts := w.called(func(a amount) bool { return isNear(a.row) && a.value.Sign() != 0 && keyIn(a.row.words) == "" })
	percents := w.figures(func(f figure) bool { return f.Unit.Percent && isNear(f.row) && keyIn(f.row.words) == "" })
	isBorneOut, costAt := false, figure{}
	for _, cost := range amounts {
		for _, p := range percents {
			landlords := cost.value.Scale(p.Value, exact.Int(100))
			isPrinted := slices.ContainsFunc(w.amounts, func(a amount) bool {
				return a.value.Abs().Near(landlords, 1) && a.Start != cost.Start
			})
			// No certificate has cost under 2 or over 15 ct a kg.
			kg := c.Emissions.In(pricing.Kilogram).Value.Int()
			isSomebodysShare := landlordWords.In(cost.label) || tenantWords.In(cost.label)
			isLikely := cost.value.InCents() >= 2*kg && cost.value.InCents() <= 15*kg && !isSomebodysShare
			isNamed := strings.Contains(cost.label, "koste") && charges.Emission.In(cost.row.words+w.wordsAbove(cost.row))
			if isLikely && (isPrinted || isNamed && !c.Cost.Known()) && !isBorneOut && w.isLandlords(p) {
				c.Cost, c.LandlordPercent, c.Stated = cost.value, p.Value, new(true)
				isBorneOut, costAt = isPrinted, cost.figure
			}
		}
	}
	if !isBorneOut && costAt.mayBeMisread() {
		w.doubtFigure("co2.cost", extract.Unconfirmed, costAt)
	}
	w.writeFlatsCO2(amounts)
}

// isLandlords reports whether the landlord is named nearer to a per cent than the tenant is.
func (d *document) isLandlords(p figure) bool {
	at := indexOf(p.row.tokens, p)
	before, after := token.Words(p.row.tokens[max(0, at-3):at]), token.Words(p.row.tokens[at+1:min(len(p.row.tokens), at+4)])
	over := ""
	r := d.beside(p.row, -1)
	if r != nil && r.isProse() {
		over = r.words
	}
	for _, words := range []string{before, p.header(), after, p.row.words, over} {
		isLandlord, isTenant := landlordWords.In(words), tenantWords.In(words)
		if isLandlord != isTenant {
			return isLandlord
		}
	}
	// Both are named, and their per cents follow in the same order.
	isFirst := percentAmong(p.row.tokens).Equal(p.Value)
	return landlordWords.In(p.row.words) && isFirst == (strings.Index(p.row.words, "vermieter") < strings.Index(p.row.words, " mieter"))
}

var tenantWords = token.NewClues(" mieter, nutzer")

// writeFlatsCO2 takes the amount that is about the flat's share of the landlord's.
func (w *writer) writeFlatsCO2(amounts []amount) {
	s := &w.Statement
	divided, flat := w.potOf(statement.Heating).Add(w.potOf(statement.HotWater)), exact.NoMoney
	for _, line := range s.Lines {
		flat = flat.Add(line.Amount)
	}
	if !s.CO2.Cost.Known() || divided.Sign() <= 0 || s.Building.CostOf(statement.CO2Share).Known() {
		return
	}
	expected := s.CO2.Cost.Scale(s.CO2.LandlordPercent.Shift(-2).Mul(flat.Number()), divided.Number())
	for i := range amounts {
		amounts[i].value = amounts[i].value.Abs()
	}
	near := nearest(amounts, expected, 10)
	s.CO2.FlatAmount = near.Money
	if near.mayBeMisread() && w.timesPrinted(near.Value) < 2 {
		w.doubtFigure("co2.flat_amount", extract.Unconfirmed, near.figure)
	}
}
