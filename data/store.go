// Package data keeps tariffs, official index values and saved links in one SQLite file.
package data

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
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
	// MaxBytes is the size of the contents beyond which no link is saved. Zero is no limit.
	MaxBytes int64

	path       string
	impairment error
	// hasDeleted says that a link has gone since the last call of DeleteExpired.
	hasDeleted atomic.Bool
}

// Errors that callers tell apart.
var (
	ErrNotFound = errors.New("not found")
	ErrNewer    = errors.New("the database was written by a newer version of Wärmecheck")
	ErrFull     = errors.New("the database has reached its size limit")
	ErrInUse    = errors.New("the database is in use")
	ErrNoBackup = errors.New("the file is not a whole backup of Wärmecheck")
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

// Unavailable reports whether the database is locked or at its size limit, or its disk full or failing.
func Unavailable(err error) bool {
	code := resultCode(err)
	isShut := code == codes.SQLITE_READONLY || code == codes.SQLITE_CANTOPEN
	return isShut || isLocked(err) || cannotWrite(err) || errors.Is(err, ErrFull)
}

func isLocked(err error) bool {
	code := resultCode(err)
	return code == codes.SQLITE_BUSY || code == codes.SQLITE_LOCKED
}

// cannotWrite reports a full disk, which SQLite calls an I/O error when it meets it in a side file.
func cannotWrite(err error) bool {
	code := resultCode(err)
	return code == codes.SQLITE_FULL || code == codes.SQLITE_IOERR
}

// resultCode is SQLite's primary code of an error, and zero for any other.
func resultCode(err error) int {
	e, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return 0
	}
	return e.Code() & 0xff
}

// querier is a database or a transaction.
type querier interface {
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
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
