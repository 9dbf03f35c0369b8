"""A point layer that a user chose: how it is read, and its rows as the core takes them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsExpressionContext, QgsProcessingFeatureSource

from ..core.errors import InputError
from ..core.log import Log
from ..core.progress import Progress
from ..core.text import tr
from ..crs.frames import Frame
from .coordinates import fit_coordinates, warn_of_hidden_degrees
from .points import Points, read_points
from .sigmas import Accuracy


@dataclass(frozen=True, eq=False)
class PointInput:
    """A layer under its label in the dialog, with its ID field, its sigmas and the context of its expressions."""

    label: str
    source: QgsProcessingFeatureSource
    id_field: str
    accuracy: Accuracy
    context: QgsExpressionContext

    def read(self, progress: Progress, fields: Sequence[str] = (), datum: str = "") -> Points:
        """Read the points with their sigmas, some other fields and the truth of a datum expression."""
        condition = (datum, self.context) if datum else None
        return read_points(self.source, self.id_field, [*self.accuracy.fields, *fields], progress, condition)


@dataclass(frozen=True, eq=False)
class Side:
    """One layer in its frame, with its sigmas for every feature and its coordinates for the rows that take part."""

    points: Points
    frame: Frame
    sigmas: np.ndarray | None
    rows: np.ndarray
    coordinates: np.ndarray

    @classmethod
    def of(
        cls, points: Points, frame: Frame, accuracy: Accuracy, rows: np.ndarray, log: Log, progress: Progress
    ) -> Side:
        """Prepare these rows of a layer for the core."""
        warn_of_hidden_degrees(points, frame, log)
        coordinates = fit_coordinates(points, frame, rows, progress)
        return cls(points, frame, accuracy.sigmas(points, frame, rows, log), rows, coordinates)

    @property
    def fit_sigmas(self) -> np.ndarray | None:
        """The sigmas of the rows, as the core takes them."""
        return None if self.sigmas is None else self.frame.fit_sigmas(self.sigmas[self.rows], self.coordinates)

    def datum(self, expression: str) -> np.ndarray | None:
        """Return which rows the DATUM expression chose."""
        chosen = None if self.points.datum is None else self.points.datum[self.rows]
        if chosen is not None and not chosen.any():
            message = tr(
                "The datum expression {expression} is true for none of the common points. Correct it, or clear it to "
                "let all points carry the fit."
            )
            raise InputError(message.format(expression=expression))
        return chosen
