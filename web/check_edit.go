package web

import (
	"net/url"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/lines"
)

// answers are the buttons that answer a question, each with the field that it ticks.
var answers = map[string]string{"confirm": "confirmed", "nothing-else": "s.nothing_else", "complete": "s.complete", "gross-lines": "s.gross_lines"}

// applyButton writes into the fields what the pressed button says.
func applyButton(values url.Values, r request) {
	field, isAnswer := answers[r.do]
	switch {
	case isAnswer:
		values.Set(field, "1")
	case r.do == "drop" && strings.HasPrefix(r.argument, "price."):
		bind.Drop(values, r.argument)
	case r.do == "net-total" && values.Has("s.gross"):
		values.Set("s.net", values.Get("s.gross"))
		values.Del("s.gross")
	case r.do == "write":
		values.Set("contract", r.argument)
	case r.do == "next" && r.page == billPage:
		values.Del("confirmed") // it was said of the figures before
	}
}

func applyReliefAnswer(values url.Values, r request) {
	if r.page == reliefPage {
		values.Set("relief.asked", "1")
	}
}

// The details of the bill's page, beside checked.
const (
	linesWanted = "lines"
	badDay      = "day"
)

// editTable changes the table of lines as a button asks. It reports false if the user wants to go on.
func (j *journey) editTable(r request) (step, bool) {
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
	default:
		return to, false
	}
	j.reread()
	return to, true
}

func (j *journey) startNewPrices() (detail string) {
	day, err := input.Date(j.Values.Get("new_prices"), input.DayFirst)
	if err != nil || !j.Check.Has(day) {
		return badDay
	}
	isCopied := j.table.NewPrices(day, j.Check.Period)
	if !isCopied {
		return badDay
	}
	j.Values.Del("new_prices")
	return ""
}
