package main

import (
	"errors"
	"io"

	"github.com/waermecheck/waermecheck/data"
)

type restoreCmd struct {
	File    string `arg:"" help:"The backup, or - for standard input."`
	Replace bool   `help:"Replace the database if there is one. What was saved since the backup is lost."`
}

func (c *restoreCmd) Run(a *app) error {
	exists, err := a.hasDatabase()
	if err != nil {
		return err
	}
	if exists && !c.Replace {
		return refused{"there is a database at " + a.db + "; add --replace to lose what it holds"}
	}
	backup := a.stdin
	if c.File != "-" {
		file, size, err := a.file(c.File)
		if err != nil {
			return err
		}
		defer release(file)
		backup = io.NewSectionReader(file, 0, size)
	}
	err = data.Restore(a.ctx, a.db, backup)
	switch {
	case errors.Is(err, data.ErrNoBackup), errors.Is(err, data.ErrNewer):
		return refused{c.File + ": " + err.Error()}
	case errors.Is(err, data.ErrInUse):
		return refused{a.db + " is in use; stop the server first"}
	case err != nil:
		return err
	}
	return a.print("Restored " + a.db + ".\n")
}
