// Package batch serves the check of a spreadsheet of bills.
package batch

import (
	"strconv"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const (
	uploadPath  = "/batch"
	uploadRoute = uploadPath + "/:upload"
)

// The pages with fields.
const columnsPage, pricesPage = "columns", "prices"

// Kind describes a batch. Its file is too large for a draft, so the form lies below the address of the upload.
func Kind() *paper.Kind[*Finished, *tally.Summary] {
	k := &paper.Kind[*Finished, *tally.Summary]{
		Route: uploadRoute + "/settings",
		Pages: []string{columnsPage, pricesPage},
		Open:  open,

		Link:         data.BatchLink,
		Pack:         pack,
		Unpack:       unpack,
		SendStored:   sendRows,
		ShowSnapshot: func(v *site.Visit, b *Finished, where views.Snapshot) error { return showResult(v, b, where, nil) },
		Files: map[string]paper.Handler[*Finished]{
			"export.csv":           sendCSV,
			"export.xlsx":          sendXLSX,
			"report.pdf":           sendDossier,
			"dossier.pdf":          sendDossier,
			"documents.zip":        sendWithoutNames,
			"documents":            askForNames,
			"rows/:row":            onRow(billPage("")),
			"rows/:row/edit":       onRow(billPage("edit")),
			"rows/:row/report.pdf": onRow(billPage("report.pdf")),
			"rows/:row/next":       onRow(bill.BeginNext),
		},
	}
	k.Routes = []site.Route{
		site.Get(uploadPath, showUpload),
		site.Upload(uploadPath, upload),
		site.Get(uploadPath+"/template.csv", sendCSVTemplate),
		site.Get(uploadPath+"/template.xlsx", sendXLSXTemplate),
		site.Get(uploadRoute, showRun),
		site.Get(k.Route, showSettings),
		site.Post(uploadRoute+"/save", save),
		site.Get(uploadRoute+"/saved", showSaved),
		site.Post(uploadRoute+"/delete", remove),
		site.Post(uploadRoute+"/documents", OnUpload(askForNames)),
		site.Post(paper.LinkRoute+"/documents", k.OnLink(askForNames)),
	}
	for name, handle := range k.Files {
		k.Routes = append(k.Routes, site.Get(uploadRoute+"/"+name, OnUpload(handle)))
	}
	return k
}

func billPage(page string) paper.Handler[data.Snapshot] {
	return func(v *site.Visit, row data.Snapshot, where views.Snapshot) error {
		return bill.Kind().Serve(v, page, row, where)
	}
}

// onRow serves one of the bills.
func onRow(handle paper.Handler[data.Snapshot]) paper.Handler[*Finished] {
	return func(v *site.Visit, b *Finished, whole views.Snapshot) error {
		row, err := strconv.Atoi(v.Param("row"))
		if err != nil || row < 0 {
			return site.ErrNoPage
		}
		entries, err := b.entries(row / batch.ChunkSize)
		if err != nil {
			return err
		}
		if row%batch.ChunkSize >= len(entries) || entries[row%batch.ChunkSize].Result == nil {
			return site.ErrNoPage
		}
		e := entries[row%batch.ChunkSize]
		where := views.Snapshot{Path: whole.Path + "/rows/" + strconv.Itoa(row), Back: whole.Path, Row: &e.Row, Created: whole.Created}
		return handle(v, data.Snapshot{Check: e.Check, Result: e.Result}, where)
	}
}

// showSettings begins with the settings of the last run.
func showSettings(v *site.Visit) error {
	u, err := uploadOf(v)
	if err != nil {
		return err
	}
	return Kind().Show(v, settingsPath(u), u.Settings(), columnsPage)
}

// save goes by the last run, whichever draft has started it. The upload's id serves as its draft's.
func save(v *site.Visit) error {
	u, err := uploadOf(v)
	if err != nil {
		return err
	}
	v.DraftID = u.ID
	return Kind().Press(v, settingsPath(u), u.Settings(), paper.Button{Do: "save"})
}

func showSaved(v *site.Visit) error {
	u, err := uploadOf(v)
	if err != nil {
		return err
	}
	v.DraftID = u.ID
	return Kind().ShowSaved(v, settingsPath(u), u.Settings())
}
