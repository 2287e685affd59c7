// Package data keeps tariffs, official index values and saved links in one SQLite file.
package data

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"
)

// Store is the open database, with the tariffs held in memory.
type Store struct {
	db        *sql.DB
	linkByID  *sql.Stmt
	catalogue atomic.Pointer[Catalogue]
	// Now is the clock for the dates of links and revisions.
	Now func() time.Time
}

// Errors that callers tell apart.
var (
	ErrNotFound = errors.New("not found")
	ErrNewer    = errors.New("the database was written by a newer version of Wärmecheck")
)

// DefaultPath is the database in the user's data folder.
func DefaultPath() (string, error) {
	dir := os.Getenv("XDG_DATA_HOME")
	if dir == "" {
		config, err := os.UserConfigDir()
		if err != nil {
			return "", fmt.Errorf("no data folder, so name a database with --db: %w", err)
		}
		// On Linux that is the folder for settings. macOS and Windows keep data there too.
		dir = config
		if filepath.Base(config) == ".config" {
			dir = filepath.Join(filepath.Dir(config), ".local", "share")
		}
	}
	return filepath.Join(dir, "waermecheck", "waermecheck.db"), nil
}

// Open opens the database, and creates, migrates and fills it as needed. It
// writes only when one of those is due, so a full disk does not stop a start.
func Open(ctx context.Context, path string) (*Store, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, err
	}
	// It holds households' figures, and SQLite gives its side files the same mode.
	if file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600); err == nil {
		_ = file.Close() // nothing was written
	}
	// synchronous=FULL: a link that was acknowledged survives a power cut. secure_delete: a deleted one leaves no trace.
	options := url.Values{"_txlock": {"immediate"}, "_pragma": {"busy_timeout(3000)", "foreign_keys(1)", "synchronous(FULL)", "secure_delete(1)"}}
	db, err := sql.Open("sqlite", "file:"+(&url.URL{Path: path}).EscapedPath()+"?"+options.Encode())
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(8)
	db.SetMaxIdleConns(8)
	s := &Store{db: db, Now: time.Now}
	for _, step := range []func(context.Context) error{s.migrate, s.prepareLinks, s.shipTariffs, s.Refresh} {
		if err := step(ctx); err != nil {
			return nil, errors.Join(fmt.Errorf("database %s: %w", path, err), db.Close())
		}
	}
	return s, nil
}

// Close closes the database.
func (s *Store) Close() error { return s.db.Close() }

// write runs change in one transaction.
func (s *Store) write(ctx context.Context, change func(*sql.Tx) error) error {
	tx, err := s.db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	if err := change(tx); err != nil {
		_ = tx.Rollback() // the first error is the one to report
		return err
	}
	return tx.Commit()
}

// Unavailable reports whether the database is locked, or its disk full or failing.
func Unavailable(err error) bool {
	e, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return false
	}
	switch e.Code() & 0xff {
	case codes.SQLITE_BUSY, codes.SQLITE_LOCKED, codes.SQLITE_FULL, codes.SQLITE_IOERR, codes.SQLITE_READONLY, codes.SQLITE_CANTOPEN:
		return true
	}
	return false
}

// Backup writes a consistent copy to a new file. It works while the site is serving.
func (s *Store) Backup(ctx context.Context, path string) error {
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	_, err = s.db.ExecContext(ctx, "VACUUM INTO ?", path)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}

func (s *Store) timestamp() string { return s.Now().UTC().Format(time.RFC3339) }

// querier is a database or a transaction.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

// each runs a query without parameters and calls scan for every row.
func each(ctx context.Context, q querier, query string, scan func(*sql.Rows) error) error {
	rows, err := q.QueryContext(ctx, query)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := scan(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}
