"""One request and its reply. Java's ``Server`` describes the messages."""

from __future__ import annotations

import contextlib
import time
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ._child import Child, Message
from ._errors import ChildError
from ._results import Table

Progress = Callable[[str], object]

# On Windows, Ctrl-C does not end a wait.
_SECONDS_TO_WAIT = 0.2
# Past this a new process is the quicker way to the next solve.
_SECONDS_TO_CANCEL = 2


@dataclass
class Reply:
    """What has come so far."""

    accepted: bool = False
    warnings: list[str] = field(default_factory=list)
    tables: dict[str, Table] = field(default_factory=dict)
    summary: str = ""
    ended: bool = False
    exit_code: int = 0
    error: str = ""
    trace: str = ""

    def add(self, message: Message, progress: Progress | None) -> None:
        kind, *parts = message
        if kind == b"numbers":
            self.tables.setdefault(parts[0].decode(), {})[parts[1].decode()] = np.frombuffer(parts[2], "<f8").copy()
            return
        words = [part.decode() for part in parts]
        if kind == b"accepted":
            self.accepted = True
        elif kind == b"stage" and progress:
            progress(words[0])
        elif kind == b"warnings":
            self.warnings += words
        elif kind == b"texts":
            self.tables.setdefault(words[0], {})[words[1]] = np.array(words[2:], dtype=str)
        elif kind == b"summary":
            self.summary = words[0]
        elif kind == b"end":
            self.ended, self.exit_code, self.error, self.trace = True, int(words[0]), words[1], words[2]


def exchange(child: Child, request: list[str], reply: Reply, progress: Progress | None) -> Reply:
    """Fills the reply. However this ends, the child is afterwards either ready for the next request or stopped."""
    sent = False
    try:
        child.send(*request)
        sent = True
        while not reply.ended:
            if message := child.receive(_SECONDS_TO_WAIT):
                reply.add(message, progress)
        return reply
    finally:
        if not reply.ended:
            ready = False
            try:
                ready = sent and child.running() and _cancel(child)
            finally:
                if not ready:
                    child.stop()


def _cancel(child: Child) -> bool:
    """Whether the work ended in time."""
    child.send("cancel")
    deadline = time.monotonic() + _SECONDS_TO_CANCEL
    with contextlib.suppress(ChildError):
        while time.monotonic() < deadline:
            message = child.receive(_SECONDS_TO_WAIT)
            if message and message[0] == b"end":
                return True
    return False
