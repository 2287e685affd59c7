package statement

import (
	"regexp"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Source is where a building's heat comes from.
type Source string

// The sources. All but the first are a boiler of the house's own, whose fuel and price are not checked.
const (
	Purchased Source = "purchased"
	Gas       Source = "gas"
	Oil       Source = "oil"
	Wood      Source = "wood"
	HeatPump  Source = "heat_pump"
	Mixed     Source = "mixed"
)

// Sources lists them.
var Sources = []Source{Purchased, Gas, Oil, Wood, HeatPump, Mixed}

// sourceWords are tried in order, since bought heat may be named after its fuel.
var sourceWords = []struct {
	source Source
	words  *regexp.Regexp
}{
	{Purchased, regexp.MustCompile(`(?i)(fern|nah)w(ä|ae)rme|w(ä|ae)rme(liefer|bezug)|contracting|district heat`)},
	{HeatPump, regexp.MustCompile(`(?i)w(ä|ae)rmepumpe|heat pump`)},
	{Gas, regexp.MustCompile(`(?i)gas`)},
	{Oil, regexp.MustCompile(`(?i)öl|heizoel|\boil\b`)},
	{Wood, regexp.MustCompile(`(?i)pellet|holz|hackschnitzel|wood`)},
	{Purchased, regexp.MustCompile(`(?i)w(ä|ae)rme`)},
}

// HeatSource is the source as given, or as the names of the costs for heat tell it. It is empty if neither does.
func (b Building) HeatSource() Source {
	if b.Source != "" {
		return b.Source
	}
	var found Source
	for _, c := range b.Costs {
		named := sourceNamed(c.Label)
		switch {
		case c.Kind != HeatBill || named == "":
		case found == "" || found == named:
			found = named
		default:
			return Mixed
		}
	}
	if found == "" && b.Fuel.Known() {
		return Mixed
	}
	return found
}

// levy matches a row that names a fuel, and is passed on with bought heat too.
var levy = regexp.MustCompile(`(?i)umlage`)

func sourceNamed(label string) Source {
	for _, known := range sourceWords {
		if known.words.MatchString(label) && !levy.MatchString(label) {
			return known.source
		}
	}
	return ""
}

// IsBoiler reports whether the house is known to make its own heat.
func (s Source) IsBoiler() bool { return s != "" && s != Purchased }

// A formula's result is divided by this where the heat is bought (§ 9 Abs. 2 Satz 6 Nr. 2).
var purchasedHeat = exact.New(115, -2)

// formulaFactors lists what § 9 Abs. 2 Satz 6 lets a formula's result be multiplied by. Gas has 1.11 only if it is billed by gross
// calorific value. A source that is not known counts as bought heat.
func (s Source) formulaFactors() []exact.Number {
	switch s {
	case Gas:
		return []exact.Number{exact.New(111, -2), exact.One}
	case Oil, Wood:
		return []exact.Number{exact.One}
	case HeatPump:
		return []exact.Number{exact.New(30, -2)}
	case Mixed:
		return nil
	}
	return []exact.Number{exact.One.Quo(purchasedHeat, fine)}
}

// mayLose reports whether the plant may explain why hot water's share of the costs is not its share of the heat. A burner's calorific
// value and losses are taken to move it by 15 % down or a third up, which are our own marks. A heat pump gives more than it takes.
func (s Source) mayLose(ofCosts, ofHeat exact.Number) bool {
	if s == HeatPump || s == Mixed {
		return true
	}
	return s.IsBoiler() && ofCosts.Cmp(ofHeat.Mul(exact.New(85, -2))) >= 0 && ofCosts.Mul(exact.Int(3)).Cmp(ofHeat.Mul(exact.Int(4))) <= 0
}
