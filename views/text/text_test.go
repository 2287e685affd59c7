package text

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// declared returns the values of a type's constants in a source file.
func declared(t *testing.T, file, kind string) (values []string) {
	t.Helper()
	source, err := os.ReadFile("../../pricing/" + file)
	for _, m := range regexp.MustCompile(`\s`+kind+`\s+= "(\w+)"`).FindAllSubmatch(source, -1) {
		values = append(values, string(m[1]))
	}
	if err != nil || len(values) == 0 {
		t.Fatalf("no %s in %s: %v", kind, file, err)
	}
	return values
}

func TestEveryCodeHasItsWording(t *testing.T) {
	worded := map[string]phrase{}
	for _, code := range declared(t, "problem/codes.go", "Code") {
		worded["problem "+code] = problems[problem.Code(code)]
	}
	for _, code := range declared(t, "verify/finding.go", "Cause") {
		worded["cause "+code] = causes[verify.Cause(code)].title
	}
	for _, code := range declared(t, "verify/finding.go", "Story") {
		worded["story "+code] = stories[verify.Story(code)]
	}
	for _, code := range declared(t, "verify/finding.go", "NoteCode") {
		worded["note "+code] = cmp.Or(notes[verify.NoteCode(code)], questions[verify.NoteCode(code)]).body
	}
	for _, code := range declared(t, "statement/result.go", "verify.Story") {
		worded["story "+code] = statementStories[verify.Story(code)].body
	}
	for _, code := range declared(t, "statement/result.go", "verify.NoteCode") {
		worded["note "+code] = statementNotes[verify.NoteCode(code)].body
	}
	for code, p := range worded {
		if p.de == "" || p.en == "" {
			t.Errorf("%s lacks a wording", code)
		}
	}
}

func TestTranslationsTakeTheSameValues(t *testing.T) {
	pair, slots := regexp.MustCompile(`"((?:[^"\\\n]|\\.)*)",\s+"((?:[^"\\\n]|\\.)*)"[,)}]`), regexp.MustCompile(`%s|\{\w+\}`)
	own, _ := filepath.Glob("*.go")
	pages, _ := filepath.Glob("../*.templ")
	pairs := 0
	for _, file := range append(own, pages...) {
		source, _ := os.ReadFile(file)
		for _, m := range pair.FindAllStringSubmatch(regexp.MustCompile(`" ?\+\s+"`).ReplaceAllString(string(source), ""), -1) {
			pairs++
			if strings.Contains(m[1], " ") && !strings.HasSuffix(file, "_test.go") && len(slots.FindAllString(m[1], -1)) != len(slots.FindAllString(m[2], -1)) {
				t.Errorf("%s: %q and %q", file, m[1], m[2])
			}
		}
	}
	if pairs < 500 {
		t.Errorf("only %d pairs were found", pairs)
	}
}

func TestNumbers(t *testing.T) {
	if got := DE.Number(exact.Must("-1234567.50")) + " " + EN.Signed(exact.Cents(100_005)); got != "−1.234.567,50 +1,000.05\u00a0€" {
		t.Error(got)
	}
}
