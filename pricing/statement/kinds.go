package statement

import (
	"regexp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var (
	// upkeep matches the words for what § 1 Abs. 2 BetrKV keeps out of the operating costs.
	upkeep = regexp.MustCompile(`(?i)reparatur|instandsetz|instandhalt|ersatzteil|erneuerung|sanierung|verwaltung|verwalter|kontoführ|bankgeb`)
	// operation matches the words for what § 7 Abs. 2 lets a landlord pass on.
	operation = regexp.MustCompile(`(?i)wartung|abrechnung|ablesung|messdienst|reinigung|schornstein|kaminkehr|strom|miete|eichung|bedienung`)
)

// checkKindsOfCost takes out what is not the tenant's to pay. An owner pays for repairs too.
func checkKindsOfCost(l *ledger) {
	if l.Answers.Owner {
		return
	}
	for _, c := range l.Building.Costs {
		remove := func() { takeOut(l, c) }
		switch {
		case c.Amount.Sign() <= 0:
		case c.Kind == Repair || c.Kind == Administration:
			f := verify.Finding{Cause: verify.ExtraLine, Story: NotApportioned, Name: costName(c.Label), Theirs: money(c.Amount)}
			l.doubt(doubtAboutUpkeep(l, c), f, remove)
		case c.Kind == Operating:
			askAboutUpkeep(l, c.Label, c.Amount, remove)
		}
	}
	for i, step := range l.Steps {
		if step.Added.Sign() > 0 {
			askAboutUpkeep(l, step.Label, step.Added, func() { l.tree.Add(l.stepNodes[i], step.Added.Neg()) })
		}
	}
}

func costName(label string) pricing.Name {
	return pricing.Name{Item: "cost", Label: pricing.Text{DE: label}}
}

// doubtAboutUpkeep is empty unless the cost may be an operating one by its name, may be among those that are not divided, or may be
// agreed in a lease of business premises.
func doubtAboutUpkeep(l *ledger, c Cost) verify.NoteCode {
	if operation.MatchString(c.Label) || l.hasNote(LessThanCosts) || l.CO2.NonResidential {
		return CostUnclear
	}
	return ""
}

func askAboutUpkeep(l *ledger, label string, amount exact.Money, remove func()) {
	if !upkeep.MatchString(label) {
		return
	}
	n := verify.Note{Code: PerhapsRepair, Name: costName(label), Theirs: money(amount)}
	if price := l.priceOf(remove); price.Sign() > 0 {
		n.Amount = price
	}
	l.ask(verify.OfCosts, n)
}

func takeOut(l *ledger, c Cost) {
	switch {
	case c.Pot == "":
		l.changeJoint(c.Amount.Neg())
	case c.OfGroup && l.group.has(c.Pot):
		l.tree.Add(l.groupPots[c.Pot], c.Amount.Neg())
	default:
		l.changePot(c.Pot, c.Amount.Neg())
	}
}
