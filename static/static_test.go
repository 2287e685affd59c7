package static

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestThePathChangesWithTheContent(t *testing.T) {
	// The digits begin the SHA-256 sums of these texts, as FIPS 180 gives them.
	for body, want := range map[string]string{"abc": "/static/site.ba7816bf8f.css", "": "/static/site.e3b0c44298.css"} {
		if got := fingerprint("site", ".css", "text/css", body).Path; got != want {
			t.Errorf("%q is served as %s, want %s", body, got, want)
		}
	}
}

func TestEveryFileOfTheFolderIsServed(t *testing.T) {
	for pattern, asset := range map[string]Asset{"*.css": Style, "*.js": Script, "*.svg": Icon} {
		files, err := filepath.Glob(pattern)
		if err != nil || len(files) == 0 {
			t.Fatalf("no %s: %v", pattern, err)
		}
		for _, file := range files {
			content, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			if !bytes.Contains(asset.Body, content) {
				t.Errorf("%s lacks %s", asset.Path, file)
			}
		}
	}
}
