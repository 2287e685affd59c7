// Package memory holds what visitors are working on, for a limited time and never on disk.
package memory

import (
	"sync"
	"time"

	"github.com/waermecheck/waermecheck/web/internal/quota"
)

// Key names an entry. Only its owner can reach it.
type Key struct {
	Owner, ID string
	// Client is charged for the entry by Put, since anyone can be many owners. It is no part of the name.
	Client quota.Client
}

// Limits bound a store. Sizes are in bytes.
type Limits struct {
	// Life counts from an entry's last change.
	Life time.Duration
	// Budget is for all entries, PerClient for those of one client, and Largest for one.
	Budget, PerClient, Largest int
	// PerOwner is the number of entries after which an owner's oldest goes.
	PerOwner int
}

// overhead is about what an entry takes beside its value.
const overhead = 512

type entry[T any] struct {
	value   T
	size    int
	client  quota.Client
	changed time.Time
	// order tells entries of the same instant apart.
	order int
}

// Store is safe for concurrent use. When it is full it refuses, so that nobody can push out another's entries.
type Store[T any] struct {
	limits Limits

	mu      sync.Mutex
	byOwner map[string]map[string]entry[T]
	used    int
	usedBy  map[quota.Client]int
	puts    int
}

// New returns an empty store.
func New[T any](limits Limits) *Store[T] {
	return &Store[T]{limits: limits, byOwner: map[string]map[string]entry[T]{}, usedBy: map[quota.Client]int{}}
}

// Put stores a value. If it reports false the key has no entry, since the one before is out of date.
func (s *Store[T]) Put(key Key, value T, size int, now time.Time) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.remove(key)
	if len(s.byOwner[key.Owner]) >= s.limits.PerOwner {
		s.remove(s.oldest(key.Owner))
	}
	if size > s.limits.Largest || size+overhead > s.roomFor(key.Client) {
		return false
	}
	if s.byOwner[key.Owner] == nil {
		s.byOwner[key.Owner] = map[string]entry[T]{}
	}
	s.puts++
	s.charge(key.Client, size+overhead)
	s.byOwner[key.Owner][key.ID] = entry[T]{value: value, size: size + overhead, client: key.Client, changed: now, order: s.puts}
	return true
}

// Get returns a value that is still alive.
func (s *Store[T]) Get(key Key, now time.Time) (value T, found bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	e, found := s.byOwner[key.Owner][key.ID]
	if !found || s.expired(e, now) {
		return value, false
	}
	return e.value, true
}

// Latest returns the key of the entry that an owner changed last. Without one, its ID is empty.
func (s *Store[T]) Latest(owner string) Key {
	s.mu.Lock()
	defer s.mu.Unlock()
	latest, order := Key{Owner: owner}, 0
	for id, e := range s.byOwner[owner] {
		if e.order > order {
			latest.ID, order = id, e.order
		}
	}
	return latest
}

// Forget removes all of an owner's entries.
func (s *Store[T]) Forget(owner string) { s.ForgetIf(owner, func(T) bool { return true }) }

// ForgetIf removes some of an owner's entries.
func (s *Store[T]) ForgetIf(owner string, isMeant func(T) bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for id, e := range s.byOwner[owner] {
		if isMeant(e.value) {
			s.remove(Key{Owner: owner, ID: id})
		}
	}
}

// Sweep removes the entries whose time is over.
func (s *Store[T]) Sweep(now time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for owner, entries := range s.byOwner {
		for id, e := range entries {
			if s.expired(e, now) {
				s.remove(Key{Owner: owner, ID: id})
			}
		}
	}
}

func (s *Store[T]) expired(e entry[T], now time.Time) bool {
	return now.Sub(e.changed) >= s.limits.Life
}

func (s *Store[T]) oldest(owner string) Key {
	oldest, order := Key{Owner: owner}, s.puts
	for id, e := range s.byOwner[owner] {
		if e.order <= order {
			oldest.ID, order = id, e.order
		}
	}
	return oldest
}

func (s *Store[T]) remove(key Key) {
	entries := s.byOwner[key.Owner]
	e := entries[key.ID]
	s.charge(e.client, -e.size)
	delete(entries, key.ID)
	if len(entries) == 0 {
		delete(s.byOwner, key.Owner)
	}
}

func (s *Store[T]) roomFor(client quota.Client) int {
	room := s.limits.Budget - s.used
	if client == quota.Anyone {
		return room
	}
	return min(room, s.limits.PerClient-s.usedBy[client])
}

func (s *Store[T]) charge(client quota.Client, size int) {
	s.used += size
	s.usedBy[client] += size
	if s.usedBy[client] == 0 {
		delete(s.usedBy, client)
	}
}
