package batch

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/role"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

var clues = token.NewClues

func of(kind pricing.Unit) func(token.Unit) bool {
	return func(u token.Unit) bool { return u.Currency == token.NoCurrency && u.Of.Kind() == kind }
}

func isEuro(u token.Unit) bool { return u.Currency != token.NoCurrency }

func isPercent(u token.Unit) bool { return u.Percent }

type profile = role.Profile[Field]

// money describes a column of euros.
func money(p profile) profile {
	p.Unit, p.Holds = isEuro, mayBeNumber
	return p
}

// item describes the amounts of a charge. Its names are the shared ones, and what people shorten them to.
func item(key string, names token.Clues, short, hints string) profile {
	p := profile{Role: Field("line:" + key), Names: slices.Concat(names, clues(short))}
	if hints != "" {
		p.Hints = clues(hints)
	}
	return money(p)
}

func day(f Field, names token.Clues) profile {
	return profile{Role: f, Names: names, Holds: mayBeDay, Looks: sheet.IsDay, Unit: never}
}

// reading describes a meter's readings.
func reading(f Field, names, with token.Clues) profile {
	return profile{Role: f, Names: names, With: with, Unit: of(pricing.KWh), Holds: mayBeNumber, Against: clues("preis,datum")}
}

var (
	readingWords = clues("stand,stände, zs , zst ,zählerst,ablesung,reading,zähler , wmz ")
	firstWords   = clues(" alt ,alter ,anfang, anf ,beginn,start, von , 1 1 , 01 0, 1 0,opening,previous,vorher")
	lastWords    = clues(" neu ,neuer ,ende, end, bis , 31 , 30 ,closing,aktuell,current")
	brakeWords   = clues("preisbremse,ewpbg,price brake")
	aidWords     = clues("soforthilfe,dezemberhilfe,dezember hilfe, ewsg ,december aid,entlastung dez")
	totalWords   = clues("betrag,summe,gesamt,total,kosten,rechnung, re , rg ,rechn ,amount,invoice,bill,gefordert,berechnet,zu zahlen,entgelt")
	saysTax      = slices.Concat(charges.VAT, clues(" vat ,umsatzst,mehrwertst,steuer"))
	taxIncluded  = clues("brutto,gross, inkl , incl , mit ,einschl, m mwst,vor abzug")
	taxExcluded  = clues("netto, net , ohne , exkl , excl , o mwst, o ust, vor steuer, vor mwst, vor ust,zwischensumme")
	ofAnItem     = slices.Concat(charges.Levy, charges.Fixed, clues("arbeit,verbrauchspr,verbrauchskost,grundk,grundpr, ap ,abschl,vorausz,entlast"))
	ofMoney      = clues("preis,kosten,entgelt,betrag,gebühr,miete,price,cost,charge")
	aboutDates   = clues("zeitraum,periode,datum")
)

// profiles describe the columns of a table of bills. No order among them counts: each column's evidence is weighed for all.
var profiles = []profile{
	{Role: Invoice, Names: clues("rechnung, re , rg ,beleg,invoice"), With: clues(" nr ,snr ,gnr ,nummer, no ,number")},
	{
		Role: Reference, Names: clues("objekt,wohnung , whg ,mieter,kunde, name ,mitglied,eigentümer,stelle ,haushalt,partei,nutzer,tenant,customer,property"),
		Hints: clues("bezeichnung,verbrauchsstelle,abnahmestelle,verbrauchsort,lieferort,bezugsort"), Against: clues("anzahl,zahl der"),
	},
	{Role: Building, Names: clues("gebäude ,liegenschaft,adresse,anschrift,strasse,building,address, haus "), Hints: clues("anlage,standort,immobilie")},
	{
		Role: Tariff, Holds: func(cell table.Cell) bool { return !sheet.IsFigure(cell) },
		Names: clues("tarif,versorger,lieferant,liefert,anbieter,supplier,preisblatt,kreditor, evu , wvu ,stadtwerk,rechnungssteller"),
	},
	day(From, clues(" von , vom , ab ,beginn, from , start ,anfang")),
	day(To, clues(" bis ,ende , to , end ,until")),
	{
		Role: Period, Holds: readsAsPeriod, Looks: readsAsPeriod, Shows: mostly(isPeriod), Unit: never,
		Names: clues("zeitraum,periode,period"), Hints: clues("jahr , az , azr ,quartal, monat , year "), Against: clues("bau"),
	},
	{
		Role: Heat, Telling: of(pricing.KWh), Unit: of(pricing.KWh), Holds: mayBeNumber, Against: slices.Concat(ofMoney, clues("stelle,stand ,prognos,wasser")),
		Names: clues("verbr,wärmemenge, wärme ,bezug,abnahme,consumption, heat ,usage"), Hints: clues("verbr,wärme,menge,liefer"),
	},
	reading(Start, readingWords, firstWords),
	reading(End, readingWords, lastWords),
	{Role: Start, Hints: firstWords, Holds: between(1, 1<<60), Unit: of(pricing.KWh), Against: slices.Concat(ofMoney, aboutDates, clues("verbr,abschl"))},
	{Role: End, Hints: lastWords, Holds: between(1, 1<<60), Unit: of(pricing.KWh), Against: slices.Concat(ofMoney, aboutDates, clues("verbr,abschl"))},
	{Role: Removed, Names: clues("ausbau,removed,removal"), With: clues(" "), Hints: clues("ausbau"), Holds: mayBeNumber},
	{Role: Installed, Names: clues("einbau,installed,installation"), With: clues(" "), Hints: clues("einbau"), Holds: mayBeNumber},
	{Role: Removed, Names: oldMeter, With: clues("ende,endstand, bis ,stand neu"), Hints: oldMeter, Holds: mayBeNumber, Against: firstDay},
	{Role: Installed, Names: newMeter, With: firstDay, Hints: newMeter, Holds: mayBeNumber, Against: clues("ende,endstand, bis ")},
	{Role: Factor, Names: clues("faktor,factor,multiplik,wandler,konstante"), Against: clues("preis,änderung,gleit,anpassung,price"), Holds: mayBeNumber},
	{Role: PriceFactor, Names: clues("faktor,factor"), With: clues("preis,änderung,gleit,anpassung,price"), Holds: mayBeNumber},
	{
		Role: Capacity, Names: clues("leistung, leist ,anschl, aw ,capacity"), Against: slices.Concat(ofMoney, aboutDates),
		Telling: of(pricing.KW), Unit: of(pricing.KW), Holds: mayBeNumber,
	},
	{
		Role: Meters, Shows: mostly(isMeterSize), Names: clues("zählergr, qp , qn ,nenndurchfl,meter size,zählertyp,zähler typ"), Hints: clues(" wmz ,zähler "),
		Against: ofMoney, Unit: func(u token.Unit) bool { return !isEuro(u) },
		Holds: func(cell table.Cell) bool { return !between(1_000_000, 1<<60)(cell) && mayBeNumber(cell) },
	},
	{Role: Area, Names: clues("fläche,wohnfl, wfl , area "), Telling: of(pricing.SquareMetre), Holds: mayBeNumber, Against: ofMoney},
	{Role: Forecast, Names: clues("prognose,forecast"), With: clues(" "), Hints: clues("prognose"), Holds: mayBeNumber},
	{Role: "quantity:return_temperature", Names: clues("rücklauf, rl temp, rlt ,return temp"), Holds: mayBeNumber},
	{Role: "quantity:hot_water", Names: charges.HotWater, With: clues(" m3 , cbm "), Against: ofMoney, Holds: mayBeNumber},
	{Role: "quantity:meter_kind", Names: clues("zählerart,zähler art,kind of meter")},
	{Role: "quantity:dwelling", Names: clues("wohneinheit,wohnungen, we ,dwellings"), Against: ofMoney, Holds: between(0, 999_000)},
	item("energy", charges.Energy, "arbeitspr,arbeitsent,arbeitskost,verbrauchskost,mengenpr,energy charge,energy price,energy cost,unit rate", ""),
	item("emission", charges.Emission, "carbon", "co2,emission"),
	item("levy", clues("umlage,abgabe"), "levy", "umlage"),
	item("capacity", charges.Capacity, "grundpr,grundgeb,grundkost,grundent,leistungspr,leistungskost,capacity charge,standing charge,fixkost,festkost", ""),
	item("meter", charges.Meter, "messpr,messk,messent, verr ,zählergeb,zählerkost,zählerent,meter charge,meter fee,meter price,meter rent,metering", "miete"),
	money(profile{Role: "line:energy", Names: clues("verbr,wärme ,arbeit"), With: clues("kosten,betrag,entgelt, eur "), Against: ofWholeBill}),
	money(profile{Role: "line:capacity", Names: clues("leistung,grund "), With: clues("kosten,betrag,entgelt, eur ")}),
	money(profile{Role: "line:meter", Names: clues("zähler , wmz "), With: clues("kosten,betrag,entgelt, eur ")}),
	money(profile{Role: "line:other", Names: otherItems, Against: charges.Fixed}),
	money(profile{Role: Gross, Names: taxIncluded, Hints: totalWords, Against: slices.Concat(ofAnItem, clues("netto, net ,zwischensumme"))}),
	money(profile{Role: Net, Names: taxExcluded, Hints: totalWords, Against: slices.Concat(ofAnItem, otherItems, clues("brutto"))}),
	money(profile{Role: Gross, Names: clues("vor abzug"), With: totalWords}),
	money(profile{Role: Net, Names: totalWords, With: clues(" zzgl ,zuzüglich"), Against: ofAnItem}),
	money(profile{Role: VAT, Names: saysTax, Hints: clues(" zzgl 19 , zzgl 7 "), Against: slices.Concat(taxIncluded, taxExcluded, clues("satz"))}),
	{Role: VATRate, Names: saysTax, With: clues(" "), Holds: isRate, Against: slices.Concat(taxIncluded, taxExcluded), Unit: isPercent},
	money(profile{
		Role: Prepaid, Names: slices.Concat(charges.Prepaid, clues("abschl, vz ,instalment,installment,prepay,paid")), Hints: charges.Paid,
		Against: clues(" neu,künftig,monatl, mtl , ab ,monat "),
	}),
	money(profile{Role: Balance, Names: clues("nachz, nz ,nachforder,restbetrag, rest ,noch zu zahlen,offen, due ,saldo,balance"), Hints: balanceHints}),
	{Role: Balance, Shows: mostly(sheet.SaysItsSide)},
	money(profile{Role: Credit, Names: clues("guthaben, gh ,erstattung,rückzahl,credit,refund"), Hints: charges.Credit, Against: clues("nachz, nz ,saldo")}),
	money(profile{Role: Relief, Names: slices.Concat(charges.Relief, clues("relief"))}),
	money(profile{Role: PriceBrake, Names: brakeWords, Hints: brakeWords, Against: aidWords}),
	money(profile{Role: DecemberAid, Names: aidWords, Hints: aidWords, Against: brakeWords}),
	{Role: UnitPrice, Hints: clues("preis,price"), Holds: mayBeNumber, Against: clues("gesamt")},
	{Role: UnitOfQuantity, Shows: mostly(isUnit)},
	{Role: UnitOfPrice, Names: clues("preiseinheit,price unit,einheit preis,preis einheit"), With: clues(" "), Shows: mostly(isPriceUnit)},
}

var (
	otherItems   = clues("sonstige,mahn,gebühr,zusatz,sonderk,zwischenabl")
	balanceHints = slices.Concat(charges.Credit, charges.Due, clues("ergebnis"))
	oldMeter     = clues("alter zähler,alter wmz,zähler 1 ,zähler alt ")
	newMeter     = clues("neuer zähler,neuer wmz,zähler 2 ,zähler neu ")
	firstDay     = clues("anfang,beginn,start, von ,stand alt")
	ofWholeBill  = clues("brutto,gesamt,summe,rechnung")
)

func never(token.Unit) bool { return false }
