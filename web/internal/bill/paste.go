package bill

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/lines"
)

// hasNewPaste is false for the rows that we could not read and have left in the box.
func (f *form) hasNewPaste() bool {
	pasted := strings.Fields(f.Values.Get("paste"))
	return len(pasted) > 0 && !slices.Equal(pasted, strings.Fields(f.Values.Get(lines.Offered+"paste")))
}

// mostPasted is far more than the text of a bill's table, in bytes.
const mostPasted = 40_000

func (f *form) takePaste() {
	pasted := f.Values.Get("paste")
	var found pricing.Supplier
	var unread []string
	if len(pasted) <= mostPasted {
		found, unread = reading.Pasted(pasted, f.Check.Period)
	}
	left := strings.Join(unread, "\n")
	if len(found.Lines) == 0 {
		left = pasted
	} else {
		f.table.Take(found.Lines)
	}
	f.Values.Set("paste", left)
	f.Values.Set(lines.Offered+"paste", left)
	f.fillFromPaste(found)
}

// fillFromPaste gives the empty fields outside the table what was pasted with the lines.
func (f *form) fillFromPaste(found pricing.Supplier) {
	pasted := &pricing.Check{Period: spanOf(found.Lines), Supplier: found}
	pasted.Supplier.Lines = nil
	for name, value := range billform.Fill(pasted) {
		if !f.Values.Has(name) {
			f.Values[name] = value
		}
	}
}

func spanOf(all []pricing.SupplierLine) (days calendar.Period) {
	for _, line := range all {
		if days.From == 0 {
			days = line.Period
		} else if line.From != 0 && line.To != 0 {
			days = days.Span(line.Period)
		}
	}
	return days
}
