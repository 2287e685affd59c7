package quota

import (
	"net/netip"
	"testing"
	"time"
)

var noon = time.Date(2027, 2, 10, 12, 0, 0, 0, time.UTC)

func at(address string) Client { return ClientAt(netip.MustParseAddr(address)) }

func TestAHouseholdIsOneClient(t *testing.T) {
	if at("2001:db8::1") != at("2001:db8::ffff:2") || at("192.0.2.1") != at("::ffff:192.0.2.1") {
		t.Error("one household is two clients")
	}
	if at("2001:db8::1") == at("2001:db8:0:1::1") || at("192.0.2.1") == at("192.0.2.2") {
		t.Error("two households are one client")
	}
	if ClientAt(netip.Addr{}) == Anyone {
		t.Error("a client without an address has no limits")
	}
}

func TestABucketEmptiesAndFillsEvenly(t *testing.T) {
	l := NewLimiter(10, 10*time.Second)
	for i, c := range []struct {
		client      Client
		amount      int
		after, wait time.Duration
	}{
		{1, 8, 0, 0},
		{1, 5, 0, 3 * time.Second},
		{1, 2, 0, 0},
		{2, 99, 0, 0},
		{2, 1, 0, time.Second},
		{Anyone, 10, 0, 0},
		{Anyone, 10, 0, 0},
		{1, 5, 5 * time.Second, 0},
	} {
		wait, _ := l.Take(c.client, c.amount, noon.Add(c.after))
		if wait != c.wait {
			t.Errorf("step %d waits %s, want %s", i, wait, c.wait)
		}
	}
}

func TestWhatIsGivenBackCanBeTakenAgain(t *testing.T) {
	l := NewLimiter(10, time.Minute)
	_, giveBack := l.Take(1, 10, noon)
	giveBack()
	wait, _ := l.Take(1, 10, noon)
	if wait != 0 {
		t.Errorf("it waits %s", wait)
	}
}

func TestAClientIsForgottenOnceItsBucketIsFull(t *testing.T) {
	l := NewLimiter(10, 10*time.Second)
	l.Take(1, 2, noon)
	l.Take(2, 8, noon)
	l.Sweep(noon.Add(5 * time.Second))
	if l.buckets[1] != nil || l.buckets[2] == nil {
		t.Errorf("the buckets are %v", l.buckets)
	}
}
