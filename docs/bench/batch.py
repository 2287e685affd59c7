#!/usr/bin/env python3
"""Times `waermecheck batch` beside LibreOffice Calc on the same made-up annual bills.

Run it from the project's root: docs/bench/batch.py [ROWS...]. It needs soffice on the PATH.
Both read a CSV file and write one. Calc's file holds the nine lines as formulas.
"""
import csv
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from decimal import Decimal

# Days, the table's running share of the heat, and the prices of energy, capacity and meter.
PERIODS = [(90, "0.45", "8.300", "47.00", "281.00"), (183, "0.64", "8.235", "47.22", "283.24"), (92, "1", "8.410", "47.60", "285.50")]


def write_inputs(rows, work):
    rng = random.Random(1)
    with open(f"{work}/bills.csv", "w") as ours, open(f"{work}/formulas.csv", "w") as calc:
        ours.write("Objekt;Tarif;Von;Bis;Leistung (kW);Verbrauch (kWh);Zählergröße;Rechnungsbetrag (brutto)\n")
        for n in range(1, rows + 1):
            kw, kwh = rng.randint(10, 40), rng.randint(8000, 60000)
            # Near the right total but rarely on it, so nearly every row pays for the whole search.
            cents = (kwh * 8327 // 1000 + kw * 4726 + 28326) * 119 // 100 + rng.randint(-3000, 9000)
            ours.write(f"W{n};duisburg-niederrhein;01.01.2026;31.12.2026;{kw};{kwh};1,5;{cents // 100},{cents % 100:02}\n")
            cells, before = [f"W{n}", str(kw), str(kwh), f"{cents // 100}.{cents % 100:02}"], "0"
            for days, share, energy, capacity, meter in PERIODS:
                cells += [f"=ROUND((ROUND(C{n}*{share};0)-ROUND(C{n}*{before};0))*{energy}/100;2)", f"=ROUND(B{n}*{capacity}*{days}/365;2)", f"=ROUND({meter}*{days}/365;2)"]
                before = share
            calc.write("\t".join(cells + [f"=SUM(E{n}:M{n})", f"=N{n}+ROUND(N{n}*0.19;2)", f"=D{n}-O{n}"]) + "\n")
    typed = [("2026-01-01", "2026-03-31", PERIODS[0]), ("2026-10-01", "2026-12-31", PERIODS[2])]
    with open(f"{work}/prices.json", "w") as prices:
        json.dump({"duisburg-niederrhein": [
            {"from": first, "to": last, "prices": {"energy": f"{p[2]} ct/kWh", "capacity": f"{p[3]} EUR/kW/year", "meter:1.5": f"{p[4]} EUR/year"}}
            for first, last, p in typed]}, prices)


def timed(command):
    start = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command[0]} failed")
    return time.monotonic() - start, usage.ru_maxrss // 1024


def same_totals(work):
    with open(f"{work}/ours.csv", encoding="utf-8-sig") as ours, open(f"{work}/calc/formulas.csv") as calc:
        pairs = zip(csv.DictReader(ours, delimiter=";"), csv.reader(calc, delimiter="\t"))
        # Where another convention gives the supplier's total, we take that one and Calc does not.
        return all(a["Ergebnis"] == "Stimmt überein" or Decimal(a["Nachgerechnet brutto (€)"].replace(",", ".")) == Decimal(b[14]) for a, b in pairs)


with tempfile.TemporaryDirectory() as work:
    subprocess.run(["go", "build", "-o", f"{work}/waermecheck", "./cmd/waermecheck"], check=True)
    ours = [f"{work}/waermecheck", "--db", f"{work}/db", "batch", f"{work}/bills.csv", "--prices", f"{work}/prices.json", "--out", f"{work}/ours.csv"]
    calc = ["soffice", f"-env:UserInstallation=file://{work}/profile", "--headless", "--infilter=CSV:9,34,76,1,,1033,false,false,false,false,false,0,true",
            "--convert-to", "csv:Text - txt - csv (StarCalc):9,34,76", "--outdir", f"{work}/calc", f"{work}/formulas.csv"]
    write_inputs(10, work)
    timed(ours), timed(calc)  # first starts create a database and a profile
    for rows in map(int, sys.argv[1:] or ["20000", "200000"]):
        write_inputs(rows, work)
        (seconds, megabytes), (calc_seconds, _) = timed(ours), timed(calc)
        print(f"{rows} rows: {seconds:.2f} s and {megabytes} MB; Calc {calc_seconds:.1f} s, {calc_seconds / seconds:.1f} times as long; same totals: {same_totals(work)}")
