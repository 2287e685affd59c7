package main

import (
	"github.com/alecthomas/kong"

	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web"
)

// paperCmd checks the kind of paper that it is named after.
type paperCmd struct {
	File string    `arg:"" help:"The paper as JSON; - reads standard input."`
	JSON bool      `help:"Print the result as JSON."`
	Lang text.Lang `default:"en" enum:"de,en" help:"The language of the table: de or en."`
}

func (c *paperCmd) Run(a *app, parsed *kong.Context) error {
	file, err := a.read(c.File)
	if err != nil {
		return err
	}
	command := web.Command{Name: parsed.Selected().Name, Open: a.open, JSON: c.JSON, Lang: c.Lang, Today: a.today()}
	printed, err := command.Run(a.ctx, file)
	if err != nil {
		return inFile(c.File, err)
	}
	return a.print(printed)
}
