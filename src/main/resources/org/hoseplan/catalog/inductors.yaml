# Inductors. Each entry has the keys of a type under "equipment" in a scenario. Names are never
# changed or removed, since scenarios refer to them. One blank line comes before each entry.

standard:
  loss: 30 %
  source: "Dostarczanie wody na duże odległości – szacowanie strat (slides)"

Z2:
  loss: 37.5 %
  flow: 200 l/min
  min_inlet: 6 bar
  source: "about 3 bar lost of 8: Feuerwehr Wriedel, Wasserführende Armaturen; intake: AWG, M1088B10"
  confidence: derived
  note: "German. Low-expansion foam is best made with 8 to 9.5 bar at its inlet."

Z4:
  loss: 37.5 %
  flow: 400 l/min
  min_inlet: 6 bar
  source: "about 3 bar lost of 8: Feuerwehr Wriedel, Wasserführende Armaturen; intake: AWG, M1088B10"
  confidence: derived
  note: "German. Low-expansion foam is best made with 8 to 9.5 bar at its inlet."

Z8:
  loss: 37.5 %
  flow: 800 l/min
  min_inlet: 6 bar
  source: "about 3 bar lost of 8: Feuerwehr Wriedel, Wasserführende Armaturen; intake: AWG, M1088B10"
  confidence: derived
  note: "German. Low-expansion foam is best made with 8 to 9.5 bar at its inlet."

us-eductor:
  loss: 35 %
  max_back_pressure: 130 psi
  min_inlet: 200 psi
  source: "Firehouse, Basic foam operations, part 4; Task Force Tips, eductor manual"
  note: "A 200 psi model."
