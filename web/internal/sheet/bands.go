package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// bandWords begin the part of a row's words that tells its band.
var bandWords = regexp.MustCompile(`(?i)[\s,:(]+(qp|qn|dn|[<>≤≥\d]|` +
	`(bis|über|ab|von|für (die|das|den) erste\w*|(für )?(je|jede\w*|pro) weitere\w*|weitere\w*|stufe|zone)\s)`)

// limitWords are a band's upper limit in a row's words: a meter's size, or a figure and its unit.
var limitWords = regexp.MustCompile(`(?i)(?:bis(?: zu| einschl\S*)?|ersten|\d ?[-–]) ?(?:q[np] ?(\d[\d.,]*)|(\d[\d.,]*) ?(kwh|mwh|kw|m³/h))`)

// limit is the one that was typed, or else that in the row's words. It is unknown if there is none.
func (r row) limit() pricing.Quantity {
	m := limitWords.FindStringSubmatch(r.Words)
	if r.UpTo.Known() || m == nil {
		return r.UpTo
	}
	value, err := bind.Number.Parse(strings.TrimRight(m[1]+m[2], ".,"))
	if err != nil {
		return pricing.Quantity{}
	}
	units := map[string]pricing.Unit{"kwh": pricing.KWh, "mwh": pricing.MWh, "kw": pricing.KW}
	return pricing.Quantity{Value: value, Unit: cmp.Or(units[strings.ToLower(m[3])], pricing.CubicMetresPerHour)}
}

// limitFits reports whether an item's bands can go by a unit.
func limitFits(item *pricing.Item, unit pricing.Unit) bool {
	switch item.Per {
	case pricing.PerHeat:
		return unit.Kind() == pricing.KWh
	case pricing.PerMeter:
		return unit == pricing.CubicMetresPerHour
	default:
		return item.Per != pricing.PerEvent && unit == pricing.KW
	}
}

// name is a row's words without its band.
func (r row) name() string {
	if at := bandWords.FindStringIndex(r.Words); at != nil {
		return cmp.Or(r.Words[:at[0]], r.Words)
	}
	return r.Words
}

func (r row) isNamedLike(other row) bool { return input.Fold(r.name()) == input.Fold(other.name()) }

func (r row) isPerKW() bool { return r.Net.Unit.Of().Kind() == pricing.KW }

func (r row) isFlat() bool { return r.Net.Unit.ByTime() && r.Net.Unit.Of() == pricing.Count }

func (r row) saysFurther() bool { return strings.Contains(input.Fold(r.Words), "weiter") }

// isFlatFor reports whether a flat price covers the first kW, after which a price for each kW begins.
func (r row) isFlatFor(further row) bool {
	isOneCharge := r.isNamedLike(further) || further.saysFurther() && pricing.ChargeOf(r.Words) != "meter"
	return r.isFlat() && r.UpTo.Unit == pricing.KW && further.isPerKW() && isOneCharge
}

// setAllowance lets a price for each kW begin where a flat price ends. It reports false for rows that have no such partner.
func (p *printed) setAllowance(item *pricing.Item, rows []int) (bool, problem.List) {
	first := p.Rows[rows[0]]
	isFlat := slices.ContainsFunc(p.Rows, first.isFlatFor)
	flat := slices.IndexFunc(p.Rows, func(r row) bool { return r.isFlatFor(first) })
	switch {
	case flat < 0 && first.isPerKW() && first.saysFurther():
		return true, problem.List{{Field: at(rows[0], "words"), Code: problem.FurtherThanWhat}}
	case flat < 0 && !isFlat:
		return false, nil
	case len(rows) > 1 || !isFlat && (first.UpTo.Known() || !first.saysFurther() && p.Bands == byWhole):
		return true, problem.List{{Field: at(rows[0], "up_to"), Code: problem.NoSuchBands}}
	case !isFlat && !first.saysFurther() && p.Bands == "":
		return true, problem.List{{Field: "bands", Code: problem.Required}}
	case !isFlat:
		item.Above = p.Rows[flat].UpTo.Value
	}
	return true, nil
}

// byItem groups the positions of the rows that have the same name and unit.
func (p *printed) byItem() (groups [][]int) {
	for i, r := range p.Rows {
		same := slices.IndexFunc(groups, func(rows []int) bool {
			first := p.Rows[rows[0]]
			return (first.isNamedLike(r) || r.saysFurther() && first.UpTo.Known()) && first.Net.Unit == r.Net.Unit
		})
		if same < 0 {
			same, groups = len(groups), append(groups, nil)
		}
		groups[same] = append(groups[same], i)
	}
	return groups
}

// setBands takes rising limits in one unit, of which the last may be left out.
func (p *printed) setBands(item *pricing.Item, rows []int) (problems problem.List) {
	if isSettled, found := p.setAllowance(item, rows); isSettled {
		return found
	}
	unit := p.Rows[rows[0]].UpTo.Unit
	var limits []exact.Number
	for n, i := range rows {
		switch limit := p.Rows[i].UpTo; {
		case !limit.Known() && n == len(rows)-1:
		case limit.Known() && !limitFits(item, limit.Unit) || item.Per == pricing.PerHeat && (p.Bands == byWhole || len(rows) == 1):
			return problem.List{{Field: at(i, "up_to"), Code: problem.NoSuchBands}}
		case !limit.Known() || limit.Unit != unit || limit.Value.Sign() <= 0 || n > 0 && limit.Value.Cmp(limits[n-1]) <= 0:
			return problem.List{{Field: at(i, "up_to"), Code: problem.BandsDoNotRise}}
		default:
			limits = append(limits, limit.Value)
		}
	}
	isChoice := (item.Per == pricing.PerCapacity || item.Per == pricing.PerHeat) && len(rows) > 1
	switch {
	case limits == nil:
	case isChoice && p.Bands == "":
		problems.Add("bands", problem.Required)
	case isChoice && p.Bands == byParts:
		for _, limit := range limits {
			item.Zones = append(item.Zones, pricing.Quantity{Value: limit, Unit: unit}.In(item.Unit.Of()).Value.Trim())
		}
	case item.Per == pricing.PerMeter:
		item.Brackets, item.By, item.OpenEnded = limits, string(pricing.PerMeter), len(limits) < len(rows)
	default:
		item.Brackets, item.By, item.OpenEnded = limits, string(pricing.PerCapacity), len(limits) < len(rows)
	}
	return problems
}
