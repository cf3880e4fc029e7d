# An audit of two indoor hydrants running together, with gauge readings beside the calculation.
title: Office block, indoor hydrants 52
site: {name: Office block B, address: Polna 12, author: Example Inspection Ltd, date: 2026-05-04, reference: H-2026-114}
report: {units: {system: pl, flow: l/s}}
rules: {margin: 5 %}  # our own safety margin on every limit
equipment:
  hoses:
    steel-80: {diameter: 80 mm, friction: {law: colebrook, roughness: 0.4 mm}}
lay:
  - {source: fixed, id: pump room, pressure: 0.62 MPa}
  - {pipe: steel-80, id: riser, length: 35 m, rise: 14 m}
  - divider: custom
    branches:
      - - {hose: W52, length: 20 m, measured: {inlet: 0.47 MPa}}  # the valve is before the last hose
        - {nozzle: en-671-2-13, id: floor 4, rule: pl-indoor-52, measured: {flow: 3.0 l/s}}
      - - {pipe: steel-80, length: 14 m, rise: 14 m}
        - {hose: W52, length: 20 m, measured: {inlet: 0.33 MPa}}
        - {nozzle: en-671-2-13, id: floor 8, rule: pl-indoor-52, measured: {flow: 2.5 l/s}}
