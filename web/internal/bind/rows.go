package bind

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/views"
)

// Counts reports whether a filled cell makes its row count. A row that does not count is as good as empty.
type Counts func(row *Form, cell string) bool

// AnyCell lets every cell count.
func AnyCell(*Form, string) bool { return true }

// Only lets these cells count.
func Only(cells ...string) Counts {
	return func(_ *Form, cell string) bool { return slices.Contains(cells, cell) }
}

// Except is for rows with cells that a browser sends though the user has typed nothing.
func Except(presets ...string) Counts {
	return func(_ *Form, cell string) bool { return !slices.Contains(presets, cell) }
}

// Rows binds a list, whose fields are named "list.N.cell". Each declares the cells of a row.
func Rows[T any](f *Form, list string, rows *[]T, counts Counts, each func(row *Form, value *T)) {
	switch f.mode {
	case parsing:
		for i, n := range f.countingRows(list, counts) {
			var value T
			each(f.Under(views.Row(list, n)), &value)
			*rows = append(*rows, value)
			f.rows[f.prefix+views.Row(list, i)] = f.prefix + views.Row(list, n)
		}
	case filling:
		for i, value := range *rows {
			each(f.Under(views.Row(list, i)), &value)
		}
	case clearing:
		clearValue(f, rows)
	case outlining:
		cells := Describe(func(row *Form) { each(row, new(T)) })
		f.declare(entry{kind: numbered, name: list, counts: counts, cells: cells})
	}
}

// countingRows returns the numbers of a list's rows that count, in order.
func (f *Form) countingRows(list string, counts Counts) []int {
	var numbers []int
	for name := range f.Values {
		n, cell, isInList := CellOf(name, f.prefix+list)
		if isInList && counts(f.Under(views.Row(list, n)), cell) {
			numbers = append(numbers, n)
		}
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// CellOf takes the name of a list's field apart.
func CellOf(name, list string) (row int, cell string, isInList bool) {
	rest, hasPrefix := strings.CutPrefix(name, list+".")
	if !hasPrefix {
		return 0, "", false
	}
	digits, cell, _ := strings.Cut(rest, ".")
	row, err := strconv.Atoi(digits)
	return row, cell, err == nil && row >= 0 && row < views.MaxRows
}

// Keyed binds a map, whose fields are named "group.KEY". Each declares that field, and any that go with it.
func Keyed[K ~string, V any](f *Form, group string, all *map[K]V, each func(name string, key K, value *V)) {
	switch f.mode {
	case parsing:
		for _, key := range Suffixes(f.Values, f.prefix+group+".") {
			var value V
			each(group+"."+key, K(key), &value)
			if *all == nil {
				*all = map[K]V{}
			}
			(*all)[K(key)] = value
		}
	case filling:
		for key, value := range *all {
			each(group+"."+string(key), key, &value)
		}
	case clearing:
		clearValue(f, all)
	case outlining:
		f.declare(entry{kind: keyed, name: group})
	}
}

// Suffixes returns what follows a prefix in the names of the fields, in order.
func Suffixes(values url.Values, prefix string) []string {
	var suffixes []string
	for name := range values {
		suffix, hasPrefix := strings.CutPrefix(name, prefix)
		if hasPrefix {
			suffixes = append(suffixes, suffix)
		}
	}
	slices.Sort(suffixes)
	return suffixes
}

// Suffixes returns what follows a prefix in the names of this place's fields, in order.
func (f *Form) Suffixes(prefix string) []string { return Suffixes(f.Values, f.prefix+prefix) }

// Tidy returns the fields without the rows that do not count, and with the others numbered from 0.
// The outline's fields stand under the prefix.
func (o Outline) Tidy(values url.Values, prefix string) url.Values {
	tidy := url.Values{}
	for name := range values {
		tidy.Set(name, values.Get(name))
	}
	o.renumber(tidy, prefix)
	return tidy
}

func (o Outline) renumber(values url.Values, prefix string) {
	for _, e := range o {
		if e.kind != numbered {
			continue
		}
		list := prefix + e.name
		kept := Parsing(values).countingRows(list, e.counts)
		closeGaps(values, list, kept)
		for i := range kept {
			e.cells.renumber(values, views.Row(list, i))
		}
	}
}

func closeGaps(values url.Values, list string, kept []int) {
	moved := url.Values{}
	for name := range values {
		n, cell, isInList := CellOf(name, list)
		if !isInList {
			continue
		}
		at, isKept := slices.BinarySearch(kept, n)
		if isKept {
			moved[views.Row(list, at)+cell] = values[name]
		}
		values.Del(name)
	}
	maps.Copy(values, moved)
}
