# Pump pressure by length and flow. Variants that the pump cannot serve are marked.
title: M8/8 on W75, 5 bar at the divider
vary:
  length: {from: 100 m, to: 1000 m, step: 100 m}
  flow: [200 l/min, 400 l/min, 600 l/min, 800 l/min]
lay:
  - pump: M8/8
  - {hose: W75, length: $length}
  - {demand: $flow, pressure: 5 bar}
