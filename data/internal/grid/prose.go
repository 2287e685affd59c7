package grid

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

var (
	endsOnAmount = regexp.MustCompile(`(\d,\d\d|€|EUR|Euro)$`)
	// A short word before a full stop is an abbreviation, and a bare number an ordinal.
	endsSentence = regexp.MustCompile(`(€|EUR|Euro|kWh|MWh|kW|%|\)|\d,\d\d|\d{4}|\pL{5}| ab| aus| an)\.$`)
	abbreviation = regexp.MustCompile(`(?i)(einschl|zuzügl|abzügl|monatl|jährl|gesetzl|vorauss)\.$`)
)

// sentences joins the rows of running text, and cuts them where a sentence ends.
func sentences(strips []strip) (cut []strip) {
	for i := 0; i < len(strips); i++ {
		s := strips[i]
		if !s.isProse() {
			cut = append(cut, s)
			continue
		}
		text := s.pieces[0].Row
		for i+1 < len(strips) && runsOn(strips[i], strips[i+1]) {
			i++
			text = text.Then(" ", strips[i].pieces[0].Row)
		}
		for _, sentence := range sentencesOf(text) {
			cut = append(cut, strip{pieces: []piece{{Row: sentence}}, top: s.top, bottom: strips[i].bottom, size: s.size, isSentence: true})
		}
	}
	return cut
}

func isCapital(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}

// runsOn reports whether the next row goes on with a row's sentence.
func runsOn(s, next strip) bool {
	if len(next.pieces) != 1 || apart(s, next) > widestLeading || len(s.pieces[0].Words) < 6 {
		return false
	}
	text, word := s.pieces[0].Text, next.pieces[0].Words[0].Text
	isWhole := endsOnAmount.MatchString(text) && isCapital(word) && !strings.HasPrefix(strings.ToLower(word), "eur")
	return !isWhole && !strings.HasSuffix(text, ":") && !endsSentence.MatchString(text)
}

func sentencesOf(text wordbox.Row) (all []wordbox.Row) {
	first := 0
	for i := 1; i < len(text.Words); i++ {
		before := " " + text.Words[i-1].Text
		isEnd := endsSentence.MatchString(before) && !abbreviation.MatchString(before)
		if isEnd && isCapital(text.Words[i].Text) || i-first == longestSentence {
			all, first = append(all, text.Part(first, i)), i
		}
	}
	return append(all, text.Part(first, len(text.Words)))
}

// longestSentence counts words, and bounds the work on a text without full stops.
const longestSentence = 80
