package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/form"
)

func (s *Server) clauseCheck(c echo.Context) error {
	values, _, err := posted(c)
	if err != nil {
		return err
	}
	wanted := c.Request().Method == http.MethodPost && values.Get("do") != "show"
	fields := form.NewFields(values)
	f := &views.Form{Action: "/clause", Default: "check", Stay: "show", Values: values}
	var outcome *verify.ClauseCheck
	if wanted {
		check, err := verify.CheckClause(fields.Clause("clause.0."), "clauses[0].")
		fields.Adopt("", err)
		if len(fields.Problems) == 0 {
			outcome = &check
		}
		f.Problems, f.Stay = fields.Problems, "check"
	}
	return renderForm(c, f, views.Clause(page(c), f, outcome))
}
