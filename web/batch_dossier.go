package web

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
)

func (b *finished) dossier(c echo.Context, index *batch.Index) report.Dossier {
	return report.Dossier{Lang: page(c).Lang, Made: calendar.Of(b.created), Example: index.Example}
}

func (s *Server) batchDossier(c echo.Context) error {
	b, err := s.finishedBatch(c)
	if err != nil {
		return err
	}
	return s.download(c, "waermecheck-dossier.pdf", mimePDF, func() ([]byte, error) {
		index, err := b.index()
		if err != nil {
			return nil, err
		}
		return b.dossier(c, index).PDF(&index.Summary)
	})
}

func (s *Server) batchDocuments(c echo.Context) error {
	return s.sendDocuments(c, c.QueryParam("part"), report.Parties{})
}

// batchDocumentsForm asks for the names on the letters. They go into the zip, and are kept nowhere.
func (s *Server) batchDocumentsForm(c echo.Context) error {
	values, _, err := posted(c)
	if err != nil {
		return err
	}
	part, wantsZip := strings.CutPrefix(values.Get("do"), "zip:")
	values.Del("do")
	who, problems := partiesIn(values)
	if wantsZip && len(problems) == 0 {
		return s.sendDocuments(c, part, who)
	}
	b, err := s.finishedBatch(c)
	if err != nil {
		return err
	}
	return s.heavily(c, func() error {
		index, err := b.index()
		if err != nil {
			return err
		}
		f := &views.Form{Action: b.path + "/documents", Default: "zip:0", Stay: "show", Values: values, Problems: problems}
		v := views.DocumentsView{Form: f, Back: b.path, Bills: len(index.Rows), PartSize: batch.ChunkSize}
		return renderForm(c, f, views.BatchDocuments(page(c), v))
	})
}

// sendDocuments bounds its work: a zip has the reports of one part of the batch, and the joint letters for all of it.
func (s *Server) sendDocuments(c echo.Context, wanted string, who report.Parties) error {
	b, err := s.finishedBatch(c)
	if err != nil {
		return err
	}
	allowTime(c)
	asked, _ := strconv.Atoi(wanted) // anything else is the first
	return s.download(c, "waermecheck-"+strconv.Itoa(asked+1)+".zip", "application/zip", func() ([]byte, error) {
		index, err := b.index()
		if err != nil {
			return nil, err
		}
		if asked < 0 || asked >= partsOf(index) {
			return nil, echo.ErrNotFound
		}
		var file bytes.Buffer
		bundle, part := report.NewBundle(&file, b.dossier(c, index)), -1
		bundle.Today, bundle.Headers = s.today(), index.Headers
		bundle.Name, bundle.Address = who.Name, who.Address
		if len(index.Summary.Suppliers) <= 1 {
			bundle.Recipient = who.Recipient
		}
		err = b.eachPart(index, func(entries []*tally.Entry) error {
			part++
			if part == asked {
				return bundle.Add(entries)
			}
			bundle.AddToJointLetters(entries)
			return c.Request().Context().Err()
		})
		if err == nil {
			err = bundle.Close(&index.Summary)
		}
		return file.Bytes(), err
	})
}
