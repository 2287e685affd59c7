package report

import (
	"io"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/bundle"
	"github.com/waermecheck/waermecheck/views/report/internal/pdf"
	"github.com/waermecheck/waermecheck/views/text"
)

// PDF renders a report on a bill that an adviser can file. permalink may be empty.
func PDF(l text.Lang, c *pricing.Check, r *verify.Result, permalink string, made calendar.Date) ([]byte, error) {
	return pdf.Bill(l, c, r, permalink, made)
}

// StatementPDF renders the report on a landlord's statement. permalink may be empty.
func StatementPDF(l text.Lang, s *statement.Statement, r *statement.Result, permalink string, made calendar.Date) ([]byte, error) {
	return pdf.Statement(l, s, r, permalink, made)
}

// FlatsPDF renders the report on a building's flats. permalink may be empty.
func FlatsPDF(l text.Lang, s *statement.Statement, r *statement.FlatsResult, permalink string, made calendar.Date) ([]byte, error) {
	return pdf.Flats(l, s, r, permalink, made)
}

// RisePDF renders the report on a letter about a new price. permalink may be empty.
func RisePDF(l text.Lang, notice *rise.Letter, r *rise.Result, permalink string, made calendar.Date) ([]byte, error) {
	return pdf.Rise(l, notice, r, permalink, made)
}

// Dossier is what an association hands on about a whole batch.
type Dossier = pdf.Dossier

// Bundle streams a zip with the dossier, a joint letter to each supplier, and each bill's report and letter.
type Bundle = bundle.Bundle

// NewBundle starts the file.
func NewBundle(to io.Writer, d Dossier) *Bundle { return bundle.New(to, d) }
