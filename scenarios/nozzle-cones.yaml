# Concave, straight and convex cones at the flows of EN 671-2, after Przydatek.
# A cone that narrows late needs a longer tip: 1.1, 1.3 and 1.7 times its bore.
title: Nozzle cones for tips of 9 to 13 mm
notes: >
  The convex cone loses least, but its longer tip takes the gain back.
  The losses follow Przydatek's equations, not her Tables 3 to 6, which do not.
report: {template: data/cone-template.yaml, units: {pressure: kPa}}
systems:
  - name: 9 mm, concave
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 9 mm
        flow: 92 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 0.75, roughness: 0.03 mm, tip_length: 9.9 mm}
  - name: 9 mm, straight
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 9 mm
        flow: 92 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1, roughness: 0.03 mm, tip_length: 11.7 mm}
  - name: 9 mm, convex
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 9 mm
        flow: 92 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1.25, roughness: 0.03 mm, tip_length: 15.3 mm}
  - name: 10 mm, concave
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 10 mm
        flow: 110 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 0.75, roughness: 0.03 mm, tip_length: 11.0 mm}
  - name: 10 mm, straight
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 10 mm
        flow: 110 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1, roughness: 0.03 mm, tip_length: 13.0 mm}
  - name: 10 mm, convex
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 10 mm
        flow: 110 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1.25, roughness: 0.03 mm, tip_length: 17.0 mm}
  - name: 11 mm, concave
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 11 mm
        flow: 136 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 0.75, roughness: 0.03 mm, tip_length: 12.1 mm}
  - name: 11 mm, straight
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 11 mm
        flow: 136 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1, roughness: 0.03 mm, tip_length: 14.3 mm}
  - name: 11 mm, convex
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 11 mm
        flow: 136 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1.25, roughness: 0.03 mm, tip_length: 18.7 mm}
  - name: 12 mm, concave
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 12 mm
        flow: 144 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 0.75, roughness: 0.03 mm, tip_length: 13.2 mm}
  - name: 12 mm, straight
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 12 mm
        flow: 144 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1, roughness: 0.03 mm, tip_length: 15.6 mm}
  - name: 12 mm, convex
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 12 mm
        flow: 144 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1.25, roughness: 0.03 mm, tip_length: 20.4 mm}
  - name: 13 mm, concave
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 13 mm
        flow: 170 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 0.75, roughness: 0.03 mm, tip_length: 14.3 mm}
  - name: 13 mm, straight
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 13 mm
        flow: 170 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1, roughness: 0.03 mm, tip_length: 16.9 mm}
  - name: 13 mm, convex
    lay:
      - source: fixed
      - nozzle: smooth-bore
        tip: 13 mm
        flow: 170 l/min
        cone: {inlet: 45 mm, length: 300 mm, exponent: 1.25, roughness: 0.03 mm, tip_length: 22.1 mm}
