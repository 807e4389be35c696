# Six rows of hard posts on a square lattice of 11 cm, met head on. The first band gap lies about c/2a = 1560 Hz.
period: 0.11
frequency: {from: 500, to: 3000, count: 51}
scatterers:
  - {circle: {center: [0, 0], radius: 0.04}, boundary: hard}
  - {circle: {center: [0, -0.11], radius: 0.04}, boundary: hard}
  - {circle: {center: [0, -0.22], radius: 0.04}, boundary: hard}
  - {circle: {center: [0, -0.33], radius: 0.04}, boundary: hard}
  - {circle: {center: [0, -0.44], radius: 0.04}, boundary: hard}
  - {circle: {center: [0, -0.55], radius: 0.04}, boundary: hard}
incident:
  plane_wave: {direction: -90}
output:
  boundary: false
  field: {at: 1500}
