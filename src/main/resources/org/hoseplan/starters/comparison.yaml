# A comparison: which hose system loses least?
# Edit this file, then run: hoseplan report comparison.yaml
# Every number needs its unit. Indent with spaces. "hoseplan catalog" lists hoses, pumps and rules.
title: Which main line?
site:
  name: Name of the site
  author: Your department
report:
  language: en   # en, pl or de
  units: metric  # metric (bar), pl (MPa), at or us
systems:
  - name: W52 main
    lay:
      - pump: custom   # a pump without limits
      - {hose: W52, length: 200 m}
      - {nozzle: smooth-bore, tip: 14 mm, pressure: 5 bar}
  - name: W75 main
    lay:
      - pump: custom
      - {hose: W75, length: 200 m}
      - {nozzle: smooth-bore, tip: 14 mm, pressure: 5 bar}
  - name: Twin W52
    lay:
      - pump: custom
      - {hose: W52, length: 200 m, lines: 2}
      - {nozzle: smooth-bore, tip: 14 mm, pressure: 5 bar}
