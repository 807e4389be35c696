"""Two-dimensional acoustics by boundary elements.

``solve``, ``check`` and ``modes`` take a dict with the keys of a problem file, or the path of one. They share one
Helmgrid process, which starts with the first call and ends with this program. A ``Client`` has one of its own.
"""

from ._client import Client
from ._errors import ChildError, ConvergenceError, HelmgridError, HelmgridWarning, InputError, LimitError
from ._problem import Problem
from ._results import Modes, Orders, Radiation, Result, Solution

__version__ = "0.2.0"

__all__ = [
    "ChildError",
    "Client",
    "ConvergenceError",
    "HelmgridError",
    "HelmgridWarning",
    "InputError",
    "LimitError",
    "Modes",
    "Orders",
    "Problem",
    "Radiation",
    "Result",
    "Solution",
    "check",
    "close",
    "modes",
    "solve",
]

_shared = Client()
solve = _shared.solve
check = _shared.check
modes = _shared.modes
close = _shared.close
