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
  note: "German portable pump, older standard. That standard asks for more at half flow than this curve gives: prefer TS 8/8 DIN."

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
  note: "German portable pump. Real pumps fall off faster past 1500 l/min, and shut off at about 16 bar: see ziegler-ultra-power, rosenbauer-fox-3 and tohatsu-ve1500."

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
  rated_lift: 10 ft
  high_lift: 20 ft
  high_lift_output: 60 %
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping; lift: NWCG, Suction Lift; gotbigwater.com, Drafting Tip 09"
  confidence: derived
  note: "US pumper rated 750 gpm."

us-1000:
  series: us
  curve: [500 gpm @ 250 psi, 700 gpm @ 200 psi, 1000 gpm @ 150 psi]
  min_inlet: 20 psi
  rated_lift: 10 ft
  high_lift: 20 ft
  high_lift_output: 60 %
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping; lift: NWCG, Suction Lift; gotbigwater.com, Drafting Tip 09"
  confidence: derived
  note: "US pumper rated 1000 gpm."

us-1250:
  series: us
  curve: [625 gpm @ 250 psi, 875 gpm @ 200 psi, 1250 gpm @ 150 psi]
  min_inlet: 20 psi
  rated_lift: 10 ft
  high_lift: 20 ft
  high_lift_output: 60 %
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping; lift: NWCG, Suction Lift; gotbigwater.com, Drafting Tip 09"
  confidence: derived
  note: "US pumper rated 1250 gpm."

us-1500:
  series: us
  curve: [750 gpm @ 250 psi, 1050 gpm @ 200 psi, 1500 gpm @ 150 psi]
  min_inlet: 20 psi
  rated_lift: 10 ft
  high_lift: 20 ft
  high_lift_output: 60 %
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping; lift: NWCG, Suction Lift; gotbigwater.com, Drafting Tip 09"
  confidence: derived
  note: "US pumper rated 1500 gpm."

us-2000:
  series: us
  curve: [1000 gpm @ 250 psi, 1400 gpm @ 200 psi, 2000 gpm @ 150 psi]
  min_inlet: 20 psi
  rated_lift: 10 ft
  high_lift: 20 ft
  high_lift_output: 60 %
  source: "a curve through the service test points: Fire Line Equipment, Fire pump testing; intake: FireOpsCalc, Relay pumping; lift: NWCG, Suction Lift; gotbigwater.com, Drafting Tip 09"
  confidence: derived
  note: "US pumper rated 2000 gpm."

PN-40U:
  curve: [0 l/s @ 110.6 mH2O, 40 l/s @ 94.92 mH2O]
  source: "no source seen"
  confidence: unconfirmed
  note: "Russian vehicle pump."

TS 8/8 DIN:
  curve: [0 l/min @ 13.3333 bar, 800 l/min @ 8 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.5 times the pressure; DIN 14420: ffni.org, Pumpenkennzeichnung"
  confidence: derived
  note: "German portable pump, as DIN 14420 guarantees it. The least inlet is the customary one."

ziegler-ultra-power:
  curve: [1500 l/min @ 10 bar, 1800 l/min @ 8 bar, 1950 l/min @ 6 bar]
  min_inlet: 1.5 bar
  high_lift_output: 58 %
  source: "Feuerwehr Alfhausen, Tragkraftspritze TS 8/8"
  note: "Ziegler Ultra Power, 37 kW, at 3 m of lift. No point below 1500 l/min is known. The least inlet is the customary one."

rosenbauer-fox-3:
  curve: [0 l/min @ 16.5 bar, 1000 l/min @ 15 bar, 1600 l/min @ 10 bar, 2000 l/min @ 3 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "Einsatzcockpit (BattloXX); Feuerwehr Helsa, Neue Tragkraftspritze; maker's data: no source seen"
  confidence: unconfirmed
  note: "Rosenbauer FOX III at 3 m of lift. Its source asks that the curve be checked. The least inlet and the output at high lift are the customary ones."

tohatsu-ve1500:
  curve: [0 l/min @ 16 bar, 1500 l/min @ 10 bar, 1800 l/min @ 8 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "BMPM / SDIS, as quoted in secondary sources: motopompes (jeffbuzz060684)"
  note: "Tohatsu VE1500 at 3 m of lift. Sold in Poland as an M16/8. The least inlet and the output at high lift are the customary ones."

tohatsu-vc52as:
  curve: [1000 l/min @ 8 bar, 1300 l/min @ 6 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "maker's data, as quoted in secondary sources"
  note: "Tohatsu VC52AS. No point below 1000 l/min is known. The least inlet and the output at high lift are the customary ones."

waterax-mark-3:
  curve: [0 l/min @ 26.2 bar, 151 l/min @ 17.2 bar, 265 l/min @ 10.3 bar, 303 l/min @ 6.9 bar, 379 l/min @ 0 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "BMPM / SDIS, as quoted in secondary sources: motopompes (jeffbuzz060684)"
  note: "Waterax Mark-3 Watson, a wildland pump. The least inlet and the output at high lift are the customary ones."

fyr-pak:
  curve: [50 l/min @ 13 bar, 140 l/min @ 10 bar, 250 l/min @ 4 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "BMPM / SDIS, as quoted in secondary sources: motopompes (jeffbuzz060684)"
  note: "Fyr Pak, a backpack pump. The least inlet and the output at high lift are the customary ones."

darley-2be-13v:
  curve: [80 gpm @ 100 psi, 150 gpm @ 75 psi, 300 gpm @ 15 psi]
  min_inlet: 20 psi
  high_lift_output: 50 %
  source: "Darley, as quoted in secondary sources: Fire Apparatus Magazine"
  note: "Darley 2BE 13V, portable. The least inlet and the output at high lift are the customary ones."

darley-2be:
  curve: [100 gpm @ 140 psi, 200 gpm @ 110 psi]
  min_inlet: 20 psi
  high_lift_output: 50 %
  source: "Darley, as quoted in secondary sources: Petrillo, Portable Pumps Prove Themselves"
  note: "Darley 2BE of 21 to 24 hp, portable. The least inlet and the output at high lift are the customary ones."

ruberg-r-20:
  curve: [500 l/min @ 24 bar, 1000 l/min @ 20 bar, 2000 l/min @ 10 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "UME MF08-UD02-UA02, as quoted in secondary sources"
  note: "Ruberg R-20. The least inlet and the output at high lift are the customary ones."

efp-500-fl:
  curve: [0 l/min @ 95 mH2O, 120 l/min @ 71.25 mH2O, 240 l/min @ 47.5 mH2O, 360 l/min @ 23.75 mH2O, 480 l/min @ 0 mH2O]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a straight line between its greatest head and its greatest flow; BMPM / SDIS, as quoted in secondary sources"
  confidence: derived
  note: "EFP-500-FL, a floating pump. Only the two ends of its curve are known. The least inlet and the output at high lift are the customary ones."

honda-wt30:
  curve: [0 l/min @ 27 mH2O, 302.5 l/min @ 20.25 mH2O, 605 l/min @ 13.5 mH2O, 907.5 l/min @ 6.75 mH2O, 1210 l/min @ 0 mH2O]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a straight line between its greatest head and its greatest flow; Honda Chile, as quoted in secondary sources"
  confidence: derived
  note: "Honda WT30, a trash pump. Only the two ends of its curve are known. The least inlet and the output at high lift are the customary ones."

honda-wb30:
  curve: [0 l/min @ 23 mH2O, 275 l/min @ 17.25 mH2O, 550 l/min @ 11.5 mH2O, 825 l/min @ 5.75 mH2O, 1100 l/min @ 0 mH2O]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a straight line between its greatest head and its greatest flow; Honda Chile, as quoted in secondary sources"
  confidence: derived
  note: "Honda WB30, a transfer pump. Only the two ends of its curve are known. The least inlet and the output at high lift are the customary ones."

honda-wh20:
  curve: [0 l/min @ 45 mH2O, 112.5 l/min @ 33.75 mH2O, 225 l/min @ 22.5 mH2O, 337.5 l/min @ 11.25 mH2O, 450 l/min @ 0 mH2O]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a straight line between its greatest head and its greatest flow; Honda Chile, as quoted in secondary sources"
  confidence: derived
  note: "Honda WH20, a transfer pump. Only the two ends of its curve are known. The least inlet and the output at high lift are the customary ones."

FPN 10-1000:
  series: german-vehicle
  curve: [0 l/min @ 12.6667 bar, 1000 l/min @ 10 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating read from the name, no source seen; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: unconfirmed
  note: "German vehicle pump."

FPN 10-2000:
  series: german-vehicle
  curve: [0 l/min @ 12.6667 bar, 2000 l/min @ 10 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating: Feuerwehr Wangen; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: derived
  note: "German vehicle pump."

FPN 10-3000:
  series: german-vehicle
  curve: [0 l/min @ 12.6667 bar, 3000 l/min @ 10 bar]
  min_inlet: 1.5 bar
  high_lift_output: 50 %
  source: "a parabola through the rated point and half the flow at 1.2 times the pressure; rating read from the name, no source seen; guarantee points: Feuerwehr Vockenhausen, Lexikon FPN"
  confidence: unconfirmed
  note: "German vehicle pump."
