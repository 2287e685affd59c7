package ocr

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

// slips are Tesseract's usual ones. Each makes a word that no bill prints, so mending it changes no figure.
var slips = []struct {
	pattern *regexp.Regexp
	meant   string
}{
	{regexp.MustCompile(`^[|_'‘’"„“”‚\[\]{}!]+|[|_'‘’"„“”\[\]{}]+$`), ""},
	{regexp.MustCompile(`‚`), ","},
	{regexp.MustCompile(`g9|9g(\d|$)`), "9$1"},
	{regexp.MustCompile(`(\d[.,]?)[Oo]([\d.,]|$)`), "${1}0$2"},
	{regexp.MustCompile(`^[Oo]0?([.,]\d)`), "0$1"},
	{regexp.MustCompile(`^[Oo]0?(\d[.,]\d)`), "0$1"},
	{regexp.MustCompile(`(\d)[.,]{2}(\d)`), "$1,$2"},
	{regexp.MustCompile(`^(\d\d)[.,](\d\d)[.,]?(20\d\d)\b`), "$1.$2.$3"},
	{regexp.MustCompile(`^(\d\d)(\d\d)\.(20\d\d)\b`), "$1.$2.$3"},
	{regexp.MustCompile(`^(-?\d{1,3})[.,](\d{3})[.,](\d\d)(€?)$`), "$1.$2,$3$4"},
	{regexp.MustCompile(`(\d)[£&]$`), "$1€"},
	{regexp.MustCompile(`^[£€Ee&]+([/(])`), "€$1"},
	{regexp.MustCompile(`^(£|[€£&]{2})$`), "€"},
	{regexp.MustCompile(`(?i)k+[wv]+[hn]\b`), "kWh"},
	{regexp.MustCompile(`(?i)m[wv]+[hn]\b`), "MWh"},
	{regexp.MustCompile(`(?i)(^|[\d/])k+w+\b`), "${1}kW"},
	{regexp.MustCompile(`(?i)(^|\d)[ce]+[tuv/][tuv/il]*kWh`), "${1}ct/kWh"},
	{regexp.MustCompile(`^Cen[tvVYil/]{0,3}kWh`), "Cent/kWh"},
	{regexp.MustCompile(`(€|EUR)(?:[ilI]|je)?(kW|MWh|GJ|Jahr|Monat)`), "$1/$2"},
	{regexp.MustCompile(`/k?[kK][wW]+[il]?(a|Jahr)\b`), "/kW/$1"},
	{regexp.MustCompile(`(kW|kWh|€|EUR)[Iil]/`), "$1/"},
	{regexp.MustCompile(`(^|[\d/])m[?*°]`), "${1}m²"},
	{regexp.MustCompile(`^C[O0o][O0]?[,z>;2»:?.]{0,2}(-|$)`), "CO₂$1"},
	{regexp.MustCompile(`^[xX×]{2}$`), "x"},
}

func mend(word string) string {
	for _, slip := range slips {
		word = slip.pattern.ReplaceAllString(word, slip.meant)
	}
	for _, known := range vocabulary {
		if isOneLetterOff(word, known) {
			return known
		}
	}
	return strings.TrimSpace(word)
}

// vocabulary has the words that the reading depends on. No other word on a bill is one letter away from them.
var vocabulary = strings.Fields(`Arbeitspreis Verbrauchspreis Mengenpreis Grundpreis Leistungspreis Messpreis
	Verrechnungspreis Emissionspreis Umsatzsteuer Mehrwertsteuer Nettobetrag Bruttobetrag Rechnungsbetrag Gesamtbetrag
	Grundkosten Verbrauchskosten Warmwasser Vorauszahlung Zwischensumme Guthaben Nachzahlung Abrechnungszeitraum`)

func isOneLetterOff(word, known string) bool {
	letters := []rune(word)
	if len(letters) != len(known) || strings.EqualFold(word, known) {
		return false
	}
	wrong := 0
	for i, letter := range known {
		if letters[i] != letter {
			wrong++
		}
	}
	return wrong == 1
}

// isSpeck reports whether a word is more likely dirt, or what is left of a rule.
func isSpeck(w wordbox.Word) bool {
	length := utf8.RuneCountInString(w.Text)
	isFlat := w.Box.Dy() < 8 || w.Box.Dy() < 14 && length > 8 && w.Confidence < 50
	if strings.ContainsFunc(w.Text, unicode.IsDigit) || strings.ContainsAny(w.Text, "€%") || length > 2 {
		return isFlat
	}
	isSign := slices.Contains([]string{"-", "–", "—", "x", "×", "="}, w.Text) && w.Box.Dx() >= 5 && w.Box.Dx() < 45
	return !isSign && (strings.Trim(w.Text, ".,:;'`´") == "" || w.Confidence < 40)
}
