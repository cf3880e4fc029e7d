# One page for the pump panel: a line for each lay that the engine carries.
title: Engine 1
report: {template: pump-chart, units: us}
rules: {elevation: 0.5 psi/ft}
systems:
  - name: Crosslay, 200 ft
    lay:
      - pump: custom
      - {hose: us-1.75, length: 200 ft}
      - {nozzle: fog, id: fog, rated: 150 gpm @ 75 psi}
  - name: Rear line, 250 ft
    lay:
      - pump: custom
      - {hose: us-2.5, length: 250 ft}
      - {nozzle: us-handline, id: 1⅛ in tip, tip: 1 1/8 in}
  - name: Automatic, 200 ft
    lay:
      - pump: custom
      - {hose: us-1.75, length: 200 ft}
      - {nozzle: automatic, id: automatic, pressure: 100 psi, min_flow: 60 gpm, max_flow: 200 gpm, flow: 125 gpm}
  - name: Courtyard lay
    lay:
      - pump: custom
      - {hose: us-3, length: 300 ft}
      - divider: us-wye
        branches:
          - [{hose: us-1.75, length: 100 ft}, {nozzle: fog, id: short line, rated: 150 gpm @ 75 psi}]
          - [{hose: us-1.75, length: 200 ft}, {nozzle: fog, id: long line, rated: 150 gpm @ 75 psi}]
  - name: Ground monitor, twin lines
    lay:
      - pump: custom
      - {hose: us-2.5, length: 200 ft, lines: 2}
      - appliance: us-master-stream
      - {nozzle: us-master, id: 1⅜ in tip, tip: 1 3/8 in}
