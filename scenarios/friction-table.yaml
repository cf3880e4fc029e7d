# The classic friction-loss table: every hose against every flow.
# It ends at 600 l/min, above which the W52 table falls below the square law and is not proven.
title: Friction loss per 100 m
vary:
  hose: [W52, W75, W110]
  flow: {from: 100 l/min, to: 600 l/min, step: 100 l/min}
lay:
  - source: fixed
  - {hose: $hose, length: 100 m}
  - demand: $flow
