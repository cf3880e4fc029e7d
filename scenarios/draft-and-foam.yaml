# From a pond to a foam line and a water line. The pump is held at a pressure,
# so this asks what is delivered, and each target becomes a check.
title: Fuel store, foam from the pond
required: {flow: 400 l/min}
lay:
  - {source: open-water, lift: 4.5 m, altitude: 350 m, temperature: 20 °C}
  - {fitting: strainer, from: 180 mm}
  - {hose: suction-110, length: 7.2 m}  # no rise: the lift is the whole height
  - {fitting: bend, angle: 90 deg, radius: 600 mm}
  - fitting: velocity-head
  - {pump: PFPN 10-1000, pressure: 9 bar}
  - {hose: B75, sections: 6, couplings: 65 mm}
  - divider: standard
    branches:
      - - {inductor: Z2, concentration: 3 %, max_back_pressure: 6 bar}
        - {hose: C52, sections: 2}
        - {nozzle: custom, id: foam, rated: 200 l/min @ 5 bar, pressure: 4.5 bar}
      - - {hose: C52, sections: 3}
        - {fitting: elbow, angle: 90 deg}  # a kink at the door
        - {nozzle: rubber, id: water, tip: 14 mm}
