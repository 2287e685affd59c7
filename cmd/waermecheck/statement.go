package main

import (
	"github.com/waermecheck/waermecheck/data/flats"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type statementCmd struct {
	File  string    `arg:"" help:"The statement as JSON; - reads standard input."`
	Flats string    `placeholder:"TABLE" help:"A CSV or XLSX file with a row for each flat: check each, and their sums against the building's."`
	JSON  bool      `help:"Print the result as JSON."`
	Lang  text.Lang `default:"en" enum:"de,en" help:"The language of the table: de or en."`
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
	if c.Flats != "" {
		return c.checkFlats(a, s)
	}
	if c.JSON {
		return printJSON(a, result)
	}
	return a.print(report.StatementTerminal(c.Lang, s, result, a.today()))
}

func (c *statementCmd) checkFlats(a *app, s *statement.Statement) error {
	file, err := a.read(c.Flats)
	if err != nil {
		return err
	}
	result, err := flats.Check(s, file)
	if err != nil {
		return inTable(c.Flats, err)
	}
	if c.JSON {
		return printJSON(a, result)
	}
	return a.print(report.FlatsTerminal(c.Lang, result))
}

// inTable is inFile with rows and columns.
func inTable(name string, err error) error {
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	lines := make(refused, len(problems))
	for i, p := range problems {
		lines[i] = report.Printable(name + ": " + text.EN.RowProblem(p))
	}
	return lines
}
