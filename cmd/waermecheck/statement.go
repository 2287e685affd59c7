package main

import (
	"github.com/alecthomas/kong"

	"github.com/waermecheck/waermecheck/data/flats"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type statementCmd struct {
	Paper paperCmd `embed:""`
	Flats string   `placeholder:"TABLE" help:"A CSV or XLSX file with a row for each flat: check each, and their sums against the building's."`
}

func (c *statementCmd) Run(a *app, parsed *kong.Context) error {
	if c.Flats == "" {
		return c.Paper.Run(a, parsed)
	}
	body, err := a.read(c.Paper.File)
	if err != nil {
		return err
	}
	s := &statement.Statement{}
	err = input.DecodeJSON(body, s)
	if err == nil {
		_, err = statement.Check(s)
	}
	if err != nil {
		return inFile(c.Paper.File, err)
	}
	file, err := a.read(c.Flats)
	if err != nil {
		return err
	}
	result, err := flats.Check(s, file)
	if err != nil {
		return inTable(c.Flats, err)
	}
	if c.Paper.JSON {
		return printJSON(a, result)
	}
	return a.print(report.FlatsTerminal(c.Paper.Lang, result))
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
