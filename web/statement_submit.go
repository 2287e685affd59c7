package web

import (
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/flat"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

const statementPath = "/statement"

// statementAnswers are the buttons that settle a question, each with the fields and values that it sets.
var statementAnswers = map[string]map[string]string{
	"confirm":        {"confirmed": "1"},
	"complete":       {"complete": "1", "all_lines": "1", "confirmed": "1"},
	"all-lines":      {"complete": "1", "all_lines": "1"},
	"no-step":        {"no_further_step": "1"},
	"exempt":         {"answers.exempt": "1"},
	"not-exempt":     {"answers.not_exempt": "1"},
	"purchased":      {"building.source": string(statement.Purchased)},
	"no-exception":   {"co2.no_exception": "1"},
	"costs-complete": {"building.complete": "1"},
	"nothing-else":   {"nothing_else": "1"},
	"deducted":       {"co2.deducted": "yes"},
	"not-deducted":   {"co2.deducted": "no"},
	"vouch":          {vouchedField: "1"},
}

// vouchedField says that the user has compared a reading with the paper.
const vouchedField = "read.vouched"

// statementSubmit takes every form of a statement's journey.
func (s *Server) statementSubmit(c echo.Context) error {
	k, r, err := s.postedCourse(c, statementPath, flat.IsOnPage)
	if err != nil {
		return err
	}
	for name, value := range statementAnswers[r.do] {
		k.values.Set(name, value)
	}
	if r.do == "next" {
		k.values.Del("confirmed") // it was said of the figures before
	}
	if r.page == flat.QuestionsPage {
		k.values.Set("answers.asked", "1")
	}
	switch {
	case r.do == "more":
		k.values = flat.WithRows(k.values, r.argument)
		return k.goTo(step{page: r.page}, showStatement)
	case r.do == "step":
		k.values = flat.WithStep(k.values, r.argument)
		return k.goTo(step{page: flat.StepsPage}, showStatement)
	case r.do == "drop-step":
		k.values = flat.WithoutStep(k.values, r.argument)
	case r.do == "full-area":
		k.values = flat.WithAreaOfLines(k.values)
	case r.do == "correct":
		k.values = flat.Corrected(k.values)
	case r.do == startPage || slices.Contains(flat.Pages, r.do):
		return k.goTo(step{page: r.do}, showStatement)
	}
	paper, result, _ := flat.Read(k.values)
	if result == nil || needsVouching(k, result) {
		return k.goTo(step{page: resultPage}, showStatement)
	}
	switch r.do {
	case "save":
		return saveStatement(k, paper, result)
	case "pdf":
		k.keep()
		return s.sendStatementReport(c, data.StatementSnapshot{Statement: paper, Result: result}, "", s.today())
	case letterPage:
		return k.goTo(step{letterPage, r.argument}, showStatement)
	case "letter-pdf":
		return sendStatementLetter(k, paper, result, verify.Letter(r.argument))
	case "flats":
		k.keep()
		return redirect(c, draftPath(draftFlatsPath, k.key.ID))
	case "supplier":
		return openSuppliersBill(k, paper, result)
	}
	return k.goTo(step{page: resultPage}, showStatement)
}

func saveStatement(k *course, paper *statement.Statement, result *statement.Result) error {
	link, refused, err := save(k, data.StatementLink, data.StatementSnapshot{Statement: paper, Result: result})
	switch {
	case err != nil:
		return err
	case refused == nil:
		return k.showMade(link)
	}
	v := statementView(k, paper, result)
	v.Unsaved, v.WhyUnsaved = true, refused.why
	return render(k.c, refused.status, views.StatementResult(k.page, v))
}

func sendStatementLetter(k *course, paper *statement.Statement, result *statement.Result, kind verify.Letter) error {
	letter, problems := statementLetter(k, paper, result, kind)
	if letter == nil || len(problems) > 0 {
		return k.goTo(step{letterPage, string(kind)}, showStatement)
	}
	k.keep()
	return k.download(k.c, "brief.pdf", mimePDF, letter.PDF)
}

// openSuppliersBill begins the check of the building's bill. It takes over the flat's share, and none of the statement's amounts to judge.
func openSuppliersBill(k *course, paper *statement.Statement, result *statement.Result) error {
	k.keep()
	check := &pricing.Check{Tariff: pricing.TariffRef{ID: pricing.OwnID}, Period: paper.Period, Contract: pricing.ThroughLandlord, Flat: result.Flat}
	values := form.From(check).Values
	for name, value := range k.values {
		if strings.HasPrefix(name, "who.") {
			values[name] = value
		}
	}
	key := memory.Key{Owner: k.key.Owner, ID: data.NewSecret(), Client: k.key.Client}
	if k.keepDraft(key, pricing.OwnID, values) {
		return redirect(k.c, "/?draft="+key.ID+"#tariffs")
	}
	j, err := k.journey(k.c, values, pricing.OwnID)
	if err != nil {
		return err
	}
	j.key.ID = key.ID
	return j.show(step{page: billPage})
}
