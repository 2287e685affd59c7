package sheet

import (
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

var blanks = []string{"", "-", "–", "—", "--", "./.", "n/a", "N/A", "k.A.", "k. A.", "entfällt"}

// IsBlank holds for what people type for "nothing here".
func IsBlank(text string) bool { return slices.Contains(blanks, text) }

var figureShape = regexp.MustCompile(`^(ca\.? ?)?[-+]?[\d.,' ]*\d(,-+)? ?(€|EUR|kWh|MWh|kW|m²|m³|qm)?$`)

// IsFigure holds for a number, perhaps with its unit.
func IsFigure(cell table.Cell) bool {
	return cell.Kind == table.Number || cell.Kind == table.Text && figureShape.MatchString(cell.Text)
}

// IsYear holds for the four digits of a year.
func IsYear(text string) bool {
	return len(text) == 4 && text >= "2000" && text < "2050" && strings.Trim(text, "0123456789") == ""
}

// IsDay holds for a date, and for no number that a workbook could mean as one.
func IsDay(cell table.Cell) bool {
	_, err := input.Date(cell.Text, input.DayFirst)
	return cell.Kind == table.Date || cell.Kind == table.Month ||
		cell.Kind == table.Text && err == nil && len(cell.Text) > 5 && strings.Trim(cell.Text, "0123456789") != ""
}

// IsOnlyZeros holds for a row whose formulas were filled down past the last record.
func IsOnlyZeros(row table.Row) bool {
	return !slices.ContainsFunc(row.Cells, func(cell table.Cell) bool {
		return strings.Trim(cell.Text, "0,.-–€ \u00a0") != "" && !strings.HasPrefix(cell.Text, "#") || cell.Kind == table.Uncomputed
	})
}

// Thousandths reads a plain number quickly and roughly, to compare cells with each other. No amount is taken from it.
func Thousandths(cell table.Cell) (value int64, isNumber bool) {
	text := strings.TrimRight(cell.Text, " €EURkWhM")
	places, digits := -1, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c >= '0' && c <= '9' && digits < 15:
			if places < 3 {
				value, digits = value*10+int64(c-'0'), digits+1
			}
			if places >= 0 {
				places++
			}
		case c == '.' &&
			(cell.Kind == table.Number || len(text)-i != 4 && !strings.ContainsAny(text[i+1:], ".,")), c == ',' &&
			!strings.Contains(text[i:], "."):
			places = 0
		case c != '.' && c != ',' && c != ' ' && (c != '-' || i > 0):
			return 0, false
		}
	}
	for range 3 - min(max(places, 0), 3) {
		value *= 10
	}
	return value, digits > 0 && cell.Kind != table.Date && cell.Kind != table.Month
}

var (
	roughly  = regexp.MustCompile(`(?i)^(ca\.?|circa|etwa|rd\.?|rund|approx\.?|~|≈)\s*`)
	remarked = regexp.MustCompile(`(?i)\s*(\([^()\d][^()]*\)|\*+|\s(geschätzt|gesch\.|estimated|abgelesen|brutto|netto))$`)
	side     = regexp.MustCompile(`(?i)^(guthaben|nachzahlung)\s*|\s*\b(H|S|G|N|GH|NZ|haben|soll|guthaben|gutschrift|nachzahlung|cr|dr)\.?$`)
	// A program that counts in binary leaves a long run of zeros or nines.
	noisy = regexp.MustCompile(`^-?\d+[.,]\d{0,6}?(0{6}|9{6})\d{1,10}$`)
)

// Figure is a cell's number with what people write around it taken off.
type Figure struct {
	Text              string
	IsRough, IsCredit bool
}

// FigureIn reads "ca. 1.000", "1.000 (geschätzt)" and "Guthaben 12,50".
func FigureIn(cell table.Cell) Figure {
	f := Figure{Text: cell.Text}
	if len(f.Text) > 9 && noisy.MatchString(f.Text) {
		f.Text = withoutNoise(f.Text)
	}
	if cell.Kind == table.Number || strings.Trim(f.Text, "0123456789.,") == "" {
		return f
	}
	f.IsRough = roughly.MatchString(f.Text)
	f.Text = remarked.ReplaceAllString(roughly.ReplaceAllString(f.Text, ""), "")
	if word := strings.ToLower(strings.TrimSpace(side.FindString(f.Text))); word != "" && !strings.HasSuffix(f.Text, "/h") {
		f.Text, f.IsCredit = side.ReplaceAllString(f.Text, ""), strings.ContainsAny(word[:1], "hgc")
	}
	return f
}

func withoutNoise(text string) string {
	long, _ := new(big.Rat).SetString(strings.Replace(text, ",", ".", 1)) // the pattern admits only decimals
	rounded := exact.FromRat(long, 6).Trim()
	short := rounded.Round(max(2, rounded.Places())).String()
	if strings.Contains(text, ",") {
		return strings.Replace(short, ".", ",", 1)
	}
	return short
}

// SaysItsSide holds for "Guthaben 101,59 €".
func SaysItsSide(cell table.Cell) bool {
	return len(side.FindString(cell.Text)) >= len("Guthaben") && IsFigure(table.Cell{Text: FigureIn(cell).Text})
}

// Money reads an amount. A workbook's formula has more places than its sheet shows, and is rounded.
func Money(cell table.Cell, notation input.Notation) (exact.Money, error) {
	f := FigureIn(cell)
	if cell.Kind == table.Number {
		n, err := Stored(f.Text)
		return exact.Cost(n, exact.One, exact.Whole), err
	}
	m, err := input.MoneyIn(f.Text, notation)
	if f.IsCredit {
		m = m.Abs().Neg()
	}
	return m, err
}

var plainDecimal = regexp.MustCompile(`^-?\d{1,12}\.\d{1,30}$`)

// Stored reads a workbook's number, and rounds one that has more places than a number may.
func Stored(text string) (exact.Number, error) {
	value, err := exact.Parse(text)
	if err == nil || !plainDecimal.MatchString(text) {
		return value, err
	}
	long, _ := new(big.Rat).SetString(text) // the pattern admits only decimals
	return exact.FromRat(long, exact.MaxPlaces).Trim(), nil
}

// Filled counts the cells that hold something.
func Filled(row table.Row) (n int) {
	for _, cell := range row.Cells {
		if cell.Text != "" {
			n++
		}
	}
	return n
}

// FirstText is the start of the first of them.
func FirstText(row table.Row) string {
	at := slices.IndexFunc(row.Cells, func(c table.Cell) bool { return c.Text != "" && !c.Repeated })
	text := []rune(row.At(at).Text)
	return string(text[:min(len(text), 60)])
}

// ColumnName is a column's letters, as a spreadsheet shows them.
func ColumnName(at int) string {
	if at < 26 {
		return string(rune('A' + at))
	}
	return ColumnName(at/26-1) + ColumnName(at%26)
}
