package marks

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/internal/lines"
)

// restsOn lists the starts of the fields outside the table that an error rests on.
func restsOn(f verify.Finding) []string {
	switch {
	case f.Cause == verify.WrongRelief:
		return []string{"from", "to", "s.gross"}
	case f.BelowTotal():
		return []string{"s.gross", "s.prepaid", "s.balance", "other."}
	case f.Cause == verify.WrongTotal:
		return []string{"s.gross", "s.net", "s.vat"}
	case len(f.Rows) == 0:
		return []string{"from", "to", "s.gross", "s.net", "s.vat", "heat", "part.", "capacity"}
	case f.Cause == verify.WrongQuantity, f.Cause == verify.MissingLine:
		return []string{"heat", "part.", "capacity"}
	case f.Cause == verify.WrongTime, f.Cause == verify.WrongVAT:
		return []string{"from", "to"}
	case f.Cause == verify.WrongPrice && f.Source == pricing.FromSheet:
		return []string{"capacity", "meter."}
	}
	return nil
}

// Unvouched lists the fields outside the table that were read, and that a result's errors rest on.
func Unvouched(values url.Values, r *verify.Result) (names []string) {
	var prefixes []string
	for _, f := range r.Errors() {
		prefixes = append(prefixes, restsOn(f)...)
	}
	for name := range values {
		matters := slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
		isFigure := !strings.HasSuffix(name, "unit") && !strings.HasSuffix(name, "text") && name != "s.gross_lines"
		if matters && isFigure && IsOurs(values, name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Vouch makes the figures outside the table the user's own, and settles the doubts on all but the relief's.
func Vouch(values url.Values) {
	for key := range values {
		name := strings.TrimPrefix(strings.TrimPrefix(key, lines.Offered), doubtPrefix)
		isOfferOrDoubt := name != key
		staysOpen := name == "paste" || name == wholeBill || strings.Contains(name, "relief")
		if isOfferOrDoubt && !staysOpen {
			values.Del(key)
		}
	}
}

// KeepOffers is for a form that was written anew. It returns that form with the reader's notes,
// and with the figures outside the table still unconfirmed if they were so before.
func KeepOffers(anew, before url.Values) url.Values {
	kept := maps.Clone(anew)
	for key := range before {
		name := strings.TrimPrefix(strings.TrimPrefix(key, lines.Offered), doubtPrefix)
		isOfferOrNote := name != key || strings.HasPrefix(key, notePrefix)
		if isOfferOrNote && !strings.HasPrefix(name, "line.") {
			kept.Set(key, before.Get(key))
		}
	}
	return kept
}
