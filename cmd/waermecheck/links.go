package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/views/report"
)

type linksCmd struct {
	Stats   linksStatsCmd   `cmd:"" default:"withargs" help:"Count the saved links, and measure the database."`
	List    linksListCmd    `cmd:"" help:"List the largest links."`
	Delete  linksDeleteCmd  `cmd:"" help:"Delete a saved link without its delete code, as when its owner asks you to."`
	Compact linksCompactCmd `cmd:"" help:"Give the space of deleted links back to the disk. It works while serving."`
}

type linksStatsCmd struct {
	JSON bool `help:"Print JSON, with sizes in bytes."`
}

func (c *linksStatsCmd) Run(a *app) error {
	store, err := a.openExisting()
	if err != nil {
		return err
	}
	usage, err := store.Usage(a.ctx)
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(a, usage)
	}
	table := [][]string{{"Kind", "Links", "Size"}}
	var all data.KindUsage
	for _, kind := range usage.Links {
		table = append(table, []string{string(kind.Kind), strconv.Itoa(kind.Count), byteSize(kind.Bytes)})
		all.Count += kind.Count
		all.Bytes += kind.Bytes
	}
	table = append(table, []string{"all", strconv.Itoa(all.Count), byteSize(all.Bytes)})
	const summary = "\nThe database uses %s, has %s free to reclaim, and takes %s on disk.\n"
	sizes := fmt.Sprintf(summary, byteSize(usage.Used), byteSize(usage.Free), byteSize(usage.OnDisk))
	return a.print(report.Columns("lrr", table) + sizes)
}

type linksListCmd struct {
	Limit uint16 `default:"20" help:"How many to list."`
	JSON  bool   `help:"Print JSON, with sizes in bytes."`
}

func (c *linksListCmd) Run(a *app) error {
	store, err := a.openExisting()
	if err != nil {
		return err
	}
	links, err := store.LargestLinks(a.ctx, int(c.Limit))
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(a, links)
	}
	table := [][]string{{"Link", "Kind", "Created", "Size"}}
	for _, l := range links {
		table = append(table, []string{"/p/" + l.ID, string(l.Kind), l.Created.Format("2006-01-02 15:04"), byteSize(l.Bytes)})
	}
	return a.print(report.Columns("lllr", table))
}

type linksDeleteCmd struct {
	Link string `arg:"" help:"The link's address."`
}

func (c *linksDeleteCmd) Run(a *app) error {
	store, err := a.openExisting()
	if err != nil {
		return err
	}
	id := c.Link
	_, path, isAddress := strings.Cut(id, "/p/")
	if isAddress {
		id = path[:strings.IndexAny(path+"/", "/?#")]
	}
	err = store.EraseLink(a.ctx, id)
	if errors.Is(err, data.ErrNotFound) {
		return refused{"there is no such link; give its whole address"}
	} else if err != nil {
		return err
	}
	err = store.DeleteExpired(a.ctx)
	if err != nil {
		return fmt.Errorf("the link is deleted, but the files could not be tidied: %w", err)
	}
	return a.print("Deleted.\n")
}

type linksCompactCmd struct{}

func (c *linksCompactCmd) Run(a *app) error {
	store, err := a.openExisting()
	if err != nil {
		return err
	}
	before, err := store.Usage(a.ctx)
	if err != nil {
		return err
	}
	err = store.Compact(a.ctx)
	if err != nil {
		return err
	}
	after, err := store.Usage(a.ctx)
	if err != nil {
		return err
	}
	return a.print("The database took " + byteSize(before.OnDisk) + " on disk, and now takes " + byteSize(after.OnDisk) + ".\n")
}

const megabyte = 1 << 20

// byteSize writes a size with one decimal.
func byteSize(bytes int64) string {
	unit, name := int64(1<<10), "kB"
	if bytes >= megabyte {
		unit, name = megabyte, "MB"
	}
	tenths := (10*bytes + unit/2) / unit
	return fmt.Sprintf("%d.%d %s", tenths/10, tenths%10, name)
}
