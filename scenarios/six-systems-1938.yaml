# Six ways to lay 100 m to 140 m of hose, as Tuliszkowski compared them in 1938.
# To compare your own standards, copy this file and write one system for each.
title: The six hose systems of 1938
notes: >
  Tuliszkowski, Hydraulika w pożarnictwie (1938), section III.8: 367.7 l/min, shared equally.
  The book prints 5.45, 7.99, 10.78, 13.67, 22.15 and 32.76 m of head, from Hamburg to Polish.
  It adds up the losses of branches that run side by side, but a pump pays for only one way through.
  The right figures are 2.44, 6.25, 7.63, 10.89, 17.31 and 30.20 m. The ranking is the same.
report:
  units: {pressure: mH2O}  # metres of head, as in the book
equipment:
  hoses:
    hose-1938:  # each step gives its own diameter
      friction: {law: dupuit}
      source: Tuliszkowski, Hydraulika w pożarnictwie (1938)
systems:
  - name: Hamburg
    lay:
      - source: fixed  # no pressure is given, so the pressure needed is found
      - {hose: hose-1938, diameter: 85 mm, length: 60 m}
      - divider: large-1938
        branches:
          - &half  # names this branch, to repeat it below
            - {hose: hose-1938, diameter: 63 mm, length: 20 m}
            - divider: small-1938
              branches:
                - [{hose: hose-1938, diameter: 45 mm, length: 20 m}, {demand: 91.92 l/min}]
                - [{hose: hose-1938, diameter: 45 mm, length: 20 m}, {demand: 91.92 l/min}]
          - *half
  - name: German
    lay:
      - source: fixed
      - {hose: hose-1938, diameter: 75 mm, length: 100 m}
      - divider: small-1938
        branches:
          - [{hose: hose-1938, diameter: 45 mm, length: 40 m}, {demand: 122.57 l/min}]
          - [{hose: hose-1938, diameter: 45 mm, length: 20 m}, {demand: 122.57 l/min}]
          - [{hose: hose-1938, diameter: 45 mm, length: 20 m}, {demand: 122.57 l/min}]
  - name: Proposed
    lay:
      - source: fixed
      - {hose: hose-1938, diameter: 72 mm, length: 100 m}
      - divider: small-1938
        branches:
          - [{hose: hose-1938, diameter: 51 mm, length: 40 m}, {demand: 183.85 l/min}]
          - [{hose: hose-1938, diameter: 51 mm, length: 40 m}, {demand: 183.85 l/min}]
  - name: Warsaw
    lay:
      - source: fixed
      - {hose: hose-1938, diameter: 65 mm, length: 100 m}
      - divider: small-1938
        branches:
          - [{hose: hose-1938, diameter: 51 mm, length: 40 m}, {demand: 183.85 l/min}]
          - [{hose: hose-1938, diameter: 51 mm, length: 40 m}, {demand: 183.85 l/min}]
  - name: Italian
    lay:
      - source: fixed
      - {hose: hose-1938, diameter: 60 mm, length: 100 m}
      - divider: small-1938
        branches:
          - [{hose: hose-1938, diameter: 45 mm, length: 40 m}, {demand: 183.85 l/min}]
          - [{hose: hose-1938, diameter: 45 mm, length: 40 m}, {demand: 183.85 l/min}]
  - name: Polish
    lay:
      - source: fixed
      - {hose: hose-1938, diameter: 51 mm, length: 100 m}
      - divider: small-1938
        branches:
          - [{hose: hose-1938, diameter: 51 mm, length: 40 m}, {demand: 183.85 l/min}]
          - [{hose: hose-1938, diameter: 51 mm, length: 40 m}, {demand: 183.85 l/min}]
