package batch

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

func dossier(v *site.Visit, where views.Snapshot, index *batch.Index) report.Dossier {
	return report.Dossier{Lang: v.Page.Lang, Made: calendar.Of(where.Created), Example: index.Example}
}

func sendDossier(v *site.Visit, b *Finished, where views.Snapshot) error {
	return v.Download("waermecheck-dossier.pdf", site.PDF, func() ([]byte, error) {
		index, err := b.Index()
		if err != nil {
			return nil, err
		}
		return dossier(v, where, index).PDF(&index.Summary)
	})
}

func sendWithoutNames(v *site.Visit, b *Finished, where views.Snapshot) error {
	return sendDocuments(v, b, where, v.Page.Query.Get("part"), report.Parties{})
}

// askForNames asks for the names on the letters. They go into the zip, and are kept nowhere.
func askForNames(v *site.Visit, b *Finished, where views.Snapshot) error {
	values, _, err := v.Posted()
	if err != nil {
		return err
	}
	part, wantsZip := strings.CutPrefix(values.Get("do"), "zip:")
	values.Del("do")
	who, problems := paper.Parties(values)
	if wantsZip && len(problems) == 0 {
		return sendDocuments(v, b, where, part, who)
	}
	return v.Heavily(func() error {
		index, err := b.Index()
		if err != nil {
			return err
		}
		f := &views.Form{Action: where.Path + "/documents", Default: "zip:0", Stay: "show", Values: values, Problems: problems}
		view := views.DocumentsView{Form: f, Back: where.Path, Bills: len(index.Rows), PartSize: batch.ChunkSize}
		return v.RenderForm(f, views.BatchDocuments(v.Page, view))
	})
}

// sendDocuments bounds its work: a zip has the reports of one part of the batch, and the joint letters for all of it.
func sendDocuments(v *site.Visit, b *Finished, where views.Snapshot, wanted string, who report.Parties) error {
	asked, _ := strconv.Atoi(wanted) // anything else is the first
	return v.Download("waermecheck-"+strconv.Itoa(asked+1)+".zip", "application/zip", func() ([]byte, error) {
		index, err := b.Index()
		if err != nil {
			return nil, err
		}
		if asked < 0 || asked >= partsOf(index) {
			return nil, site.ErrNoPage
		}
		var file bytes.Buffer
		bundle, part := report.NewBundle(&file, dossier(v, where, index)), -1
		bundle.Today, bundle.Headers = v.Today(), index.Headers
		bundle.Name, bundle.Address = who.Name, who.Address
		if len(index.Summary.Suppliers) <= 1 {
			bundle.Recipient = who.Recipient
		}
		err = b.EachPart(index, func(entries []*tally.Entry) error {
			part++
			if part == asked {
				return bundle.Add(entries)
			}
			bundle.AddToJointLetters(entries)
			return v.Context().Err()
		})
		if err == nil {
			err = bundle.Close(&index.Summary)
		}
		return file.Bytes(), err
	})
}
