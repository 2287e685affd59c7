package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestWorkOnSavedLinksMakesNoDatabase(t *testing.T) {
	c := newCLI(t)
	t.Setenv("XDG_DATA_HOME", c.dir)
	for _, db := range []string{c.db, "", c.file("empty.db", nil)} {
		c.db = db
		for _, command := range [][]string{
			{"backup", filepath.Join(c.dir, "copy.db")}, {"links"}, {"links", "list"}, {"links", "compact"}, {"links", "delete", "x"},
		} {
			contains(t, c.run(badInput, "", command...), "there is no database at")
		}
	}
	left, err := os.ReadDir(c.dir)
	if err != nil || len(left) != 1 {
		t.Errorf("the folder holds %v: %v", left, err)
	}
}

// That is how the manual does it in a container.
func TestBackupAndRestoreThroughPipes(t *testing.T) {
	c := newCLI(t)
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	link := c.storeLink("batch", 100)
	c.run(done, "", "backup", "-")
	backup := c.run(done, "", "backup", "-")
	left, err := os.ReadDir(temporary)
	if err != nil || len(left) > 0 {
		t.Errorf("left behind: %v, %v", left, err)
	}

	c.db = filepath.Join(c.dir, "another", "new.db")
	contains(t, c.run(badInput, backup[:5000], "restore", "-"), "not a whole backup")
	c.run(done, backup, "restore", "-")
	contains(t, c.run(done, "", "links", "list"), link)
}
