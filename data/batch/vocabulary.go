package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// vocabulary maps folded headers to fields.
type vocabulary struct {
	words   map[string]meaning
	tariffs []string
}

type meaning struct {
	field Field
	rank  int
}

func squeeze(text string) string { return strings.ReplaceAll(input.Fold(text), " ", "") }

func newVocabulary(tariffs []*pricing.Tariff) vocabulary {
	v := vocabulary{words: map[string]meaning{}}
	add := func(field Field, names ...string) {
		for _, name := range names {
			if _, taken := v.words[squeeze(name)]; !taken && name != "" {
				v.words[squeeze(name)] = meaning{field, len(v.words)}
			}
		}
	}
	withNet := func(field Field, names ...string) {
		for _, name := range names {
			if name != "" {
				add(field, name+" netto", name+" net", "netto "+name, "net "+name, name+" betrag", name+" amount")
			}
		}
	}
	for _, s := range synonyms {
		add(s.field, strings.Split(s.names, "|")...)
		if strings.HasPrefix(string(s.field), "line:") {
			withNet(s.field, strings.Split(s.names, "|")...)
		}
	}
	for _, t := range tariffs {
		v.tariffs = append(v.tariffs, t.ID)
		for _, in := range t.Inputs {
			add(Field("quantity:"+in.Name), in.Name, in.Label.DE, in.Label.EN, "anzahl "+in.Label.DE)
		}
		for _, item := range t.Items {
			withNet(Field("line:"+item.Key), item.Key, item.Label.DE, item.Label.EN)
		}
	}
	return v
}

// Fields lists the meanings that a column can have.
func Fields(tariffs []*pricing.Tariff) []Field {
	var fields []Field
	for _, s := range synonyms {
		if !strings.Contains(string(s.field), ":") {
			fields = append(fields, s.field)
		}
	}
	further := []Field{"line:emission", "line:levy", "line:other", "price:energy", "price:capacity", "price:meter", "price:emission", "price:levy"}
	for _, t := range tariffs {
		for _, in := range t.Inputs {
			further = append(further, Field("quantity:"+in.Name))
		}
		for _, item := range t.Items {
			further = append(further, Field("line:"+item.Key))
		}
	}
	slices.Sort(further)
	return append(fields, slices.Compact(further)...)
}

var (
	hyphenated  = regexp.MustCompile(`(\p{Ll})-\n(\p{Ll})`)
	saysAmount  = regexp.MustCompile(`\b(betrag|betrage|kosten|entgelte?|eur)\b`)
	runTogether = regexp.MustCompile(`(\p{Ll}{2})(\p{Lu}\p{Ll})`)
	headerWords = regexp.MustCompile(`(?i)(?:mj|l|m3)/h|[^\s()\[\]_,*/-]+`)
)

// listed finds a header among the known ones, and its unit.
func (v vocabulary) listed(header string) (meaning, pricing.Unit) {
	var unit pricing.Unit
	var name []string
	euros := false
	words := headerWords.FindAllString(norm.NFKC.String(header), -1)
	for _, word := range words {
		u, isUnit := input.Unit(word)
		switch lower := strings.ToLower(word); {
		case isUnit && u != pricing.Count:
			unit = u
		case lower == "€" || lower == "eur" || lower == "euro":
			euros = true
		case lower == "in" || lower == "m3/h" || (len(words) > 1 && (lower == "qp" || lower == "qn" || lower == "anzahl" || lower == "stück")):
		default:
			name = append(name, word)
		}
	}
	key := squeeze(strings.Join(name, " "))
	m := v.words[key]
	switch {
	case euros && v.words[key+"net"].field != "" && m.field != Gross:
		return v.words[key+"net"], unit
	case key == "" || (m.field == "line:energy" && unit != "") || (m.field == "line:capacity" && unit.Kind() == pricing.KW && !euros):
		m = meaning{map[pricing.Unit]Field{pricing.KWh: Heat, pricing.KW: Capacity, pricing.SquareMetre: Area}[unit.Kind()], len(v.words)}
	case (m.field == From || m.field == To) && unit.Kind() == pricing.KWh:
		m.field = map[Field]Field{From: Start, To: End}[m.field]
	case euros && (m.field == Heat || m.field == Capacity || m.field == Meters):
		m = meaning{}
	}
	return m, unit
}

// read finds a header's meaning: in the list, and else by its words. A lower rank is a better claim to that meaning.
func (v vocabulary) read(header string) (c Column, rank int) {
	const loose = 1 << 20
	c.Header = header
	if len(header) > 160 {
		return c, loose
	}
	header = hyphenated.ReplaceAllString(header, "$1$2")
	if stated := statesPrice.FindStringSubmatch(header); stated != nil {
		printed := c.Header
		c, rank = v.read(strings.Replace(header, stated[0], "", 1))
		c.Header, c.Price, c.PriceUnit = printed, stated[1], priceUnitIn(stated[2])
		c.Gross = c.Field.isItem() && saysGross.MatchString(input.Fold(header))
		return c, rank
	}
	perUnit := saysUnitPrice.FindString(header)
	rest := strings.Replace(header, perUnit, "", 1)
	words := input.Fold(strings.ReplaceAll(rest, "₂", "2"))
	m, unit := v.listed(rest)
	c.Field, c.Unit, rank = m.field, unit, m.rank
	if c.Field == "" {
		c.Field, rank = v.byWords(runTogether.ReplaceAllString(rest, "$1 $2"), unit), loose
	}
	if item, isPrice := strings.CutPrefix(string(looseField(words)), "line:"); isPrice && saysSingle.MatchString(words) {
		c.Field = Field("price:" + item)
	}
	isPerYear := perUnit != "" && priceUnitIn(perUnit) == pricing.PerYear && !c.Field.isItem() && c.Field != UnitPrice
	isFlatPrice := perUnit != "" && priceUnitIn(perUnit).ByTime() && priceUnitIn(perUnit).Of() == pricing.Count
	item, isItem := strings.CutPrefix(string(c.Field), "line:")
	switch {
	case perUnit == "" && (item == "capacity" || item == "meter") && saysMonthly.MatchString(words):
		c.Field, c.PriceUnit = Field("price:"+item), pricing.PerMonth
	case isFlatPrice && c.Field == Meters:
		c.Field, c.PriceUnit = "price:meter", priceUnitIn(perUnit)
	case isPerYear:
	case perUnit != "" && isItem:
		c.Field, c.PriceUnit = Field("price:"+item), priceUnitIn(perUnit)
	case perUnit != "" && (c.Field == UnitPrice || c.Field.isPrice()):
		c.PriceUnit = priceUnitIn(perUnit)
	case perUnit != "" && (words == "" || c.Field == Capacity || c.Field == Meters || strings.Contains(words, "preis") && c.Field != Gross && c.Field != Net):
		c.Field, c.PriceUnit = priceFields[priceUnitIn(perUnit).Of().Kind()], priceUnitIn(perUnit)
	case perUnit != "", strings.Contains(header, "%") && c.Field != VAT && c.Field != Gross && c.Field != Net && c.Field != VATRate:
		c.Field = "" // such as the cost for each m², or a change
	}
	if strings.Contains(words, "mischpreis") {
		c.Field = ""
	}
	c.Gross = c.Field.isItem() && saysGross.MatchString(input.Fold(header))
	if c.Field == Heat || c.Field.isItem() {
		c.Days = partOfYear(header, words)
	}
	if c.Days.Days() >= 365 {
		c.Days = calendar.Period{}
	}
	// Of two years side by side, the later one is the bill's.
	if year, err := strconv.Atoi(yearIn.FindString(header)); err == nil && !c.Field.namesItsYear() {
		rank = loose - year
	}
	return c, rank
}

var priceFields = map[pricing.Unit]Field{pricing.KWh: "price:energy", pricing.KW: "price:capacity"}

// byWords tries the header's lowest row before the whole, since a word above several columns says less.
func (v vocabulary) byWords(header string, unit pricing.Unit) Field {
	words := input.Fold(strings.ReplaceAll(header, "₂", "2"))
	if looseClues[0].has.MatchString(words) {
		return ""
	}
	field := looseField(words)
	rows := strings.Split(header, "\n")
	for _, row := range slices.Backward(rows[1:]) {
		own, _ := v.listed(row)
		own.field = cmp.Or(own.field, looseField(input.Fold(row)))
		isReading := slices.Contains([]Field{Start, End, Removed, Installed}, field) &&
			(own.field == From || own.field == To || own.field == Start || own.field == End)
		isOfItem := field.isItem() && (own.field == Gross || own.field == Net || own.field == UnitPrice)
		if own.field == Capacity && own.rank == len(v.words) {
			return Capacity // the kW under a price's name
		}
		isUnitAlone := own.rank == len(v.words)
		if own.field != "" && !isReading && !isOfItem && !isUnitAlone && (own.field != Gross || field == "" || saysGross.MatchString(input.Fold(row))) {
			field = own.field
			break
		}
	}
	isMoney := strings.Contains(header, "€") || unit == "" && saysAmount.MatchString(words)
	switch {
	case field == "line:energy" && unit != "", unit.Kind() == pricing.KWh && (field == "" || field == Gross || field == Period || field == Reference):
		return Heat
	case unit.Kind() == pricing.KW && !field.isItem():
		return Capacity
	case field == "" && partOfYear(header, words).From != 0:
		return Heat
	case isMoney && field == Heat:
		return "line:energy"
	case isMoney && field == Capacity:
		return "line:capacity"
	case isMoney && field == Meters:
		return "line:meter"
	case isMoney && !field.isNumeric():
		return ""
	}
	return field
}

// columns reads a row as headers. Where two name one field, the more exact name keeps it. Two equal names both keep it,
// and Reader refuses that.
func (v vocabulary) columns(row table.Row) (columns []Column, known int) {
	type claim struct {
		field Field
		days  calendar.Period
	}
	columns = make([]Column, len(row.Cells))
	ranks, best := make([]int, len(row.Cells)), map[claim]int{}
	for i, cell := range row.Cells {
		columns[i], ranks[i] = v.read(cell.Text)
	}
	orderReadings(columns)
	for i := range columns {
		key := claim{columns[i].Field, columns[i].Days}
		if first, seen := best[key]; !seen || ranks[i] < ranks[first] {
			best[key] = i
		}
	}
	for i, c := range columns {
		first := best[claim{c.Field, c.Days}]
		isTwin := ranks[i] == ranks[first] && squeeze(c.Header) == squeeze(columns[first].Header) && c.Field.isNumeric()
		if i != first && !isTwin && c.Field != "line:other" {
			columns[i] = Column{Header: c.Header, Unit: c.Unit}
		}
		if columns[i].Field != "" {
			known++
		}
	}
	return columns, known
}

// orderReadings tells two readings apart by the days in their headers, as in "Ablesung 31.12.24" and "Ablesung 31.12.25".
func orderReadings(columns []Column) {
	var readings []*Column
	for i, c := range columns {
		if c.Field == Start || c.Field == End {
			readings = append(readings, &columns[i])
		}
	}
	if len(readings) != 2 {
		return
	}
	first, errFirst := input.Date(dateIn.FindString(readings[0].Header), input.DayFirst)
	second, errSecond := input.Date(dateIn.FindString(readings[1].Header), input.DayFirst)
	switch {
	case errFirst != nil || errSecond != nil:
	case first < second:
		readings[0].Field, readings[1].Field = Start, End
	case first > second:
		readings[0].Field, readings[1].Field = End, Start
	}
}
