# <relay>
# <run>
# <hints>
title: <relay_title>
site:
  name: <site>
  author: <author>
report:
  language: en   # <languages>
  units: metric  # <units>
lay:
  - source: open-water
    lift: 2 m            # <lift>
  - hose: suction-110
    length: 4.8 m
  - relay: M8/8          # <relay_step>
    hose: W75
    pressure: 8 bar      # <pressure>
    min_inlet: 1.5 bar   # <min_inlet>
    slack: 1.05          # <slack>
    route:               # <route>
      - [0 m, 200 m]
      - [600 m, 235 m]
      - [1100 m, 222 m]
      - [1500 m, 240 m]
  - demand: 800 l/min    # <demand>
    pressure: 5.5 bar
