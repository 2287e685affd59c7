package text

// Failure is a reason why a request got no answer.
type Failure int

// The failures.
const (
	Broken Failure = iota
	NoSuchPage
	Gone
	BadRequest
	TooLarge
	TooFast
	Busy
	CannotStore
	OtherSite
	WrongToken
	StorageFull
	SavedTooMuch
	DraftGone
	UploadGone
	ReadingGone
	Restarted
)

var failures = map[Failure]struct{ title, message phrase }{
	Broken: {phrase{"Das hat nicht geklappt", "That did not work"},
		phrase{"Der Fehler liegt bei uns. Bitte versuchen Sie es später noch einmal.", "The fault is ours. Please try again later."}},
	NoSuchPage: {phrase{"Diese Seite gibt es nicht", "There is no such page"},
		phrase{"Prüfen Sie die Adresse, oder beginnen Sie auf der Startseite.", "Check the address, or begin at the start page."}},
	Gone: {phrase{"Hier ist nichts gespeichert", "Nothing is stored here"},
		phrase{
			"Der Link ist unvollständig, abgelaufen oder wurde gelöscht.",
			"The link is incomplete, has expired or was deleted.",
		}},
	BadRequest: {phrase{"Die Anfrage ist nicht lesbar", "The request cannot be read"},
		phrase{"Gehen Sie zurück und senden Sie sie noch einmal.", "Go back and send it again."}},
	TooLarge: {phrase{"Das ist zu viel auf einmal", "That is too much at once"},
		phrase{
			"Eine Prüfung darf höchstens 1 MB groß sein. Kürzen Sie sie oder teilen Sie sie auf.",
			"A check may be 1 MB at most. Shorten it or split it up.",
		}},
	TooFast: {phrase{"Bitte einen Moment Geduld", "One moment, please"},
		phrase{
			"Von Ihrem Anschluss kamen sehr viele Anfragen. " +
				"Warten Sie kurz und laden Sie diese Seite neu; Ihre Eingaben werden dabei noch einmal gesendet.",
			"There have been very many requests from your address. Wait a moment and send this one again.",
		}},
	Busy: {phrase{"Gerade ist viel los", "We are busy right now"},
		phrase{
			"Warten Sie kurz und laden Sie diese Seite neu; Ihre Eingaben werden dabei noch einmal gesendet.",
			"Wait a moment and send the request again.",
		}},
	CannotStore: {phrase{"Wir können gerade nicht speichern", "We cannot store anything right now"},
		phrase{
			"Die Datenbank ist belegt oder voll; es wurde nichts geändert. " +
				"Prüfen und der PDF-Bericht gehen weiter. Versuchen Sie es später noch einmal.",
			"The database is locked or full, and nothing was changed. Checks and the PDF report still work. Try again later.",
		}},
	StorageFull: {phrase{"Unser Speicher für Links ist voll", "Our storage for links is full"},
		phrase{
			"Wir haben nichts gespeichert. Laden Sie Ihr Ergebnis stattdessen als Datei herunter. " +
				"Bestehende Links gelten weiter. Wer Platz schaffen kann, steht im Impressum.",
			"We have stored nothing. Download your result as a file instead. " +
				"Existing links still work. The imprint says who can make room.",
		}},
	SavedTooMuch: {phrase{"Von Ihrem Anschluss wurde heute sehr viel gespeichert", "A lot has been saved from your address today"},
		phrase{
			"Deshalb haben wir diesen Link nicht erstellt. Laden Sie Ihr Ergebnis als Datei herunter, oder versuchen Sie es später wieder.",
			"So we have not created this link. Download your result as a file, or try again later.",
		}},
	DraftGone: {phrase{"Diese Angaben haben wir nicht mehr", "We no longer have these entries"},
		phrase{
			"Wir halten Eingaben drei Stunden lang und nur für den Browser, in dem sie gemacht wurden. " +
				"Zum Aufheben und Weitergeben dient „Link erstellen“ beim Ergebnis.",
			"We hold entries for three hours, and only for the browser that they were made in. " +
				"To keep or share a result, use “Create a link” on it.",
		}},
	UploadGone: {phrase{"Diese Tabelle haben wir nicht mehr", "We no longer have this spreadsheet"},
		phrase{
			"Wir halten eine Tabelle bis zu einer Stunde lang und nur für den Browser, der sie hochgeladen hat. " +
				"Zum Aufheben und Weitergeben dient „Link erstellen“ beim Ergebnis.",
			"We hold a spreadsheet for up to an hour, and only for the browser that uploaded it. " +
				"To keep or share a result, use “Create a link” on it.",
		}},
	ReadingGone: {phrase{"Diese Rechnung haben wir nicht mehr", "We no longer have this bill"},
		phrase{
			"Wir halten das Gelesene drei Stunden lang und brauchen dafür ein Cookie. Laden Sie die Rechnung bitte noch einmal hoch.",
			"We hold what was read for three hours, and need a cookie for that. Please upload the bill again.",
		}},
	Restarted: {phrase{"Unser Server wurde neu gestartet", "Our server has been restarted"},
		phrase{
			"Dabei geht verloren, was nicht als Link gespeichert ist. Öffnen Sie die Seite in dem Browser, in dem Sie begonnen haben: " +
				"Vielleicht hat er Ihre Eingaben noch, wenn Sie sie nicht gelöscht haben. Sonst beginnen Sie bitte noch einmal.",
			"That loses whatever is not saved as a link. Open the page in the browser in which you began: " +
				"it may still have your entries, unless you deleted them. Otherwise please begin again.",
		}},
	OtherSite: {phrase{"Die Anfrage kam von einer anderen Website", "The request came from another site"},
		phrase{
			"Zu Ihrem Schutz nehmen wir sie nicht an. Beginnen Sie auf unserer Startseite.",
			"For your protection we do not accept it. Begin at our start page.",
		}},
	WrongToken: {phrase{"Der Löschcode passt nicht", "The delete code does not fit"},
		phrase{
			"Senden Sie den Code, den Sie beim Erstellen des Links bekommen haben.",
			"Send the token that you got with the link, as Authorization: Bearer TOKEN.",
		}},
}

// Failure words a failure, and what to do about it.
func (l Lang) Failure(f Failure) (title, message string) {
	return l.say(failures[f].title), l.say(failures[f].message)
}
