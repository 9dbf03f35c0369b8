"""Warning and alarm limits from constants and fields."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.limits import Limits
from ..core.log import Log
from ..core.text import decimal, tr
from ..crs.frames import Frame
from .points import Points, read_numbers


class LimitSource(NamedTuple):
    """A field of limits, and the constant for the points that it leaves NULL."""

    constant: float | None = None
    field: str = ""

    @property
    def given(self) -> bool:
        """Whether the user set either."""
        return self.constant is not None or bool(self.field)

    def text(self) -> str:
        """Say where the limit comes from, for the report."""
        return ", ".join(
            [f"“{self.field}”"] * bool(self.field) + ([] if self.constant is None else [decimal(self.constant)])
        )


def limit_labels() -> tuple[str, str, str, str]:
    """Name the four limits, in the order of `LimitInput.sources`."""
    return tr("Warning limit"), tr("Alarm limit"), tr("Warning limit for heights"), tr("Alarm limit for heights")


@dataclass(frozen=True)
class LimitInput:
    """Where the warning and the alarm limit come from, in general and for heights, and their unit in metres."""

    general: tuple[LimitSource, LimitSource]
    height: tuple[LimitSource, LimitSource]
    unit: float | None

    @property
    def sources(self) -> tuple[LimitSource, ...]:
        """All four."""
        return (*self.general, *self.height)

    def read(self, points: Points, rows: np.ndarray, frame: Frame, log: Log) -> Limits | None:
        """Return the limits at some rows of a layer, in the unit of the fit. None if no limit is set."""
        if not any(source.given for source in self.sources):
            return None
        values = np.array([_values(source, points, rows) for source in self.sources])
        units = frame.layer_units()[[0, 0, -1, -1], None] if self.unit is None else self.unit / (frame.unit or 1.0)
        general, height = (values * units).reshape(2, 2, -1)
        if (crossed := (general[0] > general[1]) | (height[0] > height[1])).any():
            message = tr("The warning limit is above the alarm limit for these points: {ids}. Exchange the two.")
            raise InputError(message.format(ids=points.names(rows[crossed])))
        if frame.dimension == 2 and any(source.given for source in self.height):
            log.warn(tr("The limits for heights are not checked, because the model has no heights. Choose a 3D model."))
            height[:] = np.nan
        if not frame.has_north and any(source.given for source in self.height):
            raise InputError(tr("A geocentric layer has no heights for a limit. Convert it to degrees with ogr2ogr."))
        return Limits(general, height)


def _values(source: LimitSource, points: Points, rows: np.ndarray) -> np.ndarray:
    values = np.full(len(rows), np.nan if source.constant is None else source.constant)
    if source.field:
        column = read_numbers(points, source.field)[rows]
        values = np.where(np.isnan(column), values, column)
    if (bad := values <= 0).any():
        message = tr("These points have a limit of 0 or less: {ids}. Give a positive length, or leave the limit empty.")
        raise InputError(message.format(ids=points.names(rows[bad])))
    return values
