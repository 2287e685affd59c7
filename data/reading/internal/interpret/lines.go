package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// selection says for each candidate whether it is a line of the heat bill.
type selection struct {
	all  []*candidate
	kept []bool
}

func (s selection) lines() (lines []*candidate) {
	for i, c := range s.all {
		if s.kept[i] {
			lines = append(lines, c)
		}
	}
	return lines
}

func (s selection) sum() exact.Money {
	sum := exact.NoMoney
	for i, c := range s.all {
		if s.kept[i] {
			sum = sum.Add(c.Line.Net)
		}
	}
	return sum
}

func (c *candidate) isAside() bool {
	return charges.Relief.In(c.words) || charges.Included.In(c.words) || charges.Included.In(c.row.words) && !c.ToTheCent
}

// likelyLines goes by words alone: it keeps the tables that work out a charge for heat.
func (d *document) likelyLines(all []*candidate) selection {
	s := selection{all: all, kept: make([]bool, len(all))}
	isBilled := func(c *candidate) bool {
		outside := c.Line.From > d.billed.To && d.billed.To != 0
		return !c.isAside() && !c.row.utility.IsOther() && !outside
	}
	tables := map[int]bool{}
	for _, c := range all {
		if c.isWorkedOut() && isBilled(c) && (charges.OfHeat.In(c.words) || c.Line.Quantity.Unit.Kind() == pricing.KWh) {
			tables[c.block] = true
		}
	}
	if len(tables) == 0 {
		// The bill may give amounts only.
		at := slices.IndexFunc(all, func(c *candidate) bool { return isBilled(c) && charges.OfHeat.In(c.words) })
		if at >= 0 {
			tables[all[at].block] = true
		}
	}
	for i, c := range all {
		isNamed := c.HasLabel && charges.Any.In(c.words) || c.Line.Price.Known() && c.words != token.Words(nil)
		s.kept[i] = tables[c.block] && isBilled(c) && (c.isWorkedOut() || isNamed && !s.isSubtotal(i) && !s.isTax(i) && s.adjoinsLine(i))
	}
	return s
}

// isSubtotal reports whether a candidate's amount is that of some lines just before it, or just after.
func (s selection) isSubtotal(at int) bool {
	own := s.all[at].Line.Net
	for _, step := range []int{-1, 1} {
		sum := exact.NoMoney
		for i := at + step; i >= 0 && i < len(s.all) && s.all[i].block == s.all[at].block; i += step {
			if s.all[i].isWorkedOut() || s.kept[i] {
				sum = sum.Add(s.all[i].Line.Net)
			}
			if sum.Cmp(own) == 0 && !s.all[at].Line.Price.Known() && s.all[i].isWorkedOut() {
				return true
			}
		}
	}
	return false
}

// isTax reports whether a bare amount is the VAT on the lines before it, whatever it is called.
func (s selection) isTax(at int) bool {
	before := selection{all: s.all[:at], kept: s.kept[:at]}.sum()
	return !s.all[at].isWorkedOut() && s.all[at].row.hasRate() && slices.ContainsFunc(law.VATRates, func(rate law.VATRate) bool {
		return rate != 0 && rate.On(before).Near(s.all[at].Line.Net, 1)
	})
}

// adjoinsLine reports whether a bare amount stands in the column of a line near it.
func (s selection) adjoinsLine(at int) bool {
	own := s.all[at]
	return slices.ContainsFunc(s.all, func(c *candidate) bool {
		near := max(c.row.at-own.row.at, own.row.at-c.row.at) <= 4 && c.block == own.block
		offset := c.row.Box.Max.X - own.row.Box.Max.X
		return c != own && near && (own.row.isProse() || max(offset, -offset) < 6*own.row.Size)
	})
}

// change turns some candidates into lines, or lines into none.
type change []int

// changes lists what the words may have got wrong. A line that continues the bill is never dropped to make the sum fit.
func (s selection) changes() (all []change) {
	const most = 60
	blocks := map[int]change{}
	var order []int
	for i, c := range s.all {
		if c.isWorkedOut() || s.kept[i] {
			if blocks[c.block] == nil {
				order = append(order, c.block)
			}
			blocks[c.block] = append(blocks[c.block], i)
		}
	}
	for _, block := range order {
		members := blocks[block]
		kept := slices.DeleteFunc(slices.Clone(members), func(i int) bool { return !s.kept[i] })
		switch {
		case len(kept) == 0:
			all = append(all, members)
		case !slices.ContainsFunc(kept, func(i int) bool { return s.isEssential(i, kept) }):
			all = append(all, kept)
		}
	}
	for i, c := range s.all {
		if blocks[c.block] == nil || s.isTax(i) {
			continue
		}
		mustStay := s.kept[i] && charges.Any.In(c.words) && (c.isWorkedOut() || s.isEssential(i, change{i}))
		if !mustStay {
			all = append(all, change{i})
		}
	}
	return all[:min(len(all), most)]
}

// isEssential reports whether a line bills days and an item that no line outside a change does.
func (s selection) isEssential(at int, dropped change) bool {
	own := s.all[at]
	if !own.isWorkedOut() || !charges.OfHeat.In(own.words) {
		return false
	}
	for i, c := range s.all {
		sameDays := own.Line.From == 0 || c.Line.From == 0 || own.Line.Overlaps(c.Line.Period)
		if s.kept[i] && !slices.Contains(dropped, i) && sameDays && c.Line.Price.Unit.Fits(own.Line.Price.Unit) {
			return false
		}
	}
	return true
}

func (s selection) with(changes ...change) selection {
	changed := selection{all: s.all, kept: slices.Clone(s.kept)}
	for _, c := range changes {
		for _, i := range c {
			changed.kept[i] = !s.kept[i]
		}
	}
	return changed
}

// linesThatAddUp returns the lines that add up to the printed totals, with the fewest changes to the likely ones.
// If none do, it returns the likely ones with the totals that their words name.
func (d *document) linesThatAddUp(all []*candidate) (selection, totals) {
	likely := d.likelyLines(all)
	index := d.indexTotals()
	likelyTotals := index.of(likely)
	if likelyTotals.addsUp {
		return likely, likelyTotals
	}
	changes := likely.changes()
	var single, double []selection
	for i, first := range changes {
		single = append(single, likely.with(first))
		for _, second := range changes[:i] {
			double = append(double, likely.with(first, second))
		}
	}
	for _, tries := range [][]selection{single, double} {
		var best selection
		var bestTotals totals
		for _, s := range tries {
			t := index.of(s)
			isHeat := slices.ContainsFunc(s.lines(), func(c *candidate) bool { return !c.row.utility.IsOther() })
			if isHeat && t.addsUp && t.gross.Known() && len(s.lines()) > len(best.lines()) {
				best, bestTotals = s, t
			}
		}
		if bestTotals.addsUp {
			return best, bestTotals
		}
	}
	return likely, index.named(likely.sum())
}
