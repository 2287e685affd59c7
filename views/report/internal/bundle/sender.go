package bundle

import (
	"regexp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/letter"
)

// The headers are matched whole, since a letter in the wrong name is worse than one with a gap.
var (
	firstNames = regexp.MustCompile(`(?i)^(vorname|first name)$`)
	names      = regexp.MustCompile(`(?i)^(name|nachname|mitglied|mieter(/?-?in)?|mandant|kunde|eigentümer|surname|tenant|customer|member)$`)
	streets    = regexp.MustCompile(`(?i)^(anschrift|adresse|stra(ß|ss)e( ?(/|und|,) ?(haus)?(nr\.?|nummer))?|address|street)$`)
	postcodes  = regexp.MustCompile(`(?i)^(plz|postleitzahl|plz ?[/,]? ?ort|postcode)$`)
	towns      = regexp.MustCompile(`(?i)^(ort|wohnort|stadt|town|city)$`)
	invoices   = regexp.MustCompile(`(?i)^((rechnungs|re|rg|beleg)\.?-? ?(nr\.?|nummer)|invoice number)$`)
	numbers    = regexp.MustCompile(`(?i)^(kunden-? ?(nr\.?|nummer)|vertragskonto|customer number)$`)
)

// senderOf takes the name, address and customer number of a bill's letter from the table, as far as it has them.
func senderOf(headers []string, e *tally.Entry) letter.Parties {
	under := func(header *regexp.Regexp) string { return cellUnder(header, headers, e) }
	who := letter.Parties{Number: under(numbers)}
	surname, first, isInverted := strings.Cut(under(names), ", ")
	if !isInverted {
		first = under(firstNames)
	}
	if strings.ContainsAny(surname, "0123456789") || surname == "" {
		return who // a member's number
	}
	who.Name = strings.TrimSpace(first + " " + surname)
	street, town := under(streets), strings.TrimSpace(under(postcodes)+" "+under(towns))
	switch {
	case street == "":
	case town != "":
		who.Address = street + "\n" + town
	case strings.Contains(street, ","):
		who.Address = strings.Replace(street, ", ", "\n", 1)
	default:
		who.Address = street + "\n[PLZ und Ort]"
	}
	return who
}

// cellUnder returns the entry's first cell under a header, on one line. It is empty if that is too long for a letter's head.
func cellUnder(header *regexp.Regexp, headers []string, e *tally.Entry) string {
	const longest = 100
	for i, cell := range e.Cells[:min(len(e.Cells), len(headers))] {
		if header.MatchString(headers[i]) && len(cell.Text) <= longest {
			return strings.Join(strings.Fields(cell.Text), " ")
		}
	}
	return ""
}
