package statement

import (
	"net/http"
	"net/url"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/flats"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// handOverToBill begins the check of the building's bill. It takes over the flat's share, and none of the statement's amounts to judge.
func handOverToBill(d *paper.Draft, done snapshot) error {
	own := pricing.TariffRef{ID: pricing.OwnID}
	fields := billform.Fill(&pricing.Check{Tariff: own, Period: done.Statement.Period, Contract: pricing.ThroughLandlord, Flat: done.Result.Flat})
	paper.CopyParties(fields, d.Values)
	return bill.Kind().HandOver(d.Visit, bill.Path(pricing.OwnID), fields, bill.ChooseTariff)
}

func handOverToFlats(d *paper.Draft, done snapshot) error {
	return flats.HandOver(d.Visit, flats.Fields(done.Statement, resultOf(d)))
}

func resultOf(d *paper.Draft) string { return d.StepAddress(paper.Step{Page: paper.ResultPage}) }

func beginFlats(v *site.Visit, done snapshot, where views.Snapshot) error {
	return flats.Begin(v, flats.Fields(done.Statement, where.Path))
}

func uploadFlats(v *site.Visit, done snapshot, where views.Snapshot) error {
	return flats.Upload(v, flats.Fields(done.Statement, where.Path))
}

// flatsOfDraft is empty unless the visit's draft is a finished statement.
func flatsOfDraft(v *site.Visit) url.Values {
	d := &paper.Draft{Visit: v, Path: path, Values: Kind().Kept(v, path)}
	done, before := (&form{draft: d}).Finish()
	if before.Page != "" {
		return url.Values{}
	}
	return flats.Fields(done.Statement, resultOf(d))
}

func beginFlatsOfDraft(v *site.Visit) error {
	fields := flatsOfDraft(v)
	if len(fields) == 0 {
		return v.Render(http.StatusOK, views.FlatsIntro(v.Page))
	}
	return flats.HandOver(v, fields)
}

func uploadFlatsOfDraft(v *site.Visit) error { return flats.Upload(v, flatsOfDraft(v)) }
