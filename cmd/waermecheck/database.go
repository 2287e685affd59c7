package main

import (
	"errors"
	"io/fs"
	"os"
	"strings"

	"github.com/waermecheck/waermecheck/data"
)

// findDatabase settles a.db, which is the default if --db is not given.
func (a *app) findDatabase() (err error) {
	if a.db == "" {
		a.db, err = data.DefaultPath()
	}
	return err
}

func (a *app) hasDatabase() (bool, error) {
	err := a.findDatabase()
	if err != nil {
		return false, err
	}
	info, err := os.Stat(a.db)
	if errors.Is(err, fs.ErrNotExist) {
		return false, nil
	}
	return err == nil && info.Size() > 0, err
}

// open creates the database if there is none, and warns of what a full disk has prevented.
func (a *app) open() (*data.Store, error) {
	store, err := a.openQuietly()
	if err != nil {
		return nil, err
	}
	impairment := store.Impairment()
	if impairment != nil {
		a.complain(strings.Split(impairment.Error(), "\n"))
	}
	return store, nil
}

func (a *app) openQuietly() (*data.Store, error) {
	err := a.findDatabase()
	if err != nil {
		return nil, err
	}
	a.store, err = data.Open(a.ctx, a.db)
	return a.store, err
}

// openExisting is for work on what was saved. With a mistyped path, that would look like a success on a new, empty database.
func (a *app) openExisting() (*data.Store, error) {
	exists, err := a.hasDatabase()
	if err != nil {
		return nil, err
	}
	if !exists {
		return nil, refused{"there is no database at " + a.db}
	}
	return a.open()
}
