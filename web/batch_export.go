package web

import (
	"bytes"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report"
)

func (s *Server) batchExport(c echo.Context) error {
	b, err := s.finishedBatch(c)
	if err != nil {
		return err
	}
	allowTime(c)
	l := page(c).Lang
	name := l.T("waermecheck-ergebnisse", "waermecheck-results")
	if strings.HasSuffix(c.Path(), ".csv") {
		return s.download(c, name+".csv", mimeCSV, func() ([]byte, error) {
			index, err := b.index()
			if err != nil {
				return nil, err
			}
			file := report.CSVHeader(l, index.Headers)
			err = b.eachPart(index, func(entries []*tally.Entry) error {
				file = append(file, report.CSVRows(l, entries)...)
				return c.Request().Context().Err()
			})
			return file, err
		})
	}
	return s.download(c, name+".xlsx", mimeXLSX, func() ([]byte, error) {
		index, err := b.index()
		if err != nil {
			return nil, err
		}
		var file bytes.Buffer
		book, err := report.NewWorkbook(&file, l, index.Headers)
		if err == nil {
			err = b.eachPart(index, book.Add)
		}
		if err == nil {
			err = book.Close(&index.Summary)
		}
		return file.Bytes(), err
	})
}

func partsOf(index *batch.Index) int {
	return (len(index.Rows) + batch.ChunkSize - 1) / batch.ChunkSize
}

func (b *finished) eachPart(index *batch.Index, visit func([]*tally.Entry) error) error {
	for n := range partsOf(index) {
		entries, err := b.entries(n)
		if err == nil {
			err = visit(entries)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *Server) batchSave(c echo.Context) error {
	b, err := s.finishedBatch(c)
	if err != nil {
		return err
	}
	ctx := c.Request().Context()
	return s.heavily(c, func() error {
		index, _ := b.index() // an upload's index and parts are in memory
		parts := make([][]byte, partsOf(index))
		for n := range parts {
			parts[n], _ = b.part(n)
		}
		body, err := packed.Pack(index)
		if err != nil {
			return err
		}
		link, err := s.saveOnce(ctx, b.linkKey, func() (string, string, error) {
			return s.store.SaveLink(ctx, data.BatchLink, body, parts, s.linkLife())
		})
		if err != nil {
			return err
		}
		if _, remembered := s.made.Get(b.linkKey, s.store.Now()); remembered && isBrowser(c) {
			return redirect(c, b.path+"/saved")
		}
		return s.showSaved(c, http.StatusCreated, link)
	})
}

func (s *Server) batchSaved(c echo.Context) error {
	b, err := s.finishedBatch(c)
	if err != nil {
		return err
	}
	link, found := s.madeBefore(c.Request().Context(), b.linkKey)
	if !found {
		return redirect(c, b.path)
	}
	return s.showSaved(c, http.StatusOK, link)
}
