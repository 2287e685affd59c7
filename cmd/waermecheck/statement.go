package main

import (
	"time"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type statementCmd struct {
	File string    `arg:"" help:"The statement as JSON; - reads standard input."`
	JSON bool      `help:"Print the result as JSON."`
	Lang text.Lang `default:"en" enum:"de,en" help:"The language of the table: de or en."`
}

func (c *statementCmd) Run(a *app) error {
	body, err := a.read(c.File)
	if err != nil {
		return err
	}
	s := &statement.Statement{}
	err = input.DecodeJSON(body, s)
	if err != nil {
		return inFile(c.File, err)
	}
	result, err := statement.Check(s)
	if err != nil {
		return inFile(c.File, err)
	}
	if c.JSON {
		return printJSON(a, result)
	}
	return a.print(report.StatementTerminal(c.Lang, s, result, calendar.Of(time.Now())))
}
