package main

import (
	"errors"
	"io/fs"
	"os"
)

type backupCmd struct {
	File string `arg:"" help:"The new file."`
}

func (c *backupCmd) Run(a *app) error {
	// Opening would create a mistyped database, and the backup of that would look like a success.
	if _, err := os.Stat(a.db); a.db != "" && errors.Is(err, fs.ErrNotExist) {
		return refused{"there is no database at " + a.db}
	}
	store, err := a.open()
	if err != nil {
		return err
	}
	err = store.Backup(a.ctx, c.File)
	switch {
	case errors.Is(err, fs.ErrExist):
		return refused{c.File + " exists already; name a new file"}
	case errors.Is(err, fs.ErrNotExist):
		return refused{"the folder of " + c.File + " does not exist"}
	case err != nil:
		return err
	}
	return a.print("Copied " + a.db + " to " + c.File + ".\n")
}
