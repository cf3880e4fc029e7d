# Hoses fitted to flow tests. List this file under 'include' in a scenario.
format: 1
equipment:
  hoses:
    'Alder':
      diameter: 52 mm
      section: 20 m  # as the catalogue's W52; check it
      max_pressure: 15 bar  # as the catalogue's W52; check it
      friction: {law: point, loss: 3.3155 bar, per: 100 m, at: 500 l/min, spread: 6 %, tested_to: 500 l/min}
      source: 'own flow tests in brands.csv (8, from 150 to 500 l/min)'
    'Birch':
      diameter: 52 mm
      section: 20 m  # as the catalogue's W52; check it
      max_pressure: 15 bar  # as the catalogue's W52; check it
      friction: {law: point, loss: 4.1023 bar, per: 100 m, at: 500 l/min, spread: 2.6 %, tested_to: 500 l/min}
      source: 'own flow tests in brands.csv (8, from 150 to 500 l/min)'
    'Cedar':
      diameter: 52 mm
      section: 20 m  # as the catalogue's W52; check it
      max_pressure: 15 bar  # as the catalogue's W52; check it
      friction: {law: point, loss: 4.2890 bar, per: 100 m, at: 500 l/min, spread: 4.6 %, tested_to: 500 l/min}
      source: 'own flow tests in brands.csv (8, from 150 to 500 l/min)'
# hoseplan sha256 8da4371cd94be0ff9e875357b360e21cc474b3bd15fab96d1bcb96665ce4b714
