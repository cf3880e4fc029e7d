# A relay: how many pumps, and where do they stand?
# Edit this file, then run: hoseplan report relay.yaml
# Every number needs its unit. Indent with spaces. "hoseplan catalog" lists hoses, pumps and rules.
title: Relay from the pond
site:
  name: Name of the site
  author: Your department
report:
  language: en   # en, pl or de
  units: metric  # metric (bar), pl (MPa), at or us
lay:
  - source: open-water
    lift: 2 m            # from the water up to the pump
  - hose: suction-110
    length: 4.8 m
  - relay: M8/8          # the first pump, every booster and the hose between them
    hose: W75
    pressure: 8 bar      # what each pump is set to
    min_inlet: 1.5 bar   # what must arrive at each pump and crest
    slack: 1.05          # metres of hose for each metre of route
    route:               # distance and height; or name a .csv, .xlsx or .gpx file
      - [0 m, 200 m]
      - [600 m, 235 m]
      - [1100 m, 222 m]
      - [1500 m, 240 m]
  - demand: 800 l/min    # or a divider with its attack lines
    pressure: 5.5 bar
