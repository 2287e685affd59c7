package interpret

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
)

var (
	statementWords = token.NewClues("heizkostenabrechnung,heiz und warmwasserkosten,heizkostenverteiler,gesamteinheiten,ihre einheiten")
	otherSupply    = token.NewClues("strom,erdgas, gas ,gasliefer,gasversorg,trinkwasser,marktlokation")
	anyHeat        = token.NewClues("wärme,heizwasser,fernheiz,heizwerk")
	notHeat        = token.NewClues("wärmepumpe,wärmestrom,wärme kopplung")
	billWords      = token.NewClues("rechnung")
)

// kind tells the documents apart. A landlord divides costs, and a supplier prices kilowatt-hours.
func (d *document) kind(lines []*candidate, t totals) extract.Kind {
	var all strings.Builder
	namesHeat, isTitledHeat := false, false
	for _, r := range d.rows {
		all.WriteString(r.words)
		u := extract.UtilityOf(r.words)
		namesHeat = namesHeat || u == extract.Heat || u == extract.Several
		isTitledHeat = isTitledHeat || u == extract.Heat && !r.isProse()
	}
	words := all.String()
	pricesHeat := slices.ContainsFunc(lines, func(c *candidate) bool {
		isOurs := isTitledHeat || !c.row.utility.IsOther()
		return isOurs && c.isWorkedOut() && charges.OfHeat.In(c.words) && !charges.UseCosts.In(c.words) && !charges.BaseCosts.In(c.words)
	})
	divides := charges.BaseCosts.In(words) && charges.UseCosts.In(words)
	switch {
	case divides && (!pricesHeat || statementWords.In(words)), statementWords.In(words) && !pricesHeat && !t.addsUp:
		return extract.Statement
	case !d.mentionsHeat() && otherSupply.In(words):
		return extract.Other
	case pricesHeat, isTitledHeat && len(lines) > 1 && t.addsUp:
		return extract.Bill
	case namesHeat && billWords.In(words) && t.gross.Known() && d.billed.From != 0 && !d.sellsOthersOnly():
		return extract.Bill
	}
	return extract.Other
}

// mentionsHeat reports whether any word means heat. Without one, a bill is no heat bill.
func (d *document) mentionsHeat() bool {
	return slices.ContainsFunc(d.rows, func(r *row) bool { return anyHeat.In(r.words) && !notHeat.In(r.words) })
}

// utilities lists what a paper that is no heat bill is for.
func (d *document) utilities() (named []extract.Utility) {
	for _, r := range d.rows {
		u := extract.UtilityOf(r.words)
		if u.IsOther() && !slices.Contains(named, u) {
			named = append(named, u)
		}
	}
	return named
}

// sellsOthersOnly reports whether amounts stand under other utilities, and none under heat.
func (d *document) sellsOthersOnly() bool {
	under := func(is func(extract.Utility) bool) bool {
		return slices.ContainsFunc(d.amounts, func(a amount) bool { return is(a.row.utility) })
	}
	return under(extract.Utility.IsOther) && !under(func(u extract.Utility) bool { return u == extract.Heat })
}

var pageMark = regexp.MustCompile(`(?i)\b(?:Seite|Blatt):?[ \t]?(\d{1,2})(?:[ \t]?(?:von|/|v\.)[ \t]?(\d{1,2}))?(?:$|[ \t])`)

// bareMark is 1/2 or – 1 – at a page's foot.
var bareMark = regexp.MustCompile(`(?:^|\t)(?:[-–] )?(\d)(?: ?/ ?(\d)| [-–])$`)

// numberOf returns a page's number and the count of pages, as printed at its head or foot. Zero is unknown.
func numberOf(page wordbox.Page) (number, count int) {
	for i, r := range page.Rows {
		m := pageMark.FindStringSubmatch(r.Text)
		isAtEdge := i < 3 || i >= len(page.Rows)-4
		if m == nil && i >= len(page.Rows)-2 {
			m = bareMark.FindStringSubmatch(r.Text)
		}
		if m == nil || m[2] == "" && (!isAtEdge || referral.MatchString(r.Text)) {
			continue
		}
		number, _ = strconv.Atoi(m[1]) // the pattern takes digits, or nothing
		count, _ = strconv.Atoi(m[2])
		if count >= number {
			break
		}
	}
	if count < number {
		count = 0
	}
	return number, count
}

var referral = regexp.MustCompile(`(?i)\b(auf|siehe|von|ab) Seite`)

// Ordered sorts pages by their printed numbers and leaves out a second picture of one. It also returns the numbers that are missing.
func Ordered(pages []wordbox.Page) (ordered []wordbox.Page, missing []int) {
	byNumber := map[int]wordbox.Page{}
	var unnumbered []wordbox.Page
	last := 0
	for _, page := range pages {
		number, count := numberOf(page)
		other, isTaken := byNumber[number]
		switch {
		case slices.ContainsFunc(unnumbered, func(p wordbox.Page) bool { return isSame(p, page) }), isTaken && isSame(other, page):
		case isTaken:
			return pages, nil // an annex counts its own pages
		case number == 0:
			unnumbered = append(unnumbered, page)
		default:
			byNumber[number], last = page, max(last, number, count)
		}
	}
	for number := 1; number <= last; number++ {
		page, isThere := byNumber[number]
		switch {
		case isThere:
			ordered = append(ordered, page)
		case len(unnumbered) > 0:
			ordered, unnumbered = append(ordered, unnumbered[0]), unnumbered[1:]
		default:
			missing = append(missing, number)
		}
	}
	return append(ordered, unnumbered...), missing
}

// isSame reports whether two pages share nearly all their figures.
func isSame(a, b wordbox.Page) bool {
	figures := func(p wordbox.Page) map[string]bool {
		all := map[string]bool{}
		for _, r := range p.Rows {
			for _, w := range r.Words {
				if strings.ContainsAny(w.Text, "0123456789") {
					all[w.Text] = true
				}
			}
		}
		return all
	}
	ours, theirs, shared := figures(a), figures(b), 0
	for text := range ours {
		if theirs[text] {
			shared++
		}
	}
	return shared > 5 && 10*shared >= 8*max(len(ours), len(theirs))
}
