package views

import (
	"net/url"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views/text"
)

// UploadView is the form that takes a document.
type UploadView struct {
	// Photos says that the site can read them.
	Photos   bool
	MaxBytes int
	// Problem is that of the last try. File counts from 1, and is zero for the first or only one.
	Problem problem.Problem
	File    int
	// More is the id of a reading that the pages are added to.
	More string
	// After is the id of the draft of next year's bill, which the document fills in.
	After string
	// Found is what a document that was something else has told us.
	Found FoundOnPaper
	// NoBill says that the last document was something else, and Gone that its reading is no longer held.
	NoBill, Gone bool
	WhyGone      text.Failure
}

// FoundOnPaper is the little that was read from a paper that is neither a bill nor a statement.
type FoundOnPaper struct {
	// Path leads to the reading.
	Path, Supplier string
	calendar.Period
	Total        exact.Money
	Utilities    []string
	IsCreditNote bool
}

func (f FoundOnPaper) facts(p Page) (all []text.Fact) {
	if f.Supplier != "" {
		all = append(all, text.Fact{Label: p.T("Absender", "Sender"), Value: f.Supplier})
	}
	if f.From != 0 {
		all = append(all, text.Fact{Label: p.T("Zeitraum", "Period"), Value: p.Period(f.Period)})
	}
	if f.Total.Known() {
		all = append(all, text.Fact{Label: p.T("Betrag", "Total"), Value: p.Money(f.Total)})
	}
	return all
}

// typing is the address of the form for a bill or a statement, with what was found if there is anything.
func (v UploadView) typing(kind, empty string) string {
	if v.Found.Path == "" {
		return empty
	}
	return v.Found.Path + "?as=" + kind
}

func (v UploadView) action() string {
	switch {
	case v.More != "":
		return "/read?more=" + url.QueryEscape(v.More)
	case v.After != "":
		return "/read?after=" + url.QueryEscape(v.After)
	}
	return "/read"
}

func (v UploadView) accepted() string {
	const documents = ".pdf,.xml,application/pdf,application/xml,text/xml"
	if v.Photos {
		return documents + "," + pictures
	}
	return documents
}

// Naming the formats makes an iPhone hand over a JPEG.
const pictures = "image/jpeg,image/png,image/webp"

// Mark asks the user to compare a field with the paper. Without a reason, an error rests on the field.
type Mark struct {
	Reason string
	// Snippet is the path of a picture of the figure.
	Snippet string
}

// ReadingNotes are what the reader has to say about a whole bill.
type ReadingNotes struct {
	ID      string
	Tariffs []*pricing.Tariff
	// LeftOut names utilities. Missing and Illegible number pages.
	LeftOut, Missing, Illegible []string
	// Lines is the reason for a doubt on the lines as a whole.
	Lines   string
	NotHeat bool
	// IsEdited says that the user has asked for the whole form.
	IsEdited bool
}

// lacksPages reports whether a page that was not read may hold lines.
func (n *ReadingNotes) lacksPages() bool { return len(n.Missing)+len(n.Illegible) > 0 || n.Lines != "" }
