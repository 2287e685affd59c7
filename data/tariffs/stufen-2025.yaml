id: stufen-2025
name: Preisblatt Fernwärme 2025 (Stufentarif)
aliases: [Stufen]
adjusted_on: ["01-01"]

items:
  - key: energy
    label: {de: "Arbeitspreis", en: "Energy charge"}
    per: heat
    unit: EUR/MWh
    by: capacity
    brackets: [20, 60, 100, 200, 300, 500]
  - key: capacity
    label: {de: "Grundpreis", en: "Capacity charge"}
    per: capacity
    unit: EUR/kW/year
    by: capacity
    brackets: [20, 60, 100, 200, 300, 500]
  - key: surcharge
    label: {de: "CO₂- und Umlagen-Faktor", en: "CO₂ and levy factor"}
    per: heat
    unit: ct/kWh
    owed: open
  - key: prepayment_meter
    label: {de: "Einbau eines Vorkassensystems", en: "Fitting a prepayment system"}
    section: "Sonderfälle"
    per: event
    unit: EUR
  - key: reminder
    label: {de: "Mahnung", en: "Reminder"}
    section: "Sonderfälle"
    per: event
    unit: EUR
    vat_free: true
  - key: collection
    label: {de: "Inkasso vor Ort", en: "Collection on site"}
    section: "Sonderfälle"
    per: event
    unit: EUR
    vat_free: true
  - key: disconnection
    label: {de: "Sperrung", en: "Disconnection"}
    section: "Sonderfälle"
    per: event
    unit: EUR
    vat_free: true
  - key: reconnection
    label: {de: "Wiederaufnahme der Versorgung", en: "Reconnection"}
    section: "Sonderfälle"
    per: event
    unit: EUR
  - key: reconnection_after_hours
    label: {de: "Wiederaufnahme außerhalb der Geschäftszeiten", en: "Reconnection outside business hours"}
    section: "Sonderfälle"
    per: event
    unit: EUR
    at_cost: true
  - key: attempt
    label: {de: "Vergeblicher Termin zur Sperrung oder Wiederaufnahme", en: "Failed appointment to disconnect or reconnect"}
    section: "Sonderfälle"
    per: event
    unit: EUR
    vat_free: true

indices:
  - symbol: L
    label: {de: "Index der Tarifverdienste, Energieversorgung", en: "Index of agreed earnings, energy supply"}
    role: cost
    series: WZ08-D
    base: "2020"
    window: {from: -15, to: -4}
  - symbol: I
    label: {de: "Erzeugerpreisindex Investitionsgüter", en: "Producer price index, capital goods"}
    role: cost
    series: GP-X008
    window: {from: -12, to: -1}
  - symbol: G
    label: {de: "Erzeugerpreisindex Erdgas für Kraftwerke (lfd. Nr. 652)", en: "Producer price index, natural gas to power stations (no. 652)"}
    role: fuel
    series: GP19-352224
    window: {from: -15, to: -4}
  - symbol: W
    label: {de: "Wärmepreisindex", en: "Heat price index"}
    role: market
    series: CC13-77
    window: {from: -15, to: -4}
  - symbol: EF
    label: {de: "Emissionsfaktor in t CO₂ je kWh, etwa 0,0002", en: "Emission factor in t CO₂ per kWh, such as 0,0002"}
    role: parameter
  - symbol: Fc
    label: {de: "CO₂-Preis in Cent je Tonne", en: "CO₂ price in cents per tonne"}
    role: parameter
    by_year: {2023: 3500, 2024: 4500, 2025: 5500}

clauses:
  - label: {de: Arbeitspreis, en: Energy charge}
    item: energy
    base_symbol: AP0
    steps:
      # EF × Fc is in ct/kWh, which is a tenth of the figure in €/MWh.
      - {name: C, formula: EF * Fc * 10}
      - {name: AP, formula: AP0*(0.60*G/G0 + 0.40*W/W0) + C, truncate: 3, round: 2}
  - label: {de: Grundpreis, en: Capacity charge}
    item: capacity
    base_symbol: GP0
    steps:
      - {name: GP, formula: GP0*(0.35 + 0.25*L/L0 + 0.40*I/I0), truncate: 3, round: 2}

periods:
  - from: 2025-01-01
    to: 2025-12-31
    source: {title: Preisblatt Fernwärme, date: 2025-01-01}
    prices:
      energy:1: 134.26
      energy:2: 122.05
      energy:3: 114.73
      energy:4: 107.41
      energy:5: 102.53
      energy:6: 97.64
      capacity:1: 115.91
      capacity:2: 77.27
      capacity:3: 73.41
      capacity:4: 70.83
      capacity:5: 64.39
      capacity:6: 61.82
      prepayment_meter: 55.15
      reminder: 3.50
      collection: 12.00
      disconnection: 60.11
      reconnection: 60.11
      attempt: 45.39
    gross:
      energy:1: 159.77
      energy:2: 145.25
      energy:3: 136.53
      energy:4: 127.82
      energy:5: 122.01
      energy:6: 116.20
      capacity:1: 137.93
      capacity:2: 91.95
      capacity:3: 87.36
      capacity:4: 84.29
      capacity:5: 76.63
      capacity:6: 73.56

readings:
  - de: "Das Preisblatt nennt keinen Versorger. Vergleichen Sie die Preise mit Ihrem Vertrag, bevor Sie diesen Tarif wählen."
    en: "The sheet names no supplier. Compare the prices with your contract before you choose this tariff."
  - de: "Die vereinbarte Leistung bestimmt die Stufe. Deren Preise gelten für die ganze Leistung und die ganze Wärme. Dadurch kosten 21 kW weniger als 20 kW. Rechnet der Versorger die Leistung scheibenweise ab, sagen wir das und nennen den Unterschied."
    en: "The contracted capacity picks the bracket, whose prices hold for all the capacity and all the heat. So 21 kW cost less than 20 kW. If the supplier bills capacity slice by slice, we say so and give the difference."
  - de: "Über 500 kW nennt das Preisblatt keinen Preis."
    en: "The sheet gives no price above 500 kW."
  - de: "Zu den Preisen kommt ein CO₂- und Umlagen-Faktor, dessen Höhe nicht gedruckt ist. Sie können ihn von der Rechnung abschreiben."
    en: "A CO₂ and levy factor comes on top, and its amount is not printed. You can copy it from your bill."
  - de: "Basispreise und Basisindizes stehen im einzelnen Vertrag. Ohne sie lassen sich die gedruckten Preise nicht nachrechnen."
    en: "Base prices and base indices stand in each contract. Without them the printed prices cannot be recomputed."
  - de: "Die Klausel setzt für 2023 einen CO₂-Preis von 35 €/t an; der gesetzliche lag bei 30 €/t. Den CO₂-Anteil in ct/kWh rechnen wir in €/MWh um, bevor wir ihn addieren."
    en: "For 2023 the clause uses a CO₂ price of 35 €/t; the statutory one was 30 €/t. We turn the CO₂ term from ct/kWh into €/MWh before adding it."
  - de: "Vier Bruttopreise weichen einen Cent von netto plus Steuer ab. Das ist Rundung. Umsatzsteuer rechnen wir auf die Wiederaufnahme und das Vorkassensystem, nicht auf die übrigen Gebühren."
    en: "Four gross prices are a cent off net plus VAT. That is rounding. We add VAT to reconnection and the prepayment system, and not to the other fees."
