// Package batch checks a spreadsheet of bills, one bill a row.
package batch

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

// Field is the meaning of a column. An empty one only passes through to the output.
type Field string

// The fields. Beside them, "quantity:NAME" is an input of a tariff and
// "line:ITEM" is the supplier's net amount for an item.
const (
	Reference  Field = "reference"
	Building   Field = "building"
	Tariff     Field = "tariff"
	From       Field = "from"
	To         Field = "to"
	Period     Field = "period"
	Capacity   Field = "capacity"
	Heat       Field = "heat"
	Start      Field = "start"
	End        Field = "end"
	Meters     Field = "meters"
	Area       Field = "area"
	Gross      Field = "gross"
	Net        Field = "net"
	VAT        Field = "vat"
	Prepaid    Field = "prepaid"
	Balance    Field = "balance"
	Relief     Field = "relief"
	Forecast   Field = "forecast"
	Instalment Field = "instalment"
)

// synonyms lists each field's headers without their units. Earlier ones win a tie.
var synonyms = []struct {
	field Field
	names string
}{
	{Reference, "referenz|reference|ref|objekt|object|wohnung|flat|apartment|kundennummer|kundennr|customer number|vertragskonto|mieter|tenant|kunde|customer|haushalt|household|einheit|unit|property|name|id|nr|nummer"},
	{Building, "gebäude|haus|building|house|liegenschaft|adresse|anschrift|address|straße|street"},
	{Tariff, "tarif|tariff|tarif id|tariff id|tarifname|preisblatt|versorger|supplier|anbieter"},
	{From, "von|from|beginn|start|ab|anfang|zeitraum von|abrechnung von|abrechnungszeitraum von|abrechnungsbeginn|startdatum|datum von|start date|period from|period start|date from"},
	{To, "bis|to|ende|end|until|zeitraum bis|abrechnung bis|abrechnungszeitraum bis|abrechnungsende|enddatum|datum bis|end date|period to|period end|date to"},
	{Period, "zeitraum|abrechnungszeitraum|period|billing period"},
	{Capacity, "leistung|anschlussleistung|anschlusswert|vertragsleistung|wärmeleistung|vereinbarte leistung|capacity|contracted capacity|contracted|load|power"},
	{Heat, "verbrauch|wärmeverbrauch|wärmemenge|wärme|jahresverbrauch|energieverbrauch|consumption|heat|heat consumption|usage"},
	{Start, "zählerstand anfang|zählerstand alt|zählerstand beginn|zählerstand start|anfangsstand|anfangszählerstand|stand alt|stand anfang|start reading|reading start|opening reading|previous reading"},
	{End, "zählerstand ende|zählerstand neu|endstand|endzählerstand|stand neu|stand ende|end reading|reading end|closing reading|current reading"},
	{Meters, "zählergröße|zählergrößen|meter size|meter sizes|nenndurchfluss|qp|qn|zähler|meter|meters"},
	{Area, "wohnfläche|fläche|living area|floor area|area"},
	{Gross, "rechnungsbetrag brutto|rechnungsbetrag|bruttobetrag|betrag brutto|brutto|gesamtbetrag brutto|gesamtbetrag|summe brutto|rechnungssumme|endbetrag|gesamtkosten|gross|gross total|total gross|gross amount|amount gross|invoice total gross|invoice total|invoice amount gross|invoice amount|bill total gross|bill total|supplier gross|total|betrag|amount|summe"},
	{Net, "rechnungsbetrag netto|nettobetrag|betrag netto|netto|gesamtbetrag netto|summe netto|net|net total|total net|net amount|amount net|invoice total net|invoice amount net|bill total net|supplier net"},
	{VAT, "umsatzsteuer|mehrwertsteuer|ust|mwst|vat"},
	{Prepaid, "abschläge|abschlagszahlungen|gezahlte abschläge|abschläge gezahlt|vorauszahlungen|vorauszahlung|gezahlt|prepaid|prepayments|instalments|installments|instalments paid|advance payments|paid"},
	{Balance, "saldo|nachzahlung|restbetrag|balance"},
	{Relief, "entlastung|entlastungsbetrag|relief"},
	{Forecast, "prognose|verbrauchsprognose|jahresverbrauchsprognose|forecast"},
	{Instalment, "abschlag september 2022|september 2022 instalment"},
	{"line:energy", "arbeitspreis|arbeitsentgelt|energy|energy charge"},
	{"line:capacity", "grundpreis|leistungspreis|jahresgrundpreis|capacity charge"},
	{"line:meter", "messpreis|verrechnungspreis|zählerpreis|meter charge"},
	{"quantity:dwelling", "wohneinheiten|we|dwellings"},
	{"quantity:allocator", "hkv|allocators"},
	{"quantity:mbus", "m bus|m bus module|m bus modules"},
}

// Column is a column's header and meaning.
type Column struct {
	Header string
	Field  Field
	// Unit is the one that the header states.
	Unit pricing.Unit
}

// vocabulary maps folded headers to fields.
type vocabulary struct {
	words map[string]meaning
}

type meaning struct {
	field Field
	rank  int
}

func squeeze(text string) string { return strings.ReplaceAll(input.Fold(text), " ", "") }

func newVocabulary(tariffs []*pricing.Tariff) vocabulary {
	v := vocabulary{map[string]meaning{}}
	add := func(field Field, names ...string) {
		for _, name := range names {
			if _, taken := v.words[squeeze(name)]; !taken && name != "" {
				v.words[squeeze(name)] = meaning{field, len(v.words)}
			}
		}
	}
	withNet := func(field Field, names ...string) {
		for _, name := range names {
			if name != "" {
				add(field, name+" netto", name+" net", "netto "+name, "net "+name, name+" betrag", name+" amount")
			}
		}
	}
	for _, s := range synonyms {
		add(s.field, strings.Split(s.names, "|")...)
		if strings.HasPrefix(string(s.field), "line:") {
			withNet(s.field, strings.Split(s.names, "|")...)
		}
	}
	for _, t := range tariffs {
		for _, in := range t.Inputs {
			add(Field("quantity:"+in.Name), in.Name, in.Label.DE, in.Label.EN, "anzahl "+in.Label.DE)
		}
		for _, item := range t.Items {
			withNet(Field("line:"+item.Key), item.Key, item.Label.DE, item.Label.EN)
		}
	}
	return v
}

// Fields lists the meanings that a column can have.
func Fields(tariffs []*pricing.Tariff) []Field {
	var fields []Field
	for _, s := range synonyms {
		if !strings.Contains(string(s.field), ":") {
			fields = append(fields, s.field)
		}
	}
	var further []Field
	for _, t := range tariffs {
		for _, in := range t.Inputs {
			further = append(further, Field("quantity:"+in.Name))
		}
		for _, item := range t.Items {
			further = append(further, Field("line:"+item.Key))
		}
	}
	slices.Sort(further)
	return append(fields, slices.Compact(further)...)
}

var (
	headerWords = regexp.MustCompile(`(?i)(?:mj|l|m3)/h|[^\s()\[\]_,*/-]+`)
	pricePer    = regexp.MustCompile(`(?i)(€|eur|ct|cent)\s*(/|je |pro |per )|%`)
)

// read finds a header's field and unit.
func (v vocabulary) read(header string) (meaning, pricing.Unit) {
	if len(header) > 120 || pricePer.MatchString(header) {
		return meaning{}, "" // a unit price or a rate, not an amount
	}
	var unit pricing.Unit
	var name []string
	euros := false
	words := headerWords.FindAllString(norm.NFKC.String(header), -1)
	for _, word := range words {
		u, isUnit := input.Unit(word)
		switch lower := strings.ToLower(word); {
		case isUnit && u != pricing.Count:
			unit = u
		case lower == "€" || lower == "eur" || lower == "euro":
			euros = true
		case lower == "in" || lower == "m3/h" || (len(words) > 1 && (lower == "qp" || lower == "qn" || lower == "anzahl" || lower == "stück")):
		default:
			name = append(name, word)
		}
	}
	key := squeeze(strings.Join(name, " "))
	m := v.words[key]
	switch {
	case euros && v.words[key+"net"].field != "" && m.field != Gross:
		return v.words[key+"net"], unit
	case key == "" || (m.field == "line:energy" && unit != ""):
		m = meaning{map[pricing.Unit]Field{pricing.KWh: Heat, pricing.KW: Capacity, pricing.SquareMetre: Area}[unit.Kind()], len(v.words)}
	case (m.field == From || m.field == To) && unit.Kind() == pricing.KWh:
		m.field = map[Field]Field{From: Start, To: End}[m.field]
	case euros && (m.field == Heat || m.field == Capacity || m.field == Meters):
		m = meaning{}
	}
	return m, unit
}

// columns reads a row as headers. Where two name one field, the more exact name
// keeps it; two equal names both keep it, and Reader refuses that.
func (v vocabulary) columns(row table.Row) (columns []Column, known int) {
	columns = make([]Column, len(row.Cells))
	meanings, best := make([]meaning, len(row.Cells)), map[Field]int{}
	for i, cell := range row.Cells {
		meanings[i], columns[i].Unit = v.read(cell.Text)
		columns[i].Header = cell.Text
		if rank, seen := best[meanings[i].field]; !seen || meanings[i].rank < rank {
			best[meanings[i].field] = meanings[i].rank
		}
	}
	for i, m := range meanings {
		if m.field != "" && (m.rank == best[m.field] || m.field == Heat || m.field == Capacity) {
			columns[i].Field = m.field
			known++
		}
	}
	return columns, known
}
