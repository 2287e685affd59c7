package tally

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Order is a way to sort rows.
type Order string

// The orders. The default puts the largest difference first.
const (
	ByDifference Order = ""
	ByRow        Order = "row"
	ByReference  Order = "reference"
	ByPrice      Order = "price"
	ByGross      Order = "gross"
)

// Filter picks and sorts rows. Empty fields pick all.
type Filter struct {
	Verdict  verify.Verdict
	Building string
	Text     string
	Order    Order
	Outcome  verify.Outcome
}

// Apply returns the positions of the rows that pass, in order.
func (f Filter) Apply(rows []Row) []int {
	text := strings.ToLower(f.Text)
	var picked []int
	for i := range rows {
		r := &rows[i]
		ofKind := (f.Verdict == "" || r.Verdict == f.Verdict) && (f.Outcome == "" || r.Outcome == f.Outcome)
		if ofKind && (f.Building == "" || r.Building == f.Building) &&
			(text == "" || strings.Contains(strings.ToLower(r.Reference+" "+r.Building), text)) {
			picked = append(picked, i)
		}
	}
	slices.SortFunc(picked, func(i, j int) int {
		a, b, order := &rows[i], &rows[j], 0
		switch f.Order {
		case ByRow:
		case ByReference:
			order = strings.Compare(a.Reference, b.Reference)
		case ByPrice:
			order = b.MixedPrice.Cmp(a.MixedPrice)
		case ByGross:
			order = b.Gross.InCents() - a.Gross.InCents()
		default:
			order = b.Difference.InCents() - a.Difference.InCents()
		}
		return cmp.Or(order, i-j)
	})
	return picked
}

// Bin counts the values above the bin before, up to and including UpTo. The last has no limit.
type Bin struct {
	UpTo  exact.Number
	Count int
}

func histogram(rows []Row, value func(*Row) exact.Number, limits ...int) []Bin {
	bins := make([]Bin, len(limits)+1)
	for i, limit := range limits {
		bins[i].UpTo = exact.Int(limit)
	}
	for i := range rows {
		if v := value(&rows[i]); v.Known() {
			at := slices.IndexFunc(bins, func(b Bin) bool { return !b.UpTo.Known() || v.Cmp(b.UpTo) <= 0 })
			bins[at].Count++
		}
	}
	return bins
}

// Differences counts the compared rows by their difference in euros.
func Differences(rows []Row) []Bin {
	return histogram(rows, func(r *Row) exact.Number {
		if !r.Difference.Known() || r.Verdict == verify.Incomplete {
			return exact.Number{}
		}
		return r.Difference.Number()
	}, -50, -1, 1, 10, 50, 100, 500)
}

// Prices counts the rows by their gross ct/kWh.
func Prices(rows []Row) []Bin {
	return histogram(rows, func(r *Row) exact.Number { return r.MixedPrice }, 12, 15, 18, 21, 25, 30, 40)
}
