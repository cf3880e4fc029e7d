# From a cistern through two pumps at full throttle. What arrives, and for how long?
title: Two pumps in series at full throttle
lay:
  - {source: tank, id: cistern, volume: 50 m3}
  - {pump: PFPN 10-1000, id: first, pressure: max}
  - {hose: B75, sections: 25, rise: 30 m}
  - pump: custom  # a pump of your own: net pressure by flow, from its test sheet
    id: booster
    pressure: max
    curve: [0 l/min @ 10 bar, 400 l/min @ 9.4 bar, 800 l/min @ 7.5 bar, 1200 l/min @ 4 bar]
    min_inlet: 1.5 bar
  - {hose: B75, sections: 20, rise: 15 m}
  - {nozzle: BM-open, flow: 700 l/min}  # a stated target becomes a check
