package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/pricing"
)

// inSentences reads the charges of a bill that is written as running text. A sentence counts if it names a charge and works it out.
func (d *document) inSentences() (all []*candidate) {
	var quantities []token.Token
	for _, r := range d.rows {
		if !r.isProse() {
			continue
		}
		c, isCharge := d.inSentence(r, quantities)
		if isCharge && len(all) < mostCandidates {
			all = append(all, c)
		}
		for _, f := range r.all(token.Number) {
			if f.isOf(pricing.KWh) || f.isOf(pricing.KW) {
				quantities = append(quantities[max(0, len(quantities)-5):], f.Token)
			}
		}
	}
	return all
}

// inSentence also tries the quantities that earlier sentences gave.
func (d *document) inSentence(r *row, quantities []token.Token) (*candidate, bool) {
	name := slices.IndexFunc(r.tokens, func(t token.Token) bool {
		words := token.Words([]token.Token{t})
		return namesHeatCharge(words) && otherCharge.In(words)
	})
	end := len(r.tokens)
	for end > 0 && r.tokens[end-1].Unit != token.Euro {
		end--
	}
	if name < 0 || includedWords.In(r.words) {
		return nil, false
	}
	setting := charge.Setting{Billed: d.billed}
	c, _ := charge.Read(r.tokens[:end], setting)
	for _, quantity := range slices.Backward(quantities) {
		if !c.ToTheCent {
			c, _ = charge.Read(slices.Concat([]token.Token{quantity}, r.tokens[:end]), setting)
		}
	}
	c.Line.Label, c.HasLabel = r.tokens[name].Text, true
	return &candidate{Charge: c, row: r, words: token.Words(r.tokens[name : name+1])}, c.Multiplies && !c.UnitGuessed
}
