package data

import (
	"os"
	"path/filepath"
	"testing"
)

func TestEveryNameIsAFileName(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	for _, name := range []string{"file:x.db", ":memory:", "a?mode=ro#b%41.db", "/" + filepath.Join(folder, "slashes.db")} {
		s := open(t, name)
		id, _, err := s.SaveLink(t.Context(), CheckLink, []byte("x"), nil, 0)
		check(t, err)
		check(t, s.Backup(t.Context(), name+".copy"))
		for _, written := range []string{name, name + ".copy"} {
			path := filepath.Join(folder, filepath.Base(written))
			_, err = os.Stat(path)
			check(t, err)
			_, err = open(t, path).Link(t.Context(), id)
			if err != nil {
				t.Errorf("%s: %v", written, err)
			}
		}
	}
}

func TestAnUpgradeOnAFullDiskKeepsTheStoredTariffs(t *testing.T) {
	s, _ := fresh(t)
	s.exec(t, "DELETE FROM tariff_revisions WHERE tariff != 'iqony'")
	s.exec(t, "VACUUM")
	s.catalogue.Store(nil)
	s.db.SetMaxOpenConns(1) // the limit below holds for one connection
	s.exec(t, "PRAGMA max_page_count = 1")
	check(t, s.loadTariffs(t.Context()))
	if s.Impairment() == nil || len(s.Catalogue().Tariffs) != 1 {
		t.Errorf("%d tariffs, and the impairment is %v", len(s.Catalogue().Tariffs), s.Impairment())
	}
}
