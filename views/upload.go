package views

import (
	"net/url"

	"github.com/waermecheck/waermecheck/pricing"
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
	// NoBill says that the last document was something else, and Gone that its reading is no longer held.
	NoBill, Gone bool
	WhyGone      text.Failure
}

func (v UploadView) action() string {
	if v.More == "" {
		return "/read"
	}
	return "/read?more=" + url.QueryEscape(v.More)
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
}

// lacksPages reports whether a page that was not read may hold lines.
func (n *ReadingNotes) lacksPages() bool { return len(n.Missing)+len(n.Illegible) > 0 || n.Lines != "" }
