package baseline

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const mostLinks = 20

// sumOfLinks adds up one household's years.
func sumOfLinks(visit *site.Visit, f *bind.Form, first data.Snapshot) (v views.BaselineView, err error) {
	years, err := withFurtherYears(visit, f, first)
	if err != nil {
		return v, err
	}
	var group views.BaselineGroup
	var bills []baseline.Bill
	for _, year := range years {
		group.Slots = baseline.AddSlots(group.Slots, year.Result.Lines)
		bills = append(bills, year.Result.AsBill(year.Check))
		v.Example = v.Example || year.Check.Example
		v.HasGaps = v.HasGaps || len(year.Result.Gaps) > 0
	}
	v.Groups = []views.BaselineGroup{group}
	accepted := billform.ReadBaseline(f)
	if accepted == nil {
		return v, nil
	}
	v.Sum = &baseline.Sum{}
	for i, one := range bills {
		cost, unfit := baseline.Of(accepted, one)
		f.AddProblems(problem.Under("baseline", unfit.Err()))
		v.Sum.Add(baseline.Origin{Place: visit.Page.Tariff(years[i].Result.Tariff)}, one, cost)
	}
	v.Sum.Rises = baseline.Rises(accepted, bills)
	return v, nil
}

var linkID = regexp.MustCompile(`(?:^|/p/)([\w-]+)(?:$|[/?#])`)

// withFurtherYears opens the links that were pasted, and returns all the bills in date order. Nothing is fetched: an address only gives an id.
func withFurtherYears(visit *site.Visit, f *bind.Form, first data.Snapshot) ([]data.Snapshot, error) {
	years, addresses := []data.Snapshot{first}, strings.Fields(f.Text("links"))
	if len(addresses) > mostLinks {
		f.Problems.Add("links", problem.TooMany, strconv.Itoa(mostLinks))
		return years, nil
	}
	for i, address := range addresses {
		year, err := openBill(visit, address)
		if errors.Is(err, data.ErrNotFound) {
			f.Problems = bind.WithFirst(f.Problems, linkProblem(problem.NoSuchLink, i))
			continue
		}
		if err != nil {
			return nil, err
		}
		// A reading day may stand on both bills.
		at := slices.IndexFunc(years, func(other data.Snapshot) bool { return other.Result.Clip(year.Result.Period).Days() > 1 })
		switch {
		case at < 0:
			years = append(years, year)
		case years[at].Result.Period != year.Result.Period || !years[at].Result.SameOutcome(year.Result):
			f.Problems = bind.WithFirst(f.Problems, linkProblem(problem.SameDaysTwice, i))
		}
	}
	slices.SortFunc(years, func(a, b data.Snapshot) int { return cmp.Compare(a.Result.From, b.Result.From) })
	return years, nil
}

func linkProblem(code problem.Code, at int) problem.Problem {
	return problem.Problem{Field: "links", Code: code, Args: []string{strconv.Itoa(at + 1)}}
}

// openBill returns data.ErrNotFound for anything but the link of one bill.
func openBill(visit *site.Visit, address string) (data.Snapshot, error) {
	id := linkID.FindStringSubmatch(strings.TrimRight(address, ",;."))
	if id == nil {
		return data.Snapshot{}, data.ErrNotFound
	}
	link, err := visit.Store.Link(visit.Context(), id[1])
	if err != nil {
		return data.Snapshot{}, err
	}
	return link.Snapshot()
}
