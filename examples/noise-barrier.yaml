# A T-top barrier, 3 m high, beside a road. Its face towards the traffic absorbs.
#   ./helmgrid solve examples/noise-barrier.yaml
# It has a coherent line source on hard ground, which is quick. docs/noise-barrier.md goes on to real traffic and grass.
frequency: {third_octaves: [100, 5000], per_band: 4}
ground: hard
scatterers:
  - name: barrier
    polygon: [[-0.1, 0], [0.1, 0], [0.1, 2.9], [0.5, 2.9], [0.5, 3], [-0.5, 3], [-0.5, 2.9], [-0.1, 2.9]]
    # One condition for each side, from the first vertex on. The last side faces the road.
    boundary: [hard, hard, hard, hard, hard, hard, hard, {flow_resistivity: 20000, thickness: 0.1}]
incident:
  point_source: {at: [-6, 0.3]}
# The source's unweighted power in dB by band: an invented spectrum, shaped like that of road traffic.
source_spectrum: {100: 89, 125: 87, 160: 86, 200: 85, 250: 84, 315: 83, 400: 82, 500: 82, 630: 82, 800: 83,
                  1000: 83, 1250: 81, 1600: 79, 2000: 77, 2500: 75, 3150: 73, 4000: 71, 5000: 69}
accuracy: 1.0e-3
output:
  points: [[5, 1.5], [10, 1.5], [20, 1.5], [20, 4.5]]
  far_field: 720
  boundary: false
  field: {at: 500}
