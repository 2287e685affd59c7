package rise

import (
	"regexp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

var (
	weightsEnd = regexp.MustCompile(`[;\n]|,\s|\s(?:und|and|\+)\s`)
	weight     = regexp.MustCompile(`(\d+(?:[.,]\d+)?)\s*(?:%|Prozent|per cent)`)
	fixedShare = regexp.MustCompile(`(?i)\b(?:fest|fix|unveränder|konstant)`)
	nameWord   = regexp.MustCompile(`\p{Lu}[\pL\d]*`)
)

// fromWeights writes the formula of a clause that is given as "40 % fest, 40 % Gas, 20 % Lohn". It returns any other text as it is,
// and so weights that do not make 100 %: a share that was left out would make the price look too high.
func fromWeights(printed string) string {
	if strings.ContainsAny(printed, "=/*×") {
		return printed
	}
	var terms []string
	var sum exact.Number
	for _, part := range weightsEnd.Split(strings.TrimSpace(printed), -1) {
		found := weight.FindStringSubmatch(part)
		if found == nil {
			return printed
		}
		percent, _ := exact.Parse(strings.Replace(found[1], ",", ".", 1)) // an unknown one does not add up
		sum = sum.Add(percent)
		term := percent.Shift(-2).String()
		if words := strings.Replace(part, found[0], "", 1); !fixedShare.MatchString(words) {
			name := strings.Join(nameWord.FindAllString(words, -1), "")
			term += " * " + name + "/" + name + "0"
		}
		terms = append(terms, term)
	}
	if !sum.Equal(exact.Int(100)) {
		return printed
	}
	return "P = P0 * (" + strings.Join(terms, " + ") + ")"
}
