# A road of two lanes in grass, behind a plain barrier 3 m high.
#   ./helmgrid solve examples/road-plain.yaml
# docs/noise-barrier.md explains each line and the results.
frequency: {octaves: [125, 2000]}
ground: {flow_resistivity: 200000}
ground_strips:
  - {from: -9, to: -2, boundary: hard}
air: {temperature: 15, humidity: 70}
scatterers:
  - name: barrier
    polygon: [[-0.1, 0], [0.1, 0], [0.1, 3], [-0.1, 3]]
    boundary: hard
incident:
  - incoherent_line: {at: [-3.75, 0.5], level: 85}
  - incoherent_line: {at: [-7.25, 0.5], level: 83}
source_spectrum: traffic
accuracy: 0.03
output:
  points: [[10, 1.5], [20, 1.5], [40, 1.5], [20, 4.5]]
  map: {window: [[-12, 0], [42, 12]]}
