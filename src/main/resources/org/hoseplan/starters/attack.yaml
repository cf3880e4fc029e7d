# <attack>
# <run>
# <hints>
title: <attack_title>
site:
  name: <site>
  author: <author>
report:
  language: en   # <languages>
  units: metric  # <units>
lay:               # <lay>
  - pump: M8/8     # <pump>
  - hose: W75
    length: 120 m
    rise: 5 m      # <rise>
  - divider: standard
    branches:      # <branches>
      - - hose: W52
          sections: 2
        - nozzle: smooth-bore
          id: left
          tip: 12 mm
          pressure: 5 bar
      - - hose: W52
          sections: 3
        - nozzle: smooth-bore
          id: right
          tip: 12 mm
          pressure: 5 bar
