package rise

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Shape is what a formula asks for.
type Shape struct {
	// Plain is the formula as [clause.Parse] reads it.
	Plain string
	// Price is the symbol of the base price, and Unit the likeliest for it.
	Price string
	Unit  pricing.PriceUnit
	Terms []Term
	// Printed has the figures that the formula gives in place of the base price and base values, under the symbols that stand for them.
	Printed clause.Values
}

// Term is an index with the symbol of its base value, or a figure that has none.
type Term struct {
	Symbol, Base string
	isRatio      bool
}

var (
	ratio        = regexp.MustCompile(`(\pL[\pL\w]*)\s*/\s*(\pL[\pL\w]*)`)
	namesAPrice  = regexp.MustCompile(`^(?:[AGLMVE]P|P)(?:0|_?alt|_?Basis|_?20\d\d)?$|^(?:Basis|Ausgangs)\pL*preis$`)
	baseEnding   = regexp.MustCompile(`(?i)_?(?:0|alt|basis)$`)
	nowEnding    = regexp.MustCompile(`(?i)_?(?:1|neu|aktuell)$`)
	yearEnding   = regexp.MustCompile(`_?20\d\d$`)
	periodEnding = regexp.MustCompile(`(\p{Lu})[nt]$`)
	isFormula    = regexp.MustCompile(`\pL.*[-+*/(]|[-+*/(].*\pL`)
)

// maxTerms bounds the form.
const maxTerms = 12

// ShapeOf reads a formula as a letter prints it, such as "AP = AP₀ × (40 % + 0,6 G/G₀)".
func ShapeOf(printed string) (Shape, error) {
	if len(printed) > clause.MaxLength {
		return Shape{}, problem.New(problem.FormulaTooLong, strconv.Itoa(clause.MaxLength))
	}
	printed, unit := withoutUnits(fromWeights(printed))
	whole, err := joined(equationsIn(tidied(printed)))
	if err != nil {
		return Shape{}, err
	}
	if !isFormula.MatchString(whole.right) || !strings.ContainsAny(printed, "+-−–/:÷") {
		return Shape{}, problem.New(problem.NotAPriceFormula)
	}
	left := nowEnding.ReplaceAllString(yearEnding.ReplaceAllString(whole.left, ""), "")
	left = periodEnding.ReplaceAllString(left, "$1")
	s := Shape{Plain: whole.right, Printed: clause.Values{}}
	s.nameBaseValues()
	err = s.findTerms(left)
	if err == nil && s.Price == "" && s.nameBasePrice() {
		err = s.findTerms(left)
	}
	if err != nil {
		return s, err
	}
	if len(s.Terms) > maxTerms {
		return s, problem.New(problem.TooManyIndices, strconv.Itoa(maxTerms))
	}
	if s.Price == "" || len(s.Terms) == 0 {
		return s, problem.New(problem.NotAPriceFormula)
	}
	s.takeBaseValues(printed)
	s.Unit = cmp.Or(unit, usualUnit(cmp.Or(left, s.Price)))
	return s, nil
}

var statedValue = regexp.MustCompile(`(\pL[\pL\pN_]{0,11}) *= *(\d+(?:\.\d{3})*,\d+|\d{1,3}(?:\.\d\d?)?|\d+) *(?:$|[\r\n;]|, | \pL)`)

// takeBaseValues keeps the base price and the base values that stand under a formula, as in "G0 = 100,0".
func (s *Shape) takeBaseValues(printed string) {
	for rest := printed; ; {
		at := statedValue.FindStringSubmatchIndex(rest)
		if at == nil {
			return
		}
		symbol, figure := respelled(rest[at[2]:at[3]]), rest[at[4]:at[5]]
		if strings.Contains(figure, ",") {
			figure = strings.NewReplacer(".", "", ",", ".").Replace(figure)
		}
		value, err := exact.Parse(figure)
		isBase := symbol == s.Price || slices.ContainsFunc(s.Terms, func(t Term) bool { return t.Base == symbol })
		if err == nil && isBase && !s.Printed[symbol].Known() {
			s.Printed[symbol] = value
		}
		rest = rest[at[5]:]
	}
}

func usualUnit(symbol string) pricing.PriceUnit {
	switch strings.ToUpper(symbol[:min(2, len(symbol))]) {
	case "GP", "LP":
		return pricing.PerKWYear
	case "MP":
		return pricing.PerYear
	}
	return pricing.CentsPerKWh
}

var (
	overFigure    = regexp.MustCompile(`(\pL[\pL\w]*)(\s*/\s*)([\d.]+)`)
	lessFigure    = regexp.MustCompile(`\((\pL[\pL\w]*)(\s*-\s*)([\d.]+)\)`)
	leadingFigure = regexp.MustCompile(`^([\d.]+)(\s*(?:\*\s*\(|\+))`)
)

// nameBaseValues gives a symbol to the figures in "G/93.3" and "(HEL - 45.00)", so that those indices are paired like any other.
func (s *Shape) nameBaseValues() {
	for _, pattern := range []*regexp.Regexp{overFigure, lessFigure} {
		s.Plain = pattern.ReplaceAllStringFunc(s.Plain, func(found string) string {
			m := pattern.FindStringSubmatch(found)
			base := m[1] + "0"
			value, err := exact.Parse(m[3])
			isTaken := slices.Contains(symbolIn.FindAllString(s.Plain, -1), base) || s.Printed[base].Known()
			convertsAUnit := m[3] == "10" || m[3] == "1000"
			if err != nil || value.Sign() == 0 || isTaken || convertsAUnit || baseEnding.MatchString(m[1]) || namesAPrice.MatchString(m[1]) {
				return found
			}
			s.Printed[base] = value
			return strings.Replace(found, m[2]+m[3], m[2]+base, 1)
		})
	}
}

// nameBasePrice gives a symbol to the figure that a formula begins with, and reports whether there is one.
func (s *Shape) nameBasePrice() bool {
	const symbol = "P0"
	m := leadingFigure.FindStringSubmatch(s.Plain)
	if m == nil {
		return false
	}
	value, err := exact.Parse(m[1])
	// A figure below one before a plus is the fixed share of a bare factor.
	isShare := strings.HasSuffix(m[2], "+") && value.Cmp(exact.One) < 0
	if err != nil || isShare || slices.Contains(symbolIn.FindAllString(s.Plain, -1), symbol) {
		return false
	}
	s.Printed[symbol], s.Plain = value, symbol+s.Plain[len(m[1]):]
	return true
}

// resultName cannot be a symbol.
const resultName = "="

// findTerms tells the base price, the indices and their base values apart. left is the price's symbol without its ending.
func (s *Shape) findTerms(left string) error {
	f, _, err := clause.Compile([]clause.Step{{Name: resultName, Formula: s.Plain}})
	if err != nil {
		return quotingThePlace(err, s.Plain)
	}
	all := pairedTerms(s.Plain, f.Symbols())
	s.Terms = slices.DeleteFunc(slices.Clone(all), func(t Term) bool {
		return slices.ContainsFunc(all, func(other Term) bool { return other.Base == t.Symbol })
	})
	at := slices.IndexFunc(s.Terms, func(t Term) bool { return t.Base == "" && stemOf(t.Symbol) == left })
	if at < 0 {
		at = slices.IndexFunc(s.Terms, func(t Term) bool { return t.Base == "" && namesAPrice.MatchString(t.Symbol) })
	}
	if at >= 0 {
		s.Price = s.Terms[at].Symbol
		s.Terms = slices.Delete(s.Terms, at, at+1)
	}
	return nil
}

// stemOf takes a year, or the ending of a base value, off a symbol.
func stemOf(symbol string) string {
	if yearEnding.MatchString(symbol) {
		return yearEnding.ReplaceAllString(symbol, "")
	}
	return baseEnding.ReplaceAllString(symbol, "")
}

// pairedTerms gives each symbol the one that it is divided by, or else the one that is named like its base value.
func pairedTerms(formula string, symbols []string) (terms []Term) {
	bases := map[string]string{}
	for _, m := range ratio.FindAllStringSubmatch(formula, -1) {
		if !namesAPrice.MatchString(m[1]) || stemOf(m[2]) == m[1] {
			bases[m[1]] = m[2]
		}
	}
	for _, symbol := range symbols {
		term := Term{Symbol: symbol, Base: bases[symbol], isRatio: bases[symbol] != ""}
		at := slices.IndexFunc(symbols, func(other string) bool {
			return baseEnding.MatchString(other) && other != symbol && stemOf(other) == nowEnding.ReplaceAllString(symbol, "")
		})
		if term.Base == "" && at >= 0 {
			term.Base = symbols[at]
		}
		terms = append(terms, term)
	}
	return terms
}

// quotingThePlace replaces a character's number, which respelling has moved, by the text around it.
func quotingThePlace(err error, formula string) error {
	const around = 8
	found, isProblem := errors.AsType[problem.Problem](err)
	if !isProblem || found.Code != problem.FormulaSyntax {
		return err
	}
	at, _ := strconv.Atoi(found.Args[0]) // the parser wrote it
	letters := []rune(formula)
	at = min(at, len(letters))
	return problem.New(problem.FormulaUnread, string(letters[max(0, at-around):min(len(letters), at+around)]))
}

// isChained reports whether the formula starts from the price before.
func (s Shape) isChained() bool {
	return strings.HasSuffix(s.Price, "alt") || yearEnding.MatchString(s.Price)
}

// isWeighted reports whether the formula has only ratios, and starts from a price that the contract fixes.
func (s Shape) isWeighted() bool {
	return !s.isChained() && !slices.ContainsFunc(s.Terms, func(t Term) bool { return !t.isRatio })
}
