package bill

import (
	"net/http"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// showSnapshot adds what today's tariffs make of a stored check, if that is another outcome.
func showSnapshot(v *site.Visit, stored data.Snapshot, where views.Snapshot) error {
	if _, err := v.AddSheet(stored.Check.Tariff.ID); err != nil {
		return err
	}
	return v.BySize(sizeOf(stored.Result), func() error {
		today, err := verify.WithLines.Check(stored.Check, v.Catalogue.Tariff)
		where.Stale = err != nil
		if err == nil && differsToday(stored.Result, today) {
			where.Today = today
		}
		view := views.ResultView{Check: stored.Check, Result: stored.Result, Snapshot: where, Today: v.Today()}
		return v.Render(http.StatusOK, views.Result(v.Page, view))
	})
}

// differsToday also holds for a result without aspects, if today's have a fault or a question that it could not show.
func differsToday(stored, today *verify.Result) bool {
	calm := func(r *verify.Result) bool {
		return r.Outcome() == verify.AllRight || r.Outcome() == verify.PartlyChecked
	}
	return !today.SameOutcome(stored) || (today.Outcome() != stored.Outcome() && (!calm(today) || !calm(stored)))
}

// sizeOf is about the size of a request that gives this result.
func sizeOf(r *verify.Result) int { return 200 * max(len(r.Lines), len(r.SupplierLines)) }
