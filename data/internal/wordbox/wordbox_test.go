package wordbox_test

import (
	"image"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

// word is set in type of 20 pixels, with letters of 10.
func word(text string, x, y int) wordbox.Word {
	return wordbox.Word{Text: text, Box: image.Rect(x, y, x+10*len(text), y+20), Size: 20, Confidence: wordbox.Certain}
}

func TestRowsGoByPlaceAndNotByOrder(t *testing.T) {
	var got []string
	for _, row := range wordbox.Rows([]wordbox.Word{
		word("12,00", 400, 103),
		word("34,00", 400, 124),
		word("Netto", 0, 100),
		word("Brutto", 0, 124),
		word("Brutto", 1, 124), // printed twice to look bold
	}) {
		got = append(got, row.Text)
	}
	if !slices.Equal(got, []string{"Netto\t12,00", "Brutto\t34,00"}) {
		t.Errorf("got %q", got)
	}
}

func TestWhatAGapMeans(t *testing.T) {
	for _, c := range []struct {
		left, right     string
		gap, confidence int
		want            string
	}{
		{"Arbeits", "preis", 0, wordbox.Certain, "Arbeitspreis"},
		{"15", "kW", 6, wordbox.Certain, "15 kW"},
		{"15", "kW", 30, wordbox.Certain, "15\tkW"},
		{"1", "234,56", 6, wordbox.Certain, "1.234,56"},
		{"Zone 1", "234,56", 6, wordbox.Certain, "Zone 1 234,56"},
		{"12,", "50", 6, 80, "12,50"},
		{"12,", "50", 6, wordbox.Certain, "12, 50"},
		{"31.12.", "50", 6, 80, "31.12. 50"},
	} {
		left := word(c.left, 0, 0)
		right := word(c.right, left.Box.Max.X+c.gap, 0)
		right.Confidence = c.confidence
		got := wordbox.NewRow([]wordbox.Word{right, left}).Text
		if got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestPlaceCoversTheWordsOfAPartAndIsAsSureAsTheLeastSure(t *testing.T) {
	blurred := word("kW", 126, 0)
	blurred.Confidence = 40
	row := wordbox.NewRow([]wordbox.Word{word("Netto", 0, 0), word("15", 100, 0), blurred})
	box, confidence := row.Place(len("Netto\t"), len("Netto\t15 kW"))
	if box != image.Rect(100, 0, 146, 20) || confidence != 40 {
		t.Errorf("got %v at %d", box, confidence)
	}
}
