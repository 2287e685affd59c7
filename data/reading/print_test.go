package reading

import (
	"bytes"
	"cmp"
	"image"
	"image/jpeg"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"github.com/waermecheck/waermecheck/data/reading/internal/pdf"
	"github.com/waermecheck/waermecheck/data/reading/internal/photo"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// layout is a made-up bill from testdata: its rows, and after "want" what it says.
type layout struct{ name, rows, want string }

func layouts(t testing.TB) (all []layout) {
	t.Helper()
	paths, err := filepath.Glob("testdata/layouts/*.txt")
	check(t, err)
	for _, path := range paths {
		file, err := os.ReadFile(path)
		check(t, err)
		rows, want, _ := strings.Cut(string(file), "\nwant\n")
		all = append(all, layout{strings.TrimSuffix(filepath.Base(path), ".txt"), rows, want})
	}
	return all
}

func layoutNamed(t testing.TB, name string) layout {
	t.Helper()
	all := layouts(t)
	return all[slices.IndexFunc(all, func(l layout) bool { return l.name == name })]
}

// printPDF sets rows whose cells are parted by bars. "columns" gives each one's side and place in millimetres.
// A row that begins with = is white on a dark band, and one that is --- is a dashed rule.
func printPDF(t testing.TB, rows string) []byte {
	t.Helper()
	type cell struct {
		x, y float64
		text string
	}
	doc := fpdf.New("P", "mm", "A4", "")
	font, byColumn := "Helvetica", strings.Contains(rows, "\nbycolumn\n")
	if strings.Contains(rows, "\nmono\n") {
		font = "Courier"
	}
	doc.SetFont(font, "", 9.5)
	encode := doc.UnicodeTranslatorFromDescriptor("")
	var columns []string
	for page := range strings.SplitSeq(rows, "\npage\n") {
		var cells []cell
		y := 30.0
		for row := range strings.SplitSeq(page, "\n") {
			if places, isSetting := strings.CutPrefix(row, "columns "); isSetting {
				columns = strings.Fields(places)
				continue
			}
			if strings.HasPrefix(row, "#") || row == "mono" || row == "bycolumn" {
				continue
			}
			for i, text := range strings.Split(row, "|") {
				c := cell{20, y, encode(strings.TrimSpace(text))}
				if strings.Contains(row, "|") {
					place, err := strconv.Atoi(columns[i][1:])
					check(t, err)
					c.x = float64(place)
					if columns[i][0] == 'r' {
						c.x -= doc.GetStringWidth(c.text)
					}
				}
				cells = append(cells, c)
			}
			y += 5
		}
		if byColumn {
			cells = append(cells, cells...)
			slices.SortStableFunc(cells, func(a, b cell) int { return cmp.Compare(a.x, b.x) })
		}
		doc.AddPage()
		for _, c := range cells {
			heading, isHeading := strings.CutPrefix(c.text+" ", "= ")
			switch {
			case c.text == "---":
				doc.SetDashPattern([]float64{0.8, 0.5}, 0)
				doc.SetLineWidth(0.3)
				doc.Line(c.x, c.y-1, 190, c.y-1)
			case isHeading:
				doc.SetFillColor(40, 70, 110)
				doc.Rect(c.x-1.5, c.y-4.2, 173, 6, "F")
				doc.SetTextColor(255, 255, 255)
				doc.Text(c.x, c.y, strings.TrimSpace(heading))
				doc.SetTextColor(0, 0, 0)
			default:
				doc.Text(c.x, c.y, c.text)
			}
		}
	}
	var file bytes.Buffer
	check(t, doc.Output(&file))
	return file.Bytes()
}

// photograph returns a JPEG of each page: on a table, askew, from an angle, unevenly lit, grainy, and turned by some quarters.
func photograph(t testing.TB, file []byte, seed uint64, turns int) (photos [][]byte) {
	t.Helper()
	doc, err := pdf.Open(t.Context(), file)
	check(t, err)
	defer doc.Close()
	random := rand.New(rand.NewPCG(seed, 1))
	for n := range doc.Pages {
		page, err := doc.Picture(n, 4200)
		check(t, err)
		sin, cos := math.Sincos((random.Float64() - 0.5) / 6)
		tilt := (random.Float64() - 0.5) / 20_000
		shot := image.NewGray(image.Rect(0, 0, 2400, 3200))
		for i := range shot.Pix {
			x, y := float64(i%2400-1200), float64(i/2400-1600)
			scale := 1.5 * (1 + tilt*x)
			at := image.Pt(int((x*cos+y*sin)*scale)+page.Rect.Dx()/2, int((y*cos-x*sin)*scale)+page.Rect.Dy()/2)
			grey := 70.0
			if at.In(page.Rect.Inset(1)) {
				pixels := page.Pix[at.Y*page.Stride+at.X:]
				grey = 30 + 0.2*(float64(pixels[0])+float64(pixels[1])+float64(pixels[page.Stride])+float64(pixels[page.Stride+1]))
			}
			shot.Pix[i] = uint8(grey*(0.8+x/12_000+y/16_000) + 8*random.Float64())
		}
		var encoded bytes.Buffer
		check(t, jpeg.Encode(&encoded, photo.Turned(shot, turns), nil))
		photos = append(photos, encoded.Bytes())
	}
	return photos
}
