package genesis

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// Destatis's report on energy prices is a workbook with a sheet for each fuel. The later edition has the months down, and the earlier across.
var (
	laterSheet   = regexp.MustCompile(`^61241-\d\d$`)
	earlierSheet = regexp.MustCompile(`^5\.\d+(\.\d)? `)
	printedCode  = regexp.MustCompile(`^(?:GP\d\d-[\d /]*\d|CC13-\w+)`)
	// Clauses name the price of oil for consumers. That for wholesale has the same places.
	oilForConsumers = regexp.MustCompile(`40 - 50 hl`)
)

// reportLayout is nil for a sheet that is none of the report's tables. Its csv- sheets repeat them under wrong codes.
func reportLayout(sheet string) layout {
	switch {
	case laterSheet.MatchString(sheet):
		return &monthsDown{}
	case earlierSheet.MatchString(sheet):
		return &yearsDown{}
	}
	return nil
}

// places maps the English edition's names to the German one's. The oil prices have no code, so these names are ours.
var places = map[string]string{
	"Germany": "Deutschland", "Former territory of the Federal Republic": "Früheres Bundesgebiet", "Rhine cities": "Rheinschiene",
	"Hanover": "Hannover", "Munich": "München", "Frankfurt/Main": "Frankfurt", "Frankfurt am Main": "Frankfurt",
}

func oilAt(place string) pricing.Series {
	place = strings.ToUpper(strings.ReplaceAll(cmp.Or(places[place], place), "ü", "ue"))
	words := strings.FieldsFunc(place, func(r rune) bool { return r < 'A' || r > 'Z' })
	return pricing.Series{Code: "HEL-" + strings.Join(words, "-"), Base: "EUR/hl"}
}

// codeOf sets import and export prices apart, since they reuse the producer prices' codes. Hard coal has import prices alone.
func codeOf(label, kind string) string {
	code := strings.ReplaceAll(printedCode.FindString(strings.Join(strings.Fields(label), " ")), " ", "")
	switch {
	case code == "":
	case strings.Contains(kind, "Ausfuhr") || strings.HasPrefix(kind, "Export"):
		return "EXPORT-" + code
	case (strings.Contains(kind, "Einfuhr") || strings.HasPrefix(kind, "Import")) && !strings.HasSuffix(code, "-051"):
		return "IMPORT-" + code
	}
	return code
}

// monthsDown reads the later edition: rows of base years, kinds of index and codes, each spanning to the right.
type monthsDown struct {
	isOil        bool
	bases, kinds []string
	series       map[int]pricing.Series
}

func spanned(row table.Row) (texts []string) {
	last := ""
	for _, cell := range row.Cells {
		last = cmp.Or(cell.Text, last)
		texts = append(texts, last)
	}
	return texts
}

func under(texts []string, column int) string {
	if len(texts) == 0 {
		return ""
	}
	return texts[min(column, len(texts)-1)]
}

// monthIn reads "Mrz 24", and the dates that a spreadsheet has made of some of those.
func monthIn(cell table.Cell) calendar.Month {
	if cell.Kind == table.Date || cell.Kind == table.Month {
		day, _ := input.Date(cell.Text, input.DayFirst) // the kind vouches for it
		return day.Month()
	}
	name, digits, _ := strings.Cut(cell.Text, " ")
	year, err := strconv.Atoi(digits)
	if err != nil || len(digits) != 2 || input.MonthName(name) == 0 {
		return 0
	}
	return calendar.MonthOf(2000+year, input.MonthName(name))
}

func (m *monthsDown) read(row table.Row, emit func(Value)) error {
	month := monthIn(row.At(0))
	if month == 0 {
		m.heading(row)
		return nil
	}
	for column := range row.Cells {
		series, isKnown := m.series[column]
		if !isKnown {
			continue
		}
		if err := emitCell(row, column, Value{Series: series, Month: month}, emit); err != nil {
			return err
		}
	}
	return nil
}

func (m *monthsDown) heading(row table.Row) {
	first := row.At(1).Text
	m.isOil = m.isOil || oilForConsumers.MatchString(row.At(0).Text)
	switch {
	case m.series != nil:
	case m.bases == nil && baseYear.MatchString(first):
		m.bases = spanned(row)
	case strings.HasPrefix(first, "Index"):
		m.kinds = spanned(row)
	case m.kinds != nil || m.isOil && first == "Deutschland":
		m.series = map[int]pricing.Series{}
		for i, cell := range row.Cells {
			series := pricing.Series{Code: codeOf(cell.Text, under(m.kinds, i)), Base: baseIn(under(m.bases, i))}
			if m.isOil && i > 0 && cell.Text != "" {
				series = oilAt(strings.Join(strings.Fields(cell.Text), " "))
			}
			if series.Code != "" && series.Base != "" {
				m.series[i] = series
			}
		}
	}
}

// yearsDown reads the earlier edition: blocks of years under headings, with a column for each month. Figures for charts stand to the right.
type yearsDown struct {
	isOil  bool
	kind   string
	series pricing.Series
}

func (y *yearsDown) read(row table.Row, emit func(Value)) error {
	digits, _, _ := strings.Cut(row.At(0).Text, " ")
	year := yearIn(table.Cell{Text: strings.TrimRight(digits, ".…")})
	if year == 0 {
		y.heading(row)
		return nil
	}
	for month := time.January; month <= time.December && y.series.Code != ""; month++ {
		if err := emitCell(row, int(month), Value{Series: y.series, Month: calendar.MonthOf(year, month)}, emit); err != nil {
			return err
		}
	}
	return nil
}

func (y *yearsDown) heading(row table.Row) {
	y.isOil = y.isOil || oilForConsumers.MatchString(row.At(0).Text)
	text := strings.Join(strings.Fields(row.At(1).Text), " ")
	switch {
	case text == "" || slices.Contains([]string{"reporting month", "Jan"}, text):
	case y.isOil:
		y.series = oilAt(text)
	case strings.Contains(strings.ToLower(text), "index"):
		y.kind, y.series = text, pricing.Series{Base: cmp.Or(baseIn(text), y.series.Base)}
	default:
		y.series.Code = codeOf(text, y.kind)
	}
}
