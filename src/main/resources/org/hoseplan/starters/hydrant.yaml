# <hydrant>
# <run>
# <hints>
title: <hydrant_title>
site:
  name: <site>
  author: <author>
report:
  language: en   # <languages>
  units: metric  # <units>
lay:
  - source: hydrant
    static: 5 bar          # <static>
    residual: 3 bar        # <residual>
    test_flow: 700 l/min   # <pitot>
    rule: pl-outdoor-dn80  # <rule>
