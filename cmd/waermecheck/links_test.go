package main

import (
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data"
)

// storeLink writes a link of a size into the database, and returns its path.
func (c cli) storeLink(kind data.LinkKind, size int) string {
	c.t.Helper()
	store, err := data.Open(c.t.Context(), c.db)
	check(c.t, err)
	id, _, err := store.SaveLink(c.t.Context(), kind, make([]byte, size), nil, 0)
	check(c.t, err)
	check(c.t, store.Close())
	return "/p/" + id
}

func TestTheOperatorFindsWhatFillsTheDatabaseAndReclaimsItWhileServing(t *testing.T) {
	c := newCLI(t)
	small := c.storeLink(data.CheckLink, 1024)
	c.storeLink(data.CheckLink, 512)
	large := c.storeLink(data.BatchLink, 3<<20)
	program, site := c.serve("--max-db-size", "3")
	c.saveLink(site, http.StatusServiceUnavailable)

	words := strings.Join(strings.Fields(c.run(done, "", "links")), " ")
	contains(t, words, "batch 1 3.0 MB check 2 1.5 kB all 3 3.0 MB")
	contains(t, c.run(done, "", "links", "stats", "--json"), `"bytes": 1536`)
	largest := c.run(done, "", "links", "list", "--limit", "1")
	if !strings.Contains(largest, large) || strings.Contains(largest, small) {
		t.Errorf("the largest link is not alone in:\n%s", largest)
	}

	c.run(done, "", "links", "delete", large)
	c.saveLink(site, http.StatusCreated)
	c.run(done, "", "links", "compact")
	info, err := os.Stat(c.db)
	check(t, err)
	if info.Size() > 1<<20 {
		t.Errorf("the file still has %d bytes", info.Size())
	}
	c.stop(program)
}
