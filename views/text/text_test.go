package text_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/views/text"
)

var (
	openSlot    = regexp.MustCompile(`%s|\{[a-z]+\}`)
	englishDate = regexp.MustCompile(`\d{1,2}\x{a0}[A-Z][a-z]{2}\x{a0}\d{4}`)
	figure      = regexp.MustCompile(`\d+(?:[.,]\d+)*`)
)

// figuresIn returns the numbers and dates of a text, sorted, and without the marks that differ between the languages.
func figuresIn(rendered string) []string {
	rendered = englishDate.ReplaceAllStringFunc(rendered, func(date string) string {
		day, _ := time.Parse("2\u00a0Jan\u00a02006", date) // a bad date becomes one that the German text lacks
		return day.Format("02.01.2006")
	})
	rendered = strings.ReplaceAll(rendered, "by zero", "by 0")
	figures := figure.FindAllString(rendered, -1)
	for i := range figures {
		figures[i] = strings.NewReplacer(".", "", ",", "").Replace(figures[i])
	}
	slices.Sort(figures)
	return figures
}

// wantAlike requires that both languages fill every slot, and show the same figures.
func wantAlike(t *testing.T, what string, render func(text.Lang) string) {
	t.Helper()
	de, en := render(text.DE), render(text.EN)
	switch {
	case openSlot.MatchString(de + en):
		t.Errorf("%s leaves a slot open:\n%s\n%s", what, de, en)
	case (de == "") != (en == ""):
		t.Errorf("%s has only one language: %s%s", what, de, en)
	case !slices.Equal(figuresIn(de), figuresIn(en)):
		t.Errorf("%s shows other figures in English:\n%s\n%s", what, de, en)
	}
}

// wantWorded is wantAlike for a text that must not be empty.
func wantWorded(t *testing.T, what string, render func(text.Lang) string) {
	t.Helper()
	if strings.TrimSpace(render(text.DE)) == "" {
		t.Errorf("%s lacks a wording", what)
	}
	wantAlike(t, what, render)
}

func TestFormats(t *testing.T) {
	april := calendar.Period{From: calendar.On(2026, 4, 1), To: calendar.On(2026, 4, 30)}
	for l, want := range map[text.Lang]string{
		text.DE: "[−1.234.567,50 +1.000,05\u00a0€ 01.04.2026 bis 30.04.2026 a, b und c]",
		text.EN: "[−1,234,567.50 +1,000.05\u00a0€ 1\u00a0Apr\u00a02026 to 30\u00a0Apr\u00a02026 a, b and c]",
	} {
		got := fmt.Sprint([]string{
			l.Number(exact.Must("-1234567.50")),
			l.Signed(exact.Cents(100_005)),
			l.Period(april),
			l.List([]string{"a", "b", "c"}),
		})
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAValueIsNeverTakenForASlot(t *testing.T) {
	got := text.EN.T("%s und %s", "%s and %s", "100 %s", "b")
	if got != "100 %s and b" {
		t.Error(got)
	}
}
