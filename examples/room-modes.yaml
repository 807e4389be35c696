# The modes of an L-shaped room with one absorbing wall. docs/modes.md goes through it.
enclosure:
  polygon: [[0, 0], [6, 0], [6, 2.5], [3.5, 2.5], [3.5, 4], [0, 4]]
  boundary: [hard, {admittance: 0.2}, hard, hard, hard, hard]
modes: {frequency: [20, 90]}
