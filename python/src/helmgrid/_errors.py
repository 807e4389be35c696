"""What the command reports by its exit code and on standard error."""

from __future__ import annotations

from ._results import Result


class HelmgridError(Exception):
    """A call failed. This class itself stands for a bug in Helmgrid or in a plugin."""

    result: Result | None = None
    """What was found all the same, if anything."""

    trace: str = ""
    """Java's stack trace, if there is one."""


class InputError(HelmgridError, ValueError):
    """The problem is wrong, or its folder cannot be used."""


class ConvergenceError(HelmgridError):
    """A solve did not converge, or missed the accuracy. ``result`` holds what it reached."""


class LimitError(HelmgridError):
    """The work would not fit in memory, or is past a stated limit."""


class ChildError(HelmgridError):
    """The Helmgrid process could not be started, or ended during the call. The next call starts another."""


class HelmgridWarning(UserWarning):
    """Something looks wrong, in the input or in a solve."""


def by_exit_code(code: int) -> type[HelmgridError]:
    return {2: InputError, 3: ConvergenceError, 4: LimitError}.get(code, HelmgridError)
