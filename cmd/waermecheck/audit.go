package main

import (
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report"
)

type auditCmd struct {
	Tariff string `arg:"" help:"The tariff's id."`
	JSON   bool   `help:"Print the audit as JSON."`
}

func (c *auditCmd) Run(a *app) error {
	t, err := a.tariff(c.Tariff)
	if err != nil {
		return err
	}
	audit := verify.AuditTariff(t, a.store.Official(a.ctx))
	if c.JSON {
		return printJSON(a, audit)
	}
	return a.print(report.Audit(audit))
}
