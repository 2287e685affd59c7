package tariffs

import (
	"errors"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// ReadNew is Read for a file that is being imported. It also refuses a second document, which a stored file may have.
func ReadNew(text string) (*File, error) {
	f, err := Read(text)
	if err != nil {
		return nil, withCommaHint(text, err)
	}
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for count := 0; ; count++ {
		var document yaml.Node
		err = decoder.Decode(&document)
		switch {
		case errors.Is(err, io.EOF):
			return f, nil
		case err != nil:
			return nil, problem.New(problem.BadYAML, err.Error())
		case count > 0 && len(document.Content) > 0 && document.Content[0].ShortTag() != "!!null":
			return nil, problem.Problem{Code: problem.SecondDocument, Line: document.Content[0].Line}
		}
	}
}

// Within braces, YAML takes 112,00 for the value 112 and an empty key 00.
var commaFigure = regexp.MustCompile(`:\s+["']?(\d+(?:\.\d{3})*,\d+)["']?\s*(?:[,}#]|$)`)

func withCommaHint(text string, err error) error {
	problems, isBad := problem.From(err)
	if !isBad {
		return err
	}
	lines := strings.Split(text, "\n")
	for i, p := range problems {
		if p.Line < 1 || p.Line > len(lines) {
			continue
		}
		if m := commaFigure.FindStringSubmatch(strings.TrimSpace(lines[p.Line-1])); m != nil {
			mended := strings.NewReplacer(".", "", ",", ".").Replace(m[1])
			problems[i] = problem.Problem{Code: problem.DecimalComma, Line: p.Line, Args: []string{m[1], mended}}
		}
	}
	return problems
}

// A price that is this many times its neighbour, or so small a part of it, more likely has a slipped point or another unit.
var farApart = exact.Int(3)

// Jumps reports the file's prices that lie far from the nearest one in time, in the file or among the known periods.
func (f *File) Jumps(known []pricing.SheetPeriod) error {
	var jumps problem.List
	for i, p := range f.Tariff.Periods {
		others := slices.Concat(known, f.Tariff.Periods[:i])
		for _, key := range slices.Sorted(maps.Keys(p.Prices)) {
			price, near := p.Prices[key].Abs(), nearest(others, key, p.From).Abs()
			if price.Sign() > 0 && near.Sign() > 0 && (price.Cmp(near.Mul(farApart)) > 0 || near.Cmp(price.Mul(farApart)) > 0) {
				jumps.Add(problem.At("periods", i, "prices."+string(key)), problem.PriceJumps, price.String(), near.String())
			}
		}
	}
	if len(jumps) == 0 {
		return nil
	}
	return f.Locate(jumps)
}

func nearest(periods []pricing.SheetPeriod, key pricing.Key, day calendar.Date) (price exact.Number) {
	var least calendar.Date
	for _, p := range periods {
		gap := max(p.From-day, day-p.From)
		if p.Prices[key].Known() && (!price.Known() || gap < least) {
			price, least = p.Prices[key], gap
		}
	}
	return price
}

// WithoutPeriod returns a file without the periods that begin on a day, and their number.
func WithoutPeriod(text string, from calendar.Date) (string, int, error) {
	f, err := Read(text)
	if err != nil {
		return "", 0, err
	}
	var root yaml.Node
	if err = yaml.Unmarshal([]byte(text), &root); err != nil {
		return "", 0, err
	}
	fields, removed := root.Content[0].Content, 0
	for i := 0; i+1 < len(fields); i += 2 {
		if fields[i].Value != "periods" {
			continue
		}
		for at, p := range slices.Backward(f.Tariff.Periods) {
			if p.From == from {
				fields[i+1].Content, removed = slices.Delete(fields[i+1].Content, at, at+1), removed+1
			}
		}
	}
	rest, err := yaml.Marshal(&root)
	return string(rest), removed, err
}
