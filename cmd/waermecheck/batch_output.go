package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

// output is where a batch's rows go. A file is written under another name and
// renamed at the end, so a failed run leaves an earlier file as it was.
type output struct {
	*batchCmd
	app    *app
	prints bool
	file   *os.File
	// document is nil for a CSV file.
	document document
}

// document is a file that takes the rows and then their summary.
type document interface {
	Add(entries []*tally.Entry) error
	Close(s *tally.Summary) error
}

// dossier needs the summary alone.
type dossier struct {
	to io.Writer
	report.Dossier
}

func (dossier) Add([]*tally.Entry) error { return nil }

func (d dossier) Close(s *tally.Summary) error {
	file, err := d.PDF(s)
	if err == nil {
		_, err = d.to.Write(file)
	}
	return err
}

func (c *batchCmd) output(a *app, headers []string) (_ *output, err error) {
	o := &output{batchCmd: c, app: a, prints: c.JSON || c.Out == ""}
	if c.Out == "" {
		return o, nil
	}
	kind := strings.ToLower(filepath.Ext(c.Out))
	if !slices.Contains([]string{".csv", ".xlsx", ".pdf", ".zip"}, kind) {
		return nil, refused{"--out: name a file that ends in .csv or .xlsx, or in .pdf for the dossier or .zip for all documents"}
	}
	if in, err := os.Stat(c.File); err == nil {
		if out, err := os.Stat(c.Out); err == nil && os.SameFile(in, out) {
			return nil, refused{"--out: that is the input; name another file"}
		}
	}
	o.file, err = os.CreateTemp(filepath.Dir(c.Out), ".waermecheck")
	if err != nil {
		return nil, refused{"--out: " + err.Error()}
	}
	about := report.Dossier{Lang: c.Lang, Made: a.today()}
	switch kind {
	case ".xlsx":
		o.document, err = report.NewWorkbook(o.file, c.Lang, headers)
	case ".pdf":
		o.document = dossier{o.file, about}
	case ".zip":
		bundle := report.NewBundle(o.file, about)
		bundle.Headers = headers
		o.document = bundle
	default:
		_, err = o.file.Write(report.CSVHeader(c.Lang, headers))
	}
	if err != nil {
		o.discard()
	}
	return o, err
}

func (o *output) detail() verify.Detail {
	if len(o.baselines) > 0 {
		return verify.Full
	}
	switch o.document.(type) {
	case *report.Workbook:
		return verify.WithLines
	case *report.Bundle:
		return verify.Full
	}
	return verify.Brief
}

// rendered is a chunk of rows, ready for standard output and for a CSV file.
type rendered struct{ printed, csv []byte }

// checkedRow is the JSON of a row with a result.
type checkedRow struct {
	tally.Row
	Aspects  verify.Aspects `json:"aspects"`
	Baseline *baseline.Cost `json:"baseline,omitzero"`
}

// failedRow is the JSON of a row that could not be checked.
type failedRow struct {
	Sheet     string `json:"sheet,omitempty"`
	Row       int    `json:"row"`
	Reference string `json:"reference"`
	Error     string `json:"error"`
}

func (o *output) render(entries []*tally.Entry) (r rendered, err error) {
	for _, e := range entries {
		o.baselines.price(e)
	}
	if o.file != nil && o.document == nil {
		r.csv = report.CSVRows(o.Lang, entries)
	}
	var printed bytes.Buffer
	for _, e := range entries {
		row := e.Row
		switch {
		case !o.prints:
			continue
		case !o.JSON:
			printed.WriteString(report.BatchLine(text.EN, row))
			continue
		case e.Result == nil:
			err = errors.Join(err, input.WriteJSON(&printed, failedRow{row.Sheet, row.Number, row.Reference, text.EN.RowProblems(row.Problems)}, false))
		default:
			row.Difference = e.Result.Difference // as in a check's result
			err = errors.Join(err, input.WriteJSON(&printed, checkedRow{row, e.Result.Aspects, e.Result.Baseline}, false))
		}
		printed.WriteByte('\n')
	}
	r.printed = printed.Bytes()
	return r, err
}

func (o *output) write(entries []*tally.Entry, r rendered) (err error) {
	if o.prints {
		_, err = o.app.stdout.Write(r.printed)
	}
	switch {
	case err != nil || o.file == nil:
	case o.document != nil:
		err = o.document.Add(entries)
	default:
		_, err = o.file.Write(r.csv)
	}
	return err
}

func (o *output) commit(s *tally.Summary) (err error) {
	if o.file == nil {
		return nil
	}
	if o.document != nil {
		err = o.document.Close(s)
	}
	if err = errors.Join(err, o.file.Close()); err != nil {
		return err
	}
	return os.Rename(o.file.Name(), o.Out)
}

// discard removes the unfinished file. After commit there is none.
func (o *output) discard() {
	if o.file != nil {
		_ = o.file.Close()
		_ = os.Remove(o.file.Name())
	}
}
