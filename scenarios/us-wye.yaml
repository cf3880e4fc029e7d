# A 2½ in line to a gated wye with two unequal handlines.
title: Wye with unequal handlines
report: {units: us}
rules: {elevation: 0.5 psi/ft}  # the fireground rule of thumb, in place of 0.433
lay:
  - pump: us-1250
  - {hose: us-2.5, length: 200 ft}
  - divider: us-wye  # 10 psi from 350 gpm, and nothing below that
    branches:
      - - {hose: us-1.75, length: 150 ft}
        - {nozzle: fog, id: A side, rated: 150 gpm @ 50 psi}  # runs at its rating, gated down
      - - {hose: us-1.75, length: 200 ft}
        - {nozzle: fog, id: C side, rated: 185 gpm @ 50 psi}
