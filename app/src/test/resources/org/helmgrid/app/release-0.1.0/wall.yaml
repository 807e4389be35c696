frequency: {third_octaves: [200, 315], per_band: 2}
ground: hard
scatterers: [{name: wall, file: wall.csv, boundary: {flow_resistivity: 10000, thickness: 0.05}}]
incident: [{point_source: {at: [-2, 0.3]}}, {plane_wave: {direction: -30}}]
source_spectrum: {200: 85, 250: 84, 315: 83}
accuracy: 1.0e-5
output: {points: [[2, 0.5], [4, 1.5]], far_field: 4, boundary: false, field: {at: 315, samples: 6}}
