# <comparison>
# <run>
# <hints>
title: <comparison_title>
site:
  name: <site>
  author: <author>
report:
  language: en   # <languages>
  units: metric  # <units>
systems:
  - name: <narrow>
    lay:
      - pump: custom   # <any_pump>
      - {hose: W52, length: 200 m}
      - {nozzle: smooth-bore, tip: 14 mm, pressure: 5 bar}
  - name: <wide>
    lay:
      - pump: custom
      - {hose: W75, length: 200 m}
      - {nozzle: smooth-bore, tip: 14 mm, pressure: 5 bar}
  - name: <twin>
    lay:
      - pump: custom
      - {hose: W52, length: 200 m, lines: 2}
      - {nozzle: smooth-bore, tip: 14 mm, pressure: 5 bar}
