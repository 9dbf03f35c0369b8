"""What the readers of instrument files share: they gather stored points, and account for all that is left out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta

import numpy as np

from ...core.errors import InputError
from ...core.text import listing, tr
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..records import Record

METRE, FOOT, US_FOOT = 1.0, 0.3048, 1200 / 3937
ANY_FOOT = -FOOT  # In place of a unit: the file says feet, but not which.
MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")


@dataclass
class StoredPoint:
    """One coordinate record. `place` and `sigmas` go east, north and up, and are NaN where the record has none."""

    name: str
    place: Sequence[float]
    unit: float | None = METRE
    code: str = ""
    epoch: str = ""
    sigmas: Sequence[float] = (math.nan,) * 3
    others: dict[str, str] = field(default_factory=dict)


class StoredPoints:
    """The coordinate records of one file, and the IDs that come in it without coordinates."""

    def __init__(self, form: str) -> None:
        self.form = form
        self.points: list[StoredPoint] = []
        self.unplaced: dict[str, None] = {}
        self.has_observations = False

    def add(self, record: Record, point: StoredPoint) -> None:
        """Take a record, which may have a height alone or no coordinates at all."""
        east, north, up = map(math.isnan, point.place)
        if east != north or any(sigma < 0 for sigma in point.sigmas):
            raise record.error()
        if east and up:
            self.unplaced[point.name] = None
        else:
            self.points.append(point)

    def observed(self, name: str) -> None:
        """Note an observation to a point."""
        self.has_observations = True
        self.unplaced[name] = None

    def point_list(self, log: ReaderLog, kind: str = "grid", crs: str = "") -> PointList:
        """Return the points, or raise InputError if there are none."""
        points = self.points
        self._account(log)
        places, sigmas = np.array([point.place for point in points]), np.array([point.sigmas for point in points])
        unit = points[0].unit
        if any(point.unit != unit for point in points):  # The instrument was switched to another unit.
            metres = np.array([[abs(point.unit or METRE)] for point in points])
            places, sigmas, unit = places * metres, sigmas * metres, METRE
        has_axis = ~np.isnan(places).all(0)
        has_sigma = has_axis & ~np.isnan(sigmas).all(0)
        names = dict.fromkeys(name for point in points for name in point.others)
        epochs, codes = [point.epoch for point in points], [point.code for point in points]
        return PointList(
            [point.name for point in points],
            places[:, has_axis],
            {name: sigmas[:, axis] for axis, name in enumerate(("sx", "sy", "sz")) if has_sigma[axis]},
            [(name, [point.others.get(name, "") for point in points]) for name in names],
            epochs=epochs if any(epochs) else None,
            codes=codes if any(codes) else None,
            kind=kind,
            crs=crs,
            unit=unit and abs(unit),
            any_foot=unit == ANY_FOOT,
        )

    def _account(self, log: ReaderLog) -> None:
        if not self.points and self.has_observations:
            message = tr(
                "This {format} file holds raw observations only, and no coordinates. Adjust them first, for example "
                "with GNU Gama or JAG3D, and import the result."
            )
            raise InputError(message.format(format=self.form))
        if not self.points:
            message = tr("This {format} file holds no coordinates. Export it again with its points.")
            raise InputError(message.format(format=self.form))
        placed = {point.name for point in self.points}
        if left_out := [name for name in self.unplaced if name and name not in placed]:
            message = tr(
                "These points have no stored coordinates, and were left out ({count}): {ids}. Compute or adjust them "
                "first if you need them."
            )
            log.warn(message.format(count=len(left_out), ids=listing(left_out)))


def clock_time(year: int, month: int, day: int, hour: int = 0, minute: int = 0, second: float = 0) -> str:
    """Spell a time as ISO 8601. A clock that was never set writes impossible dates, which give the empty string."""
    try:
        return iso_time(datetime(year, month, day, hour, minute) + timedelta(seconds=second))
    except (ValueError, OverflowError):
        return ""


def iso_time(time: datetime) -> str:
    """Spell a time to the millisecond, or to the second if that is all."""
    return time.isoformat(timespec="milliseconds" if time.microsecond else "seconds")


def full_year(year: int) -> int:
    """Read a year of two digits as one from 1980 to 2079."""
    return year if year > 99 else year + (1900 if year >= 80 else 2000)


def warn_of_unfixed(lines: Sequence[int], log: ReaderLog) -> None:
    """Name the GNSS positions whose ambiguities were not fixed."""
    if lines:
        message = tr(
            "The positions in these lines are not fixed solutions, and may be off by far more than their sigmas "
            "({count}): {lines}. Filter them out before an analysis."
        )
        log.warn(message.format(count=len(lines), lines=listing(lines)))
