package sheet

import (
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/bill"
)

// printed is a sheet as it stands on the paper.
type printed struct {
	Supplier string `json:"supplier"`
	Title    string `json:"title"`
	calendar.Period
	// IsYearly says that the prices change only on the day of the year on which these begin.
	IsYearly bool `json:"yearly,omitzero"`
	// Bands says how the bands of a price for each kW or kWh count.
	Bands string `json:"bands,omitempty"`
	Rows  []row  `json:"rows"`
}

// The ways in which bands count: each for its part of the kW, or one for all of them.
const byParts, byWhole = "parts", "whole"

// row is one price. Rows with the same name are the bands of one item.
type row struct {
	Words string           `json:"words"`
	UpTo  pricing.Quantity `json:"up_to,omitzero"`
	Net   pricing.Price    `json:"net"`
	Gross exact.Number     `json:"gross,omitzero"`
}

func at(row int, cell string) string { return problem.At("rows", row, cell) }

// tariff turns the rows into items. Its problems name the fields of printed. It is partial, since nobody types every fee.
func (p *printed) tariff() (*pricing.Tariff, problem.List) {
	problems := p.missing()
	if len(problems) > 0 {
		return nil, problems
	}
	t := &pricing.Tariff{ID: bill.OwnTariffID(p.Supplier), Name: p.Title, Supplier: p.Supplier, Partial: true}
	if p.IsYearly {
		t.AdjustedOn = []string{p.From.Time().Format("01-02")}
	}
	period := pricing.SheetPeriod{
		Period: p.Period, Source: pricing.Document{Title: p.Title, Date: p.From},
		Prices: map[pricing.Key]exact.Number{}, Gross: map[pricing.Key]exact.Number{},
	}
	for _, rows := range p.byItem() {
		item := p.itemOf(t, rows)
		problems = append(problems, p.setBands(item, rows)...)
		t.Items = append(t.Items, item)
		for n, i := range rows {
			key, r := pricing.Key(item.Key), p.Rows[i]
			if item.Zones != nil || item.Brackets != nil {
				key = item.KeyOf(strconv.Itoa(n + 1))
			}
			period.Prices[key] = r.Net.Value
			if r.Gross.Known() && !item.VATFree {
				period.Gross[key] = r.Gross
				problems = append(problems, r.checkGross(i, p.From)...)
			}
		}
	}
	if energy, _ := t.Item(pricing.Energy); energy == nil {
		problems.Add(at(0, "net"), problem.NoPriceOfHeat)
	}
	if len(problems) > 0 {
		return nil, problems
	}
	t.Periods = []pricing.SheetPeriod{period}
	return t, atOwnFields(t.Prepare())
}

func (p *printed) missing() (problems problem.List) {
	require := func(field string, isGiven bool) {
		if !isGiven {
			problems.Add(field, problem.Required)
		}
	}
	require("supplier", p.Supplier != "")
	require("title", p.Title != "")
	require("from", p.From != 0)
	if len(p.Rows) > mostRows {
		problems.Add("rows", problem.TooMany, strconv.Itoa(mostRows))
		return problems
	}
	for i, r := range p.Rows {
		require(at(i, "words"), r.Words != "")
		require(at(i, "net"), r.Net.Known())
		if r.Net.Unit == pricing.Euros && !r.Gross.Known() {
			problems.Add(at(i, "gross"), problem.FeeNeedsGross)
		}
	}
	return problems
}

// itemOf tells what a price multiplies by its unit, and its key by its words.
func (p *printed) itemOf(t *pricing.Tariff, rows []int) *pricing.Item {
	first := p.Rows[rows[0]]
	item := &pricing.Item{Key: pricing.ChargeOf(first.Words), Label: pricing.Text{DE: first.Words}, Unit: first.Net.Unit}
	if len(rows) > 1 {
		item.Label.DE = first.name()
	}
	var keys []string
	switch {
	case item.Unit.Of().Kind() == pricing.KWh:
		item.Per, keys = pricing.PerHeat, []string{pricing.Energy, "emission", "levy"}
	case first.isPerKW():
		item.Per, keys = pricing.PerCapacity, []string{"capacity"}
	case !item.Unit.ByTime():
		item.Per, item.VATFree = pricing.PerEvent, first.Gross.Known() && first.Gross.Equal(first.Net.Value)
	case first.UpTo.Unit == pricing.CubicMetresPerHour || item.Key == "meter" && !first.UpTo.Known():
		item.Per, keys = pricing.PerMeter, []string{"meter"}
	default:
		item.Per, keys = pricing.PerConnection, []string{"capacity", "meter"}
	}
	if item.Key == "" && item.Per == pricing.PerHeat && !slices.ContainsFunc(p.Rows, row.namesEnergy) {
		item.Key = pricing.Energy
	}
	if taken, _ := t.Item(pricing.Key(item.Key)); taken != nil || !slices.Contains(keys, item.Key) {
		item.Key = "item_" + strconv.Itoa(len(t.Items)+1)
	}
	return item
}

func (r row) namesEnergy() bool { return pricing.ChargeOf(r.Words) == pricing.Energy }

// checkGross takes the gross price for the net one's checksum, at the first day's rate or the standard one. Both prices may be rounded.
func (r row) checkGross(i int, from calendar.Date) problem.List {
	grossAt := func(rate law.VATRate, places int32) exact.Number {
		return exact.Product(r.Net.Value, exact.One, rate.ToGross(), places)
	}
	slack := exact.HalfStep(r.Gross.Places()).Add(exact.HalfStep(r.Net.Value.Places()).Mul(exact.New(12, -1)))
	for _, rate := range []law.VATRate{law.VATOn(from), law.StandardVAT} {
		if grossAt(rate, exact.MaxPlaces).Sub(r.Gross).Abs().Cmp(slack) <= 0 {
			return nil
		}
	}
	return problem.List{{Field: at(i, "gross"), Code: problem.GrossDoesNotFit, Args: []string{grossAt(law.VATOn(from), r.Gross.Places()).String()}}}
}

// atOwnFields moves a tariff's problems to the fields that gave them, and the others to the first row.
func atOwnFields(err error) problem.List {
	own := map[string]string{"supplier": "supplier", "name": "title", "periods[0].from": "from", "periods[0].to": "to", "adjusted_on[0]": "from"}
	problems, _ := problem.From(err)
	for i, p := range problems {
		field, isOwn := own[p.Field]
		if !isOwn {
			field = at(0, "words")
		}
		problems[i].Field = field
	}
	return problems
}
