package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/bill"
)

func (s *Server) clauseCheck(c echo.Context) error {
	values, _, err := posted(c)
	if err != nil {
		return err
	}
	wanted := c.Request().Method == http.MethodPost && values.Get("do") != "show"
	fields := form.NewFields(values)
	f := &views.Form{Action: "/clause", Default: "check", Stay: "show", Values: fields.Values}
	var outcome *verify.ClauseCheck
	if wanted {
		fields.Values = bill.TidyClause(fields.Values, "clause.0.")
		f.Values = fields.Values
		check, err := verify.CheckClause(fields.Clause("clause.0."), "clauses[0].")
		fields.Adopt("", err)
		if len(fields.Problems) == 0 {
			outcome = &check
		}
		f.Problems = fields.Problems
		f.Stay = "check"
	}
	return renderForm(c, f, views.Clause(page(c), f, outcome))
}
