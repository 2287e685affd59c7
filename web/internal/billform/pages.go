package billform

import (
	"slices"
	"strings"
)

// The pages that have fields.
const (
	BillPage   = "bill"
	PricesPage = "prices"
	ReliefPage = "relief"
	ResultPage = "result"
	LetterPage = "letter"
)

// The places of the fields that no page has an input for. A check can do without one that is carried along.
const (
	carriedAlong = "carried along"
	noPage       = "no page"
)

// Position is a field's place in the order of the pages.
func Position(name string) int { return outline.Position(name) }

// PageOfProblem returns the page that shows the problems of a field. Those that no page can mend go with the result.
func PageOfProblem(name string, isOwnTariff bool) string {
	pages := outline.Pages(name)
	switch {
	case isOwnTariff && slices.Contains(pages, PricesPage):
		return PricesPage
	case len(pages) == 0, !hasInputs(pages[0]):
		return ResultPage
	}
	return pages[0]
}

// IsOnPage reports whether a page has an input for a field, or resets it.
func IsOnPage(page, name string) bool {
	pages := outline.Pages(name)
	if len(pages) == 0 {
		pages = []string{pageOfAside(name)}
	}
	return hasInputs(page) && slices.Contains(pages, page)
}

func hasInputs(page string) bool { return page != carriedAlong && page != noPage }

// pageOfAside places the fields that steer the steps and are no part of the check.
func pageOfAside(name string) string {
	switch {
	case strings.HasPrefix(name, "sure.price"):
		return PricesPage
	case strings.HasPrefix(name, "relief."):
		return ReliefPage
	case strings.HasPrefix(name, "who."):
		return LetterPage
	case name == "once":
		return noPage
	}
	return BillPage
}
