// Package charges is the readers' vocabulary: the words for a bill's charges, for its totals, and for what stands below them.
// Those of the charges are the ones that the check itself goes by.
package charges

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
)

func named(items ...string) (clues token.Clues) {
	for _, item := range items {
		clues = append(clues, pricing.ChargeNames(item)...)
	}
	return clues
}

// The words of charges.
var (
	Energy   = named("energy")
	Emission = named("emission")
	// Levy is all that is charged on the heat beside its own price.
	Levy     = named("emission", "levy")
	Meter    = named("meter")
	Capacity = named("capacity", "base")
	// Fixed is all that is charged by time.
	Fixed  = slices.Concat(Capacity, Meter)
	OfHeat = slices.Concat(Energy, Levy, Fixed)
	// Other are words for any charge.
	Other = token.NewClues("preis ,preise ,entgelt,gebühr,pauschale,miete,zuschlag,aufschlag,rabatt,bonus,nachlass,gutschrift,wartung,steuer ")
	Any   = slices.Concat(OfHeat, Other)
	Zone  = token.NewClues(" zone , stufe , staffel, über , bis , ab , weitere, erste, block ")
	// Included is for a row that only says what another contains, or compares it.
	Included = token.NewClues(" davon , darin , hiervon ,enthalten,nachrichtlich,durchschnitt,mischpreis,vorjahr,vergleich,prognos," +
		"voraussichtlich,beispiel")
)

// The words of totals.
var (
	Subtotal = token.NewClues("summe,übertrag, gesamt ,insgesamt,zusammen ")
	Carry    = token.NewClues("übertrag")
	Net      = token.NewClues("netto,ohne umsatzsteuer,ohne steuer,vor steuer,ohne mehrwert,ohne mwst,ohne ust")
	VAT      = token.NewClues("umsatzsteuer,mehrwertsteuer, mwst , ust , mws ,steuerbetrag,ausgangssteuer, steuer , u st ")
	Gross    = token.NewClues("brutto,rechnungsbetrag,gesamtbetrag,gesamtkosten,rechnungssumme,gesamtsumme,endbetrag,gesamtentgelt,ihre kosten")
	WithVAT  = token.NewClues(" inkl , incl ,einschl,inklusive, mit ust, mit umsatz, mit mwst")
)

// The words below the total.
var (
	Relief      = slices.Concat(named("relief"), token.NewClues("differenzbetrag,kontingent"))
	AfterRelief = token.NewClues(" nach entlastung, nach abzug, nach preisbremse, nach berücksichtigung, vor entlastung, ohne entlastung," +
		" ohne preisbremse")
	Instalment = token.NewClues("abschlag,abschläg,vorauszahl,teilbetr,akonto,vorschuss,vorschüss")
	Prepaid    = slices.Concat(Instalment, token.NewClues("zahlungen,gezahlt,bezahlt,geleistet,anzahlung,teilzahlung,zahlungseing,entrichtet"))
	Paid       = token.NewClues("gezahlt,bezahlt,geleistet,abzüglich, abzgl ,angefordert,erhalten,entrichtet,zahlungseing,bisher,eingegangen," +
		"zahlungen ,verrechnet,berechnete")
	Coming  = token.NewClues(" neu,künftig,nächste,kommende,abschlagsplan,zahlungsplan,monatlich, mtl ,folgejahr, erste, ab sofort,fällig")
	Credit  = token.NewClues("guthaben,gutschrift,erstatt,ihren gunsten,überzahlung,rückzahlung, zurück ,auszahlung")
	Due     = token.NewClues("nachzahl,forderung,zu zahlen,zahlen sie,zahlbetrag,restbetrag,ihren lasten,offener betrag,zahlungsbetrag,fälliger betrag")
	Balance = token.NewClues("saldo,ergebnis,differenz ,verbleib, rest ,abrechnungsbetrag,endbetrag")
	Carried = token.NewClues("rückstand,rückständ,vortrag,offene,vorjahr,altforderung,vorsaldo,mahn,gebühr,verzug,zinsen,bonus," +
		"rabatt,sonstige,letzte,vorherig,rücklast,kaution,gutschrift")
)

// The words of a landlord's statement.
var (
	BaseCosts = token.NewClues("grundkosten,festkosten,grundanteil,festanteil,fixkosten,flächenanteil")
	UseCosts  = token.NewClues("verbrauchskosten,verbrauchsanteil")
	HotWater  = token.NewClues("warmwasser,warm wasser,wassererwärm,ww ,warmw ,hot water")
	Heating   = token.NewClues("heizung,heizkosten,raumwärme,raumheiz, hz , hzg , heiz ,heating")
)

// Aside are the words of a column that is no part of the bill: another year, a remark, the house, or the user's own working.
// Taken for the supplier's figures, the last would hide every error.
var Aside = token.NewClues("vorjahr, vj ,previous year,last year,prior year,bemerk,notiz,hinweis,kommentar,anmerk,remark, note , notes ,comment," +
	"telefon, tel , plz ,mail,iban,baujahr, bj ,abweich,veränder,nachgerechnet,nachrechn,errechnet,korrekt,richtig, unser, eigene,erwartet," +
	"recomputed,expected,correct,kontrolle,geprüft, soll ,durchschn,mischpreis,eichung,geeicht, diff,strittig,at stake,zu viel,zuviel," +
	"fällig, eingang,erhalten am,serien,gerätenr,gerätenummer,zählernr,zähler nr,zählernummer,zähler nummer,meter no,meter number,meter id," +
	"wechseldatum,wechsel am,tausch am,getauscht am,personen,bewohner,etagen,geschosse,stockwerk,ansprech,kontakt," +
	"saniert,sanierung,zimmer,parteien,zeile in der datei,row in the file")
