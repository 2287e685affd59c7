package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/genesis"
	"github.com/waermecheck/waermecheck/data/genesis/api"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// genesisFlags are shared by indices fetch and serve.
type genesisFlags struct {
	GenesisToken    string `env:"WAERMECHECK_GENESIS_TOKEN" help:"The token of a GENESIS-Online account. Without one nothing is fetched." placeholder:"TOKEN"`
	GenesisURL      string `env:"WAERMECHECK_GENESIS_URL" default:"https://genesis.destatis.de/genesisWS/rest/2020" help:"The address of the GENESIS API."`
	GenesisRequests string `env:"WAERMECHECK_GENESIS_REQUESTS" help:"A JSON file with the tables to fetch, in place of the built-in ones." placeholder:"FILE"`
}

type fetcher struct {
	client   api.Client
	requests []api.Request
}

func (g genesisFlags) fetcher(a *app) (f fetcher, err error) {
	f.client = api.Client{URL: g.GenesisURL, Token: strings.TrimSpace(g.GenesisToken)}
	if !keepsSecrets(g.GenesisURL) {
		return f, refused{"--genesis-url: give an address that begins with https://, so that the token is not sent in the clear"}
	}
	file := api.DefaultRequests
	if g.GenesisRequests != "" {
		file, err = a.read(g.GenesisRequests)
		if err != nil {
			return f, err
		}
	}
	decoder := json.NewDecoder(strings.NewReader(strings.TrimPrefix(string(file), "\ufeff")))
	decoder.DisallowUnknownFields()
	if err = decoder.Decode(&f.requests); err != nil {
		return f, refused{"--genesis-requests: give a JSON list of objects with table, variable, key and from_year: " + err.Error()}
	}
	for i, r := range f.requests {
		if r.Table == "" || r.FromYear < calendar.FirstYear {
			return f, refused{fmt.Sprintf("--genesis-requests: entry %d needs a table, and a from_year such as 2015", i+1)}
		}
	}
	return f, nil
}

func keepsSecrets(address string) bool {
	u, err := url.Parse(address)
	if err != nil {
		return false
	}
	host, _ := netip.ParseAddr(u.Hostname()) // a name is no loopback address
	return u.Scheme == "https" || u.Scheme == "http" && host.IsLoopback()
}

// run imports each request whole or not at all, and goes on after a failure.
func (f fetcher) run(ctx context.Context, store *data.Store, tell func(api.Request, data.IndexReport, error)) {
	for _, r := range f.requests {
		var done data.IndexReport
		values, err := f.client.Fetch(ctx, r, data.InBerlin(store.Now()).Year())
		if err == nil {
			done, err = store.ImportIndices(ctx, func(yield func(genesis.Value, error) bool) {
				for _, v := range values {
					if !yield(v, nil) {
						return
					}
				}
			})
			if err != nil {
				err = fmt.Errorf("%s: %w", r, err)
			}
		}
		if ctx.Err() != nil {
			return
		}
		tell(r, done, err)
	}
}

// daily runs at once, and then every day until the context ends.
func (f fetcher) daily(ctx context.Context, store *data.Store, log *slog.Logger) {
	for {
		f.run(ctx, store, func(r api.Request, done data.IndexReport, err error) {
			if err != nil {
				log.Warn("official values were not refreshed", "error", err.Error())
			} else {
				log.Info("official values refreshed", "table", r.Table, "key", r.Key, "added", done.Added, "revised", len(done.Revised))
			}
		})
		select {
		case <-ctx.Done():
			return
		case <-time.After(24 * time.Hour):
		}
	}
}

type indicesFetchCmd struct {
	Genesis genesisFlags `embed:""`
}

func (c *indicesFetchCmd) Run(a *app) error {
	f, err := c.Genesis.fetcher(a)
	if err != nil {
		return err
	}
	if f.client.Token == "" {
		return refused{"set WAERMECHECK_GENESIS_TOKEN to the token of a free GENESIS-Online account"}
	}
	store, err := a.open()
	if err != nil {
		return err
	}
	var failures error
	f.run(a.ctx, store, func(r api.Request, done data.IndexReport, err error) {
		if err == nil {
			err = printImport(a, r.String(), done)
		}
		failures = errors.Join(failures, err)
	})
	return errors.Join(failures, a.ctx.Err())
}
