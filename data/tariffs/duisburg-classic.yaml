id: duisburg-classic
name: Wärme Classic (ehem. GI)
supplier: Fernwärme Duisburg GmbH
places:
  - town: Duisburg
    districts: [Marxloh, Obermarxloh, Neumühl, Alt-Hamborn, Altstadt, Kaßlerfeld, Duissern, Neudorf-Nord, Neudorf-Süd, Dellviertel,
      Hochfeld, Wanheimerort, Rheinhausen-Mitte, Hochemmerich, Bergheim, Friemersheim, Buchholz, Wanheim-Angerhausen, Huckingen, Hüttenheim]
aliases: [Stadtwerke Duisburg]
adjusted_on: ["01-01", "07-01"]

inputs:
  - name: makeup_water
    label: {de: "Heizwasserfehlmenge", en: "Make-up water"}
    hint: {de: "Nur wenn die Rechnung nachgefülltes Heizwasser aufführt.", en: "Only if the bill lists refilled heating water."}
    unit: m3

items:
  - key: energy
    label: {de: "Arbeitspreis", en: "Energy charge"}
    section: "2"
    per: heat
    unit: EUR/GJ
    zones: [600]
  - key: capacity
    label: {de: "Grundpreis", en: "Capacity charge"}
    section: "1"
    per: capacity
    unit: EUR/MJh/year
    started: true
    minimum: 40
  - key: makeup_water
    label: {de: "Heizwasserfehlmenge", en: "Make-up water"}
    section: "3"
    per: quantity
    unit: EUR/m3
  - key: extra_bill
    label: {de: "Zusätzliche Rechnung", en: "Extra bill"}
    section: "6"
    per: event
    unit: EUR
  - key: reminder
    label: {de: "Mahnung", en: "Reminder"}
    section: "7.2"
    per: event
    unit: EUR
    vat_free: true
  - key: collection
    label: {de: "Inkasso vor Ort", en: "Collection on site"}
    section: "7.2"
    per: event
    unit: EUR
    vat_free: true
  - key: disconnection
    label: {de: "Sperrung", en: "Disconnection"}
    section: "7.3"
    per: event
    unit: EUR
    vat_free: true
  - key: requested_disconnection
    label: {de: "Sperrung auf eigenen Wunsch", en: "Disconnection on request"}
    section: "7.4"
    per: event
    unit: EUR
  - key: reconnection
    label: {de: "Wiederaufnahme der Versorgung", en: "Reconnection"}
    section: "7.5"
    per: event
    unit: EUR
  - key: attempt
    label: {de: "Versuchte Sperrung oder Wiederaufnahme", en: "Attempted disconnection or reconnection"}
    section: "7.6"
    per: event
    unit: EUR
    vat_free: true

indices:
  - symbol: I
    label: {de: "Erzeugerpreisindex Investitionsgüter", en: "Producer price index, capital goods"}
    role: cost
    base_value: 103.18
    series: GP-X008
    base: "2015"
    decimals: 2
    window: {from: -8, to: -3}
    base_window: {from: 2018-05, to: 2018-10}
  - symbol: E
    label: {de: "Monatsentgelt TV-V, Gruppe 5, Stufe 5, in €, am Anpassungstag", en: "Monthly wage under TV-V, group 5, step 5, in €, on the adjustment date"}
    role: cost
    base_value: 3143.93
    exact: true
  - symbol: G
    label: {de: "Gaspreis der Börse EEX für das Folgejahr, €/MWh", en: "EEX gas price for the following year, €/MWh"}
    role: fuel
    base_value: 18.61
    decimals: 2
    window: {from: -26, to: -3}
    base_window: {from: 2016-11, to: 2018-10}
  - symbol: HEL
    label: {de: "Leichtes Heizöl, Rheinschiene, €/hl", en: "Light heating oil, Rhine corridor, €/hl"}
    role: fuel
    base_value: 60.74
    series: HEL-RHEINSCHIENE
    base: EUR/hl
    decimals: 2
    window: {from: -8, to: -3}
    base_window: {from: 2018-05, to: 2018-10}
  - symbol: W
    label: {de: "Wärmepreisindex", en: "Heat price index"}
    role: market
    base_value: 92.37
    series: CC13-77
    base: "2015"
    decimals: 2
    window: {from: -8, to: -3}
    base_window: {from: 2018-05, to: 2018-10}
  - symbol: CO2
    label: {de: "Preis der CO₂-Zertifikate an der EEX, €/t", en: "EEX price of CO₂ allowances, €/t"}
    role: co2
    decimals: 2
    window: {from: -8, to: -3}
  - symbol: z
    label: {de: "Anteil kostenloser CO₂-Zertifikate, etwa 0,3", en: "Share of free CO₂ allowances, such as 0,3"}
    role: parameter
    by_year: {2012: 1.0000, 2013: 0.8000, 2014: 0.7286, 2015: 0.6571, 2016: 0.5857, 2017: 0.5143, 2018: 0.4429, 2019: 0.3714, 2020: 0.3000}

clauses:
  - label: {de: Arbeitspreis, en: Energy charge}
    base_symbol: AP0
    steps:
      - {name: fa, formula: 0.7*(0.25*I/I0 + 0.70*G/G0 + 0.05*HEL/HEL0) + 0.3*W/W0, round: 4}
      - {name: APCO2, formula: (1 - z) * 0.224 * CO2 / 10, round: 4}
      # 1 ct/kWh is 1/0.36 €/GJ.
      - {name: AP, formula: AP0*fa + APCO2/0.36, round: 2}
    base_prices:
      energy:1: 13.750
      energy:2: 12.700
  - label: {de: Grundpreis und Heizwasser, en: Capacity charge and make-up water}
    base_symbol: GP0
    steps:
      - {name: fg, formula: 0.5*I/I0 + 0.5*E/E0, round: 4}
      - {name: GP, formula: GP0 * fg, round: 2}
    base_prices:
      capacity: 10.17
      makeup_water: 6.15

periods:
  - from: 2020-07-01
    to: 2020-12-31
    source: {title: Preise gemäß Preisregelung Wärme Classic (ehem. GI), date: 2020-07-01}
    indices: {I: 105.37, E: 3275.44, G: 19.31, HEL: 50.00, W: 96.90, CO2: 22.98}
    prices:
      energy:1: 15.17
      energy:2: 14.09
      capacity: 10.49
      makeup_water: 6.34
    gross:
      energy:1: 17.60
      energy:2: 16.34
      capacity: 12.17
      makeup_water: 7.35
    conversions:
      - {item: "energy:1", net: 5.461 ct/kWh, gross: 6.335 ct/kWh, base: 4.949 ct/kWh}
      - {item: "energy:2", net: 5.072 ct/kWh, gross: 5.884 ct/kWh, base: 4.572 ct/kWh}
      - {item: capacity, net: 37.77 EUR/kW/year, gross: 43.81 EUR/kW/year, base: 36.62 EUR/kW/year}
  - from: 2020-07-01
    to: 2020-12-31
    source: {title: Preisregelung Wärme Classic (ehem. GI), date: 2019-06-01}
    prices:
      extra_bill: 20.00
      reminder: 3.80
      collection: 32.50
      disconnection: 80.00
      requested_disconnection: 80.00
      reconnection: 80.00
      attempt: 55.00
    gross:
      requested_disconnection: 95.20
      reconnection: 95.20
    gross_vat: {requested_disconnection: 19, reconnection: 19}

readings:
  - de: "Der Grundpreis gilt je angefangene MJ/h, mindestens 40. 11,11 kW sind 40 MJ/h, 11,12 kW schon 41. Einen Zählerpreis gibt es nicht."
    en: "The capacity charge is for each started MJ/h, at least 40. 11.11 kW are 40 MJ/h, and 11.12 kW are already 41. There is no meter charge."
  - de: "Im gedruckten Arbeitspreis steckt bereits der CO₂-Anteil von 0,3603 ct/kWh. Er kommt nicht noch einmal hinzu."
    en: "The printed energy price already contains the CO₂ part of 0.3603 ct/kWh. It is not added again."
  - de: "Abgerechnet wird in €/GJ und €/MJ/h. Die Angaben in ct/kWh und €/kW sind nur eine Lesehilfe."
    en: "Billing is in €/GJ and €/MJ/h. The figures in ct/kWh and €/kW only help the reader."
  - de: "Der Basispreis von 13,750 €/GJ ist mit 4,949 ct/kWh angegeben; genau sind es 4,950. Auf die Rechnung wirkt sich das nicht aus."
    en: "The base price of 13.750 €/GJ is given as 4.949 ct/kWh; exactly, it is 4.950. That does not affect a bill."
  - de: "Die Tabelle für z endet 2020. Für spätere Jahre brauchen wir den Wert aus der Mitteilung des Versorgers."
    en: "The table of z ends with 2020. For later years we need the value from the supplier’s notice."
  - de: "Die Bruttopreise der Liste enthalten 16 % Umsatzsteuer, die der Gebühren 19 %. Gebühren wegen Zahlungsverzug ohne Bruttopreis rechnen wir ohne Steuer."
    en: "The list’s gross prices contain 16 % VAT and the fees’ 19 %. We add no VAT to fees for default that have no gross price."
  - de: "Den Ortsteil „Duissem“ der Preisliste lesen wir als Duissern."
    en: "We read the list’s district “Duissem” as Duissern."
  - de: "Ziffer 8 erlaubt, neue Steuern und Abgaben weiterzugeben. Eine zusätzliche Zeile kann also berechtigt sein."
    en: "Section 8 lets new taxes and levies be passed on, so an extra line may be justified."
