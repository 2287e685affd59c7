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
	_ = s.checkpoint(context.WithoutCancel(ctx)) // the link is gone either way, and DeleteExpired tries again
	return nil
}

// DeleteExpired removes the links whose life has ended. It also clears the files of links that were deleted during a backup.
func (s *Store) DeleteExpired(ctx context.Context) error {
	_, err := s.db.ExecContext(ctx, "DELETE FROM links WHERE expires <= ?", s.timestamp())
	if err != nil {
		return err
	}
	err = s.checkpoint(ctx)
	if errors.Is(err, ErrInUse) {
		return nil // the next call makes up for it
	}
	return err
}

// checkpoint moves the write-ahead log into the database file and empties it. Until then both still hold what was deleted.
// It gives ErrInUse while another connection reads an older state, as a backup does.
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
	var isBlocked bool
	var frames, moved int
	err = conn.QueryRowContext(ctx, "PRAGMA wal_checkpoint(TRUNCATE)").Scan(&isBlocked, &frames, &moved)
	if err == nil && isBlocked {
		err = ErrInUse
	}
	_, notReset := conn.ExecContext(context.WithoutCancel(ctx), "PRAGMA busy_timeout = "+busyTimeout)
	return errors.Join(err, notReset)
}
