// Package score counts how well the readers do on a corpus, and holds each file to its pinned outcome. Only tests use it.
package score

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var pin = flag.Bool("pin", false, "write the corpus's outcomes as the ones to keep")

// Outcome is how a field or a file was read. A higher one is worse.
type Outcome int

// The outcomes. Doubted is for what was not read right, and was put to the user.
const (
	Right Outcome = iota
	Doubted
	Missing
	SilentlyWrong
)

var names = []string{"right", "doubted", "missing", "wrong"}

func (o Outcome) String() string { return names[o] }

// Field is one figure of a file, as it is printed and as it was read.
type Field struct {
	Name, Want, Got string
	Outcome         Outcome
}

// Set holds the fields of each file of a folder.
type Set map[string][]Field

func worst(fields []Field) (o Outcome) {
	for _, f := range fields {
		o = max(o, f.Outcome)
	}
	return o
}

// Report logs the counts. It names what went wrong too, unless the set is one that nobody may mend against.
func (s Set) Report(t *testing.T, isSealed bool) {
	t.Helper()
	var files, fields [SilentlyWrong + 1]int
	for _, name := range slices.Sorted(maps.Keys(s)) {
		files[worst(s[name])]++
		for _, f := range s[name] {
			fields[f.Outcome]++
			if f.Outcome != Right && !isSealed {
				t.Logf("%s: %s is %s: %q, want %q", name, f.Name, f.Outcome, f.Got, f.Want)
			}
		}
	}
	const counts = "%d right, %d doubted, %d missing, %d silently wrong"
	t.Logf("files: "+counts, files[Right], files[Doubted], files[Missing], files[SilentlyWrong])
	t.Logf("fields: "+counts, fields[Right], fields[Doubted], fields[Missing], fields[SilentlyWrong])
}

// Hold fails for each file whose outcome is worse than in the folder's file of outcomes, or that has fewer fields right.
func (s Set) Hold(t *testing.T, folder string) {
	t.Helper()
	path := filepath.Join(folder, "outcomes")
	rightIn := func(name string) int {
		return len(slices.DeleteFunc(slices.Clone(s[name]), func(f Field) bool { return f.Outcome != Right }))
	}
	if *pin {
		var text strings.Builder
		for _, name := range slices.Sorted(maps.Keys(s)) {
			fmt.Fprintln(&text, name, worst(s[name]), rightIn(name))
		}
		err := os.WriteFile(path, []byte(text.String()), 0o600)
		if err != nil {
			t.Fatal(err)
		}
	}
	pinned, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for name, fields := range s {
		_, row, isPinned := strings.Cut("\n"+string(pinned), "\n"+name+" ")
		var outcome string
		var right int
		_, err := fmt.Sscan(row, &outcome, &right)
		if !isPinned || err != nil {
			t.Errorf("%s has no pinned outcome; run with -pin", name)
		} else if int(worst(fields)) > slices.Index(names, outcome) || rightIn(name) < right {
			t.Errorf("%s is %s with %d fields right, and was %s with %d", name, worst(fields), rightIn(name), outcome, right)
		}
	}
}
