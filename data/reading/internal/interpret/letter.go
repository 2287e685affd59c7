package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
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
		// A sentence that only names an amount counts once another has worked one out.
		if isCharge && len(all) < mostCandidates && (c.Multiplies && !c.UnitGuessed || len(all) > 0 && r.at-all[len(all)-1].row.at < 3) {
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

var monthly = token.NewClues("monat")

// inSentence also tries the quantities that earlier sentences gave.
func (d *document) inSentence(r *row, quantities []token.Token) (*candidate, bool) {
	name := slices.IndexFunc(r.tokens, func(t token.Token) bool {
		words := token.Words([]token.Token{t})
		return charges.Fixed.In(words) || charges.OfHeat.In(words) && charges.Other.In(words)
	})
	end := len(r.tokens)
	for end > 0 && r.tokens[end-1].Unit != token.Euro {
		end--
	}
	if name < 0 || charges.Included.In(r.words) {
		return nil, false
	}
	setting := charge.Setting{Billed: d.billed}
	if monthly.In(r.words) {
		setting.Units = []token.Unit{{Currency: token.Euros, Time: token.Months}}
	}
	c, isCharge := charge.Read(r.tokens[:end], setting)
	for _, quantity := range slices.Backward(quantities) {
		with, _ := charge.Read(slices.Concat([]token.Token{quantity}, r.tokens[:end]), setting)
		if !c.ToTheCent && with.ToTheCent {
			c = with
		}
	}
	c.Line.Label, c.HasLabel = r.tokens[name].Text, true
	return &candidate{Charge: c, row: r, words: token.Words(r.tokens[name : name+1])}, isCharge
}
