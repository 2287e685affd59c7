id: leipzig-basis
name: wärme.basis
supplier: Leipziger Stadtwerke
places:
  - {town: Leipzig}
partial: true
adjusted_on: ["01-01"]

inputs:
  - name: return_temperature
    label: {de: "Rücklauftemperatur", en: "Return temperature"}
    hint: {de: "Laut Vertrag oder Rechnung. Bei 100 % des Grundpreises tragen Sie 55 ein.", en: "As in the contract or on the bill. For 100 % of the capacity charge, enter 55."}
    unit: °C
    required: true
  - name: lost_water
    label: {de: "Heizwasser", en: "Heating water"}
    hint: {de: "Nur wenn die Rechnung Heizwasser in m³ aufführt.", en: "Only if the bill lists heating water in m³."}
    unit: m3

items:
  - {key: energy, label: {de: "Arbeitspreis", en: "Energy charge"}, per: heat, unit: ct/kWh}
  - {key: emission, label: {de: "Emissionspreis", en: "Emission charge"}, per: heat, unit: ct/kWh}
  - {key: levy, label: {de: "Umlagenpreis", en: "Levy"}, per: heat, unit: ct/kWh, adjusted_on: ["01-01", "07-01"]}
  - key: capacity
    label: {de: "Grundpreis", en: "Capacity charge"}
    per: capacity
    unit: EUR/kW/year
    zones: [15, 80, 250]
    factor: {by: return_temperature, up_to: [45, 50, 55, 80], percent: [70, 80, 100, 140, 160]}
  - {key: lost_water, label: {de: "Heizwasser", en: "Heating water"}, per: quantity, unit: EUR/m3}

periods:
  - from: 2025-01-01
    to: 2025-12-31
    source: {title: Preisinformation wärme.basis, date: 2025-01-01}
    prices: {energy: 12.28, emission: 0.82, "capacity:1": 96.72, "capacity:2": 61.05, "capacity:3": 51.22, "capacity:4": 40.07, lost_water: 13.48}
    gross: {energy: 14.61, emission: 0.98, "capacity:1": 115.10, "capacity:2": 72.65, "capacity:3": 60.95, "capacity:4": 47.68, lost_water: 16.04}
  - from: 2025-01-01
    to: 2025-06-30
    source: {title: Preisinformation wärme.basis, date: 2025-01-01}
    prices: {levy: 0.25}
    gross: {levy: 0.30}

readings:
  - de: "Das Ende des Zeitraums schließen wir aus der Anpassung zum 1. Januar. Die Umlage kann sich zur Jahresmitte geändert haben; für das zweite Halbjahr nehmen wir sie deshalb von Ihrer Rechnung."
    en: "We infer the period's end from the adjustment on 1 January. The levy may have changed in mid-year, so for the second half we take it from your bill."
  - de: "Den Faktor nach der Rücklauftemperatur kennen wir von den Seiten für 2023 und 2024. Dort wird der Grundpreis in Zwölfteln berechnet."
    en: "We know the factor by return temperature from the pages for 2023 and 2024. There the capacity charge is billed in twelfths."
