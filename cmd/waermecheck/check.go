package main

import (
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type checkCmd struct {
	File string    `arg:"" help:"The check as JSON; - reads standard input."`
	JSON bool      `help:"Print the result as JSON."`
	Lang text.Lang `default:"en" enum:"de,en" help:"The language of the table: de or en."`
}

func (c *checkCmd) Run(a *app) error {
	body, err := a.read(c.File)
	if err != nil {
		return err
	}
	check, err := input.DecodeCheck(body)
	if err != nil {
		return inFile(c.File, err)
	}
	store, err := a.open()
	if err != nil {
		return err
	}
	result, err := verify.Check(check, store.Catalogue().Tariff)
	if err != nil {
		return inFile(c.File, err)
	}
	if c.JSON {
		return printJSON(a, result)
	}
	return a.print(report.Terminal(c.Lang, check, result))
}
