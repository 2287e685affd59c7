id: duisburg-niederrhein
name: Wärme Classic (TA Niederrhein)
supplier: Fernwärme Duisburg GmbH
places:
  - town: Duisburg
    districts: [Vierlinden, Overbruch, Alt-Walsum, Aldenrade, Fahrn, Röttgersbach, Wehofen, Alt-Homberg, Hochheide, Bruckhausen]
aliases: [Stadtwerke Duisburg, Fernwärmeversorgung Niederrhein]
adjusted_on: ["04-01", "10-01"]

inputs:
  - name: hot_water
    label: {de: "Warmwasser", en: "Hot water"}
    hint: {de: "Nur wenn die Rechnung Warmwasser in m³ aufführt.", en: "Only if the bill lists hot water in m³."}
    unit: m3
  - name: dwelling
    label: {de: "Wohneinheiten mit Warmwasser", en: "Dwellings with hot water"}
    hint: {de: "Auf der Rechnung oft „WE“.", en: "Often “WE” on the bill."}
  - name: submeter
    label: {de: "Unterzähler", en: "Submeters"}
    hint: {de: "Auf der Rechnung „Untermessung“.", en: "“Untermessung” on the bill."}
  - name: hot_water_meter
    label: {de: "Warmwasserzähler", en: "Hot-water meters"}
    hint: {de: "Zähler, die m³ messen.", en: "Meters that count m³."}
  - name: allocator
    label: {de: "Heizkostenverteiler", en: "Heat cost allocators"}
    hint: {de: "Die Geräte an den Heizkörpern, kurz „HKV“.", en: "The devices on the radiators, “HKV” on the bill."}

items:
  - key: energy
    label: {de: "Arbeitspreis", en: "Energy charge"}
    section: "1a"
    per: heat
    unit: ct/kWh
  - key: capacity
    label: {de: "Grundpreis", en: "Capacity charge"}
    section: "2a"
    per: capacity
    unit: EUR/kW/year
    minimum: 10
  - key: meter
    label: {de: "Verrechnungspreis", en: "Meter charge"}
    section: "3a"
    per: meter
    unit: EUR/year
    sizes: [0.6, 0.75, 1, 1.5, 2.5, 3, 3.5, 6, 10, 15]
    open_ended: true
  - key: hot_water
    label: {de: "Warmwasser", en: "Hot water"}
    section: "1b"
    per: quantity
    unit: EUR/m3
  - key: dwelling
    label: {de: "Grundpreis Warmwasser", en: "Hot-water standing charge"}
    section: "2b"
    per: quantity
    unit: EUR/year
  - key: submeter
    label: {de: "Unterzähler", en: "Submeter"}
    section: "3a"
    per: quantity
    unit: EUR/year
  - key: hot_water_meter
    label: {de: "Warmwasserzähler", en: "Hot-water meter"}
    section: "3b"
    per: quantity
    unit: EUR/year
  - key: allocator
    label: {de: "Heizkostenverteiler", en: "Heat cost allocator"}
    section: "3c"
    per: quantity
    unit: EUR/year
  - key: extra_bill
    label: {de: "Zusätzliche Rechnung", en: "Extra bill"}
    section: "3d"
    per: event
    unit: EUR
  - key: reminder
    label: {de: "Mahnung", en: "Reminder"}
    section: "5"
    per: event
    unit: EUR
    vat_free: true
  - key: disconnection_notice
    label: {de: "Sperrmitteilung vor Ort", en: "Disconnection notice on site"}
    section: "5"
    per: event
    unit: EUR
    vat_free: true
  - key: collection
    label: {de: "Zahlung an den Außendienst", en: "Payment to a field agent"}
    section: "5"
    per: event
    unit: EUR
    vat_free: true
  - key: disconnection
    label: {de: "Sperrung", en: "Disconnection"}
    section: "5"
    per: event
    unit: EUR
    vat_free: true
  - key: requested_disconnection
    label: {de: "Sperrung auf eigenen Wunsch", en: "Disconnection on request"}
    section: "5"
    per: event
    unit: EUR
  - key: reconnection
    label: {de: "Wiederaufnahme der Versorgung", en: "Reconnection"}
    section: "5"
    per: event
    unit: EUR
  - key: attempt
    label: {de: "Versuchte Sperrung oder Wiederaufnahme", en: "Attempted disconnection or reconnection"}
    section: "5"
    per: event
    unit: EUR
    vat_free: true

indices:
  - symbol: L
    label: {de: "Stundenlohn TV-V, Gruppe 5, Stufe 3, in €, am 1. Januar oder 1. Juli davor", en: "Hourly wage under TV-V, group 5, step 3, in €, on the 1 January or 1 July before"}
    role: cost
    base_value: 21.21
    exact: true
  - symbol: G
    label: {de: "Erzeugerpreisindex Erdgas für Handel und Gewerbe", en: "Producer price index, natural gas to trade"}
    role: fuel
    base_value: 191.10
    series: GP19-352222
    base: "2021"
    window: {from: -9, to: -4}
    base_window: {from: 2024-01, to: 2024-06}
  - symbol: I
    label: {de: "Erzeugerpreisindex Investitionsgüter", en: "Producer price index, capital goods"}
    role: cost
    base_value: 115.40
    series: GP-X008
    base: "2021"
    window: {from: -9, to: -4}
    base_window: {from: 2024-01, to: 2024-06}
  - symbol: HEL
    label: {de: "Leichtes Heizöl in Düsseldorf, €/hl", en: "Light heating oil in Düsseldorf, €/hl"}
    role: fuel
    base_value: 86.66
    series: HEL-DUESSELDORF
    base: EUR/hl
    decimals: 2
    window: {from: -9, to: -4}
    base_window: {from: 2024-01, to: 2024-06}
  - symbol: B
    label: {de: "Erzeugerpreisindex Holzschnitzel", en: "Producer price index, wood chips"}
    role: fuel
    base_value: 194.10
    series: GP19-161025
    base: "2021"
    window: {from: -9, to: -4}
    base_window: {from: 2024-01, to: 2024-06}
  - symbol: E
    label: {de: "Erzeugerpreisindex Strom, Gas, Fernwärme (lfd. Nr. 614)", en: "Producer price index, electricity, gas and district heat (no. 614)"}
    role: cost
    base_value: 166.20
    base: "2021"
    window: {from: -9, to: -4}
    base_window: {from: 2024-01, to: 2024-06}
  - symbol: W
    label: {de: "Wärmepreisindex", en: "Heat price index"}
    role: market
    base_value: 173.80
    series: CC13-77
    base: "2020"
    window: {from: -9, to: -4}
    base_window: {from: 2024-01, to: 2024-06}

clauses:
  - label: {de: Arbeitspreis, en: Energy charge}
    base_symbol: AP0
    steps:
      - {name: K, formula: 0.17 + 0.09*L/L0 + 0.18*G/G0 + 0.18*I/I0 + 0.13*HEL/HEL0 + 0.21*B/B0 + 0.04*E/E0, round_terms: 6}
      - {name: f, formula: 0.5*K + 0.5*W/W0, round_terms: 6}
      - {name: AP, formula: AP0 * f, round: 3}
    base_prices:
      energy: 8.368
  - label: {de: Warmwasser, en: Hot water}
    base_symbol: AP0
    steps:
      - {name: K, formula: 0.17 + 0.09*L/L0 + 0.18*G/G0 + 0.18*I/I0 + 0.13*HEL/HEL0 + 0.21*B/B0 + 0.04*E/E0, round_terms: 6}
      - {name: f, formula: 0.5*K + 0.5*W/W0, round_terms: 6}
      - {name: AP, formula: AP0 * f, round: 2}
    base_prices:
      hot_water: 7.96
  - label: {de: Grund- und Verrechnungspreise, en: Capacity and meter charges}
    base_symbol: GP0
    steps:
      - {name: f, formula: 0.22 + 0.40*I/I0 + 0.38*L/L0, round_terms: 6}
      - {name: GP, formula: GP0 * f, round: 2}
    base_prices:
      capacity: 45.93
      dwelling: 87.50
      meter:0.6: 181.75
      meter:0.75: 212.67
      meter:1: 248.45
      meter:1.5: 275.53
      meter:2.5: 333.55
      meter:3: 348.04
      meter:3.5: 357.71
      meter:6: 414.74
      meter:10: 496.91
      meter:15: 580.07
      submeter: 106.34
      hot_water_meter: 32.86
      allocator: 17.39
      extra_bill: 21.70

periods:
  - from: 2026-04-01
    to: 2026-09-30
    source: {title: Preisliste Wärme Classic (TA Niederrhein), date: 2026-04-01}
    indices: {L: 22.21, G: 182.90, I: 118.3, HEL: 75.81, B: 226.30, E: 153.10, W: 165.40}
    prices:
      energy: 8.235
      hot_water: 7.83
      capacity: 47.22
      dwelling: 89.95
      meter:0.6: 186.83
      meter:0.75: 218.62
      meter:1: 255.40
      meter:1.5: 283.24
      meter:2.5: 342.88
      meter:3: 357.77
      meter:3.5: 367.72
      meter:6: 426.34
      meter:10: 510.81
      meter:15: 596.29
      submeter: 109.31
      hot_water_meter: 33.78
      allocator: 17.88
      extra_bill: 22.31
      reminder: 1.00
      disconnection_notice: 32.50
      collection: 32.50
      disconnection: 80.00
      requested_disconnection: 80.00
      reconnection: 80.00
      attempt: 55.00
    gross:
      energy: 9.800
      hot_water: 9.32
      capacity: 56.19
      dwelling: 107.04
      meter:0.6: 222.33
      meter:0.75: 260.16
      meter:1: 303.93
      meter:1.5: 337.06
      meter:2.5: 408.03
      meter:3: 425.75
      meter:3.5: 437.59
      meter:6: 507.35
      meter:10: 607.86
      meter:15: 709.59
      submeter: 130.08
      hot_water_meter: 40.20
      allocator: 21.28
      extra_bill: 26.55
      requested_disconnection: 95.20
      reconnection: 95.20

readings:
  - de: "Zähler ab Qn 15 zahlen den Preis für Qn 15. Für andere Größen, die in der Liste fehlen, nehmen wir keinen Preis an."
    en: "Meters from Qn 15 up pay the price of Qn 15. We assume no price for other sizes that the list lacks."
  - de: "Grundpreis und Zähler Qn 3,5 stehen einen Cent über dem Ergebnis der Formel, ebenso der Bruttopreis für Qn 6 über netto plus Steuer. Gerundete Ausgangswerte erklären das. Wir rechnen mit dem gedruckten Nettopreis."
    en: "The capacity charge and meter Qn 3.5 are printed a cent above what the formula gives, and so is the gross price of Qn 6 against net plus VAT. Rounded inputs explain that. We bill the printed net price."
  - de: "Die Indexmittel sind auf eine Stelle gerundet, auch wo zwei gedruckt sind. Nur der Heizölpreis hat zwei."
    en: "Index means are rounded to one decimal, even where two are printed. Only the oil price has two."
  - de: "Gebühren wegen Zahlungsverzug ohne gedruckten Bruttopreis rechnen wir ohne Umsatzsteuer."
    en: "We add no VAT to fees for default that have no printed gross price."
  - de: "Ziffer 6 erlaubt, neue Steuern und Abgaben weiterzugeben. Eine zusätzliche Zeile kann also berechtigt sein."
    en: "Section 6 lets new taxes and levies be passed on, so an extra line may be justified."
