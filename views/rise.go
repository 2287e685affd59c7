package views

import (
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views/text"
)

// RiseView is the result for a letter about a new price. Without a Form it is a snapshot.
type RiseView struct {
	Letter     *rise.Letter
	Result     *rise.Result
	Form       *Form
	Snapshot   Snapshot
	Unsaved    bool
	WhyUnsaved text.Failure
	Today      calendar.Date
}

func statisticOptions(p Page) []option {
	all := []option{{"", p.T("Weiß ich nicht", "I do not know")}}
	for _, s := range rise.Statistics {
		all = append(all, option{s.ID, p.Of(s.Name)})
	}
	return all
}

// curve has the points of values in a box of 300 by 80, from zero up.
func curve(values []exact.Number) string {
	highest := slices.MaxFunc(values, exact.Number.Cmp)
	points := make([]string, len(values))
	for i, value := range values {
		height := value.Mul(exact.Int(76)).Quo(highest, 0).Int()
		points[i] = strconv.Itoa(i*300/max(1, len(values)-1)) + "," + strconv.Itoa(79-height)
	}
	return strings.Join(points, " ")
}

func curveCaption(p Page, c rise.Comparison) string {
	last := len(c.Values) - 1
	return p.T("Amtliche Werte von %s (%s) bis %s (%s), am höchsten %s.", "Official values from %s (%s) to %s (%s), at most %s.",
		p.Month(c.First), p.Number(c.Values[0]),
		p.Month(c.First+calendar.Month(last)), p.Number(c.Values[last]),
		p.Number(slices.MaxFunc(c.Values, exact.Number.Cmp)))
}
