"""Turns Python's values into the text of a problem file."""

from __future__ import annotations

import json
import numbers
import os
import re
from collections.abc import Mapping, Sequence
from typing import Any, Union

import numpy as np

from ._errors import InputError

Problem = Union[Mapping[str, Any], str, "os.PathLike[str]"]
"""The keys of a problem file, or the path of a problem file or a geometry file."""

NAME = "problem"

# Elsewhere [re, im] would pass for a series of two numbers, or for a point.
_HOLDERS_OF_COMPLEX = re.compile(r"\b(boundary|conditions|ground|solver)\b")
_PLACE = re.compile(NAME + r", line (\d+)(: )?")


class Document:
    """A value as JSON, laid out so that the line which a message names tells the key."""

    def __init__(self, value: object, key: str = "") -> None:
        self._keys = [key]
        self.text = self._json(value, key)

    def relocate(self, message: str) -> str:
        """Puts keys in place of the lines of a text that the user never saw."""

        def key_for(place: re.Match[str]) -> str:
            key = self._keys[int(place[1]) - 1] or NAME
            said_anyway = place[2] and (key == NAME or message.startswith(key, place.end()))
            return "" if said_anyway else key + (place[2] or "")

        return _PLACE.sub(key_for, message)

    def _json(self, value: object, key: str) -> str:
        if hasattr(value, "__array__"):
            array = np.asanyarray(value)
            if array.dtype in (np.float64, np.int64):
                return json.dumps(array.tolist())
            value = array.tolist()
        if isinstance(value, Mapping):
            members = (self._line(item, f"{key}.{name}" if key else str(name), name) for name, item in value.items())
            return "{" + ",".join(members) + "}"
        if isinstance(value, Sequence) and not isinstance(value, (str, bytes)):
            return "[" + ",".join(self._line(item, f"{key}[{i}]") for i, item in enumerate(value)) + "]"
        return json.dumps(_scalar(value, key), ensure_ascii=False)

    def _line(self, value: object, key: str, name: object = None) -> str:
        self._keys.append(key)
        label = "" if name is None else json.dumps(str(name), ensure_ascii=False) + ": "
        return "\n " + label + self._json(value, key)


def _scalar(value: object, key: str) -> object:
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, numbers.Complex):
        if not _HOLDERS_OF_COMPLEX.search(key):
            raise InputError(f"{key} must be real, not {value}")
        return [float(value.real), float(value.imag)]
    raise InputError(f"{key} must be a number, a string, a list, an array or a dict, not a {type(value).__name__}")
