package data

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"database/sql"
	"encoding/base64"
	"errors"
	"time"

	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Snapshot is what a permalink shows. The result holds the prices that it used.
type Snapshot struct {
	Check  *pricing.Check `json:"check"`
	Result *verify.Result `json:"result"`
}

// StatementSnapshot is what the link of a landlord's statement shows.
type StatementSnapshot struct {
	Statement *statement.Statement `json:"statement"`
	Result    *statement.Result    `json:"result"`
}

// LinkKind says what a link holds.
type LinkKind string

// The kinds of link.
const (
	CheckLink     LinkKind = "check"
	BatchLink     LinkKind = "batch"
	StatementLink LinkKind = "statement"
	RiseLink      LinkKind = "rise"
	SheetLink     LinkKind = "sheet"
)

// Link is something saved under an unguessable id.
type Link struct {
	ID   string
	Kind LinkKind
	// Created and Expires are in German time.
	Created time.Time
	// Expires is zero for a link that stays.
	Expires time.Time
	// Body is a packed value.
	Body []byte
}

// NewSecret returns 128 random bits, fit for a URL.
func NewSecret() string {
	var b [16]byte
	_, _ = rand.Read(b[:]) // it never fails
	return base64.RawURLEncoding.EncodeToString(b[:])
}

func hash(token string) []byte {
	sum := sha256.Sum256([]byte(token))
	return sum[:]
}

// SaveCheck stores a snapshot. See SaveLink.
func (s *Store) SaveCheck(ctx context.Context, snapshot Snapshot, life time.Duration) (id, token string, err error) {
	body, err := packed.Pack(snapshot)
	if err != nil {
		return "", "", err
	}
	return s.SaveLink(ctx, CheckLink, body, nil, life)
}

// SaveLink stores a body with any further parts, and returns once they are on
// disk. Only the hash of the delete token is kept. A life of zero never ends.
// A link that would take the database past MaxBytes is refused with ErrFull.
func (s *Store) SaveLink(
	ctx context.Context, kind LinkKind, body []byte, parts [][]byte, life time.Duration,
) (id, token string, err error) {
	id, token = NewSecret(), NewSecret()
	expires := sql.NullString{String: s.Now().Add(life).UTC().Format(time.RFC3339), Valid: life > 0}
	size := len(body)
	for _, part := range parts {
		size += len(part)
	}
	err = s.write(ctx, func(tx *sql.Tx) error {
		err := s.checkRoom(ctx, tx, size)
		if err != nil {
			return err
		}
		const insert = "INSERT INTO links VALUES (?, ?, ?, ?, ?, ?)"
		_, err = tx.ExecContext(ctx, insert, id, string(kind), hash(token), s.timestamp(), expires, body)
		for n := 0; n < len(parts) && err == nil; n++ {
			_, err = tx.ExecContext(ctx, "INSERT INTO link_parts VALUES (?, ?, ?)", id, n, parts[n])
		}
		return err
	})
	if err != nil {
		return "", "", err
	}
	return id, token, nil
}

func (s *Store) prepareLinks(ctx context.Context) (err error) {
	const query = "SELECT kind, created, coalesce(expires, ''), body FROM links WHERE id = ? AND (expires IS NULL OR expires > ?)"
	s.linkByID, err = s.db.PrepareContext(ctx, query)
	return err
}

// Link returns a link, or ErrNotFound.
func (s *Store) Link(ctx context.Context, id string) (*Link, error) {
	l := &Link{ID: id}
	var created, expires string
	// One lookup by key is over before it could be cancelled, and watching for that costs a goroutine.
	err := s.linkByID.QueryRowContext(context.WithoutCancel(ctx), id, s.timestamp()).Scan(&l.Kind, &created, &expires, &l.Body)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, ErrNotFound
	} else if err != nil {
		return nil, err
	}
	l.Created, err = parseTimestamp(created)
	if err == nil && expires != "" {
		l.Expires, err = parseTimestamp(expires)
	}
	return l, err
}

// Snapshot unpacks the link of a check.
func (l *Link) Snapshot() (snapshot Snapshot, err error) {
	if l.Kind != CheckLink {
		return snapshot, ErrNotFound
	}
	err = packed.Unpack(l.Body, &snapshot)
	return snapshot, err
}

// LinkPart returns one of a link's further parts, or ErrNotFound.
func (s *Store) LinkPart(ctx context.Context, id string, part int) (body []byte, err error) {
	err = s.db.QueryRowContext(ctx, "SELECT body FROM link_parts WHERE link = ? AND part = ?", id, part).Scan(&body)
	if errors.Is(err, sql.ErrNoRows) {
		err = ErrNotFound
	}
	return body, err
}
