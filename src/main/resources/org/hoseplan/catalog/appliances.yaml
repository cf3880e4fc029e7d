# Appliances. Each entry has the keys of a type under "equipment" in a scenario. Names are never
# changed or removed, since scenarios refer to them. One blank line comes before each entry.

us-siamese:
  loss: 10 psi
  above: 350 gpm
  source: "Renton Fire and Emergency Services, pump chart; US pump operator study cards"

us-master-stream:
  loss: 25 psi
  monitor: true
  source: "Renton Fire and Emergency Services, pump chart; US pump operator study cards"

us-aerial:
  loss: 25 psi
  monitor: true
  source: "US pump operator study cards"

us-standpipe:
  loss: 25 psi
  source: "US pump operator study cards"

us-blitz-monitor:
  rated: 500 gpm @ 22 psi
  monitor: true
  source: "a public pump simulator; maker's data: no source seen"
  confidence: unconfirmed
  note: "A portable attack monitor, without its nozzle."

us-four-way:
  rated: 1000 gpm @ 23 psi
  source: "Humat, Water flow test"
  note: "A Humat four-way hydrant valve that no pump boosts. Its maker measured 36 psi at 1300 gpm, a little less than this gives."
