package verify_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// openSheet is made up. Its heat costs 10 ct from 2025 on, with no last day.
func openSheet(more, laterPeriod string) string {
	return `{"id":"open","name":"Offen",` + more + `"items":[{"key":"energy","label":"Arbeitspreis","per":"heat","unit":"ct/kWh"}],
		"periods":[{"from":"2025-01-01","source":{"title":"Blatt"},"prices":{"energy":"10"}}` + laterPeriod + `]}`
}

func periodFrom(day string) string {
	return `,{"from":"` + day + `","source":{"title":"Blatt"},"prices":{"energy":"12"}}`
}

func TestAnOpenPeriodEndsWithWhatFollowsIt(t *testing.T) {
	for want, sheet := range map[string]string{
		"2025-12-31": openSheet("", ""),
		"2025-03-31": openSheet(`"adjusted_on":["04-01"],`, periodFrom("2025-10-01")),
		"2025-09-30": openSheet(`"adjusted_on":["01-01"],`, periodFrom("2025-10-01")),
		"2027-06-30": openSheet("", periodFrom("2027-07-01")),
	} {
		tariff, err := tariffs.Parse(sheet)
		if err != nil {
			t.Fatal(err)
		}
		if got := tariff.Periods[0].To.String(); got != want {
			t.Errorf("ends on %s, want %s", got, want)
		}
		file, err := tariffs.Format(tariff)
		if err != nil || strings.Contains(string(file), "to:") {
			t.Errorf("a last day is written down: %s %v", file, err)
		}
	}
}

func TestAPriceThatDiffersOnAssumedDaysIsAQuestion(t *testing.T) {
	const (
		right = `{"lines":[{"item":"energy","quantity":"10000 kWh","price":"10 ct/kWh","net":"1000.00"}]}`
		dear  = `{"lines":[{"item":"energy","quantity":"10000 kWh","price":"11 ct/kWh","net":"1100.00"}]}`
		slip  = `{"lines":[{"item":"energy","quantity":"10000 kWh","price":"10 ct/kWh","net":"1100.00"}]}`
	)
	for _, c := range []struct{ name, sheet, bill, want string }{
		{"agrees", openSheet("", ""), right, "0 errors, asked false, prices ok"},
		{"differs", openSheet("", ""), dear, "0 errors, asked true, prices question"},
		{"a total differs", openSheet("", ""), `{"gross":"1309.00"}`, "0 errors, asked true, prices question"},
		{"an amount differs", openSheet("", ""), `{"lines":[{"item":"energy","net":"1100.00"}]}`, "0 errors, asked true, prices question"},
		{"the next sheet is years away", openSheet("", periodFrom("2028-01-01")), dear, "0 errors, asked true, prices question"},
		{"does not multiply", openSheet("", ""), slip, "1 errors, asked false, prices ok"},
		{"adjusted once a year", openSheet(`"adjusted_on":["01-01"],`, ""), dear, "1 errors, asked false, prices fault"},
		{"the next sheet is known", openSheet("", periodFrom("2026-01-01")), dear, "1 errors, asked false, prices fault"},
	} {
		const year = `"from":"2025-01-01","to":"2025-12-31"`
		r := run(t, decode(t, `{"tariff":`+c.sheet+`,`+year+`,"confirmed":true,"heat":[{`+year+`,"amount":"10000 kWh"}],"supplier":`+c.bill+`}`))
		isAsked := slices.ContainsFunc(r.Notes, func(n verify.Note) bool { return n.Code == verify.NewerSheet && n.Amount.String() == "119.00" })
		if got := fmt.Sprintf("%d errors, asked %t, prices %s", len(r.Errors()), isAsked, r.Aspects.Prices.Status); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}
