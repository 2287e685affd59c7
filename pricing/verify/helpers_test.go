package verify_test

import (
	"encoding/json"
	"flag"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Property tests are seeded. -rapid.seed and -rapid.checks on the command line explore further.
func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "400")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// tester is what testing.T and rapid.T share.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

var catalogue = sync.OnceValue(func() map[string]*pricing.Tariff {
	all := map[string]*pricing.Tariff{}
	for id, file := range tariffs.Shipped() {
		t, err := tariffs.Parse(file)
		if err != nil {
			panic(err)
		}
		all[id] = t
	}
	return all
})

func find(id string) *pricing.Tariff { return catalogue()[id] }

func decode(t tester, check string) *pricing.Check {
	t.Helper()
	c, err := input.DecodeCheck([]byte(check))
	if err != nil {
		t.Fatalf("%v in %s", err, check)
	}
	return c
}

// run also asserts what holds for every result.
func run(t tester, c *pricing.Check) *verify.Result {
	t.Helper()
	r, err := verify.Check(c, find)
	if err != nil {
		t.Fatalf("%v in %s", err, show(c))
	}
	var lines, findings exact.Money
	for _, line := range r.Lines {
		lines = lines.Add(line.Net)
	}
	for _, f := range r.Findings {
		if !f.BelowTotal() {
			findings = findings.Add(f.Amount)
		}
		if f.Cause == verify.Rounding && f.Amount.Abs().InCents() > 3*(len(r.Lines)+len(r.SupplierLines)) &&
			!strings.Contains(show(c)+show(r.Lines), "GJ") && r.Sources.Clause.Sign() == 0 &&
			!strings.Contains(show(c), `"gross":true`) {
			t.Fatalf("%s hides in rounding: %s\n%s", f.Amount, show(r.Findings), show(c))
		}
	}
	if lines.Cmp(r.Net) != 0 || r.Net.Add(r.VAT).Cmp(r.Gross) != 0 || r.Sources.Sheet.Add(r.Sources.Clause).Add(r.Sources.Typed).Cmp(r.Net) != 0 {
		t.Fatalf("totals do not equal their lines: %s", show(r))
	}
	if findings.Cmp(r.Difference) != 0 || (r.SupplierGross.Known() && len(r.Gaps) == 0 && r.SupplierGross.Sub(r.Gross).Cmp(r.Difference) != 0) {
		t.Fatalf("findings %s do not add up to the difference %s: %s", findings, r.Difference, show(c))
	}
	accuses := r.Verdict == verify.Overcharged || r.Verdict == verify.Undercharged
	if r.Verdict != verify.Incomplete && accuses != (r.AtStake().Abs().InCents() >= 100) {
		t.Fatalf("%s with %s at stake: %s", r.Verdict, r.AtStake(), show(c))
	}
	return r
}

func show[T any](v T) string {
	text, _ := input.EncodeJSON(v)
	return string(text)
}

func caseCheck(t tester, name string) *pricing.Check {
	t.Helper()
	var c struct{ Check json.RawMessage }
	file, err := os.ReadFile("../testdata/cases/" + name + ".json")
	if err != nil || json.Unmarshal(file, &c) != nil {
		t.Fatalf("case %s: %v", name, err)
	}
	return decode(t, string(c.Check))
}

// errorsOf writes the errors as "cause/story amount".
func errorsOf(r *verify.Result) string {
	var texts []string
	for _, f := range r.Errors() {
		texts = append(texts, strings.TrimSuffix(string(f.Cause)+"/"+string(f.Story), "/")+" "+f.Amount.String())
	}
	return strings.Join(texts, ", ")
}

func notesOf(r *verify.Result) string {
	var texts []string
	for _, n := range r.Notes {
		texts = append(texts, string(n.Code))
		if n.Amount.Known() {
			texts[len(texts)-1] += " " + n.Amount.String()
		}
	}
	return strings.Join(texts, ", ")
}
