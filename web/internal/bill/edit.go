package bill

import (
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/paper"
)

// applyButton writes into the fields what the pressed button says.
func applyButton(d *paper.Draft) {
	values, b := d.Values, d.Button
	switch {
	case b.Do == "drop" && strings.HasPrefix(b.Argument, "price."):
		bind.Drop(values, b.Argument)
	case b.Do == "net-total" && values.Has("s.gross"):
		values.Set("s.net", values.Get("s.gross"))
		values.Del("s.gross")
	case b.Do == "write":
		values.Set("contract", b.Argument)
		d.Button.Do, d.Button.Argument = paper.LetterPage, ""
	case b.Do == "next" && b.Page == billPage:
		values.Del("confirmed") // it was said of the figures before
	}
	if b.Page == reliefPage {
		values.Set("relief.asked", "1")
	}
	applyCommaAnswer(values)
}

// The details of the bill's page, beside checked.
const (
	linesWanted = "lines"
	badDay      = "day"
)

// editTable changes the table of lines as a button asks. It reports false if the user wants to go on.
func (f *form) editTable(r paper.Button) (paper.Step, bool) {
	to := paper.Step{Page: billPage}
	switch {
	case f.hasNewPaste():
		f.takePaste()
	case r.Do == "row":
		f.table.LayOut(f.bill())
		f.table.Add(lines.Kind(r.Argument), f.bill())
	case r.Do == "remove":
		id, err := strconv.Atoi(r.Argument)
		if err == nil {
			f.table.Remove(id)
		}
	case r.Do == "suggest":
		f.table.LayOut(f.bill())
		f.table.Suggest(f.bill())
	case r.Do == "new-prices", r.Do == "next" && f.Values.Has("new_prices"):
		to.Detail = f.startNewPrices()
	case r.Do == "paste":
	default:
		return to, false
	}
	f.reread()
	return to, true
}

func (f *form) startNewPrices() (detail string) {
	day, err := input.Date(f.Values.Get("new_prices"), input.DayFirst)
	if err != nil || !f.Check.Has(day) {
		return badDay
	}
	isCopied := f.table.NewPrices(day, f.Check.Period)
	if !isCopied {
		return badDay
	}
	f.Values.Del("new_prices")
	return ""
}
