package batch

// synonyms lists each field's headers without their units. Earlier ones win a tie.
var synonyms = []struct {
	field Field
	names string
}{
	{
		Reference,
		"referenz|reference|ref|objekt|object|wohnung|flat|apartment|kundennummer|kundennr|customer " +
			"number|vertragskonto|mieter|tenant|kunde|customer|haushalt|household|einheit|unit|property|name|id|nr|nummer",
	},
	{Building, "gebäude|haus|building|house|liegenschaft|adresse|anschrift|address|straße|street"},
	{Tariff, "tarif|tariff|tarif id|tariff id|tarifname|preisblatt|versorger|supplier|anbieter"},
	{
		From,
		"von|from|beginn|start|ab|anfang|zeitraum von|abrechnung von|abrechnungszeitraum von|abrechnungsbeginn|startdatum|datum " +
			"von|start date|period from|period start|date from",
	},
	{To, "bis|to|ende|end|until|zeitraum bis|abrechnung bis|abrechnungszeitraum bis|abrechnungsende|enddatum|datum bis|end date|period to|period end|date to"},
	{Period, "zeitraum|abrechnungszeitraum|period|billing period"},
	{
		Capacity,
		"leistung|anschlussleistung|anschlusswert|vertragsleistung|wärmeleistung|vereinbarte leistung|capacity|contracted capacity|contracted|load|power",
	},
	{Heat, "verbrauch|wärmeverbrauch|wärmemenge|wärme|jahresverbrauch|energieverbrauch|consumption|heat|heat consumption|usage"},
	{
		Start,
		"zählerstand anfang|zählerstand alt|zählerstand beginn|zählerstand start|anfangsstand|anfangszählerstand|stand alt|stand " +
			"anfang|start reading|reading start|opening reading|previous reading",
	},
	{End, "zählerstand ende|zählerstand neu|endstand|endzählerstand|stand neu|stand ende|end reading|reading end|closing reading|current reading"},
	{Meters, "zählergröße|zählergrößen|meter size|meter sizes|nenndurchfluss|qp|qn|zähler|meter|meters"},
	{Area, "wohnfläche|fläche|living area|floor area|area"},
	{
		Gross,
		"rechnungsbetrag brutto|rechnungsbetrag|bruttobetrag|betrag brutto|brutto|gesamtbetrag brutto|gesamtbetrag|summe " +
			"brutto|rechnungssumme|endbetrag|gesamtkosten|gross|gross total|total gross|gross amount|amount gross|invoice total " +
			"gross|invoice total|invoice amount gross|invoice amount|bill total gross|bill total|supplier gross|total|betrag|amount|summe",
	},
	{
		Net,
		"rechnungsbetrag netto|nettobetrag|betrag netto|netto|gesamtbetrag netto|summe netto|net|net total|total net|net amount|amount " +
			"net|invoice total net|invoice amount net|bill total net|supplier net",
	},
	{VAT, "umsatzsteuer|mehrwertsteuer|ust|mwst|vat"},
	{
		Prepaid,
		"abschläge|abschlagszahlungen|gezahlte abschläge|abschläge " +
			"gezahlt|vorauszahlungen|vorauszahlung|gezahlt|prepaid|prepayments|instalments|installments|instalments paid|advance payments|paid",
	},
	{Balance, "saldo|nachzahlung|restbetrag|balance"},
	{Relief, "entlastung|entlastungsbetrag|relief"},
	{PriceBrake, "preisbremse|wärmepreisbremse|price brake"},
	{DecemberAid, "dezemberhilfe|soforthilfe|december aid"},
	{Forecast, "prognose|verbrauchsprognose|jahresverbrauchsprognose|forecast"},
	{Instalment, "abschlag september 2022|september 2022 instalment"},
	{Credit, "guthaben|credit"},
	{Removed, "ausbaustand|reading at removal"},
	{Installed, "einbaustand|reading at fitting"},
	{Factor, "zählerfaktor|faktor|meter factor|factor"},
	{VATRate, "steuersatz|vat rate"},
	{Item, "position|posten|preisbestandteil|kostenart|art|item"},
	{Invoice, "rechnungsnummer|invoice number"},
	{Quantity, "menge|quantity"},
	{UnitOfQuantity, "mengeneinheit|me|unit of the quantity"},
	{UnitPrice, "einzelpreis|preis|unit price|price"},
	{PriceFactor, "preisfaktor|preisänderungsfaktor|price factor"},
	{UnitOfPrice, "preiseinheit|unit of the price"},
	{"line:energy", "arbeitspreis|arbeitsentgelt|energy|energy charge"},
	{"line:capacity", "grundpreis|leistungspreis|jahresgrundpreis|capacity charge"},
	{"line:meter", "messpreis|verrechnungspreis|zählerpreis|meter charge"},
	{"quantity:dwelling", "wohneinheiten|we|dwellings"},
	{"quantity:allocator", "hkv|allocators"},
	{"quantity:mbus", "m bus|m bus module|m bus modules"},
}
