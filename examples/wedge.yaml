# A plane wave meets a thin sound-soft wedge.
#   ./helmgrid solve examples/wedge.yaml
wavenumber: 6.283185307179586
scatterers:
  - name: wedge
    polygon: [[0, 0], [0.3333333333333333, 0.5773502691896257], [0, 0.06666666666666667]]
    boundary: soft
incident:
  plane_wave: {direction: 0}
accuracy: 1.0e-6
# Left to itself, the program would factorise a system this small. This asks for multigrid, as in the paper.
solver: {formulation: single-layer, method: gmres, preconditioner: multigrid}
output:
  points: [[-0.5, 0.3], [0.8, 0.3]]
