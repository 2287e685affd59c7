package data

import (
	"context"
	"database/sql"
	"errors"
)

// ErrWrongToken means that a link exists and the token is not its own.
var ErrWrongToken = errors.New("wrong delete token")

// DeleteLink removes a link for the holder of its token.
func (s *Store) DeleteLink(ctx context.Context, id, token string) error {
	_, err := s.Link(ctx, id)
	if err != nil {
		return err
	}
	result, err := s.db.ExecContext(ctx, "DELETE FROM links WHERE id = ? AND token_hash = ?", id, hash(token))
	if err != nil {
		return err
	}
	return s.finishDeleting(ctx, result, ErrWrongToken)
}

// EraseLink removes a link for the operator, who needs no token.
func (s *Store) EraseLink(ctx context.Context, id string) error {
	result, err := s.db.ExecContext(ctx, "DELETE FROM links WHERE id = ?", id)
	if err != nil {
		return err
	}
	return s.finishDeleting(ctx, result, ErrNotFound)
}

func (s *Store) finishDeleting(ctx context.Context, result sql.Result, ifNone error) error {
	count, err := result.RowsAffected()
	if err != nil {
		return err
	}
	if count == 0 {
		return ifNone
	}
	s.hasDeleted.Store(true)
	_ = s.checkpoint(context.WithoutCancel(ctx)) // the link is gone either way, and DeleteExpired tries again
	return nil
}

// smallDatabase is the size up to which writing the database anew is over well before a waiting save gives up.
const smallDatabase = 64 << 20

// DeleteExpired removes the links whose life has ended, and finishes earlier deletions:
// it compacts a small database that has lost a link, and clears the files of links that were deleted during a backup.
func (s *Store) DeleteExpired(ctx context.Context) error {
	err := s.deleteExpiredRows(ctx)
	if err != nil {
		return err
	}
	used, _, err := pageBytes(ctx, s.db)
	if err != nil {
		return err
	}
	hasDeleted := s.hasDeleted.Swap(false)
	if hasDeleted && used <= smallDatabase {
		return s.Compact(ctx)
	}
	return s.checkpoint(ctx)
}

func (s *Store) deleteExpiredRows(ctx context.Context) error {
	result, err := s.db.ExecContext(ctx, "DELETE FROM links WHERE expires <= ?", s.timestamp())
	if err != nil {
		return err
	}
	count, err := result.RowsAffected()
	if count > 0 {
		s.hasDeleted.Store(true)
	}
	return err
}

// checkpoint moves the write-ahead log into the database file and empties it. Until then both still hold what was deleted.
// While another connection reads an older state, as a backup does, that is left to the next checkpoint.
func (s *Store) checkpoint(ctx context.Context) error {
	conn, err := s.db.Conn(ctx)
	if err != nil {
		return err
	}
	defer conn.Close()
	// Writers wait while a checkpoint does, so it must give up well before they do.
	_, err = conn.ExecContext(ctx, "PRAGMA busy_timeout = 500")
	if err != nil {
		return err
	}
	_, err = conn.ExecContext(ctx, "PRAGMA wal_checkpoint(TRUNCATE)")
	_, notReset := conn.ExecContext(context.WithoutCancel(ctx), "PRAGMA busy_timeout = "+busyTimeout)
	return errors.Join(err, notReset)
}
