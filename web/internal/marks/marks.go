// Package marks keeps track of the figures in a form that come from a document, and that the user has not yet confirmed.
//
// Each figure is repeated in its "offered." field. What the reader had to say travels in fields that begin with "read.".
package marks

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const (
	notePrefix     = "read."
	idField        = "read.id"
	tariffsField   = "read.tariffs"
	leftOutField   = "read.left_out"
	missingField   = "read.missing"
	illegibleField = "read.illegible"
	editedField    = "read.edited"
	// A doubt's value is its reason, and then the number of its snippet.
	doubtPrefix = "read.doubt."
)

// Doubts on these paths are about the whole bill, and have no field.
const (
	AllLines  = "supplier.lines"
	wholeBill = "tariff"
)

// Offer makes all fields ours.
func Offer(values url.Values) {
	for _, name := range slices.Collect(maps.Keys(values)) {
		values.Set(lines.Offered+name, values.Get(name))
	}
}

// AddNotes adds what the reader had to say about a reading that the site holds under an id.
func AddNotes(values url.Values, r *reading.Reading, id string, fieldOf func(path string) string) {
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

// IsOurs reports whether a field still holds what was read, or is still empty.
func IsOurs(values url.Values, name string) bool {
	return values.Get(name) == values.Get(lines.Offered+name)
}

// Of returns the doubts on the fields that the user has not changed, with their snippets while those are held.
func Of(v *site.Visit, values url.Values) map[string]views.Mark {
	marks := map[string]views.Mark{}
	for key := range values {
		name, isDoubt := strings.CutPrefix(key, doubtPrefix)
		if !isDoubt || name == AllLines || name == wholeBill || !IsOurs(values, name) {
			continue
		}
		reason, snippet, hasSnippet := strings.Cut(values.Get(key), " ")
		mark := views.Mark{Reason: reason}
		if hasSnippet && v.HasReading(v.Key(values.Get(idField))) {
			mark.Snippet = "/read/" + url.PathEscape(values.Get(idField)) + "/snippets/" + url.PathEscape(snippet)
		}
		marks[name] = mark
	}
	return marks
}

// OfRelief also marks the relief's figures that were read without a doubt. Sending their page confirms them.
func OfRelief(v *site.Visit, values url.Values) map[string]views.Mark {
	marks := Of(v, values)
	for _, name := range []string{"s.relief_brake", "s.relief_aid", "s.relief", "relief.forecast"} {
		_, isDoubted := marks[name]
		if !isDoubted && values.Has(name) && IsOurs(values, name) {
			marks[name] = views.Mark{}
		}
	}
	return marks
}

// DoubtsLines reports whether a line may be missing.
func DoubtsLines(values url.Values) bool { return values.Has(doubtPrefix + AllLines) }

// IsRead reports whether a form was filled in from a document.
func IsRead(values url.Values) bool { return values.Has(idField) }

// Edit notes that the user has left the summary of a reading for its whole form.
func Edit(values url.Values) {
	if IsRead(values) {
		values.Set(editedField, "1")
	}
}

// Notes returns what the reader had to say about the whole bill. It is nil for a bill that was typed.
func Notes(values url.Values, find verify.Tariffs) *views.ReadingNotes {
	if !IsRead(values) {
		return nil
	}
	doubtOnLines, _, _ := strings.Cut(values.Get(doubtPrefix+AllLines), " ")
	notes := &views.ReadingNotes{
		ID:        values.Get(idField),
		LeftOut:   strings.Fields(values.Get(leftOutField)),
		Missing:   strings.Fields(values.Get(missingField)),
		Illegible: strings.Fields(values.Get(illegibleField)),
		Lines:     doubtOnLines,
		NotHeat:   values.Has(doubtPrefix + wholeBill),
		IsEdited:  values.Has(editedField),
	}
	for id := range strings.FieldsSeq(values.Get(tariffsField)) {
		t := find(id)
		if t != nil && !slices.Contains(notes.Tariffs, t) {
			notes.Tariffs = append(notes.Tariffs, t)
		}
	}
	return notes
}
