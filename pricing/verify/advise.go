package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// advice is the last stage's value: what is worth knowing beside the errors.
type advice struct {
	notes          []Note
	split          splitView
	nextInstalment exact.Money
	co2            *CO2Share
}

func advise(f *fit.Fit, basis Basis, found findings, relief Relief, doubtful bool) advice {
	a := advice{split: viewSplit(f, basis)}
	year := comingYear(f)
	a.nextInstalment = year.instalment()
	var oversized, co2Notes []Note
	if !doubtful {
		oversized = year.oversizedNotes()
	}
	a.co2, co2Notes = shareCO2(f.Check)
	a.notes = slices.Concat(
		openPriceNotes(f, found), a.split.notes, singleVATNotes(f), zoneReadingNotes(f), priceNotes(f),
		instalmentNotes(f.Plan, a.nextInstalment, relief), oversized, co2Notes,
	)
	return a
}
