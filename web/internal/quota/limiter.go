package quota

import (
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// Limiter gives each client a bucket, which fills up evenly over a period.
type Limiter struct {
	size   int
	period time.Duration

	mu      sync.Mutex
	buckets map[Client]*rate.Limiter
}

// maxClients bounds the memory. Beyond it, newcomers share one bucket until a sweep makes room.
const maxClients = 100_000

// NewLimiter allows each client so much in a period. A size of zero is no limit.
func NewLimiter(size int, period time.Duration) *Limiter {
	return &Limiter{size: size, period: period, buckets: map[Client]*rate.Limiter{}}
}

// Take takes from a client's bucket, or else returns how long the client must wait. What is larger than the bucket takes all of it.
// giveBack undoes it, for work that has failed.
func (l *Limiter) Take(client Client, amount int, now time.Time) (wait time.Duration, giveBack func()) {
	if client == Anyone || l.size == 0 {
		return 0, func() {}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	taken := l.bucketOf(client).ReserveN(now, min(amount, l.size))
	wait = taken.DelayFrom(now)
	if wait > 0 {
		taken.CancelAt(now)
		return wait, func() {}
	}
	return 0, func() { taken.CancelAt(now) }
}

func (l *Limiter) bucketOf(client Client) *rate.Limiter {
	if l.buckets[client] == nil && len(l.buckets) >= maxClients {
		client = Anyone
	}
	if l.buckets[client] == nil {
		l.buckets[client] = rate.NewLimiter(rate.Every(l.period/time.Duration(l.size)), l.size)
	}
	return l.buckets[client]
}

// Sweep forgets the clients whose bucket is full again.
func (l *Limiter) Sweep(now time.Time) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for client, bucket := range l.buckets {
		if int(bucket.TokensAt(now)) >= l.size {
			delete(l.buckets, client)
		}
	}
}
