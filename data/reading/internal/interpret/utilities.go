package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

var noHeading = token.NewClues(" gmbh , ag , kg ,energiemix,energieträger,brennstoff,erzeug, www ,telefon,störung")

// markUtilities gives each row the utility of the last heading that names one.
func (d *document) markUtilities() {
	var section extract.Utility
	for _, r := range d.rows {
		named := extract.UtilityOf(r.words)
		isHeading := !r.hasAmount() && !r.hasRate() && !r.isProse() && !noHeading.In(r.words)
		if named == extract.Heat && !r.isProse() && !r.hasAmount() || named.IsOther() && isHeading {
			section = named
		}
		r.utility = section
		if named != "" && !r.isProse() {
			r.utility = named
		}
	}
}

// ownUtility is the one that an amount's own row names.
func (a amount) ownUtility() extract.Utility {
	if a.row.isProse() {
		return ""
	}
	return extract.UtilityOf(a.row.words)
}

// markTables gives a run of lines the utility under which the bill prints their sum. That outweighs a heading, which a photo may lose.
func (d *document) markTables(all []*candidate) {
	totals := d.utilityTotals()
	lines := slices.DeleteFunc(slices.Clone(all), func(c *candidate) bool { return !c.isWorkedOut() })
	for first := range lines {
		sum := lines[first].Line.Net
		for last := first + 1; last < len(lines) && lines[last].block == lines[first].block; last++ {
			sum = sum.Add(lines[last].Line.Net)
			named, isTotal := totals[sum.InCents()]
			if !isTotal {
				continue
			}
			for _, c := range lines[first : last+1] {
				c.row.utility = named
			}
		}
	}
}

// utilityTotals returns the utilities by the cents of their net totals.
func (d *document) utilityTotals() map[int]extract.Utility {
	totals := map[int]extract.Utility{}
	for _, a := range d.amounts {
		named := a.ownUtility()
		isTotal := isNetOfNext(a) || a.isCalled(charges.Net) || charges.Subtotal.In(a.label)
		mayClaim := named == extract.Heat || (named.IsOther() && totals[a.value.InCents()] == "")
		if isTotal && mayClaim && !charges.Prepaid.In(a.label) && !d.isFutureInstalment(a) {
			totals[a.value.InCents()] = named
		}
	}
	return totals
}

// mayHoldOthers reports whether a net total is that of the heat and of other utilities, by the bill's own summary.
func (d *document) mayHoldOthers(net exact.Money) bool {
	others := distinct(d.called(func(a amount) bool { return a.ownUtility().IsOther() && a.value.Sign() > 0 }), 12)
	return slices.ContainsFunc(sumsOf(others, 3), func(part stated) bool {
		return slices.ContainsFunc(d.amounts, func(a amount) bool {
			return a.ownUtility() == extract.Heat && a.value.Add(part.Money).Cmp(net) == 0
		})
	})
}

// paidForHeat returns the instalments that a bill for several utilities lists for the heat, with their VAT.
func (d *document) paidForHeat() stated {
	listed := d.called(func(a amount) bool {
		return a.isPrepaid() && a.ownUtility() == extract.Heat && a.End == a.row.lastNumber().End && !d.isFutureInstalment(a) &&
			!isNetOfNext(amount{figure: a.figure, value: a.value.Abs()})
	})
	if len(distinct(listed, 2)) != 1 {
		return stated{}
	}
	return listed[0].stated()
}
