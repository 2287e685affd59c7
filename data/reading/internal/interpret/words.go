package interpret

import "github.com/waermecheck/waermecheck/data/internal/token"

// The words of charges.
var (
	energyWords = token.NewClues("arbeitspreis,arbeitsentgelt, arbeit ,verbrauchspreis,mengenpreis,energiepreis,wärmepreis, ap " +
		",verbrauch,wärmemenge,wärmeliefer,wärmearbeit,wärmebezug")
	levyWords  = token.NewClues("co2,emission,umlage,abgabe, behg , ep ,zertifikat,gestattung")
	fixedWords = token.NewClues("grundpreis,grundgebühr,grundbetrag,leistungspreis,messpreis,verrechnung,zählermiete,zählerpreis," +
		"zählergebühr,messentgelt,grundentgelt,leistungsentgelt,messung,messstelle,bereitstellung," +
		"servicepreis,abrechnungspreis, gp , lp , mp , vp ")
	otherCharge = token.NewClues("preis ,preise ,entgelt,gebühr,pauschale,miete,zuschlag,aufschlag," +
		"rabatt,bonus,nachlass,gutschrift,wartung,steuer ")
	zoneWords = token.NewClues(" zone , stufe , staffel, über , bis , ab , weitere, erste, block ")
	// Such a row only says what another contains.
	includedWords = token.NewClues(" davon , darin , hiervon " +
		",enthalten,nachrichtlich,durchschnitt,mischpreis,vorjahr,vergleich,prognos,voraussichtlich,beispiel")
)

func namesCharge(words string) bool { return namesHeatCharge(words) || otherCharge.In(words) }

func namesHeatCharge(words string) bool {
	return energyWords.In(words) || levyWords.In(words) || fixedWords.In(words)
}

// The words of totals.
var (
	subtotalWords = token.NewClues("summe,übertrag, gesamt ,insgesamt,zusammen ")
	carryWords    = token.NewClues("übertrag")
	netWords      = token.NewClues("netto,ohne umsatzsteuer,ohne steuer,vor steuer,ohne mehrwert,ohne mwst,ohne ust")
	vatWords      = token.NewClues("umsatzsteuer,mehrwertsteuer, mwst , ust , mws ,steuerbetrag,ausgangssteuer, steuer , u st ")
	grossWords    = token.NewClues("brutto,rechnungsbetrag,gesamtbetrag,gesamtkosten,rechnungssumme," +
		"gesamtsumme,endbetrag,gesamtentgelt,ihre kosten")
	withVATWords = token.NewClues(" inkl , incl ,einschl,inklusive, mit ust, mit umsatz, mit mwst")
)

// The words below the total.
var (
	reliefWords = token.NewClues("entlastung,preisbremse,soforthilfe,dezemberhilfe,ewpbg, ewsg ,differenzbetrag,kontingent")
	afterWords  = token.NewClues(" nach entlastung, nach abzug, nach preisbremse, nach berücksichtigung," +
		" vor entlastung, ohne entlastung, ohne preisbremse")
	prepaidWords = token.NewClues("abschlag,abschläg,vorauszahl,zahlungen,gezahlt,bezahlt,teilbetr,geleistet,anzahlung,teilzahlung," +
		"zahlungseing,entrichtet,akonto")
	instalmentWords = token.NewClues("abschlag,abschläg,vorauszahl,teilbetr,akonto")
	paidWords       = token.NewClues("gezahlt,bezahlt,geleistet,abzüglich, abzgl " +
		",angefordert,erhalten,entrichtet,zahlungseing,bisher,eingegangen,zahlungen ,verrechnet,berechnete")
	comingWords = token.NewClues(" neu,künftig,nächste,kommende,abschlagsplan,zahlungsplan," +
		"monatlich, mtl ,folgejahr, erste, ab sofort,fällig")
	creditWords = token.NewClues("guthaben,gutschrift,erstatt,ihren gunsten,überzahlung,rückzahlung, zurück ,auszahlung")
	dueWords    = token.NewClues("nachzahl,forderung,zu zahlen,zahlbetrag,restbetrag," +
		"ihren lasten,offener betrag,zahlungsbetrag,fälliger betrag")
	balanceWords = token.NewClues("saldo,ergebnis,differenz ,verbleib, rest ,abrechnungsbetrag,endbetrag")
	carriedWords = token.NewClues("rückstand,rückständ,vortrag,offene,vorjahr,altforderung,vorsaldo,mahn,gebühr,verzug,zinsen,bonus," +
		"rabatt,sonstige,letzte,vorherig,rücklast,kaution,gutschrift")
)
