# Rules. Each entry has the keys of a type under "equipment" in a scenario. Names are never
# changed or removed, since scenarios refer to them. One blank line comes before each entry.

pl-indoor-25:
  min_flow: 1.0 l/s
  min_pressure: 0.2 MPa
  max_pressure: 1.2 MPa
  source: "Dz.U. 2023 poz. 822, § 22"

pl-indoor-33:
  min_flow: 1.5 l/s
  min_pressure: 0.2 MPa
  max_pressure: 0.7 MPa
  source: "Dz.U. 2023 poz. 822, § 22"

pl-indoor-52:
  min_flow: 2.5 l/s
  min_pressure: 0.2 MPa
  max_pressure: 0.7 MPa
  source: "Dz.U. 2023 poz. 822, § 22"

pl-outdoor-dn80:
  min_flow: 10 l/s
  at: 0.2 MPa
  source: "Dz.U. 2009 nr 124 poz. 1030, § 10"

pl-outdoor-dn80-settlement:
  min_flow: 5 l/s
  at: 0.2 MPa
  source: "Dz.U. 2009 nr 124 poz. 1030, § 10"

pl-outdoor-dn100:
  min_flow: 15 l/s
  at: 0.2 MPa
  source: "Dz.U. 2009 nr 124 poz. 1030, § 10"

pl-outdoor-dn150:
  min_flow: 20 l/s
  at: 0.2 MPa
  source: "Dz.U. 2009 nr 124 poz. 1030, § 10"

en-671-2:
  at: 0.4 MPa
  min_flow_by_tip:
    - {tip: 9 mm, flow: 92 l/min}
    - {tip: 10 mm, flow: 110 l/min}
    - {tip: 11 mm, flow: 136 l/min}
    - {tip: 12 mm, flow: 144 l/min}
    - {tip: 13 mm, flow: 170 l/min}
  source: "Przydatek, Analiza wpływu kształtu stożkowej części prądownicy, Table 1 (PN-EN 671-2:2012)"

nfpa-14-2.5:
  min_flow: 250 gpm
  min_pressure: 100 psi
  max_pressure: 175 psi
  max_static: 175 psi
  source: "NFPA 14 (an older edition), as quoted in secondary sources"
  note: "2½ in standpipe outlet. Above 175 psi, flowing or static, it needs a reducing device."

nfpa-14-1.5:
  min_pressure: 65 psi
  max_pressure: 100 psi
  source: "NFPA 14 (an older edition), as quoted in secondary sources"
  note: "1½ in outlet for occupants."

nfpa-291:
  at: 20 psi
  classes:
    - {name: blue, from: 1500 gpm}
    - {name: green, from: 1000 gpm}
    - {name: orange, from: 500 gpm}
    - {name: red, from: 0 gpm}
  source: "NFPA 291 colour classes, as quoted in secondary sources"
  note: "Classes a hydrant, and sets no limit."
