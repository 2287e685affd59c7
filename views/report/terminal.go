package report

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/terminal"
	"github.com/waermecheck/waermecheck/views/text"
)

// Printable keeps a user's text from steering the terminal.
func Printable(s string) string { return terminal.Printable(s) }

// Columns aligns rows. align has an l or an r for each column.
func Columns(align string, rows [][]string) string { return terminal.Columns(align, rows) }

// Terminal writes a bill's result as a readable table.
func Terminal(l text.Lang, c *pricing.Check, r *verify.Result) string { return terminal.Bill(l, c, r) }

// StatementTerminal writes a statement's result as a readable table.
func StatementTerminal(l text.Lang, s *statement.Statement, r *statement.Result, today calendar.Date) string {
	return terminal.Statement(l, s, r, today)
}

// FlatsTerminal writes the result for a building's flats as readable tables.
func FlatsTerminal(l text.Lang, r *statement.FlatsResult) string { return terminal.Flats(l, r) }

// PriceLetterTerminal writes the result for a price letter.
func PriceLetterTerminal(l text.Lang, letter *rise.Letter, r *rise.Result, today calendar.Date) string {
	return terminal.PriceLetter(l, letter, r, today)
}

// AsRead writes the figures of a bill as a table, without checking them.
func AsRead(l text.Lang, c *pricing.Check) string { return terminal.BillAsRead(l, c) }

// StatementAsRead writes the figures of a landlord's statement as a table, without checking them.
func StatementAsRead(l text.Lang, s *statement.Statement) string {
	return terminal.StatementAsRead(l, s)
}

// Audit writes an audit as a readable table.
func Audit(a *verify.Audit) string { return terminal.Audit(a) }

// BatchLine writes one row of a batch for the terminal.
func BatchLine(l text.Lang, r tally.Row) string { return terminal.BatchLine(l, r) }

// BatchSummary writes the sums of a batch for the terminal.
func BatchSummary(l text.Lang, s *tally.Summary) string { return terminal.BatchSummary(l, s) }

// BaselineTerminal writes what the price rises cost on several bills.
func BaselineTerminal(l text.Lang, s *baseline.Sum) string { return terminal.Baseline(l, s) }
