package main

import (
	"bufio"
	"errors"
	"fmt"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/genesis"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/views/report"
)

type indicesCmd struct {
	List   indicesListCmd   `cmd:"" help:"List the official monthly values."`
	Import indicesImportCmd `cmd:"" help:"Import exports from GENESIS-Online: CSV, zip or XLSX, or Destatis's report on energy prices."`
	Fetch  indicesFetchCmd  `cmd:"" help:"Fetch the series that clauses use from the GENESIS API."`
}

type indicesListCmd struct {
	JSON bool `help:"Print the values as JSON."`
}

func (c *indicesListCmd) Run(a *app) error {
	store, err := a.open()
	if err != nil {
		return err
	}
	out := bufio.NewWriter(a.stdout) // Flush reports the first failed write
	before, end := "[\n", "\nSource: Statistisches Bundesamt (Destatis)\n"
	if c.JSON {
		end = "\n]\n" // the shipped values keep the list from being empty
	}
	err = store.EachIndexValue(a.ctx, func(v genesis.Value) error {
		if !c.JSON {
			fmt.Fprintf(out, "%-20s  %-7s  %s  %8s\n", report.Printable(v.Code), v.Base, v.Month, v.Value)
			return nil
		}
		fmt.Fprint(out, before)
		before = ",\n"
		return input.WriteJSON(out, v, false)
	})
	fmt.Fprint(out, end)
	return errors.Join(err, out.Flush())
}

type indicesImportCmd struct {
	Files []string `arg:"" help:"The exports. Each is imported whole or not at all."`
	JSON  bool     `help:"Print each file's report as JSON."`
}

func (c *indicesImportCmd) Run(a *app) error {
	if _, err := a.open(); err != nil {
		return err
	}
	for _, name := range c.Files {
		if err := c.importFile(a, name); err != nil {
			return inFile(name, err)
		}
	}
	return nil
}

func (c *indicesImportCmd) importFile(a *app, name string) error {
	file, size, err := a.file(name)
	if err != nil {
		return err
	}
	defer release(file)
	done, err := a.store.ImportIndices(a.ctx, genesis.Read(file, size))
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(a, done)
	}
	return printImport(a, name, done)
}

func printImport(a *app, name string, done data.IndexReport) error {
	for _, v := range done.Revised {
		fmt.Fprintf(a.stdout, "revised: %s (base %s) %s from %s to %s\n", report.Printable(v.Code), v.Base, v.Month, v.Before, v.Value.Value)
	}
	return a.print(fmt.Sprintf("%s: %d added, %d unchanged, %d revised\n", name, done.Added, done.Unchanged, len(done.Revised)))
}
