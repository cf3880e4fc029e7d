# From a point on the map: which water, which way, and where do the pumps stand?
# It runs as it is, on a made-up village: hoseplan report map.yaml
# Then put in your own files. The manual's page on maps says where to get them.
title: Water supply for Hill Farm
site:
  name: Hill Farm
  author: Your department
  at: [49.71590, 20.32385]      # latitude, longitude, as a map program copies them
report:
  language: en   # en, pl or de
  units: metric  # metric (bar), pl (MPa), at or us
map:
  osm: millbrook.osm            # an OpenStreetMap extract: .osm.pbf, .osm or .osm.gz
  terrain: millbrook.asc.gz     # heights: a file or a folder of .hgt, .asc, .xyz or .tif
  crs: EPSG:2180                # only for heights that do not say where they lie
  sources: millbrook-water.csv  # your own list, or the inspector's register
lay:
  - source: best
    within: 1500 m              # the longest route to consider
    suction: {hose: suction-110, length: 6.4 m}
    assumed: {static: 4 bar, residual: 2.5 bar, test_flow: 800 l/min}  # for hydrants that nobody has tested
  - relay: PFPN 10-1000
    hose: B75
    pressure: 10 bar
    min_inlet: 1.5 bar
    slack: 1.05                 # metres of hose for each metre of route
    route: {from: source, to: site}
  - demand: 800 l/min
    pressure: 5.5 bar
