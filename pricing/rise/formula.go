package rise

import (
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Shape is what a formula asks for.
type Shape struct {
	// Plain is the formula as [clause.Parse] reads it.
	Plain string
	// Price is the symbol of the base price.
	Price string
	Terms []Term
}

// Term is an index with the symbol of its base value, or a figure that has none.
type Term struct {
	Symbol, Base string
	isRatio      bool
}

// These rewrite print, in order.
var respellings = []struct {
	printed *regexp.Regexp
	plain   string
}{
	{regexp.MustCompile(`(\d),(\d)`), "$1.$2"},
	{regexp.MustCompile(`\s[xX•∙⋅∗]\s|[•∙⋅∗]`), " * "},
	{regexp.MustCompile(`:`), "/"},
	{regexp.MustCompile(`(?i)(\pL\d?)\s*[_ (]\s*(?:n|t)\s*-\s*1\)?`), "${1}alt"},
	{regexp.MustCompile(`(\pL\d?)\s*\((0|neu|alt)\)`), "$1$2"},
	{regexp.MustCompile(`(\pL\d?)[_ ](0|neu|alt|aktuell|Basis)($|[^\d.\pL])`), "$1$2$3"},
	{regexp.MustCompile(`([\d.]+)\s*%`), "($1/100)"},
	{regexp.MustCompile(`(^|[^\pL\d_.])([\d.]+)\s*([\pL(])`), "$1$2 * $3"},
	{regexp.MustCompile(`\)\s*([\pL(])`), ") * $1"},
	{regexp.MustCompile(`(\p{Lu}\w*)\s*\(`), "$1 * ("},
}

var (
	ratio       = regexp.MustCompile(`(\pL[\pL\w]*)\s*/\s*(\pL[\pL\w]*)`)
	namesAPrice = regexp.MustCompile(`^(?:[AGLMVE]P|P)(?:0|_?alt|_?Basis)?$`)
	baseEnding  = regexp.MustCompile(`(?i)_?(?:0|alt|basis)$`)
	nowEnding   = regexp.MustCompile(`(?i)_?(?:1|neu|aktuell)$`)
	isFormula   = regexp.MustCompile(`\pL.*[-+*/(]|[-+*/(].*\pL`)
)

// maxTerms bounds the form.
const maxTerms = 12

// ShapeOf reads a formula as a letter prints it, such as "AP = AP₀ × (40 % + 0,6 G/G₀)".
func ShapeOf(printed string) (Shape, error) {
	if len(printed) > clause.MaxLength {
		_, err := clause.Parse(printed + strings.Repeat(" ", clause.MaxLength))
		return Shape{}, err
	}
	sides := strings.Split(clause.Plain(printed), "=")
	s := Shape{Plain: sides[min(1, len(sides)-1)]}
	for _, r := range respellings {
		s.Plain = r.printed.ReplaceAllString(s.Plain, r.plain)
	}
	s.Plain = strings.TrimSpace(s.Plain)
	if !isFormula.MatchString(s.Plain) || !strings.ContainsAny(printed, "+-−–/:÷") {
		return s, problem.New(problem.NotAPriceFormula)
	}
	f, _, err := clause.Compile([]clause.Step{{Name: resultName, Formula: s.Plain}})
	if err != nil {
		return s, err
	}
	s.sort(f.Symbols(), nowEnding.ReplaceAllString(strings.TrimSpace(sides[0]), ""))
	if s.Price == "" || len(s.Terms) == 0 || len(s.Terms) > maxTerms {
		return s, problem.New(problem.NotAPriceFormula)
	}
	return s, nil
}

// resultName cannot be a symbol.
const resultName = "="

// sort tells the base price, the indices and their base values apart.
func (s *Shape) sort(symbols []string, left string) {
	bases := map[string]string{}
	for _, m := range ratio.FindAllStringSubmatch(s.Plain, -1) {
		if !namesAPrice.MatchString(m[1]) || baseEnding.ReplaceAllString(m[2], "") == m[1] {
			bases[m[1]] = m[2]
		}
	}
	for _, symbol := range symbols {
		term := Term{Symbol: symbol, Base: bases[symbol], isRatio: bases[symbol] != ""}
		at := slices.IndexFunc(symbols, func(other string) bool {
			return baseEnding.MatchString(other) && other != symbol && baseEnding.ReplaceAllString(other, "") == nowEnding.ReplaceAllString(symbol, "")
		})
		if term.Base == "" && at >= 0 {
			term.Base = symbols[at]
		}
		s.Terms = append(s.Terms, term)
	}
	all := slices.Clone(s.Terms)
	s.Terms = slices.DeleteFunc(s.Terms, func(t Term) bool {
		return slices.ContainsFunc(all, func(other Term) bool { return other.Base == t.Symbol })
	})
	at := slices.IndexFunc(s.Terms, func(t Term) bool { return t.Base == "" && baseEnding.ReplaceAllString(t.Symbol, "") == left })
	if at < 0 {
		at = slices.IndexFunc(s.Terms, func(t Term) bool { return t.Base == "" && namesAPrice.MatchString(t.Symbol) })
	}
	if at >= 0 {
		s.Price = s.Terms[at].Symbol
		s.Terms = slices.Delete(s.Terms, at, at+1)
	}
}

// isWeighted reports whether the formula is a base price times weighted ratios. A chained or an additive one has no weights that add up.
func (s Shape) isWeighted() bool {
	return !strings.HasSuffix(s.Price, "alt") && !slices.ContainsFunc(s.Terms, func(t Term) bool { return !t.isRatio })
}
