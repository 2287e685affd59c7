package memory

import (
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/web/internal/quota"
)

var noon = time.Date(2027, 2, 10, 12, 0, 0, 0, time.UTC)

func small() *Store[string] {
	return New[string](Limits{Life: time.Hour, Budget: 3 * (overhead + 100), Largest: 100, PerOwner: 2})
}

func has(s *Store[string], owner, id string, now time.Time) bool {
	_, found := s.Get(Key{Owner: owner, ID: id}, now)
	return found
}

func TestOnlyTheOwnerReachesAnEntryAndOnlyInTime(t *testing.T) {
	s := small()
	s.Put(Key{Owner: "a", ID: "1"}, "x", 1, noon)
	if !has(s, "a", "1", noon.Add(59*time.Minute)) || has(s, "b", "1", noon) || has(s, "a", "1", noon.Add(time.Hour)) {
		t.Error("the entry is not its owner's for one hour")
	}
	s.Sweep(noon.Add(time.Hour))
	if s.used != 0 || len(s.byOwner) != 0 {
		t.Errorf("%d bytes and %d owners are left", s.used, len(s.byOwner))
	}
}

func TestAnOwnerPushesOutOnlyTheirOwn(t *testing.T) {
	s := small()
	s.Put(Key{Owner: "b", ID: "1"}, "x", 100, noon)
	for _, id := range []string{"1", "2", "3"} {
		s.Put(Key{Owner: "a", ID: id}, "x", 100, noon)
	}
	if has(s, "a", "1", noon) || !has(s, "a", "2", noon) || s.Latest("a").ID != "3" {
		t.Error("the oldest did not go")
	}
	if s.Put(Key{Owner: "c", ID: "1"}, "x", 1, noon) || !has(s, "b", "1", noon) {
		t.Error("a full store took more")
	}
	s.Forget("a")
	if !s.Put(Key{Owner: "c", ID: "1"}, "x", 1, noon) || s.Latest("a").ID != "" {
		t.Error("forgetting gave no room")
	}
}

func TestARefusedChangeLeavesNoStaleEntry(t *testing.T) {
	s := small()
	s.Put(Key{Owner: "a", ID: "1"}, "old", 1, noon)
	if s.Put(Key{Owner: "a", ID: "1"}, "new", 101, noon) || has(s, "a", "1", noon) {
		t.Error("the old value is still there")
	}
}

func TestAClientWithManyOwnersFillsOnlyItsShare(t *testing.T) {
	s := New[string](Limits{Life: time.Hour, Budget: 4 * overhead, PerClient: 2 * overhead, PerOwner: 2})
	put := func(client quota.Client, owner string) bool {
		return s.Put(Key{Owner: owner, ID: "1", Client: client}, "x", 0, noon)
	}
	if !put(1, "a") || !put(1, "b") || put(1, "c") || !put(2, "d") {
		t.Error("the first client does not stop at two entries, or stops the second")
	}
	if !put(2, "a") || !put(1, "c") {
		t.Error("an owner who moves to another address is not charged there")
	}
	s.Sweep(noon.Add(time.Hour))
	if len(s.usedBy) != 0 {
		t.Errorf("clients are remembered: %v", s.usedBy)
	}
}
