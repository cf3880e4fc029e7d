# From a pond over a ridge to a farm, along a GPS track, with the attack lines at its end.
# The track is made up.
title: Ridge farm, relay from the mill pond
site: {name: Ridge farm, author: OSP Example, date: 2026-05-04, reference: PL-21}
required: {flow: 600 l/min, duration: 2 h}
lay:
  - {source: open-water, lift: 2.5 m, volume: 350 m3}  # its altitude is the route's first height
  - {hose: suction-110, length: 4.8 m}
  - relay: M8/8
    hose: W75
    route: data/ridge.gpx
    slack: 1.05  # hose never lies as straight as the map
    no_pumps: [{from: 900 m, to: 1150 m, note: ravine}]
  - divider: standard
    branches:
      - [{hose: W52, sections: 2}, {nozzle: smooth-bore, id: barn, tip: 12 mm, pressure: 5 bar}]
      - [{hose: W52, sections: 3}, {nozzle: smooth-bore, id: house, tip: 12 mm, pressure: 5 bar}]
      - [{hose: W52, sections: 2}, {nozzle: smooth-bore, id: yard, tip: 12 mm, pressure: 5 bar}]
