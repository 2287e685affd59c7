package web

import (
	_ "embed" // for the example
	"net/url"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bill"
)

// usualFieldSize is about what a field adds to a posted form, in bytes.
const usualFieldSize = 40

// open answers a GET that begins a journey or comes back to it. It shows the draft if there is
// one, and else what seed makes of the fields. A GET stores nothing. A browser without a draft's id
// is first sent to the same address with one, so the handler runs twice.
func (s *Server) open(c echo.Context, tariff string, fields url.Values, first step, seed func(*journey)) error {
	stored := s.storedDraft(draftKey(c), tariff)
	if stored != nil {
		fields = stored
	}
	j, err := s.journey(c, fields, tariff)
	if err != nil {
		return err
	}
	asked := parseStep(c.QueryParam("step"))
	if stored == nil && asked.page != "" {
		return draftIsGone(c)
	}
	if s.needsDraftID(c) {
		return redirectToDraft(c)
	}
	if stored == nil {
		seed(j)
	}
	if asked.page == "" {
		asked = first
	}
	return s.bySize(c, usualFieldSize*len(fields), func() error { return j.show(asked) })
}

func (s *Server) checkNew(c echo.Context) error {
	fields := url.Values{}
	year, err := strconv.Atoi(c.QueryParam("year"))
	if err == nil && year >= 2000 && year <= s.today().Year() {
		fields.Set("from", text.DE.Date(calendar.On(year, time.January, 1)))
		fields.Set("to", text.DE.Date(calendar.On(year, time.December, 31)))
	}
	return s.open(c, c.Param("tariff"), fields, step{page: billPage}, func(*journey) {})
}

// resume opens a finished check for more work.
func (s *Server) resume(c echo.Context, check *pricing.Check) error {
	return s.open(c, tariffOf(check), bill.Fill(check), step{page: resultPage}, (*journey).takeCommasAsDecimal)
}

func tariffOf(check *pricing.Check) string {
	if check.Tariff.Inline != nil {
		return check.Tariff.Inline.ID
	}
	return check.Tariff.ID
}

// The example's bill, its error and its prices outside the sheet's period are made up.
//
//go:embed example.json
var example []byte

func (s *Server) exampleShow(c echo.Context) error {
	check, err := input.DecodeCheck(example)
	if err != nil {
		return err
	}
	return s.resume(c, check)
}

// linkNext begins the bill that follows a link's.
func (s *Server) linkNext(c echo.Context) error {
	v, err := s.snapshot(c)
	if err != nil {
		return err
	}
	if v.Result == nil {
		return echo.ErrNotFound
	}
	next := following(v.Check, v.Result)
	fields := bill.Fill(next)
	fields.Set("heat_unit", string(v.Result.Heat.Unit))
	return s.open(c, tariffOf(next), fields, step{page: billPage}, func(j *journey) {
		j.table.Carry(v.Result, j.bill())
		j.reread()
	})
}

// following has what stays the same from one bill to the next: the supplier, the capacity and the meters.
func following(last *pricing.Check, result *verify.Result) *pricing.Check {
	return &pricing.Check{
		Tariff:   last.Tariff,
		Name:     last.Name,
		Period:   (last.To + 1).MonthsFrom(12),
		Capacity: last.CapacityOn(last.To),
		Meters:   last.Meters,
		Previous: result.AsPrevious(),
		Example:  last.Example,
	}
}
