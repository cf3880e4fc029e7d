# Pumps. Each entry has the keys of a type under "equipment" in a scenario. Names are never
# changed or removed, since scenarios refer to them. One blank line comes before each entry.

M8/8:
  series: polish
  curve: [0 l/min @ 10.1333 at, 800 l/min @ 8 at]
  min_inlet: 1.5 at
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating: Dostarczanie wody na duże odległości – szacowanie strat (slides); guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: derived
  note: "Polish portable pump."

M16/8:
  series: polish
  curve: [0 l/min @ 10.1333 bar, 1600 l/min @ 8 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating read from the name, no source seen; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: unconfirmed
  note: "Polish portable pump."

A16/8:
  series: polish
  curve: [0 l/min @ 10.1333 bar, 1600 l/min @ 8 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating read from the name, no source seen; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: unconfirmed
  note: "Polish vehicle pump."

A32/8:
  series: polish
  curve: [0 l/min @ 10.1333 bar, 3200 l/min @ 8 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating read from the name, no source seen; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: unconfirmed
  note: "Polish vehicle pump."

TS 8/8:
  series: german
  curve: [0 l/min @ 10.1333 bar, 800 l/min @ 8 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating: German Wikipedia, Tragkraftspritze; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: derived
  note: "German portable pump, older standard."

PFPN 10-1000:
  series: german
  curve: [0 l/min @ 12.6667 bar, 1000 l/min @ 10 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating: German Wikipedia, Tragkraftspritze; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: derived
  note: "German portable pump."

PFPN 10-1500:
  series: german
  curve: [0 l/min @ 12.6667 bar, 1500 l/min @ 10 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating: German Wikipedia, Tragkraftspritze; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: derived
  note: "German portable pump."

PFPN 10-2000:
  series: german
  curve: [0 l/min @ 12.6667 bar, 2000 l/min @ 10 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating: German Wikipedia, Tragkraftspritze; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: derived
  note: "German portable pump."

us-750:
  series: us
  curve: [375 gpm @ 250 psi, 525 gpm @ 200 psi, 750 gpm @ 150 psi]
  min_inlet: 20 psi
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping"
  confidence: derived
  note: "US pumper rated 750 gpm."

us-1000:
  series: us
  curve: [500 gpm @ 250 psi, 700 gpm @ 200 psi, 1000 gpm @ 150 psi]
  min_inlet: 20 psi
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping"
  confidence: derived
  note: "US pumper rated 1000 gpm."

us-1250:
  series: us
  curve: [625 gpm @ 250 psi, 875 gpm @ 200 psi, 1250 gpm @ 150 psi]
  min_inlet: 20 psi
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping"
  confidence: derived
  note: "US pumper rated 1250 gpm."

us-1500:
  series: us
  curve: [750 gpm @ 250 psi, 1050 gpm @ 200 psi, 1500 gpm @ 150 psi]
  min_inlet: 20 psi
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping"
  confidence: derived
  note: "US pumper rated 1500 gpm."

us-2000:
  series: us
  curve: [1000 gpm @ 250 psi, 1400 gpm @ 200 psi, 2000 gpm @ 150 psi]
  min_inlet: 20 psi
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping"
  confidence: derived
  note: "US pumper rated 2000 gpm."

PN-40U:
  curve: [0 l/s @ 110.6 mH2O, 40 l/s @ 94.92 mH2O]
  source: "no source seen"
  confidence: unconfirmed
  note: "Russian vehicle pump."
