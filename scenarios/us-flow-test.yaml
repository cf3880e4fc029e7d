# One flow test as NFPA 291 has it: the flows of all outlets add. The readings are made up.
title: Flow test, Oak Street at 5th
site: {name: Oak Street at 5th, author: Example Fire Department, date: 2026-06-01}
report: {units: us}
inspection:
  rule: nfpa-291
  interval_months: 60
  instrument: {name: Pitot kit 3, certificate: C-2026-41, valid_until: 2027-01-15}
  tests:
    - {id: FH-12, date: 2026-06-01, static: 72 psi, residual: 48 psi, outlet: 2.5 in, coefficient: 0.9, pitot: 22 psi}
    - {id: FH-12, date: 2026-06-01, outlet: 2.5 in, coefficient: 0.9, pitot: 18 psi}
