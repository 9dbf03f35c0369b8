"""What every reader gives, and the protocol that it follows."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from .reader_log import ReaderLog
from .survey_file import SurveyFile


@dataclass(frozen=True)
class PointList:
    """The points of a file, one row a record. A missing number is NaN, a missing text the empty string.

    Attributes
    ----------
    ids
        An ID may repeat.
    points
        (n, 2) or (n, 3) with east, longitude or geocentric X first, or (n, 1) for heights alone.
        Angles are in decimal degrees. A levelled mark among other points has NaN for east and north.
    sigmas
        Those of `sx`, `sy` and `sz` that the file has, in the unit of the lengths, also beside angles.
    others
        The name and the cells of each other column.
    epochs
        The time of each row as ISO 8601 text, or None if the file has no times.
    codes
        The feature code of each row, or None.
    kind
        `grid`, `geographic` or `geocentric`.
    crs
        The CRS that the file states or implies, as `EPSG:4979` or WKT, or the empty string.
    unit
        The length of the file's unit in metres, or None if the import must take the values as they stand.
    adjusted
        The name of the format if the points come from an adjustment, and so are correlated.
    any_foot
        The file says feet, but not whether international or US survey feet.
    """

    ids: list[str]
    points: np.ndarray
    sigmas: dict[str, np.ndarray] = field(default_factory=dict)
    others: list[tuple[str, list[str]]] = field(default_factory=list)
    epochs: list[str] | None = None
    codes: list[str] | None = None
    kind: str = "grid"
    crs: str = ""
    unit: float | None = None
    adjusted: str = ""
    any_foot: bool = False


class Reader(Protocol):
    """One format of an instrument or of an adjustment program."""

    @property
    def name(self) -> str:
        """The format's name, such as `Leica GSI`."""

    def recognises(self, file: SurveyFile) -> bool:
        """Tell from `file.head` whether the file has this format. This never raises."""

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Return at least one point, or raise InputError."""
