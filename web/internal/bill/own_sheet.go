package bill

import (
	"cmp"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/paper"
)

// sendTariff hands back an own tariff's prices as a file that an operator can import.
func sendTariff(d *paper.Draft, done data.Snapshot) error {
	name := cmp.Or(done.Check.Name, "Eigene Preise")
	t, err := tariffs.FromOwn(done.Check, ownTariffID(name), name, text.UsualLabel)
	if err != nil {
		return err
	}
	return d.Visit.Download("tariff.yaml", "application/yaml", func() ([]byte, error) { return tariffs.Format(t) })
}

// ownTariffID has the first 40 characters of the name's plain words.
func ownTariffID(name string) string {
	words := strings.FieldsFunc(input.Fold(name), func(r rune) bool { return r == ' ' || r > 'z' })
	id := strings.Join(words, "-")
	return "own-" + id[:min(len(id), 40)]
}
