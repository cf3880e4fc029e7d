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
  note: "Despite its name, for high-output hydrants above ground, DN100 or DN150, on mains of DN250 or more."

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

pl-outdoor-dn80-x2:
  type: pl-outdoor-dn80
  at_once: 2
  source: "Dz.U. 2009 nr 124 poz. 1030, § 10; two at once: iexpect.pl, akter.pl, gfs.pila.pl"
  note: "Two neighbouring hydrants drawn at once."

pl-outdoor-dn100-x2:
  type: pl-outdoor-dn100
  at_once: 2
  source: "Dz.U. 2009 nr 124 poz. 1030, § 10; two at once: iexpect.pl, akter.pl, gfs.pila.pl"
  note: "Two neighbouring hydrants drawn at once."

pl-indoor-25-x2:
  type: pl-indoor-25
  at_once: 2
  source: "Dz.U. 2023 poz. 822, § 22, § 23"
  note: "Two neighbouring hydrants at once, the usual case."

pl-indoor-33-x2:
  type: pl-indoor-33
  at_once: 2
  source: "Dz.U. 2023 poz. 822, § 22, § 23"
  note: "Two neighbouring hydrants at once, the usual case."

pl-indoor-52-x2:
  type: pl-indoor-52
  at_once: 2
  source: "Dz.U. 2023 poz. 822, § 22, § 23"
  note: "Two neighbouring hydrants at once, the usual case."

pl-indoor-25-x4:
  type: pl-indoor-25
  at_once: 4
  source: "Dz.U. 2023 poz. 822, § 22, § 23"
  note: "Four at once: underground, high up in high buildings, and in large production or storage zones."

pl-indoor-33-x4:
  type: pl-indoor-33
  at_once: 4
  source: "Dz.U. 2023 poz. 822, § 22, § 23"
  note: "Four at once: underground, high up in high buildings, and in large production or storage zones."

pl-indoor-52-x4:
  type: pl-indoor-52
  at_once: 4
  source: "Dz.U. 2023 poz. 822, § 22, § 23"
  note: "Four at once: underground, high up in high buildings, and in large production or storage zones."

din-14462-s:
  min_flow: 24 l/min
  min_pressure: 2 bar
  at_once: 2
  source: "DIN 14462, as quoted in secondary sources: chubbfiresecurity.com, weka.de"
  note: "Wall hydrant type S. These are figures of the supply, measured at the valve."

din-14462-f:
  min_flow: 100 l/min
  min_pressure: 3 bar
  at_once: 3
  source: "DIN 14462, as quoted in secondary sources: weka.de, pro-wandhydrant.de"
  note: "Wall hydrant type F."

din-14462-f-high-rise:
  min_flow: 200 l/min
  min_pressure: 4.5 bar
  at_once: 3
  source: "DIN 14462, as quoted in secondary sources: weka.de, pro-wandhydrant.de"
  note: "Wall hydrant type F in a high-rise building."

nfpa-14-risers-1:
  type: nfpa-14-2.5
  at_once: 2
  source: "NFPA 14, as quoted in secondary sources: sprinklerage.com"
  note: "The two top outlets of the remotest riser. Which outlets you drew is not checked."

nfpa-14-risers-2:
  type: nfpa-14-2.5
  at_once: 3
  source: "NFPA 14, as quoted in secondary sources: sprinklerage.com"
  note: "As nfpa-14-risers-1, and the top outlet of one more riser."

nfpa-14-risers-3:
  type: nfpa-14-2.5
  at_once: 4
  source: "NFPA 14, as quoted in secondary sources: sprinklerage.com"
  note: "As nfpa-14-risers-1, and the top outlets of two more risers: 1000 gpm, the most with sprinklers."

nfpa-14-risers-4:
  type: nfpa-14-2.5
  at_once: 5
  source: "NFPA 14, as quoted in secondary sources: sprinklerage.com"
  note: "As nfpa-14-risers-1, and the top outlets of three more risers: 1250 gpm, the most without sprinklers."

dvgw-w405-48:
  min_flow: 400 l/min
  at: 1.5 bar
  total_flow: 48 m3/h
  source: "DVGW W 405, as quoted in secondary sources: kontrabrand.de"
  note: "For inspections. The hydrants drawn together must lie within 300 m of the site, and fire brigades may count only two. Neither that nor the two hours is checked."

dvgw-w405-96:
  min_flow: 400 l/min
  at: 1.5 bar
  total_flow: 96 m3/h
  source: "DVGW W 405, as quoted in secondary sources: kontrabrand.de"
  note: "For inspections. The hydrants drawn together must lie within 300 m of the site, and fire brigades may count only two. Neither that nor the two hours is checked."

dvgw-w405-192:
  min_flow: 400 l/min
  at: 1.5 bar
  total_flow: 192 m3/h
  source: "DVGW W 405, as quoted in secondary sources: kontrabrand.de"
  note: "For inspections. The hydrants drawn together must lie within 300 m of the site, and fire brigades may count only two. Neither that nor the two hours is checked."
