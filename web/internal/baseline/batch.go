package baseline

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/batch"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// mostTariffs bounds the page. The bills of any further tariff count as untouched.
const mostTariffs = 20

// batchSum adds up a batch, with a baseline for each of its tariffs.
type batchSum struct {
	views.BaselineView
	page     views.Page
	form     *bind.Form
	accepted []*pricing.Baseline
	total    baseline.Sum
}

func sumOfBatch(visit *site.Visit, f *bind.Form, b *batch.Finished) (views.BaselineView, error) {
	index, err := b.Index()
	if err != nil {
		return views.BaselineView{}, err
	}
	s := &batchSum{page: visit.Page, form: f}
	s.IsBatch, s.Example = true, index.Example
	err = b.EachPart(index, func(entries []*tally.Entry) error {
		for _, e := range entries {
			s.add(e)
		}
		return visit.Context().Err()
	})
	if slices.ContainsFunc(s.accepted, func(b *pricing.Baseline) bool { return b != nil }) {
		s.Sum = &s.total
	}
	return s.BaselineView, err
}

func (s *batchSum) add(e *tally.Entry) {
	if e.Result == nil || !e.Row.Counts() {
		s.LeftOut++
		return
	}
	at := s.groupOf(e)
	if at >= 0 {
		s.Groups[at].Slots = baseline.AddSlots(s.Groups[at].Slots, e.Result.Lines)
	}
	if at < 0 || s.accepted[at] == nil {
		s.total.Untouched++
		return
	}
	one := e.Result.AsBill(e.Check)
	cost, _ := baseline.Of(s.accepted[at], one) // the sum names an item whose price does not fit
	s.total.Add(baseline.Origin{Reference: e.Row.Name(), Place: s.page.RowPlace(e.Row)}, one, cost)
	s.HasGaps = s.HasGaps || len(e.Result.Gaps) > 0
}

// groupOf returns the place of an entry's tariff, and reads its fields when it is first met. It is -1 if there is no room for it.
func (s *batchSum) groupOf(e *tally.Entry) int {
	title := cmp.Or(e.Check.Name, s.page.Tariff(e.Result.Tariff))
	at := slices.IndexFunc(s.Groups, func(g views.BaselineGroup) bool { return g.Title == title })
	if at >= 0 || len(s.Groups) == mostTariffs {
		return at
	}
	prefix := views.Row("tariff", len(s.Groups))
	s.Groups = append(s.Groups, views.BaselineGroup{Title: title, Prefix: prefix})
	s.accepted = append(s.accepted, billform.ReadBaseline(s.form.Under(prefix)))
	return len(s.Groups) - 1
}
