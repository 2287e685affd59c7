package web

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/lines"
)

// hasNewPaste is false for the rows that we could not read and have left in the box.
func (j *journey) hasNewPaste() bool {
	pasted := strings.Fields(j.Values.Get("paste"))
	return len(pasted) > 0 && !slices.Equal(pasted, strings.Fields(j.Values.Get(lines.Offered+"paste")))
}

// mostPasted is far more than the text of a bill's table, in bytes.
const mostPasted = 40_000

func (j *journey) takePaste() {
	pasted := j.Values.Get("paste")
	var found pricing.Supplier
	var unread []string
	if len(pasted) <= mostPasted {
		found, unread = reading.Pasted(pasted, j.Check.Period)
	}
	left := strings.Join(unread, "\n")
	if len(found.Lines) == 0 {
		left = pasted
	} else {
		j.table.Take(found.Lines)
	}
	j.Values.Set("paste", left)
	j.Values.Set(lines.Offered+"paste", left)
	j.fillFromPaste(found)
}

// fillFromPaste gives the empty fields outside the table what was pasted with the lines.
func (j *journey) fillFromPaste(found pricing.Supplier) {
	pasted := &pricing.Check{Period: spanOf(found.Lines), Supplier: found}
	pasted.Supplier.Lines = nil
	for name, value := range bill.Fill(pasted) {
		if !j.Values.Has(name) {
			j.Values[name] = value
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
