// Package ocr reads the words in a picture with Tesseract, which runs as a process. The picture goes through a pipe.
package ocr

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

// Tesseract is the path of the program.
type Tesseract string

// Find returns the Tesseract on the path if it knows German, and else an empty one.
func Find(ctx context.Context) Tesseract {
	path, err := exec.LookPath("tesseract")
	if err != nil {
		return ""
	}
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	languages, err := exec.CommandContext(ctx, path, "--list-langs").CombinedOutput()
	if err != nil || !slices.Contains(strings.Fields(string(languages)), "deu") {
		return ""
	}
	return Tesseract(path)
}

// layout is one of Tesseract's ways to cut a page.
type layout string

const (
	// asBlock keeps a table's rows together.
	asBlock layout = "6"
	// asScattered finds each cell by itself, also one that stands between two rows.
	asScattered layout = "11"
)

func (t Tesseract) words(ctx context.Context, g *image.Gray, as layout) ([]wordbox.Word, error) {
	command := exec.CommandContext(ctx, string(t), "stdin", "stdout", "-l", "deu", "--psm", string(as), "--dpi", "300",
		"-c", "tessedit_do_invert=0", "-c", "tessedit_create_tsv=1")
	command.Env = append(os.Environ(), "OMP_THREAD_LIMIT=1")
	header := fmt.Sprintf("P5\n%d %d\n255\n", g.Rect.Dx(), g.Rect.Dy())
	command.Stdin = io.MultiReader(strings.NewReader(header), bytes.NewReader(g.Pix))
	var table strings.Builder
	command.Stdout = &table
	err := command.Start()
	if err == nil {
		capMemory(command.Process.Pid)
		err = command.Wait()
	}
	if err != nil {
		return nil, fmt.Errorf("running tesseract: %w", err)
	}
	return parseTSV(table.String()), nil
}

// parseTSV takes the words from Tesseract's table: box, confidence and text are its last six columns.
func parseTSV(table string) (words []wordbox.Word) {
	var heights []int
	for row := range strings.Lines(table) {
		cells := strings.Split(strings.TrimRight(row, "\r\n"), "\t")
		if len(cells) != 12 || cells[0] != "5" {
			continue
		}
		var n [5]int
		for i := range n {
			whole, _, _ := strings.Cut(cells[6+i], ".")
			n[i], _ = strconv.Atoi(whole) // a word without a box is dropped
		}
		w := wordbox.Word{Text: mend(cells[11]), Box: image.Rect(n[0], n[1], n[0]+n[2], n[1]+n[3]), Confidence: min(n[4], wordbox.Certain-1)}
		if w.Text != "" && !w.Box.Empty() && !isSpeck(w) {
			words, heights = append(words, w), append(heights, w.Box.Dy())
		}
	}
	// A word's own height depends on its letters.
	slices.Sort(heights)
	for i := range words {
		words[i].Size = heights[len(heights)/2] * 4 / 3
	}
	return words
}
