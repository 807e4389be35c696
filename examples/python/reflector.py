"""Bends a hard screen behind a source until it sends the most sound to a listener, and plots the field.

    python3 reflector.py [PICTURE]

It needs SciPy and Matplotlib beside the package helmgrid. docs/python.md shows its result.
"""

import sys
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import minimize

import helmgrid

Reals = NDArray[np.float64]

SOURCE = (0.5, 0.0)
LISTENER = (4.0, 1.0)
# The screen's vertices keep these heights, and move along x.
HEIGHTS = np.linspace(-1, 1, 7)
NAMES = [f"x{i}" for i in range(len(HEIGHTS))]


def scene(shape: Reals, points: ArrayLike) -> dict[str, Any]:
    return {
        "parameters": dict(zip(NAMES, shape)),
        "frequency": 600,
        "scatterers": [{"polyline": list(zip(NAMES, HEIGHTS)), "boundary": "hard"}],
        "incident": {"point_source": {"at": SOURCE}},
        "output": {"points": points},
    }


def loss(shape: Reals) -> tuple[float, Reals]:
    """The listener's insertion loss in dB, and its gradient."""
    solution = helmgrid.solve(scene(shape, [LISTENER]), {"output.gradient": True})
    return solution.insertion_loss[0, 0, 0], solution.insertion_loss_gradient[0, 0, 0]


def draw(axes: Any, shape: Reals, title: str) -> Any:
    x, y = np.meshgrid(np.linspace(-1, 5, 150), np.linspace(-2, 2, 100))
    solution = helmgrid.solve(scene(shape, np.column_stack([x.ravel(), y.ravel()])))
    gain = -solution.insertion_loss[0, 0].reshape(x.shape)
    axes.plot(shape, HEIGHTS, "k", linewidth=2)
    axes.plot(*SOURCE, "k*", *LISTENER, "ko")
    axes.set(title=title, aspect="equal", xlabel="x (m)")
    return axes.pcolormesh(x, y, gain, vmin=-15, vmax=15, cmap="RdBu_r", shading="gouraud")


def main(picture: str = "reflector.png") -> None:
    flat = np.zeros(len(NAMES))
    best = minimize(loss, flat, jac=True, method="L-BFGS-B", bounds=[(-0.4, 0.4)] * len(NAMES), tol=1e-4)
    titles = [f"flat: {-loss(flat)[0]:+.1f} dB", f"bent: {-best.fun:+.1f} dB"]
    print(f"{titles[0]}, {titles[1]}, after {best.nfev} solves")

    figure, panels = plt.subplots(1, 2, figsize=(10, 3.3), sharey=True, layout="constrained")
    meshes = [draw(*each) for each in zip(panels, (flat, best.x), titles)]
    panels[0].set(ylabel="y (m)")
    figure.colorbar(meshes[0], ax=panels, label="gain over the source alone (dB)")
    figure.savefig(picture)


if __name__ == "__main__":
    main(*sys.argv[1:])
