package interpret

import (
	"regexp"
	"strings"
)

var (
	// company is a firm's name up to its legal form, or a municipal utility's with its town.
	company = regexp.MustCompile(`(?:\p{Lu}[\pL&.-]*[ -](?:(?:und|&|am|an der|für) )?){1,5}(?:GmbH(?: & Co\. ?KG)?|mbH|AG|eG|KG|AöR|SE)\b|` +
		`(?:Stadt|Gemeinde)werke \p{Lu}[\pL-]+`)
	// A bill names these firms too: the customer's manager, a bank, an arbitration board.
	otherFirm = regexp.MustCompile(`(?i)verwaltung|immobilien|wohnungs|wohnbau|\bweg\b|bank|sparkasse|schlichtung|c/o|\bfirma\b`)
)

// supplier returns the firm that the first page names most often, and of those the first.
func (d *document) supplier() (name string) {
	counts := map[string]int{}
	for _, r := range d.rows {
		for cell := range strings.SplitSeq(r.Text, "\t") {
			firm := company.FindString(cell)
			if r.page > 0 || firm == "" || otherFirm.MatchString(firm) || len(firm) > 80 {
				continue
			}
			counts[firm]++
			if counts[firm] > counts[name] {
				name = firm
			}
		}
	}
	return name
}
