package statement

import (
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

var outline = bind.Describe(func(f *bind.Form) { fields(f, &statement.Statement{}) })

// Read returns the statement that was typed, and its result unless there are problems.
func Read(values url.Values) (*statement.Statement, *statement.Result, problem.List) {
	s := &statement.Statement{}
	f := outline.Parsing(values)
	fields(f, s)
	result, err := statement.Check(s)
	f.AddProblems(err)
	if len(f.Problems) > 0 {
		return s, nil, f.Problems
	}
	return s, result, nil
}

// Fill returns the fields of a statement.
func Fill(s *statement.Statement) url.Values {
	f := bind.Filling()
	fields(f, s)
	return f.Values
}

// The pages of the form, in order.
const (
	LinesPage     = "flat"
	BuildingPage  = "building"
	StepsPage     = "steps"
	QuestionsPage = "questions"
)

// Pages lists them.
var Pages = []string{LinesPage, BuildingPage, StepsPage, QuestionsPage}

// IsOnPage reports whether a page has an input for a field, or resets it.
func IsOnPage(page, name string) bool {
	pages := outline.Pages(name)
	if len(pages) > 0 {
		return slices.Contains(pages, page)
	}
	// What is no field of the statement goes by the start of its name.
	group, _, _ := strings.Cut(name, ".")
	switch group {
	case "who", "once", "read", "offered":
		return false
	case "building":
		return page == BuildingPage
	case "steps":
		return page == StepsPage
	case "answers", "co2":
		return page == QuestionsPage
	}
	return page == LinesPage
}
