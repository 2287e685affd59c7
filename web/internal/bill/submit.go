package bill

import (
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/paper"
)

// Press takes these buttons beside those of every kind:
//   - "start", to choose another tariff, and "next" or "checked", to go on;
//   - the answers "vouch" and "correct";
//   - an edit of the table of lines, as in editTable, or "add" or "drop" for a price period.
func (f *form) Press() (paper.Step, error) {
	b := f.draft.Button
	to, isEdited := f.editTable(b)
	// Only the summary's own buttons and the switch of language keep to it.
	if isEdited || b.Do == billPage && (b.Argument != "" || b.Page != billPage) {
		marks.Edit(f.Values)
		f.draft.Values = f.fields()
	}
	switch {
	case isEdited:
		return to, nil
	case b.Do == "start":
		return ChooseTariff(f.draft.Visit.DraftID), nil
	case b.Do == billPage, b.Do == reliefPage:
		return paper.Step{Page: b.Do}, nil
	case b.Do == "vouch":
		f.vouch()
	case b.Do == "next":
		f.stretchRowsIfBetter()
	}
	stop := f.stopFor(b)
	switch {
	case stop.Page != "" || b.Do != "correct" || len(f.Problems) > 0:
		return stop, nil
	case f.Result.Note(verify.SlipStatement) != nil:
		return paper.Leave("/statement"), nil
	}
	f.correct(b.Argument)
	return paper.Step{Page: paper.ResultPage}, nil
}

// ChooseTariff is the step to the search, from which a draft goes on with another tariff.
func ChooseTariff(draft string) paper.Step {
	return paper.Leave(paper.Address("/", draft) + "#tariffs")
}

// stretchRowsIfBetter takes an amount in one of our rows for the whole bill's, if that explains more.
func (f *form) stretchRowsIfBetter() {
	f.evaluate()
	wide := f.table.Stretched(f.Check.Period)
	if wide == nil || f.Result == nil || len(f.Result.Findings) == 0 {
		return
	}
	other := &form{draft: &paper.Draft{Visit: f.draft.Visit}, tariffID: f.tariffID}
	other.read(wide.Into(f.Values))
	other.evaluate()
	if other.Result != nil && centsInFindings(other.Result) < centsInFindings(f.Result) {
		f.read(other.fields())
	}
}

// centsInFindings adds up the findings, whatever their sign.
func centsInFindings(r *verify.Result) (cents int) {
	for _, found := range r.Findings {
		cents += found.Amount.Abs().InCents()
	}
	return cents
}

// correct mends the slip of entry that the user has picked. That confirms no other figure that was read.
func (f *form) correct(which string) {
	at, err := strconv.Atoi(which)
	if err != nil || at < 0 || at >= len(f.Result.Corrections) {
		return
	}
	mended := billform.Fill(f.Result.Corrections[at].Check)
	paper.CopyParties(mended, f.Values)
	for name, value := range f.Values {
		if strings.HasPrefix(name, "sure.") || name == "relief.asked" || name == paper.OnceField {
			mended[name] = value
		}
	}
	table := lines.Read(mended)
	table.KeepOffers(f.table)
	f.read(table.Into(marks.KeepOffers(mended, f.Values)))
	f.takeCommasAsDecimal()
	f.reread()
}
