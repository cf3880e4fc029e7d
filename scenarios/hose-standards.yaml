# Which supply line should the brigade buy? Each site gets a report, and all together a decision.
# data/brands-fit.yaml comes from: hoseplan fit data/brands.csv. Readings, masses and prices are made up.
title: Supply to $site
site: {name: $site, reference: $id}
include: [data/brands-fit.yaml]
equipment:
  hoses:
    Alder-52: {type: Alder, mass: 9.5 kg, price: 260}
    W75: {type: W75, mass: 16 kg, price: 410}
cases: data/district.csv
systems:
  - name: One W52
    lay:
      - pump: M8/8
      - {hose: Alder-52, length: $length, rise: $rise}
      - {demand: $flow, pressure: 5 bar}
  - name: Twin W52
    lay:
      - pump: M8/8
      - {hose: Alder-52, lines: 2, length: $length, rise: $rise}
      - {demand: $flow, pressure: 5 bar}
  - name: One W75
    lay:
      - pump: M8/8
      - {hose: W75, length: $length, rise: $rise}
      - {demand: $flow, pressure: 5 bar}
