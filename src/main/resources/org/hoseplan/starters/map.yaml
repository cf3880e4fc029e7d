# <map>
# <map_run>
# <map_files>
title: <map_title>
site:
  name: Hill Farm
  author: <author>
  at: [49.71590, 20.32385]      # <at>
report:
  language: en   # <languages>
  units: metric  # <units>
map:
  osm: millbrook.osm            # <osm>
  terrain: millbrook.asc.gz     # <terrain>
  crs: EPSG:2180                # <crs>
  sources: millbrook-water.csv  # <sources>
lay:
  - source: best
    within: 1500 m              # <within>
    suction: {hose: suction-110, length: 6.4 m}
    assumed: {static: 4 bar, residual: 2.5 bar, test_flow: 800 l/min}  # <assumed>
  - relay: PFPN 10-1000
    hose: B75
    pressure: 10 bar
    min_inlet: 1.5 bar
    slack: 1.05                 # <slack>
    route: {from: source, to: site}
  - demand: 800 l/min
    pressure: 5.5 bar
