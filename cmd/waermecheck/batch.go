package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type batchCmd struct {
	File     string          `arg:"" help:"A CSV or XLSX file, one bill a row; - reads standard input."`
	Prices   string          `help:"JSON from tariff id to price periods, for all rows." placeholder:"FILE"`
	Baseline string          `help:"JSON from tariff id to the last accepted prices. Adds what the rises cost." placeholder:"FILE"`
	JSON     bool            `help:"Print one JSON object a row."`
	Out      string          `help:"Write the results to a .csv or .xlsx file, the dossier to a .pdf, or all documents to a .zip." placeholder:"FILE"`
	Tariff   string          `help:"The tariff, or saved price sheet, of rows that name none." placeholder:"ID"`
	From     calendar.Date   `help:"The first day of rows that have none." placeholder:"YYYY-MM-DD"`
	To       calendar.Date   `help:"The last day of rows that have none." placeholder:"YYYY-MM-DD"`
	Sheet    string          `help:"Read only this sheet of a workbook." placeholder:"NAME"`
	Column   []string        `sep:"none" help:"What a column holds, as in 'Etagen=none' or 'Menge=heat MWh'. Repeatable." placeholder:"HEADER=MEANING"`
	Decimal  input.Notation  `default:"" enum:",comma,point" help:"The decimal mark, where the file does not show it: comma or point."`
	Dates    input.DateOrder `default:"" enum:",dmy,mdy" help:"The order in dates like 01/04/2026: dmy or mdy."`
	Lang     text.Lang       `default:"de" enum:"de,en" help:"The language of the --out file: de or en."`

	baselines baselines
}

func (c *batchCmd) Run(a *app) error {
	// Rows are garbage as soon as they are written. A few more megabytes save most of the collections.
	defer debug.SetGCPercent(debug.SetGCPercent(300))
	settings := batch.Settings{Tariff: c.Tariff, Period: calendar.Period{From: c.From, To: c.To}, Notation: c.Decimal, Order: c.Dates}
	if c.Prices != "" {
		body, err := a.read(c.Prices)
		if err == nil {
			err = input.DecodeJSON(body, &settings.Prices)
		}
		if err != nil {
			return inFile(c.Prices, err)
		}
	}
	file, size, err := a.file(c.File)
	if err != nil {
		return err
	}
	defer release(file)
	store, err := a.open()
	if err != nil {
		return err
	}
	catalogue, err := store.WithSheet(a.ctx, store.Catalogue(), c.Tariff)
	if err != nil && !errors.Is(err, data.ErrNotFound) { // it may be a tariff's name
		return err
	}
	c.baselines, err = readBaselines(a, c.Baseline, catalogue)
	if err != nil {
		return err
	}
	source, err := batch.Open(file, size, catalogue.Tariffs, c.Sheet, batch.Limits{MaxUnzipped: 4 << 30})
	if err != nil {
		return c.inTable(err, nil)
	}
	settings.Columns, err = c.withAnswers(source.Columns, catalogue.Tariffs)
	if err != nil {
		return err
	}
	settings, notices := source.Understand(catalogue, settings)
	survey, err := source.Survey(settings.Columns)
	if err != nil {
		return c.inTable(err, nil)
	}
	reader, err := batch.NewReader(catalogue, settings, survey)
	if err != nil {
		return c.inTable(err, settings.Prices)
	}
	notices = append(notices, survey.Notices...)
	for _, sentence := range append(text.EN.Notices(notices, catalogue.Tariffs), questionsOn(settings)...) {
		fmt.Fprintln(a.stderr, report.Printable("waermecheck: "+sentence))
	}
	return c.check(a, source, reader, survey.Rows, &tally.Summary{Notices: notices})
}

var flagFor = map[problem.Code]string{
	problem.AmbiguousNumber: " Use --decimal comma or --decimal point.",
	problem.AmbiguousDate:   " Use --dates dmy or --dates mdy.",
}

// inTable words the problems that stop a whole file.
func (c *batchCmd) inTable(err error, prices map[string][]pricing.PricePeriod) error {
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	var lines refused
	for _, p := range problems {
		id, _, _ := strings.Cut(p.Field, ".")
		_, inPrices := prices[id]
		switch line := c.File + ": " + text.EN.RowProblem(p) + flagFor[p.Code]; {
		case inPrices:
			line = c.Prices + ": " + strings.Replace(p.Field, ".price_periods", "", 1) + ": " + text.FileProblem(p)
			lines = append(lines, line)
		case p.Field == "tariff" && c.Tariff != "":
			lines = append(lines, "--tariff: "+text.FileProblem(p))
		case p.Code == problem.MissingColumn && p.Args[0] != string(batch.Heat):
			lines = append(lines, line+" Or use --"+p.Args[0]+" for all rows.")
		default:
			lines = append(lines, line)
		}
	}
	return lines
}

func (c *batchCmd) check(a *app, source *batch.Source, reader *batch.Reader, rows int, summary *tally.Summary) error {
	out, err := c.output(a, append(batch.Headers(reader.Columns), c.baselines.headers(c.Lang)...))
	if err != nil {
		return err
	}
	defer out.discard()
	bar := progressbar.NewOptions(rows, progressbar.OptionSetWriter(a.stderr), progressbar.OptionShowCount(), progressbar.OptionClearOnFinish(),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetVisibility(isTerminal(a.stderr) && (!out.prints || !isTerminal(a.stdout))))
	var rises baseline.Sum
	err = batch.Run(a.ctx, source, reader, out.detail(), out.render, func(entries []*tally.Entry, r rendered) error {
		for _, e := range entries {
			summary.Add(e)
			addToSum(&rises, e)
		}
		_ = bar.Add(len(entries)) // only for show
		return out.write(entries, r)
	})
	summary.Close()
	if err = cmp.Or(c.inTable(err, nil), a.ctx.Err()); err != nil {
		return err
	}
	err = out.commit(summary)
	if err != nil || c.JSON {
		return err
	}
	sums := report.BatchSummary(text.EN, summary)
	if len(c.baselines) > 0 {
		sums += report.BaselineTerminal(text.EN, &rises)
	}
	return a.print(sums)
}

func isTerminal(stream io.Writer) bool {
	f, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}
