# A department's own types, for any scenario to include.
equipment:
  hoses:
    our-75:
      diameter: 75 mm
      section: 20 m
      max_pressure: 15 bar
      friction: {law: point, loss: 1.2 bar, per: 100 m, at: 800 l/min}
      source: an example value
