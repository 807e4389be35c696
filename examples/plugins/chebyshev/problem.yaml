# Multigrid alone, which converges in so few cycles only if its smoother works.
# The source lies inside the body, so the scattered field outside is exactly minus the source's own: see exact.csv.
wavenumber: 3
scatterers:
  - polygon: [[0, 0], [1, 0], [1, 1], [0, 1]]
incident:
  point_source: {at: [0.4, 0.55]}
mesh: {elements: 1024}
solver: {formulation: single-layer, smoother: chebyshev, method: multigrid, max_iterations: 12}
output:
  points: [[1.5, 0.5], [-1, 2], [0.3, -0.6]]
  far_field: 0
  plots: false
