# A listening room from above, with a woofer and a porous absorber. docs/room.md goes through it.
frequency: {from: 30, to: 110, count: 81}
enclosure:
  polygon: [[0, 0], [5.2, 0], [5.2, 3.8], [0, 3.8]]
  boundary: {admittance: 0.01}
scatterers:
  - name: woofer
    polygon: [[0.3, 0.6], [0.7, 0.6], [0.7, 0.9], [0.3, 0.9]]
    boundary: [hard, {velocity: 0.01}, hard, hard]
  - name: absorber
    polygon: [[4.7, 0], [5.2, 0], [5.2, 3.8], [4.7, 3.8]]
    boundary: {porous: {flow_resistivity: 3000}}
accuracy: 1.0e-3
output:
  points: [[3.4, 1.5]]
  boundary: false
  field: {at: 66}
