package text

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Each message says how to put the input right. {list} stands for all of a problem's values.
var problems = map[problem.Code]phrase{
	problem.Required:   {"Bitte ausfüllen.", "Please fill this in."},
	problem.NotANumber: {"Geben Sie eine Zahl ein, zum Beispiel 18.400 oder 18,4.", "Enter a number as on the bill, such as 18.400 or 18,4."},
	problem.Exponent:   {"Schreiben Sie die Zahl aus, ohne „e“.", "Write the number out, without an exponent."},
	problem.TooManyDigit: {
		"Die Zahl ist zu lang. Möglich sind 12 Stellen vor und 10 nach dem Komma.",
		"The number is too long. It may have 12 digits and 10 decimals.",
	},
	problem.NotCents:    {"Geben Sie höchstens zwei Nachkommastellen an.", "Give two decimals at most."},
	problem.NotWhole:    {"Geben Sie eine ganze Zahl ein.", "Enter a whole number."},
	problem.Negative:    {"Die Zahl darf nicht negativ sein. Lassen Sie das Minus weg.", "The number must not be negative. Leave the minus out."},
	problem.NotPositive: {"Geben Sie eine Zahl größer als 0 ein.", "Enter a number above 0."},
	problem.OutOfRange:  {"Geben Sie einen Wert von %s bis %s ein.", "Enter a value from %s to %s."},
	problem.NotADate:    {"Geben Sie ein Datum ein, zum Beispiel 31.12.2026.", "Enter a date, day first, such as 31.12.2026."},
	problem.NoSuchDate:  {"Dieses Datum gibt es nicht. Prüfen Sie Tag, Monat und Jahr.", "There is no such date. Check the day, month and year."},
	problem.WrongUnit:   {"Die Einheit passt nicht. Möglich: {list}.", "The unit does not fit. Use one of: {list}."},
	problem.NotAChoice:  {"Wählen Sie aus: {list}.", "Choose one of: {list}."},
	problem.TextTooLong: {"Kürzen Sie den Text auf %s Zeichen.", "Shorten the text to %s characters."},
	problem.TooMany:     {"Das sind zu viele Einträge. Möglich sind %s.", "These are too many entries. The limit is %s."},
	problem.UnknownField: {
		"Dieses Feld gibt es nicht. Prüfen Sie die Schreibweise oder entfernen Sie es.",
		"There is no such field. Check its spelling or remove it.",
	},
	problem.WrongType: {"Der Wert hat die falsche Form. Erwartet: %s", "The value has the wrong type. Write it as: %s"},
	problem.Repeated:  {"Das kommt doppelt vor. Entfernen Sie einen der Einträge.", "This appears twice. Remove one of the entries."},
	problem.BadJSON: {
		"Das ist kein gültiges JSON. Prüfen Sie Kommas, Klammern und Anführungszeichen.",
		"This is not valid JSON. Check the commas, brackets and quotes.",
	},
	problem.WrongToken: {
		"Dieser Code gehört nicht zu diesem Link. Achten Sie auf Groß- und Kleinschreibung.",
		"This code is not this link's. Mind upper and lower case.",
	},
	problem.TooManyLines: {"Verwenden Sie höchstens %s Zeilen.", "Use %s lines at most."},
	problem.Unreadable:   {"Das lässt sich nicht lesen: %s", "This cannot be read: %s"},

	problem.SerialNumber: {
		"Das ist wohl die Nummer des Zählers. Wir brauchen seine Größe, etwa 1,5 für Qp 1,5.",
		"This seems to be the meter's number. We need its size, such as 1.5 for Qp 1,5.",
	},
	problem.MissedColumn: {
		"Die Rechnung geht nicht auf, und wir wissen nicht, was in dieser Spalte steht. Geben Sie ihr eine Bedeutung, oder lassen Sie sie weg.",
		"The bill does not come out, and we do not know what this column holds. Give it a meaning, or leave it out.",
	},
	problem.NoBillComesOut: {
		"Keine Rechnung geht mit den Preisen der Tabelle auf. Wohl fehlt ein Posten, oder wir lesen eine Einheit falsch. " +
			"Prüfen Sie die Spalten, oder prüfen Sie eine der Rechnungen einzeln.",
		"No bill comes out at the table's prices. An item is probably missing, or we misread a unit. " +
			"Check the columns, or check one of the bills by itself.",
	},
	problem.NotTheNetTotal: {
		"Das passt nicht als Nettosumme zum Rechnungsbetrag. Prüfen Sie beide Zahlen und die Bedeutung der Spalte.",
		"This does not fit the bill's total as its net sum. Check both figures, and the column's meaning.",
	},
	problem.GuessedColumns: {
		"Spalten oder Einheiten haben wir nur geraten, und die Rechnung geht so nicht auf. Nennen Sie beides in den Überschriften.",
		"We have only guessed columns or units, and the bill does not come out. Name both in the headers.",
	},
	problem.ExplainsDifference: {
		"Genau dieser Betrag fehlt zum Rechnungsbetrag. Gehört er zur Rechnung? Dann nennen Sie die Spalte „Sonstiges“, sonst entfernen Sie sie.",
		"Exactly this amount is the difference to the total. Is it part of the bill? Then call the column “Sonstiges”, and otherwise remove it.",
	},
	problem.NoStatementLines: {"Tragen Sie mindestens eine Zeile mit ihrem Betrag ein.", "Enter at least one line with its amount."},
	problem.NotAShare: {
		"Schreiben Sie den Anteil als Bruch bis 1, zum Beispiel 379/1000 oder 73/365.",
		"Write the share as a fraction up to 1, such as 379/1000 or 73/365.",
	},
	problem.NotAHundred: {
		"Grund- und Verbrauchskosten ergeben zusammen %s % statt 100 %. Prüfen Sie beide Anteile.",
		"The base costs and those by use make %s % and not 100 %. Check both shares.",
	},
	problem.PartsAboveWhole: {
		"Die Teile ergeben %s, das Ganze aber nur %s. Prüfen Sie das Komma, und ob die Beträge vertauscht sind.",
		"The parts come to %s, and the whole is only %s. Check the comma, and whether the amounts have changed places.",
	},
	problem.StepOfItself: {
		"Dieser Schritt geht von sich selbst aus. Nennen Sie den Schritt davor, oder lassen Sie das Feld leer.",
		"This step goes on from itself. Name the step before it, or leave the field empty.",
	},
	problem.NoSuchStep: {
		"Für diese Kosten gibt es keinen Schritt „%s“. Schreiben Sie seine Bezeichnung genau ab, oder lassen Sie das Feld leer.",
		"These costs have no step “%s”. Copy its name exactly, or leave the field empty.",
	},
	problem.StepsTooDeep: {
		"Höchstens %s Schritte können aufeinander folgen. Fassen Sie zwei zusammen.",
		"At most %s steps can follow one another. Join two of them.",
	},
	problem.StepWithoutLine: {
		"Zu diesen Kosten ist keine Zeile eingetragen. Wählen Sie die Kosten, zu denen der Schritt gehört, oder ergänzen Sie die Zeile.",
		"No line is entered for these costs. Choose the costs that the step belongs to, or add the line.",
	},
	problem.StepDoesBoth: {
		"Ein Schritt teilt auf oder zählt hinzu. Tragen Sie für die weiteren Kosten einen eigenen Schritt ein.",
		"A step divides or adds. Enter a step of its own for the further costs.",
	},
	problem.MoreThanBuilding: {
		"Das ist mehr als für das ganze Haus. Prüfen Sie das Komma, und ob die beiden Zahlen vertauscht sind.",
		"That is more than for the whole building. Check the comma, and whether the two figures have changed places.",
	},
	problem.ReceivedTooEarly: {
		"Die Abrechnung kann nicht vor dem %s gekommen sein. Prüfen Sie das Jahr.",
		"The statement cannot have come before %s. Check the year.",
	},

	problem.UnknownTariff: {
		"Diesen Tarif kennen wir nicht. Nehmen Sie einen aus der Tarifliste, oder „own“ für eigene Preise.",
		"We do not know this tariff. Take one from the list of tariffs, or \"own\" for your own prices.",
	},
	problem.EndsBeforeStart: {"Das Ende liegt vor dem Beginn. Prüfen Sie beide Daten.", "The end lies before the start. Check both dates."},
	problem.PeriodTooLong: {
		"Wir prüfen höchstens %s Monate, hier also bis %s. Prüfen Sie das Jahr.",
		"We check %s months at most, here up to %s. Check the year.",
	},
	problem.TooEarly:      {"Wir kennen die Umsatzsteuer erst ab dem %s. Prüfen Sie das Jahr.", "We know the VAT rates only from %s on. Check the year."},
	problem.OutsidePeriod: {"Das Datum muss im Abrechnungszeitraum liegen: %s bis %s.", "The date must lie in the billing period: %s to %s."},
	problem.HeatHole: {
		"Für %s bis %s fehlt der Verbrauch. Die Abschnitte müssen lückenlos aneinander anschließen.",
		"The consumption from %s to %s is missing. The intervals must follow each other without a hole.",
	},
	problem.HeatOverlap: {
		"%s bis %s kommt in zwei Abschnitten vor. Beginnen Sie jeden am Tag nach dem vorigen.",
		"%s to %s lies in two intervals. Start each on the day after the one before.",
	},
	problem.HeatSum: {
		"Zählerstände oder Abschnitte ergeben %s. Vergleichen Sie beides mit der Rechnung. " +
			"Steht es so da, kann der Fehler beim Versorger liegen. Ohne den Verbrauch prüfen wir gegen die Zählerstände.",
		"The readings or intervals give %s. Compare both with the bill. If it prints them like this, the error may be the supplier's. " +
			"Without the consumption we check against the readings.",
	},
	problem.ReadingsBackwards: {
		"Der Endstand ist kleiner als der Anfangsstand von %s. Bei einem Zählerwechsel legen Sie je Zähler einen Abschnitt an.",
		"The end reading is below the start reading of %s. If the meter was swapped, give one interval for each meter.",
	},
	problem.AmountAndReadings: {"Geben Sie den Verbrauch oder die Zählerstände an, nicht beides.", "Give the amount or the readings, not both."},
	problem.UnlistedMeter: {
		"Diese Zählergröße steht nicht im Preisblatt. Es nennt: {list}.",
		"The price sheet does not list this meter size. It lists: {list}.",
	},
	problem.AboveLastBracket: {
		"Das Preisblatt reicht nur bis %s. Prüfen Sie den Wert, oder rechnen Sie mit eigenen Preisen.",
		"The price sheet only goes up to %s. Check the value, or use your own prices.",
	},
	problem.UnknownItem: {"Diesen Posten hat der Tarif nicht. Er hat: {list}.", "The tariff has no such item. It has: {list}."},
	problem.TwoPrices: {
		"Für den %s gibt es schon einen Preis dieses Postens. Ändern Sie die Daten, sodass sie sich nicht überschneiden.",
		"This item already has a price on %s. Change the dates so that they do not overlap.",
	},
	problem.RowNeeded: {
		"Hier gelten mehrere Preise. Geben Sie jeden einzeln an, etwa als %s und %s.",
		"Several prices apply here. Give each by itself, such as %s and %s.",
	},
	problem.NoRows: {
		"Eigene Preise haben keine Stufen. Nennen Sie den Posten %s, oder geben Sie einen ganzen Tarif an.",
		"Own prices have no rows. Call the item %s, or give a whole tariff.",
	},
	problem.NoPrices:       {"Geben Sie mindestens einen Preis oder die Indexwerte an.", "Give at least one price, or the index values."},
	problem.NoEarlierPrice: {"Geben Sie mindestens einen früheren Preis an.", "Give at least one earlier price."},
	problem.NoSuchLink: {
		"Link %s führt zu keiner einzelnen Rechnung. Kopieren Sie ihn vollständig, oder entfernen Sie ihn.",
		"Link %s leads to no single bill. Copy it whole, or remove it.",
	},
	problem.SameDaysTwice: {
		"Link %s betrifft dieselben Tage wie eine andere Rechnung. Entfernen Sie einen der beiden.",
		"Link %s is about the same days as another bill. Remove one of the two.",
	},
	problem.AmountNeeded: {
		"Tragen Sie hier auch den Betrag ein. Ohne ihn können wir diese Zeile nicht prüfen. Steht sie nicht auf der Rechnung, entfernen Sie sie.",
		"Enter the amount here too. Without it we cannot check this line. If the bill does not have the line, remove it.",
	},
	problem.NoNewPrices: {
		"Geben Sie einen Tag im Abrechnungszeitraum an, ab dem es noch keine Zeilen gibt, etwa 01.07.2025. Der Zeitraum oben muss ausgefüllt sein.",
		"Give a day in the billing period from which there are no rows yet, such as 01.07.2025. The period above must be filled in.",
	},
	problem.NoDocument: {
		"Wählen Sie die Rechnung als Datei, oder fotografieren Sie ihre Seiten.",
		"Choose the bill as a file, or photograph its pages.",
	},
	problem.NotADocument: {
		"Diese Art von Datei können wir nicht lesen. Wir nehmen PDF, JPEG, PNG, WebP und E-Rechnungen (XRechnung, ZUGFeRD).",
		"We cannot read this kind of file. We take PDF, JPEG, PNG, WebP and e-invoices (XRechnung, ZUGFeRD).",
	},
	problem.LockedDocument: {
		"Das PDF ist mit einem Passwort geschützt. Öffnen Sie es und speichern Sie es über „Drucken“ als neues PDF.",
		"The PDF is locked with a password. Open it, and save it as a new PDF through “Print”.",
	},
	problem.DamagedDocument: {
		"Die Datei ist beschädigt oder unvollständig. Laden Sie sie noch einmal beim Versorger herunter, oder machen Sie ein neues Foto.",
		"The file is damaged or incomplete. Download it from the supplier again, or take a new photo.",
	},
	problem.HEICPicture: {
		"Bilder im Format HEIC oder AVIF können wir nicht lesen. " +
			"Speichern Sie das Foto als JPEG, oder machen Sie ein Bildschirmfoto davon. " +
			"Am iPhone hilft: Einstellungen, Kamera, Formate, „Maximale Kompatibilität“.",
		"We cannot read pictures in the HEIC or AVIF format. Save the photo as JPEG, or take a screenshot of it. " +
			"On an iPhone, choose Settings, Camera, Formats, “Most Compatible”.",
	},
	problem.NoRecogniser: {
		"Fotos und Scans können wir hier nicht lesen, denn die Texterkennung ist nicht installiert. Nehmen Sie das PDF aus dem Kundenportal des Versorgers.",
		"We cannot read photos and scans here, because no text recogniser is installed. Use the PDF from the supplier's customer portal.",
	},
	problem.Illegible: {
		"Wir erkennen keine lesbare Schrift. Fotografieren Sie die Seite noch einmal: flach, bei gutem Licht, scharf und so nah, dass sie das Bild füllt.",
		"We find no legible print. Photograph the page again: flat, in good light, in focus, and so close that it fills the picture.",
	},
	problem.TooManyPages: {
		"Wir lesen höchstens %s Seiten. Es reichen die Seiten mit der Übersicht, den Zählerständen und der Berechnung.",
		"We read %s pages at most. The pages with the summary, the readings and the calculation are enough.",
	},
	problem.TooManyPixels: {
		"Das Bild hat mehr als %s Megapixel. Fotografieren Sie mit der normalen Auflösung Ihrer Kamera.",
		"The picture has more than %s megapixels. Use your camera's normal resolution.",
	},
	problem.DocumentTooBig: {
		"Zusammen dürfen die Dateien höchstens %s MB groß sein. Es reichen die Seiten mit der Übersicht, den Zählerständen und der Berechnung.",
		"Together the files may have %s MB at most. The pages with the summary, the readings and the calculation are enough.",
	},
	problem.ReadingTooSlow: {"Das Lesen hat zu lange gedauert. Versuchen Sie es mit weniger Seiten.", "Reading took too long. Try fewer pages."},
	problem.TwoInvoices: {
		"Das sind mehrere Rechnungen. Laden Sie bitte eine nach der anderen hoch.",
		"These are several bills. Please upload them one at a time.",
	},
	problem.TotalNeeded: {"Zum Vergleich brauchen wir auch den Rechnungsbetrag.", "To compare, we also need the bill's total."},
	problem.ReliefSum: {
		"Das ist nicht die Summe aus Preisbremse und Dezemberhilfe. Prüfen Sie die Beträge, oder lassen Sie die Summe leer.",
		"This is not the sum of the price brake and the December aid. Check the amounts, or leave the sum empty.",
	},
	problem.ReliefBesideNone: {
		"Sie haben das angekreuzt und zugleich eine Entlastung eingetragen. Was stimmt? Entfernen Sie den Haken oder den Betrag.",
		"You have said that there is no relief, and also entered an amount of it. Which is right? Remove one of the two.",
	},
	problem.MissingIndex: {
		"Die Klausel braucht auch den Wert %s. Ergänzen Sie ihn, oder lassen Sie alle Indexwerte leer.",
		"The clause also needs the value of %s. Add it, or leave all index values out.",
	},
	problem.UnknownIndex: {"Diesen Index hat der Tarif nicht. Er hat: {list}.", "The tariff has no such index. It has: {list}."},

	problem.FormulaSyntax: {
		"Bei Zeichen %s ist die Formel nicht lesbar. Erlaubt sind Zahlen, Namen, + - * / und Klammern.",
		"The formula cannot be read at character %s. Use numbers, names, + - * / and brackets.",
	},
	problem.FormulaTooLong: {"Kürzen Sie die Formel auf %s Zeichen.", "Shorten the formula to %s characters."},
	problem.FormulaTooDeep: {
		"Bei Zeichen %s ist die Formel tiefer als %s Ebenen geschachtelt. Entfernen Sie Klammern.",
		"At character %s the formula is nested more than %s levels deep. Remove brackets.",
	},
	problem.FormulaCall: {
		"Bei Zeichen %s: %s(…) ist so nicht erlaubt. Es gibt min, max, round und trunc, je mit zwei Werten. Fehlt ein * vor der Klammer?",
		"At character %s: %s(…) is not allowed like this. There are min, max, round and trunc, each with two values. Is a * missing before the bracket?",
	},
	problem.FormulaSymbol: {
		"Bei Zeichen %s: %s hat keinen Wert. Prüfen Sie den Namen oder ergänzen Sie den Wert.",
		"At character %s: %s has no value. Check the name or add the value.",
	},
	problem.FormulaByZero: {
		"Bei Zeichen %s wird durch 0 geteilt. Prüfen Sie die Basiswerte.",
		"At character %s there is a division by zero. Check the base values.",
	},
	problem.FormulaHuge: {"Die Formel ergibt keinen möglichen Preis. Prüfen Sie die Werte.", "The formula gives no possible price. Check the values."},

	problem.BadFile: {
		"Die Datei ist beschädigt oder unvollständig. Speichern Sie sie neu als XLSX oder CSV.",
		"The file is damaged or incomplete. Save it again as XLSX or CSV.",
	},
	problem.OldExcel: {
		"Das ist eine alte Excel-Datei (.xls) oder eine mit Kennwort. Wählen Sie „Speichern unter“ und dann XLSX oder CSV, ohne Kennwort.",
		"This is an old Excel file (.xls), or one with a password. Choose \"Save as\" and then XLSX or CSV, without a password.",
	},
	problem.OpenDocument: {
		"Das ist eine OpenDocument-Datei (.ods). Wählen Sie „Speichern unter“ und dann XLSX oder CSV.",
		"This is an OpenDocument file (.ods). Choose \"Save as\" and then XLSX or CSV.",
	},
	problem.PDFFile: {
		"Ein PDF können wir nicht lesen. Speichern Sie die Tabelle als XLSX oder CSV.",
		"We cannot read a PDF. Save the table as XLSX or CSV.",
	},
	problem.NotATable: {
		"Die Datei enthält keine Tabelle, die wir lesen können. Speichern Sie sie als XLSX oder CSV.",
		"The file holds no table that we can read. Save it as XLSX or CSV.",
	},
	problem.BrokenQuotes: {
		"Ein Anführungszeichen wird nicht geschlossen. Entfernen oder ergänzen Sie es.",
		"A quotation mark is never closed. Remove it or add the second.",
	},
	problem.FileTooLarge: {"Die Datei ist größer als %s MB. Teilen Sie sie auf.", "The file is larger than %s MB. Split it up."},
	problem.UnzipsTooLarge: {
		"Entpackt ist die Datei größer als %s MB. Teilen Sie sie auf oder speichern Sie sie als CSV.",
		"Unzipped, the file is larger than %s MB. Split it up or save it as CSV.",
	},
	problem.TooManyRows: {"Die Tabelle hat mehr als %s Zeilen. Teilen Sie sie auf.", "The table has more than %s rows. Split it up."},
	problem.NoFile:      {"Wählen Sie eine XLSX- oder CSV-Datei aus, die nicht leer ist.", "Choose an XLSX or CSV file that is not empty."},
	problem.ColumnOrValue: {
		"Keine Spalte gibt das an. Legen Sie es hier für alle Zeilen fest, oder ordnen Sie unten eine Spalte zu.",
		"No column gives this. Set it here for all rows, or assign a column below.",
	},
	problem.NoBills: {
		"Unter den Überschriften steht keine Rechnung. Tragen Sie je Zeile eine ein.",
		"There is no bill below the headers. Enter one in each row.",
	},
	problem.NotAPeriod: {"Geben Sie zwei Daten an, zum Beispiel 01.01.2026 - 31.12.2026.", "Give two dates, such as 01.01.2026 - 31.12.2026."},
	problem.NoHeader: {
		"Wir finden keine Zeile mit Überschriften. Beginnen Sie mit einer wie: Tarif;Von;Bis;Verbrauch (kWh)",
		"We find no row of headers. Start with one such as: Tariff;From;To;Consumption (kWh)",
	},
	problem.NoSuchSheet: {"Dieses Blatt gibt es nicht. Die Datei hat: {list}.", "There is no such sheet. The file has: {list}."},
	problem.MissingColumn: {
		"Es fehlt eine Spalte für: %s. Ergänzen Sie sie oder ordnen Sie eine zu.",
		"A column is missing for: %s. Add it, or give one that header.",
	},
	problem.TwoColumns: {
		"„%s“ und „%s“ bedeuten dasselbe. Behalten Sie nur eine der Spalten.",
		"\"%s\" and \"%s\" mean the same. Keep only one of the columns.",
	},
	problem.ShiftedRow: {
		"Die Zeile hat mehr Zellen als Überschriften. Setzen Sie Werte mit Trennzeichen in Anführungszeichen, oder ergänzen Sie die Überschrift.",
		"The row has more cells than headers. Put values that contain the delimiter in quotes, or add the header.",
	},
	problem.NoCachedValue: {
		"Die Formel wurde ohne Ergebnis gespeichert. Öffnen und speichern Sie die Datei in Excel oder LibreOffice.",
		"The formula was saved without its result. Open and save the file in Excel or LibreOffice.",
	},
	problem.AmbiguousNumber: {
		"„%s“ kann Tausender oder Nachkommastellen meinen, und die Datei zeigt nicht, was gilt. Geben Sie das Dezimalzeichen an.",
		"\"%s\" may have thousands or decimals, and the file does not show which. Say which decimal mark it uses.",
	},
	problem.AmbiguousDate: {
		"Bei „%s“ kann der Tag oder der Monat vorn stehen. Geben Sie die Reihenfolge an.",
		"In \"%s\" the day or the month may come first. Say which.",
	},
	problem.AmbiguousTariff: {"Der Name passt auf mehrere Tarife. Schreiben Sie einen davon: {list}.", "The name fits several tariffs. Write one of: {list}."},

	problem.BadName:       {"Verwenden Sie einen kurzen eigenen Namen aus diesen Zeichen: %s", "Use a short name of its own, from these characters: %s"},
	problem.NotADayOfYear: {"Schreiben Sie Monat und Tag, zum Beispiel \"04-01\".", "Write the month and the day, such as \"04-01\"."},
	problem.NotRising:     {"Die Grenzen müssen größer als 0 sein und aufsteigen.", "The limits must be above 0 and rise."},
	problem.WrongCount:    {"Hier gehören %s Werte hin.", "This needs %s values."},
	problem.PartsClash: {
		"Diese Bestandteile passen nicht zusammen. Die Anleitung zum Tarifformat nennt, welche gehen.",
		"These parts do not go together. The manual of the tariff format says which do.",
	},
	problem.EnergyNeeded: {"Ergänzen Sie einen Posten mit key: energy und per: heat.", "Add an item with key: energy and per: heat."},
	problem.PastAdjustment: {
		"Ein Preis gilt nur bis zur nächsten Anpassung. Lassen Sie den Zeitraum spätestens am %s enden.",
		"A price holds only until the next adjustment. End the period on %s at the latest.",
	},
	problem.DecimalComma: {"Schreiben Sie %s mit Dezimalpunkt: %s.", "Write %s with a decimal point: %s."},
	problem.SecondDocument: {
		"Hier beginnt ein zweites Dokument. Speichern Sie jedes in einer eigenen Datei.",
		"A second document begins here. Put each into a file of its own.",
	},
	problem.NoPriceOfHeat: {
		"Es fehlt der Arbeitspreis. Tragen Sie ihn in ct/kWh oder €/MWh ein.",
		"The energy price is missing. Enter it in ct/kWh or €/MWh.",
	},
	problem.FurtherThanWhat: {
		"Ab wie viel kW gilt dieser Preis? Tragen Sie davor den Preis für die ersten kW ein, mit seiner Grenze.",
		"From how many kW does this price hold? Enter the price for the first kW before it, with its limit.",
	},
	problem.FeeNeedsGross: {
		"Bei einer Gebühr brauchen wir auch den Bruttobetrag. Ist sie ohne Umsatzsteuer, wie meist eine Mahnung, wiederholen Sie den Nettobetrag.",
		"For a fee we need the gross amount too. If it bears no VAT, as a reminder mostly does not, repeat the net amount.",
	},
	problem.NoSuchBands: {
		"Solche Stufen können wir hier nicht rechnen. Prüfen Sie die Einheit. Gilt ein Preis für Ihre ganze Menge, nennen Sie nur ihn, ohne Grenze.",
		"We cannot reckon such bands here. Check the unit. If one price holds for your whole quantity, enter it alone, without a limit.",
	},
	problem.BandsDoNotRise: {
		"Diese Preise sind Stufen eines Postens. Geben Sie jeder eine höhere Grenze als der vorigen; nur die letzte darf ohne bleiben.",
		"These prices are bands of one item. Give each a higher limit than the one before; only the last may go without.",
	},
	problem.GrossDoesNotFit: {
		"Der Nettopreis ergibt brutto %s. Prüfen Sie beide Zahlen. Stehen sie so im Preisblatt, fragen Sie den Versorger, welche gilt.",
		"The net price gives %s gross. Check both figures. If the sheet prints them so, ask the supplier which one holds.",
	},
	problem.SheetTooLarge: {
		"Ein Preisblatt darf höchstens %s kB groß sein. Lassen Sie alte Zeiträume weg.",
		"A price sheet may be %s kB at most. Leave out old periods.",
	},
	problem.UnknownSheet: {
		"Unter dieser Adresse liegt kein Preisblatt. Kopieren Sie den Link von seiner Seite.",
		"There is no price sheet at this address. Copy the link from its page.",
	},
	problem.PriceJumps: {
		"%s liegt weit von %s im nächsten Zeitraum. Prüfen Sie Dezimalpunkt und Einheit. Stimmt es, ergänzen Sie --confirm.",
		"%s is far from %s in the nearest period. Check the point and the unit. If it is right, add --confirm.",
	},
	problem.NoImportedPeriod: {
		"Kein importierter Zeitraum beginnt am %s. Mitgelieferte lassen sich nur ersetzen.",
		"No imported period begins on %s. A shipped one can only be replaced.",
	},
	problem.NotAPriceFormula: {
		"Wir brauchen eine Formel mit Basispreis und Buchstaben für die Indizes, etwa AP = AP0 × (0,4 + 0,6 × G/G0), oder Anteile, die 100 % ergeben.",
		"We need a formula with a base price and letters for the indices, such as AP = AP0 × (0,4 + 0,6 × G/G0), or shares that make 100 %.",
	},
	problem.TooManyIndices: {
		"Eine Formel darf höchstens %s Indizes haben. Prüfen Sie einen Preis nach dem anderen.",
		"A formula may have %s indices at most. Check one price at a time.",
	},
	problem.LooseEquation: {
		"Die Zeile „%s = …“ kommt in der ersten Formel nicht vor. Kommt sie zum Preis hinzu, hängen Sie ihren Namen dort mit + an. " +
			"Ist sie ein eigener Preis, prüfen Sie ihn für sich.",
		"The line \"%s = …\" is not used in the first formula. If it is added to the price, append its name there with +. " +
			"If it is a price of its own, check it by itself.",
	},
	problem.FormulaUnread: {
		"Diese Stelle können wir nicht lesen: „%s“. Fehlt ein Rechenzeichen oder eine Klammer?",
		"We cannot read this place: \"%s\". Is a sign or a bracket missing?",
	},
	problem.NetBesideGross: {
		"Zu einem Basispreis mit Umsatzsteuer brauchen wir auch die anderen Preise mit Umsatzsteuer.",
		"Beside a base price with VAT we need the other prices with VAT too.",
	},
	problem.UnlikelyInUnit: {
		"In %s ist diese Zahl kaum möglich. Prüfen Sie die Einheit. 1 MWh sind 1.000 kWh.",
		"In %s this figure is hardly possible. Check the unit. 1 MWh is 1,000 kWh.",
	},
	problem.BadWindow: {
		"Der letzte Monat darf nicht vor dem ersten liegen, und es dürfen höchstens %s Monate sein.",
		"The last month must not be before the first, and there may be %s months at most.",
	},
	problem.NotAMonth: {"Geben Sie einen Monat ein, etwa 01/2024.", "Enter a month, such as 01/2024."},
	problem.BadYAML:   {"Das ist kein gültiges YAML: %s", "This is not valid YAML: %s"},

	problem.NoIndexValues: {
		"Die Datei enthält keine Monatswerte mit Basisjahr. Laden Sie eine Monatstabelle aus GENESIS-Online.",
		"The file has no monthly values with a base year. Download a monthly table from GENESIS-Online.",
	},
	problem.NotAnIndexValue: {
		"Das ist weder ein Indexwert noch ein Platzhalter. Laden Sie die Datei neu herunter.",
		"This is neither an index value nor a placeholder. Download the file again.",
	},
	problem.NotAnIndexRow: {
		"Der Zeile fehlen Jahr, Monat oder Wert. Laden Sie die Datei neu herunter.",
		"The row lacks its year, month or value. Download the file again.",
	},
	problem.NoSeries: {
		"Die Datei nennt keinen Code der Reihe. Lassen Sie die Kopfzeilen des Exports stehen.",
		"The file names no series code. Keep the export's title rows.",
	},
	problem.TwoValues: {
		"Dieser Monat kommt mit zwei verschiedenen Werten vor. Exportieren Sie eine Reihe je Code.",
		"This month appears with two different values. Export one series for each code.",
	},

	problem.NoFlatHeader: {
		"Wir finden keine Spalte für die Wohnung, oder keine mit Zahlen. Passende Überschriften sind etwa: Wohnung;Wohnfläche m²;Einheiten Heizung;Summe",
		"We find no column for the flat, or none with figures. Headers that suit are: Flat;Area m²;Heating units;Total",
	},
	problem.NoFlats: {
		"Unter den Überschriften steht keine Wohnung. Tragen Sie je Zeile eine ein.",
		"There is no flat below the headers. Enter one in each row.",
	},
}

// Problem words a problem for somebody who typed into a form or a spreadsheet.
func (l Lang) Problem(p problem.Problem) string {
	args := make([]string, len(p.Args))
	for i, arg := range p.Args {
		var q pricing.Quantity
		if day, err := calendar.Parse(arg); err == nil {
			arg = l.Date(day)
		} else if amount := new(exact.Money); p.Code == problem.PartsAboveWhole && amount.UnmarshalText([]byte(arg)) == nil {
			arg = l.Money(*amount)
		} else if p.Code == problem.MissingColumn {
			arg = l.Column(arg, nil)
		} else if p.Code != problem.AmbiguousNumber && q.UnmarshalText([]byte(arg)) == nil {
			arg = l.Quantity(q)
		}
		args[i] = arg
	}
	return l.fill(problems[p.Code], args)
}

func (l Lang) fill(message phrase, args []string) string {
	wording := l.say(message)
	if before, after, listed := strings.Cut(wording, "{list}"); listed {
		if len(args) == 0 {
			return before + "–" + after
		}
		return before + strings.Join(args, "; ") + after
	}
	return l.say(message, args...)
}

// JSON and YAML have their own ways to write numbers and dates.
var inFiles = map[problem.Code]string{
	problem.Required:   "This is required. Give it a value.",
	problem.NotANumber: `Write a plain decimal with a point, and a space before any unit, such as "18400.5 kWh".`,
	problem.NotADate:   "Write an ISO date, such as 2026-12-31.",
}

// FileProblem words a problem in a JSON or YAML file.
func FileProblem(p problem.Problem) string {
	if message, special := inFiles[p.Code]; special {
		return message
	}
	return EN.fill(problems[p.Code], p.Args)
}

// RowProblem words a problem in a table, with its row and column.
func (l Lang) RowProblem(p problem.Problem) string {
	var place []string
	if p.Line > 0 {
		place = append(place, l.T("Zeile %s", "Row %s", l.Int(p.Line)))
	}
	if p.Field != "" {
		place = append(place, l.T("Spalte „%s“", "column \"%s\"", p.Field))
	}
	return strings.TrimPrefix(strings.Join(place, ", ")+": ", ": ") + l.Problem(p)
}

// RowProblems words all the problems of a row.
func (l Lang) RowProblems(all problem.List) string {
	texts := make([]string, len(all))
	for i, p := range all {
		texts[i] = l.RowProblem(p)
	}
	return strings.Join(texts, " ")
}
