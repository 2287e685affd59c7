package web

import (
	"bytes"
	"strings"

	"github.com/labstack/echo/v4"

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
