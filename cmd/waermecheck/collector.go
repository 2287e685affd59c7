package main

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollector aims at 64 MB of garbage between collections, within a GOGC of 75 to 900, anew after each.
// Little stays alive between requests, so by default the collector would run many times a second;
// a fixed, high GOGC would multiply the memory of a large batch as well.
func paceCollector() {
	const room = 64 << 20
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(int(min(max(100*room/(live[0].Value.Uint64()+1), 75), 900)))
	runtime.AddCleanup(new([64]byte), func(struct{}) { paceCollector() }, struct{}{})
}
