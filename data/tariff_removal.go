package data

import (
	"context"
	"database/sql"
	"slices"

	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// RemovePeriod takes the periods that begin on a day out of the files that the operator imported. Prices that they had replaced hold again.
func (s *Store) RemovePeriod(ctx context.Context, id string, from calendar.Date) error {
	err := s.write(ctx, func(tx *sql.Tx) error {
		stored, _, err := revisions(ctx, tx)
		if err != nil {
			return err
		}
		all, count := slices.Clone(stored[id]), 0
		for i, r := range all {
			rest, removed, err := tariffs.WithoutPeriod(r.file, from)
			if err != nil {
				return err
			}
			if r.kind == shipped || removed == 0 {
				continue
			}
			all[i].file, count = rest, count+removed
			if _, err = tx.ExecContext(ctx, "UPDATE tariff_revisions SET file = ? WHERE revision = ?", rest, r.number); err != nil {
				return err
			}
		}
		if count == 0 {
			return problem.New(problem.NoImportedPeriod, from.String())
		}
		if _, err = compose(all); err != nil {
			return err
		}
		// A revision without periods tells running processes to load the tariff again.
		return s.addRevision(ctx, tx, id, periods, "id: "+id+"\n")
	})
	if err != nil {
		return err
	}
	return s.Refresh(ctx)
}
