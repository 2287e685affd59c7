package views

import (
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// BillView is the page on which a bill is copied.
type BillView struct {
	Form   *Form
	Tariff *pricing.Tariff
	Rows   []LineRow
	// LinesWanted says that the user wanted a result before there were prices for one.
	LinesWanted bool
	// After is the period of the bill before, if this one follows it.
	After calendar.Period

	// Upload takes the bill that follows.
	Upload *UploadView
	// Reading is set if the form was filled in from a document.
	Reading *ReadingNotes

	Doubts []Question
	Comma  *CommaQuestion
	// Unvouched are the fields that we have filled in and that the user is asked to confirm.
	Unvouched []string
}

// Question asks whether a doubtful value is meant. Ticking Name with Value says yes.
type Question struct {
	verify.Doubt
	Name, Value string
}

// CommaQuestion asks what a comma before three digits means. Decimal is the answer that leaves the fields as they are.
type CommaQuestion struct {
	Typed   []string
	Decimal string
}

// LineRow is a row of the table of lines. Its cells are in the form.
type LineRow struct {
	ID int
	// Name is set for a row of a tariff's item, and OnFile if we have its price. Wanted says that we lack it.
	Name   pricing.Name
	OnFile pricing.Price
	Wanted bool
}

// Pieces is the choice of unit for a count.
const Pieces = "pieces"

func (v BillView) isOwn() bool { return v.Tariff.ID == pricing.OwnID }

// showsVAT keeps a rate that was read folded away, unless something hangs on it.
func (v BillView) showsVAT(row string) bool {
	name := row + "vat"
	return v.Form.touched(name) && (v.Reading == nil || v.Form.wrong(name) || v.Form.isMarked(name))
}

func (r LineRow) prefix() string { return Row("line", r.ID) }

func (r LineRow) removal() string { return "remove:" + strconv.Itoa(r.ID) }

// ungrouped writes a figure for a question about its size. In English it has no separator that could be misread.
func ungrouped(p Page, f verify.Figure) string {
	if p.Lang == text.EN {
		return strings.ReplaceAll(p.Figure(f), ",", "")
	}
	return p.Figure(f)
}

func quantityUnits(p Page) []option {
	options := slices.Concat([]option{{"", "–"}}, unitOptions(pricing.KWh, pricing.MWh, pricing.GJ, pricing.KW))
	options = append(options,
		option{Pieces, p.T("Stück", "pieces")},
		option{"months", p.T("Monate", "months")},
		option{"days", p.T("Tage", "days")},
	)
	return append(options, unitOptions(pricing.CubicMetre, pricing.SquareMetre, pricing.MJPerHour, pricing.KJPerHour, pricing.LitresPerHour)...)
}

// lineUnits are those that the row's item allows, or all.
func lineUnits(p Page, t *pricing.Tariff, r LineRow) []option {
	item, _ := t.Item(r.Name.Item)
	if item != nil && item.Owed != pricing.LeftOpen {
		return priceUnitOptions(p, item.Unit, item.Unit.Alike())
	}
	return append([]option{{"", "–"}}, priceUnitOptions(p, pricing.CentsPerKWh, pricing.PriceUnits)...)
}

// rowKinds are the rows that can be added.
func rowKinds(p Page) []option {
	return []option{
		{"energy", p.T("Arbeitspreis", "Energy (Arbeitspreis)")},
		{"capacity", p.T("Grundpreis je kW", "Capacity (Grundpreis)")},
		{"zone", p.T("weitere kW-Stufe", "Further kW zone")},
		{"base", p.T("Pauschale", "Flat price")},
		{"meter", p.T("Messpreis", "Meter (Messpreis)")},
		{"emission", p.T("CO₂-Preis", "CO₂ price")},
		{"levy", p.T("Umlage", "Levy (Umlage)")},
		{"rebate", p.T("Rabatt", "Rebate")},
		{"other", p.T("andere Zeile", "Other line")},
	}
}

// asksAboutReadings reports whether the consumption contradicts the readings, or did.
func (v BillView) asksAboutReadings() bool {
	contradicts := slices.ContainsFunc(v.Form.Problems, func(p problem.Problem) bool { return p.Code == problem.HeatSum })
	return contradicts || v.Form.touched("sure.readings")
}
