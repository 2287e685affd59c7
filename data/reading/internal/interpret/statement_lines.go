package interpret

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// share is a row on which somebody takes a share of a part: part ÷ total = price, × units = amount.
type share struct {
	statement.Line
	quotient
	units, amount figure
	multiplies    bool
	// words are those that name the line: before it in its row, or above its column.
	words string
}

// dividesByBothKeys reports whether some costs go by area and some by use, as on no supplier's bill.
func dividesByBothKeys(all []share) bool {
	has := func(key statement.Key) bool {
		return slices.ContainsFunc(all, func(s share) bool { return s.Key == key && s.divides })
	}
	return has(statement.Base) && has(statement.Use)
}

// quotient is a part with its total units and their price.
type quotient struct {
	part, total, price figure
	divides            bool
}

var (
	coldWords = token.NewClues("kaltwasser,abwasser,frischwasser, trinkwasser ,entwässer,kanal," +
		"schmutzwasser,müll,grundsteuer,hausnebenkosten")
	baseWords  = token.NewClues(" grund, fest, fix,fläche")
	byUseWords = token.NewClues("verbrauch, verbr ")
)

// cold stands for a section about anything but heating and hot water.
const cold statement.Pot = "cold"

// potIn returns the one pot that some words name, or none.
func potIn(words string) statement.Pot {
	isWater, isHeating := charges.HotWater.In(words), charges.Heating.In(words)
	switch {
	case isWater == isHeating && coldWords.In(words) && !isWater:
		return cold
	case isWater == isHeating:
		return ""
	case isWater:
		return statement.HotWater
	}
	return statement.Heating
}

func isFactor(f figure) bool { return !f.Unit.Percent && f.Value.Sign() > 0 }

func factorsOf(r *row) []figure {
	factors := slices.DeleteFunc(r.all(token.Number), func(f figure) bool { return !isFactor(f) })
	return factors[max(0, len(factors)-9):]
}

// quotientIn finds three figures of a row that divide, the price last.
func quotientIn(factors []figure) (quotient, bool) {
	for k, price := range factors {
		for i, part := range factors[:k] {
			for j, total := range factors[:k] {
				_, isMoney := part.Money()
				if i == j || !isMoney || total.Value.Equal(exact.One) || price.Value.Places() < 2 {
					continue
				}
				if part.Value.Quo(total.Value, 12).Sub(price.Value).Abs().Cmp(exact.New(1, -price.Value.Places())) <= 0 {
					return quotient{part, total, price, true}, true
				}
			}
		}
	}
	return quotient{}, false
}

// shares reads the lines of a statement. A line's quotient may stand on another row, or in a table of its own.
func (d *document) shares() (all []share) {
	byPrice := map[string]quotient{}
	sections := map[*row]statement.Pot{}
	var section statement.Pot
	for _, r := range d.rows {
		q, divides := quotientIn(factorsOf(r))
		if divides {
			byPrice[q.price.Value.Trim().String()] = q
		}
		pot := potIn(r.words)
		if pot != "" && !r.isProse() {
			section = pot
		}
		sections[r] = section
	}
	inRows, worked := map[*row]share{}, []share{}
	for _, r := range d.rows {
		s, isShare := shareIn(r, byPrice)
		if isShare {
			inRows[r] = s
		}
		if isShare && s.multiplies && len(worked) < statement.MaxLines {
			worked = append(worked, s)
		}
	}
	for _, r := range d.rows {
		s, isShare := inRows[r]
		if !s.multiplies && r.Table != nil && len(factorsOf(r)) > 2 {
			byColumns, fits := shareByColumns(r, worked, byPrice)
			if fits {
				s, isShare = byColumns, true
			}
		}
		if !isShare {
			continue
		}
		s.words, s.Percent = s.ownLabel()
		s.Pot = cmp.Or(potIn(s.words), sections[s.part.row], sections[r])
		s.Key = d.keyOf(s)
		if s.Pot != cold && s.Key == statement.Use && s.total.Unit.Of == pricing.CubicMetre && potIn(s.words) == "" {
			s.Pot = statement.HotWater
		}
		isRepeated := slices.ContainsFunc(all, func(other share) bool {
			return other.amount.Value.Equal(s.amount.Value) && other.Key == s.Key
		})
		if s.Pot != cold && s.Key != "" && !isRepeated && (s.Pot != "" || s.divides) && len(all) < statement.MaxLines {
			all = append(all, s.filled())
		}
	}
	return all
}

// ownLabel returns the words and the per cent before a line's figures. Another table may stand to the left of them.
func (s share) ownLabel() (words string, percent exact.Number) {
	r, first := s.amount.row, s.amount.Start
	for _, f := range []figure{s.part, s.total, s.price, s.units} {
		if f.row == r {
			first = min(first, f.Start)
		}
	}
	end := slices.IndexFunc(r.tokens, func(t token.Token) bool { return t.Start == first })
	start := end
	for ; start > 0; start-- {
		_, isAmount := r.tokens[start-1].Money()
		if isAmount && charge.Label(r.tokens[start:end]) != "" {
			break
		}
	}
	return token.Words(r.tokens[start:end]), percentAmong(r.tokens[start:end])
}

func percentAmong(tokens []token.Token) exact.Number {
	for _, t := range tokens {
		if t.Unit.Percent && t.Value.Sign() > 0 && t.Value.Cmp(exact.Int(100)) <= 0 {
			return t.Value
		}
	}
	return exact.Number{}
}

// shareIn reads a row from the left, or else from the right, as in a table that has the flat's figures before the building's.
func shareIn(r *row, byPrice map[string]quotient) (share, bool) {
	factors := factorsOf(r)
	s, isShare := shareAmong(factors, byPrice)
	if len(factors) < 5 || s.multiplies && s.divides && s.units.Value.Cmp(s.total.Value) <= 0 {
		return s, isShare
	}
	slices.Reverse(factors)
	for i, amount := range factors {
		other, _ := shareAmong(append(slices.Delete(slices.Clone(factors), i, i+1), amount), nil)
		if other.multiplies && other.divides && other.price.exists() && other.units.Value.Cmp(other.total.Value) < 0 {
			return other, true
		}
	}
	return s, isShare
}

func shareAmong(factors []figure, byPrice map[string]quotient) (share, bool) {
	if len(factors) < 3 {
		return share{}, false
	}
	s := share{amount: factors[len(factors)-1]}
	factors = factors[:len(factors)-1]
	_, isMoney := s.amount.Money()
	if !isMoney {
		return s, false
	}
	own, divides := quotientIn(factors)
	for _, price := range slices.Backward(factors) {
		q, isKnown := byPrice[price.Value.Trim().String()]
		switch {
		case divides && price.Start != own.price.Start:
			continue
		case divides:
			q = own
		case !isKnown:
			q = quotient{}
		}
		s.quotient, s.price = q, price
		if s.findUnits(factors) && (isKnown || s.units.Value.Places() <= price.Value.Places()) {
			s.takeFiguresBefore(factors)
			return s, true
		}
	}
	if s.findWithoutPrice(factors) {
		return s, true
	}
	return s.asPrinted(s.amount.row, factors, own, byPrice)
}

// findUnits looks for the units, and perhaps a share of the period, with which the price gives the amount.
func (s *share) findUnits(factors []figure) bool {
	others := slices.DeleteFunc(slices.Clone(factors), func(f figure) bool {
		return f.Start == s.price.Start || s.divides && (f.Start == s.part.Start || f.Start == s.total.Start)
	})
	for _, fraction := range append([]statement.Fraction{{}}, fractionsIn(s.amount.row)...) {
		for _, units := range slices.Backward(others) {
			product := s.price.Value.Mul(units.Value)
			tolerance := exact.New(2, -2).Add(units.Value.Shift(-max(3, s.price.Value.Places())))
			if fraction.Known() {
				tolerance = tolerance.Add(product.Shift(-3))
				product = product.Mul(fraction.Num).Quo(fraction.Den, 6)
				// The share's rounding must not outgrow the amount, or any figures would fit.
				tolerance = exact.Min(tolerance, s.amount.Value.Shift(-1))
			}
			if product.Sub(s.amount.Value).Abs().Cmp(tolerance) <= 0 && !units.Value.Equal(fraction.Num) {
				s.units, s.Share, s.multiplies = units, fraction, true
				return true
			}
		}
	}
	return false
}

var printedFraction = regexp.MustCompile(`([\d.,]+)\s?(?:/|von|:)\s?(1\.?000|36[056]|12)\b`)

// fractionsIn lists what a row's figures could mean as a share of the period.
func fractionsIn(r *row) (all []statement.Fraction) {
	add := func(num exact.Number, den int) {
		if num.Sign() > 0 && num.Cmp(exact.Int(den)) < 0 {
			all = append(all, statement.Fraction{Num: num, Den: exact.Int(den)})
		}
	}
	for _, m := range printedFraction.FindAllStringSubmatch(r.Text, -1) {
		top, bottom := token.Scan(m[1]), token.Scan(m[2])
		if len(top) == 1 && len(bottom) == 1 {
			add(top[0].Value, bottom[0].Value.Int())
		}
	}
	for _, f := range r.all(token.Number) {
		for _, den := range []int{1000, 365, 366, 100, 1} {
			if f.Unit.Percent == (den == 100) {
				add(f.Value, den)
			}
		}
	}
	return all
}

// takeFiguresBefore keeps a part and total units that do not give the price, since that may be the error.
func (s *share) takeFiguresBefore(factors []figure) {
	at := slices.IndexFunc(factors, func(f figure) bool { return f.Start == s.price.Start })
	if s.divides || at < 2 || s.units.Start < s.price.Start {
		return
	}
	_, isMoney := factors[at-2].Money()
	if isMoney {
		s.part, s.total = factors[at-2], factors[at-1]
	}
}

// findWithoutPrice is for part ÷ total × units, in any order.
func (s *share) findWithoutPrice(factors []figure) bool {
	for _, part := range factors {
		_, isMoney := part.Money()
		for _, total := range factors {
			if !isMoney || total.Start == part.Start || part.Value.Cmp(s.amount.Value) <= 0 {
				continue
			}
			trial := share{amount: s.amount, quotient: quotient{part: part, total: total, divides: true}}
			trial.price.Value = part.Value.Quo(total.Value, 9)
			if trial.findUnits(factors) && trial.units.Value.Cmp(total.Value) < 0 {
				trial.price = figure{}
				*s = trial
				return true
			}
		}
	}
	return false
}

// asPrinted takes a line that does not multiply by the order of its figures.
func (s *share) asPrinted(r *row, factors []figure, own quotient, byPrice map[string]quotient) (share, bool) {
	line := share{amount: s.amount, quotient: own}
	for _, f := range factors {
		q, isKnown := byPrice[f.Value.Trim().String()]
		if isKnown && !own.divides && f.Value.Places() > 2 {
			line.quotient, line.price = q, f
		}
	}
	isNamed := charges.BaseCosts.In(r.words) || charges.UseCosts.In(r.words)
	if !line.divides && isNamed && len(factors) == 4 {
		line.quotient = quotient{part: factors[0], total: factors[1], price: factors[2]}
	}
	for _, f := range factors {
		isTaken := f.Start == line.price.Start || f.Start == line.part.Start || f.Start == line.total.Start
		if !isTaken && (!line.units.exists() || line.units.Start < line.price.Start) {
			line.units = f
		}
	}
	_, isMoney := line.part.Money()
	m := printedFraction.FindString(r.Text)
	if m != "" && len(fractionsIn(r)) > 0 {
		line.Share = fractionsIn(r)[0]
	}
	return line, isMoney && line.units.exists() && line.units.Value.Cmp(line.total.Value) <= 0
}

// keyOf goes by the line's own words, by its unit, and else by the words of its quotient or just above.
func (d *document) keyOf(s share) statement.Key {
	key := keyIn(s.words)
	if key != "" || !s.part.exists() {
		return key
	}
	switch {
	case s.units.Unit.Of == pricing.SquareMetre || s.total.Unit.Of == pricing.SquareMetre:
		return statement.Base
	case s.units.Unit.Of != pricing.Count || s.total.Unit.Of != pricing.Count:
		return statement.Use
	}
	for _, r := range []*row{s.part.row, d.beside(s.part.row, -1)} {
		if r != nil && keyIn(r.words) != "" {
			return keyIn(r.words)
		}
	}
	return ""
}

func keyIn(words string) statement.Key {
	switch {
	case charges.UseCosts.In(words), byUseWords.In(words) && !baseWords.In(words):
		return statement.Use
	case baseWords.In(words):
		return statement.Base
	}
	return ""
}

func (s share) filled() share {
	s.Part, _ = s.part.Money()
	s.Amount, _ = s.amount.Money()
	s.TotalUnits, s.Price, s.Units = s.total.Value, s.price.Value, s.units.Value
	if s.Pot == "" {
		s.Pot = statement.Heating
	}
	if s.total.Unit.Of.Kind() == pricing.KWh {
		s.Unit = s.total.Unit.Of
	}
	if !s.Percent.Known() && s.part.exists() && s.part.row != s.amount.row {
		s.Percent = percentAmong(s.part.row.tokens)
	}
	return s
}

// splitOffGroup tells the lines of user groups from the flat's, and keeps those that come to what the flat's lines divide.
func splitOffGroup(all []share) (flat, group []share) {
	for _, pot := range statement.Pots {
		own := slices.DeleteFunc(slices.Clone(all), func(s share) bool { return s.Pot != pot })
		if len(own) == 0 {
			continue
		}
		// A group takes a large share of its part, and a flat a small one.
		smallest := slices.MinFunc(own, func(a, b share) int { return a.Amount.Cmp(b.Amount) })
		isGroups := func(s share) bool {
			return len(own) > 2 && s.Amount.InCents() > 8*smallest.Amount.InCents() && hasSmallerTwin(s, own)
		}
		var lines []statement.Line
		var groups []share
		for _, s := range own {
			if isGroups(s) {
				groups = append(groups, s)
			} else {
				flat, lines = append(flat, s), append(lines, s.Line)
			}
		}
		group = append(group, sharesGiving(groups, partsOf(lines, pot))...)
	}
	return flat, group
}

// hasSmallerTwin reports whether another line of the same key takes less, and from another part.
func hasSmallerTwin(s share, all []share) bool {
	return slices.ContainsFunc(all, func(other share) bool {
		return other.Key == s.Key && other.Part.Cmp(s.Part) != 0 && other.Amount.Cmp(s.Amount) < 0
	})
}

// sharesGiving returns the one or two shares that add up to a sum.
func sharesGiving(all []share, sum exact.Money) []share {
	for i, one := range all {
		if one.Amount.Near(sum, 3) {
			return []share{one}
		}
		for _, two := range all[i+1:] {
			if one.Amount.Add(two.Amount).Near(sum, 3) {
				return []share{one, two}
			}
		}
	}
	return nil
}

// partsOf adds up the parts that the lines of a pot divide. Two lines of one key may repeat theirs.
func partsOf(lines []statement.Line, pot statement.Pot) (sum exact.Money) {
	for i, line := range lines {
		isRepeated := slices.ContainsFunc(lines[:i], func(other statement.Line) bool {
			return other.Pot == pot && other.Key == line.Key && other.Part.Cmp(line.Part) == 0
		})
		if line.Pot == pot && !isRepeated {
			sum = sum.Add(line.Part)
		}
	}
	return sum
}
