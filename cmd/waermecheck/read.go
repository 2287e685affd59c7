package main

import (
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
)

type readCmd struct {
	Files []string  `arg:"" name:"file" help:"The pages of one document: PDF, JPEG, PNG, WebP, plain text or an e-invoice's XML; - reads standard input."`
	JSON  bool      `help:"Print the reading as JSON."`
	Lang  text.Lang `default:"en" enum:"de,en" help:"The language of the table: de or en."`
}

func (c *readCmd) Run(a *app) error {
	files, err := c.load(a)
	if err != nil {
		return c.named(err)
	}
	store, err := a.open()
	if err != nil {
		return err
	}
	reader := reading.NewReader(a.ctx)
	reader.Tariffs = store.Catalogue().Tariffs
	read, err := reader.Read(a.ctx, files)
	if err != nil {
		return c.named(err)
	}
	if c.JSON {
		return printJSON(a, read)
	}
	return a.print(c.table(read))
}

func (c *readCmd) table(read *reading.Reading) string {
	l := c.Lang
	var table string
	switch read.Kind {
	case reading.Bill:
		table = report.AsRead(l, read.Check)
	case reading.Statement:
		table = report.StatementAsRead(l, read.Statement)
	default:
		return l.NoBill(read.LeftOut, read.CreditNote) + "\n"
	}
	var notes []string
	allLines := ""
	for _, d := range read.Doubts {
		if d.Field == "supplier.lines" {
			allLines = d.Reason
		} else {
			notes = append(notes, d.Field+": "+l.Doubt(d.Reason))
		}
	}
	notes = append(notes, l.LackingPages(numerals(read.MissingPages), numerals(read.Illegible), allLines)...)
	if len(read.LeftOut) > 0 {
		notes = append(notes, l.LeftOut(read.LeftOut))
	}
	if len(read.Tariffs) > 0 {
		notes = append(notes, l.T("Mögliche Tarife: %s", "Tariffs that may apply: %s", strings.Join(read.Tariffs, ", ")))
	}
	if notes == nil {
		return table
	}
	return table + "\n" + strings.Join(notes, "\n") + "\n"
}

func numerals(numbers []int) (all []string) {
	for _, n := range numbers {
		all = append(all, strconv.Itoa(n))
	}
	return all
}

// load keeps the document in memory, also when it comes through a pipe.
func (c *readCmd) load(a *app) (files [][]byte, err error) {
	left := reading.MaxBytes
	for _, name := range c.Files {
		file, err := a.readUpTo(name, left)
		if err != nil {
			return nil, err
		}
		left -= len(file)
		if left < 0 {
			return nil, reading.ErrTooLarge
		}
		files = append(files, file)
	}
	return files, nil
}

// named words a problem with the name of its file.
func (c *readCmd) named(err error) error {
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	p, name := problems[0], strings.Join(c.Files, ", ")
	for i, file := range c.Files {
		if p.Field == problem.At("files", i, "") {
			name = file
		}
	}
	lines := refused{name + ": " + text.FileProblem(p)}
	if p.Code == problem.NoRecogniser {
		lines = append(lines, getTesseract)
	}
	return lines
}

const getTesseract = "to read photos and scans, install Tesseract with German: apt-get install tesseract-ocr tesseract-ocr-deu"
