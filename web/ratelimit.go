package web

import (
	"net"
	"net/netip"
	"strconv"
	"sync"
	"time"

	"github.com/labstack/echo/v4"
	"golang.org/x/time/rate"
)

// clientAddress believes X-Forwarded-For only as far as the operator's proxies wrote it.
func clientAddress(proxies []netip.Prefix) echo.IPExtractor {
	if len(proxies) == 0 {
		return echo.ExtractIPDirect()
	}
	trusted := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, p := range proxies {
		trusted = append(trusted, echo.TrustIPRange(&net.IPNet{IP: p.Masked().Addr().AsSlice(), Mask: net.CIDRMask(p.Bits(), p.Addr().BitLen())}))
	}
	return echo.ExtractIPFromXFFHeader(trusted...)
}

// limiter gives each client a bucket that holds a minute's requests.
type limiter struct {
	perMinute int
	mu        sync.Mutex
	buckets   map[netip.Addr]*rate.Limiter
}

// maxClients bounds the memory. Beyond it, newcomers share one bucket until the next sweep.
const maxClients = 100_000

func newLimiter(perMinute int) *limiter {
	return &limiter{perMinute: perMinute, buckets: map[netip.Addr]*rate.Limiter{}}
}

// wait takes cost requests from a client's bucket, or returns how long the client must wait.
func (l *limiter) wait(client netip.Addr, cost int, now time.Time) time.Duration {
	// One IPv6 household has a whole /64.
	client = client.Unmap()
	if client.Is6() {
		client = netip.PrefixFrom(client.WithZone(""), 64).Masked().Addr()
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.buckets[client] == nil && len(l.buckets) >= maxClients {
		client = netip.Addr{}
	}
	if l.buckets[client] == nil {
		l.buckets[client] = rate.NewLimiter(rate.Every(time.Minute/time.Duration(l.perMinute)), l.perMinute)
	}
	reservation := l.buckets[client].ReserveN(now, min(cost, l.perMinute))
	delay := reservation.DelayFrom(now)
	if delay > 0 {
		reservation.CancelAt(now)
	}
	return delay
}

// sweep forgets the clients whose bucket is full again.
func (l *limiter) sweep(now time.Time) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for client, bucket := range l.buckets {
		if int(bucket.TokensAt(now)) >= l.perMinute {
			delete(l.buckets, client)
		}
	}
}

// An upload holds memory or takes seconds, so it counts as this many requests.
const uploadCost = 20

func (s *Server) limitRate(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if s.RateLimit == 0 || c.Path() == healthPath || c.Path() == staticPath {
			return next(c)
		}
		cost := 1
		if c.Request().Method == echo.POST && (takesFiles(c) || c.Path() == "/batch/sample") {
			cost = uploadCost
		}
		client, _ := netip.ParseAddr(c.RealIP()) // clients without an address share a bucket
		if delay := s.clients.wait(client, cost, s.store.Now()); delay > 0 {
			c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(int((delay+time.Second-1)/time.Second)))
			return echo.ErrTooManyRequests
		}
		return next(c)
	}
}
