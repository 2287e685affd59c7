package reading

import (
	"context"
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/data/reading/internal/interpret"
)

// mostLookedAtAgain bounds the pages that are recognised twice. A long scan would hold up everybody else.
const mostLookedAtAgain = 4

// bestOf reads the pages. If pictures leave doubts, it has them recognised in another way, and keeps the reading that bears out more figures.
// Both are readings of the print, so a wrong amount on the paper stays wrong.
func (r Reader) bestOf(ctx context.Context, pages []wordbox.Page) (extract.Document, []wordbox.Page, error) {
	first := interpret.Read(pages)
	isPicture := func(p wordbox.Page) bool { return p.Recognised && p.Picture != nil }
	// No second look bears out a figure that stands alone.
	isSettled := first.IsWhole && !slices.ContainsFunc(first.Doubts, func(d extract.Doubt) bool { return d.Reason != extract.Unconfirmed })
	if isSettled || !r.ReadsPhotos() || len(pages) > mostLookedAtAgain || !slices.ContainsFunc(pages, isPicture) {
		return first, pages, nil
	}
	again := slices.Clone(pages)
	for i, page := range pages {
		if !isPicture(page) {
			continue
		}
		var err error
		again[i], err = r.tesseract.Again(ctx, page)
		if err != nil {
			return first, pages, err
		}
	}
	second := interpret.Read(again)
	if second.Sureness() > first.Sureness() {
		return second, again, nil
	}
	return first, pages, nil
}
