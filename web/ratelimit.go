package web

import (
	"net"
	"net/netip"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/web/internal/quota"
)

// clientAddress believes X-Forwarded-For only as far as the operator's proxies wrote it.
func clientAddress(proxies []netip.Prefix) echo.IPExtractor {
	if len(proxies) == 0 {
		return echo.ExtractIPDirect()
	}
	trusted := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, p := range proxies {
		network := &net.IPNet{IP: p.Masked().Addr().AsSlice(), Mask: net.CIDRMask(p.Bits(), p.Addr().BitLen())}
		trusted = append(trusted, echo.TrustIPRange(network))
	}
	return echo.ExtractIPFromXFFHeader(trusted...)
}

const clientKey = "client"

// clientOf returns who has sent a request. Without a rate limit, that is quota.Anyone.
func clientOf(c echo.Context) quota.Client {
	client, _ := c.Get(clientKey).(quota.Client)
	return client
}

// An upload holds memory or takes seconds, so it counts as this many requests.
const uploadCost = 20

// limitRate also names the client, for the other limits.
func (s *Server) limitRate(takesFiles func(echo.Context) bool) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			if s.RateLimit == 0 || c.Path() == healthPath || c.Path() == staticPath {
				return next(c)
			}
			cost := 1
			if takesFiles(c) {
				cost = uploadCost
			}
			address, _ := netip.ParseAddr(c.RealIP()) // those without an address are one client
			client := quota.ClientAt(address)
			c.Set(clientKey, client)
			wait, _ := s.requests.Take(client, cost, s.site.Store.Now())
			if wait > 0 {
				s.visit(c).SetRetryAfter(wait)
				return echo.ErrTooManyRequests
			}
			return next(c)
		}
	}
}
