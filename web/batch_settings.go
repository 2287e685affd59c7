package web

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
)

// setup is one request on the way from an upload to its run.
type setup struct {
	*Server
	*form.Fields
	c         echo.Context
	upload    *jobs.Upload
	catalogue *data.Catalogue
	source    *batch.Source
	survey    *batch.Survey
	settings  batch.Settings
	notices   []tally.Notice
	// isRecalled says that the meanings are those that the browser has kept for these headers.
	isRecalled bool
}

func (s *Server) batchSettings(c echo.Context) error {
	u, err := s.uploads.Get(c.Param("upload"), s.store.Now())
	if err != nil {
		return err
	}
	values, _, err := posted(c)
	if err != nil {
		return err
	}
	last := u.Run()
	if last != nil && c.Request().Method != http.MethodPost {
		for name := range last.Settings {
			values.Set(name, last.Settings.Get(name))
		}
	}
	do, argument, _ := strings.Cut(values.Get("do"), ":")
	b := &setup{Server: s, Fields: form.NewFields(values), c: c, upload: u, catalogue: s.store.Catalogue()}
	switch {
	case do == "sheet":
		b.Drop("col.")
		b.Values.Del("mapped")
		b.Values.Set("sheet", argument)
	case do == "drop" && strings.HasPrefix(argument, "t."):
		b.Drop(argument)
	}
	err = s.heavily(c, func() error { return b.do(do, argument) })
	if _, bad := problem.From(err); bad {
		return refuseFile(c, err)
	}
	return err
}

func (b *setup) do(do, argument string) (err error) {
	b.source, err = openUpload(b.upload, b.catalogue.Tariffs, b.Values.Get("sheet"))
	if err != nil {
		return err
	}
	b.isRecalled = b.recallLayout()
	b.settings, b.notices = b.source.Understand(b.catalogue, b.Batch(b.source.Columns, batch.Fields(b.catalogue.Tariffs)))
	b.settings.Example = b.upload.IsSample
	b.ShowColumns(b.settings.Columns)
	b.survey, err = b.source.Survey(b.settings.Columns)
	if err != nil {
		return err
	}
	b.notices = append(b.notices, b.survey.Notices...)
	reader, err := batch.NewReader(b.catalogue, b.settings, b.survey)
	b.AdoptBatch(b.settings.Columns, err)
	if len(b.Problems) > 0 {
		return b.showColumns(nil)
	}
	if do == "" || do == "columns" || do == "sheet" {
		return b.showColumns(reader)
	}
	b.keepLayout()
	b.Values = bill.TidyBatch(b.Values, b.catalogue.Tariffs)
	priced := b.settings
	priced.Prices, priced.Labels = b.BatchPrices(b.catalogue.Tariffs)
	pricedReader, err := batch.NewReader(b.catalogue, priced, b.survey)
	b.AdoptBatchPrices(err)
	if do == "run" && len(b.Problems) == 0 {
		return b.start(pricedReader)
	}
	needs, err := batch.FindNeeds(b.c.Request().Context(), b.source, reader)
	if err != nil {
		return err
	}
	if len(needs) == 0 && len(b.Problems) == 0 {
		return b.start(pricedReader)
	}
	if do == "prices" || do == "drop" {
		b.Problems = nil
	}
	return b.showPrices(needs, do == "add" && len(b.Problems) == 0, argument)
}

func (b *setup) form(enter, stay string) *views.Form {
	return &views.Form{Action: pathOfUpload(b.upload) + "/settings", Default: enter, Stay: stay, Values: b.Values, Problems: b.Problems}
}

func (b *setup) showColumns(reader *batch.Reader) error {
	v := views.BatchReview{
		Rows:    b.survey.Rows,
		Used:    b.source.Used,
		Others:  b.source.Others,
		Headers: batch.Headers(b.source.Columns),
		Tariffs: b.catalogue.Tariffs,
	}
	v.Notices, v.Recalled = b.notices, b.isRecalled
	for _, field := range batch.Fields(b.catalogue.Tariffs) {
		v.Fields = append(v.Fields, string(field))
	}
	for i := range v.Headers {
		var cells []string
		for _, row := range b.survey.First[:min(3, len(b.survey.First))] {
			if cell := []rune(asShown(page(b.c).Lang, row.At(i))); len(cell) > 0 {
				cells = append(cells, string(cell[:min(len(cell), 40)]))
			}
		}
		column := b.settings.Columns[i]
		v.Units = append(v.Units, views.ColumnUnits{Read: column.UnitRead(), Choices: column.Units()})
		v.Samples = append(v.Samples, strings.Join(slices.Compact(cells), " | "))
	}
	for _, row := range b.survey.First {
		if reader != nil {
			v.First = append(v.First, reader.Check(row, verify.WithLines))
		}
	}
	f := b.form("next", "columns")
	return renderForm(b.c, f, views.BatchColumns(page(b.c), f, v))
}

// asShown writes a workbook's numbers and dates as the reader's language does.
func asShown(l text.Lang, cell table.Cell) string {
	number, errNumber := exact.Parse(cell.Text)
	day, errDay := input.Date(cell.Text, input.DayFirst)
	switch {
	case cell.Kind == table.Number && errNumber == nil && (len(cell.Text) > 4 || number.Places() > 0):
		return l.Number(number)
	case (cell.Kind == table.Date || cell.Kind == table.Month) && errDay == nil:
		return l.Date(day)
	}
	return cell.Text
}

func (b *setup) showPrices(needs batch.Needs, add bool, addTo string) error {
	var sheets []views.PriceSheet
	own, _ := pricing.OwnTariff(&pricing.Check{}) // without prices, without problems
	for _, t := range append(slices.Clone(b.catalogue.Tariffs), own) {
		wants := form.Wants{Tariff: t, Prefix: form.BatchPrefix(t.ID), Missing: needs[t.ID]}
		for _, m := range wants.Missing {
			wants.Owed = append(wants.Owed, m.Item)
		}
		wants.Add = add && addTo == wants.Prefix
		if sheet := b.Sheet(wants, b.store.Official(b.c.Request().Context())); len(sheet.Slots) > 0 {
			sheets = append(sheets, sheet)
		}
	}
	f := b.form("run", "prices")
	return renderForm(b.c, f, views.BatchPrices(page(b.c), f, sheets))
}

func (b *setup) start(reader *batch.Reader) error {
	job := jobs.Job{Source: b.source, Reader: reader, Rows: b.survey.Rows, Notices: b.notices, Settings: maps.Clone(b.Values)}
	err := b.uploads.Start(b.upload, job)
	if err != nil {
		return err
	}
	return redirect(b.c, pathOfUpload(b.upload))
}
