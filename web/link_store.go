package web

import (
	"context"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// linkContent is what a new link is to hold.
type linkContent struct {
	kind  data.LinkKind
	body  []byte
	parts [][]byte
}

func contentOf[T any](kind data.LinkKind, snapshot T) (linkContent, error) {
	body, err := packed.Pack(snapshot)
	return linkContent{kind: kind, body: body}, err
}

// size is about what the link takes in the database.
func (l linkContent) size() int {
	const perRow = 200
	size := perRow + len(l.body)
	for _, part := range l.parts {
		size += perRow + len(part)
	}
	return size
}

// madeLink is remembered for a while, so that sending the same form again makes no second link.
type madeLink struct {
	id, token string
	// expires is zero for a link that stays.
	expires time.Time
}

var madeLimits = memory.Limits{Life: draftLimits.Life, Budget: 8 << 20, PerClient: 1 << 20, PerOwner: 20}

// storeLink is the only way from a request into the database, so that every link counts against its client's quota.
func (s *Server) storeLink(c echo.Context, content linkContent) (link madeLink, err error) {
	now := s.now()
	wait, giveBack := s.saved.Take(clientOf(c), content.size(), now)
	if wait > 0 {
		setRetryAfter(c, wait)
		return link, errSavedTooMuch
	}
	var life time.Duration
	if s.Operator.LinkDays > 0 {
		// These are days of the calendar, so a change to or from summer time does not move the last one.
		link.expires = now.AddDate(0, 0, s.Operator.LinkDays)
		life = link.expires.Sub(now)
	}
	link.id, link.token, err = s.store.SaveLink(c.Request().Context(), content.kind, content.body, content.parts, life)
	if err != nil {
		giveBack()
	}
	return link, err
}

// madeBefore returns the link of a key, unless it has been deleted since.
func (s *Server) madeBefore(ctx context.Context, key memory.Key) (madeLink, bool) {
	link, found := s.made.Get(key, s.store.Now())
	if !found {
		return link, false
	}
	_, err := s.store.Link(ctx, link.id)
	return link, err == nil
}

// saveOnce stores a link, unless there is one for the key.
func (s *Server) saveOnce(c echo.Context, key memory.Key, content linkContent) (madeLink, error) {
	s.saving.Lock()
	defer s.saving.Unlock()
	link, found := s.madeBefore(c.Request().Context(), key)
	if found {
		return link, nil
	}
	link, err := s.storeLink(c, content)
	if err != nil {
		return link, err
	}
	key.Client = clientOf(c)
	s.made.Put(key, link, 0, s.store.Now())
	return link, nil
}

// saveResult makes the link of a journey's result, once. If none can be stored now, the refusal says why,
// so that the result can be shown again with it and nothing typed is lost.
func saveResult[T any](s *Server, c echo.Context, key memory.Key, kind data.LinkKind, snapshot T) (madeLink, *refusal, error) {
	content, err := contentOf(kind, snapshot)
	if err != nil {
		return madeLink{}, nil, err
	}
	link, err := s.saveOnce(c, key, content)
	refused := s.storageRefusal(err)
	if refused != nil {
		return link, refused, nil
	}
	return link, nil, err
}
