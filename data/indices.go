package data

import (
	"context"
	"database/sql"
	"errors"
	"iter"
	"slices"

	"github.com/waermecheck/waermecheck/data/genesis"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// IndexReport says what an import did.
type IndexReport struct {
	Added     int            `json:"added"`
	Unchanged int            `json:"unchanged"`
	Revised   []RevisedValue `json:"revised"`
}

// RevisedValue is a month whose official value has changed.
type RevisedValue struct {
	genesis.Value
	Before exact.Number `json:"before"`
}

// Official looks up official monthly values. A stored one goes before the one that comes with the program.
func (s *Store) Official(ctx context.Context) pricing.Official {
	return func(series pricing.Series, month calendar.Month) exact.Number {
		var text string
		_ = s.db.QueryRowContext(ctx, "SELECT value FROM index_values WHERE series = ? AND base = ? AND month = ?",
			series.Code, series.Base, month.String()).Scan(&text)
		value, err := exact.Parse(text)
		if err != nil {
			return genesis.ShippedValue(series, month)
		}
		return value
	}
}

// EachIndexValue calls visit for every stored or shipped value, by series, base and month.
func (s *Store) EachIndexValue(ctx context.Context, visit func(genesis.Value) error) error {
	shipped := genesis.Shipped()
	visitFirst := func(count int) (err error) {
		for _, v := range shipped[:count] {
			if err = visit(v); err != nil {
				return err
			}
		}
		shipped = shipped[count:]
		return nil
	}
	err := each(ctx, s.db, "SELECT series, base, month, value FROM index_values ORDER BY 1, 2, 3", func(rows *sql.Rows) error {
		var v genesis.Value
		var month, value []byte
		if err := rows.Scan(&v.Code, &v.Base, &month, &value); err != nil {
			return err
		}
		err := errors.Join(v.Month.UnmarshalText(month), v.Value.UnmarshalText(value))
		before, isReplaced := slices.BinarySearchFunc(shipped, v, genesis.Compare)
		err = errors.Join(err, visitFirst(before), visit(v))
		if isReplaced && err == nil {
			shipped = shipped[1:]
		}
		return err
	})
	if err != nil {
		return err
	}
	return visitFirst(len(shipped))
}

// ImportIndices stores the values of one file, or none of them if it has an
// error. They are staged first, so that the site's links wait only for the last step.
func (s *Store) ImportIndices(ctx context.Context, values iter.Seq2[genesis.Value, error]) (report IndexReport, err error) {
	conn, err := s.db.Conn(ctx)
	if err != nil {
		return report, err
	}
	defer conn.Close()
	const begin = "DROP TABLE IF EXISTS temp.staged; CREATE TEMP TABLE staged (series, base, month, value, line); BEGIN DEFERRED"
	if _, err = conn.ExecContext(ctx, begin); err != nil {
		return report, err
	}
	stageErr := stage(ctx, conn, values)
	_, commitErr := conn.ExecContext(ctx, "COMMIT")
	if err = errors.Join(stageErr, commitErr); err != nil {
		return report, err
	}
	var line int
	err = conn.QueryRowContext(ctx, `SELECT max(line) FROM staged GROUP BY series, base, month
		HAVING count(DISTINCT `+byValue("value")+`) > 1 ORDER BY 1 LIMIT 1`).Scan(&line)
	if err == nil {
		return report, problem.Problem{Code: problem.TwoValues, Line: line}
	} else if !errors.Is(err, sql.ErrNoRows) {
		return report, err
	}
	report, err = compareStaged(ctx, conn)
	if err != nil {
		return report, err
	}
	_, err = conn.ExecContext(ctx, `INSERT INTO index_values SELECT series, base, month, value FROM staged WHERE true ORDER BY 1, 2, 3
		ON CONFLICT DO UPDATE SET value = excluded.value WHERE `+byValue("value")+" <> "+byValue("excluded.value")+"; DROP TABLE staged")
	return report, err
}

// byValue is SQL that spells equal decimals alike: a workbook has 61 where a CSV file has 61.0.
func byValue(column string) string {
	return "iif(instr(" + column + ", '.'), rtrim(rtrim(" + column + ", '0'), '.'), " + column + ")"
}

func stage(ctx context.Context, conn *sql.Conn, values iter.Seq2[genesis.Value, error]) error {
	insert, err := conn.PrepareContext(ctx, "INSERT INTO staged VALUES (?, ?, ?, ?, ?)")
	if err != nil {
		return err
	}
	defer insert.Close()
	// A cancellable context costs the driver a goroutine for each statement.
	quick := context.WithoutCancel(ctx)
	for v, err := range values {
		err = errors.Join(err, ctx.Err())
		if err == nil {
			_, err = insert.ExecContext(quick, v.Code, v.Base, v.Month.String(), v.Value.String(), v.Line)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func compareStaged(ctx context.Context, conn *sql.Conn) (report IndexReport, err error) {
	err = each(ctx, conn, `SELECT series, base, month, min(staged.value), coalesce(stored.value, '')
		FROM staged LEFT JOIN index_values stored USING (series, base, month) GROUP BY 1, 2, 3`, func(rows *sql.Rows) error {
		var v RevisedValue
		var month, value, before sql.RawBytes
		if err := rows.Scan(&v.Code, &v.Base, &month, &value, &before); err != nil {
			return err
		}
		err := errors.Join(v.Month.UnmarshalText(month), v.Value.Value.UnmarshalText(value))
		v.Before = genesis.ShippedValue(v.Series, v.Month)
		if len(before) > 0 {
			err = errors.Join(err, v.Before.UnmarshalText(before))
		}
		switch {
		case !v.Before.Known():
			report.Added++
		case v.Before.Equal(v.Value.Value):
			report.Unchanged++
		default:
			report.Revised = append(report.Revised, v)
		}
		return err
	})
	return report, err
}
