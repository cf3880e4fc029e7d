# Four ways to bring the same water to one site.
title: Timber yard, four ways to supply it
required: {flow: 800 l/min, duration: 2 h}
systems:
  - name: One W75
    lay:
      - &river {source: open-water, lift: 2 m, inflow: 3000 l/min}
      - &suction {hose: suction-110, length: 4.8 m}
      - {relay: M8/8, hose: W75, length: 2400 m, rise: 25 m}
      - &site {demand: 800 l/min, pressure: 5.5 at, id: yard}
  - name: Twin W75
    lay:
      - *river
      - *suction
      - {relay: M8/8, hose: W75, lines: 2, length: 2400 m, rise: 25 m}
      - *site
  - name: One W110
    lay:
      - *river
      - *suction
      - {relay: M8/8, hose: W110, length: 2400 m, rise: 25 m}
      - *site
  - name: Tanker shuttle
    lay:
      - source: shuttle
        tankers: [{volume: 5000 l, count: 3}, {volume: 2500 l, count: 1}]
        usable: 90 %
        distance: 3 km  # one way, by road
        speed: 40 km/h
        fill_rate: 1600 l/min
        fill_handling: 1 min
        dump_rate: 1600 l/min
        dump_handling: 1 min
      - {tank: custom, volume: 5000 l}  # bridges the pauses between loads
      - pump: M8/8
      - {hose: W75, length: 40 m}
      - *site
