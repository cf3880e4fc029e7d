# A round of hydrant tests: one protocol for the whole site.
# Write the readings into the workbook beside this file, then run: hoseplan report inspection.yaml
title: Hydrant inspection
site:
  name: Name of the site
  author: Your name or firm
report:
  language: en   # en, pl or de
  units: metric  # metric (bar), pl (MPa), at or us
inspection:
  tests: inspection.xlsx
  rule: pl-outdoor-dn80  # for rows that name none; "hoseplan catalog rule" lists them all
  # k: 85                # the measuring nozzle, for rows with no flow and no K of their own
  interval_months: 12    # until the next test
  # instrument:
  #   name: Gauge set 2
  #   class: 1.6
  #   certificate: 118/2026
  #   valid_until: 2027-03-01  # a test after this day is not proven
