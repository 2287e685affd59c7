package letter

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// AboutStatement fills a letter about a statement. kind must be one of the result's letters.
func AboutStatement(kind verify.Letter, s *statement.Statement, r *statement.Result, who Parties, today calendar.Date) Letter {
	// An owner writes to the manager, and has no § 556 BGB to rely on.
	isTenant := !s.Answers.Owner
	cite := func(paragraph string) string {
		if !isTenant {
			return ""
		}
		return " (§ 556 Abs. " + paragraph + " BGB)"
	}
	period, answerBy := de.Period(s.Period), de.Date(today+toAnswer)
	forHeat := "die Rechnung des Fernwärmeversorgers, den Wärmeliefervertrag mit den Preisblättern"
	if source := s.Building.HeatSource(); source.IsBoiler() {
		forHeat = "die Rechnungen für Brennstoff oder Strom"
	} else if source == "" {
		forHeat = "die Rechnungen für Wärme oder Brennstoff, bei Fernwärme auch den Wärmeliefervertrag mit den Preisblättern"
	}
	receipts := "Bitte gewähren Sie mir Einsicht in die Belege" + cite("4") + ": " + forHeat +
		", die Rechnungen zu den übrigen Kosten und die Ablesewerte. Kopien oder Dateien genügen mir."
	var paragraphs []string
	subject := "Belegeinsicht zur Heizkostenabrechnung für " + period
	if kind == verify.Objection {
		subject = "Einwendung gegen die Heizkostenabrechnung für " + period
		opening := "ich habe die Heizkostenabrechnung für den Zeitraum " + period + " geprüft und erhebe Einwendung" + cite("3") + "."
		paragraphs = slices.Concat([]string{opening}, statementErrors(r), statementCuts(r), lateness(s, r))
	} else {
		paragraphs = []string{"ich möchte die Heizkostenabrechnung für den Zeitraum " + period + " nachvollziehen."}
	}
	if s.Stay() != s.Period {
		paragraphs[0] += " Meine Nutzungszeit war " + de.Period(s.Stay()) + "."
	}
	if asks := text.StatementRequests(r); len(asks) > 0 {
		paragraphs = append(paragraphs, "Bitte teilen Sie mir mit:\n– "+strings.TrimSuffix(strings.Join(asks, ";\n– "), ".")+".")
	}
	paragraphs = append(paragraphs, receipts,
		"Bitte antworten Sie bis zum "+answerBy+". Weitere Einwendungen behalte ich mir vor; eine Nachzahlung leiste ich nur unter "+
			"Vorbehalt der Rückforderung.")

	recipient, number := "[Name und Anschrift des Vermieters]", "Mietvertrag"
	if !isTenant {
		recipient, number = "[Name und Anschrift der Verwaltung]", "Wohnung"
	}
	who.Recipient = cmp.Or(who.Recipient, recipient)
	l := framed(who, today, subject, number, paragraphs)
	l.Late = s.Late(today)
	return l
}

func statementErrors(r *statement.Result) []string {
	proven := r.Proven()
	if len(proven) == 0 {
		return nil
	}
	points := numbered(content.Each(proven, func(f verify.Finding) string {
		point := de.Cause(f) + ". " + de.Finding(f)
		switch sign := f.Amount.Sign(); {
		case r.IsMinimum(f):
			point += " Das macht für meine Wohnung mindestens " + de.Money(f.Amount) + " zu meinen Lasten aus."
		case sign > 0:
			point += " Das macht für meine Wohnung " + de.Money(f.Amount) + " zu meinen Lasten aus."
		case sign < 0:
			point += " Das macht für meine Wohnung " + de.Money(f.Amount.Abs()) + " zu meinen Gunsten aus."
		}
		return point
	}))
	if slices.ContainsFunc(proven, r.IsMinimum) {
		points = append(points, de.Ceiling(r))
	}
	return append(points, "Bitte senden Sie mir eine berichtigte Abrechnung und erstatten Sie, was ich zu viel gezahlt habe.")
}

// statementCuts claims each cut by itself, and only as far as its condition holds.
func statementCuts(r *statement.Result) []string {
	return content.Each(r.Cuts, func(c statement.Cut) string {
		_, condition, source := de.Cut(c)
		return condition + " Sofern Sie mir keine Ausnahme darlegen, mache ich deshalb eine Kürzung um " + de.CutShare(c) + " geltend, das sind " +
			de.Money(c.Amount) + " (" + source + ")."
	})
}

func lateness(s *statement.Statement, r *statement.Result) []string {
	if !slices.ContainsFunc(r.Notes, func(n verify.Note) bool { return n.Code == statement.SentLate }) {
		return nil
	}
	return []string{"Die Abrechnung habe ich am " + de.Date(s.Received) + " erhalten. Die Frist dafür endete am " + de.Date(law.StatementDue(s.To)) +
		". Danach können Sie nur nachfordern, wenn Sie die Verspätung nicht zu vertreten haben (§ 556 Abs. 3 BGB). Bitte legen Sie das gegebenenfalls dar."}
}
