# The same lay at several sites: one plan for each row of the table.
title: $site
site: {name: $site, reference: $id}
include: [data/kit.yaml]
cases: data/sites.csv
lay:
  - pump: M8/8
  - {hose: $hose, length: $length, rise: $rise}
  - {demand: $flow, pressure: 5 bar}
