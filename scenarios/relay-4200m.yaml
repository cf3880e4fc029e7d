# The textbook relay: 800 l/min over 4200 m of W75, 40 m uphill.
title: Relay over 4200 m
lay:
  - relay: M8/8       # stands for the first pump, every booster and the hose between them
    hose: W75
    length: 4200 m
    rise: 40 m
    pressure: 8 at    # what each pump is set to
    min_inlet: 1.5 at # what must arrive at each pump
  - {demand: 800 l/min, pressure: 5.5 at}
