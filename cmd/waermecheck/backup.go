package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/waermecheck/waermecheck/data"
)

type backupCmd struct {
	File string `arg:"" help:"The new file, or - for standard output."`
}

func (c *backupCmd) Run(a *app) error {
	store, err := a.openExisting()
	if err != nil {
		return err
	}
	if c.File == "-" {
		return a.printBackup(store)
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

// printBackup goes through a temporary file, since SQLite cannot write to a stream.
func (a *app) printBackup(store *data.Store) error {
	folder, err := os.MkdirTemp("", "waermecheck")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder) //nolint:errcheck // the backup is whole either way
	path := filepath.Join(folder, "backup.db")
	err = store.Backup(a.ctx, path)
	if err != nil {
		return err
	}
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer release(file)
	// A broken pipe ends the program at once. The open file lives on without its name.
	_ = os.RemoveAll(folder)
	_, err = io.Copy(a.stdout, file)
	return err
}
