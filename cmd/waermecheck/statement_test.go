package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestTheWorkedStatements(t *testing.T) {
	files, err := filepath.Glob("../../pricing/testdata/statements/*.json")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, name := range files {
		var c struct {
			Statement json.RawMessage
			Expected  struct{ Verdict []string }
		}
		file, err := os.ReadFile(name)
		if err != nil || json.Unmarshal(file, &c) != nil {
			t.Fatalf("%s is unreadable: %v", name, err)
		}
		var got struct{ Verdict string }
		err = json.Unmarshal([]byte(newCLI(t).run(done, string(c.Statement), "statement", "-", "--json")), &got)
		if err != nil || !slices.Contains(c.Expected.Verdict, got.Verdict) {
			t.Errorf("%s is %s: %v", name, got.Verdict, err)
		}
	}
}

func TestStatement(t *testing.T) {
	// 620.59 € ÷ 200 × 60 is 186.18 €.
	const line = `{"from":"2025-01-01","to":"2025-12-31","lines":[{"pot":"heating","key":"base","part":"620.59","total_units":"200",` +
		`"units":"60","amount":"196.18"}]}`
	c := newCLI(t)
	contains(t, c.run(done, line, "statement", "-"), "Your heating costs are 10.00 € too high", "Heating, base costs")
	contains(t, c.run(done, line, "statement", "-", "--json"), `"verdict": "overcharged"`, `"at_stake": "10.00"`, `"cuts": []`)
	contains(t, c.run(badInput, `{"from":"2025-01-01","to":"2025-12-31","lines":[]}`, "statement", "-"), "lines: Enter at least one line")
}
