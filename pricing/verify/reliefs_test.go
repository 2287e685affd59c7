package verify_test

import (
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// The bill owes a brake of 480.96 €, and an aid of 240 € where the instalment is known.
func TestEachReliefIsHeldAgainstItsOwn(t *testing.T) {
	const forecast = `"forecast":"18000 kWh"`
	const aidBelow = `"other":[{"label":"Dezemberhilfe","amount":"-240.00"}]`
	for name, c := range map[string]struct{ given, credited, errors, notes, counted string }{
		"both right": {bothKnown, `"price_brake":"480.96","december_aid":"240.00"`, "", "", "720.96"},
		"their sum":  {bothKnown, `"relief":"720.96"`, "", "", "720.96"},
		"a right sum of two wrong ones": {
			bothKnown, `"price_brake":"520.96","december_aid":"200.00"`, "relief -40.00, relief 40.00", "errors_cancel 40.00", "720.96",
		},
		"an aid that we cannot check": {forecast, `"price_brake":"400.00","december_aid":"240.00"`, "relief 80.96", "relief_unchecked 240.00", "720.96"},
		"a brake that we cannot check": {
			`"september_2022_instalment":"200.00"`, `"price_brake":"400.00","december_aid":"200.00"`, "relief 40.00", "relief_unchecked 400.00", "640.00",
		},
		"a sum that holds the named aid": {bothKnown, `"relief":"720.96",` + aidBelow, "", "", "720.96"},
		"the same aid in two places":     {bothKnown, `"price_brake":"480.96","december_aid":"240.00",` + aidBelow, "", "", "720.96"},
		"a sum that may hold it":         {bothKnown, `"relief":"600.00",` + aidBelow, "", "relief_untold 119.04", "840.00"},
		"and a balance that says so": {
			bothKnown, `"relief":"600.00","prepaid":"2000.00","balance":"353.20",` + aidBelow, "relief 120.96", "", "720.96",
		},
		"an untold amount above the brake": {forecast, `"relief":"540.00"`, "", "relief_untold 59.04", "540.00"},
		"an untold amount below it":        {forecast, `"relief":"400.00"`, "relief 80.96", "", "480.96"},
		"the aid alone":                    {bothKnown, `"december_aid":"240.00"`, "", "brake_not_seen 480.96", "720.96"},
		"none":                             {forecast, `"no_relief":true`, "relief 480.96", "", "480.96"},
	} {
		r := run(t, decode(t, withRelief(c.given, c.credited)))
		r.Notes = slices.DeleteFunc(r.Notes, func(n verify.Note) bool { return n.Code == verify.InstalmentOff })
		if errorsOf(r) != c.errors || notesOf(r) != c.notes || r.Relief.Total().String() != c.counted {
			t.Errorf("%s: %q, %q and %s", name, errorsOf(r), notesOf(r), r.Relief.Total())
		}
	}
}

// Both reliefs and 2,000 € paid leave 232.24 €.
func TestABalanceThatLacksAReliefIsAskedAboutByName(t *testing.T) {
	r := run(t, decode(t, withRelief(bothKnown, `"price_brake":"480.96","december_aid":"240.00","prepaid":"2000.00","balance":"472.24"`)))
	if n := r.Note(verify.BalanceOpen); n == nil || n.Item != verify.AidItem || r.Aspects.Relief.Status == verify.Sound {
		t.Errorf("%s, and the relief is %s", notesOf(r), r.Aspects.Relief.Status)
	}
}

func TestReliefsThatContradictEachOtherAreRefused(t *testing.T) {
	for credited, want := range map[string]problem.Problem{
		`"no_relief":true,"price_brake":"480.96"`:                             {Field: "supplier.no_relief", Code: problem.ReliefBesideNone},
		`"no_relief":true,"other":[{"label":"Soforthilfe","amount":"-1.00"}]`: {Field: "supplier.no_relief", Code: problem.ReliefBesideNone},
		`"price_brake":"480.96","december_aid":"240.00","relief":"700.00"`:    {Field: "supplier.relief", Code: problem.ReliefSum},
		`"december_aid":"-240.00"`:                                            {Field: "supplier.december_aid", Code: problem.Negative},
	} {
		_, err := verify.Check(decode(t, withRelief(bothKnown, credited)), find)
		found, _ := problem.From(err)
		if len(found) != 1 || found[0].Field != want.Field || found[0].Code != want.Code {
			t.Errorf("%s: %v", credited, err)
		}
	}
}
