# Every fitting in one line, to show its keys and what each costs at 300 l/min.
# A fitting takes its bore from the hose before it, else from the one after.
title: What each fitting costs in a 52 mm line
lay:
  - source: fixed
  - {fitting: strainer, from: 135 mm}
  - {fitting: velocity-head}
  - {hose: W52, sections: 3, couplings: 46 mm}
  - {fitting: piston-acceleration, crank_speed: 0.6 m/s, crank_radius: 260 mm, piston: 125 mm, column: 1.2 m}
  - {fitting: elbow, angle: 80 deg}
  - {fitting: bend, angle: 50 deg, radius: 120 mm}
  - {fitting: expansion, from: 52 mm, to: 75 mm}
  - {fitting: contraction, from: 75 mm, to: 52 mm}
  - {fitting: constriction, from: 52 mm, bore: 36 mm, to: 52 mm}
  - {fitting: orifice, bore: 40 mm}
  - {fitting: cock, angle: 30 deg}
  - {fitting: butterfly, angle: 20 deg}
  - {fitting: gate, closed: 50 %}
  - {fitting: disc-valve, ratio: 0.8}
  - {fitting: ribbed-valve, ratio: 0.8}
  - {fitting: cone-valve, ratio: 0.8}
  - {fitting: hemisphere-valve, ratio: 0.8}
  - {fitting: ball-check-valve, ratio: 0.8}
  - {fitting: custom, zeta: 3}
  - {nozzle: open, flow: 300 l/min}
