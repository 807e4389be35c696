# A barrier 3 m high in grass, whose two-armed cap may take any shape within 1 m of the top.
#   ./helmgrid optimize examples/barrier-cap.yaml
# docs/barrier-cap.md explains each line and the results.
parameters: {fork: 2.8, front: 0.2, back: 0.2, front_tip: 3, back_tip: 3}
frequency: {octaves: [125, 1000], per_band: 3}
ground: {flow_resistivity: 200000}
scatterers:
  - {name: wall, polyline: [[0, 0], [0, fork]], boundary: hard}
  - {name: cap, polyline: [[-front, front_tip], [0, fork], [back, back_tip]], boundary: hard}
incident:
  point_source: {at: [-5, 0.5]}
source_spectrum: traffic
accuracy: 0.003
output:
  points: [[10, 1.5], [20, 1.5], [40, 1.5]]
  far_field: 0
optimize:
  maximize: insertion_loss
  vary: {fork: [2, 2.95], front: [0.1, 0.5], back: [0.1, 0.5], front_tip: [2.5, 3], back_tip: [2.5, 3]}
  tolerance: 0.05
