package reading

import (
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/waermecheck/waermecheck/data/internal/score"
)

var photos = flag.Bool("photos", false, "also score a simulated photo of each PDF in the corpus")

// sealed is the set that nobody mends against, so its faults are counted and not shown.
const sealed = "sealed"

// byPicture are the papers that need Tesseract.
var byPicture = map[string]bool{"font-without-unicode.pdf": true, "scan-with-stamp.pdf": true}

func TestCorpus(t *testing.T) {
	folders, err := filepath.Glob("testdata/corpus/*")
	check(t, err)
	reader := NewReader(t.Context())
	for _, folder := range folders {
		name := filepath.Base(folder)
		t.Run(name, func(t *testing.T) {
			set := scoreFolder(t, reader, folder, func(_ string, file []byte) [][]byte { return [][]byte{file} })
			set.Report(t, name == sealed)
			set.Hold(t, folder)
		})
		if *photos && name != "papers" {
			t.Run(name+" as photos", func(t *testing.T) {
				asPhotos := func(name string, file []byte) [][]byte { return photograph(t, file, uint64(len(file)), len(name)%4) }
				scoreFolder(t, withTesseract(t), folder, asPhotos).Report(t, name == sealed)
			})
		}
	}
	t.Run("layouts", func(t *testing.T) {
		set := score.Set{}
		for _, l := range layouts(t) {
			set[l.name] = layoutFields(l, mustRead(t, Reader{}, printPDF(t, l.rows)))
		}
		set.Report(t, false)
		set.Hold(t, "testdata/layouts")
	})
}

func scoreFolder(t *testing.T, reader Reader, folder string, upload func(name string, file []byte) [][]byte) score.Set {
	t.Helper()
	encoded, err := os.ReadFile(filepath.Join(folder, "expected.json"))
	check(t, err)
	var truths map[string]truth
	check(t, json.Unmarshal(encoded, &truths))
	set, places := score.Set{}, make(chan struct{}, 2)
	var lock sync.Mutex
	var running sync.WaitGroup
	for name, want := range truths {
		if byPicture[name] && !reader.ReadsPhotos() {
			continue
		}
		file, err := os.ReadFile(filepath.Join(folder, name))
		check(t, err)
		places <- struct{}{}
		files := upload(name, file)
		running.Go(func() {
			fields := []score.Field{{Name: "kind", Want: want.Kind, Outcome: score.Missing}}
			r, err := reader.Read(t.Context(), files)
			if err == nil {
				fields = want.fields(r)
			}
			lock.Lock()
			defer lock.Unlock()
			set[name] = fields
			<-places
		})
	}
	running.Wait()
	return set
}

// layoutFields takes each row that a layout wants as a field.
func layoutFields(l layout, r *Reading) (fields []score.Field) {
	got := show(r, true)
	for row := range strings.Lines(l.want) {
		f := score.Field{Name: "row", Want: row, Outcome: score.SilentlyWrong}
		switch {
		case strings.Contains("\n"+got, "\n"+row):
			f.Outcome = score.Right
		case len(r.Doubts) > 0:
			f.Outcome = score.Doubted
		}
		fields = append(fields, f)
	}
	return fields
}
