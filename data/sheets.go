package data

import (
	"context"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing"
)

// Sheet returns the tariff that a user has saved as a link, or ErrNotFound. The caller owns it.
func (s *Store) Sheet(ctx context.Context, id string) (*pricing.Tariff, error) {
	link, err := s.Link(ctx, id)
	if err != nil {
		return nil, err
	}
	if link.Kind != SheetLink {
		return nil, ErrNotFound
	}
	var stored struct {
		Tariff pricing.TariffRef `json:"tariff"`
	}
	err = packed.Unpack(link.Body, &stored)
	return stored.Tariff.Inline, err
}

// WithSheet returns a catalogue that also lists a saved sheet, under the id of its link. It gives ErrNotFound for any other id that it lacks.
func (s *Store) WithSheet(ctx context.Context, c *Catalogue, id string) (*Catalogue, error) {
	if id == "" || id == pricing.OwnID || c.Tariff(id) != nil {
		return c, nil
	}
	t, err := s.Sheet(ctx, id)
	if err != nil {
		return c, err
	}
	t.ID, t.Name = id, t.Name+" (eigene Abschrift)"
	all := append(slices.Clone(c.Tariffs), t)
	slices.SortFunc(all, func(a, b *pricing.Tariff) int { return strings.Compare(a.ID, b.ID) })
	return &Catalogue{Tariffs: all, Revision: c.Revision}, nil
}
