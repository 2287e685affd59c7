package priceletter

import (
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

func clauseCheck(v *site.Visit) error {
	values, _, err := v.Posted()
	if err != nil {
		return err
	}
	f := &views.Form{Action: "/clause", Default: "check", Stay: "show", Values: billform.TidyClause(bind.Cleaned(values), "clause.0.")}
	var outcome *verify.ClauseCheck
	if len(values) > 0 && values.Get("do") != "show" {
		fields := billform.Reading(f.Values)
		check, err := verify.CheckClause(billform.ReadClause(fields.Under("clause.0.")), "clauses[0].")
		fields.Adopt(err)
		if len(fields.Problems) == 0 {
			outcome = &check
		}
		f.Problems, f.Stay = fields.Problems, "check"
	}
	return v.RenderForm(f, views.Clause(v.Page, f, outcome))
}
