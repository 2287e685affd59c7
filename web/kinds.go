package web

import (
	"context"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/baseline"
	"github.com/waermecheck/waermecheck/web/internal/batch"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/flats"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/priceletter"
	"github.com/waermecheck/waermecheck/web/internal/sheet"
	"github.com/waermecheck/waermecheck/web/internal/statement"
)

func kinds() []paper.Served {
	bills := bill.Kind()
	bills.Buttons["sheet"] = sheet.BeginFromBill
	return []paper.Served{bills, sheet.Kind(), statement.Kind(), flats.Kind(), priceletter.Kind(), batch.Kind(), baseline.Kind()}
}

// Command is a run of the command for a kind of paper, such as "check" or "price-letter".
type Command struct {
	Name string
	// Open is called only for a paper that needs tariffs or index values.
	Open  func() (*data.Store, error)
	JSON  bool
	Lang  text.Lang
	Today calendar.Date
}

// Run checks a paper's JSON as the API does, and returns what the command prints.
func (c Command) Run(ctx context.Context, file []byte) (string, error) {
	return paper.Run(ctx, kinds(), c.Name, file, c.Open, paper.Output{JSON: c.JSON, Lang: c.Lang, Today: c.Today})
}
