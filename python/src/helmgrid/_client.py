"""Calls, from Python's values to a request and from the reply to a result, warnings and errors."""

from __future__ import annotations

import json
import os
import shutil
import sys
import threading
import warnings
import weakref
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Optional, TypeVar, Union

from ._child import Child
from ._errors import ChildError, HelmgridWarning, by_exit_code
from ._exchange import Progress, Reply, exchange
from ._problem import NAME, Document, Problem
from ._results import Modes, Result, Solution

Path = Union[str, "os.PathLike[str]"]
Changes = Optional[Mapping[str, Any]]
R = TypeVar("R", bound=Result)

_clients: weakref.WeakSet[Client] = weakref.WeakSet()


class Client:
    """One Helmgrid process, started by the first call and again if it has died. Calls from several threads take turns.

    :param launcher: the ``helmgrid`` command; by default the variable ``HELMGRID``, and failing that the one on PATH
    :param threads: how many the solver uses; by default one for each core
    :param plugin_path: folders with the jars of further plugins
    """

    def __init__(
        self, launcher: Path | None = None, *, threads: int | None = None, plugin_path: Iterable[Path] = ()
    ) -> None:
        folders = [plugin_path] if isinstance(plugin_path, (str, os.PathLike)) else plugin_path
        self._launcher = launcher
        self._options = [f"--plugin-path={os.path.abspath(folder)}" for folder in folders]
        self._options += [] if threads is None else [f"--threads={threads}"]
        self._turn = threading.Lock()
        self._child: Child | None = None
        self._stop: Callable[[], object] = lambda: None
        _clients.add(self)

    def solve(
        self, problem: Problem, changes: Changes = None, *, out: Path | None = None, progress: Progress | None = None
    ) -> Solution:
        """Solves a problem, as ``helmgrid solve`` does.

        :param problem: a dict with the keys of a problem file, or the path of one
        :param changes: new values by their keys, as in ``{"scatterers.0.boundary": "hard"}``; None removes a key
        :param out: a folder for the command's files, in which an interrupted sweep resumes
        :param progress: is called with a line of text at each stage
        """
        return self._call("solve", Solution, problem, changes, out, progress)

    def modes(
        self, problem: Problem, changes: Changes = None, *, out: Path | None = None, progress: Progress | None = None
    ) -> Modes:
        """Finds the resonances in the problem's window, as ``helmgrid modes`` does. The arguments are ``solve``'s."""
        return self._call("modes", Modes, problem, changes, out, progress)

    def check(self, problem: Problem, changes: Changes = None) -> Result:
        """Validates a problem and sizes it up, as ``helmgrid check`` does. The result has only a summary."""
        return self._call("check", Result, problem, changes, None, None)

    @property
    def pid(self) -> int | None:
        """The id of the process, while there is one."""
        return self._child.pid if self._child and self._child.running() else None

    def close(self) -> None:
        """Ends the process, which frees its memory. A later call starts another."""
        with self._turn:
            self._stop()

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _call(
        self, verb: str, kind: type[R], problem: Problem, changes: Changes, out: Path | None, progress: Progress | None
    ) -> R:
        document = Document(problem) if isinstance(problem, Mapping) else None
        # The process stays in the folder in which it started, so every path goes as an absolute one.
        file = os.path.abspath(NAME if isinstance(problem, Mapping) else problem)
        request = [verb, file, document.text if document else "", "" if out is None else os.path.abspath(out)]
        for key, value in (changes or {}).items():
            request += [key, Document(value, key).text]
        with self._turn:
            reply = self._ask(request, progress)

        relocate = document.relocate if document else lambda message: message
        for warning in dict.fromkeys(reply.warnings):
            warnings.warn(relocate(warning), HelmgridWarning, stacklevel=3)
        result = kind(json.loads(reply.summary), reply.tables) if reply.summary else None
        if reply.exit_code == 0 and result:
            return result
        error = by_exit_code(reply.exit_code)(relocate(reply.error))
        error.result, error.trace = result, reply.trace
        raise error

    def _ask(self, request: list[str], progress: Progress | None) -> Reply:
        if self._child and self._child.running():
            reply = Reply()
            try:
                return exchange(self._child, request, reply, progress)
            except ChildError:
                # One that was dying when it was asked is replaced. One that died of this work would die again.
                if reply.accepted:
                    raise
        self._stop()
        self._child = Child([_find(self._launcher), *self._options])
        self._stop = weakref.finalize(self, self._child.stop)
        return exchange(self._child, request, Reply(), progress)


def _find(launcher: Path | None) -> str:
    name = os.fspath(launcher or os.environ.get("HELMGRID") or "helmgrid")
    found = shutil.which(os.path.expanduser(name))
    if found is None:
        raise ChildError(
            f"there is no command {name}; set HELMGRID to the launcher, which is bin/helmgrid in the unpacked archive,"
            " or put its folder on PATH"
        )
    return os.path.abspath(found)


def _renew_locks() -> None:
    """A fork has none of the threads that may hold them."""
    for client in _clients:
        client._turn = threading.Lock()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_renew_locks)
