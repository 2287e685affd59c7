package flats

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/flats"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// unread is the answer for a column that is left out. An empty field would not be carried along.
const unread = "none"

func columnField(at int) string { return "col." + strconv.Itoa(at) }

// takeMeanings gives the sheet's columns the meanings that their page has sent. That settles its questions.
func (f *form) takeMeanings() {
	values, allowed := f.draft.Values, flats.Fields(f.Statement)
	for i := range f.sheet.Columns {
		c := &f.sheet.Columns[i]
		chosen := cmp.Or(values.Get(columnField(i)+".answer"), values.Get(columnField(i)))
		c.Field, c.Ask = "", nil
		if slices.Contains(allowed, chosen) {
			c.Field = chosen
		}
	}
	bind.Drop(values, "col.")
	maps.Copy(values, fill(f.entry))
}

func (f *form) hasQuestions() bool {
	return slices.ContainsFunc(f.sheet.Columns, func(c flats.Column) bool { return len(c.Ask) > 0 })
}

func (f *form) showColumns() error {
	const sampled, longest = 3, 40
	d := f.draft
	view := views.FlatsColumnsView{Fields: flats.Fields(f.Statement)}
	for i, c := range f.sheet.Columns {
		var cells []string
		for _, row := range f.sheet.Rows[:min(sampled, len(f.sheet.Rows))] {
			if cell := []rune(row.At(i).Text); len(cell) > 0 {
				cells = append(cells, string(cell[:min(len(cell), longest)]))
			}
		}
		view.Headers, view.Likely = append(view.Headers, c.Header), append(view.Likely, c.Likely)
		view.Samples = append(view.Samples, strings.Join(cells, " | "))
		bind.Set(d.Values, columnField(i), c.Field)
		if len(c.Ask) > 0 {
			view.Questions = append(view.Questions, views.ColumnQuestion{Column: i, Answers: append(c.Ask, unread)})
		}
	}
	_, _, err := f.sheet.Check(f.Statement)
	problems, _ := problem.From(err)
	shown := d.Form(columnsPage, "next", columnsPage, problems)
	return d.Render(shown, views.FlatsColumns(d.Visit.Page, shown, view))
}
