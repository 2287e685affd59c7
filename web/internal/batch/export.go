package batch

import (
	"bytes"
	"net/http"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

func exportName(l text.Lang) string { return l.T("waermecheck-ergebnisse", "waermecheck-results") }

func sendCSV(v *site.Visit, b *Finished, _ views.Snapshot) error {
	l := v.Page.Lang
	return v.Download(exportName(l)+".csv", site.CSV, func() ([]byte, error) {
		index, err := b.Index()
		if err != nil {
			return nil, err
		}
		file := report.CSVHeader(l, index.Headers)
		err = b.EachPart(index, func(entries []*tally.Entry) error {
			file = append(file, report.CSVRows(l, entries)...)
			return v.Context().Err()
		})
		return file, err
	})
}

func sendXLSX(v *site.Visit, b *Finished, _ views.Snapshot) error {
	return v.Download(exportName(v.Page.Lang)+".xlsx", site.XLSX, func() ([]byte, error) {
		index, err := b.Index()
		if err != nil {
			return nil, err
		}
		var file bytes.Buffer
		book, err := report.NewWorkbook(&file, v.Page.Lang, index.Headers)
		if err == nil {
			err = b.EachPart(index, book.Add)
		}
		if err == nil {
			err = book.Close(&index.Summary)
		}
		return file.Bytes(), err
	})
}

// storedRows is what the API tells of a batch's link.
type storedRows struct {
	Rows []tally.Row `json:"rows"`
}

func sendRows(v *site.Visit, b *Finished) error {
	return v.Heavily(func() error {
		index, err := b.Index()
		if err != nil {
			return err
		}
		return site.SendJSON(v, http.StatusOK, site.JSON, storedRows{index.Rows})
	})
}
