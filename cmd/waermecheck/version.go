package main

import "runtime/debug"

type versionCmd struct{}

func (versionCmd) Run(a *app) error {
	version := "(unknown)"
	if info, ok := debug.ReadBuildInfo(); ok {
		version = info.Main.Version + " " + info.GoVersion
	}
	return a.print("waermecheck " + version + "\n")
}
