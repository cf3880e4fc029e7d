# Pump to tank up a hill, a buffer tank on top, then pump to pump, all from a cistern.
title: Forest lodge, mixed relay with a buffer tank
required: {formula: pl-public, building_volume: 3200 m3, floor_area: 640 m2}
lay:
  - {source: tank, id: cistern, volume: 120 m3}
  - {relay: M8/8, id: climb, mode: open, hose: W75, route: data/lodge.csv}
  - {tank: custom, id: buffer, volume: 13 m3}
  - {relay: M8/8, id: ridge, hose: W75, length: 900 m, rise: -5 m}
  - {demand: 600 l/min, pressure: 5 bar}
