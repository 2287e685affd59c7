package batch

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
)

// vocabulary maps folded headers to fields.
type vocabulary struct {
	words   map[string]meaning
	tariffs []string
}

type meaning struct {
	field Field
	// rank is low for a field's usual names.
	rank int
}

func squeeze(text string) string { return strings.ReplaceAll(input.Fold(text), " ", "") }

func newVocabulary(tariffs []*pricing.Tariff) vocabulary {
	v := vocabulary{words: map[string]meaning{}}
	add := func(field Field, names ...string) {
		for rank, name := range names {
			if _, taken := v.words[squeeze(name)]; !taken && name != "" {
				v.words[squeeze(name)] = meaning{field, rank / 2}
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
		v.tariffs = append(v.tariffs, t.ID)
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
	further := []Field{"line:emission", "line:levy", "line:other", "price:energy", "price:capacity", "price:meter", "price:emission", "price:levy"}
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
	runTogether = regexp.MustCompile(`(\p{Ll}{2})(\p{Lu}\p{Ll})`)
	headerWords = regexp.MustCompile(`(?i)(?:mj|l|m3)/h|[^\s()\[\]_,*/-]+`)
)

// listed finds a header among the known ones, and its unit.
func (v vocabulary) listed(header string) (meaning, pricing.Unit) {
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
	case m.field == "line:energy" && unit != "", m.field == "line:capacity" && unit.Kind() == pricing.KW && !euros:
		m = meaning{}
	case (m.field == From || m.field == To) && unit.Kind() == pricing.KWh:
		m.field = map[Field]Field{From: Start, To: End}[m.field]
	case euros && (m.field == Heat || m.field == Capacity || m.field == Meters):
		m = meaning{}
	}
	return m, unit
}
