# An inspection round: one audit report for each row of the table.
title: Hydrant $id, $street
site: {name: Hydrant $id, address: $street, author: Example Inspection Ltd, date: $date}
report: {units: {system: pl, flow: l/s}}
cases: data/hydrants.csv
lay:
  - {source: hydrant, static: $static, residual: $residual, test_flow: $flow, rule: $rule}
  - demand: 5 l/s
