// Package links saves results under links: each only once, and within its client's quota.
package links

import (
	"context"
	"crypto/sha256"
	"errors"
	"sync"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/quota"
)

// Content is what a new link is to hold.
type Content struct {
	Kind  data.LinkKind
	Body  []byte
	Parts [][]byte
}

// size is about what the link takes in the database.
func (c Content) size() int {
	const perRow = 200
	size := perRow + len(c.Body)
	for _, part := range c.Parts {
		size += perRow + len(part)
	}
	return size
}

// Digest is the same for the same content.
func (c Content) Digest() string {
	digest := sha256.New()
	digest.Write(c.Body)
	for _, part := range c.Parts {
		digest.Write(part)
	}
	return string(digest.Sum(nil))
}

// Made is a new link. It is remembered for a while, so that sending the same form again makes no second one.
type Made struct {
	ID, Token string
	// Expires is zero for a link that stays.
	Expires time.Time
}

// Saver is the only way from a request into the database.
type Saver struct {
	Store *data.Store
	// Quota counts the bytes of each client's links.
	Quota *quota.Limiter
	Made  *memory.Store[Made]
	// Days returns the life of a new link, which is zero for one that stays.
	Days func() int

	mu sync.Mutex
}

// TooMuch is the error of a client that has saved its quota.
type TooMuch struct{ Wait time.Duration }

func (TooMuch) Error() string { return "the client has saved its quota" }

// Save stores a link.
func (s *Saver) Save(ctx context.Context, client quota.Client, content Content) (link Made, err error) {
	now := data.InBerlin(s.Store.Now())
	wait, giveBack := s.Quota.Take(client, content.size(), now)
	if wait > 0 {
		return link, TooMuch{wait}
	}
	var life time.Duration
	if s.Days() > 0 {
		// These are days of the calendar, so a change to or from summer time does not move the last one.
		link.Expires = now.AddDate(0, 0, s.Days())
		life = link.Expires.Sub(now)
	}
	link.ID, link.Token, err = s.Store.SaveLink(ctx, content.Kind, content.Body, content.Parts, life)
	if err != nil {
		giveBack()
	}
	return link, err
}

// MadeBefore returns the link of a key, unless it has been deleted since.
func (s *Saver) MadeBefore(ctx context.Context, key memory.Key) (Made, bool) {
	link, found := s.Made.Get(key, s.Store.Now())
	if !found {
		return link, false
	}
	_, err := s.Store.Link(ctx, link.ID)
	return link, !errors.Is(err, data.ErrNotFound)
}

// SaveOnce stores a link, unless there is one for the key. It reports whether MadeBefore will find it.
func (s *Saver) SaveOnce(ctx context.Context, key memory.Key, content Content) (link Made, isRemembered bool, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	link, found := s.MadeBefore(ctx, key)
	if found {
		return link, true, nil
	}
	link, err = s.Save(ctx, key.Client, content)
	if err != nil {
		return link, false, err
	}
	return link, s.Made.Put(key, link, 0, s.Store.Now()), nil
}
