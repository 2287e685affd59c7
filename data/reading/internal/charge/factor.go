package charge

import (
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// FactorWords name a clause's factor, in a row or in the header above it.
var FactorWords = token.NewClues("faktor")

var leastFactor, largestFactor = exact.New(5, -1), exact.Int(10)

func looksLikeFactor(t token.Token) bool {
	value := factorOf(t)
	return t.Unit == token.Unit{} && value.Places() >= 2 && value.Cmp(leastFactor) >= 0 && value.Cmp(largestFactor) <= 0
}

// factorOf reads 1.125 as a decimal, since no factor is in the thousands.
func factorOf(t token.Token) exact.Number {
	if t.Other.Known() {
		return exact.Min(t.Value, t.Other)
	}
	return t.Value
}

// factors lists the ways to give a price a factor, multiplied out. Unless a word names the factor, it must give the amount to the cent.
func (r row) factors(plain parts) (ways []parts) {
	for _, at := range r.figures {
		if plain.uses(at) || r.isLimit(at) || !looksLikeFactor(r.tokens[at]) {
			continue
		}
		isNamed := r.HasFactors || r.column(at).Role == Factor || (at > 0 && FactorWords.In(" "+strings.ToLower(r.tokens[at-1].Text)))
		exactly := pricing.SupplierLine{Price: plain.asPrice, Factor: factorOf(r.tokens[at])}.FullPrice().Value
		for _, price := range []exact.Number{exactly, exactly.Round(max(2, plain.asPrice.Value.Places()))} {
			g := plain
			g.factor, g.asFactor, g.asPrice.Value = at, factorOf(r.tokens[at]), price
			g = r.multiplied(g)
			g.asPrice = plain.asPrice
			if !isNamed {
				g.score += otherNotation
			}
			if !g.toTheCent {
				g.score--
			}
			if isNamed || g.toTheCent {
				ways = append(ways, g)
			}
		}
	}
	return ways
}
