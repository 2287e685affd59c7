// Package read puts a reading into the bill's form, and keeps track of the figures that the user has not yet confirmed.
//
// Each figure is repeated in its "offered." field. What the reader had to say travels in fields that begin with "read.".
package read

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/flat"
	"github.com/waermecheck/waermecheck/web/internal/lines"
)

const (
	notePrefix     = "read."
	idField        = "read.id"
	tariffsField   = "read.tariffs"
	leftOutField   = "read.left_out"
	missingField   = "read.missing"
	illegibleField = "read.illegible"
	// A doubt's value is its reason, and then the number of its snippet.
	doubtPrefix = "read.doubt."
)

// Doubts on these paths are about the whole bill, and have no field.
const (
	allLines  = "supplier.lines"
	wholeBill = "tariff"
)

// Fields returns the form of a bill's reading, which the site holds under an id.
func Fields(r *reading.Reading, id string) url.Values {
	head := *r.Check
	head.Supplier.Lines = nil
	values := bill.Fill(&head)
	isHeatDoubted := slices.ContainsFunc(r.Doubts, func(d reading.Doubt) bool { return strings.HasPrefix(d.Field, "heat[") })
	if len(head.Heat) > 0 && !isHeatDoubted {
		total := head.TotalHeat(head.Heat[0].Used().Unit)
		values.Set("heat", text.Typed(total.Value))
	}
	offer(values)
	table := &lines.Table{}
	table.Take(r.Check.Supplier.Lines)
	values = table.Into(values)
	addNotes(values, r, id, func(path string) string { return fieldOf(path, values) })
	if !values.Has(doubtPrefix + allLines) {
		values.Set("s.complete", "1")
	}
	return values
}

// StatementFields returns the form of a statement's reading.
func StatementFields(r *reading.Reading, id string) url.Values {
	values := flat.Fill(r.Statement)
	offer(values)
	addNotes(values, r, id, bind.Filling().Name)
	return values
}

func offer(values url.Values) {
	for _, name := range slices.Collect(maps.Keys(values)) {
		values.Set(lines.Offered+name, values.Get(name))
	}
}

func addNotes(values url.Values, r *reading.Reading, id string, fieldOf func(path string) string) {
	values.Set(idField, id)
	values.Set(tariffsField, strings.Join(r.Tariffs, " "))
	values.Set(leftOutField, strings.Join(r.LeftOut, " "))
	values.Set(missingField, joined(r.MissingPages))
	values.Set(illegibleField, joined(r.Illegible))
	for i, d := range r.Doubts {
		value := d.Reason
		if d.Snippet != nil {
			value += " " + strconv.Itoa(i)
		}
		values.Set(doubtPrefix+fieldOf(d.Field), value)
	}
}

func joined(numbers []int) string {
	var all []string
	for _, n := range numbers {
		all = append(all, strconv.Itoa(n))
	}
	return strings.Join(all, " ")
}

func fieldOf(path string, values url.Values) string {
	switch {
	case path == allLines:
		return path
	case path == "heat[0].amount" && values.Has("heat"):
		return "heat"
	}
	return bill.Reading(values).Name(path)
}

// isOurs reports whether a field still holds what was read, or is still empty.
func isOurs(values url.Values, name string) bool {
	return values.Get(name) == values.Get(lines.Offered+name)
}

// Marks returns the doubts on the fields that the user has not changed.
func Marks(values url.Values) map[string]views.Mark {
	marks := map[string]views.Mark{}
	for key := range values {
		name, isDoubt := strings.CutPrefix(key, doubtPrefix)
		if !isDoubt || name == allLines || name == wholeBill || !isOurs(values, name) {
			continue
		}
		reason, snippet, hasSnippet := strings.Cut(values.Get(key), " ")
		mark := views.Mark{Reason: reason}
		if hasSnippet {
			mark.Snippet = "/read/" + url.PathEscape(values.Get(idField)) + "/snippets/" + url.PathEscape(snippet)
		}
		marks[name] = mark
	}
	return marks
}

// ReliefMarks also marks the relief's figures that were read without a doubt. Sending their page confirms them.
func ReliefMarks(values url.Values) map[string]views.Mark {
	marks := Marks(values)
	for _, name := range []string{"s.relief_brake", "s.relief_aid", "s.relief", "relief.forecast"} {
		_, isDoubted := marks[name]
		if !isDoubted && values.Has(name) && isOurs(values, name) {
			marks[name] = views.Mark{}
		}
	}
	return marks
}

// IsRead reports whether a form was filled in from a document.
func IsRead(values url.Values) bool { return values.Has(idField) }

// Notes returns what the reader had to say about the whole bill. It is nil for a bill that was typed.
func Notes(values url.Values, find verify.Tariffs) *views.ReadingNotes {
	if !IsRead(values) {
		return nil
	}
	doubtOnLines, _, _ := strings.Cut(values.Get(doubtPrefix+allLines), " ")
	notes := &views.ReadingNotes{
		ID:        values.Get(idField),
		LeftOut:   strings.Fields(values.Get(leftOutField)),
		Missing:   strings.Fields(values.Get(missingField)),
		Illegible: strings.Fields(values.Get(illegibleField)),
		Lines:     doubtOnLines,
		NotHeat:   values.Has(doubtPrefix + wholeBill),
	}
	for id := range strings.FieldsSeq(values.Get(tariffsField)) {
		t := find(id)
		if t != nil && !slices.Contains(notes.Tariffs, t) {
			notes.Tariffs = append(notes.Tariffs, t)
		}
	}
	return notes
}
