package batch

import (
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/prices"
)

// Show renders a step. The prices give way to columns with problems.
func (f *form) Show(at paper.Step) error {
	v := f.draft.Visit
	if at.Page == paper.ResultPage {
		v.Page.Path, v.Page.Query = pathOf(f.upload), url.Values{}
		return showRunOf(v, f.upload, f.draft)
	}
	return refuseFile(v, v.Heavily(func() error {
		err := f.readColumns()
		switch {
		case err != nil:
			return err
		case at.Page == columnsPage || f.reader == nil:
			return f.showColumns()
		}
		return f.showPrices(at.Detail)
	}))
}

func (f *form) showColumns() error {
	tariffs := f.draft.Visit.Catalogue.Tariffs
	v := views.BatchReview{
		Rows:    f.survey.Rows,
		Used:    f.source.Used,
		Others:  f.source.Others,
		Headers: batch.Headers(f.source.Columns),
		Tariffs: tariffs,
	}
	v.Notices, v.Recalled = f.notices, f.isRecalled
	for _, field := range batch.Fields(tariffs) {
		v.Fields = append(v.Fields, string(field))
	}
	var asked []string
	for _, q := range f.settings.Questions {
		asked = append(asked, columnField(q.Column))
		v.Questions = append(v.Questions, views.ColumnQuestion{Column: q.Column, Answers: q.Answers()})
	}
	for i := range v.Headers {
		var cells []string
		for _, first := range f.source.FirstCells(i) {
			if cell := []rune(asShown(f.draft.Visit.Page.Lang, first)); len(cell) > 0 {
				cells = append(cells, string(cell[:min(len(cell), 40)]))
			}
		}
		var likely []string
		for _, field := range f.source.Likely(i) {
			likely = append(likely, string(field))
		}
		column := f.settings.Columns[i]
		v.Likely = append(v.Likely, likely)
		v.Units = append(v.Units, views.ColumnUnits{Read: column.UnitRead(), Choices: column.Units()})
		v.Samples = append(v.Samples, strings.Join(slices.Compact(cells), " | "))
	}
	for _, row := range f.survey.First {
		if f.reader != nil {
			v.First = append(v.First, f.reader.Check(row, verify.WithLines))
		}
	}
	bind.Set(f.draft.Values, askedField, strings.Join(asked, " "))
	shown := f.draft.Form(columnsPage, "next", columnsPage, f.fields.Problems)
	return f.draft.Render(shown, views.BatchColumns(f.draft.Visit.Page, shown, v))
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

// showPrices takes as its detail the prefix of a tariff that is to get one more period.
func (f *form) showPrices(detail string) error {
	d, v := f.draft, f.draft.Visit
	f.readPrices()
	if err := f.findNeeds(); err != nil {
		return err
	}
	var sheets []views.PriceSheet
	own, _ := pricing.OwnTariff(&pricing.Check{}) // without prices, without problems
	for _, t := range append(slices.Clone(v.Catalogue.Tariffs), own) {
		wants := prices.Wants{Tariff: t, Prefix: billform.BatchPrefix(t.ID), Missing: f.needs[t.ID]}
		for _, m := range wants.Missing {
			wants.Owed = append(wants.Owed, m.Item)
		}
		wants.Add = detail == wants.Prefix
		if sheet := prices.LayOut(d.Values, wants, v.Official()); len(sheet.Slots) > 0 {
			sheets = append(sheets, sheet)
		}
	}
	shown := d.Form(pricesPage, "run", pricesPage, nil)
	if detail == paper.Checked {
		shown.Problems = f.fields.Problems
	}
	return d.Render(shown, views.BatchPrices(v.Page, shown, sheets))
}
