# A Helmholtz resonator on hard ground: a thin box with a slit in its lid. docs/modes.md goes through it.
ground: hard
scatterers:
  - {name: left, polyline: [[-0.2, 0], [-0.2, 0.3], [-0.02, 0.3]], boundary: hard}
  - {name: right, polyline: [[0.2, 0], [0.2, 0.3], [0.02, 0.3]], boundary: hard}
modes: {frequency: [80, 500], im: [-1, 0]}
