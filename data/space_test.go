package data

import (
	"errors"
	"fmt"
	"testing"
)

const megabyte = 1 << 20

func TestTheSizeLimitRefusesLinksUntilSomeAreDeleted(t *testing.T) {
	s, _ := fresh(t)
	s.MaxBytes = 3 * megabyte
	large := saveMarked(t, s, "x", megabyte, 1, 0)
	_, _, err := s.SaveLink(t.Context(), BatchLink, []byte("x"), [][]byte{make([]byte, megabyte)}, 0)
	if !errors.Is(err, ErrFull) || !Unavailable(err) {
		t.Errorf("a third megabyte beside the tariffs gives %v", err)
	}
	saveMarked(t, s, "x", 1500, 0, 0)
	check(t, s.EraseLink(t.Context(), large.id))
	saveMarked(t, s, "x", megabyte, 1, 0)
}

func TestUsageCountsLinksAndCompactingGivesSpaceBack(t *testing.T) {
	s, path := fresh(t)
	small := saveMarked(t, s, "x", 100, 2, 0)
	large := saveMarked(t, s, "x", megabyte, 3, 0)
	_, _, err := s.SaveLink(t.Context(), CheckLink, []byte("12345"), nil, 0)
	check(t, err)
	usage, err := s.Usage(t.Context())
	check(t, err)
	if got := fmt.Sprint(usage.Links); got != "[{batch 2 4194604} {check 1 5}]" {
		t.Errorf("the links are %s", got)
	}
	largest, err := s.LargestLinks(t.Context(), 2)
	check(t, err)
	if len(largest) != 2 || largest[0].ID != large.id || largest[1].Bytes != 300 {
		t.Errorf("the largest are %v", largest)
	}

	check(t, s.EraseLink(t.Context(), large.id))
	usage, err = s.Usage(t.Context())
	check(t, err)
	if usage.Free < 4*megabyte || usage.Used > megabyte || usage.OnDisk != int64(len(files(t, path))) {
		t.Errorf("after deleting: %+v", usage)
	}
	check(t, open(t, path).Compact(t.Context()))
	if size := len(files(t, path)); size > megabyte {
		t.Errorf("%d bytes are left", size)
	}
	_, err = s.LinkPart(t.Context(), small.id, 1)
	check(t, err)
}
