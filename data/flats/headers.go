package flats

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// The fields are those of the problems of statement.CheckFlats. A line's fields are its item and a suffix.
const (
	nameField    = "name"
	fromField    = "occupied.from"
	toField      = "occupied.to"
	stayField    = "occupied"
	daysField    = "days"
	areaField    = "area"
	totalField   = "total"
	unitsSuffix  = ".units"
	amountSuffix = ".amount"
)

// column has no field if it is not read.
type column struct{ header, field string }

func (c column) holdsMoney() bool {
	return c.field == totalField || strings.HasSuffix(c.field, amountSuffix)
}

func (c column) holdsFigures() bool {
	return c.holdsMoney() || c.field == areaField || strings.HasSuffix(c.field, unitsSuffix)
}

// The patterns match folded headers, so they have no umlauts, and m2 for m².
var (
	// nameHeaders are in order of preference: a tenant's name does not tell that two rows are one flat.
	nameHeaders = []*regexp.Regexp{
		regexp.MustCompile(`^(wohnung|wohnungs|whg|we|wohneinheit|nutzeinheit|einheit|flat|apartment|unit|dwelling) ?(nr|nummer|no|number|name)?$`),
		regexp.MustCompile(`^(lage|bezeichnung)$`),
		regexp.MustCompile(`^(mieter|nutzer|eigentumer|name|tenant|owner|occupant) ?(in|name)?$`),
		regexp.MustCompile(`^(lfd )?(nr|no)$`),
	}
	wholeHeaders = map[string]*regexp.Regexp{
		fromField: regexp.MustCompile(`^((nutzung|nutzungszeit|zeitraum|bewohnt|occupied) )?(von|ab|from)$|^(einzug|(nutzungs|miet)?beginn|start|moved? in)$`),
		toField:   regexp.MustCompile(`^((nutzung|nutzungszeit|zeitraum|bewohnt|occupied) )?(bis|to|until)$|^(auszug|(nutzungs|miet)?ende|end|moved? out)$`),
		stayField: regexp.MustCompile(`^(nutzungszeit|(nutzungs|miet)?zeitraum|period|stay|occupancy|occupied)$`),
		daysField: regexp.MustCompile(`^((nutzungs|miet|wohn)?tage|days( occupied| of occupancy)?)$`),
		totalField: regexp.MustCompile(
			`^(summe|(ins)?gesamt(kosten|betrag|summe)?|(kosten|betrag) gesamt|summe kosten|sum|total( costs?| amount)?|` +
				`ihre (gesamt)?kosten|(betrag|kosten|summe) (lt|laut) abrechnung)( in)?( euro?)?$`),
	}
	otherWords = regexp.MustCompile(
		`kalt|abwasser|cold|preis|price|prozent|percent|vorjahr|previous|stand\b|reading|voraus|co2|nummer|gesamt|haus|gebaude|building|` +
			`\b(je|pro|per|nr|total)\b`)
	waterWords   = regexp.MustCompile(`warm ?wasser|hot water|\bww\b`)
	heatingWords = regexp.MustCompile(`heiz|warme|heat|allocator|\b(hkv|hzg)\b`)
	moneyWords   = regexp.MustCompile(`kosten\b|betrag|\b(euro?|costs?|amount)\b`)
	baseWords    = regexp.MustCompile(`grund|fest|\b(base|basic|fixed)\b`)
	useWords     = regexp.MustCompile(`verbrauch|\b(use|usage|consumption)\b`)
	areaWords    = regexp.MustCompile(`flache|^(wohnungs)?grosse\b|\b(area|m2|qm|sqm|wfl)\b`)
	unitWords    = regexp.MustCompile(`einheiten|striche|verteiler|\b(units|m3|cbm|kwh|mwh|gj|hkv)\b`)
	shorthand    = strings.NewReplacer(" gk ", " grundkosten ", " vk ", " verbrauchskosten ", " hz ", " heizung ")
	plainUnits   = regexp.MustCompile(`^(verbrauchs? ?)?(einheiten|striche|units)$`)
	plainAmount  = regexp.MustCompile(`^(betrag|kosten|amount|costs?)( in)?( euro?)?$`)
	englishWords = regexp.MustCompile(`\b(flat|apartment|area|heating|water|units|tenant)\b`)
)

// headersIn finds the row, or the two rows, that name most columns. It returns nil if there are none, and else the place of the first row below.
func headersIn(s *statement.Statement, rows []table.Row) (best []column, below int) {
	consider := func(headers []string, next int) {
		columns := columnsOf(s, headers)
		if countKnown(columns) > countKnown(best) {
			best, below = columns, next
		}
	}
	for i, row := range rows {
		// Headers further down belong to another table.
		if best != nil && i > below {
			break
		}
		consider(textsOf(row), i+1)
		if i > 0 {
			consider(stacked(textsOf(rows[i-1]), textsOf(row)), i+1)
		}
	}
	return best, below
}

func textsOf(row table.Row) []string {
	texts := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		texts[i] = strings.Join(strings.Fields(cell.Text), " ")
	}
	return texts
}

var startsWithDigit = regexp.MustCompile(`^-?\d`)

// stacked joins two rows of headers, in which an upper one also spans the empty cells after it. It is nil under a title, and over figures.
func stacked(upper, lower []string) []string {
	named := slices.DeleteFunc(slices.Clone(upper), func(text string) bool { return text == "" })
	if len(named) < 2 || slices.ContainsFunc(lower, startsWithDigit.MatchString) {
		return nil
	}
	headers := make([]string, max(len(upper), len(lower)))
	copy(headers, upper)
	var above string
	for i, own := range lower {
		above = cmp.Or(headers[i], above)
		isSpanned := headers[i] == "" && potOf(input.Fold(above)) != "" && !wholeHeaders[totalField].MatchString(input.Fold(own))
		switch {
		case own == "" || own == headers[i]:
		case isSpanned || headers[i] != "":
			headers[i] = above + " " + own
		default:
			headers[i] = own
		}
	}
	return headers
}

func countKnown(columns []column) (count int) {
	for _, c := range columns {
		if c.field != "" {
			count++
		}
	}
	return count
}

// columnsOf returns nil for texts that are not the headers: those have a name and a column of figures.
func columnsOf(s *statement.Statement, headers []string) []column {
	columns := make([]column, len(headers))
	for i, header := range headers {
		columns[i] = column{header: header, field: fieldOf(s, header)}
	}
	name := nameColumn(columns)
	if name < 0 || !slices.ContainsFunc(columns, column.holdsFigures) {
		return nil
	}
	columns[name].field = nameField
	readVagueHeaders(s, columns)
	return columns
}

// readVagueHeaders gives "Betrag" and "Warmwasser" a meaning where the other columns leave only one.
// A total without amounts beside it is only ever questioned, so a wrong guess accuses nobody.
func readVagueHeaders(s *statement.Statement, columns []column) {
	has := func(field string) bool {
		return slices.ContainsFunc(columns, func(c column) bool { return c.field == field })
	}
	hasHeatingCosts := slices.ContainsFunc(columns, func(c column) bool {
		words := foldedHeader(c.header)
		return potOf(words) == statement.Heating && !strings.HasSuffix(c.field, unitsSuffix)
	})
	heating, water := lineField(s, statement.Heating, statement.Use, unitsSuffix), lineField(s, statement.HotWater, statement.Use, unitsSuffix)
	for i, c := range columns {
		words := foldedHeader(c.header)
		switch {
		case c.field != "":
		case plainAmount.MatchString(words) && !slices.ContainsFunc(columns, column.holdsMoney):
			columns[i].field = totalField
		case words == "warmwasser" && heating != "" && has(heating) && !has(water) && !hasHeatingCosts:
			columns[i].field = water
		}
	}
}

func foldedHeader(header string) string {
	words := input.Fold(strings.ReplaceAll(header, "€", " eur "))
	return strings.TrimSpace(shorthand.Replace(" " + words + " "))
}

// checkDistinct refuses two columns of one meaning.
func checkDistinct(columns []column, row int) error {
	seen := map[string]string{}
	for _, c := range columns {
		if c.field != "" && seen[c.field] != "" {
			return problem.Problem{Code: problem.TwoColumns, Args: []string{seen[c.field], c.header}, Line: row}
		}
		seen[c.field] = c.header
	}
	return nil
}

func nameColumn(columns []column) int {
	for _, pattern := range nameHeaders {
		at := slices.IndexFunc(columns, func(c column) bool { return pattern.MatchString(input.Fold(c.header)) })
		if at >= 0 {
			return at
		}
	}
	return -1
}

// fieldOf is empty for a header that is unknown or in doubt, and for a line that the statement does not have.
func fieldOf(s *statement.Statement, header string) string {
	if len(header) > pricing.MaxText || strings.Contains(header, "%") || strings.Contains(header, "€/") {
		return ""
	}
	words := foldedHeader(header)
	for field, pattern := range wholeHeaders {
		if pattern.MatchString(words) {
			return field
		}
	}
	if otherWords.MatchString(words) {
		return ""
	}
	pot := potOf(words)
	isMoney := moneyWords.MatchString(words) && !unitWords.MatchString(words)
	hasHotWater := slices.ContainsFunc(s.Lines, func(l statement.Line) bool { return l.Pot == statement.HotWater })
	isPlainUnits := plainUnits.MatchString(words)
	switch {
	case pot == "" && !isMoney && areaWords.MatchString(words):
		return areaField
	case pot == "" && (isPlainUnits || !hasHotWater && !strings.Contains(words, "wasser") && !strings.Contains(words, "water")):
		pot = statement.Heating
	}
	switch {
	case isMoney && baseWords.MatchString(words):
		return lineField(s, pot, statement.Base, amountSuffix)
	case isMoney && useWords.MatchString(words):
		return lineField(s, pot, statement.Use, amountSuffix)
	case isMoney, strings.Contains(words, "anteil"), strings.Contains(words, "share"):
		return ""
	case areaWords.MatchString(words), baseWords.MatchString(words) && unitWords.MatchString(words):
		return lineField(s, pot, statement.Base, unitsSuffix)
	case unitWords.MatchString(words), useWords.MatchString(words):
		return lineField(s, pot, statement.Use, unitsSuffix)
	}
	return ""
}

func potOf(words string) statement.Pot {
	switch {
	case waterWords.MatchString(words):
		return statement.HotWater
	case heatingWords.MatchString(words):
		return statement.Heating
	}
	return ""
}

func lineField(s *statement.Statement, pot statement.Pot, key statement.Key, suffix string) string {
	for _, line := range s.Lines {
		if line.Pot == pot && line.Key == key {
			return string(line.Name().Item) + suffix
		}
	}
	return ""
}
