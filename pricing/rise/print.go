package rise

import (
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// These rewrite print, in order.
var respellings = []struct {
	printed *regexp.Regexp
	plain   string
}{
	{regexp.MustCompile(`(\pL\d?),0($|\D)`), "${1}0$2"},
	{regexp.MustCompile(`(\d),(\d)`), "$1.$2"},
	{regexp.MustCompile(`\s[xX•∙⋅∗]\s|[•∙⋅∗]`), " * "},
	{regexp.MustCompile(`:`), "/"},
	{regexp.MustCompile(`(?i)(\pL\d?)\s*(?:_?\(\s*[nt]\s*-\s*1\s*\)|[_ ][nt]\s*-\s*1\b)`), "${1}alt"},
	{regexp.MustCompile(`(\p{Lu}\d?)[nt]-1($|[^\d.])`), "${1}alt$2"},
	{regexp.MustCompile(`(\pL\d?)(?:\s*\([nt]\)|_[nt]\b)`), "$1"},
	{regexp.MustCompile(`(\pL\d?)\s*\((0|neu|alt)\)`), "$1$2"},
	{regexp.MustCompile(`(\pL\d?)[_ ](0|neu|alt|aktuell|Basis)($|[^\d.\pL])`), "$1$2$3"},
	{regexp.MustCompile(`([\d.]+)\s*%`), "($1/100)"},
	{regexp.MustCompile(`(^|[^\pL\d_.])([\d.]+)\s*([\pL(])`), "$1$2 * $3"},
	{regexp.MustCompile(`\)\s*([\pL(])`), ") * $1"},
	{regexp.MustCompile(`(\p{Lu}\w*)\s*\(`), "$1 * ("},
}

// printedUnits are those that may stand behind a figure in a formula.
var printedUnits = []struct {
	printed *regexp.Regexp
	unit    pricing.PriceUnit
}{
	{regexp.MustCompile(`(?i)(ct|cent)\.? ?(/|je |pro ) ?kWh`), pricing.CentsPerKWh},
	{regexp.MustCompile(`(?i)(€|euro?) ?(/|je |pro ) ?MWh`), pricing.PerMWh},
	{regexp.MustCompile(`(?i)(€|euro?) ?(/|je |pro ) ?GJ`), pricing.PerGJ},
	{regexp.MustCompile(`(?i)(€|euro?) ?(/|je |pro ) ?kWh`), pricing.PerKWh},
	{regexp.MustCompile(`(?i)(€|euro?) ?(/|je |pro ) ?kW ?(/|und |·) ?Monat`), pricing.PerKWMonth},
	{regexp.MustCompile(`(?i)(€|euro?) ?(/|je |pro ) ?kW( ?(/|und |·) ?(Jahr|a\b))?`), pricing.PerKWYear},
	{regexp.MustCompile(`(?i)(€|euro?) ?(/|je |pro ) ?Monat`), pricing.PerMonth},
	{regexp.MustCompile(`(?i)(€|euro?) ?(/|je |pro ) ?(Jahr|a\b)`), pricing.PerYear},
	{regexp.MustCompile(`(?i)(€|euro?) ?(/|je |pro ) ?(hl|t)\b|€`), ""},
}

// withoutUnits also returns the first unit of a price that it took out.
func withoutUnits(printed string) (rest string, first pricing.PriceUnit) {
	firstAt := len(printed)
	for _, u := range printedUnits {
		at := u.printed.FindStringIndex(printed)
		if at != nil && at[0] < firstAt && u.unit != "" {
			first, firstAt = u.unit, at[0]
		}
		printed = u.printed.ReplaceAllStringFunc(printed, func(unit string) string { return strings.Repeat(" ", len(unit)) })
	}
	return printed, first
}

var (
	decimalComma = regexp.MustCompile(`\d,\d`)
	thousands    = regexp.MustCompile(`\b[1-9]\d{0,2}(?:\.\d{3})+\b`)
	netOrGross   = regexp.MustCompile(`(?i)\(?\b(?:netto|brutto)\b\)?`)
	oneValue     = regexp.MustCompile(`= *[\d.,]+`)
	// onlyValues is a line such as "G = 187,4  G0 = 94,2".
	onlyValues = regexp.MustCompile(`(?m)^\s*(?:\pL[\pL\pN_]{0,11} *= *[\d.,]+[ \t\r]*){2,}$`)
)

// tidied takes out what is printed for the eye: points that part thousands, "(netto)", and values side by side.
func tidied(printed string) string {
	if decimalComma.MatchString(printed) {
		printed = thousands.ReplaceAllStringFunc(printed, func(figure string) string { return strings.ReplaceAll(figure, ".", "") })
	}
	printed = netOrGross.ReplaceAllString(printed, "")
	return onlyValues.ReplaceAllStringFunc(printed, func(line string) string { return oneValue.ReplaceAllString(line, "$0\n") })
}

func respelled(text string) string {
	text = strings.Join(strings.Fields(clause.Plain(text)), " ")
	for _, r := range respellings {
		text = r.printed.ReplaceAllString(text, r.plain)
	}
	return strings.TrimSpace(text)
}

// equation is one line of a formula. The left side is empty where none is printed.
type equation struct{ left, right string }

// nextEquation finds where a further line begins: "EP = …" after a line break, a semicolon, a comma or "mit".
var nextEquation = regexp.MustCompile(`(?i)(?:[\n;]|,\s|\s(?:mit|wobei|und)\s)(?:\s*(?:mit|wobei|und):?\s)?\s*` +
	`(\pL[\pL\pN_₀-₉,]{0,11}(?: ?\(?(?:neu|[0nt])\)?)?\s*=)`)

func equationsIn(printed string) (all []equation) {
	var texts []string
	from := 0
	for _, at := range nextEquation.FindAllStringSubmatchIndex(printed, -1) {
		texts, from = append(texts, printed[from:at[0]]), at[2]
	}
	for _, text := range append(texts, printed[from:]) {
		sides := strings.Split(strings.Trim(text, " \r\n,;"), "=")
		switch {
		case len(sides) > 1:
			all = append(all, equation{respelled(sides[0]), respelled(sides[1])})
		case sides[0] != "":
			all = append(all, equation{right: respelled(sides[0])})
		}
	}
	return all
}

var (
	symbolIn = regexp.MustCompile(`\pL[\pL\pN_]*`)
	isFigure = regexp.MustCompile(`^[\d.]+$`)
)

// joined puts each line into the one that uses it. A line that only gives a value is left to the form,
// and one that no other uses is refused: whether it is added or stands alone, only the letter says.
func joined(all []equation) (equation, error) {
	all = slices.DeleteFunc(all, func(e equation) bool { return e.left != "" && isFigure.MatchString(e.right) })
	if len(all) == 0 || len(all) > maxTerms {
		return equation{}, problem.New(problem.NotAPriceFormula)
	}
	for len(all) > 1 {
		at := slices.IndexFunc(all, func(e equation) bool { return isUsed(e, all) })
		if at < 0 {
			return equation{}, problem.New(problem.LooseEquation, all[1].left)
		}
		inner := all[at]
		all = slices.Delete(all, at, at+1)
		for i := range all {
			all[i].right = symbolIn.ReplaceAllStringFunc(all[i].right, func(symbol string) string {
				if symbol == inner.left {
					return "(" + inner.right + ")"
				}
				return symbol
			})
			if len(all[i].right) > clause.MaxLength {
				return equation{}, problem.New(problem.NotAPriceFormula)
			}
		}
	}
	return all[0], nil
}

func isUsed(e equation, all []equation) bool {
	return slices.ContainsFunc(all, func(other equation) bool {
		return other != e && slices.Contains(symbolIn.FindAllString(other.right, -1), e.left)
	})
}
