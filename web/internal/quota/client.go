// Package quota tells clients apart, and limits what each may use over time.
package quota

import (
	"hash/maphash"
	"net/netip"
)

// Client stands for an address while this process runs. It is never written to disk.
type Client uint64

// Anyone is every client at once, on a site that does not tell them apart. No limit for one client holds for it.
const Anyone Client = 0

var seed = maphash.MakeSeed()

// ClientAt returns the client of an address.
func ClientAt(address netip.Addr) Client {
	address = address.Unmap()
	if address.Is6() {
		// One IPv6 household has a whole /64.
		address = netip.PrefixFrom(address.WithZone(""), 64).Masked().Addr()
	}
	return max(Client(maphash.Comparable(seed, address.As16())), Anyone+1)
}
