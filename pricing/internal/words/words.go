// Package words tells from the words on a bill's line what the line is about.
package words

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Kind is what a line is about.
type Kind int

// The kinds. Those from Relief on are no charges: they belong to the totals or below them.
const (
	Unknown Kind = iota
	Energy
	Emission
	Levy
	Capacity
	Base
	Meter
	Water
	Dwelling
	Rebate
	Reminder
	Collection
	Disconnection
	Reconnection
	ExtraBill
	Fee
	Relief
	Prepaid
	Carried
	Sum
)

var keys = map[Kind]string{
	Energy: "energy", Emission: "emission", Levy: "levy", Capacity: "capacity", Base: "base", Meter: "meter",
	Water: "hot_water", Dwelling: "dwelling", Rebate: "rebate", Reminder: "reminder", Collection: "collection",
	Disconnection: "disconnection", Reconnection: "reconnection", ExtraBill: "extra_bill",
}

// Key is the item key that tariffs use for the kind, or empty.
func (k Kind) Key() string { return keys[k] }

// IsCharge reports whether a line of the kind counts towards the net total.
func (k Kind) IsCharge() bool { return k < Relief }

// IsFee reports whether the kind is charged once.
func (k Kind) IsFee() bool { return Reminder <= k && k <= Fee }

// IsDamages reports whether the kind is a fee for default, which carries no VAT.
func (k Kind) IsDamages() bool { return Reminder <= k && k <= Disconnection }

// OnHeat reports whether the kind is usually priced by the unit of heat.
func (k Kind) OnHeat() bool { return Energy <= k && k <= Levy }

// names mean their kind wherever they stand. The other clues do so only on a line that is known to be a charge.
var names = map[Kind][]string{
	Energy: {
		"arbeitspreis", "arbeitsentgelt", "arbeitskosten", " arbeit ", "verbrauch", "mengenpreis", "energiepreis", "warmepreis", "warmemenge",
		"warmeliefer", "warmearbeit", "warmebezug", " ap ",
	},
	Emission: {"co2", "emission", "behg", "kohlendioxid", "zertifikat", " ep "},
	Levy:     {"umlage", "abgabe", "konzession", "gestattung"},
	Meter: {
		"messpreis", "messung", "messstelle", "messentgelt", "messkosten", "messgebuhr", "verrechnung", "zahlermiete", "zahlerpreis",
		"zahlergebuhr", "abrechnungspreis", " mp ", " vp ",
	},
	Capacity: {"leistungspreis", "leistungsentgelt", "bereitstellung", " lp "},
	Base:     {"grundpreis", "grundgebuhr", "grundentgelt", "grundbetrag", "servicepreis", " gp "},
	Relief:   slices.Concat(brakeWords, aidWords, []string{"entlastung"}),
}

func withNames(k Kind, clues ...string) []string { return slices.Concat(names[k], clues) }

// Names returns the names of the kind with a key, or of "relief".
func Names(key string) []string {
	for kind, own := range names {
		if kind.Key() == key && key != "" || kind == Relief && key == "relief" {
			return slices.Clone(own)
		}
	}
	return nil
}

// clues are tried in order, so the more telling words come first. They are folded as Fold does.
// A clue may stand inside a word. A space before or after it asks for the word's start or end.
var clues = []struct {
	kind  Kind
	words []string
}{
	{Relief, withNames(Relief, "relief")},
	{Reminder, []string{"mahn", "reminder", "verzug", "saumnis", "rucklastschrift"}},
	{Collection, []string{"inkasso", "collection"}},
	{Reconnection, []string{"wiederaufnahme", "wiederherstell", "wiederinbetrieb", "entsperr", "reconnection"}},
	{Disconnection, []string{"sperr", "unterbrechung", "einstellung", "disconnection"}},
	{ExtraBill, []string{"zwischenabrechnung", "zwischenrechnung", "unterjahrig", "zusatzliche abrechnung", "zusatzliche rechnung", "extra bill"}},
	{Carried, []string{
		"ruckstand", "vorsaldo", "altsaldo", "vortrag", "restforderung", "altforderung", "restbetrag", "restschuld",
		"offene forderung", "offener betrag", "offene betrage", "offene posten", "offener posten", "offener saldo",
		"aus vorjahr", "aus dem vorjahr", "saldo vorjahr", "guthaben vorjahr", "nachzahlung vorjahr", "forderung vorjahr",
		"vorrechnung", "letzte rechnung", "letzten rechnung", "letzter rechnung", "letzten abrechnung", "letzter abrechnung", "alter saldo", "kontostand",
		"neuer abschlag", "neuen abschlag", "erster abschlag", "ersten abschlag", " 1 abschlag", "nachster abschlag", "abschlag neu",
		"arrears", "previous balance", "brought forward", "outstanding", "first instal", "new instal", "next instal",
	}},
	{Prepaid, []string{" abschlag", "vorauszahlung", " zahlungen", " gezahlt", " bezahlt", "teilbetrag", "instalment", "installment", "payments"}},
	{Sum, []string{
		"summe", "gesamtbetrag", "rechnungsbetrag", "nettobetrag", "bruttobetrag", "ubertrag", " nachzahlung", " guthaben", "zu zahlen",
		" total ", "subtotal",
	}},
	{Rebate, []string{"rabatt", "bonus", "nachlass", "gutschrift", "preisabschlag", "erstattung", "ermassigung", "rebate", "discount", "credit"}},
	{Emission, withNames(Emission, "carbon")},
	{Levy, withNames(Levy, "zuschlag", "netzentgelt", "levy", "surcharge")},
	{Dwelling, []string{"wohneinheit", "wohnung", "dwelling"}},
	{Meter, withNames(Meter, "zahler", "meter")},
	{Capacity, withNames(Capacity, " leistung ", "anschlusswert", "anschlussleistung", "capacity")},
	{Base, withNames(Base, "sockel", "standing", "fixed", " base ")},
	{Water, []string{"wasser", "water"}},
	{Energy, withNames(Energy, "arbeit", "warme", "energie", "energy", " heat ", "consumption")},
	{Fee, []string{"gebuhr", "pauschale", " fee "}},
}

var (
	brakeWords = []string{"preisbremse", "preisdeckel", "ewpbg", "price brake"}
	aidWords   = []string{"soforthilfe", "dezemberhilfe", "dezember hilfe", "ewsg", "december aid"}
)

// NamesBrake reports whether the words of a relief say that it is the price brake.
func NamesBrake(label string) bool { return containsAny(Fold(label), brakeWords) }

// NamesAid reports whether the words of a relief say that it is the December aid. December 2023 is a month of the brake.
func NamesAid(label string) bool {
	text := Fold(label)
	return containsAny(text, aidWords) || containsAny(text, []string{"dezember 2022", "dez 2022", "december 2022", "dezemberabschlag", "dezemberentlastung"})
}

var storageLevy = []string{"speicherumlage", "gasspeicher", " gsu ", "storage levy"}

// NamesStorageLevy reports whether the words name the gas storage levy.
func NamesStorageLevy(label string) bool { return containsAny(Fold(label), storageLevy) }

// besideSheets are public charges that a contract passes on, and work that is ordered apart from the heat.
var besideSheets = []string{
	"bilanzierungsumlage", "gasumlage", "konzession", "gestattung", "energiesteuer",
	"wartung", "reparatur", "instandsetzung", "instandhaltung", "hausanschluss", "baukostenzuschuss",
}

// StandsBesideSheets reports whether the words name a charge that is often owed though no price sheet lists it.
func StandsBesideSheets(label string) bool {
	return NamesStorageLevy(label) || containsAny(Fold(label), besideSheets)
}

var receiving = []string{" bereits ", "ausgezahlt", "auszahlung", " erhalten", "ruckforderung", " already ", " paid out "}

// SaysReceived reports whether the words name an amount that the customer has had before, and that the bill therefore adds again.
func SaysReceived(label string) bool { return containsAny(Fold(label), receiving) }

var taxWords = []string{" umsatzsteuer", " mehrwertsteuer", " mwst ", " ust ", " vat ", " zzgl umsatzsteuer", " zzgl mwst ", " zzgl ust "}

// Of returns the kind that a line's words name.
func Of(label string) Kind {
	text := Fold(label)
	for _, clue := range clues {
		if containsAny(text, clue.words) {
			return clue.kind
		}
	}
	// "Arbeitspreis inkl. MwSt." is a charge, and has been told by now.
	if containsAny(text, taxWords) || text == " netto " || text == " brutto " {
		return Sum
	}
	return Unknown
}

var cancelling = []string{"storn", "korrektur", "berichtigung", "ruckrechnung", "cancel", "correction", "reversal"}

// Cancels reports whether the words take back another line.
func Cancels(label string) bool { return containsAny(Fold(label), cancelling) }

var including = []string{" davon ", " darin ", " hiervon ", " enthaltene", " nachrichtlich", " of which ", " thereof "}

// SaysIncluded reports whether the words name a part of another line.
func SaysIncluded(label string) bool { return containsAny(Fold(label), including) }

var zoning = []string{" uber ", " ab ", " weitere", " zone", " stufe", " staffel", " bis ", " erste", " over ", " above ", " up to ", " first ", " further "}

// NamesZone reports whether the words limit a price to a part of the quantity.
func NamesZone(label string) bool { return containsAny(Fold(label), zoning) }

var timing = strings.Fields(`halbjahr quartal januar februar marz april mai juni juli august september oktober november dezember`)

// NamesTime reports whether the words limit a price to a part of the year.
func NamesTime(label string) bool {
	return dayAndMonth.MatchString(label) || containsAny(Fold(label), timing)
}

var dayAndMonth = regexp.MustCompile(`\b\d\d?\.\d\d?\.|\b20\d\d\b`)

func containsAny(text string, words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(text, word) })
}

// plain drops umlauts, also where they are spelt out. The ue of "neuer" and "Dauer" is none.
var plain = strings.NewReplacer("eue", "eue", "aue", "aue", "ä", "a", "ö", "o", "ü", "u", "ß", "ss", "ae", "a", "oe", "o", "ue", "u", "₂", "2", "\u0308", "")

// Fold writes a text in lower case and without umlauts, with one space around each word.
func Fold(label string) string {
	fields := strings.FieldsFunc(plain.Replace(strings.ToLower(label)), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	return " " + strings.Join(fields, " ") + " "
}

// qualifiers tell the lines of one price apart: by zone, by date or by unit.
var qualifiers = strings.Fields(`ab bis uber vom von zum je pro fur die der den jedes weitere weiteres erste ersten zone stufe staffel
	alt alter neu neuer halbjahr quartal hj q kw kwh mwh gj januar februar marz april mai juni juli august september oktober november dezember
	from to up over above first further per old new`)

// Stem is what the lines of one price have in common: their words without figures, zones and dates.
func Stem(label string) string {
	var kept []string
	for word := range strings.FieldsSeq(Fold(label)) {
		word = strings.TrimFunc(word, unicode.IsDigit)
		if word != "" && !slices.Contains(qualifiers, word) {
			kept = append(kept, word)
		}
	}
	return strings.Join(kept, " ")
}
