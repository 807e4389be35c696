"""A study's tables, and the arrays into which their rows fold."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Integers = NDArray[np.int64]
Table = dict[str, NDArray[Any]]


class Result:
    """What the command would have written."""

    summary: dict[str, Any]
    """The content of ``summary.json``."""

    tables: dict[str, Table]
    """Each CSV file by its name without the extension, as its columns by their names."""

    def __init__(self, summary: dict[str, Any], tables: dict[str, Table]) -> None:
        self.summary = summary
        self.tables = tables

    def __repr__(self) -> str:
        keys = ("converged", "modes", "unknowns", "estimated_error")
        figures = "".join(f"{key}={self.summary[key]}, " for key in keys if key in self.summary)
        return f"{type(self).__name__}({figures}tables={list(self.tables)})"

    def _table(self, name: str, needs: str) -> Table:
        if name not in self.tables:
            raise AttributeError(f"this result has no table '{name}', which needs {needs}")
        return self.tables[name]


@dataclass(frozen=True)
class Radiation:
    """What the driven surfaces give off."""

    power: Reals
    """In W/m, by [wavenumber, incident]."""

    efficiency: Reals
    """By [wavenumber, incident]."""

    parts: list[str]
    """The names of the driven parts."""

    impedance: Complexes
    """In Pa·s/m, by [wavenumber, incident, part]."""


@dataclass(frozen=True)
class Orders:
    """The plane waves that leave one side of a row. The arrays after the first go by [wavenumber, incident, order]."""

    numbers: Integers
    """The orders that propagate anywhere in the study, rising."""

    amplitudes: Complexes
    """NaN where an order does not propagate."""

    angles: Reals
    """In degrees; NaN where an order does not propagate."""

    efficiencies: Reals
    """The shares of the incident power; 0 where an order does not propagate."""


class Solution(Result):
    """The fields of a solve. Their first two axes are always the wavenumber and the incident wave.

    A value is NaN where the tables have NaN, and at a wavenumber whose solve failed.
    """

    @cached_property
    def wavenumbers(self) -> Reals:
        """In the problem's order."""
        return np.array([run["wavenumber"] for run in self._runs], dtype=float)

    @cached_property
    def frequencies(self) -> Reals:
        """In Hz, one for each wavenumber."""
        if "frequency" not in self._runs[0]:
            raise AttributeError("this result has no frequencies, since the problem gives wavenumbers")
        return np.array([run["frequency"] for run in self._runs], dtype=float)

    @cached_property
    def angles(self) -> Reals:
        """The directions of the far field, in degrees."""
        return self._labels(self._far_field["angle_deg"])

    @cached_property
    def far_field(self) -> Complexes:
        """F by [wavenumber, incident, angle]."""
        return self._fold(_complex(self._far_field))

    @cached_property
    def points(self) -> Reals:
        """The x and y of each receiver, by [point, 2]."""
        return np.column_stack([self._labels(self._points["x"]), self._labels(self._points["y"])])

    @cached_property
    def total(self) -> Complexes:
        """The total field by [wavenumber, incident, point]."""
        return self._fold(_complex(self._points, "total_"))

    @cached_property
    def scattered(self) -> Complexes:
        """The scattered field by [wavenumber, incident, point]."""
        return self._fold(_complex(self._points, "scattered_"))

    @cached_property
    def insertion_loss(self) -> Reals:
        """In dB, by [wavenumber, incident, point]."""
        return self._fold(self._points["insertion_loss_db"])

    @cached_property
    def parameters(self) -> list[str]:
        """The names of those by which the field was differentiated, in their order."""
        return list(dict.fromkeys(self._gradient["parameter"].tolist()))

    @cached_property
    def gradient(self) -> Complexes:
        """The derivatives of the total field, by [wavenumber, incident, point, parameter]."""
        return self._fold(_complex(self._gradient), len(self.parameters))

    @cached_property
    def insertion_loss_gradient(self) -> Reals:
        """The derivatives of the insertion loss in dB, by [wavenumber, incident, point, parameter]."""
        return self._fold(self._gradient["insertion_loss_db"], len(self.parameters))

    @cached_property
    def radiation(self) -> Radiation:
        """The power of the driven surfaces, and the impedance of each part."""
        whole = self._table("radiation", "a driven surface")
        parts = self.tables["impedance"]
        return Radiation(
            power=self._fold(whole["power"])[..., 0],
            efficiency=self._fold(whole["efficiency"])[..., 0],
            parts=self._labels(parts["name"]).tolist(),
            impedance=self._fold(_complex(parts, "impedance_")),
        )

    @cached_property
    def upward(self) -> Orders:
        """The orders that leave a row towards +y."""
        return self._orders(1)

    @cached_property
    def downward(self) -> Orders:
        """The orders that leave a row towards −y, with the same numbers."""
        return self._orders(-1)

    @property
    def _far_field(self) -> Table:
        return self._table("far_field", "output.far_field, in a scene that has one")

    @property
    def _points(self) -> Table:
        return self._table("points", "output.points")

    @property
    def _gradient(self) -> Table:
        return self._table("gradient", "output.gradient")

    @cached_property
    def _runs(self) -> list[dict[str, Any]]:
        """The summary's entry for the first incident wave at each wavenumber."""
        return [run for run in self.summary.get("runs", [self.summary]) if run.get("incident", 0) == 0]

    @cached_property
    def _solved(self) -> NDArray[np.bool_]:
        """The wavenumbers that have rows in the tables."""
        return np.array(["unknowns" in run for run in self._runs])

    @property
    def _incidents(self) -> int:
        return len(self.summary.get("runs", [self.summary])) // len(self._runs)

    def _labels(self, column: NDArray[Any]) -> NDArray[Any]:
        """A column that repeats for each wavenumber and incident wave, once."""
        return column[: len(column) // (self._solved.sum() * self._incidents)]

    def _fold(self, column: NDArray[Any], *last_axes: int) -> NDArray[Any]:
        rows = column.reshape(self._solved.sum(), self._incidents, -1, *last_axes)
        array = np.full((len(self._solved), *rows.shape[1:]), np.nan, dtype=column.dtype)
        array[self._solved] = rows
        return array

    def _orders(self, side: int) -> Orders:
        table = self._table("orders", "period")
        numbers = np.unique(table["order"]).astype(np.int64)
        rows = table["side"] == side
        distinct, among_distinct = np.unique(self.wavenumbers, return_inverse=True)
        cells = (
            np.searchsorted(distinct, table["wavenumber"][rows]),
            table["incident"][rows].astype(int),
            np.searchsorted(numbers, table["order"][rows]),
        )

        def spread(column: NDArray[Any], absent: float) -> NDArray[Any]:
            array = np.full((len(distinct), self._incidents, len(numbers)), absent, dtype=column.dtype)
            array[cells] = column[rows]
            array = array[among_distinct]
            array[~self._solved] = np.nan
            return array

        return Orders(
            numbers, spread(_complex(table), np.nan), spread(table["angle_deg"], np.nan), spread(table["efficiency"], 0)
        )


class Modes(Result):
    """The resonances in a window, by rising real part, once for each independent field."""

    @cached_property
    def wavenumbers(self) -> Complexes:
        """Those of decaying fields have a negative imaginary part."""
        return _complex(self.tables["modes"])

    @property
    def frequencies(self) -> Reals:
        """In Hz."""
        return self.tables["modes"]["frequency_hz"]

    @property
    def q(self) -> Reals:
        """The quality factors."""
        return self.tables["modes"]["q"]

    @cached_property
    def fields(self) -> Complexes:
        """By [mode, point], each in an arbitrary scale."""
        return _complex(self._table("mode_fields", "output.points")).reshape(len(self.q), -1 if len(self.q) else 0)


def _complex(table: Table, prefix: str = "") -> Complexes:
    values = table[prefix + "re"].astype(np.complex128)
    values.imag = table[prefix + "im"]
    return values
