package main

import (
	"fmt"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type tariffsCmd struct {
	List   tariffsListCmd   `cmd:"" help:"List the catalogue."`
	Show   tariffsShowCmd   `cmd:"" help:"Print a tariff as a file that import accepts."`
	Import tariffsImportCmd `cmd:"" help:"Add a tariff, or price periods to an existing one."`

	RemovePeriod tariffsRemoveCmd `cmd:"" help:"Remove a price period that was imported."`
}

func (a *app) tariff(id string) (*pricing.Tariff, error) {
	store, err := a.open()
	if err != nil {
		return nil, err
	}
	if t := store.Catalogue().Tariff(id); t != nil {
		return t, nil
	}
	return nil, refused{fmt.Sprintf(`there is no tariff %q; "waermecheck tariffs list" shows them`, id)}
}

type tariffsListCmd struct {
	JSON bool `help:"Print the tariffs as JSON."`
}

func (c *tariffsListCmd) Run(a *app) error {
	store, err := a.open()
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(a, store.Catalogue().Tariffs)
	}
	table := [][]string{{"Id", "Tariff", "Priced"}}
	for _, t := range store.Catalogue().Tariffs {
		table = append(table, []string{t.ID, text.EN.TariffName(t), text.EN.Periods(t.Priced())})
	}
	return a.print(report.Columns("lll", table))
}

type tariffsShowCmd struct {
	Tariff string `arg:"" help:"The tariff's id."`
	JSON   bool   `help:"Print JSON, which a check can carry inline."`
}

func (c *tariffsShowCmd) Run(a *app) error {
	t, err := a.tariff(c.Tariff)
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(a, t)
	}
	file, err := tariffs.Format(t)
	if err != nil {
		return err
	}
	return a.print(string(file))
}

type tariffsImportCmd struct {
	File    string `arg:"" help:"A tariff file; - reads standard input."`
	Confirm bool   `help:"Take prices that are over three times, or under a third of, those of the nearest period."`
}

func (c *tariffsImportCmd) Run(a *app) error {
	file, err := a.read(c.File)
	if err != nil {
		return err
	}
	store, err := a.open()
	if err != nil {
		return err
	}
	yaml := string(input.ToUTF8(file))
	if err = c.catchJumps(store.Catalogue(), yaml); err != nil {
		return inFile(c.File, err)
	}
	t, err := store.ImportTariff(a.ctx, yaml)
	if err != nil {
		return inFile(c.File, err)
	}
	return a.print(report.Printable("Imported "+t.ID+". It is priced for "+text.EN.Periods(t.Priced())+".") + "\n")
}

func (c *tariffsImportCmd) catchJumps(catalogue *data.Catalogue, yaml string) error {
	f, err := tariffs.ReadNew(yaml)
	if err != nil || c.Confirm {
		return err
	}
	var known []pricing.SheetPeriod
	// A whole file may state its prices in other units than the tariff that it replaces.
	if t := catalogue.Tariff(f.Tariff.ID); t != nil && f.OnlyPeriods() {
		known = t.Periods
	}
	return f.Jumps(known)
}

type tariffsRemoveCmd struct {
	Tariff string        `arg:"" help:"The tariff's id."`
	From   calendar.Date `arg:"" help:"The period's first day, as YYYY-MM-DD."`
}

func (c *tariffsRemoveCmd) Run(a *app) error {
	t, err := a.tariff(c.Tariff)
	if err != nil {
		return err
	}
	if err = a.store.RemovePeriod(a.ctx, t.ID, c.From); err != nil {
		return inFile(t.ID, err)
	}
	return a.print("Removed. " + t.ID + " is priced for " + text.EN.Periods(a.store.Catalogue().Tariff(t.ID).Priced()) + ".\n")
}
