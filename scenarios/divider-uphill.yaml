# One main line uphill, a divider, and two attack lines of unequal length.
title: Sawmill, north yard
site: {name: Sawmill, address: Polna 4, author: OSP Example, date: 2026-05-04, reference: PL-17}
lay:                     # steps, in the order in which the water meets them
  - pump: M8/8           # no pressure is given, so the pressure needed is found
  - hose: W75
    id: main             # an id is optional; it names the step in the report
    length: 200 m
    rise: 12 m           # negative downhill
  - divider: standard
    branches:            # each branch begins with "- -"
      - - {hose: W52, sections: 2}
        - {nozzle: smooth-bore, id: left, tip: 12 mm, pressure: 5 bar}
      - - {hose: W52, sections: 3, rise: 6 m}
        - {nozzle: smooth-bore, id: right, tip: 12 mm, pressure: 5 bar}
