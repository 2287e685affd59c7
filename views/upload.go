package views

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// UploadView is the form that takes a document.
type UploadView struct {
	// Photos says that the site can read them.
	Photos   bool
	MaxBytes int
	// Problem is that of the last try. File counts from 1, and is zero for the first or only one.
	Problem problem.Problem
	File    int
	// NoBill says that the last document was something else, and Gone that its reading is no longer held.
	NoBill, Gone bool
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
	Tariffs []*pricing.Tariff
	// LeftOut names utilities. Missing and Illegible number pages.
	LeftOut, Missing, Illegible []string
	// Lines is the reason for a doubt on the lines as a whole.
	Lines   string
	NotHeat bool
}
