package priceletter

import (
	"cmp"
	"net/url"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

var monthCodec = bind.Codec[calendar.Month]{Parse: parseMonth, Format: func(m calendar.Month) string {
	if m == 0 {
		return ""
	}
	return m.Period().From.Time().Format("01/2006")
}}

// parseMonth reads "01/2024", "1.2024", "Januar 2024", "2024-01", or a day of the month.
func parseMonth(typed string) (calendar.Month, error) {
	for _, day := range []string{"1." + strings.ReplaceAll(typed, "/", "."), typed + "-01", typed} {
		if date, err := input.Date(day, input.DayFirst); err == nil && strings.ContainsAny(typed, "./- ") {
			return date.Month(), nil
		}
	}
	return 0, problem.New(problem.NotAMonth)
}

// fields declares the fields of a price letter, for reading and for filling.
func fields(f *bind.Form, l *rise.Letter) {
	bind.Field(f, "formula", &l.Formula, bind.Text[string]())
	bind.Field(f, "from", &l.From, bind.Date)
	bind.Field(f, "unit", &l.Unit, bind.Text[pricing.PriceUnit]())
	shape, _ := rise.ShapeOf(l.Formula) // the check reports a bad one
	l.Unit = cmp.Or(l.Unit, shape.Unit, pricing.CentsPerKWh)
	base, err := input.Price(f.Text("base_price"), l.Unit)
	if err == nil && !shape.Printed[shape.Price].Known() {
		l.Unit = base.Unit // one that was typed goes before the list's
	}
	bindUnlessPrinted(f, "base_price", &l.Base, shape.Printed[shape.Price], priceIn(l.Unit, l.Unit))
	bind.Field(f, "base_gross", &l.BaseIsGross, bind.Tick)
	var chosen pricing.PriceUnit
	bind.Field(f, "price_unit", &chosen, bind.Choice(pricing.PriceUnits...))
	price := priceIn(l.Unit, cmp.Or(chosen, l.Unit))
	bind.Field(f, "price", &l.Price, price)
	bind.Field(f, "before", &l.Before, price)
	bind.Field(f, "stated", &l.Stated, bind.Choice(rise.Net, rise.Gross))
	bind.Quantity(f, "yearly", &l.Yearly, l.Unit.Of().Kind())
	bind.Field(f, "first_bill", &l.FirstBill, bind.Date)
	l.Indices = append(l.Indices, make([]rise.Index, max(0, len(shape.Terms)-len(l.Indices)))...)
	for i, term := range shape.Terms {
		x, at := &l.Indices[i], rise.Field(term.Symbol, "")
		bind.Field(f, at+"value", &x.Value, bind.Small)
		if term.Base == "" {
			continue
		}
		bindUnlessPrinted(f, at+"base", &x.Base, shape.Printed[term.Base], bind.Small)
		bind.Field(f, at+"statistic", &x.Statistic, bind.Text[string]())
		bindMonths(f, at, &x.Months)
		bindMonths(f, at+"base_", &x.BaseMonths)
	}
}

// bindUnlessPrinted asks for no figure that the formula itself gives.
func bindUnlessPrinted(f *bind.Form, name string, value *exact.Number, printed exact.Number, codec bind.Codec[exact.Number]) {
	if printed.Known() {
		*value = printed
		return
	}
	bind.Field(f, name, value, codec)
}

// priceIn reads a price in the chosen unit or the one typed behind it, and converts it.
// It keeps about as many digits, since they tell how the price was rounded.
func priceIn(unit, chosen pricing.PriceUnit) bind.Codec[exact.Number] {
	codec := bind.Small
	codec.Parse = func(typed string) (exact.Number, error) {
		price, err := input.Price(typed, chosen)
		if err != nil || price.Unit == unit {
			return price.Value, err
		}
		if !price.Unit.Fits(unit) {
			return exact.Number{}, pricing.WrongUnit(unit.Alike()...)
		}
		lastDigit := pricing.Price{Value: exact.New(1, -price.Value.Places()), Unit: price.Unit}.In(unit, exact.MaxPlaces).Value
		var places int32
		for places < exact.MaxPlaces && lastDigit.Shift(places).Cmp(exact.One) < 0 {
			places++
		}
		return price.In(unit, places).Value, nil
	}
	return codec
}

// bindMonths takes a first month alone for a window of one.
func bindMonths(f *bind.Form, prefix string, m *pricing.Months) {
	bind.Field(f, prefix+"from", &m.From, monthCodec)
	bind.Field(f, prefix+"to", &m.To, monthCodec)
	m.To = cmp.Or(m.To, m.From)
}

// read has no result if there are problems.
func read(values url.Values, official pricing.Official) (snapshot, problem.List) {
	f, done := bind.Parsing(values), snapshot{Letter: &rise.Letter{}}
	fields(f, done.Letter)
	result, err := rise.Check(done.Letter, official)
	if values.Has("base_price") {
		f.Redirect("unit", "base_price") // the unit is chosen beside it
	}
	f.AddProblems(err)
	if len(f.Problems) == 0 {
		done.Result = result
	}
	return done, f.Problems
}

func isOnPage(page, name string) bool {
	isFirst := name == "formula" || name == "from"
	return page == formulaPage && isFirst || page == valuesPage && !isFirst
}
