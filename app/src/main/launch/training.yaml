# The launcher solves this once after a build, and archives the classes that it loads so that later starts are quick.
# It should therefore touch much and take little time.
wavenumber: 2
scatterers:
  - polygon: [[0, 0], [1, 0], [0.5, 0.8]]
  - circle: {center: [-2, 0], radius: 0.5}
    boundary: hard
  - curve: {x: "2.5 + 0.5*cos(t)", y: "0.3*sin(t)"}
incident:
  - plane_wave: {direction: 30}
  - point_source: {at: [0, 2]}
accuracy: 1.0e-2
solver: {operator: hmatrix, method: gmres, preconditioner: multigrid}
output:
  points: [[0, -2]]
  field: {samples: 16}
