package reading

import (
	"bytes"
	"image"
	"image/png"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
)

// More snippets than these would be most of the page.
const mostSnippets = 60

// scissors cut figures out of pages, and draw each page once.
type scissors struct {
	pages    []wordbox.Page
	pictures map[int]*image.Gray
	count    int
}

func newScissors(pages []wordbox.Page) *scissors {
	return &scissors{pages: pages, pictures: map[int]*image.Gray{}}
}

// cut returns a PNG of a place with a little around it, or nil.
func (s *scissors) cut(at extract.Place) []byte {
	if at.Box.Empty() || s.count == mostSnippets || s.pages[at.Page].Picture == nil {
		return nil
	}
	picture, isDrawn := s.pictures[at.Page]
	if !isDrawn {
		picture = s.pages[at.Page].Picture()
		s.pictures[at.Page] = picture
	}
	if picture == nil {
		return nil
	}
	height := min(at.Box.Dy(), 80)
	around := image.Pt(max(height/2, (7*height-at.Box.Dx())/2), height/3)
	box := image.Rectangle{Min: at.Box.Min.Sub(around), Max: at.Box.Max.Add(around)}.Intersect(picture.Rect)
	var file bytes.Buffer
	if box.Empty() || png.Encode(&file, picture.SubImage(box)) != nil {
		return nil
	}
	s.count++
	return file.Bytes()
}
