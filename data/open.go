package data

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"time"
)

// Open opens the database, and creates, migrates and fills it as needed.
// A full disk stops it only if the database has to be created or migrated; see Impairment.
func Open(ctx context.Context, path string) (*Store, error) {
	// SQLite reads some relative names, and one that begins with two slashes, as something other than a file.
	file, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	err = os.MkdirAll(filepath.Dir(file), 0o700)
	if err != nil {
		return nil, err
	}
	created, err := createPrivate(file)
	if err == nil {
		_ = created.Close() // nothing was written
	}
	s, err := openStore(ctx, file, shared)
	if cannotWrite(err) {
		s, err = openStore(ctx, file, alone)
	}
	if err != nil {
		return nil, fmt.Errorf("database %s: %w", path, err)
	}
	return s, nil
}

// Impairment says what a full disk kept Open from doing, or is nil. It lasts until the database is opened again.
func (s *Store) Impairment() error { return s.impairment }

var (
	errOpenedAlone = errors.New("the disk is full or failing, so no other process can open the database until this one ends")
	errOldTariffs  = errors.New("the disk is full or failing, so this version's new prices were not added")
)

// createPrivate makes a new file for households' figures. SQLite gives its side files the same mode.
func createPrivate(path string) (*os.File, error) {
	return os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
}

// sharing is SQLite's locking mode. A shared database needs 32 kB of disk for its -shm file, and one that is opened alone needs none.
type sharing string

const (
	shared sharing = "NORMAL"
	alone  sharing = "EXCLUSIVE"
)

// busyTimeout is how many milliseconds a statement waits for a lock.
const busyTimeout = "3000"

// connect takes an absolute path.
func connect(file string, mode sharing) (*sql.DB, error) {
	pragmas := []string{
		"busy_timeout(" + busyTimeout + ")",
		"foreign_keys(1)",
		"locking_mode(" + string(mode) + ")",
		"secure_delete(1)",  // what is deleted is overwritten
		"synchronous(FULL)", // a link that was acknowledged survives a power cut
	}
	options := url.Values{"_txlock": {"immediate"}, "_pragma": pragmas}
	db, err := sql.Open("sqlite", "file:"+(&url.URL{Path: file}).EscapedPath()+"?"+options.Encode())
	if err != nil {
		return nil, err
	}
	connections := 8
	if mode == alone {
		connections = 1
	}
	db.SetMaxOpenConns(connections)
	db.SetMaxIdleConns(connections)
	return db, nil
}

func openStore(ctx context.Context, file string, mode sharing) (*Store, error) {
	db, err := connect(file, mode)
	if err != nil {
		return nil, err
	}
	s := &Store{db: db, path: file, Now: time.Now}
	if mode == alone {
		s.impairment = errOpenedAlone
	}
	for _, step := range []func(context.Context) error{s.migrate, s.prepareLinks, s.loadTariffs} {
		err = step(ctx)
		if err != nil {
			return nil, errors.Join(err, db.Close())
		}
	}
	return s, nil
}

// loadTariffs makes do with the stored tariffs if there is no room for new ones.
func (s *Store) loadTariffs(ctx context.Context) error {
	notShipped := s.shipTariffs(ctx)
	if notShipped != nil && !cannotWrite(notShipped) {
		return notShipped
	}
	err := s.Refresh(ctx)
	if err != nil || notShipped == nil {
		return err
	}
	if len(s.Catalogue().Tariffs) == 0 {
		return notShipped
	}
	s.impairment = errors.Join(s.impairment, errOldTariffs)
	return nil
}
