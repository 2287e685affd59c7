package data

import (
	"bytes"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t testing.TB, path string) *Store {
	t.Helper()
	s, err := Open(t.Context(), path)
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	return s
}

func fresh(t testing.TB) (*Store, string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "test.db")
	return open(t, path), path
}

func (s *Store) exec(t testing.TB, statement string) {
	t.Helper()
	_, err := s.db.ExecContext(t.Context(), statement)
	check(t, err)
}

const madeUpQuarter = "id: iqony\nperiods:\n  - from: 2026-07-01\n    to: 2026-09-30\n    source: {title: Made up}\n    prices: {energy: 70}\n"

func TestUpgradeKeepsWhatTheOperatorAdded(t *testing.T) {
	s, path := fresh(t)
	// The database of an older version, whose shipped files lacked a word.
	s.exec(t, "UPDATE tariff_revisions SET file = replace(file, 'Gelsenkirchen', 'Older')")
	s.exec(t, "UPDATE tariff_revisions SET file = replace(file, 'Marxloh', 'Older')")
	for _, file := range []string{madeUpQuarter, strings.Replace(tariffs.Shipped()["duisburg-classic"], "name: Wärme Classic (ehem. GI)", "name: Mine", 1)} {
		_, err := s.ImportTariff(t.Context(), file)
		check(t, err)
	}
	c := open(t, path).Catalogue()
	if iqony := c.Tariff("iqony"); fmt.Sprint(iqony.Priced()) != "[{2026-04-01 2026-09-30}]" || iqony.Places[1].Town != "Gelsenkirchen" {
		t.Errorf("priced %v in %v", iqony.Priced(), iqony.Places)
	}
	if classic := c.Tariff("duisburg-classic"); classic.Name != "Mine" || len(classic.Periods) != 2 {
		t.Errorf("the operator's tariff is now %q with %d periods", classic.Name, len(classic.Periods))
	}
	check(t, s.Refresh(t.Context()))
	if s.Catalogue().Revision != c.Revision {
		t.Error("the first process does not see the second's revisions")
	}
}

func TestBadImportChangesNothing(t *testing.T) {
	s, _ := fresh(t)
	for _, c := range [][3]string{
		{"2026-09-30", "2026-10-01", "line 4: periods[0].to: past_adjustment 2026-09-30"},
		{"energy: 70", "heat: 70", "line 6: periods[0].prices.heat: unknown_item"},
		{"id: iqony", "id: other", "line 1: id: unknown_tariff"},
		{"from: 2026-07-01\n    to: 2026-09-30", "from: 2026-05-01\n    to: 2026-06-30", "two_prices 2026-05-01"},
	} {
		_, err := s.ImportTariff(t.Context(), strings.Replace(madeUpQuarter, c[0], c[1], 1))
		if _, bad := problem.From(err); !bad || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: %v", c[1], err)
		}
	}
	check(t, s.Refresh(t.Context()))
	if s.Catalogue().Revision != len(tariffs.Shipped()) {
		t.Errorf("there are %d revisions", s.Catalogue().Revision)
	}
}

func TestNewerDatabaseIsLeftUntouched(t *testing.T) {
	path := filepath.Join(t.TempDir(), "newer.db")
	db, err := sql.Open("sqlite", path)
	check(t, err)
	_, err = db.ExecContext(t.Context(), "PRAGMA user_version = 99")
	check(t, errors.Join(err, db.Close()))
	before, _ := os.ReadFile(path)
	_, err = Open(t.Context(), path)
	if after, _ := os.ReadFile(path); !errors.Is(err, ErrNewer) || !bytes.Equal(before, after) {
		t.Errorf("%v; unchanged: %v", err, bytes.Equal(before, after))
	}
}

func TestFailedMigrationLeavesNoTrace(t *testing.T) {
	s, path := fresh(t)
	released := migrations
	defer func() { migrations = released }()
	migrations = slices.Concat(released, []string{"DROP TABLE links; SELECT nothing FROM nowhere;"})
	if _, err := Open(t.Context(), path); err == nil {
		t.Fatal("the migration passed")
	}
	_, _, err := s.SaveLink(t.Context(), CheckLink, []byte("x"), nil, 0)
	check(t, err)
}

func TestFullDiskStoresNothingAndSaysSo(t *testing.T) {
	s, _ := fresh(t)
	id, _, err := s.SaveLink(t.Context(), CheckLink, []byte("kept"), nil, 0)
	check(t, err)
	s.db.SetMaxOpenConns(1) // the limit below holds for one connection
	s.exec(t, "PRAGMA max_page_count = 1")
	if _, _, err := s.SaveLink(t.Context(), BatchLink, []byte("x"), [][]byte{make([]byte, 1<<20)}, 0); !Unavailable(err) {
		t.Errorf("a full disk gives %v", err)
	}
	var links int
	check(t, s.db.QueryRowContext(t.Context(), "SELECT count(*) FROM links").Scan(&links))
	if link, err := s.Link(t.Context(), id); err != nil || string(link.Body) != "kept" || links != 1 {
		t.Errorf("%d links, %v", links, err)
	}
}

// Each link has the size of a nine-line comparison. The million take a few minutes and 2 GB of disk.
func BenchmarkOpenLink(b *testing.B) {
	for _, count := range []int{1000, 1_000_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			s, _ := fresh(b)
			for done := 0; done < count; done += min(count, 100_000) {
				s.exec(b, fmt.Sprintf(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %d)
					INSERT INTO links SELECT hex(randomblob(11)), 'check', zeroblob(32), '2026-01-01T00:00:00Z', NULL, zeroblob(1600)
					FROM n`, min(count, 100_000)))
			}
			var ids []string
			check(b, each(b.Context(), s.db, "SELECT id FROM links ORDER BY random() LIMIT 100000", func(rows *sql.Rows) error {
				ids = append(ids, "")
				return rows.Scan(&ids[len(ids)-1])
			}))
			for i := 0; b.Loop(); i++ {
				if _, err := s.Link(b.Context(), ids[i%len(ids)]); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
