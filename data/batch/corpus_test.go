package batch_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/flats"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/score"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// truth has the outcome of each bill or flat in a file: "matches", "asked", or the euros overcharged.
type truth struct {
	Flags, Rows []string
	// Statement names the file of the statement that a table of flats is held against.
	Statement string
	// Within is how far the euros may be off. The makers' rounding may differ by five cents.
	Within string
}

const matches, asked = "matches", "asked"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func shipped(t *testing.T) *data.Catalogue {
	t.Helper()
	store, err := data.Open(t.Context(), filepath.Join(t.TempDir(), "corpus.db"))
	must(t, err)
	t.Cleanup(func() { must(t, store.Close()) })
	return store.Catalogue()
}

func TestCorpus(t *testing.T) {
	folders, err := filepath.Glob("testdata/corpus/*")
	must(t, err)
	catalogue := shipped(t)
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			encoded, err := os.ReadFile(filepath.Join(folder, "expected.json"))
			must(t, err)
			var truths map[string]truth
			must(t, json.Unmarshal(encoded, &truths))
			set, afterOne := score.Set{}, 0
			for name, want := range truths {
				file, err := os.ReadFile(filepath.Join(folder, name))
				must(t, err)
				if want.Statement != "" {
					set[name] = want.fields(outcomesOfFlats(t, filepath.Join(folder, want.Statement), file))
					continue
				}
				got, questions := outcomesOfBills(catalogue, file, want.Flags, nil)
				set[name] = want.fields(got)
				if !want.isRight(got) && want.isRightAfterOne(catalogue, file, questions) {
					afterOne++
				}
			}
			set.Report(t, filepath.Base(folder) == "sealed")
			t.Logf("of the others, %d are right after one question", afterOne)
			set.Hold(t, folder)
		})
	}
}

// isRightAfterOne reports whether a file has one question, and one of its answers makes it right.
func (want truth) isRightAfterOne(c *data.Catalogue, file []byte, questions []batch.Question) bool {
	return len(questions) == 1 && slices.ContainsFunc(questions[0].Answers(), func(answer string) bool {
		got, _ := outcomesOfBills(c, file, want.Flags, map[int]string{questions[0].Column: answer})
		return want.isRight(got)
	})
}

func (want truth) isRight(got []string) bool {
	return !slices.ContainsFunc(want.fields(got), func(f score.Field) bool { return f.Outcome != score.Right })
}

// fields takes a row without a verdict as doubted, and a refused file's rows as missing.
func (want truth) fields(got []string) (fields []score.Field) {
	for i := range max(len(got), len(want.Rows)) {
		f := score.Field{Name: fmt.Sprint("row ", i+1), Outcome: score.SilentlyWrong}
		if i < len(want.Rows) {
			f.Want = want.Rows[i]
		}
		if i < len(got) {
			f.Got = got[i]
		}
		x, errX := exact.Parse(f.Want)
		y, errY := exact.Parse(f.Got)
		switch {
		case f.Want == f.Got, errX == nil && errY == nil && x.Sub(y).Abs().Cmp(exact.Must(cmp.Or(want.Within, "0.05"))) <= 0:
			f.Outcome = score.Right
		case f.Got == "":
			f.Outcome = score.Missing
		case f.Got != matches && errY != nil:
			f.Outcome = score.Doubted
		}
		fields = append(fields, f)
	}
	return fields
}

func settingsOf(flags []string) (s batch.Settings) {
	for i := 0; i+1 < len(flags); i += 2 {
		day, _ := calendar.Parse(flags[i+1]) // a tariff is no day
		switch flags[i] {
		case "--tariff":
			s.Tariff = flags[i+1]
		case "--from":
			s.From = day
		case "--to":
			s.To = day
		}
	}
	return s
}

// outcomesOfBills goes the command's way. A refused file has no outcomes.
func outcomesOfBills(c *data.Catalogue, file []byte, flags []string, answers map[int]string) (got []string, open []batch.Question) {
	source, err := batch.Open(bytes.NewReader(file), int64(len(file)), c.Tariffs, "", batch.Limits{MaxUnzipped: 1 << 24})
	if err != nil {
		return nil, nil
	}
	settings := settingsOf(flags)
	settings.Columns = slices.Clone(source.Columns)
	for at, answer := range answers {
		settings.Columns[at].Answer(answer, batch.Fields(c.Tariffs))
	}
	settings, _ = source.Understand(c, settings)
	survey, err := source.Survey(settings.Columns)
	if err != nil {
		return nil, settings.Questions
	}
	reader, err := batch.NewReader(c, settings, survey)
	if err != nil {
		return nil, settings.Questions
	}
	for row, err := range source.Rows(settings.Columns) {
		if err != nil {
			return nil, settings.Questions
		}
		switch e := reader.Check(row, verify.Brief); {
		case e.Row.Hidden || e.Row.DuplicateOf != 0:
		case e.Result == nil, e.Row.Verdict == verify.Matches && e.Row.Outcome == verify.Questionable && isAboutItsFigures(e.Result):
			got = append(got, asked)
		case e.Row.Verdict == verify.Overcharged || e.Row.Verdict == verify.Undercharged:
			got = append(got, e.Row.AtStake.String())
		default:
			got = append(got, string(e.Row.Verdict))
		}
	}
	return got, settings.Questions
}

func outcomesOfFlats(t *testing.T, path string, file []byte) (got []string) {
	t.Helper()
	encoded, err := os.ReadFile(path)
	must(t, err)
	s := &statement.Statement{}
	must(t, input.DecodeJSON(encoded, s))
	result, err := flats.Check(s, file)
	if err != nil {
		return nil
	}
	for _, flat := range result.Flats {
		switch {
		case flat.Outcome == verify.TooHigh || flat.Outcome == verify.TooLow:
			got = append(got, flat.AtStake.Sub(flat.FromBuilding).String())
		case flat.Outcome == verify.AllRight, flat.Outcome == verify.PartlyChecked && flat.Theirs.Known():
			got = append(got, matches)
		default:
			got = append(got, asked)
		}
	}
	return got
}

// isAboutItsFigures tells a question on a bill's own figures from one on the level of its prices or on a relief.
func isAboutItsFigures(r *verify.Result) bool {
	return r.Aspects.Arithmetic.Status == verify.InQuestion || r.Aspects.Quantities.Status == verify.InQuestion
}
