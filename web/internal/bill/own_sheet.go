package bill

import (
	"cmp"
	"errors"
	"net/url"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// sendTariff hands back an own tariff's prices as a file that an operator can import.
func sendTariff(d *paper.Draft, done data.Snapshot) error {
	name := cmp.Or(done.Check.Name, "Eigene Preise")
	t, err := tariffs.FromOwn(done.Check, OwnTariffID(name), name, text.UsualLabel)
	if err != nil {
		return err
	}
	return d.Visit.Download("tariff.yaml", "application/yaml", func() ([]byte, error) { return tariffs.Format(t) })
}

// OwnTariffID has the first 40 characters of the name's plain words.
func OwnTariffID(name string) string {
	words := strings.FieldsFunc(input.Fold(name), func(r rune) bool { return r == ' ' || r > 'z' })
	id := strings.Join(words, "-")
	return "own-" + id[:min(len(id), 40)]
}

// BeginWith begins an empty bill under a user's sheet.
func BeginWith(v *site.Visit, sheet *pricing.Tariff) error {
	return Kind().Begin(v, Path(sheet.ID), withSheet(url.Values{}, sheet), billPage)
}

// GoOnWith checks a bill's fields again, now under a user's sheet. Without fields it begins a bill.
func GoOnWith(v *site.Visit, fields url.Values, sheet *pricing.Tariff) error {
	step := paper.Step{Page: paper.ResultPage}
	if len(fields) == 0 {
		step.Page = billPage
	}
	fields.Del(paper.OnceField)
	fields = forOtherTariff(v, Path(pricing.OwnID), Path(sheet.ID), fields)
	return Kind().HandOver(v, Path(sheet.ID), withSheet(fields, sheet), func(string) paper.Step { return step })
}

func withSheet(fields url.Values, sheet *pricing.Tariff) url.Values {
	whole, _ := input.EncodeJSON(sheet) // a prepared tariff always encodes
	fields.Set("inline", string(whole))
	return fields
}

// bringSheet puts a saved sheet into a check that names its id, so that the check outlives the sheet's link.
func bringSheet(c *pricing.Check, from paper.Sources) error {
	if c.Tariff.Inline != nil || c.Tariff.ID == pricing.OwnID || from.Tariffs(c.Tariff.ID) != nil {
		return nil
	}
	t, err := from.Sheet(c.Tariff.ID)
	if err == nil {
		c.Tariff = pricing.TariffRef{ID: t.ID, Inline: t}
	}
	if errors.Is(err, data.ErrNotFound) {
		return nil // the check reports an unknown tariff
	}
	return err
}
