package data

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// files returns the bytes of the database and of all that lies beside it.
func files(t *testing.T, path string) []byte {
	t.Helper()
	names, err := filepath.Glob(path + "*")
	check(t, err)
	var all []byte
	for _, name := range names {
		content, err := os.ReadFile(name)
		check(t, err)
		all = append(all, content...)
	}
	return all
}

// markedLink repeats its mark, so that a piece of it is found too.
type markedLink struct{ id, token, mark string }

func saveMarked(t *testing.T, s *Store, mark string, size, parts int, life time.Duration) markedLink {
	t.Helper()
	body := bytes.Repeat([]byte(mark), size/len(mark))
	var further [][]byte
	for range parts {
		further = append(further, body)
	}
	id, token, err := s.SaveLink(t.Context(), BatchLink, body, further, life)
	check(t, err)
	return markedLink{id, token, mark}
}

func (l markedLink) isIn(content []byte) bool { return bytes.Contains(content, []byte(l.mark)) }

func TestARemovedLinkIsInNoFile(t *testing.T) {
	for name, remove := range map[string]func(*Store, markedLink) error{
		"deleted": func(s *Store, l markedLink) error { return s.DeleteLink(t.Context(), l.id, l.token) },
		"erased":  func(s *Store, l markedLink) error { return s.EraseLink(t.Context(), l.id) },
		"erased by another process": func(s *Store, l markedLink) error {
			return open(t, s.path).EraseLink(t.Context(), l.id)
		},
		"expired": func(s *Store, _ markedLink) error {
			s.Now = func() time.Time { return time.Now().Add(2 * time.Hour) }
			return s.DeleteExpired(t.Context())
		},
	} {
		s, path := fresh(t)
		kept := saveMarked(t, s, "<kept>", 1500, 0, 0)
		gone := saveMarked(t, s, "<gone>", 10_000, 3, time.Hour)
		s.exec(t, "PRAGMA wal_checkpoint") // now it is in the database file and in the log
		if !gone.isIn(files(t, path)) {
			t.Fatal("the test does not see a saved link")
		}
		check(t, remove(s, gone))
		after := files(t, path)
		if gone.isIn(after) || bytes.Contains(after, []byte(gone.id)) || !kept.isIn(after) {
			t.Errorf("%s: the files hold the wrong links", name)
		}
	}
}

// When SQLite moves a row between pages, it can leave a copy in a page's unused part, which deleting the row does not reach.
func TestTheSweepRemovesStrayCopiesOfDeletedLinks(t *testing.T) {
	s, path := fresh(t)
	s.db.SetMaxOpenConns(1) // the setting below holds for one connection
	s.exec(t, "PRAGMA synchronous = OFF")
	// With this seed, one of the links leaves such a copy.
	random := rand.New(rand.NewPCG(1, 2))
	var links []markedLink
	for i := range 100 {
		links = append(links, saveMarked(t, s, fmt.Sprintf("<link %d>", i), 300+random.IntN(1500), random.IntN(2), 0))
	}
	for _, i := range random.Perm(len(links)) {
		check(t, s.EraseLink(t.Context(), links[i].id))
		if !links[i].isIn(files(t, path)) {
			continue
		}
		t.Logf("%s has left a copy", links[i].mark)
		check(t, s.DeleteExpired(t.Context()))
		if links[i].isIn(files(t, path)) {
			t.Error("the sweep has left it too")
		}
	}
}

func TestALinkDeletedDuringABackupLeavesTheFilesAtTheNextSweep(t *testing.T) {
	s, path := fresh(t)
	link := saveMarked(t, s, "<gone>", 1500, 0, 0)
	reading, err := open(t, path).db.QueryContext(t.Context(), "SELECT id FROM links")
	check(t, err)
	reading.Next()
	check(t, s.DeleteLink(t.Context(), link.id, link.token))
	_, err = s.Link(t.Context(), link.id)
	if !errors.Is(err, ErrNotFound) {
		t.Errorf("opening it gives %v", err)
	}
	check(t, errors.Join(reading.Err(), reading.Close()))
	check(t, s.DeleteExpired(t.Context()))
	if link.isIn(files(t, path)) {
		t.Error("it is still there")
	}
}
