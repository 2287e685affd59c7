package data

import (
	"context"
	"database/sql"
	"errors"
	"os"
	"time"
)

// Usage says what takes the database's space. Sizes are in bytes.
type Usage struct {
	Links []KindUsage `json:"links"`
	// Used is what counts against MaxBytes.
	Used int64 `json:"used_bytes"`
	// Free is what deleted links have left. New ones use it again, and Compact gives it back.
	Free int64 `json:"free_bytes"`
	// OnDisk is the size of the database file with its side files.
	OnDisk int64 `json:"disk_bytes"`
}

// KindUsage sums up the links of one kind.
type KindUsage struct {
	Kind  LinkKind `json:"kind"`
	Count int      `json:"count"`
	Bytes int64    `json:"bytes"`
}

// LinkSize is one link and the bytes that it holds.
type LinkSize struct {
	ID      string    `json:"id"`
	Kind    LinkKind  `json:"kind"`
	Created time.Time `json:"created"`
	Bytes   int64     `json:"bytes"`
}

// linkBytes is the SQL for the size of a row of links with its parts.
const linkBytes = "length(body) + (SELECT coalesce(sum(length(p.body)), 0) FROM link_parts p WHERE p.link = links.id)"

// Usage counts the links and measures the files.
func (s *Store) Usage(ctx context.Context) (Usage, error) {
	usage := Usage{Links: []KindUsage{}}
	const query = "SELECT kind, count(*), sum(" + linkBytes + ") FROM links GROUP BY kind ORDER BY kind"
	err := each(ctx, s.db, query, func(rows *sql.Rows) error {
		var kind KindUsage
		err := rows.Scan(&kind.Kind, &kind.Count, &kind.Bytes)
		usage.Links = append(usage.Links, kind)
		return err
	})
	if err != nil {
		return usage, err
	}
	for _, file := range append(sideFiles(s.path), s.path) {
		info, err := os.Stat(file)
		if err == nil {
			usage.OnDisk += info.Size()
		}
	}
	usage.Used, usage.Free, err = pageBytes(ctx, s.db)
	return usage, err
}

func sideFiles(path string) []string { return []string{path + "-wal", path + "-shm"} }

func pageBytes(ctx context.Context, q querier) (used, free int64, err error) {
	const query = `SELECT (page_count - freelist_count) * page_size, freelist_count * page_size
		FROM pragma_page_count, pragma_freelist_count, pragma_page_size`
	err = q.QueryRowContext(ctx, query).Scan(&used, &free)
	return used, free, err
}

// checkRoom gives ErrFull if so many more bytes would pass MaxBytes.
func (s *Store) checkRoom(ctx context.Context, tx *sql.Tx, size int) error {
	if s.MaxBytes == 0 {
		return nil
	}
	used, _, err := pageBytes(ctx, tx)
	if err == nil && used+int64(size) > s.MaxBytes {
		return ErrFull
	}
	return err
}

// LargestLinks returns up to count links, the largest first.
func (s *Store) LargestLinks(ctx context.Context, count int) ([]LinkSize, error) {
	const query = "SELECT id, kind, created, " + linkBytes + " AS size FROM links ORDER BY size DESC, created DESC LIMIT ?"
	rows, err := s.db.QueryContext(ctx, query, count)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	links := []LinkSize{}
	for rows.Next() {
		var link LinkSize
		var created string
		err = rows.Scan(&link.ID, &link.Kind, &created, &link.Bytes)
		if err != nil {
			return nil, err
		}
		link.Created, err = parseTimestamp(created)
		if err != nil {
			return nil, err
		}
		links = append(links, link)
	}
	return links, rows.Err()
}

// Compact deletes expired links and writes the database anew, which gives its free space back to the disk.
// That also removes the stray copies which SQLite can leave when it moves a row between pages.
// It works while the site is serving, but no link can be saved meanwhile.
func (s *Store) Compact(ctx context.Context) error {
	err := s.deleteExpiredRows(ctx)
	if err != nil {
		return err
	}
	_, err = s.db.ExecContext(ctx, "VACUUM")
	// Even if there was no room for that, what is deleted must leave the log.
	return errors.Join(err, s.checkpoint(ctx))
}
