# An attack lay: what pump pressure does it need?
# Edit this file, then run: hoseplan report attack.yaml
# Every number needs its unit. Indent with spaces. "hoseplan catalog" lists hoses, pumps and rules.
title: Main line and two jets
site:
  name: Name of the site
  author: Your department
report:
  language: en   # en, pl or de
  units: metric  # metric (bar), pl (MPa), at or us
lay:               # steps, in the order in which the water meets them
  - pump: M8/8     # add "pressure: 8 bar" under this line to ask what is delivered instead
  - hose: W75
    length: 120 m
    rise: 5 m      # negative downhill
  - divider: standard
    branches:      # each branch begins with "- -"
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
