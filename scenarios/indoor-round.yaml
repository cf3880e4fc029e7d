# Indoor hydrants, two at a time, through a measuring nozzle of known K. The readings are made up.
title: Warehouse C, indoor hydrants
site: {name: Warehouse C, address: Składowa 8, author: Example Inspection Ltd, date: 2026-05-12}
report: {units: {system: pl, flow: l/s}}
inspection:
  rule: pl-indoor-52-x2
  k: 85
  instrument: {name: Gauge set 1, certificate: 117/2026, valid_until: 2027-03-01}
  tests:
    - {id: W1, place: Gate 1, date: 2026-05-12, static: 0.58 MPa, residual: 0.41 MPa, together: hall}
    - {id: W2, place: Gate 4, date: 2026-05-12, static: 0.58 MPa, residual: 0.38 MPa, together: hall}
    - {id: W3, place: Mezzanine north, date: 2026-05-12, static: 0.51 MPa, residual: 0.33 MPa, together: mezzanine}
    - {id: W4, place: Mezzanine south, date: 2026-05-12, static: 0.51 MPa, residual: 0.29 MPa, together: mezzanine}
    - {id: W5, place: Offices, date: 2026-05-12, static: 0.55 MPa, residual: 0.47 MPa, rule: pl-indoor-25, k: 42}
