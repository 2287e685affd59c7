id: kiel-verbundnetz
name: Verbundnetz, Leistungspreissystem
supplier: Stadtwerke Kiel
places:
  - {town: Kiel}
partial: true
adjusted_on: ["01-01"]

items:
  - {key: energy, label: {de: "Arbeitspreis", en: "Energy charge"}, per: heat, unit: ct/kWh}
  - {key: capacity, label: {de: "Leistungspreis", en: "Capacity charge"}, per: capacity, unit: EUR/kW/year, minimum: 5, zones: [50, 100, 300]}
  - {key: levy, label: {de: "Gasumlage", en: "Gas levy"}, per: heat, unit: ct/kWh, owed: open}

periods:
  - from: 2023-01-01
    to: 2023-12-31
    source: {title: Preise und Bedingungen 2023}
    prices: {energy: 9.360, "capacity:1": 102.11, "capacity:2": 63.26, "capacity:3": 51.35, "capacity:4": 38.62}
    gross: {energy: 10.015, "capacity:1": 109.26, "capacity:2": 67.69, "capacity:3": 54.94, "capacity:4": 41.32}
  - from: 2024-01-01
    to: 2024-12-31
    source: {title: Preise und Bedingungen 2024}
    prices: {energy: 8.796, "capacity:1": 106.51, "capacity:2": 65.98, "capacity:3": 53.56, "capacity:4": 40.29}
    gross: {energy: 10.467, "capacity:1": 126.75, "capacity:2": 78.52, "capacity:3": 63.74, "capacity:4": 47.95}
    gross_vat: {energy: 19, "capacity:1": 19, "capacity:2": 19, "capacity:3": 19, "capacity:4": 19}
  - from: 2025-01-01
    to: 2025-12-31
    source: {title: Preise und Bedingungen 2025}
    prices: {energy: 6.131, "capacity:1": 110.87, "capacity:2": 68.69, "capacity:3": 55.75, "capacity:4": 41.94}
    gross: {energy: 7.296, "capacity:1": 131.94, "capacity:2": 81.74, "capacity:3": 66.34, "capacity:4": 49.91}

readings:
  - de: "Das Ende der Zeiträume schließen wir aus der Anpassung zum 1. Januar. Ein Messpreis ist nicht genannt. Die Höhe der Gasumlage kennen wir nicht."
    en: "We infer the periods' ends from the adjustment on 1 January. No meter price is named. We do not know the amount of the gas levy."
