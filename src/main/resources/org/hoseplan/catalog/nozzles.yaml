# Nozzles. Each entry has the keys of a type under "equipment" in a scenario. Names are never
# changed or removed, since scenarios refer to them. One blank line comes before each entry.

DM:
  type: smooth-bore
  tip: 4 mm
  nominal_pressure: 5 bar
  source: "Feuerwehr Remels, Strahlrohre"
  note: "German multi-purpose nozzle. The flow follows from the bore; the rule of thumb is 25 l/min."

DM-open:
  type: smooth-bore
  tip: 6 mm
  nominal_pressure: 5 bar
  source: "Feuerwehr Remels, Strahlrohre"
  note: "German multi-purpose nozzle, tip off. The flow follows from the bore; the rule of thumb is 50 l/min."

CM:
  type: smooth-bore
  tip: 9 mm
  nominal_pressure: 5 bar
  source: "Feuerwehr Remels, Strahlrohre"
  note: "German multi-purpose nozzle. The flow follows from the bore; the rule of thumb is 100 l/min."

CM-open:
  type: smooth-bore
  tip: 12 mm
  nominal_pressure: 5 bar
  source: "Feuerwehr Remels, Strahlrohre"
  note: "German multi-purpose nozzle, tip off. The flow follows from the bore; the rule of thumb is 200 l/min."

BM:
  type: smooth-bore
  tip: 16 mm
  nominal_pressure: 5 bar
  source: "Feuerwehr Remels, Strahlrohre"
  note: "German multi-purpose nozzle. The flow follows from the bore; the rule of thumb is 400 l/min."

BM-open:
  type: smooth-bore
  tip: 22 mm
  nominal_pressure: 5 bar
  source: "Feuerwehr Remels, Strahlrohre"
  note: "German multi-purpose nozzle, tip off. The flow follows from the bore; the rule of thumb is 800 l/min."

en-671-2-9:
  type: custom
  tip: 9 mm
  k: 46
  source: "Przydatek, Analiza wpływu kształtu stożkowej części prądownicy, Table 1 (PN-EN 671-2:2012)"
  note: "Indoor hydrant with lay-flat hose."

en-671-2-10:
  type: custom
  tip: 10 mm
  k: 55
  source: "Przydatek, Analiza wpływu kształtu stożkowej części prądownicy, Table 1 (PN-EN 671-2:2012)"
  note: "Indoor hydrant with lay-flat hose."

en-671-2-11:
  type: custom
  tip: 11 mm
  k: 68
  source: "Przydatek, Analiza wpływu kształtu stożkowej części prądownicy, Table 1 (PN-EN 671-2:2012)"
  note: "Indoor hydrant with lay-flat hose."

en-671-2-12:
  type: custom
  tip: 12 mm
  k: 72
  source: "Przydatek, Analiza wpływu kształtu stożkowej części prądownicy, Table 1 (PN-EN 671-2:2012)"
  note: "Indoor hydrant with lay-flat hose."

en-671-2-13:
  type: custom
  tip: 13 mm
  k: 85
  source: "Przydatek, Analiza wpływu kształtu stożkowej części prądownicy, Table 1 (PN-EN 671-2:2012)"
  note: "Indoor hydrant with lay-flat hose."

en-671-1-4:
  type: custom
  tip: 4 mm
  k: 9
  source: "K factors attributed to EN 671-1, no source seen"
  confidence: unconfirmed
  note: "Hose reel. K covers the whole reel."

en-671-1-5:
  type: custom
  tip: 5 mm
  k: 13
  source: "K factors attributed to EN 671-1, no source seen"
  confidence: unconfirmed
  note: "Hose reel. K covers the whole reel."

en-671-1-6:
  type: custom
  tip: 6 mm
  k: 17
  source: "K factors attributed to EN 671-1, no source seen"
  confidence: unconfirmed
  note: "Hose reel. K covers the whole reel."

en-671-1-7:
  type: custom
  tip: 7 mm
  k: 22
  source: "K factors attributed to EN 671-1, no source seen"
  confidence: unconfirmed
  note: "Hose reel. K covers the whole reel."

en-671-1-8:
  type: custom
  tip: 8 mm
  k: 28
  source: "K factors attributed to EN 671-1, no source seen"
  confidence: unconfirmed
  note: "Hose reel. K covers the whole reel."

en-671-1-9:
  type: custom
  tip: 9 mm
  k: 33
  source: "K factors attributed to EN 671-1, no source seen"
  confidence: unconfirmed
  note: "Hose reel. K covers the whole reel."

en-671-1-10:
  type: custom
  tip: 10 mm
  k: 42
  source: "K factors attributed to EN 671-1, no source seen"
  confidence: unconfirmed
  note: "Hose reel. K covers the whole reel."

en-671-1-12:
  type: custom
  tip: 12 mm
  k: 64
  source: "K factors attributed to EN 671-1, no source seen"
  confidence: unconfirmed
  note: "Hose reel. K covers the whole reel."

revolver:
  type: smooth-bore
  tips: [14 mm, 16 mm, 18 mm]
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Three tips on a turret, for motor pumps. Give the tip in use."

revolver-wide:
  type: smooth-bore
  tips: [14 mm, 18 mm, 22 mm]
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Three tips on a turret, for motor pumps. Give the tip in use."

revolver-hand:
  type: smooth-bore
  tips: [10 mm, 12 mm, 14 mm]
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Three tips on a turret, for larger hand pumps. Give the tip in use."

revolver-small:
  type: smooth-bore
  tips: [8 mm, 10 mm, 12 mm]
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Three tips on a turret, for small hand pumps. Give the tip in use."

rubber:
  type: smooth-bore
  min_tip: 10 mm
  max_tip: 20 mm
  opens_past: 12 mm
  opens_at: 3 at
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Variable rubber tip."

spindle:
  type: smooth-bore
  min_tip: 5 mm
  max_tip: 25 mm
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Variable tip with a spindle."

stein:
  type: fog
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Stein's spray nozzle. The book gives no flow for it, so give your own 'rated' or 'k'."

rosenbauer:
  type: smooth-bore
  min_tip: 1 mm
  max_tip: 20 mm
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Universal nozzle, as a solid stream."

grom:
  type: smooth-bore
  min_tip: 1 mm
  max_tip: 20 mm
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Universal nozzle, as a solid stream."

us-handline:
  type: smooth-bore
  nominal_pressure: 50 psi
  source: "US pump operator study cards"
  note: "Give the tip."

us-master:
  type: smooth-bore
  nominal_pressure: 80 psi
  monitor: true
  source: "US pump operator study cards"
  note: "Master stream. Give the tip."

S2:
  type: custom
  rated: 200 l/min @ 5 bar
  source: "feuerwehrpresse.biz; Feuerwehr Schlangen"
  note: "German foam branch, low expansion. Use it behind a Z2."

S4:
  type: custom
  rated: 400 l/min @ 5 bar
  source: "feuerwehrpresse.biz; Feuerwehr Schlangen"
  note: "German foam branch, low expansion. Use it behind a Z4."

S8:
  type: custom
  rated: 800 l/min @ 5 bar
  source: "feuerwehrpresse.biz; Feuerwehr Schlangen"
  note: "German foam branch, low expansion. Use it behind a Z8."

M2:
  type: custom
  rated: 200 l/min @ 5 bar
  source: "feuerwehrpresse.biz; Feuerwehr Schlangen"
  note: "German foam branch, medium expansion. Use it behind a Z2."

M4:
  type: custom
  rated: 400 l/min @ 5 bar
  source: "feuerwehrpresse.biz; Feuerwehr Schlangen"
  note: "German foam branch, medium expansion. Use it behind a Z4."

M8:
  type: custom
  rated: 800 l/min @ 5 bar
  source: "feuerwehrpresse.biz; Feuerwehr Schlangen"
  note: "German foam branch, medium expansion. Use it behind a Z8."

Hohlstrahlrohr-60:
  type: fog
  rated: 60 l/min @ 6 bar
  source: "Feuerwehr Otterberg; Feuerwehr Westhofen; pressure: no source seen"
  confidence: unconfirmed
  note: "German combination nozzle, set to 60 l/min. Check the pressure on your own nozzle."

Hohlstrahlrohr-130:
  type: fog
  rated: 130 l/min @ 6 bar
  source: "Feuerwehr Otterberg; Feuerwehr Westhofen; pressure: no source seen"
  confidence: unconfirmed
  note: "German combination nozzle, set to 130 l/min. Check the pressure on your own nozzle."

Hohlstrahlrohr-235:
  type: fog
  rated: 235 l/min @ 6 bar
  source: "Feuerwehr Otterberg; Feuerwehr Westhofen; pressure: no source seen"
  confidence: unconfirmed
  note: "German combination nozzle, set to 235 l/min. Check the pressure on your own nozzle."

us-blitz:
  type: fog
  rated: 500 gpm @ 100 psi
  monitor: true
  source: "Fire Apparatus Magazine, Ground Monitors; pressure: a public pump simulator"
  note: "The nozzle of a blitz monitor. Put the appliance us-blitz-monitor before it."

us-blitz-55:
  type: fog
  rated: 500 gpm @ 55 psi
  monitor: true
  source: "Fire Apparatus Magazine, Ground Monitors; pressure: a public pump simulator"
  note: "The nozzle of a blitz monitor. Put the appliance us-blitz-monitor before it."
