package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
)

// withAnswers gives columns the meanings of --column. A meaning is a field or "none", perhaps with a space and a unit.
func (c *batchCmd) withAnswers(columns []batch.Column, tariffs []*pricing.Tariff) ([]batch.Column, error) {
	columns = slices.Clone(columns)
	for _, given := range c.Column {
		cut := strings.LastIndex(given, "=")
		at := slices.IndexFunc(columns, func(column batch.Column) bool { return cut > 0 && input.Fold(column.Header) == input.Fold(given[:cut]) })
		if at < 0 {
			return nil, refused{fmt.Sprintf("--column %q: write a header of the file, = and its meaning", given)}
		}
		if !columns[at].Answer(given[cut+1:], batch.Fields(tariffs)) {
			return nil, refused{fmt.Sprintf("--column %q: the meaning is none, or one of %v", given, batch.Fields(tariffs))}
		}
	}
	return columns, nil
}

// questionsOn words the close calls, each with the flags that settle it.
func questionsOn(s batch.Settings) (sentences []string) {
	for _, q := range s.Questions {
		header := strings.Join(strings.Fields(s.Columns[q.Column].Header), " ")
		var flags []string
		for _, answer := range q.Answers() {
			flags = append(flags, fmt.Sprintf("--column %q", header+"="+answer))
		}
		sentences = append(sentences, fmt.Sprintf("What does the column %q hold? Say so with %s.", header, strings.Join(flags, " or ")))
	}
	return sentences
}
