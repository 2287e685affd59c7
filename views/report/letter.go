package report

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/letter"
	"github.com/waermecheck/waermecheck/views/report/internal/pdf"
)

// Parties are a letter's names and addresses. They pass through and are kept nowhere.
type Parties struct{ Name, Address, Recipient, Number string }

// Letter is a letter in German. What the user left out stands in square brackets.
type Letter struct {
	Parties
	Date       calendar.Date
	Subject    string
	Paragraphs []string
	// Late holds the deadline that the letter depends on, if it has passed or may have. It is for the sender, not for the letter.
	Late *law.Deadline
}

// Text is the letter to copy.
func (l Letter) Text() string { return toInternal(l).Text() }

// PDF lays the letter out for a window envelope.
func (l Letter) PDF() ([]byte, error) { return pdf.Letter(toInternal(l)) }

// NewLetter fills a letter about a bill. kind must be one of the result's letters.
func NewLetter(kind verify.Letter, c *pricing.Check, r *verify.Result, who Parties, today calendar.Date) Letter {
	return fromInternal(letter.AboutBill(kind, c, r, letter.Parties(who), today))
}

// StatementLetter fills a letter about a statement. kind must be one of the result's letters.
func StatementLetter(kind verify.Letter, s *statement.Statement, r *statement.Result, who Parties, today calendar.Date) Letter {
	return fromInternal(letter.AboutStatement(kind, s, r, letter.Parties(who), today))
}

// RiseLetter objects to a price above its formula, and otherwise only asks.
func RiseLetter(notice *rise.Letter, r *rise.Result, who Parties, today calendar.Date) Letter {
	return fromInternal(letter.AboutRise(notice, r, letter.Parties(who), today))
}

// Letter and Parties are released types, so they cannot become aliases of the internal ones.
func toInternal(l Letter) letter.Letter {
	return letter.Letter{Parties: letter.Parties(l.Parties), Date: l.Date, Subject: l.Subject, Paragraphs: l.Paragraphs, Late: l.Late}
}

func fromInternal(l letter.Letter) Letter {
	return Letter{Parties: Parties(l.Parties), Date: l.Date, Subject: l.Subject, Paragraphs: l.Paragraphs, Late: l.Late}
}
