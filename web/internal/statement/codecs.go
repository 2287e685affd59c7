package statement

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// potOf is one choice for a cost's pot, and for whether it is the user group's alone.
func potOf(c *statement.Cost) bind.Codec[statement.Cost] {
	return bind.Codec[statement.Cost]{
		Parse: func(s string) (statement.Cost, error) {
			changed := *c
			pot, ofGroup := strings.CutPrefix(s, "group_")
			changed.Pot = statement.Pot(pot)
			changed.OfGroup = ofGroup
			return changed, nil
		},
		Format: func(c statement.Cost) string {
			if c.OfGroup {
				return "group_" + string(c.Pot)
			}
			return string(c.Pot)
		},
	}
}

var fraction = bind.Codec[statement.Fraction]{Parse: parseFraction, Format: formatFraction}

// parseFraction reads 379/1000, 73 von 365, 37,9 % and 379 ‰.
func parseFraction(s string) (statement.Fraction, error) {
	s = strings.NewReplacer("%", "/100", "‰", "/1000", "von", "/", ":", "/").Replace(s)
	top, bottom, isFraction := strings.Cut(s, "/")
	if !isFraction {
		bottom = "1"
	}
	num, errNum := bind.Number.Parse(top)
	den, errDen := bind.Number.Parse(bottom)
	if errNum != nil || errDen != nil || den.Cmp(exact.One) < 0 {
		return statement.Fraction{}, problem.New(problem.NotAShare)
	}
	return statement.Fraction{Num: num, Den: den}, nil
}

func formatFraction(f statement.Fraction) string {
	if !f.Known() {
		return ""
	}
	return text.Typed(f.Num) + "/" + text.Typed(f.Den)
}
