package bundle_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/bundle"
	"github.com/waermecheck/waermecheck/views/report/internal/pdf"
	"github.com/waermecheck/waermecheck/views/report/internal/reporttest"
	"github.com/waermecheck/waermecheck/views/text"
)

func TestEachBillGetsItsDocumentsUnderAPlainNameOfItsOwn(t *testing.T) {
	hidden := reporttest.Overcharged(t, "Keller")
	hidden.Row.Hidden = true
	failed := &tally.Entry{Row: tally.Row{Reference: "Dach", Verdict: tally.Failed}}
	entries := []*tally.Entry{reporttest.Overcharged(t, "../WE/1"), reporttest.Overcharged(t, "we 1"), hidden, failed}

	var file bytes.Buffer
	b := bundle.New(&file, pdf.Dossier{Lang: text.EN, Made: reporttest.Today})
	err := errors.Join(b.Add(entries), b.Close(reporttest.Summary(entries...)))
	if err != nil {
		t.Fatal(err)
	}

	archive, err := zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, part := range archive.File {
		names = append(names, part.Name)
		body, err := fs.ReadFile(archive, part.Name)
		if err != nil || !bytes.HasPrefix(body, []byte("%PDF")) {
			t.Errorf("%s is no PDF: %v", part.Name, err)
		}
	}
	want := []string{
		"reports/WE 1.pdf", "letters/WE 1.pdf",
		"reports/we 1 (2).pdf", "letters/we 1 (2).pdf",
		"reports/Keller.pdf",
		"Dossier.pdf", "Joint letter Beispielwerk.pdf",
	}
	if !slices.Equal(names, want) {
		t.Errorf("got %q, want %q", names, want)
	}
}
