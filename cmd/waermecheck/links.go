package main

import (
	"errors"
	"strings"

	"github.com/waermecheck/waermecheck/data"
)

type linksCmd struct {
	Delete linksDeleteCmd `cmd:"" help:"Delete a saved link without its delete code, as when its owner asks you to."`
}

type linksDeleteCmd struct {
	Link string `arg:"" help:"The link's address."`
}

func (c *linksDeleteCmd) Run(a *app) error {
	store, err := a.open()
	if err != nil {
		return err
	}
	id := c.Link
	if _, path, isAddress := strings.Cut(id, "/p/"); isAddress {
		id = path[:strings.IndexAny(path+"/", "/?#")]
	}
	err = store.EraseLink(a.ctx, id)
	if errors.Is(err, data.ErrNotFound) {
		return refused{"there is no such link; give its whole address"}
	} else if err != nil {
		return err
	}
	return a.print("Deleted.\n")
}
