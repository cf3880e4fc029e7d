# A hydrant flow test: does it meet its rule, and by what margin?
# Edit this file, then run: hoseplan report hydrant.yaml
# Every number needs its unit. Indent with spaces. "hoseplan catalog" lists hoses, pumps and rules.
title: Hydrant test
site:
  name: Name of the site
  author: Your department
report:
  language: en   # en, pl or de
  units: metric  # metric (bar), pl (MPa), at or us
lay:
  - source: hydrant
    static: 5 bar          # with no flow
    residual: 3 bar        # during the test
    test_flow: 700 l/min   # or pitot, outlet and coefficient
    rule: pl-outdoor-dn80  # "hoseplan catalog rule" lists them all
