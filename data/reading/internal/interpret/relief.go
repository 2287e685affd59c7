package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// named is an amount as the relief that its words make of it.
func (a amount) named() (s pricing.Supplier) {
	s.AddRelief(a.label+a.header, a.value)
	return s
}

func (a amount) isBrake() bool { return a.named().PriceBrake.Known() }

func (a amount) isAid() bool { return a.named().DecemberAid.Known() }

// partsOfRelief tells the bill's relief apart, by the words beside its amounts wherever they are printed.
// Where no balance bears the amount out, it may be one relief only, and the other is looked for too.
func (d *document) partsOfRelief(relief stated, isWhole bool) []amount {
	if !relief.Known() {
		return nil
	}
	all := d.called(amount.isRelief)
	// Named amounts come first, since a summary often repeats one under a bare "Entlastung".
	named := slices.DeleteFunc(slices.Clone(all), func(a amount) bool { return !a.isBrake() && !a.isAid() })
	all = distinct(append(named, all...), 12)
	for i, first := range all {
		for _, second := range all[i+1:] {
			isNamed := first.isBrake() || first.isAid()
			if isNamed && first.value.Abs().Add(second.value.Abs()).Cmp(relief.Money) == 0 {
				return []amount{first, second}
			}
		}
	}
	at := slices.IndexFunc(all, func(a amount) bool { return a.value.Abs().Cmp(relief.Money) == 0 })
	if at < 0 {
		return []amount{{value: relief.Money}}
	}
	found := all[at]
	others := slices.DeleteFunc(all, func(a amount) bool {
		isTheOther := found.isBrake() && a.isAid() || found.isAid() && a.isBrake()
		return !isTheOther || a.row.isProse()
	})
	if !isWhole && len(others) == 1 {
		return []amount{found, others[0]}
	}
	return []amount{found}
}

// reliefFigure finds where an amount of relief is printed.
func (d *document) reliefFigure(value exact.Money) figure {
	for _, a := range d.called(amount.isRelief) {
		if a.value.Abs().Cmp(value) == 0 {
			return a.figure
		}
	}
	return figure{}
}
