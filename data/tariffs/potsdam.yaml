id: potsdam
name: Fernwärme
supplier: Energie und Wasser Potsdam
places:
  - {town: Potsdam}
aliases: [EWP]
partial: true
adjusted_on: ["01-01"]

inputs:
  - name: meter_kind
    label: {de: "Art des Zählers", en: "Kind of meter"}
    hint: {de: "1: bis DN 25. 2: mit Durchflussbegrenzer, bis DN 25. 3: mit Durchflussbegrenzer, über DN 25.", en: "1: up to DN 25. 2: with a flow limiter, up to DN 25. 3: with a flow limiter, above DN 25."}
    required: true

items:
  - {key: energy, label: {de: "Arbeitspreis", en: "Energy charge"}, per: heat, unit: EUR/MWh}
  - {key: capacity, label: {de: "Leistungspreis", en: "Capacity charge"}, per: capacity, unit: EUR/kW/year}
  - {key: meter, label: {de: "Messpreis nach Art des Zählers", en: "Meter charge by kind of meter"}, per: meter, unit: EUR/year, by: meter_kind, brackets: [1, 2, 3]}

periods:
  - from: 2024-01-01
    to: 2024-12-31
    source: {title: Fernwärmepreise 2024}
    prices: {energy: 130.611, capacity: 81.310, "meter:1": 56.00, "meter:2": 108.00, "meter:3": 235.00}
    gross: {energy: 139.754, capacity: 87.002, "meter:1": 59.92, "meter:2": 115.56, "meter:3": 251.45}
  - from: 2026-01-01
    to: 2026-12-31
    source: {title: Fernwärmepreise 2026}
    prices: {energy: 115.82, capacity: 87.68, "meter:1": 56.00, "meter:2": 108.00, "meter:3": 235.00}
    gross: {energy: 137.83, capacity: 104.34, "meter:1": 66.64, "meter:2": 128.52, "meter:3": 279.65}

readings:
  - de: "Das Ende der Zeiträume schließen wir aus der Anpassung zum 1. Januar. Für 2025 kennen wir keine Preise. Die Nummern der Zählerarten sind unsere."
    en: "We infer the periods' ends from the adjustment on 1 January. We know no prices for 2025. The numbers of the kinds of meter are ours."
