package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// foldedPattern spells a pattern's umlauts as [input.Fold] does.
func foldedPattern(pattern string) *regexp.Regexp {
	return regexp.MustCompile(strings.NewReplacer("ae", "a", "oe", "o", "ue", "u").Replace(pattern))
}

const (
	withVAT    = `brutto|gross|\b(inkl|incl|mit|einschl\w*|m) (\d+ )?(mwst|ust|vat|steuer|umsatzst|mehrwertst)`
	withoutVAT = `netto|\bnet\b|\b(ohne|exkl|excl|zzgl|o|vor) (\d+ )?(mwst|ust|vat|steuer|umsatzst|mehrwertst)`
)

var (
	saysGross     = regexp.MustCompile(withVAT)
	statesPrice   = regexp.MustCompile(`(?i)\b(\d+[.,][\d.,]*\d|\d{2,3}) ?((?:€|eur|ct|cent)\.? ?(?:/|je |pro )[^()\[\]]*)`)
	saysMonthly   = regexp.MustCompile(`\b(mtl|monatl\w*|monthly)\b`)
	saysSingle    = regexp.MustCompile(`einzelpreis|unit price`)
	saysUnitPrice = regexp.MustCompile(`(?i)(?:€|eur|euro|ct|cent)\.?\s*(?:/|je |pro |per )[^()\[\]]*|\b(?:je|pro|per) (?:kwh|mwh|gj|kw|` +
		`monat|jahr)\b.*|\b(?:ct|cent)\b`)
	yearIn    = regexp.MustCompile(`\b20[0-4]\d\b`)
	quarterIn = regexp.MustCompile(`\bq ?([1-4])\b|\b([1-4]) ?(?:quartal|qu|q)\b|\b(?:quartal|quarter) ([1-4])\b|\b(i{1,3}|iv) (?:quartal|qu)\b`)
	halfIn    = regexp.MustCompile(`\b(?:h|hj|halbjahr) ?([12])\b|\b([12]) ?(?:halbjahr|hj)\b`)
	daysIn    = regexp.MustCompile(`(\d{1,2})\.(\d{1,2})\.?(?:\d{2,4})?\s*(?:-|–|bis)\s*(\d{1,2})\.(\d{1,2})`)
)

// anyYear stands in a header's days. It has a 29 February.
const anyYear = 2000

// partOfYear returns the days that a header names: a quarter, a half, months or two dates.
func partOfYear(header, words string) calendar.Period {
	number := func(text string) int {
		n, err := strconv.Atoi(text)
		if err != nil {
			return map[string]int{"i": 1, "ii": 2, "iii": 3, "iv": 4}[text]
		}
		return n
	}
	nth := func(match []string, months int) calendar.Period {
		return calendar.On(anyYear, time.Month((number(strings.Join(match[1:], ""))-1)*months+1), 1).MonthsFrom(months)
	}
	if m := daysIn.FindStringSubmatch(header); m != nil {
		from, errFrom := calendar.Checked(anyYear, number(m[2]), number(m[1]))
		to, errTo := calendar.Checked(anyYear, number(m[4]), number(m[3]))
		if errFrom == nil && errTo == nil {
			return calendar.Period{From: from, To: to}
		}
	}
	if m := quarterIn.FindStringSubmatch(words); m != nil {
		return nth(m, 3)
	}
	if m := halfIn.FindStringSubmatch(words); m != nil {
		return nth(m, 6)
	}
	var days calendar.Period
	for word := range strings.FieldsSeq(words) {
		if !monthWord.MatchString(word) {
			continue
		}
		month := calendar.MonthOf(anyYear, input.MonthName(word)).Period()
		days = calendar.Period{From: cmp.Or(days.From, month.From), To: month.To}
	}
	return days
}

var monthWord = foldedPattern(`^(jan(uar)?|feb(ruar)?|maer(z)?|mrz|apr(il)?|mai|juni?|juli?|aug(ust)?|sept?(ember)?|okt(ober)?|nov(ember)?|dez(ember)?)$`)

// priceUnitIn reads "€/kW/a", "je MWh" or "ct". It is empty if the words leave the unit open.
func priceUnitIn(text string) pricing.PriceUnit {
	words := " " + input.Fold(norm.NFKC.String(text)) + " "
	has := func(some ...string) bool {
		return slices.ContainsFunc(some, func(word string) bool { return strings.Contains(words, " "+word+" ") })
	}
	monthly := has("monat", "mon", "month", "mtl", "monatlich", "mt")
	switch {
	case has("ct", "cent"):
		return pricing.CentsPerKWh
	case has("kwh"):
		return pricing.PerKWh
	case has("mwh"):
		return pricing.PerMWh
	case has("gj"):
		return pricing.PerGJ
	case has("mj"):
		return pricing.PerMJhYear
	case has("m3", "cbm"):
		return pricing.PerM3
	case has("m2", "qm") && monthly:
		return pricing.PerM2Month
	case has("m2", "qm"):
		return pricing.PerM2Year
	case has("kw", "kwa") && monthly:
		return pricing.PerKWMonth
	case has("kw", "kwa"):
		return pricing.PerKWYear
	case monthly:
		return pricing.PerMonth
	case has("jahr", "a", "year"):
		return pricing.PerYear
	}
	return ""
}
