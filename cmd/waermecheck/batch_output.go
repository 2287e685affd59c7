package main

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

// output is where a batch's rows go. A file is written under another name and
// renamed at the end, so a failed run leaves an earlier file as it was.
type output struct {
	*batchCmd
	app      *app
	prints   bool
	file     *os.File
	workbook *report.Workbook
}

func (c *batchCmd) output(a *app, headers []string) (_ *output, err error) {
	o := &output{batchCmd: c, app: a, prints: c.JSON || c.Out == ""}
	if c.Out == "" {
		return o, nil
	}
	kind := strings.ToLower(filepath.Ext(c.Out))
	if kind != ".csv" && kind != ".xlsx" {
		return nil, refused{"--out: name a file that ends in .csv or .xlsx"}
	}
	if in, err := os.Stat(c.File); err == nil {
		if out, err := os.Stat(c.Out); err == nil && os.SameFile(in, out) {
			return nil, refused{"--out: that is the input; name another file"}
		}
	}
	if o.file, err = os.CreateTemp(filepath.Dir(c.Out), ".waermecheck"); err != nil {
		return nil, refused{"--out: " + err.Error()}
	}
	if kind == ".xlsx" {
		o.workbook, err = report.NewWorkbook(o.file, c.Lang, headers)
	} else {
		_, err = o.file.Write(report.CSVHeader(c.Lang, headers))
	}
	if err != nil {
		o.discard()
	}
	return o, err
}

func (o *output) detail() verify.Detail {
	if o.workbook != nil {
		return verify.WithLines
	}
	return verify.Brief
}

// rendered is a chunk of rows, ready for standard output and for a CSV file.
type rendered struct{ printed, csv []byte }

// checkedRow is the JSON of a row with a result.
type checkedRow struct {
	tally.Row
	Aspects verify.Aspects `json:"aspects"`
}

// failedRow is the JSON of a row that could not be checked.
type failedRow struct {
	Sheet     string `json:"sheet,omitempty"`
	Row       int    `json:"row"`
	Reference string `json:"reference"`
	Error     string `json:"error"`
}

func (o *output) render(entries []*tally.Entry) (r rendered, err error) {
	if o.file != nil && o.workbook == nil {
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
			err = errors.Join(err, input.WriteJSON(&printed, checkedRow{row, e.Result.Aspects}, false))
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
	case o.workbook != nil:
		err = o.workbook.Add(entries)
	default:
		_, err = o.file.Write(r.csv)
	}
	return err
}

func (o *output) commit(s *tally.Summary) (err error) {
	if o.file == nil {
		return nil
	}
	if o.workbook != nil {
		err = o.workbook.Close(s)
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
