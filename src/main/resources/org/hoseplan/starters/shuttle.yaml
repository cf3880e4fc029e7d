# A tanker shuttle: does it keep up with the fire?
# Edit this file, then run: hoseplan report shuttle.yaml
# Every number needs its unit. Indent with spaces. "hoseplan catalog" lists hoses, pumps and rules.
title: Tanker shuttle
site:
  name: Name of the site
  author: Your department
report:
  language: en   # en, pl or de
  units: metric  # metric (bar), pl (MPa), at or us
lay:
  - source: shuttle
    tankers:
      - {volume: 5000 l, count: 2}
      - {volume: 2500 l, count: 1}
    usable: 90 %         # of each tank
    distance: 3 km       # one way
    speed: 40 km/h
    fill_rate: 1200 l/min
    fill_handling: 1 min
    dump_rate: 1600 l/min
    dump_handling: 1 min
  - tank: custom         # bridges the pauses between loads
    volume: 5000 l
  - pump: M8/8
  - hose: W75
    length: 60 m
  - demand: 500 l/min
    pressure: 5 bar
