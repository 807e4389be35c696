# One period of a quadratic-residue diffuser for 1 kHz: wells 6 cm wide, n² mod 7 fourteenths of a wavelength deep, between thin fins.
frequency: {third_octaves: [500, 2500]}
scatterers:
  - name: panel
    boundary: hard
    polygon: [[0, -0.11], [0.42, -0.11], [0.42, -0.049], [0.36, -0.049], [0.36, -0.098], [0.3, -0.098], [0.3, -0.0245], [0.24, -0.0245],
              [0.24, 0], [0.18, 0], [0.18, -0.0245], [0.12, -0.0245], [0.12, -0.098], [0.06, -0.098], [0.06, -0.049], [0, -0.049]]
  - {polyline: [[0, -0.049], [0, 0]], boundary: hard}
  - {polyline: [[0.06, -0.049], [0.06, 0]], boundary: hard}
  - {polyline: [[0.12, -0.0245], [0.12, 0]], boundary: hard}
  - {polyline: [[0.3, -0.0245], [0.3, 0]], boundary: hard}
  - {polyline: [[0.36, -0.049], [0.36, 0]], boundary: hard}
  - {polyline: [[0.42, -0.049], [0.42, 0]], boundary: hard}
incident:
  plane_wave: {direction: [-150, -120, -90, -60, -30]}
accuracy: 0.01
output:
  diffusion: true
  boundary: false
  field: {at: 1000, incident: 2}
