"""A running ``helmgrid serve``, and the messages that pass through its pipes. Java's ``Pipe`` is the other end."""

from __future__ import annotations

import collections
import contextlib
import io
import os
import queue
import signal
import struct
import subprocess
import sys
import threading
import weakref
from collections.abc import Sequence
from typing import cast

from ._errors import ChildError

PROTOCOL = 1

Message = list[bytes]

# No text holds this byte, so a message can be told from what the JVM itself prints.
_MARK = b"\xff"
_LENGTH = struct.Struct("<I")
_SECONDS_TO_END = 2
_LINES_KEPT = 20

_children: weakref.WeakSet[Child] = weakref.WeakSet()


class Child:
    """The process ends when its standard input does, and so at the latest with this one, however that ends.

    Threads read its output. Ctrl-C reaches only the main thread, and so can never leave a message half read.
    """

    def __init__(self, command: Sequence[str]) -> None:
        try:
            # In a session of its own, the terminal's Ctrl-C does not end it.
            self._process = subprocess.Popen(
                [*command, "serve", f"--protocol={PROTOCOL}"],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            raise ChildError(f"cannot start {command[0]}: {error.strerror}") from error
        assert self._process.stdin and self._process.stdout and self._process.stderr
        self._input, self._output, self._errors = self._process.stdin, self._process.stdout, self._process.stderr
        self._messages: queue.SimpleQueue[Message | None] = queue.SimpleQueue()
        self._last_words: collections.deque[str] = collections.deque(maxlen=_LINES_KEPT)
        self._relay = threading.Thread(target=self._relay_errors, name="helmgrid-errors", daemon=True)
        self._relay.start()
        threading.Thread(target=self._collect_messages, name="helmgrid-messages", daemon=True).start()
        _children.add(self)

    @property
    def pid(self) -> int:
        return self._process.pid

    def running(self) -> bool:
        return not self._input.closed and self._process.poll() is None

    def send(self, *words: str) -> None:
        """If the process has ended, it is ``receive`` that says so."""
        parts = [word.encode(errors="replace") for word in words]
        body = b"".join(_LENGTH.pack(len(part)) + part for part in parts)
        rest = memoryview(_MARK + _LENGTH.pack(len(parts)) + body + _MARK)
        with contextlib.suppress(OSError):
            while rest:
                rest = rest[self._input.write(rest) :]

    def receive(self, seconds: float) -> Message | None:
        """The next message, or None if none comes in that time."""
        try:
            message = self._messages.get(timeout=seconds)
        except queue.Empty:
            return None
        if message is None:
            self.stop()
            self._relay.join(_SECONDS_TO_END)
            code = self._process.returncode
            how = f"by signal {-code}" if code < 0 else f"with exit code {code}"
            raise ChildError("\n".join([f"Helmgrid ended {how}", *self._last_words]))
        return message

    def stop(self) -> None:
        """Asks it to end, and ends it if it does not."""
        self._input.close()
        try:
            self._process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            if sys.platform == "win32":
                self._process.kill()
            else:
                os.killpg(self.pid, signal.SIGKILL)
            self._process.wait()

    def disown(self) -> None:
        """For a fork of this program, whose copies of the pipes would keep the process alive."""
        for pipe in (self._input, self._output, self._errors):
            pipe.close()
        self._process.returncode = 0

    def _collect_messages(self) -> None:
        try:
            with io.BufferedReader(cast(io.RawIOBase, self._output)) as stream, contextlib.suppress(EOFError):
                while True:
                    self._messages.put(self._read_message(stream))
        finally:
            self._messages.put(None)

    def _read_message(self, stream: io.BufferedReader) -> Message:
        text = bytearray()
        while (byte := stream.read(1)) not in (_MARK, b""):
            text += byte
        self._show(bytes(text))
        message = [_read(stream, _read_length(stream)) for _ in range(_read_length(stream))]
        if _read(stream, 1) != _MARK:
            self._last_words.append("something printed into a reply; take any logging to stdout out of JAVA_OPTS")
            raise EOFError
        return message

    def _relay_errors(self) -> None:
        with self._errors:
            for line in self._errors:
                self._show(line)

    def _show(self, text: bytes) -> None:
        for line in text.decode(errors="replace").splitlines():
            self._last_words.append(line)
            with contextlib.suppress(OSError, ValueError):
                print(line, file=sys.stderr)


def _read_length(stream: io.BufferedReader) -> int:
    return int(_LENGTH.unpack(_read(stream, _LENGTH.size))[0])


def _read(stream: io.BufferedReader, count: int) -> bytes:
    data = stream.read(count)
    if len(data) < count:
        raise EOFError
    return data


def _disown_all() -> None:
    for child in _children:
        child.disown()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown_all)
