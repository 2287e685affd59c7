id: iqony
name: Preisregelung Fernwärme
supplier: Iqony Fernwärme
places:
  - town: Essen
  - town: Gelsenkirchen
aliases: [STEAG Fernwärme, Iqony Fernwärme GmbH, Iqony Fernwärme Essen GmbH & Co. KG, Fernwärmeversorgung Gelsenkirchen GmbH]
adjusted_on: ["01-01", "04-01", "07-01", "10-01"]

items:
  - key: energy
    label: {de: "Arbeitspreis", en: "Energy charge"}
    section: "1.2"
    per: heat
    unit: EUR/MWh
  - key: capacity
    label: {de: "Grundpreis", en: "Capacity charge"}
    section: "1.1"
    per: capacity
    unit: EUR/kW/year
    zones: [15, 60, 250, 1000]
  - key: failed_commissioning
    label: {de: "Vergebliche Inbetriebsetzung", en: "Failed commissioning"}
    section: "1.3.1"
    per: event
    unit: EUR
  - key: collection
    label: {de: "Inkasso vor Ort", en: "Collection on site"}
    section: "1.3.2"
    per: event
    unit: EUR
  - key: fault_service
    label: {de: "Störungsdienst", en: "Fault service"}
    section: "1.3.3"
    per: event
    unit: EUR
    at_cost: true
  - key: disconnection
    label: {de: "Sperrung", en: "Disconnection"}
    section: "1.3.4"
    per: event
    unit: EUR
  - key: reconnection
    label: {de: "Wiederaufnahme der Versorgung", en: "Reconnection"}
    section: "1.3.4"
    per: event
    unit: EUR

indices:
  - symbol: L
    label: {de: "Stundenlohn GWE, Gruppe A4/B1, in €, aus dem Quartal davor", en: "Hourly wage under GWE, group A4/B1, in €, from the quarter before"}
    role: cost
    base_value: 22.25
    exact: true
  - symbol: I
    label: {de: "Erzeugerpreisindex Investitionsgüter", en: "Producer price index, capital goods"}
    role: cost
    base_value: 118.1
    series: GP-X008
    base: "2021"
    window: {from: -6, to: -4}
  - symbol: EG
    label: {de: "Gaspreis der Börse EEX für das Quartal, €/MWh", en: "EEX gas price for the quarter, €/MWh"}
    role: fuel
    base_value: 35.732
    decimals: 3
    window: {from: -6, to: -4}
  - symbol: EUA
    label: {de: "CO₂-Preis ECarbix, €/t", en: "CO₂ price ECarbix, €/t"}
    role: co2
    base_value: 72.27
    decimals: 2
    window: {from: -6, to: -4}
  - symbol: S
    label: {de: "Strompreis der Börse EEX für das Quartal, €/MWh", en: "EEX power price for the quarter, €/MWh"}
    role: cost
    base_value: 94.490
    decimals: 3
    window: {from: -6, to: -4}
  - symbol: WPI
    label: {de: "Wärmepreisindex", en: "Heat price index"}
    role: market
    base_value: 165.6
    series: CC13-77
    base: "2020"
    window: {from: -6, to: -4}

clauses:
  - label: {de: Arbeitspreis, en: Energy charge}
    base_symbol: AP0
    steps:
      - name: AP
        formula: AP0*0.25*I/I0 + AP0*0.37*EG/EG0 + AP0*0.13*EUA/EUA0 - AP0*0.25*S/S0 + AP0*0.50*WPI/WPI0
        round_terms: 4
        round: 2
    base_prices:
      energy: 71.430
  - label: {de: Grundpreis, en: Capacity charge}
    base_symbol: GP0
    steps:
      - {name: GP, formula: GP0*0.6*L/L0 + GP0*0.4*I/I0, round_terms: 4, round: 2}
    base_prices:
      capacity:1: 120.00
      capacity:2: 96.00
      capacity:3: 94.08
      capacity:4: 92.00
      capacity:5: 90.35

periods:
  - from: 2026-04-01
    to: 2026-06-30
    source: {title: Preisregelung, date: 2026-04-01}
    indices: {L: 22.25, I: 118.4, EG: 30.123, EUA: 80.82, S: 72.442, WPI: 165.2}
    prices:
      energy: 72.51
      capacity:1: 120.12
      capacity:2: 96.10
      capacity:3: 94.18
      capacity:4: 92.09
      capacity:5: 90.44
      failed_commissioning: 75.00
      collection: 25.00
      disconnection: 150.00
      reconnection: 60.00
    gross:
      energy: 86.29
      capacity:1: 142.94
      capacity:2: 114.36
      capacity:3: 112.07
      capacity:4: 109.59
      capacity:5: 107.62
      failed_commissioning: 89.25
      collection: 29.75
      disconnection: 178.50
      reconnection: 71.40
    conversions:
      - {item: energy, net: 7.251 ct/kWh, gross: 8.63 ct/kWh}

readings:
  - de: "Der Grundpreis gilt scheibenweise: Die ersten 15 kW kosten den ersten Preis, die nächsten 45 kW den zweiten, und so weiter. Einen Zählerpreis gibt es nicht."
    en: "The capacity charge goes slice by slice: the first 15 kW cost the first price, the next 45 kW the second, and so on. There is no meter charge."
  - de: "Jedes Element der Formel wird auf vier Stellen gerechnet. Wir runden Basispreis mal gewichtetes Verhältnis; so ergeben sich alle sechs gedruckten Preise. Rundet man nur das gewichtete Verhältnis, ergeben sich 72,50 statt 72,51 €/MWh und 94,17 statt 94,18 €/kW."
    en: "Each element of the formula is computed to four decimals. We round base price times weighted ratio, which gives all six printed prices. Rounding the weighted ratio alone gives 72.50 for 72.51 €/MWh and 94.17 for 94.18 €/kW."
  - de: "Der Strompreis hat ein negatives Gewicht: Wird Strom billiger, steigt der Arbeitspreis."
    en: "The power price has a negative weight: when power gets cheaper, the energy price rises."
  - de: "Die erste Inbetriebnahme ist kostenlos."
    en: "The first commissioning is free."
