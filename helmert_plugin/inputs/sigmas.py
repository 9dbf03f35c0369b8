"""Standard deviations and weights from fields and constants."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.errors import InputError
from ..core.log import Log
from ..core.text import decimal, listing, tr
from ..crs.frames import Frame
from .field_names import SIGMA_NAMES, likeliest
from .points import Points
from .values import numbers

SIGMA_UNITS = (None, 0.01, 0.001)  # In metres, by position in SIGMA_UNIT; None is the layer's unit.
_FINEST_SIGMA = 2e-5  # In metres. Even precise levelling is coarser.


def unit_labels() -> list[str]:
    """Name the units, in the order of SIGMA_UNITS."""
    return [tr("Layer units"), "cm", "mm"]


@dataclass(frozen=True)
class Accuracy:
    """Where a layer's sigmas come from: fields for x, y and z, a constant, and their unit in metres.

    Heights take `height_constant` where it is given, and else the same constant as the plan.
    """

    fields: tuple[str, str, str]
    constant: float | None
    unit: float | None
    height_constant: float | None = None

    def text(self) -> str:
        """Say where the sigmas come from, for the report."""
        sources = [f"{axis}: “{field}”" for axis, field in zip("XYZ", self.fields) if field]
        sources += [] if self.constant is None else [decimal(self.constant)]
        sources += [] if self.height_constant is None else [f"Z: {decimal(self.height_constant)}"]
        return f"{', '.join(sources)} ({unit_labels()[SIGMA_UNITS.index(self.unit)]})" if sources else "–"

    def sigmas(self, points: Points, frame: Frame, needed: np.ndarray, log: Log) -> np.ndarray | None:
        """Return (n, d) sigmas in the unit of the fit. Rows that are not `needed` may be NaN."""
        x, y, z = self.fields
        chains = [[x], [y, x], [z]][frame.columns]
        heights = self.constant if self.height_constant is None else self.height_constant
        constants = np.array([self.constant, self.constant, heights], float)[frame.columns]
        borrows = frame.dimension == 1 or (frame.dimension == 3 and self.constant is None)
        if x and not z and self.height_constant is None and borrows:
            chains[-1] = [x]
            message = tr(
                "“{layer}” has no sigma field for heights, so the one for X is used. Give a field for Z if they differ."
            )
            log.warn(message.format(layer=points.name))
        columns = {field: numbers(points.values[field]) for chain in chains for field in chain if field}
        if needed.size:
            _warn_of_unused(points, frame, (x, y, z), log)
        if not columns and np.isnan(constants).all():
            return None
        for field, column in columns.items():
            _check(points, field, column, needed, log)
        self._warn_of_unit(points, {field: column[needed] for field, column in columns.items()}, log)
        sigmas = np.tile(constants, (len(points.ids), 1))
        for axis, chain in zip(sigmas.T, chains):
            for field in filter(None, reversed(chain)):
                np.copyto(axis, columns[field], where=~np.isnan(columns[field]))
        # A coordinate that a point lacks needs no sigma.
        np.copyto(
            sigmas, np.fmax.reduce(sigmas, 1)[:, None], where=np.isnan(sigmas) & np.isnan(points.xyz[:, frame.columns])
        )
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
        if columns and needed.size:  # The dialog may have chosen them, out of sight under Advanced.
            log.info(tr("Sigmas of “{layer}”: {sources}.").format(layer=points.name, sources=self.text()))
        if self.unit and frame.unit is None:
            log.info(tr("“{layer}” has no CRS, so its coordinates are taken as metres.").format(layer=points.name))
        return sigmas * (frame.layer_units() if self.unit is None else self.unit / (frame.unit or 1.0))

    def _warn_of_unit(self, points: Points, columns: dict[str, np.ndarray], log: Log) -> None:
        """The dialog preselects imported fields, which are in metres, while the user may choose mm for a limit."""
        positive = {field: column[column > 0] for field, column in columns.items()}
        tiny = [
            field
            for field, values in positive.items()
            if self.unit and values.size and np.median(values) * self.unit < _FINEST_SIGMA
        ]
        if tiny:
            message = tr(
                "The sigmas in {fields} of “{layer}” are too small to be in {unit}. The import writes them in the unit "
                "of the coordinates: choose “Layer units”, and give constants and limits in that unit too."
            )
            log.warn(
                message.format(
                    fields=listing(tiny), layer=points.name, unit=unit_labels()[SIGMA_UNITS.index(self.unit)]
                )
            )


def weights(points: Points, field: str, rows: np.ndarray) -> np.ndarray | None:
    """Return the WEIGHT field at some rows."""
    return numbers(points.values[field])[rows] if field else None


def _warn_of_unused(points: Points, frame: Frame, chosen: tuple[str, str, str], log: Log) -> None:
    """Warn of imported sigmas for an axis of the model that is given no field."""
    found = [likeliest(points.field_names, [name]) for name in SIGMA_NAMES]
    if chosen[0] not in ("", found[0]):  # Another field for X stands in for Y too.
        found[1] = ""
    pairs = list(zip(found, chosen))[frame.columns]
    if unused := [field for field, given in pairs if field and not given and field not in chosen]:
        message = tr(
            "“{layer}” has fields of sigmas that are not used: {fields}. If they hold the points' accuracy, choose "
            "them as the sigma fields under Advanced."
        )
        log.warn(message.format(layer=points.name, fields=listing(unused)))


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
        say = log.info if points.is_adjusted else log.warn  # An adjustment's fixed points do have a sigma of 0.
        say(message.format(field=field, layer=points.name, ids=points.names(zero)))
