package report

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/letter"
	"github.com/waermecheck/waermecheck/views/report/internal/pdf"
)

// Parties are a letter's names and addresses. They pass through and are kept nowhere.
type Parties = letter.Parties

// Letter is a letter in German. What the user left out stands in square brackets.
type Letter letter.Letter

// Text is the letter to copy.
func (l Letter) Text() string { return letter.Letter(l).Text() }

// PDF lays the letter out for a window envelope.
func (l Letter) PDF() ([]byte, error) { return pdf.Letter(letter.Letter(l)) }

// NewLetter fills a letter about a bill. kind must be one of the result's letters.
func NewLetter(kind verify.Letter, c *pricing.Check, r *verify.Result, who Parties, today calendar.Date) Letter {
	return Letter(letter.AboutBill(kind, c, r, who, today))
}

// StatementLetter fills a letter about a statement. kind must be one of the result's letters.
func StatementLetter(kind verify.Letter, s *statement.Statement, r *statement.Result, who Parties, today calendar.Date) Letter {
	return Letter(letter.AboutStatement(kind, s, r, who, today))
}

// RiseLetter objects to a price above its formula, and otherwise only asks.
func RiseLetter(notice *rise.Letter, r *rise.Result, who Parties, today calendar.Date) Letter {
	return Letter(letter.AboutRise(notice, r, who, today))
}
