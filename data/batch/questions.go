package batch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// question returns what to ask in place of a row's result, if the table may be misread.
func (r *Reader) question(row Row, e *tally.Entry) *problem.Problem {
	odd := r.oddNet(e.Check.Supplier)
	if odd != nil || !isOverOrUnder(e.Result) {
		return odd
	}
	return cmp.Or(r.otherMapping(row, e.Result), r.ownPricesFail(e))
}

// oddNet questions a column of net totals that no rate of VAT comes near to linking with the gross ones.
func (r *Reader) oddNet(s pricing.Supplier) *problem.Problem {
	at, has := r.column[Net]
	isOdd := s.Net.Add(s.Net).Cmp(s.Gross) < 0 || s.Gross.Add(s.Gross).Cmp(s.Net) < 0
	if !has || !s.Net.Known() || !s.Gross.Known() || !isOdd {
		return nil
	}
	return &problem.Problem{Field: r.Columns[at].Header, Code: problem.NotTheNetTotal}
}

// ownPricesFail questions a difference without a cause where no bill comes out at the prices that the table itself gives.
func (r *Reader) ownPricesFail(e *tally.Entry) *problem.Problem {
	hasNoCause := e.Row.Cause.Cause == verify.Unexplained && e.Row.Cause.Story == ""
	if !r.NoneComesOut || e.Check.Tariff.ID != pricing.OwnID || !hasNoCause {
		return nil
	}
	return new(problem.New(problem.NoBillComesOut))
}

// otherMapping returns the question to ask in place of an accusation: the columns are only guessed, or an unused one may hold the difference.
func (r *Reader) otherMapping(row Row, result *verify.Result) *problem.Problem {
	for i, c := range r.Columns {
		if c.Guessed {
			return new(problem.New(problem.GuessedColumns))
		}
		if value, _ := sheet.Thousandths(row.At(i)); c.Missed && value != 0 {
			return &problem.Problem{Field: c.Header, Code: problem.MissedColumn}
		}
		isUnsettled := c.Field == "" || c.Field == "line:other" && !strings.HasPrefix(squeeze(c.Header), "sonstige")
		if !isUnsettled || c.Chosen || !sheet.IsFigure(row.At(i)) || isAside(c.Header) {
			continue
		}
		amount, err := (&cellReader{Reader: r}).moneyIn(row.At(i), &tally.Cell{})
		explains := amount.Abs().Near(result.AtStake().Abs(), 2) || slices.ContainsFunc(result.Taxes, func(tax pricing.Tax) bool {
			return amount.Abs().Times(tax.Rate.ToGross()).Near(result.AtStake().Abs(), 2)
		})
		if err == nil && explains {
			return &problem.Problem{Field: cmp.Or(c.Header, sheet.ColumnName(i)), Code: problem.ExplainsDifference}
		}
	}
	return nil
}
