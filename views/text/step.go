package text

import (
	"maps"
	"regexp"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

var dayCounts = map[pricing.DayCount]phrase{
	pricing.BillingYear:  {"nach Tagen des Abrechnungsjahres", "by the days of the billing year"},
	pricing.CalendarYear: {"nach Tagen des Kalenderjahres", "by the days of the calendar year"},
	pricing.Days365:      {"nach Tagen, das Jahr zu 365", "by days, with 365 to the year"}, pricing.ByMonths: {"nach Monaten", "by months"},
}

// DayCount says how time is counted.
func (l Lang) DayCount(d pricing.DayCount) string { return l.say(dayCounts[d]) }

func share(r exact.Ratio) string {
	return strconv.FormatInt(r.Num, 10) + "/" + strconv.FormatInt(r.Den, 10)
}

// Step words one step of a line's arithmetic.
func (l Lang) Step(s pricing.Step) string {
	in, out := l.Quantity(s.Input), l.Quantity(s.Result)
	switch s.Kind {
	case pricing.Converted:
		return l.T("%s sind %s.", "%s are %s.", in, out)
	case pricing.AboveAllowance:
		return l.T("Von %s liegen %s über dem Teil, den der feste Preis deckt.", "Of %s, %s lie above the part that the flat price covers.", in, out)
	case pricing.StartedUnits:
		return l.T("Jede angefangene Einheit zählt ganz: Aus %s werden %s.", "Each started unit counts in full: %s become %s.", in, out)
	case pricing.InSteps:
		return l.T("Das sind %s Stufen zu je %s.", "That makes %s steps of %s each.", out, in)
	case pricing.RaisedToMinimum:
		return l.T("Statt %s gilt die Mindestmenge von %s.", "In place of %s, the minimum of %s applies.", in, out)
	case pricing.InZone:
		return l.T("In diese Preiszone fallen %s.", "%s fall in this price zone.", out)
	case pricing.InBracket:
		return l.T("Für %s gilt diese Preisstufe.", "This bracket applies to %s.", in)
	case pricing.AsMetered:
		return l.T("Verbrauch von %s: %s.", "Used from %s: %s.", l.Period(s.Period), in)
	case pricing.WeatherShare:
		return l.T(
			"Von %s (%s) entfallen nach dem Heizbedarf der Jahreszeit %s auf diese Tage.",
			"Of %s (%s), the season's need for heat puts %s on these days.",
			in,
			l.Period(s.Period),
			l.Percent(s.Percent),
		)
	case pricing.DaysShare:
		return l.T(
			"Von %s (%s) entfallen nach der Zahl der Tage %s auf diese Zeile.",
			"Of %s (%s), the number of days puts %s on this line.",
			in,
			l.Period(s.Period),
			l.Percent(s.Percent),
		)
	case pricing.SupplierShare:
		return l.T("Die Menge von %s folgt den Zeilen des Versorgers.", "The quantity of %s follows the supplier's lines.", out)
	case pricing.TimeShare:
		return l.T("%s sind %s eines Jahres, gezählt %s.", "%s are %s of a year, counted %s.", l.Days(s.Days), share(s.Share), l.DayCount(s.DayCount))
	case pricing.TableFactor:
		return l.T("Bei %s gelten %s des Preises.", "At %s, %s of the price applies.", in, l.Percent(s.Percent))
	case pricing.GrossPrice:
		return l.T(
			"Aus dem Bruttopreis von %s rechnen wir %s Umsatzsteuer heraus, ohne zu runden.",
			"From the gross price of %s we take out %s VAT, without rounding.",
			l.Price(s.Price),
			l.Percent(s.Percent),
		)
	case pricing.AsBilled:
		return l.T("Betrag laut Rechnung: %s.", "Amount as billed: %s.", l.Money(s.Amount))
	case pricing.ByHabit:
		if !s.Amount.Known() {
			return l.Habit(s.Habit)
		}
		return l.Habit(s.Habit) + l.T(" So rechnet der Versorger und kommt auf %s.", " The supplier computes so, which gives %s.", l.Money(s.Amount))
	default:
	}
	product := l.Figures(s.Input, s.Price)
	if s.Price.Unit.TimesAYear() == 12 {
		product += " × 12"
	}
	if s.Share.Den != 0 {
		product += " × " + share(s.Share)
	}
	if s.Percent.Known() {
		product += " × " + l.Percent(s.Percent)
	}
	return product + " = " + l.Money(s.Amount)
}

// Formula writes a formula with typeset signs. With values, it puts the numbers in.
func (l Lang) Formula(formula string, values clause.Values) string {
	tree, err := clause.Parse(formula)
	if err != nil {
		return formula
	}
	return l.node(tree, values)
}

var signs = map[clause.Op]string{clause.Plus: " + ", clause.Minus: " − ", clause.Times: nbsp + "×" + nbsp, clause.Over: "/"}

func (l Lang) node(n *clause.Node, values clause.Values) string {
	args := make([]string, len(n.Args))
	for i, arg := range n.Args {
		args[i] = l.node(arg, values)
	}
	switch n.Op {
	case clause.Literal:
		return l.Number(n.Value)
	case clause.Symbol:
		if value := values[n.Name]; value.Known() {
			return l.Number(value)
		}
		return Symbol(n.Name)
	case clause.Group:
		return "(" + args[0] + ")"
	case clause.Negate:
		return "−" + args[0]
	case clause.Plus, clause.Minus, clause.Times, clause.Over:
		return args[0] + signs[n.Op] + args[1]
	default:
		return string(n.Op) + "(" + strings.Join(args, "; ") + ")"
	}
}

var endsOnAYear = regexp.MustCompile(`20\d\d$`)

// Symbol writes I0 as I₀, and Gneu as G neu.
func Symbol(name string) string {
	stem, isBase := strings.CutSuffix(name, "0")
	if isBase && !endsOnAYear.MatchString(name) {
		return strings.TrimSuffix(stem, "_") + "₀"
	}
	for _, ending := range []string{"neu", "alt"} {
		stem, hasEnding := strings.CutSuffix(name, ending)
		if hasEnding && stem != "" && !strings.HasSuffix(name, "halt") { // as in Gehalt
			return strings.TrimSuffix(stem, "_") + nbsp + ending
		}
	}
	return name
}

// Rounding says how a clause's step is rounded, or nothing.
func (l Lang) Rounding(s clause.Step) string {
	var parts []string
	add := func(places *int32, de, en string) {
		if places != nil {
			parts = append(parts, l.T(de, en, strconv.Itoa(int(*places))))
		}
	}
	add(s.RoundTerms, "jeder Summand auf %s Stellen gerundet", "each term rounded to %s decimals")
	add(s.Truncate, "nach %s Stellen abgeschnitten", "cut off after %s decimals")
	add(s.Round, "auf %s Stellen gerundet", "rounded to %s decimals")
	return strings.Join(parts, l.T(", dann ", ", then "))
}

// Derivation writes each step of a clause with its numbers and its result.
func (l Lang) Derivation(d *pricing.Derivation) []string {
	values := clause.Values{}
	maps.Copy(values, d.Values)
	lines := make([]string, len(d.Steps))
	for i, step := range d.Steps {
		lines[i] = strings.TrimPrefix(step.Name+" = ", " = ") + l.Formula(step.Formula, values) + " = " + l.Number(step.Value)
		values[step.Name] = step.Value
	}
	return lines
}
