# Dividers. Each entry has the keys of a type under "equipment" in a scenario. Names are never
# changed or removed, since scenarios refer to them. One blank line comes before each entry.

standard:
  loss: 0.1 at
  source: "Dostarczanie wody na duże odległości – szacowanie strat (slides)"

large-1938:
  chamber: 13500 mm2
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"

small-1938:
  chamber: 7280 mm2
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"

us-wye:
  loss: 10 psi
  above: 350 gpm
  source: "Renton Fire and Emergency Services, pump chart; US pump operator study cards"
