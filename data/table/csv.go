package table

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

const sampleSize = 64 << 10

func openCSV(open func() (io.ReadCloser, error)) ([]Sheet, error) {
	rows := func(yield func(Row, error) bool) {
		file, err := open()
		if err != nil {
			yield(Row{}, problem.New(problem.BadFile))
			return
		}
		defer file.Close()
		if err := readCSV(file, yield); err != nil {
			yield(Row{}, err)
		}
	}
	return []Sheet{{Rows: rows}}, nil
}

func readCSV(file io.Reader, yield func(Row, error) bool) error {
	raw := bufio.NewReader(file)
	head, _ := raw.Peek(4) // a shorter file has no mark
	text := bufio.NewReaderSize(&lineFeeds{from: input.Narrow(raw, bytes.Clone(head))}, sampleSize)
	sample, _ := text.Peek(sampleSize) // as much as there is
	if bytes.IndexByte(sample, 0) >= 0 || bytes.HasPrefix(bytes.TrimSpace(sample), []byte("<")) {
		return problem.New(problem.NotATable)
	}
	r := csv.NewReader(text)
	delimiter, declared := sniff(sample)
	r.Comma, r.LazyQuotes, r.FieldsPerRecord, r.ReuseRecord = rune(delimiter), true, -1, true
	r.TrimLeadingSpace = delimiter != '\t'
	// A spreadsheet shows neither the sep= line nor the line breaks inside a cell as rows.
	hidden, width := 0, 0
	for {
		record, err := r.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return problem.New(problem.BadFile)
		}
		if declared {
			declared, hidden = false, 1
			continue
		}
		line, _ := r.FieldPos(0)
		row := Row{Number: line - hidden, Cells: make([]Cell, min(len(record), MaxColumns))}
		for i, field := range record {
			if breaks := strings.Count(field, "\n"); breaks > 0 {
				hidden += breaks
				if swallowsRows(field, delimiter, width) {
					return problem.Problem{Code: problem.BrokenQuotes, Line: row.Number}
				}
			}
			field = input.Clean(field)
			if i < MaxColumns {
				row.Cells[i].Text = unwrap(field)
			} else if field != "" {
				return problem.Problem{Code: problem.NotATable, Line: row.Number}
			}
		}
		width = max(width, len(record))
		if !row.empty() && !yield(row, nil) {
			return nil
		}
	}
}

// swallowsRows reports whether a cell with line breaks holds a row's worth of delimiters, as after a quote that is never closed.
// In a sentence, a comma or semicolon has a space after it.
func swallowsRows(field string, delimiter byte, width int) bool {
	mark := string(rune(delimiter))
	return strings.Count(field, mark)-strings.Count(field, mark+" ")-strings.Count(field, mark+"\n") >= max(3, width-1)
}

// unwrap reads ="007", which exports write to keep a cell as text.
func unwrap(field string) string {
	if len(field) > 2 && strings.HasPrefix(field, `="`) && strings.Count(field, `"`) == 2 && strings.HasSuffix(field, `"`) {
		return field[2 : len(field)-1]
	}
	return field
}

// sniff returns the delimiter that a sep= line declares, or else the one that
// splits the most lines into the same, large number of cells.
func sniff(sample []byte) (delimiter byte, declared bool) {
	if line := bytes.TrimPrefix(sample, []byte(`"`)); len(line) > 4 && bytes.EqualFold(line[:4], []byte("sep=")) &&
		bytes.IndexByte([]byte(";,\t|"), line[4]) >= 0 {
		return line[4], true
	}
	delimiter, best := ';', 0
	for _, candidate := range []byte(";\t,|") {
		lines, count, quoted := map[int]int{}, 0, false
		for _, c := range append(slices.Clip(sample), '\n') {
			switch {
			case c == '"':
				quoted = !quoted
			case c == '\n':
				lines[count]++
				count, quoted = 0, false
			case c == candidate && !quoted:
				count++
			}
		}
		for count, n := range lines {
			// Commas also stand in numbers, so they must do clearly better.
			score := 3 * count * n
			if candidate == ',' {
				score = 2 * count * n
			}
			if score > best {
				delimiter, best = candidate, score
			}
		}
	}
	return delimiter, false
}
