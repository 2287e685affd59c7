package web

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/read"
)

// answers are the buttons that settle a question, each with the field that it ticks.
var answers = map[string]string{"confirm": "confirmed", "nothing-else": "s.nothing_else", "complete": "s.complete"}

// settle writes into the fields what a button or an answer says.
func settle(values url.Values, r request) {
	if field, isAnswer := answers[r.do]; isAnswer {
		values.Set(field, "1")
	}
	switch {
	case r.do == "drop" && strings.HasPrefix(r.argument, "price."):
		bind.Drop(values, r.argument)
	case r.do == "write":
		values.Set("contract", r.argument)
	case r.do == "next" && r.page == billPage:
		values.Del("confirmed") // it was said of the figures before
	}
	if r.page == reliefPage {
		values.Set("relief.asked", "1")
	}
	if values.Has("relief.none") && !values.Has("s.relief") {
		values.Set("s.relief", "0,00")
	}
	values.Del("relief.none")
	if values.Get("comma") == "thousands" {
		for _, name := range fieldsWithComma(values) {
			values.Set(name, strings.Replace(values.Get(name), ",", "", 1))
		}
		values.Del("comma")
	}
}

// The details of the bill's page, beside checked.
const (
	linesWanted = "lines"
	badDay      = "day"
)

// edit changes the table of lines as a button asks. It reports false if the user wants to go on.
func (j *journey) edit(r request) (step, bool) {
	to := step{page: billPage}
	switch {
	case j.hasNewPaste():
		j.takePaste()
	case r.do == "row":
		j.table.LayOut(j.bill())
		j.table.Add(lines.Kind(r.argument), j.bill())
	case r.do == "remove":
		id, err := strconv.Atoi(r.argument)
		if err == nil {
			j.table.Remove(id)
		}
	case r.do == "suggest":
		j.table.LayOut(j.bill())
		j.table.Suggest(j.bill())
	case r.do == "new-prices", r.do == "next" && j.Values.Has("new_prices"):
		to.detail = j.startNewPrices()
	case r.do == "paste":
	case r.do == "vouch":
		j.table.Vouch()
		read.Vouch(j.Values)
		j.reread()
		return to, false
	default:
		return to, false
	}
	j.reread()
	return to, true
}

func (j *journey) startNewPrices() (detail string) {
	day, err := input.Date(j.Values.Get("new_prices"), input.DayFirst)
	if err != nil || !j.Check.Has(day) || !j.table.NewPrices(day, j.Check.Period) {
		return badDay
	}
	j.Values.Del("new_prices")
	return ""
}

// hasNewPaste is false for the rows that we could not read and have left in the box.
func (j *journey) hasNewPaste() bool {
	pasted := strings.Fields(j.Values.Get("paste"))
	return len(pasted) > 0 && !slices.Equal(pasted, strings.Fields(j.Values.Get(lines.Offered+"paste")))
}

// mostPasted is far more than the text of a bill's table, in bytes.
const mostPasted = 40_000

func (j *journey) takePaste() {
	pasted := j.Values.Get("paste")
	var found pricing.Supplier
	var unread []string
	if len(pasted) <= mostPasted {
		found, unread = reading.Pasted(pasted, j.Check.Period)
	}
	left := strings.Join(unread, "\n")
	if len(found.Lines) == 0 {
		left = pasted
	} else {
		j.table.Take(found.Lines)
	}
	j.Values.Set("paste", left)
	j.Values.Set(lines.Offered+"paste", left)

	var days calendar.Period
	for _, line := range found.Lines {
		if days.From == 0 {
			days = line.Period
		} else if line.From != 0 && line.To != 0 {
			days = days.Span(line.Period)
		}
	}
	found.Lines = nil
	for name, value := range form.From(&pricing.Check{Period: days, Supplier: found}).Values {
		if !j.Values.Has(name) {
			j.Values[name] = value
		}
	}
}
