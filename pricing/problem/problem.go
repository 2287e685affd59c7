// Package problem describes bad input as data: the field, a stable code and the
// values that the message needs. The wording lives with the views.
package problem

import (
	"errors"
	"strconv"
	"strings"
)

// Problem is one thing that is wrong with the input.
type Problem struct {
	// Field is a path such as "heat[1].amount", a form field or a column.
	Field string   `json:"field"`
	Code  Code     `json:"code"`
	Args  []string `json:"args,omitempty"`
	// Line is the line or row of a file, from 1.
	Line int `json:"line,omitzero"`
}

// New returns a problem that is not yet tied to a field.
func New(code Code, args ...string) Problem { return Problem{Code: code, Args: args} }

func (p Problem) Error() string {
	place := strings.TrimPrefix(p.Field+": ", ": ")
	if p.Line > 0 {
		place = "line " + strconv.Itoa(p.Line) + ": " + place
	}
	return place + string(p.Code) + " " + strings.Join(p.Args, " ")
}

// List collects problems, so that the user sees all of them at once.
type List []Problem

// Add records a problem at a field.
func (l *List) Add(field string, code Code, args ...string) {
	*l = append(*l, Problem{Field: field, Code: code, Args: args})
}

// AddErr records the problems in err at a field. A nil err adds nothing.
func (l *List) AddErr(field string, err error) {
	if err == nil {
		return
	}
	found, ok := From(err)
	if !ok {
		found = List{New(Unreadable, err.Error())}
	}
	for _, p := range found {
		l.Add(field, p.Code, p.Args...)
	}
}

// Err returns the list as an error, or nil if it is empty.
func (l List) Err() error {
	if len(l) == 0 {
		return nil
	}
	return l
}

func (l List) Error() string {
	texts := make([]string, len(l))
	for i, p := range l {
		texts[i] = p.Error()
	}
	return strings.Join(texts, "; ")
}

// From returns the problems in err, and false if err is not about input.
func From(err error) (List, bool) {
	if l, ok := errors.AsType[List](err); ok {
		return l, true
	}
	if p, ok := errors.AsType[Problem](err); ok {
		return List{p}, true
	}
	return nil, false
}

// At builds the path of a list element's field: At("heat", 1, "amount").
func At(list string, index int, field string) string {
	path := list + "[" + strconv.Itoa(index) + "]"
	if field == "" {
		return path
	}
	return path + "." + field
}

// Under puts a prefix before the field of each problem in err.
func Under(prefix string, err error) error {
	problems, ok := From(err)
	if !ok {
		return err
	}
	moved := make(List, len(problems))
	for i, p := range problems {
		moved[i] = p
		moved[i].Field = strings.TrimSuffix(prefix+"."+p.Field, ".")
	}
	return moved
}
