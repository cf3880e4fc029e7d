# A round of outdoor hydrants: one protocol from the register, with three years of made-up readings.
title: Hydrants of the Polna estate, 2026
site: {name: Polna estate, address: Polna 1–40, author: Example Inspection Ltd, date: 2026-05-06, reference: H-2026-031}
report: {units: {system: pl, flow: l/s}}
inspection:
  tests: data/hydrants.csv
  rule: pl-outdoor-dn80
  instrument: {name: Gauge set 2, class: 1.6, certificate: 118/2026, valid_until: 2027-03-01}
