package data

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	codes "modernc.org/sqlite/lib"
)

// Backup writes a consistent copy to a new file. It works while the site is serving.
func (s *Store) Backup(ctx context.Context, path string) error {
	// SQLite would read a name that begins with "file:" as a URI.
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	file, err := createPrivate(path)
	if err != nil {
		return err
	}
	_, err = s.db.ExecContext(ctx, "VACUUM INTO ?", path)
	err = errors.Join(err, file.Sync(), file.Close())
	if err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}

// Restore puts a backup in the place of the database at path. It changes nothing if the backup
// is damaged (ErrNoBackup) or of a later version (ErrNewer), or if a process has the database open (ErrInUse).
func Restore(ctx context.Context, path string, backup io.Reader) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	// Renaming onto a symbolic link would replace the link and leave the database.
	target, err := filepath.EvalSymlinks(path)
	if err == nil {
		path = target
	}
	copied, err := copyInto(filepath.Dir(path), backup)
	if err != nil {
		return err
	}
	defer os.Remove(copied) //nolint:errcheck // it is gone if all went well
	err = checkBackup(ctx, copied)
	if err != nil {
		return err
	}
	err = checkUnused(ctx, path)
	if err != nil {
		return err
	}
	// SQLite would apply the old log to the new file.
	for _, file := range sideFiles(path) {
		err = os.Remove(file)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return os.Rename(copied, path)
}

// copyInto writes a private file under a new name, and returns its path.
func copyInto(folder string, content io.Reader) (string, error) {
	err := os.MkdirAll(folder, 0o700)
	if err != nil {
		return "", err
	}
	file, err := os.CreateTemp(folder, "restoring-*.db")
	if err != nil {
		return "", err
	}
	_, err = io.Copy(file, content)
	err = errors.Join(err, file.Sync(), file.Close())
	if err != nil {
		return "", errors.Join(err, os.Remove(file.Name()))
	}
	return file.Name(), nil
}

func checkBackup(ctx context.Context, path string) (err error) {
	db, err := connect(path, alone)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	const query = `SELECT user_version, (SELECT quick_check FROM pragma_quick_check),
		EXISTS (SELECT 1 FROM sqlite_schema WHERE name = 'tariff_revisions') FROM pragma_user_version`
	var version int
	var state string
	var isOurs bool
	err = db.QueryRowContext(ctx, query).Scan(&version, &state, &isOurs)
	switch {
	case isDamaged(err):
		return ErrNoBackup
	case err != nil:
		return err
	case version > len(migrations):
		return fmt.Errorf("%w (format %d; this one reads up to %d)", ErrNewer, version, len(migrations))
	case state != "ok" || !isOurs:
		return ErrNoBackup
	}
	return nil
}

func isDamaged(err error) bool {
	code := resultCode(err)
	return code == codes.SQLITE_NOTADB || code == codes.SQLITE_CORRUPT
}

// checkUnused takes the database for itself, which fails while any other connection is open.
func checkUnused(ctx context.Context, path string) (err error) {
	_, err = os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	db, err := connect(path, alone)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	_, err = db.ExecContext(ctx, "BEGIN EXCLUSIVE; COMMIT")
	switch {
	case isLocked(err):
		return ErrInUse
	case isDamaged(err):
		return nil // that is what backups are for
	}
	return err
}
