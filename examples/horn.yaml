# A horn whose throat moves at 10 mm/s. docs/horn.md goes through it.
frequency: {from: 250, to: 8000, count: 41, spacing: log}
scatterers:
  - file: horn.svg
    boundary: hard
    conditions: {driver: {velocity: 0.01}}
accuracy: 1.0e-3
output:
  field: {at: 4000}
