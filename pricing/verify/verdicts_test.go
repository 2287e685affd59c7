package verify_test

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Each case is a sample of a kind of bill. A list gives the outcomes allowed, and at_stake holds within a euro.
func TestVerdictCases(t *testing.T) {
	files, err := filepath.Glob("../testdata/verdicts/*.json")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, name := range files {
		t.Run(filepath.Base(name), func(t *testing.T) {
			var c struct {
				Check    json.RawMessage
				Expected struct {
					Verdict []verify.Verdict
					AtStake exact.Money `json:"at_stake"`
					Gross   exact.Money
					Causes  []verify.Cause
					Aspects map[verify.Topic][]verify.Standing
				}
			}
			file, err := os.ReadFile(name)
			if err != nil || json.Unmarshal(file, &c) != nil {
				t.Fatalf("unreadable: %v", err)
			}
			r := run(t, decode(t, string(c.Check)))
			if c.Expected.Verdict != nil && !slices.Contains(c.Expected.Verdict, r.Verdict) {
				t.Errorf("%s (%s), want %v", r.Verdict, errorsOf(r), c.Expected.Verdict)
			}
			if c.Expected.AtStake.Known() && !r.AtStake().Near(c.Expected.AtStake, 100) {
				t.Errorf("%s at stake, want %s", r.AtStake(), c.Expected.AtStake)
			}
			if c.Expected.Gross.Known() && r.Gross.Cmp(c.Expected.Gross) != 0 {
				t.Errorf("gross %s, want %s", r.Gross, c.Expected.Gross)
			}
			for _, f := range r.Findings {
				if c.Expected.Causes != nil && !slices.Contains(c.Expected.Causes, f.Cause) {
					t.Errorf("a finding of %s, want only %v", f.Cause, c.Expected.Causes)
				}
			}
			aspects := maps.Collect(r.Aspects.All())
			for topic, allowed := range c.Expected.Aspects {
				if !slices.Contains(allowed, aspects[topic].Status) {
					t.Errorf("%s is %q, want %v", topic, aspects[topic].Status, allowed)
				}
			}
		})
	}
}
