# A network: two hydrants and their pumps feed a ring around a warehouse.
# Each lay begins with "- -". The same junction name is the same point.
# The hydrants are on separate mains, which "independent" says.
title: Warehouse ring, fed from two hydrants
lays:
  - - {source: hydrant, id: north hydrant, static: 4.5 bar, residual: 3 bar, test_flow: 1200 l/min, independent: true}
    - parallel:  # two unequal lines side by side
        - [{hose: W75, length: 40 m}]
        - [{hose: W52, length: 40 m}]
    - {pump: A16/8, id: north pump, pressure: 7 bar}
    - junction: north
  - - {source: hydrant, id: south hydrant, static: 4 bar, residual: 2.5 bar, pitot: 1 bar, outlet: 40 mm, coefficient: 0.9, independent: true}
    - {hose: W75, length: 20 m}
    - {pump: M8/8, id: south pump, pressure: 6.8 bar}
    - junction: south
  # The ring. Its rises must add up to nothing.
  - [{junction: north}, {hose: W75, length: 120 m, rise: 2 m}, {junction: east}]
  - [{junction: east}, {hose: W75, length: 100 m, rise: 1 m}, {junction: south}]
  - [{junction: south}, {hose: W75, length: 140 m, rise: -2 m}, {junction: west}]
  - [{junction: west}, {hose: W75, length: 80 m, rise: -1 m}, {junction: north}]
  - - junction: east
    - {nozzle: smooth-bore, id: monitor, tip: 24 mm, pressure: 6 bar}
  - - junction: west
    - {hose: W52, sections: 2}
    - {nozzle: automatic, id: handline, pressure: 6 bar, min_flow: 100 l/min, max_flow: 400 l/min}
