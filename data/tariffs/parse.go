// Package tariffs reads and writes tariff files, and holds those that ship with the program.
package tariffs

import (
	"embed"
	"errors"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
	"go.yaml.in/yaml/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

//go:embed *.yaml
var files embed.FS

// Shipped returns the text of each embedded tariff by its id.
func Shipped() map[string]string {
	names, _ := fs.Glob(files, "*.yaml") // the pattern is valid
	texts := map[string]string{}
	for _, name := range names {
		text, _ := files.ReadFile(name) // it was just listed
		texts[strings.TrimSuffix(name, ".yaml")] = string(text)
	}
	return texts
}

// MaxSize limits a tariff file, in bytes.
const MaxSize = 1 << 20

// File is a tariff file that has been read but not yet validated.
type File struct {
	Tariff *pricing.Tariff
	lines  map[string]int
}

// Read decodes a tariff file. Problems name their line.
func Read(text string) (*File, error) {
	if len(text) > MaxSize {
		return nil, problem.New(problem.FileTooLarge, "1")
	}
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(text), &root); err != nil {
		p := problem.New(problem.BadYAML, err.Error())
		if at, ok := errors.AsType[*yaml.LoadError](err); ok {
			p.Line, p.Args = at.Mark.Line, []string{at.Message}
		}
		return nil, p
	}
	if len(root.Content) == 0 {
		return nil, problem.Problem{Field: "id", Code: problem.Required, Line: 1}
	}
	f := &File{Tariff: &pricing.Tariff{}, lines: map[string]int{"": 1}}
	asJSON, err := f.toJSON(nil, root.Content[0], "")
	if err == nil {
		err = input.DecodeJSON(asJSON, f.Tariff)
	}
	if err != nil {
		return nil, f.Locate(err)
	}
	return f, nil
}

// Parse reads and validates a whole tariff.
func Parse(text string) (*pricing.Tariff, error) {
	f, err := Read(text)
	if err != nil {
		return nil, err
	}
	return f.Tariff, f.Locate(f.Tariff.Prepare())
}

// OnlyPeriods reports whether the file adds price periods to an existing tariff.
func (f *File) OnlyPeriods() bool {
	for path := range f.lines {
		if path != "" && path != "id" && !strings.HasPrefix(path, "periods") {
			return false
		}
	}
	return len(f.Tariff.Periods) > 0
}

// Locate gives each problem the line of its field, or of the nearest field around it.
func (f *File) Locate(err error) error {
	problems, ok := problem.From(err)
	if !ok {
		return err
	}
	problems = slices.Clone(problems)
	for i, p := range problems {
		for path := p.Field; problems[i].Line == 0; path = path[:max(0, strings.LastIndexAny(path, ".["))] {
			problems[i].Line = f.lines[path]
		}
	}
	return problems
}

// toJSON rewrites YAML as JSON with every number as its literal text, so that
// files and inline tariffs go through one strict decoder and nothing becomes a float.
func (f *File) toJSON(b []byte, n *yaml.Node, path string) (_ []byte, err error) {
	if f.lines[path] == 0 {
		f.lines[path] = n.Line
	}
	switch n.Kind {
	case yaml.MappingNode:
		b = append(b, '{')
		for i := 0; i+1 < len(n.Content) && err == nil; i += 2 {
			key := n.Content[i]
			field := strings.TrimPrefix(path+"."+key.Value, ".")
			if f.lines[field] != 0 {
				return nil, problem.Problem{Field: field, Code: problem.Repeated, Line: key.Line}
			}
			f.lines[field] = key.Line
			b, _ = jsontext.AppendQuote(comma(b, i), key.Value) // YAML is valid UTF-8
			b, err = f.toJSON(append(b, ':'), n.Content[i+1], field)
		}
		return append(b, '}'), err
	case yaml.SequenceNode:
		b = append(b, '[')
		for i := 0; i < len(n.Content) && err == nil; i++ {
			b, err = f.toJSON(comma(b, i), n.Content[i], path+"["+strconv.Itoa(i)+"]")
		}
		return append(b, ']'), err
	case yaml.ScalarNode:
		switch n.ShortTag() {
		case "!!null":
			return nil, problem.Problem{Field: path, Code: problem.Required}
		case "!!bool":
			return append(b, strings.ToLower(n.Value)...), nil
		}
		return jsontext.AppendQuote(b, n.Value)
	default:
		return nil, problem.Problem{Field: path, Code: problem.BadYAML, Args: []string{"aliases are not supported"}}
	}
}

func comma(b []byte, position int) []byte {
	if position > 0 {
		return append(b, ',')
	}
	return b
}
