package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/role"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

// claim is a meaning that a column may have. Its Column has no header.
type claim = role.Claim[Column]

// The weights of what only a table of bills shows.
const (
	// listedName is for a header that stands in the list, and earlyName the most that its place there adds.
	listedName, earlyName = 24, 10
	// lowestRow is for a word in the last row of a stacked header, since one above several columns says less.
	lowestRow = 4
	// nearlyAsLikely is how far a column's other meanings may lie behind, to stand in when its first is taken.
	nearlyAsLikely = 3
	// ifBorneOut is for a meaning that only the arithmetic can give a column.
	ifBorneOut = -1
)

var (
	perHouse   = regexp.MustCompile(`(?i)(\b(je|pro) |/ ?)(m2|m²|qm|wohnung|we|wohneinheit|person|kopf)(\b|$|\W)`)
	aboutADate = clues("rechnungsdatum,re datum,rechnung vom,belegdatum,datum der rechnung")
)

// isAside holds for a header that says its column is no part of the bills.
func isAside(header string) bool {
	words := " " + input.Fold(token.Unwrapped(header)) + " "
	isNext := charges.Prepaid.In(words) && charges.Coming.In(words)
	return charges.Aside.In(words) || aboutADate.In(words) || isNext || perHouse.MatchString(header) && !charges.Fixed.In(words)
}

// evidenceOf keeps of the units only those that tell a quantity from money.
func evidenceOf(c grid.Column) role.Evidence {
	c.Header = strings.NewReplacer("₂", "2", "_", " ").Replace(runTogether.ReplaceAllString(c.Header, "$1 $2"))
	e := role.Of(c)
	if strings.Contains(c.Header, "€") {
		e.Words += "eur "
	}
	e.Units = slices.DeleteFunc(e.Units, func(u token.Unit) bool { return u.Of == pricing.Count && u.Currency == token.NoCurrency })
	if len(e.Units) == 0 {
		e.Units = nil
	}
	return e
}

// fieldsOf weighs a column's evidence for each field, the likeliest first.
func (v vocabulary) fieldsOf(c grid.Column) []role.Claim[Field] {
	e := evidenceOf(c)
	fields := role.Claims(e, profiles)
	if rows := strings.Split(c.Header, "\n"); len(rows) > 1 {
		lowest := role.Claims(evidenceOf(grid.Column{Header: rows[len(rows)-1]}), profiles)
		// The kW under a price's name are the capacity.
		for _, l := range lowest {
			if (l.Role == Heat || l.Role == Capacity) && l.Score >= role.InUnit && ofMoney.In(e.Words) {
				fields = append(fields, role.Claim[Field]{Role: l.Role, Score: l.Score + role.Named})
			}
		}
		for i, f := range fields {
			if slices.ContainsFunc(lowest, func(l role.Claim[Field]) bool { return l.Role == f.Role && l.Score >= role.Named }) {
				fields[i].Score += lowestRow
			}
		}
	}
	m, _ := v.listed(c.Header)
	// One bad cell among a few is that row's problem, and does not speak against a listed header.
	cannotHold := func(p profile) bool {
		return p.Holds != nil && len(c.Filled()) > 1 && c.Mostly(func(cell table.Cell) bool { return !p.Holds(cell) })
	}
	at := slices.IndexFunc(profiles, func(p profile) bool { return p.Role == m.field })
	if m.field != "" && m.field != Item && (at < 0 || !cannotHold(profiles[at])) {
		fields = append(fields, role.Claim[Field]{Role: m.field, Score: listedName + earlyName - min(earlyName, m.rank)})
	}
	if len(c.Cells) > 0 && c.Mostly(func(cell table.Cell) bool { return slices.Contains(v.tariffs, cell.Text) }) {
		fields = append(fields, role.Claim[Field]{Role: Tariff, Score: role.Shown})
	}
	if namesItems(c) {
		fields = append(fields, role.Claim[Field]{Role: Item, Score: role.Shown})
	}
	if isCount(c) {
		fields = slices.DeleteFunc(fields, func(f role.Claim[Field]) bool { return f.Role == Reference || f.Role == Building })
	}
	slices.SortStableFunc(fields, func(a, b role.Claim[Field]) int { return b.Score - a.Score })
	return fields
}

// fieldOfLabel is the likeliest meaning of the words on a row, such as an item's name.
func fieldOfLabel(label string) Field {
	fields := vocabulary{}.fieldsOf(grid.Column{Header: label})
	if len(fields) == 0 || isAside(label) {
		return ""
	}
	if fields[0].Role == VATRate {
		return VAT
	}
	return fields[0].Role
}

// claimsOf lists what a column's header and cells say that it may be, the likeliest first.
func (v vocabulary) claimsOf(c grid.Column) (claims []claim) {
	const longest = 160
	header := c.Header
	if len(header) > longest || isAside(header) && v.words[squeeze(header)].field == "" {
		return nil
	}
	var stated Column
	if m := statesPrice.FindStringSubmatch(header); m != nil {
		header, stated.Price, stated.PriceUnit = strings.Replace(header, m[0], "", 1), m[1], priceUnitIn(m[2])
	}
	perUnit := saysUnitPrice.FindString(header)
	c.Header = strings.Replace(header, perUnit, "", 1)
	words := input.Fold(c.Header)
	fields := v.fieldsOf(c)
	switch {
	case len(fields) > 0:
	case perUnit != "" && words == "":
		fields = []role.Claim[Field]{{Role: UnitPrice, Score: role.Named}}
	case partOfYear(header, words).From != 0 && !strings.Contains(header, "€"):
		fields = []role.Claim[Field]{{Role: Heat, Score: role.Hinted}}
	}
	_, stated.Unit = v.listed(c.Header)
	for _, f := range fields {
		m := stated
		m.Field = f.Role
		m = asPriced(m, header, perUnit)
		m.Gross = m.Field.isItem() && saysGross.MatchString(input.Fold(header))
		if days := partOfYear(header, words); (m.Field == Heat || m.Field.isItem()) && days.Days() < 365 {
			m.Days = days
		}
		if m.Field != "" && !slices.ContainsFunc(claims, func(other claim) bool { return other.Role == m }) {
			claims = append(claims, claim{Role: m, Score: f.Score})
		}
		// A column that is called a price or a per cent has no meaning that cannot be one.
		if m.Field == "" && len(claims) == 0 && f.Score >= role.Named && f.Role != Heat {
			return nil
		}
	}
	return claims
}

var priceFields = map[pricing.Unit]Field{pricing.KWh: "price:energy", pricing.KW: "price:capacity"}

// asPriced turns an item's amount into its price, where the header says what that is for.
func asPriced(m Column, header, perUnit string) Column {
	unit, words := priceUnitIn(perUnit), input.Fold(header)
	item, isItem := strings.CutPrefix(string(m.Field), "line:")
	isTotal := m.Field == Gross || m.Field == Net
	switch {
	case m.Price != "":
	case perUnit == "" && (item == "capacity" || item == "meter") && saysMonthly.MatchString(words):
		m.Field, m.PriceUnit = Field("price:"+item), pricing.PerMonth
	case isItem && (perUnit != "" || saysSingle.MatchString(words)):
		m.Field, m.PriceUnit = Field("price:"+item), unit
	case perUnit == "" && strings.Contains(header, "%") && !isTotal && !isItem && m.Field != VAT && m.Field != VATRate:
		m.Field = ""
	case perUnit == "":
	case m.Field == Meters && unit.ByTime() && unit.Of() == pricing.Count:
		m.Field, m.PriceUnit = "price:meter", unit
	case m.Field == UnitPrice && unit == "":
	case m.Field == UnitPrice || m.Field == Capacity || m.Field == Heat && unit != pricing.PerYear || isTotal && strings.Contains(words, "preis"):
		m.Field, m.PriceUnit = cmp.Or(priceFields[unit.Of().Kind()], UnitPrice), unit
	case unit != pricing.PerYear:
		m.Field = "" // such as the cost for each kWh in all
	}
	return m
}

// clash reports whether two columns cannot have these meanings together.
func clash(a, b Column) bool {
	return a.Field == b.Field && a.Days == b.Days && a.Field != "line:other" && a.Field != UnitOfQuantity && a.Field != UnitOfPrice
}

// judge counts the fields that some headers name.
func (v vocabulary) judge(headers []string) (known, figures int) {
	var seen []Column
	for _, header := range headers {
		claims := v.claimsOf(grid.Column{Header: header})
		if header == "" || len(claims) == 0 || slices.ContainsFunc(seen, func(c Column) bool { return clash(c, claims[0].Role) }) {
			continue
		}
		seen, known = append(seen, claims[0].Role), known+1
		if claims[0].Role.Field.isNumeric() {
			figures++
		}
	}
	return known, figures
}
