# <shuttle>
# <run>
# <hints>
title: <shuttle_title>
site:
  name: <site>
  author: <author>
report:
  language: en   # <languages>
  units: metric  # <units>
lay:
  - source: shuttle
    tankers:
      - {volume: 5000 l, count: 2}
      - {volume: 2500 l, count: 1}
    usable: 90 %         # <usable>
    distance: 3 km       # <distance>
    speed: 40 km/h
    fill_rate: 1200 l/min
    fill_handling: 1 min
    dump_rate: 1600 l/min
    dump_handling: 1 min
  - tank: custom         # <tank>
    volume: 5000 l
  - pump: M8/8
  - hose: W75
    length: 60 m
  - demand: 500 l/min
    pressure: 5 bar
