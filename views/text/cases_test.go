package text_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

type workedCase struct{ Check, Statement json.RawMessage }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eachCase(t *testing.T, folder string, test func(*testing.T, workedCase)) {
	t.Helper()
	files, err := filepath.Glob("../../pricing/testdata/" + folder + "/*.json")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases in %s: %v", folder, err)
	}
	for _, path := range files {
		t.Run(filepath.Base(path), func(t *testing.T) {
			file, err := os.ReadFile(path)
			must(t, err)
			var c workedCase
			must(t, json.Unmarshal(file, &c))
			test(t, c)
		})
	}
}

func joined(lines ...string) string { return strings.Join(lines, "\n") }

func TestWorkedBillsShowTheSameFiguresInBothLanguages(t *testing.T) {
	shipped := map[string]*pricing.Tariff{}
	for id, file := range tariffs.Shipped() {
		tariff, err := tariffs.Parse(file)
		must(t, err)
		shipped[id] = tariff
	}
	test := func(t *testing.T, worked workedCase) {
		c, err := input.DecodeCheck(worked.Check)
		must(t, err)
		r, err := verify.Check(c, func(id string) *pricing.Tariff { return shipped[id] })
		must(t, err)
		wantBillAlike(t, c, r)
		wantRemarksAlike(t, r.Findings, r.Notes)
	}
	eachCase(t, "cases", test)
	eachCase(t, "verdicts", test)
}

func wantBillAlike(t *testing.T, c *pricing.Check, r *verify.Result) {
	t.Helper()
	wantWorded(t, "the headline", func(l text.Lang) string { return l.Headline(r) })
	wantAlike(t, "the summary", func(l text.Lang) string { return joined(l.Summary(r)...) })
	wantAlike(t, "the aspects", func(l text.Lang) string { return fmt.Sprint(l.Aspects(r)) })
	wantAlike(t, "the entries", func(l text.Lang) string { return fmt.Sprint(l.Entries(c, r)) })
	wantAlike(t, "the sums", func(l text.Lang) string { return fmt.Sprint(l.Sums(c, r)) })
	wantAlike(t, "the sources", func(l text.Lang) string { return joined(l.Sources(r.Sources)...) })
	wantAlike(t, "the conventions", func(l text.Lang) string { return joined(l.Conventions(r)...) })
	wantAlike(t, "the next steps", func(l text.Lang) string { return joined(l.NextSteps(r, c.Contract)...) })
	for _, line := range r.Lines {
		wantWorded(t, "a price's origin", func(l text.Lang) string { return l.Origin(line) })
		for _, step := range line.Steps {
			wantWorded(t, "step "+string(step.Kind), func(l text.Lang) string { return l.Step(step) })
		}
		if line.Clause != nil {
			wantWorded(t, "a derivation", func(l text.Lang) string { return joined(l.Derivation(line.Clause)...) })
		}
	}
	for _, clause := range r.Clauses {
		wantWorded(t, "a clause", func(l text.Lang) string { return joined(l.Clause(clause)...) })
	}
	for _, correction := range r.Corrections {
		wantWorded(t, "a correction", func(l text.Lang) string { return l.Correction(correction) })
	}
	for _, deadline := range r.Deadlines {
		wantWorded(t, "a deadline", func(l text.Lang) string { return joined(l.Deadline(deadline)) })
	}
}

func wantRemarksAlike(t *testing.T, findings []verify.Finding, notes []verify.Note) {
	t.Helper()
	for _, f := range findings {
		wantWorded(t, "finding "+string(f.Cause), func(l text.Lang) string { return joined(l.Cause(f), l.Finding(f)) })
	}
	for _, n := range notes {
		wantWorded(t, "note "+string(n.Code), func(l text.Lang) string { return joined(l.Note(n)) })
	}
}

func TestWorkedStatementsShowTheSameFiguresInBothLanguages(t *testing.T) {
	eachCase(t, "statements", func(t *testing.T, worked workedCase) {
		s := &statement.Statement{}
		must(t, input.DecodeJSON(worked.Statement, s))
		r, err := statement.Check(s)
		must(t, err)
		wantWorded(t, "the headline", func(l text.Lang) string { return l.StatementHeadline(r) })
		wantAlike(t, "the summary", func(l text.Lang) string { return joined(l.StatementSummary(r)...) })
		wantAlike(t, "the entries", func(l text.Lang) string { return fmt.Sprint(l.StatementEntries(s), l.BelowLines(s)) })
		for _, line := range s.Lines {
			wantWorded(t, "a line", func(l text.Lang) string { return l.StatementLine(line) })
		}
		for topic, aspect := range r.Aspects.All() {
			wantWorded(t, "aspect "+string(topic), func(l text.Lang) string { return joined(l.StatementAspect(r, topic, aspect)) })
		}
		for _, cut := range r.Cuts {
			wantWorded(t, "a cut", func(l text.Lang) string { return joined(l.Cut(cut)) })
		}
		wantRemarksAlike(t, r.Findings, r.Notes)
	})
}
