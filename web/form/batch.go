package form

import (
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing"
	settings "github.com/waermecheck/waermecheck/web/internal/batch"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Batch reads a batch's settings, but not its prices. It marks the fields as mapped, so that the next choices count.
func (f *Fields) Batch(suggested []batch.Column, allowed []batch.Field) (s batch.Settings) {
	f.read("", func(r *bind.Form) { s = settings.ReadSettings(r, suggested, allowed) })
	return s
}

// ShowColumns fills in the meanings, and notes which of them are ours.
func (f *Fields) ShowColumns(columns []batch.Column) { settings.FillColumns(f.Values, columns) }

// AdoptBatch puts the problems of a batch's settings at the fields that can mend them.
func (f *Fields) AdoptBatch(columns []batch.Column, err error) {
	f.read("", func(r *bind.Form) { settings.AddSettingsProblems(r, columns, err) })
}

// BatchPrefix goes before the price fields of one tariff.
func BatchPrefix(id string) string { return billform.BatchPrefix(id) }

// BatchPrices reads the prices for all rows, and the labels of the own tariff.
func (f *Fields) BatchPrices(tariffs []*pricing.Tariff) (periods map[string][]pricing.PricePeriod, labels map[string]string) {
	f.read("", func(r *bind.Form) { periods, labels = settings.ReadPrices(r, tariffs) })
	return periods, labels
}

// AdoptBatchPrices adds problems whose paths begin with a tariff's id.
func (f *Fields) AdoptBatchPrices(err error) {
	f.read("", func(r *bind.Form) { settings.AddPriceProblems(r, err) })
}
