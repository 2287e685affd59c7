package web

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

func (s *Server) sendReport(c echo.Context, check *pricing.Check, result *verify.Result, permalink string, made calendar.Date) error {
	l := page(c).Lang
	return s.download(c, reportName(l), mimePDF, func() ([]byte, error) {
		return report.PDF(l, check, result, permalink, made)
	})
}

func reportName(l text.Lang) string { return l.T("waermecheck-bericht.pdf", "waermecheck-report.pdf") }

// sendTariff hands back an own tariff's prices as a file that an operator can import.
func (j *journey) sendTariff() error {
	name := cmp.Or(j.Check.Name, "Eigene Preise")
	t, err := tariffs.FromOwn(j.Check, ownTariffID(name), name, text.UsualLabel)
	if err != nil {
		return err
	}
	return j.download(j.c, "tariff.yaml", "application/yaml", func() ([]byte, error) { return tariffs.Format(t) })
}

// ownTariffID has the first 40 characters of the name's plain words.
func ownTariffID(name string) string {
	words := strings.FieldsFunc(input.Fold(name), func(r rune) bool { return r == ' ' || r > 'z' })
	id := strings.Join(words, "-")
	return "own-" + id[:min(len(id), 40)]
}

// A window envelope has six lines.
const maxAddress, maxAddressLines = 300, 6

// letter is nil if the result calls for none of that kind.
func (j *journey) letter(kind verify.Letter) (*report.Letter, problem.List) {
	if !slices.Contains(j.Result.Letters(j.Check.Contract), kind) {
		return nil, nil
	}
	who, problems := partiesIn(j.Values)
	return new(report.NewLetter(kind, j.Check, j.Result, who, j.today())), problems
}

func partiesIn(values url.Values) (report.Parties, problem.List) {
	var problems problem.List
	get := func(field string) string {
		value := strings.ReplaceAll(values.Get(field), "\r", "")
		if utf8.RuneCountInString(value) > maxAddress {
			problems.Add(field, problem.TextTooLong, strconv.Itoa(maxAddress))
		} else if strings.Count(value, "\n") >= maxAddressLines {
			problems.Add(field, problem.TooManyLines, strconv.Itoa(maxAddressLines))
		}
		return value
	}
	who := report.Parties{
		Name:      get("who.name"),
		Address:   get("who.address"),
		Recipient: get("who.recipient"),
		Number:    get("who.number"),
	}
	return who, problems
}

func (j *journey) showLetter(kind string) error {
	letter, problems := j.letter(verify.Letter(kind))
	if letter == nil {
		return j.showResult("")
	}
	again := step{letterPage, kind}.String()
	f := j.form(letterPage, again, again, problems)
	return renderForm(j.c, f, views.Letter(j.page, f, verify.Letter(kind), *letter))
}

func (j *journey) sendLetter(kind string) error {
	letter, problems := j.letter(verify.Letter(kind))
	if letter == nil || len(problems) > 0 {
		return j.goTo(step{letterPage, kind})
	}
	j.keepDraft(j.key, j.tariffID, j.typed())
	return j.download(j.c, "brief.pdf", mimePDF, letter.PDF)
}
