# What a village brigade's own three pumps and its hose bring to a sawmill beyond a hill:
# placed freely, standing in the two lay-bys, or with tankers instead. Place and kit are made up.
title: Water for the sawmill with what we own
site: {name: Sawmill in the valley, author: OSP Example, date: 2026-06-12, reference: PL-7}
equipment:
  pumps:
    engine pump: {type: A16/8, pressure: 8 bar, min_inlet: 1.5 bar, unit: Engine 1}
    new portable: {type: PFPN 10-1000, pressure: 10 bar, min_inlet: 1.5 bar, unit: Van crew}
    old portable: {type: TS 8/8 DIN, pressure: 8 bar, min_inlet: 1.5 bar, unit: Tractor and trailer}
stock:
  pumps: {engine pump: 1, new portable: 1, old portable: 1}
  sections: {W75: 100}
systems:
  - name: Pumps where they do most
    lay:
      - &pond {source: open-water, lift: 2 m, volume: 400 m3}
      - &suction {hose: suction-110, length: 4.8 m}
      - relay: stock  # as few as will do, in the best order
        hose: W75
        route: data/village-up.csv
        slack: 1.05
        no_pumps: &barred [{from: 330 m, to: 520 m, note: sunken lane}]
        marks: &marks
          - {at: 220 m, note: county road, crossing: true}
          - {at: 560 m, note: lay-by at the chapel}
          - {at: 1000 m, note: lay-by at the quarry}
      - &descent
        hose: W75
        route: data/village-down.csv
        slack: 1.05
        marks: [{at: 280 m, note: works road, crossing: true}]
      - &limiter {limiter: custom, pressure: 6 bar}  # keeps the descent's pressure off the attack lines
      - {demand: max, pressure: 5 bar, id: divider}
  - name: Pumps in the lay-bys
    lay:
      - *pond
      - *suction
      - relay: [engine pump, old portable, new portable]
        pumps_at: [0 m, 560 m, 1000 m]
        hose: W75
        route: data/village-up.csv
        slack: 1.05
        no_pumps: *barred
        marks: *marks
      - *descent
      - *limiter
      - {demand: max, pressure: 5 bar, id: divider}
  - name: Tankers round by the road
    lay:
      - source: shuttle
        travel_time: 11 min  # there and back
        fill_handling: 1 min
        dump_handling: 1 min
        tankers:  # timed at a drill
          - {volume: 5000 l, fill_time: 5 min 30 s, dump_time: 4 min, note: our tanker}
          - {volume: 8000 l, fill_time: 8 min, dump_time: 6 min, note: from the next village}
      - {tank: custom, volume: 8000 l}
      - pump: engine pump
      - {hose: W75, sections: 2}
      - {demand: max, pressure: 5 bar, id: divider}
