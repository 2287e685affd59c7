package bind

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Redirect shows the problems of a path at the field of another, in this parsing only.
func (f *Form) Redirect(path, otherPath string) {
	f.redirects[f.prefix+f.outline.Name(path)] = f.prefix + f.outline.Name(otherPath)
}

// Name returns the field that a path of the value came from.
func (f *Form) Name(path string) string {
	name := f.prefix + f.outline.Name(path)
	name = cmp.Or(f.redirects[name], name)
	inForm := ""
	for part := range strings.SplitAfterSeq(name+".", ".") {
		inForm += part
		if part != "" {
			inForm = cmp.Or(f.rows[inForm], inForm)
		}
	}
	return strings.TrimSuffix(inForm, ".")
}

// AddProblems adds the problems of the value at their fields, unless a field already has one.
func (f *Form) AddProblems(err error) {
	found, _ := problem.From(err)
	for _, p := range found {
		p.Field = f.Name(p.Field)
		f.Problems = WithFirst(f.Problems, p)
	}
}

// WithFirst adds a problem if it is the first of its field.
func WithFirst(problems problem.List, p problem.Problem) problem.List {
	if slices.ContainsFunc(problems, func(other problem.Problem) bool { return other.Field == p.Field }) {
		return problems
	}
	return append(problems, p)
}
