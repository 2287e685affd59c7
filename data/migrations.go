package data

import (
	"context"
	"database/sql"
	"fmt"
	"strconv"
	"time"
)

// migrations holds one step for each version of the format. A released step is never changed.
var migrations = []string{`
CREATE TABLE tariff_revisions (
	revision INTEGER PRIMARY KEY,
	tariff   TEXT NOT NULL,
	kind     TEXT NOT NULL CHECK (kind IN ('shipped', 'imported', 'periods')),
	file     TEXT NOT NULL,
	created  TEXT NOT NULL
) STRICT;
CREATE TABLE index_values (
	series TEXT NOT NULL,
	base   TEXT NOT NULL,
	month  TEXT NOT NULL,
	value  TEXT NOT NULL,
	PRIMARY KEY (series, base, month)
) STRICT, WITHOUT ROWID;
CREATE TABLE links (
	id         TEXT NOT NULL UNIQUE,
	kind       TEXT NOT NULL CHECK (kind IN ('check', 'batch')),
	token_hash BLOB NOT NULL,
	created    TEXT NOT NULL,
	expires    TEXT,
	body       BLOB NOT NULL
) STRICT;
CREATE INDEX links_by_expiry ON links (expires) WHERE expires IS NOT NULL;
CREATE TABLE link_parts (
	link TEXT NOT NULL REFERENCES links (id) ON DELETE CASCADE,
	part INTEGER NOT NULL,
	body BLOB NOT NULL,
	PRIMARY KEY (link, part)
) STRICT;
`,
	// Links may be of any kind. SQLite cannot drop a check, and dropping links first would take their parts along.
	`
CREATE TABLE new_links (
	id         TEXT NOT NULL UNIQUE,
	kind       TEXT NOT NULL,
	token_hash BLOB NOT NULL,
	created    TEXT NOT NULL,
	expires    TEXT,
	body       BLOB NOT NULL
) STRICT;
CREATE TABLE new_link_parts (
	link TEXT NOT NULL REFERENCES new_links (id) ON DELETE CASCADE,
	part INTEGER NOT NULL,
	body BLOB NOT NULL,
	PRIMARY KEY (link, part)
) STRICT;
INSERT INTO new_links SELECT * FROM links;
INSERT INTO new_link_parts SELECT * FROM link_parts;
DROP TABLE link_parts;
DROP TABLE links;
ALTER TABLE new_links RENAME TO links;
ALTER TABLE new_link_parts RENAME TO link_parts;
CREATE INDEX links_by_expiry ON links (expires) WHERE expires IS NOT NULL;
`}

func (s *Store) migrate(ctx context.Context) error {
	var version int
	if err := s.db.QueryRowContext(ctx, "PRAGMA user_version").Scan(&version); err != nil {
		return err
	}
	if version > len(migrations) {
		return fmt.Errorf("%w (format %d; this one reads up to %d), and was left untouched", ErrNewer, version, len(migrations))
	}
	// SQLite does not wait for this lock by itself, and two first starts can meet here.
	for try := 0; ; try++ {
		_, err := s.db.ExecContext(ctx, "PRAGMA journal_mode = WAL")
		if err == nil {
			break
		} else if !Unavailable(err) || try == 20 {
			return err
		}
		time.Sleep(50 * time.Millisecond)
	}
	if version == len(migrations) {
		return nil
	}
	return s.write(ctx, func(tx *sql.Tx) error {
		if err := tx.QueryRowContext(ctx, "PRAGMA user_version").Scan(&version); err != nil {
			return err
		}
		for ; version < len(migrations); version++ {
			if _, err := tx.ExecContext(ctx, migrations[version]+"PRAGMA user_version = "+strconv.Itoa(version+1)); err != nil {
				return fmt.Errorf("migration %d: %w", version+1, err)
			}
		}
		return nil
	})
}
