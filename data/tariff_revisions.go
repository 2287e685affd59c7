package data

import (
	"context"
	"database/sql"
	"fmt"
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// revision is a tariff file as it was shipped or imported. Revisions are only ever added.
type revision struct {
	number     int
	kind, file string
}

const (
	shipped  = "shipped"
	imported = "imported"
	periods  = "periods"
)

func revisions(ctx context.Context, q querier) (byTariff map[string][]revision, latest int, err error) {
	byTariff = map[string][]revision{}
	err = each(ctx, q, "SELECT revision, tariff, kind, file FROM tariff_revisions ORDER BY revision", func(rows *sql.Rows) error {
		var r revision
		var id string
		err := rows.Scan(&r.number, &id, &r.kind, &r.file)
		byTariff[id], latest = append(byTariff[id], r), r.number
		return err
	})
	return byTariff, latest, err
}

func (s *Store) addRevision(ctx context.Context, tx *sql.Tx, id, kind, file string) error {
	_, err := tx.ExecContext(ctx, "INSERT INTO tariff_revisions (tariff, kind, file, created) VALUES (?, ?, ?, ?)", id, kind, file, s.timestamp())
	return err
}

// shipTariffs adds the embedded files that the database has not seen.
func (s *Store) shipTariffs(ctx context.Context) error {
	unseen := func(q querier) (map[string]string, error) {
		stored, _, err := revisions(ctx, q)
		files := tariffs.Shipped()
		maps.DeleteFunc(files, func(id, file string) bool {
			return slices.ContainsFunc(stored[id], func(r revision) bool { return r.kind == shipped && r.file == file })
		})
		return files, err
	}
	if files, err := unseen(s.db); err != nil || len(files) == 0 {
		return err
	}
	return s.write(ctx, func(tx *sql.Tx) error {
		files, err := unseen(tx)
		for _, id := range slices.Sorted(maps.Keys(files)) {
			if err == nil {
				err = s.addRevision(ctx, tx, id, shipped, files[id])
			}
		}
		return err
	})
}

// Refresh loads the tariffs again if any process has imported one.
func (s *Store) Refresh(ctx context.Context) error {
	var latest int
	if err := s.db.QueryRowContext(ctx, "SELECT coalesce(max(revision), 0) FROM tariff_revisions").Scan(&latest); err != nil {
		return err
	}
	if c := s.Catalogue(); c != nil && c.Revision == latest {
		return nil
	}
	stored, latest, err := revisions(ctx, s.db)
	if err != nil {
		return err
	}
	c := &Catalogue{Revision: latest}
	for _, id := range slices.Sorted(maps.Keys(stored)) {
		t, err := compose(stored[id])
		if err != nil {
			return fmt.Errorf("stored tariff %s: %s", id, err.Error()) // not the user's input, so not a problem.List
		}
		c.Tariffs = append(c.Tariffs, t)
	}
	s.catalogue.Store(c)
	return nil
}

// compose builds a tariff from its revisions. What the operator imported always
// stays: a whole file goes before any shipped one, and added periods lie on top.
// A shipped file that they no longer fit gives way to the one before it.
func compose(all []revision) (t *pricing.Tariff, err error) {
	var bases, added []revision
	var newer *revision
	own := false
	for i, r := range all {
		switch {
		case r.kind == imported:
			bases, added, newer, own = []revision{r}, nil, nil, true
		case r.kind == periods:
			added = append(added, r)
		case own:
			newer = &all[i]
		default:
			bases = append(bases, r)
		}
	}
	if newer != nil {
		// An upgrade's price periods still reach a tariff that the operator has replaced.
		if t, err := layer(bases[0], added, newer); err == nil {
			return t, nil
		}
	}
	err = problem.List{{Field: "id", Code: problem.UnknownTariff}}
	for _, base := range slices.Backward(bases) {
		t, err = layer(base, added, nil)
		if err == nil {
			break
		}
	}
	return t, err
}

func layer(base revision, added []revision, below *revision) (*pricing.Tariff, error) {
	f, err := tariffs.Read(base.file)
	if err != nil {
		return nil, err
	}
	t := f.Tariff
	for _, r := range added {
		f, err = tariffs.Read(r.file)
		if err != nil {
			return nil, err
		}
		// The new periods go first, so that a problem's position is that in their file.
		t.Periods = overlay(f.Tariff.Periods, t.Periods)
	}
	if below != nil {
		f, err = tariffs.Read(below.file)
		if err != nil {
			return nil, err
		}
		t.Periods = overlay(t.Periods, f.Tariff.Periods)
	}
	return t, t.Prepare()
}

// overlay drops the lower prices that an upper period replaces on all their days.
// A partial overlap stays, and Prepare refuses it.
func overlay(upper, lower []pricing.SheetPeriod) []pricing.SheetPeriod {
	all := slices.Clone(upper)
	for _, p := range lower {
		for _, over := range upper {
			for key := range over.Prices {
				if replaces(over, p) {
					delete(p.Prices, key)
					delete(p.Gross, key)
				}
			}
		}
		p.Conversions = slices.DeleteFunc(p.Conversions, func(c pricing.Conversion) bool { return !p.Prices[c.Item].Known() })
		if len(p.Prices) > 0 {
			all = append(all, p)
		}
	}
	return all
}

// replaces goes by the first days where a period has no last one, since a later period only ends an open one.
func replaces(upper, lower pricing.SheetPeriod) bool {
	if upper.IsOpen() || lower.IsOpen() {
		return upper.From == lower.From || !upper.IsOpen() && upper.Covers(calendar.Day(lower.From))
	}
	return upper.Covers(lower.Period)
}

// ImportTariff adds a whole tariff, or price periods to an existing one. A bad file changes nothing.
func (s *Store) ImportTariff(ctx context.Context, text string) (t *pricing.Tariff, err error) {
	f, err := tariffs.ReadNew(text)
	if err != nil {
		return nil, err
	}
	r := revision{kind: imported, file: text}
	if f.OnlyPeriods() {
		r.kind = periods
	}
	err = s.write(ctx, func(tx *sql.Tx) error {
		stored, _, err := revisions(ctx, tx)
		if err != nil {
			return err
		}
		t, err = compose(append(stored[f.Tariff.ID], r))
		if err != nil {
			return f.Locate(err)
		}
		return s.addRevision(ctx, tx, t.ID, r.kind, text)
	})
	if err != nil {
		return nil, err
	}
	return t, s.Refresh(ctx)
}
