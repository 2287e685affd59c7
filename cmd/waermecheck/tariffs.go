package main

import (
	"fmt"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type tariffsCmd struct {
	List   tariffsListCmd   `cmd:"" help:"List the catalogue."`
	Show   tariffsShowCmd   `cmd:"" help:"Print a tariff as a file that import accepts."`
	Import tariffsImportCmd `cmd:"" help:"Add a tariff, or price periods to an existing one."`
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
	File string `arg:"" help:"A tariff file; - reads standard input."`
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
	t, err := store.ImportTariff(a.ctx, string(input.ToUTF8(file)))
	if err != nil {
		return inFile(c.File, err)
	}
	return a.print(report.Printable("Imported "+t.ID+". It is priced for "+text.EN.Periods(t.Priced())+".") + "\n")
}
