// Package token cuts a printed row into words, dates and figures with their units.
package token

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Kind says what a token is.
type Kind int

// The kinds. A unit that follows a number is part of that number's token.
const (
	Word Kind = iota
	Number
	Dates
	LoneUnit
)

// Token is a piece of a row.
type Token struct {
	Kind Kind
	Text string
	// Start and End are byte offsets in the row.
	Start, End int
	// InNewCell says that a tab stands before the token.
	InNewCell bool
	// Value is a number as German bills mean it. Other is its second reading, if it is like 18.400.
	Value, Other exact.Number
	Unit         Unit
	// Period holds the days of a date, a month or a range.
	Period calendar.Period
}

// Money returns a token that looks like an amount: two decimals, and no unit but the euro.
func (t Token) Money() (exact.Money, bool) {
	whole := t.Unit == Euro && t.Value.Places() == 0
	if t.Kind != Number || (t.Unit != Unit{} && t.Unit != Euro) || (t.Value.Places() != 2 && !whole) {
		return exact.Money{}, false
	}
	amount, err := exact.ToMoney(t.Value)
	return amount, err == nil
}

var (
	// A space inside a number is a narrow one. A plain one parts two figures.
	number = regexp.MustCompile(`^(?:[-−–+] ?)?(?:(?:€|EUR) ?-?)?\d+(?:[.,'\x{a0}\x{202f}\x{2009}]\d+)*(?:,[-–]+|[-−](?:\s|$))?`)
	// A share of the year: 183/365, or 6/12.
	share = regexp.MustCompile(`^(\d{1,3}(?:,\d+)?) ?(?:/|von) ?(36[056]|12)\b(?: ?(?:Tage?n?|Monate?n?)\b)?`)
	// A word may hold digits, as CO2 does.
	word = regexp.MustCompile(`^[\pL\pM][\pL\pM\pN]*(?:[-./][\pL\pM][\pL\pM\pN]*)*\.?`)
)

// Scan cuts a row. A tab parts its cells.
func Scan(row string) []Token { return ScanWithin(row, calendar.Period{}) }

// ScanWithin also reads ranges of days without a year, which then lie in the billed period.
func ScanWithin(row string, billed calendar.Period) []Token {
	var tokens []Token
	for at := 0; at < len(row); {
		r, size := utf8.DecodeRuneInString(row[at:])
		if unicode.IsSpace(r) {
			at += size
			continue
		}
		follows := len(tokens) > 0 && tokens[len(tokens)-1].Kind == Number && tokens[len(tokens)-1].Unit == Unit{}
		t, length := next(row[at:], follows, billed)
		if follows && tokens[len(tokens)-1].End == at && (r == '-' || r == '–') {
			t, length = Token{Kind: Word}, size // the dash of a range, and no minus
		}
		t.Start, t.End, t.Text = at, at+length, row[at:at+length]
		t.InNewCell = strings.HasSuffix(strings.TrimRight(row[:at], " "), "\t")
		at += length
		if t.Kind == LoneUnit && follows {
			before := &tokens[len(tokens)-1]
			before.Unit, before.End, before.Text = t.Unit, t.End, row[before.Start:t.End]
			continue
		}
		tokens = append(tokens, t)
	}
	return tokens
}

func next(text string, afterNumber bool, billed calendar.Period) (Token, int) {
	period, length := scanDates(text, billed)
	if length > 0 {
		return Token{Kind: Dates, Period: period}, length
	}
	m := share.FindStringSubmatch(text)
	if m != nil {
		t, _ := numberToken(m[1])
		t.Unit.Time = Days
		if m[2] == "12" {
			t.Unit.Time = Months
		}
		return t, len(m[0])
	}
	unit, length := scanUnit(text, afterNumber)
	if length > 0 && (afterNumber || unit != Euro || !number.MatchString(text)) {
		return Token{Kind: LoneUnit, Unit: unit}, length
	}
	digits := strings.TrimRight(number.FindString(text), " \t")
	if digits != "" {
		t, valid := numberToken(digits)
		if !valid {
			t = Token{Kind: Word}
		}
		return t, len(digits)
	}
	_, length = utf8.DecodeRuneInString(text)
	return Token{Kind: Word}, max(length, len(word.FindString(text)))
}

func numberToken(digits string) (Token, bool) {
	value, currency, err := input.Number(digits, input.DecimalComma)
	t := Token{Kind: Number, Value: value}
	if currency != "" {
		t.Unit = Euro
	}
	_, doubtful := input.Evidence(digits)
	if doubtful {
		t.Other, _, _ = input.Number(digits, input.DecimalPoint) // it has just been read
	}
	return t, err == nil
}

// Words returns the words of some tokens in lower case and without umlauts, with a space around each.
func Words(tokens []Token) string {
	var words []string
	for _, t := range tokens {
		if t.Kind == Word {
			words = append(words, t.Text)
		}
	}
	return " " + input.Fold(strings.Join(words, " ")) + " "
}

// Clues are words to look for. A space before or after one asks for a word's start or end.
type Clues []string

// NewClues takes clues that are parted by commas.
func NewClues(list string) Clues {
	clues := strings.Split(list, ",")
	for i, clue := range clues {
		clues[i] = strings.Replace(clue, strings.TrimSpace(clue), input.Fold(clue), 1)
	}
	return clues
}

// In reports whether the result of Words has one of the clues.
func (clues Clues) In(words string) bool {
	for _, clue := range clues {
		if strings.Contains(words, clue) {
			return true
		}
	}
	return false
}
