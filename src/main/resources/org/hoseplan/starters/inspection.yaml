# <inspection>
# <inspection_run>
title: <inspection_title>
site:
  name: <site>
  author: <inspector>
report:
  language: en   # <languages>
  units: metric  # <units>
inspection:
  tests: inspection.xlsx
  rule: pl-outdoor-dn80  # <row_rule>
  # k: 85                # <k>
  interval_months: 12    # <interval>
  # instrument:
  #   name: <gauge>
  #   class: 1.6
  #   certificate: 118/2026
  #   valid_until: 2027-03-01  # <valid_until>
