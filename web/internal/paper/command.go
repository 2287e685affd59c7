package paper

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views/text"
)

// Output says how a command prints its result.
type Output struct {
	JSON  bool
	Lang  text.Lang
	Today calendar.Date
}

// Run checks a paper's JSON for a command, and returns what that prints. It opens the store only for a kind that needs it.
func Run(ctx context.Context, kinds []Served, command string, file []byte, open func() (*data.Store, error), out Output) (string, error) {
	at := slices.IndexFunc(kinds, func(k Served) bool {
		name, _ := k.command()
		return name == command
	})
	if at < 0 || command == "" {
		return "", fmt.Errorf("no kind of paper has the command %q", command)
	}
	var sources Sources
	if _, standsAlone := kinds[at].command(); !standsAlone {
		store, err := open()
		if err != nil {
			return "", err
		}
		sources = sourcesIn(ctx, store, store.Catalogue(), store.Official(ctx))
	}
	return kinds[at].run(sources, file, out)
}

func (k *Kind[S, R]) command() (name string, standsAlone bool) { return k.Command, k.StandsAlone }

func (k *Kind[S, R]) run(sources Sources, file []byte, out Output) (string, error) {
	done, err := k.Check(sources, file)
	if err != nil {
		return "", err
	}
	if !out.JSON {
		return k.Terminal(out.Lang, done, out.Today), nil
	}
	var printed strings.Builder
	err = input.WriteJSON(&printed, k.Result(done), true)
	return printed.String() + "\n", err
}
