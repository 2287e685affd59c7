package batch

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/paper"
)

// form is a batch's settings in one request.
type form struct {
	draft  *paper.Draft
	upload *jobs.Upload
	// fields is nil until the columns are read.
	fields   *bind.Form
	source   *batch.Source
	survey   *batch.Survey
	settings batch.Settings
	notices  []tally.Notice
	// isRecalled says that the meanings are those that the browser has kept for these headers.
	isRecalled bool
	// lacksSheet says that the address of a price sheet leads to none.
	lacksSheet bool
	// reader is nil while the columns have problems. priced has the typed prices too, and needs are those that the rows lack without them.
	reader, priced *batch.Reader
	needs          batch.Needs
}

func open(d *paper.Draft) (paper.Form[*Finished], error) {
	u, err := uploadOf(d.Visit)
	if err != nil {
		return nil, err
	}
	d.Values.Set(paper.OnceField, u.ID)
	f := &form{draft: d, upload: u}
	return f, f.addSheet()
}

// sheetField holds the address of a saved price sheet.
const sheetField = "price_sheet"

// addSheet makes a saved price sheet the tariff of the rows that name none. Its address is only read for its id.
func (f *form) addSheet() (err error) {
	values := f.draft.Values
	address, _, _ := strings.Cut(values.Get(sheetField), "?")
	if address == "" {
		return nil
	}
	id := path.Base(address)
	found, err := f.draft.Visit.AddSheet(id)
	if found && values.Get("tariff") == "" {
		values.Set("tariff", id)
	}
	f.lacksSheet = !found
	return err
}

// Press starts the run once the columns suffice, and the prices are given or not needed.
func (f *form) Press() (to paper.Step, err error) {
	d, b := f.draft, f.draft.Button
	switch {
	case b.Do == "save":
		return to, nil
	case b.Do == "sheet":
		bind.Drop(d.Values, "col.")
		d.Values.Del("mapped")
		d.Values.Set("sheet", b.Argument)
	case b.Do == "drop" && strings.HasPrefix(b.Argument, "t."):
		bind.Drop(d.Values, b.Argument)
	}
	to = paper.Step{Page: columnsPage}
	if b.Do == "" || b.Do == columnsPage || b.Do == "sheet" {
		return to, nil
	}
	d.Keep()
	err = d.Visit.Heavily(func() error {
		err := f.readColumns()
		if err == nil && f.reader != nil && !f.hasNewQuestions(b) {
			to, err = f.goOn(b)
		}
		return err
	})
	if _, isBad := problem.From(err); isBad {
		return paper.Step{Page: columnsPage}, nil
	}
	return to, err
}

// askedField lists the columns that the page has asked about.
const askedField = "asked"

// hasNewQuestions reports whether what the page of the columns has sent, such as a tariff, has raised a question that it did not show.
func (f *form) hasNewQuestions(b paper.Button) bool {
	shown := strings.Fields(f.draft.Values.Get(askedField))
	return b.Page == columnsPage && slices.ContainsFunc(f.settings.Questions, func(q batch.Question) bool {
		return !slices.Contains(shown, columnField(q.Column))
	})
}

func (f *form) goOn(b paper.Button) (paper.Step, error) {
	f.keepLayout()
	f.readPrices()
	isValid := len(f.fields.Problems) == 0
	if b.Do != "run" || !isValid {
		if err := f.findNeeds(); err != nil {
			return paper.Step{}, err
		}
	}
	switch {
	case isValid && len(f.needs) == 0:
		job := jobs.Job{Source: f.source, Reader: f.priced, Rows: f.survey.Rows, Notices: f.notices, Settings: maps.Clone(f.draft.Values)}
		return paper.Leave(pathOf(f.upload)), f.draft.Visit.Uploads.Start(f.upload, job)
	case b.Do == pricesPage, b.Do == "drop":
		return paper.Step{Page: pricesPage}, nil
	case b.Do == "add" && isValid:
		return paper.Step{Page: pricesPage, Detail: b.Argument}, nil
	}
	return paper.Step{Page: pricesPage, Detail: paper.Checked}, nil
}

// readColumns gives an error for a file that cannot be read. The problems of the settings go to their fields.
func (f *form) readColumns() (err error) {
	if f.fields != nil {
		return nil
	}
	values, catalogue := f.draft.Values, f.draft.Visit.Catalogue
	f.source, err = openUpload(f.upload, catalogue.Tariffs, values.Get("sheet"))
	if err != nil {
		return err
	}
	f.isRecalled = f.recallLayout()
	fields := billform.Parsing(values)
	f.settings, f.notices = f.source.Understand(catalogue, ReadSettings(fields, f.source.Columns, batch.Fields(catalogue.Tariffs)))
	f.settings.Example = f.upload.IsSample
	FillColumns(values, f.settings.Columns)
	f.survey, err = f.source.Survey(f.settings.Columns)
	if err != nil {
		return err
	}
	f.fields, f.notices = fields, append(f.notices, f.survey.Notices...)
	reader, err := batch.NewReader(catalogue, f.settings, f.survey)
	if f.lacksSheet {
		fields.Problems.Add(sheetField, problem.UnknownSheet)
	}
	AddSettingsProblems(fields, f.settings.Columns, err)
	if len(fields.Problems) == 0 {
		f.reader = reader
	}
	return nil
}

func (f *form) readPrices() {
	catalogue, settings := f.draft.Visit.Catalogue, f.settings
	f.draft.Values = billform.TidyBatch(f.draft.Values, catalogue.Tariffs)
	f.fields = billform.Parsing(f.draft.Values)
	settings.Prices, settings.Labels = ReadPrices(f.fields, catalogue.Tariffs)
	var err error
	f.priced, err = batch.NewReader(catalogue, settings, f.survey)
	AddPriceProblems(f.fields, err)
}

func (f *form) findNeeds() (err error) {
	if f.needs == nil {
		f.needs, err = batch.FindNeeds(f.draft.Visit.Context(), f.source, f.reader)
	}
	return err
}

// Finish leaves it to the result's page to show a run that has not finished.
func (f *form) Finish() (*Finished, paper.Step) {
	b, _, err := finishedOf(f.upload)
	if err != nil {
		return nil, paper.Step{Page: paper.ResultPage}
	}
	return b, paper.Step{}
}
