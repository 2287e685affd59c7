package data

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func backupOf(t *testing.T, s *Store) []byte {
	t.Helper()
	path := filepath.Join(t.TempDir(), "backup.db")
	check(t, s.Backup(t.Context(), path))
	return files(t, path)
}

func TestARefusedRestoreChangesNothing(t *testing.T) {
	other, _ := fresh(t)
	whole := backupOf(t, other)
	other.exec(t, "PRAGMA user_version = 99")
	s, path := fresh(t)
	link := saveMarked(t, s, "x", 100, 0, 0)
	for name, c := range map[string]struct {
		backup []byte
		want   error
	}{
		"empty":     {nil, ErrNoBackup},
		"text":      {bytes.Repeat([]byte("no database "), 100), ErrNoBackup},
		"cut short": {whole[:len(whole)/2], ErrNoBackup},
		"newer":     {backupOf(t, other), ErrNewer},
		"in use":    {whole, ErrInUse},
	} {
		err := Restore(t.Context(), path, bytes.NewReader(c.backup))
		if !errors.Is(err, c.want) {
			t.Errorf("%s: %v", name, err)
		}
	}
	_, err := open(t, path).Link(t.Context(), link.id)
	check(t, err)
	left, err := os.ReadDir(filepath.Dir(path))
	check(t, err)
	if len(left) != 3 {
		t.Errorf("more than the database and its side files: %v", left)
	}
}

func TestRestoreReplacesADamagedDatabaseAndItsLog(t *testing.T) {
	s, served := fresh(t)
	early := saveMarked(t, s, "x", 100, 0, 0)
	backup := backupOf(t, s)
	late := saveMarked(t, s, "x", 100, 0, 0)
	log, err := os.ReadFile(served + "-wal")
	check(t, err)
	path := filepath.Join(t.TempDir(), "crashed.db")
	check(t, os.WriteFile(path, bytes.Repeat([]byte("damaged "), 1000), 0o600))
	check(t, os.WriteFile(path+"-wal", log, 0o600))

	check(t, Restore(t.Context(), path, bytes.NewReader(backup)))
	restored := open(t, path)
	_, err = restored.Link(t.Context(), early.id)
	check(t, err)
	_, err = restored.Link(t.Context(), late.id)
	if !errors.Is(err, ErrNotFound) {
		t.Errorf("the link made after the backup gives %v", err)
	}
}
