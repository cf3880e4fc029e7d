# Hoses. Each entry has the keys of a type under "equipment" in a scenario. Names are never
# changed or removed, since scenarios refer to them. One blank line comes before each entry.

W52:
  series: polish
  diameter: 52 mm
  section: 20 m
  max_pressure: 15 bar
  friction:
    law: table
    per: 100 m
    trusted_to: 600 l/min
    points:
      - 100 l/min @ 0.2 at
      - 150 l/min @ 0.4 at
      - 200 l/min @ 0.7 at
      - 250 l/min @ 1.0 at
      - 300 l/min @ 1.5 at
      - 350 l/min @ 1.9 at
      - 400 l/min @ 2.5 at
      - 500 l/min @ 3.8 at
      - 600 l/min @ 5.4 at
      - 700 l/min @ 6.0 at
      - 800 l/min @ 6.6 at
  source: "Dostarczanie wody na duże odległości – szacowanie strat (slides); rating: Bogdan Gil, Od czego zależy ciśnienie w wężu strażackim"
  note: "Polish, lined. Above 600 l/min the table falls below the square law."

W75:
  series: polish
  diameter: 75 mm
  section: 20 m
  max_pressure: 15 bar
  friction:
    law: table
    per: 100 m
    trusted_to: 1200 l/min
    points:
      - 200 l/min @ 0.1 at
      - 250 l/min @ 0.2 at
      - 300 l/min @ 0.2 at
      - 350 l/min @ 0.3 at
      - 400 l/min @ 0.4 at
      - 500 l/min @ 0.6 at
      - 600 l/min @ 0.8 at
      - 700 l/min @ 1.1 at
      - 800 l/min @ 1.4 at
      - 1000 l/min @ 2.2 at
      - 1200 l/min @ 3.0 at
      - 1500 l/min @ 4.3 at
      - 1600 l/min @ 4.5 at
  source: "Dostarczanie wody na duże odległości – szacowanie strat (slides); rating: Bogdan Gil, Od czego zależy ciśnienie w wężu strażackim"
  note: "Polish, lined. Above 1200 l/min the table falls below the square law."

W110:
  series: polish
  diameter: 110 mm
  section: 20 m
  max_pressure: 12 bar
  friction:
    law: table
    per: 100 m
    points:
      - 800 l/min @ 0.2 at
      - 1000 l/min @ 0.3 at
      - 1200 l/min @ 0.4 at
      - 1500 l/min @ 0.7 at
      - 1600 l/min @ 0.8 at
      - 1800 l/min @ 1.0 at
      - 2000 l/min @ 1.2 at
      - 2400 l/min @ 1.6 at
  source: "Dostarczanie wody na duże odległości – szacowanie strat (slides); rating: Bogdan Gil, Od czego zależy ciśnienie w wężu strażackim"
  note: "Polish, lined."

W25:
  series: polish
  diameter: 25 mm
  section: 20 m
  max_pressure: 15 bar
  friction: {law: point, loss: 1.70 at, per: 100 m, at: 50 l/min}
  source: "W52 at 200 l/min, scaled by the fifth power of the bore; rating: Bogdan Gil, Od czego zależy ciśnienie w wężu strażackim"
  confidence: derived
  note: "Polish, lined. A Canadian chart gives 25 mm hose about a third of this loss: see ca-25."

W42:
  series: polish
  diameter: 42 mm
  section: 20 m
  friction: {law: point, loss: 2.3 bar, per: 100 m, at: 200 l/min}
  source: "taken from the German C42: German Wikipedia, Löschwasserförderung über lange Wegstrecken"
  confidence: derived
  note: "Polish, lined. No rating was found."

W150:
  series: polish
  diameter: 150 mm
  section: 20 m
  friction: {law: point, loss: 0.17 at, per: 100 m, at: 1600 l/min}
  source: "W110 at 1600 l/min, scaled by the fifth power of the bore"
  confidence: derived
  note: "Polish, lined. No rating was found."

W52-lined:
  series: lined
  diameter: 52 mm
  section: 20 m
  friction: {law: darcy, sigma: 1.1}
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Polish, rubber-lined hose of 1938, by Darcy's formula."

W52-canvas:
  series: canvas
  diameter: 52 mm
  section: 20 m
  friction: {law: darcy, sigma: 2.2}
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Polish, unlined canvas, by Darcy's formula."

W75-lined:
  series: lined
  diameter: 75 mm
  section: 20 m
  friction: {law: darcy, sigma: 1.1}
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Polish, rubber-lined hose of 1938, by Darcy's formula."

W75-canvas:
  series: canvas
  diameter: 75 mm
  section: 20 m
  friction: {law: darcy, sigma: 2.2}
  source: "Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  note: "Polish, unlined canvas, by Darcy's formula."

W52-s100:
  series: polish-s100
  diameter: 52 mm
  section: 20 m
  max_pressure: 15 bar
  friction: {law: point, loss: 5.4 bar, per: 100 m, at: 600 l/min}
  source: "S100 = 0.054 bar/(l/s)², no source seen; rating: Bogdan Gil, Od czego zależy ciśnienie w wężu strażackim"
  confidence: unconfirmed
  note: "Polish, by a resistance figure in circulation."

W75-s100:
  series: polish-s100
  diameter: 75 mm
  section: 20 m
  max_pressure: 15 bar
  friction: {law: point, loss: 1.01 bar, per: 100 m, at: 600 l/min}
  source: "S100 = 0.0101 bar/(l/s)², no source seen; rating: Bogdan Gil, Od czego zależy ciśnienie w wężu strażackim"
  confidence: unconfirmed
  note: "Polish, by a resistance figure in circulation."

W110-s100:
  series: polish-s100
  diameter: 110 mm
  section: 20 m
  max_pressure: 12 bar
  friction: {law: point, loss: 0.129 bar, per: 100 m, at: 600 l/min}
  source: "S100 = 0.00129 bar/(l/s)², no source seen; rating: Bogdan Gil, Od czego zależy ciśnienie w wężu strażackim"
  confidence: unconfirmed
  note: "Polish, by a resistance figure in circulation."

suction-75:
  series: suction
  diameter: 75 mm
  rigid: true
  friction: {law: dupuit}
  source: "Dupuit's λ for hose, applied to suction hose: Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  confidence: derived
  note: "Rigid suction hose."

suction-110:
  series: suction
  diameter: 110 mm
  rigid: true
  friction: {law: dupuit}
  source: "Dupuit's λ for hose, applied to suction hose: Tuliszkowski, Hydraulika w pożarnictwie (1938)"
  confidence: derived
  note: "Rigid suction hose."

B75:
  series: german
  diameter: 75 mm
  section: 20 m
  max_pressure: 16 bar
  friction:
    law: table
    per: 100 m
    points:
      - 200 l/min @ 0.1 bar
      - 400 l/min @ 0.3 bar
      - 600 l/min @ 0.6 bar
      - 800 l/min @ 1.0 bar
      - 1000 l/min @ 1.4 bar
      - 1200 l/min @ 2.0 bar
      - 1600 l/min @ 4.0 bar
  source: "German Wikipedia, Löschwasserförderung über lange Wegstrecken; rating: German Wikipedia, Feuerwehrschlauch"
  note: "German. Sources differ by up to 28 % at 800 l/min: see the other B75 entries. The rating is the test pressure. B75-20 adds a mass."

B75-austria:
  series: german
  diameter: 75 mm
  section: 20 m
  max_pressure: 16 bar
  friction:
    law: table
    per: 100 m
    points:
      - 200 l/min @ 0.10 bar
      - 400 l/min @ 0.25 bar
      - 600 l/min @ 0.50 bar
      - 800 l/min @ 1.00 bar
      - 1000 l/min @ 1.50 bar
      - 1200 l/min @ 2.50 bar
      - 1600 l/min @ 5.00 bar
  source: "Ebersdorf brigade, training sheet (2020), as quoted by the ffn-hydrantenmap project; rating: German Wikipedia, Feuerwehrschlauch"
  note: "Austrian."

B75-bavaria:
  series: german
  diameter: 75 mm
  section: 20 m
  max_pressure: 16 bar
  friction:
    law: table
    per: 100 m
    points:
      - 800 l/min @ 1.2 bar
      - 1000 l/min @ 1.7 bar
  source: "Feuerwehr Bruckberg, Lange Schlauchstrecken; rating: German Wikipedia, Feuerwehrschlauch"
  note: "German."

B75-rule:
  series: german
  diameter: 75 mm
  section: 20 m
  max_pressure: 16 bar
  friction: {law: point, loss: 1.28 bar, per: 100 m, at: 800 l/min}
  source: "Feuerwehr Pegau, rule of thumb 0.02·(Q/100)²; rating: German Wikipedia, Feuerwehrschlauch"
  note: "German."

C52:
  series: german
  diameter: 52 mm
  section: 20 m
  max_pressure: 16 bar
  friction:
    law: table
    per: 100 m
    trusted_to: 400 l/min
    points:
      - 100 l/min @ 0.2 bar
      - 200 l/min @ 0.7 bar
      - 400 l/min @ 2.1 bar
      - 800 l/min @ 6.5 bar
  source: "German Wikipedia, Löschwasserförderung über lange Wegstrecken; rating: German Wikipedia, Feuerwehrschlauch"
  note: "German. Check the section: C hose also comes in 15 m. For that, and a mass, use C52-15."

C42:
  series: german
  diameter: 42 mm
  section: 20 m
  max_pressure: 16 bar
  friction:
    law: table
    per: 100 m
    points:
      - 100 l/min @ 0.6 bar
      - 200 l/min @ 2.3 bar
      - 400 l/min @ 8.8 bar
  source: "German Wikipedia, Löschwasserförderung über lange Wegstrecken; rating: German Wikipedia, Feuerwehrschlauch"
  note: "German. The printed 20 bar at 800 l/min is left out: the other points scale to 35. Check the section. Brigades list 15 m: prefer C42-15."

A110:
  series: german
  diameter: 110 mm
  section: 20 m
  max_pressure: 12 bar
  friction: {law: point, loss: 0.147 bar, per: 100 m, at: 800 l/min}
  source: "B75 scaled by (75/110)⁵, after the ffn-hydrantenmap project; rating: German Wikipedia, Feuerwehrschlauch"
  confidence: derived
  note: "German."

uk-45:
  series: uk
  diameter: 45 mm
  section: 25 m
  friction: {law: uk, f: 0.005}
  source: "Manual of Firemanship, Book 7, as quoted in a public answer"
  note: "British."

uk-70:
  series: uk
  diameter: 70 mm
  section: 25 m
  friction: {law: uk, f: 0.005}
  source: "Manual of Firemanship, Book 7, as quoted in a public answer"
  note: "British."

uk-90:
  series: uk
  diameter: 90 mm
  section: 25 m
  friction: {law: uk, f: 0.007}
  source: "Manual of Firemanship, Book 7, as quoted in a public answer"
  note: "British. The factor allows for its 64 mm couplings."

uk-90-full-bore:
  diameter: 90 mm
  section: 25 m
  friction: {law: uk, f: 0.005}
  source: "no source seen"
  confidence: unconfirmed
  note: "British, with full-bore couplings."

us-0.75:
  diameter: 0.75 in
  section: 50 ft
  friction: {law: us, c: 1100}
  source: "no source seen"
  confidence: unconfirmed
  note: "US. Booster line. The section is the customary one, not from the source."

us-1:
  series: us
  diameter: 1 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 150}
  source: "City of Rohnert Park, hydraulics manual; rating: Firehouse, article 10466972; NFPA 1962"
  note: "US. The section is the customary one, not from the source."

us-1.25:
  diameter: 1.25 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 80}
  source: "no source seen; rating: Firehouse, article 10466972; NFPA 1962"
  confidence: unconfirmed
  note: "US. The section is the customary one, not from the source."

us-1.5:
  series: us
  diameter: 1.5 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 24}
  source: "City of Rohnert Park, hydraulics manual; IFSTA coefficients, as quoted in training notes; rating: Firehouse, article 10466972; NFPA 1962"
  note: "US. The section is the customary one, not from the source."

us-1.75:
  series: us
  diameter: 1.75 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 15.5}
  source: "Renton Fire and Emergency Services, pump chart; IFSTA coefficients, as quoted in training notes; rating: one department's study cards"
  note: "US. The section is the customary one, not from the source. Modern hose has a C of 7 to 11.5: see us-1.75-c10."

us-1.75-c10:
  diameter: 1.75 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 10}
  source: "City of Rohnert Park, hydraulics manual; rating: one department's study cards"
  note: "US. The section is the customary one, not from the source."

us-1.75-angus:
  diameter: 1.75 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 9.6}
  source: "Firehouse forum post; rating: Firehouse, article 10466972; NFPA 1962"
  note: "US. The section is the customary one, not from the source."

us-1.75-ponn:
  diameter: 1.75 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 10.5}
  source: "Firehouse forum post; rating: Firehouse, article 10466972; NFPA 1962"
  note: "US. The section is the customary one, not from the source."

us-2:
  series: us
  diameter: 2 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 8}
  source: "Florida pump operator test material; Firehouse forum post; rating: Firehouse, article 10466972; NFPA 1962"
  note: "US. The section is the customary one, not from the source."

us-2-angus:
  diameter: 2 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 3.9}
  source: "Firehouse forum post; rating: Firehouse, article 10466972; NFPA 1962"
  note: "US. The section is the customary one, not from the source."

us-2-ponn:
  diameter: 2 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 6.6}
  source: "Firehouse forum post; rating: Firehouse, article 10466972; NFPA 1962"
  note: "US. The section is the customary one, not from the source."

us-2.5:
  series: us
  diameter: 2.5 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 2}
  source: "Renton Fire and Emergency Services, pump chart; IFSTA coefficients, as quoted in training notes; rating: one department's study cards"
  note: "US. The section is the customary one, not from the source."

us-2.5-angus:
  diameter: 2.5 in
  section: 50 ft
  max_pressure: 275 psi
  friction: {law: us, c: 1.2}
  source: "Firehouse forum post; rating: Firehouse, article 10466972; NFPA 1962"
  note: "US. The section is the customary one, not from the source."

us-3:
  series: us
  diameter: 3 in
  section: 50 ft
  max_pressure: 200 psi
  friction: {law: us, c: 0.8}
  source: "City of Rohnert Park, hydraulics manual; IFSTA coefficients, as quoted in training notes; rating: Firehouse, article 10466972"
  note: "US. With 2½ in couplings. The section is the customary one, not from the source. The rating is that of supply hose: state your own for attack hose."

us-3-full-bore:
  diameter: 3 in
  section: 50 ft
  max_pressure: 200 psi
  friction: {law: us, c: 0.677}
  source: "IFSTA coefficients, as quoted in training notes; rating: Firehouse, article 10466972"
  note: "US. With 3 in couplings. The section is the customary one, not from the source. The rating is that of supply hose: state your own for attack hose."

us-3.5:
  diameter: 3.5 in
  section: 50 ft
  max_pressure: 185 psi
  friction: {law: us, c: 0.34}
  source: "Renton Fire and Emergency Services, pump chart; rating: Firehouse, article 10466972"
  note: "US. The section is the customary one, not from the source. The rating is that of supply hose: state your own for attack hose."

us-4:
  series: us
  diameter: 4 in
  section: 100 ft
  max_pressure: 185 psi
  friction: {law: us, c: 0.2}
  source: "City of Rohnert Park, hydraulics manual; IFSTA coefficients, as quoted in training notes; rating: Firehouse, article 10466972"
  note: "US. The section is the customary one, not from the source. The rating is that of supply hose: state your own for attack hose."

us-4.5:
  diameter: 4.5 in
  section: 100 ft
  max_pressure: 185 psi
  friction: {law: us, c: 0.1}
  source: "City of Rohnert Park, hydraulics manual; rating: Firehouse, article 10466972"
  note: "US. The section is the customary one, not from the source. The rating is that of supply hose: state your own for attack hose."

us-5:
  series: us
  diameter: 5 in
  section: 100 ft
  max_pressure: 185 psi
  friction: {law: us, c: 0.08}
  source: "Renton Fire and Emergency Services, pump chart; IFSTA coefficients, as quoted in training notes; rating: one department's study cards"
  note: "US. The section is the customary one, not from the source."

us-6:
  diameter: 6 in
  section: 100 ft
  max_pressure: 185 psi
  friction: {law: us, c: 0.05}
  source: "no source seen; rating: Firehouse, article 10466972"
  confidence: unconfirmed
  note: "US. The section is the customary one, not from the source. The rating is that of supply hose: state your own for attack hose."

us-standpipe-4:
  diameter: 4 in
  rigid: true
  friction: {law: us, c: 0.374}
  source: "no source seen"
  confidence: unconfirmed
  note: "US riser, for a pipe step."

us-standpipe-5:
  diameter: 5 in
  rigid: true
  friction: {law: us, c: 0.126}
  source: "no source seen"
  confidence: unconfirmed
  note: "US riser, for a pipe step."

us-standpipe-6:
  diameter: 6 in
  rigid: true
  friction: {law: us, c: 0.052}
  source: "no source seen"
  confidence: unconfirmed
  note: "US riser, for a pipe step."

ru-51:
  series: russian
  diameter: 51 mm
  section: 20 m
  friction: {law: resistance, s: 0.13, per: 20 m}
  source: "a public Russian hose calculator"
  note: "Russian, lined."

ru-66:
  series: russian
  diameter: 66 mm
  section: 20 m
  friction: {law: resistance, s: 0.034, per: 20 m}
  source: "a public Russian hose calculator"
  note: "Russian, lined."

ru-77:
  series: russian
  diameter: 77 mm
  section: 20 m
  friction: {law: resistance, s: 0.015, per: 20 m}
  source: "a public Russian hose calculator"
  note: "Russian, lined."

ru-89:
  series: russian
  diameter: 89 mm
  section: 20 m
  friction: {law: resistance, s: 0.007, per: 20 m}
  source: "no source seen"
  confidence: unconfirmed
  note: "Russian, lined."

ru-110:
  series: russian
  diameter: 110 mm
  section: 20 m
  friction: {law: resistance, s: 0.0022, per: 20 m}
  source: "no source seen"
  confidence: unconfirmed
  note: "Russian, lined."

ru-150:
  series: russian
  diameter: 150 mm
  section: 20 m
  friction: {law: resistance, s: 0.0004, per: 20 m}
  source: "no source seen"
  confidence: unconfirmed
  note: "Russian, lined."

ru-51-canvas:
  diameter: 51 mm
  section: 20 m
  friction: {law: resistance, s: 0.24, per: 20 m}
  source: "no source seen"
  confidence: unconfirmed
  note: "Russian, unlined."

ru-66-canvas:
  diameter: 66 mm
  section: 20 m
  friction: {law: resistance, s: 0.077, per: 20 m}
  source: "no source seen"
  confidence: unconfirmed
  note: "Russian, unlined."

ru-77-canvas:
  diameter: 77 mm
  section: 20 m
  friction: {law: resistance, s: 0.030, per: 20 m}
  source: "no source seen"
  confidence: unconfirmed
  note: "Russian, unlined."

ca-25:
  series: canadian
  diameter: 25 mm
  friction: {law: metric, c: 238}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

ca-38:
  series: canadian
  diameter: 38 mm
  friction: {law: metric, c: 38}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

ca-45:
  series: canadian
  diameter: 45 mm
  friction: {law: metric, c: 24.6}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

ca-65:
  series: canadian
  diameter: 65 mm
  friction: {law: metric, c: 3.17}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

ca-77:
  series: canadian
  diameter: 77 mm
  friction: {law: metric, c: 1.27}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

ca-90:
  series: canadian
  diameter: 90 mm
  friction: {law: metric, c: 0.53}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

ca-100:
  series: canadian
  diameter: 100 mm
  friction: {law: metric, c: 0.305}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

ca-125:
  series: canadian
  diameter: 125 mm
  friction: {law: metric, c: 0.138}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

ca-150:
  series: canadian
  diameter: 150 mm
  friction: {law: metric, c: 0.083}
  source: "École nationale des pompiers du Québec, Tableau des pertes de charges"
  note: "Canadian. A training value. Its source gives no section and no rating, so state yours."

B75-20:
  type: B75
  series: german-15
  section: 20 m
  mass: 16.4 kg
  source: "Feuerwehr Remels; Feuerwehr Neukirchen-Vluyn, Die Schläuche"
  note: "German. The section and its mass; friction and rating are those of B75."

C52-15:
  type: C52
  series: german-15
  section: 15 m
  mass: 7.3 kg
  source: "Feuerwehr Remels; Feuerwehr Neukirchen-Vluyn, Die Schläuche"
  note: "German. The section and its mass; friction and rating are those of C52."

C42-15:
  type: C42
  series: german-15
  section: 15 m
  mass: 6.4 kg
  source: "Feuerwehr Remels; Feuerwehr Neukirchen-Vluyn, Die Schläuche"
  note: "German. The section and its mass; friction and rating are those of C42."

us-1-key-sj:
  type: us-1
  series: us-single-jacket
  section: 50 ft
  max_pressure: 225 psi
  mass: 11 lb
  source: "Key Hose, Single Jacket Specification Sheet; rating: nine tenths of half the proof pressure"
  confidence: derived
  note: "US. The mass of one coupled single-jacket section; friction is that of us-1."

us-1.5-key-sj:
  type: us-1.5
  series: us-single-jacket
  section: 50 ft
  max_pressure: 225 psi
  mass: 14 lb
  source: "Key Hose, Single Jacket Specification Sheet; rating: nine tenths of half the proof pressure"
  confidence: derived
  note: "US. The mass of one coupled single-jacket section; friction is that of us-1.5."

us-1.75-key-sj:
  type: us-1.75
  series: us-single-jacket
  section: 50 ft
  max_pressure: 225 psi
  mass: 19 lb
  source: "Key Hose, Single Jacket Specification Sheet; rating: nine tenths of half the proof pressure"
  confidence: derived
  note: "US. The mass of one coupled single-jacket section; friction is that of us-1.75."

us-2-key-sj:
  type: us-2
  series: us-single-jacket
  section: 50 ft
  max_pressure: 225 psi
  mass: 22 lb
  source: "Key Hose, Single Jacket Specification Sheet; rating: nine tenths of half the proof pressure"
  confidence: derived
  note: "US. The mass of one coupled single-jacket section; friction is that of us-2."

us-2.5-key-sj:
  type: us-2.5
  series: us-single-jacket
  section: 50 ft
  max_pressure: 225 psi
  mass: 25 lb
  source: "Key Hose, Single Jacket Specification Sheet; rating: nine tenths of half the proof pressure"
  confidence: derived
  note: "US. The mass of one coupled single-jacket section; friction is that of us-2.5."

us-3-key-sj:
  type: us-3
  series: us-single-jacket
  section: 50 ft
  max_pressure: 180 psi
  mass: 35 lb
  source: "Key Hose, Single Jacket Specification Sheet; rating: nine tenths of half the proof pressure"
  confidence: derived
  note: "US. The mass of one coupled single-jacket section; friction is that of us-3."

D25:
  diameter: 25 mm
  section: 5 m
  mass: 1.4 kg
  max_pressure: 16 bar
  friction: {law: point, loss: 2.0 bar, per: 100 m, at: 50 l/min}
  source: "C42 at 100 l/min, scaled by the fifth power of the bore; Feuerwehr Remels; rating: German Wikipedia, Feuerwehrschlauch"
  confidence: derived
  note: "German. No measured loss was found. D hose also comes in 15 m: state your section and its mass."

us-suction-2.5:
  series: us-suction
  diameter: 2.5 in
  section: 10 ft
  rigid: true
  friction: {law: dupuit}
  source: "Dupuit's λ for hose, applied to suction hose: Tuliszkowski, Hydraulika w pożarnictwie (1938); section: NWCG, Suction Lift"
  confidence: derived
  note: "US hard suction hose."

us-suction-4:
  series: us-suction
  diameter: 4 in
  section: 10 ft
  rigid: true
  friction: {law: dupuit}
  source: "Dupuit's λ for hose, applied to suction hose: Tuliszkowski, Hydraulika w pożarnictwie (1938); section: NWCG, Suction Lift"
  confidence: derived
  note: "US hard suction hose."

us-suction-4.5:
  series: us-suction
  diameter: 4.5 in
  section: 10 ft
  rigid: true
  friction: {law: dupuit}
  source: "Dupuit's λ for hose, applied to suction hose: Tuliszkowski, Hydraulika w pożarnictwie (1938); section: NWCG, Suction Lift"
  confidence: derived
  note: "US hard suction hose."

us-suction-5:
  series: us-suction
  diameter: 5 in
  section: 10 ft
  rigid: true
  friction: {law: dupuit}
  source: "Dupuit's λ for hose, applied to suction hose: Tuliszkowski, Hydraulika w pożarnictwie (1938); section: NWCG, Suction Lift"
  confidence: derived
  note: "US hard suction hose."

us-suction-6:
  series: us-suction
  diameter: 6 in
  section: 10 ft
  rigid: true
  friction: {law: dupuit}
  source: "Dupuit's λ for hose, applied to suction hose: Tuliszkowski, Hydraulika w pożarnictwie (1938); section: NWCG, Suction Lift"
  confidence: derived
  note: "US hard suction hose."
