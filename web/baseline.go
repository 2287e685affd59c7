package web

import (
	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// The page that tells what the price rises cost on the bills of some links, or of a batch.
const baselinePage = "baseline"

// storedBills is where such a page takes its bills from.
type storedBills struct {
	path string
	// first is the link's own bill, and batch is nil then.
	first data.Snapshot
	batch *finished
}

func (s *Server) storedBills(c echo.Context) (storedBills, error) {
	if id := c.Param("id"); id != "" {
		link, err := s.store.Link(c.Request().Context(), id)
		if err != nil {
			return storedBills{}, err
		}
		if link.Kind != data.BatchLink {
			first, err := link.Snapshot()
			return storedBills{path: "/p/" + link.ID, first: first}, err
		}
	}
	b, err := s.finishedBatch(c)
	if err != nil {
		return storedBills{}, err
	}
	return storedBills{path: b.path, batch: b}, nil
}

func (s *Server) baselineNew(c echo.Context) error {
	bills, err := s.storedBills(c)
	if err != nil {
		return err
	}
	f := bind.Filling()
	if bills.batch == nil {
		bill.FillBaseline(f, bills.first.Check.Baseline)
	}
	return s.openCourse(c, bills.path+"/baseline", f.Values, step{page: baselinePage}, bills.show)
}

func (s *Server) baselineSubmit(c echo.Context) error {
	bills, err := s.storedBills(c)
	if err != nil {
		return err
	}
	k, r, err := s.postedCourse(c, bills.path+"/baseline", func(_, name string) bool { return name != "once" })
	if err != nil {
		return err
	}
	if r.do != "csv" {
		return k.goTo(step{baselinePage, r.do}, bills.show)
	}
	k.keep()
	v, problems, err := bills.sum(k)
	switch {
	case err != nil:
		return err
	case len(problems) > 0 || v.Sum == nil:
		return k.goTo(step{baselinePage, checked}, bills.show)
	}
	return s.download(c, k.page.T("preiserhoehungen.csv", "price-rises.csv"), mimeCSV, func() ([]byte, error) {
		return report.BaselineCSV(k.page.Lang, v.Sum), nil
	})
}

func (bills storedBills) show(k *course, to step) error {
	v, problems, err := bills.sum(k)
	if err != nil {
		return err
	}
	if to.detail == checked && v.Sum == nil && len(problems) == 0 && len(v.Groups) > 0 {
		problems.Add(v.Groups[0].Prefix+"baseline.date", problem.NoEarlierPrice)
	}
	if len(problems) > 0 {
		v.Sum = nil
	}
	v.Back, v.Today = bills.path, k.today()
	v.Form = k.form(baselinePage, checked, baselinePage, problems)
	return renderForm(k.c, v.Form, views.BaselinePage(k.page, v))
}

// sum prices the bills at what was typed. The view has no sum until a price is.
func (bills storedBills) sum(k *course) (v views.BaselineView, problems problem.List, err error) {
	f := bill.Reading(k.values)
	allowTime(k.c)
	err = k.heavily(k.c, func() (err error) {
		if bills.batch != nil {
			v, err = sumOfBatch(k, f, bills.batch)
		} else {
			v, err = sumOfLinks(k, f, bills.first)
		}
		return err
	})
	return v, f.Problems, err
}
