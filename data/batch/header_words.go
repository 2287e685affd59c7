package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// clue reads a header that is in no list, by some of its words. The patterns see it in lower case and without umlauts or signs.
type clue struct {
	field Field
	has   *regexp.Regexp
}

// foldedPattern spells a pattern's umlauts as [input.Fold] does.
func foldedPattern(pattern string) *regexp.Regexp {
	return regexp.MustCompile(strings.NewReplacer("ae", "a", "oe", "o", "ue", "u").Replace(pattern))
}

func clues(pairs ...string) (all []clue) {
	for i := 0; i < len(pairs); i += 2 {
		all = append(all, clue{Field(pairs[i]), foldedPattern(pairs[i+1])})
	}
	return all
}

const (
	readingWords = `(stand|staende|\bzs\b|\bzst\b|zaehlerst|ablesung|reading)`
	brakeWords   = `(preisbremse|ewpbg|price brake)`
	aidWords     = `(soforthilfe|dezember ?hilfe|ewsg|december aid|entlastung dez\w* 2022)`
	totalWords   = `(betrag|summe|gesamt|total|kosten|rechnung|\bre\b|\brg\b|rechn\b|amount|invoice|bill|gefordert|berechnet)`
	withVAT      = `brutto|gross|\b(inkl|incl|mit|einschl\w*|m) (\d+ )?(mwst|ust|vat|steuer|umsatzst|mehrwertst)`
	withoutVAT   = `netto|\bnet\b|\b(ohne|exkl|excl|zzgl|o|vor) (\d+ )?(mwst|ust|vat|steuer|umsatzst|mehrwertst)`
)

// The first clue that fits decides. One without a field keeps the later ones from a column that only sounds like theirs.
var looseClues = clues(
	"", `vorjahr|\bvj\b|previous year|last year|prior year|bemerk|notiz|hinweis|kommentar|anmerk|remark|\bnotes?\b|comment|telefon|\bplz\b|mail|iban|baujahr|`+
		`abweich|veraender|nachgerechnet|nachrechn|errechnet|korrekt|richtig|\bunser|\beigene|erwartet|recomputed|expected|correct|`+
		`kontrolle|geprueft|\bsoll\b|durchschn|mischpreis|eichung|geeicht|\b(je|pro) (m2|qm|wohnung|we)\b|`+
		`(neue|kuenftige|monatliche?)\w* (abschl|vorausz)|(abschl|vorausz)\w* (neu|ab|mtl|monat)|rechnungsdatum|re datum|faellig|eingang|erhalten am|`+
		`zaehler ?(nr|nummer)|serien|geraete ?(nr|nummer)|meter (no|number|id)|wechseldatum|(wechsel|tausch|getauscht) am`,
	"invoice", `(rechnungs?|\bre|\brg|beleg) ?(nr|nummer)|invoice (no|number)`,
	"gross", `vor abzug`,
	"reference", `(verbrauchs|abnahme|entnahme|liefer|bezugs)(stelle|ort)`,
	"period", `(leistungs|verbrauchs|bezugs)(zeitraum|periode|jahr)$`,
	"vat", `^(zzgl|zuzueglich|plus) (\d+|(\d+ )?(mwst|ust|vat|umsatzsteuer|mehrwertsteuer))$`,
	"vat_rate", `(mwst|ust|steuer) ?satz`,
	"quantity:return_temperature", `ruecklauf|\brl temp|\brlt\b|return temp`,
	"quantity:meter_kind", `zaehler ?art|kind of meter`,
	"from", `(leistung|lieferung)\w* (von|vom|ab)$`,
	"to", `(leistung|lieferung)\w* bis$|^bis (zum|einschl)`,
	"price_unit", `preiseinheit|price unit|einheit preis|preis einheit`,
	"price_factor", `(preis|aenderungs|gleit|anpassungs)\w* ?faktor|price factor`,
	"factor", `faktor|factor|multiplik|wandler|konstante`,
	"removed", `ausbau|removed|removal|alte\w* (zaehler|wmz).*(ende|endstand|neu|bis)|zaehler (1|alt) .*(ende|endstand|bis)`,
	"installed", `einbau|install(ed|ation)|neue\w* (zaehler|wmz).*(anfang|beginn|alt|start|von)|zaehler (2|neu) .*(anfang|beginn|start|von)`,
	"start",
	readingWords+`.*(\balt\b|anfang|beginn|start|\bvon\b|\b0?1 0?\d\b)|(\balt|\banf\b|anfang|beginn|`+
		`start|opening).*`+readingWords+`|(alte\w* zaehler|zaehler (1|alt)) .*(anfang|beginn|start)`,
	"end", readingWords+`.*(\bneu\b|ende|\bend\b|\bbis\b|\b3[01] \d)|(\bneu|\bend|closing|aktuell).*`+readingWords+`|(neue\w* zaehler|zaehler (2|neu)) .*ende`,
	"meters", `zaehlergr|\bq[pn]\b|nenndurchfl|meter size|\bwmz\b|zaehler ?typ`,
	"forecast", `prognose|forecast`,
	"relief", brakeWords+`.*`+aidWords+`|`+aidWords+`.*`+brakeWords,
	"price_brake", brakeWords,
	"december_aid", aidWords,
	"relief", `entlastung|relief`,
	"balance", `nachz.*guth|guth.*nachz|\bnz gh\b|saldo|balance`,
	"credit", `guthaben|\bgh\b|erstattung|rueckzahl|credit|refund`,
	"balance", `nachz|\bnz\b|nachforder|restbetrag|\brest\b|noch (zu zahlen|offen)|\bdue\b`,
	"prepaid", `abschl[a-z]*g|\babschl\b|vorausz|\bvz\b|gezahlt|bezahlt|geleistet|instalments?|installments?|prepay|paid`,
	"line:emission", `emission|\bco2\b|\bep\b|behg`,
	"line:levy", `umlage|levy|abgabe`,
	"line:energy",
	`arbeitspr|arbeitsent|arbeitskost|(\b|waerme)arbeit\b|\bap\b|verbrauchspr|verbrauchskost|mengenpr|`+
		`waermepreis|energiepreis|energy (charge|price|cost)|unit rate`,
	"line:meter", `messpr|messk|messent|verrechnung|\bverr\b|zaehler(preis|miete|geb|kost|ent)|\b[mv]p\b|meter(ing)? (charge|fee|price|rent)`,
	"line:capacity", `grundpr|grundgeb|grundkost|grundent|grundbetr|leistungs(pr|kost|ent)|\b[gl]p\b|(capacity|standing) (charge|price)`,
	"line:other", `sonstige|mahn|gebuehr|zusatz|sonderk|zwischenabl`,
	"gross", withVAT,
	"net", withoutVAT,
	"vat", `\b(mwst|ust|vat)\b|umsatzst|mehrwertst|steuer`,
	"heat", `verbr|waermemenge|\bwaerme\b|bezug|abnahme(menge)?\b|consumption|\bheat\b|usage`,
	"capacity", `leistung|\bleist\b|anschl|\baw\b|capacity`,
	"area", `flaeche|wohnfl|\bwfl\b|\barea\b`,
	"from", `\b(von|vom|ab|beginn|from|start)$|beginn\b`,
	"to", `\b(bis|ende|to|end|until)$|ende\b`,
	"period", `zeitraum|periode|period|\bjahr\b|(abrechnungs|liefer|wirtschafts|kalender|verbrauchs)jahr|\bazr?\b|^quartal$|^monat$|\byear\b`,
	"gross", totalWords,
	"tariff", `tarif|versorger|lieferant|anbieter|supplier|preisblatt|kreditor|\bevu\b|\bwvu\b|stadtwerk|rechnungssteller`,
	"building", `gebaeude|liegenschaft|adresse|anschrift|strasse|building|address|\bhaus\b|anlage`,
	"reference", `objekt|wohnung|\bwhg\b|mieter|kunde|\bname\b|mitglied|eigentuemer|stelle\b|haushalt|partei|nutzer|bezeichnung|tenant|customer|property`,
)

func looseField(words string) Field {
	for _, c := range looseClues {
		if c.has.MatchString(words) {
			return c.field
		}
	}
	return ""
}

var (
	saysGross     = regexp.MustCompile(withVAT)
	statesPrice   = regexp.MustCompile(`(?i)\b(\d+[.,][\d.,]*\d|\d{2,3}) ?((?:€|eur|ct|cent)\.? ?(?:/|je |pro )[^()\[\]]*)`)
	saysMonthly   = regexp.MustCompile(`\b(mtl|monatl\w*|monthly)\b`)
	saysSingle    = regexp.MustCompile(`einzelpreis|unit price`)
	saysUnitPrice = regexp.MustCompile(`(?i)(?:€|eur|euro|ct|cent)\.?\s*(?:/|je |pro |per )[^()\[\]]*|\b(?:je|pro|per) (?:kwh|mwh|gj|kw|` +
		`monat|jahr)\b.*|\b(?:ct|cent)\b`)
	yearIn    = regexp.MustCompile(`\b20[0-4]\d\b`)
	quarterIn = regexp.MustCompile(`\bq ?([1-4])\b|\b([1-4]) ?(?:quartal|qu|q)\b|\b(?:quartal|quarter) ([1-4])\b|\b(i{1,3}|iv) (?:quartal|qu)\b`)
	halfIn    = regexp.MustCompile(`\b(?:h|hj|halbjahr) ?([12])\b|\b([12]) ?(?:halbjahr|hj)\b`)
	daysIn    = regexp.MustCompile(`(\d{1,2})\.(\d{1,2})\.?(?:\d{2,4})?\s*(?:-|–|bis)\s*(\d{1,2})\.(\d{1,2})`)
)

// anyYear stands in a header's days. It has a 29 February.
const anyYear = 2000

// partOfYear returns the days that a header names: a quarter, a half, months or two dates.
func partOfYear(header, words string) calendar.Period {
	number := func(text string) int {
		n, err := strconv.Atoi(text)
		if err != nil {
			return map[string]int{"i": 1, "ii": 2, "iii": 3, "iv": 4}[text]
		}
		return n
	}
	nth := func(match []string, months int) calendar.Period {
		return calendar.On(anyYear, time.Month((number(strings.Join(match[1:], ""))-1)*months+1), 1).MonthsFrom(months)
	}
	if m := daysIn.FindStringSubmatch(header); m != nil {
		from, errFrom := calendar.Checked(anyYear, number(m[2]), number(m[1]))
		to, errTo := calendar.Checked(anyYear, number(m[4]), number(m[3]))
		if errFrom == nil && errTo == nil {
			return calendar.Period{From: from, To: to}
		}
	}
	if m := quarterIn.FindStringSubmatch(words); m != nil {
		return nth(m, 3)
	}
	if m := halfIn.FindStringSubmatch(words); m != nil {
		return nth(m, 6)
	}
	var days calendar.Period
	for word := range strings.FieldsSeq(words) {
		if !monthWord.MatchString(word) {
			continue
		}
		month := calendar.MonthOf(anyYear, input.MonthName(word)).Period()
		days = calendar.Period{From: cmp.Or(days.From, month.From), To: month.To}
	}
	return days
}

var monthWord = foldedPattern(`^(jan(uar)?|feb(ruar)?|maer(z)?|mrz|apr(il)?|mai|juni?|juli?|aug(ust)?|sept?(ember)?|okt(ober)?|nov(ember)?|dez(ember)?)$`)

// priceUnitIn reads "€/kW/a", "je MWh" or "ct". It is empty if the words leave the unit open.
func priceUnitIn(text string) pricing.PriceUnit {
	words := " " + input.Fold(norm.NFKC.String(text)) + " "
	has := func(some ...string) bool {
		return slices.ContainsFunc(some, func(word string) bool { return strings.Contains(words, " "+word+" ") })
	}
	monthly := has("monat", "mon", "month", "mtl", "monatlich", "mt")
	switch {
	case has("ct", "cent"):
		return pricing.CentsPerKWh
	case has("kwh"):
		return pricing.PerKWh
	case has("mwh"):
		return pricing.PerMWh
	case has("gj"):
		return pricing.PerGJ
	case has("mj"):
		return pricing.PerMJhYear
	case has("m3", "cbm"):
		return pricing.PerM3
	case has("m2", "qm") && monthly:
		return pricing.PerM2Month
	case has("m2", "qm"):
		return pricing.PerM2Year
	case has("kw", "kwa") && monthly:
		return pricing.PerKWMonth
	case has("kw", "kwa"):
		return pricing.PerKWYear
	case monthly:
		return pricing.PerMonth
	case has("jahr", "a", "year"):
		return pricing.PerYear
	}
	return ""
}
