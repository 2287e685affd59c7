package views

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// answersTo lists the buttons with which a tenant settles a question by a look at the paper. Each has its action for a value.
func answersTo(p Page, f *Form, n verify.Note) []option {
	nothingElse := p.T("Dort steht nichts weiter", "Nothing else is there")
	switch n.Code {
	case statement.LinesMissing, statement.PerhapsCredit:
		return []option{{"flat:other", p.T("Ergänzen", "Add it")}, {"complete", nothingElse}}
	case statement.LineLacking:
		return []option{{"flat", p.T("Zeile ergänzen", "Add the line")}, {"all-lines", p.T("Diese Zeile gibt es nicht", "There is no such line")}}
	case statement.TotalAfterCO2:
		return []option{
			{"correct", p.T("Ja, als CO₂-Anteil eintragen", "Yes, enter it as the CO₂ share")},
			{"flat", p.T("Angaben ändern", "Change my entries")},
		}
	case statement.CostsMissing:
		return []option{{"building", p.T("Posten ergänzen", "Add the item")}, {"costs-complete", p.T("Es gibt keinen weiteren", "There is no other")}}
	case statement.BalanceUnclear:
		return []option{{"flat:other", p.T("Betrag ergänzen", "Add the amount")}, {"nothing-else", nothingElse}}
	case statement.PerhapsMoved:
		return []option{
			{"flat", p.T("Nutzungszeit eintragen", "Enter my stay")},
			{"confirm", p.T("Ich wohnte die ganze Zeit dort", "I lived there all the time")},
		}
	case statement.UnitsMayBeCut:
		return []option{{"flat", p.T("Fläche eintragen", "Enter the area")}, {"full-area", p.T("Es ist die volle Fläche", "It is the full area")}}
	case statement.StepMissing:
		return []option{stepButton(p, n), {"no-step", p.T("Dazwischen steht nichts", "Nothing is in between")}}
	case statement.PerhapsExempt:
		return []option{
			{"not-exempt", p.T("Ja, keine Ausnahme trifft zu", "Yes, no exception applies")},
			{"exempt", p.T("Nein, eine trifft zu", "No, one applies")},
		}
	case statement.SourceOpen:
		return []option{{"purchased", p.T("Es ist Fernwärme", "It is district heat")}, {"building", p.T("Heizanlage eintragen", "Enter the boiler")}}
	case statement.CO2Exception:
		return []option{{"no-exception", p.T("Nein, keine", "No, none")}, {"questions", p.T("Ja, Ausnahme eintragen", "Yes, enter the exception")}}
	case statement.BalanceSign:
		return []option{{"flat", p.T("Angaben ändern", "Change my entries")}}
	case statement.WaterAreaOpen:
		return []option{{"building", p.T("Fläche eintragen", "Enter the area")}}
	case statement.CostOfOneSide:
		if !f.Values.Has("confirmed") {
			return []option{
				{"building", p.T("Posten ansehen", "Look at the items")},
				{"confirm", p.T("Meine Angaben stimmen", "My entries are right")},
			}
		}
	case statement.CO2Open:
		if f.Values.Get("co2.deducted") == "" {
			return []option{
				{"not-deducted", p.T("Nein, nirgends abgezogen", "No, it came off nowhere")},
				{"deducted", p.T("Ja, abgezogen", "Yes, it came off")},
			}
		}
	}
	return nil
}

// stepButton offers the kind of step that would close a gap. What lies before the flat's own pots is entered with the building's costs.
func stepButton(p Page, n verify.Note) option {
	item := strings.TrimPrefix(string(n.Item), "step_")
	if item == "" || strings.HasPrefix(item, "group_") {
		return option{"building", p.T("Posten ergänzen", "Add the item")}
	}
	if slices.Contains(statement.Pots, statement.Pot(item)) {
		item += "_" + string(statement.Use)
	}
	if n.Theirs.Money.Cmp(n.Ours.Money) > 0 {
		return option{"step:added:" + item, p.T("Hinzugezählte Kosten eintragen", "Enter the costs that are added")}
	}
	return option{"step:divided:" + item, p.T("Aufteilung eintragen", "Enter the division")}
}

// ownQuestion is the place of the first question that a look at the paper settles, or -1.
func (v StatementView) ownQuestion(p Page) int {
	if v.Form == nil || len(v.Result.Proven()) > 0 {
		return -1
	}
	return slices.IndexFunc(v.Result.Questions(), func(n verify.Note) bool { return len(answersTo(p, v.Form, n)) > 0 })
}

func (v StatementView) otherQuestions(p Page) []verify.Note {
	questions := v.Result.Questions()
	if own := v.ownQuestion(p); own >= 0 {
		questions = slices.Delete(questions, own, own+1)
	}
	return slices.DeleteFunc(questions, verify.Note.DoubtsEntry)
}
