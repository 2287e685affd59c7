package bind

import (
	"cmp"
	"slices"
	"strings"
)

// Outline lists the fields of a form in the order of their declaration.
type Outline []entry

type kind int

const (
	single kind = iota
	numbered
	keyed
	// alias gives a path the input of another field.
	alias
)

type entry struct {
	kind       kind
	name, path string
	pages      []string
	// counts and cells belong to a list.
	counts Counts
	cells  Outline
}

// Describe returns the outline of a declaration.
func Describe(declare func(*Form)) Outline {
	var outline Outline
	declare(&Form{pass: &pass{mode: outlining}, entries: &outline})
	return outline
}

func (f *Form) declare(e entry) {
	e.name = f.prefix + e.name
	e.path = cmp.Or(f.path, e.name)
	e.pages = f.pages
	*f.entries = append(*f.entries, e)
}

// Alias shows the problems of a path that has no input, such as a whole list, at a field.
func Alias(f *Form, path, name string) {
	if f.mode == outlining {
		f.Path(path).declare(entry{kind: alias, name: name})
	}
}

var bracketsToPoints = strings.NewReplacer("[", ".", "]", "")

// Name returns the field of a path, for a form without empty rows.
func (o Outline) Name(path string) string {
	for _, e := range o {
		name, isOwn := e.nameOf(path)
		if isOwn {
			return name
		}
	}
	return bracketsToPoints.Replace(path)
}

func (e entry) nameOf(path string) (name string, isOwn bool) {
	switch e.kind {
	case keyed:
		key, isKey := strings.CutPrefix(path, e.path+".")
		return e.name + "." + key, isKey
	case numbered:
		rest, isRow := strings.CutPrefix(path, e.path+"[")
		if !isRow {
			return "", false
		}
		number, cellPath, _ := strings.Cut(rest, "]")
		cell := e.cells.Name(cmp.Or(strings.TrimPrefix(cellPath, "."), WholeRow))
		if cell == WholeRow {
			return e.name + "." + number, true
		}
		return e.name + "." + number + "." + cell, true
	default:
		return e.name, path == e.path
	}
}

// WholeRow is the path of the only cell in a list of plain values.
const WholeRow = "."

// Position is a field's place in the order of the form. One that is not declared comes last.
func (o Outline) Position(name string) int {
	at := slices.IndexFunc(o, func(e entry) bool { return e.has(name) })
	if at < 0 {
		return len(o)
	}
	return at
}

// has is also true for the path of a whole list or map, which has no field to be named after.
func (e entry) has(name string) bool {
	switch e.kind {
	case single:
		return name == e.name
	case alias:
		return false
	default:
		return name == e.path || strings.HasPrefix(name, e.name+".")
	}
}

// Pages returns the pages that a field stands on. It is empty for one that is not declared.
func (o Outline) Pages(name string) []string {
	at := o.Position(name)
	if at == len(o) {
		return nil
	}
	return o[at].pages
}
