"""Standard deviations and weights from fields and constants."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.log import Log
from ..core.text import listing, tr
from ..crs.frames import Frame
from ..formats.lists.numbers import is_missing, parse_number
from .points import Points
from .values import is_null

SIGMA_UNITS = (None, 0.01, 0.001)  # In metres, by position in SIGMA_UNIT; None is the layer's unit.


@dataclass(frozen=True)
class Accuracy:
    """Where a layer's sigmas come from: fields for x, y and z, a constant, and their unit in metres."""

    fields: tuple[str, str, str]
    constant: float | None
    unit: float | None

    def text(self) -> str:
        """Say where the sigmas come from, for the report."""
        sources = [f"{axis}: “{field}”" for axis, field in zip("XYZ", self.fields) if field]
        sources += [] if self.constant is None else [f"{self.constant:g}"]
        unit = (tr("Layer units"), "cm", "mm")[SIGMA_UNITS.index(self.unit)]
        return f"{', '.join(sources)} ({unit})" if sources else "–"

    def sigmas(self, points: Points, frame: Frame, needed: np.ndarray, log: Log) -> np.ndarray | None:
        """Return (n, d) sigmas in the unit of the fit. Rows that are not `needed` may be NaN."""
        x, y, z = self.fields
        chains = [[x], [y, x], [z]][frame.columns]
        if x and not z and (frame.dimension == 1 or (frame.dimension == 3 and self.constant is None)):
            chains[-1] = [x]
            message = tr(
                "“{layer}” has no sigma field for heights, so the one for X is used. Give a field for Z if they differ."
            )
            log.warn(message.format(layer=points.name))
        columns = {field: numbers(points.values[field]) for chain in chains for field in chain if field}
        if not columns and self.constant is None:
            return None
        for field, column in columns.items():
            _check(points, field, column, needed, log)
        sigmas = np.full((len(points.ids), frame.dimension), math.nan if self.constant is None else self.constant)
        for axis, chain in zip(sigmas.T, chains):
            for field in filter(None, reversed(chain)):
                np.copyto(axis, columns[field], where=~np.isnan(columns[field]))
        if (lacking := needed[np.isnan(sigmas[needed]).any(1)]).size:
            message = tr(
                "These points of “{layer}” have no sigma: {ids}. Fill in the field, or give a constant sigma for them "
                "to fall back on."
            )
            raise InputError(message.format(layer=points.name, ids=points.names(lacking)))
        smallest = np.where((sigmas[needed] > 0) | frame.converted, sigmas[needed], np.inf).min(1)
        if (lopsided := needed[sigmas[needed].max(1) > 1e5 * smallest]).size:
            message = tr(
                "The sigmas of these points of “{layer}” differ between the axes by more than can be computed with: "
                "{ids}. Keep them within a factor of 100000."
            )
            raise InputError(message.format(layer=points.name, ids=points.names(lopsided)))
        sigmas[~((sigmas >= 0) & (sigmas < 1e12)).all(1)] = np.nan
        if self.unit and frame.unit is None:
            log.info(tr("“{layer}” has no CRS, so its coordinates are taken as metres.").format(layer=points.name))
        return sigmas * (frame.layer_units() if self.unit is None else self.unit / (frame.unit or 1.0))


def numbers(values: list[Any]) -> np.ndarray:
    """Read numbers, and text with a decimal point or comma. NULL gives NaN, and anything unreadable -∞."""
    return np.array([value if type(value) is float and value == value else _number(value) for value in values], float)


def weights(points: Points, field: str, rows: np.ndarray) -> np.ndarray | None:
    """Return the WEIGHT field at some rows."""
    return numbers(points.values[field])[rows] if field else None


def _number(value: Any) -> float:
    if is_null(value) or (isinstance(value, str) and is_missing(value.strip())):
        return math.nan
    number = parse_number(value.strip()) if isinstance(value, str) else value
    return float(number) if isinstance(number, (int, float)) and number == number else -math.inf


def _check(points: Points, field: str, column: np.ndarray, needed: np.ndarray, log: Log) -> None:
    bad = (column < 0) | (column >= 1e12)
    if bad.any():
        fatal = needed[bad[needed]]
        rows = fatal if fatal.size else np.flatnonzero(bad)
        message = tr(
            "The sigma field “{field}” of “{layer}” is negative, non-finite or unreadable at: {values}. "
            "Give positive numbers, without a unit."
        ).format(
            field=field,
            layer=points.name,
            values=listing([f"{points.label(row)} ({points.values[field][row]})" for row in rows.tolist()]),
        )
        if fatal.size:
            raise InputError(message)
        log.warn(message)
    if (zero := needed[column[needed] == 0]).size:
        message = tr(
            "The sigma field “{field}” of “{layer}” is 0 at: {ids}. These coordinates count as free of error. If 0 "
            "means unknown, clear it."
        )
        log.warn(message.format(field=field, layer=points.name, ids=points.names(zero)))
