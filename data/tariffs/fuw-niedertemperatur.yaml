id: fuw-niedertemperatur
name: Niedertemperaturnetz
supplier: FUW
adjusted_on: ["04-01", "10-01"]

inputs:
  - name: mbus
    label: {de: "Zusätzliche M-Bus-Module", en: "Extra M-Bus modules"}
    hint: {de: "Nur wenn die Rechnung solche Module zum Auslesen der Zähler aufführt.", en: "Only if the bill lists such modules for reading the meters."}

items:
  - key: energy
    label: {de: "Arbeitspreis", en: "Energy charge"}
    section: "1.2"
    per: heat
    unit: ct/kWh
  - key: capacity
    label: {de: "Grundpreis", en: "Capacity charge"}
    section: "1.1"
    per: capacity
    unit: EUR/kW/year
    moves_with: L
  - key: meter
    label: {de: "Messpreis", en: "Meter charge"}
    section: "1.3"
    per: meter
    unit: EUR/year
    sizes: [0.6, 1.5, 2.5, 3.5, 6, 10, 15, 25, 40, 60, 150, 250]
    moves_with: L
  - key: mbus
    label: {de: "M-Bus-Modul", en: "M-Bus module"}
    section: "1.3"
    per: quantity
    unit: EUR/year
    zones: [1]
  - key: failed_commissioning
    label: {de: "Vergebliche Inbetriebsetzung", en: "Failed commissioning"}
    section: "1.4.1"
    per: event
    unit: EUR
  - key: collection
    label: {de: "Inkasso vor Ort", en: "Collection on site"}
    section: "1.4.2"
    per: event
    unit: EUR
  - key: disconnection
    label: {de: "Sperrung", en: "Disconnection"}
    section: "1.4.3"
    per: event
    unit: EUR
  - key: reconnection
    label: {de: "Wiederaufnahme der Versorgung", en: "Reconnection"}
    section: "1.4.3"
    per: event
    unit: EUR
  - key: fault_service
    label: {de: "Störungsdienst", en: "Fault service"}
    section: "1.4.4"
    per: event
    unit: EUR
    at_cost: true

# No index has a base year: the sheet states none, so official values cannot be held against it.
indices:
  - symbol: L
    label: {de: "Monatsentgelt TV-V, Gruppe 9, Stufe 1, in €", en: "Monthly wage under TV-V, group 9, step 1, in €"}
    role: cost
    base_value: 3684.86
    exact: true
  - symbol: I
    label: {de: "Erzeugerpreisindex Investitionsgüter", en: "Producer price index, capital goods"}
    role: cost
    base_value: 105.7
    series: GP-X008
    window: {from: -9, to: -4}
  - symbol: S
    label: {de: "Verbraucherpreisindex Strom", en: "Consumer price index, electricity"}
    role: fuel
    base_value: 110.8
    series: CC13-0451
    window: {from: -9, to: -4}
  - symbol: EG
    label: {de: "Erzeugerpreisindex Erdgas für Handel und Gewerbe", en: "Producer price index, natural gas to trade"}
    role: fuel
    base_value: 93.8
    series: GP19-352222
    window: {from: -9, to: -4}
  - symbol: W
    label: {de: "Wärmepreisindex", en: "Heat price index"}
    role: market
    base_value: 96.7
    series: CC13-77
    window: {from: -9, to: -4}

clauses:
  - label: {de: Arbeitspreis, en: Energy charge}
    base_symbol: AP0
    steps:
      - {name: AP, formula: AP0*(0.3 + 0.4*S/S0 + 0.25*EG/EG0 + 0.05*W/W0), round: 2}
    base_prices:
      energy: 7.70
  - label: {de: Grundpreis, en: Capacity charge}
    base_symbol: LP0
    steps:
      - {name: LP, formula: LP0*(0.3 + 0.6*L/L0 + 0.1*I/I0), round: 2}
    base_prices:
      capacity: 69.13
  - label: {de: Messpreis, en: Meter charge}
    base_symbol: MP0
    steps:
      - {name: MP, formula: MP0*(0.2 + 0.6*L/L0 + 0.2*I/I0), round: 2}
    base_prices:
      meter:0.6: 63.11
      meter:1.5: 63.11
      meter:2.5: 63.11
      meter:3.5: 127.48
      meter:6: 127.48
      meter:10: 138.93
      meter:15: 196.93
      meter:25: 223.59
      meter:40: 237.47
      meter:60: 309.36
      meter:150: 842.61
      meter:250: 842.61

periods:
  - from: 2026-04-01
    to: 2026-09-30
    source: {title: Wärme-Preisregelung Niedertemperaturnetz, date: 2026-04-01}
    indices: {L: 4561.92, I: 127.5, S: 137.1, EG: 186.6, W: 157.6}
    prices:
      energy: 10.58
      capacity: 80.43
      meter:0.6: 74.73
      meter:1.5: 74.73
      meter:2.5: 74.73
      meter:3.5: 150.94
      meter:6: 150.94
      meter:10: 164.50
      meter:15: 233.18
      meter:25: 264.74
      meter:40: 281.18
      meter:60: 366.30
      meter:150: 997.70
      meter:250: 997.70
      mbus:1: 12.74
      mbus:2: 7.54
      failed_commissioning: 76.69
      collection: 25.56
      disconnection: 40.90
      reconnection: 40.90
    gross:
      energy: 12.59
      capacity: 95.71
      meter:0.6: 88.93
      meter:1.5: 88.93
      meter:2.5: 88.93
      meter:3.5: 179.62
      meter:6: 179.62
      meter:10: 195.76
      meter:15: 277.48
      meter:25: 315.04
      meter:40: 334.60
      meter:60: 435.90
      meter:150: 1187.26
      meter:250: 1187.26
      mbus:1: 15.16
      mbus:2: 8.97
      failed_commissioning: 91.26
      collection: 30.42
      disconnection: 48.67
      reconnection: 48.67

readings:
  - de: "Die Basis-Messpreise sind mit „Monat“ überschrieben, ergeben aber nur als Jahrespreise die gedruckten Preise. Der Lohn heißt Stundenvergütung, ist aber ein Monatsbetrag."
    en: "The base meter prices are headed “month” but give the printed prices only as annual ones. The wage is called hourly but is a monthly amount."
  - de: "Ein neuer Tariflohn ändert Grund- und Messpreis auch mitten in der Saison: ab demselben Monat, wenn er vor dem 15. gilt, sonst ab dem nächsten. Bei einem höheren Preis fragen wir deshalb erst nach dem Lohn."
    en: "A new wage changes the capacity and meter charges in mid-season too: from the same month if it starts before the 15th, and otherwise from the next. So a higher price first makes us ask for the wage."
  - de: "Die gedruckten Indexwerte sind nicht die, die Destatis heute veröffentlicht. Drei passen nach unserer Rechnung zur älteren Basis 2015. Das ist eine Vermutung, deshalb prüfen wir sie nicht gegen amtliche Werte."
    en: "The printed index values are not those that Destatis publishes today. By our arithmetic three fit the older base of 2015. That is an inference, so we do not hold them against official values."
  - de: "Die Regelung nennt keine Rundung. Wir runden erst den fertigen Preis auf zwei Stellen. Für M-Bus-Module gibt es keinen Basispreis."
    en: "The sheet names no rounding. We round only the finished price, to two decimals. M-Bus modules have no base price."
  - de: "Die erste Inbetriebnahme ist kostenlos. Für größere und besondere Zähler gelten eigene Vereinbarungen."
    en: "The first commissioning is free. Larger and special meters have their own agreements."
