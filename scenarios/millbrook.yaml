# An atlas: for each site of a made-up village, the best water, the way there and the pumps.
title: Water supply for $name
cases: data/millbrook-sites.csv
site: {name: $name, at: [$latitude, $longitude], author: OSP Example, date: 2026-06-12}
map:
  osm: data/millbrook.osm
  terrain: data/millbrook.asc.gz
  crs: EPSG:2180
  sources: data/millbrook-water.csv
lay:
  - source: best
    within: 1500 m
    suction: {hose: suction-110, length: 6.4 m}
    assumed: {static: 4 bar, residual: 2.5 bar, test_flow: 800 l/min}
  - relay: PFPN 10-1000
    hose: B75
    pressure: 10 bar
    min_inlet: 1.5 bar
    slack: 1.05
    route: {from: source, to: site}
  - {demand: 800 l/min, pressure: 5.5 bar}
