package views

import (
	"net/url"
	"strconv"
	"time"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// StartView is the start page.
type StartView struct {
	Query string
	Found []*pricing.Tariff
	// Year is this year.
	Year     int
	Operator Operator
	Upload   UploadView
	// Begun leads to a check that the visitor has begun. Draft is its id, if they have come from it to choose another tariff.
	Begun, Draft string
	// Forgotten confirms that the visitor's entries are gone.
	Forgotten bool
}

func (v StartView) checkPath(tariff string) string {
	if v.Draft != "" {
		return "/check/" + url.PathEscape(tariff) + "?draft=" + v.Draft
	}
	return "/check/" + url.PathEscape(tariff)
}

// years are the calendar years that a bill at hand is likely to be for.
func (v StartView) years(t *pricing.Tariff) []string {
	if v.Year == 0 || v.Draft != "" {
		return nil
	}
	years := []string{strconv.Itoa(v.Year - 1)}
	for _, priced := range t.Priced() {
		if priced.Overlaps(calendar.On(v.Year, time.January, 1).MonthsFrom(12)) {
			return append(years, strconv.Itoa(v.Year))
		}
	}
	return years
}
