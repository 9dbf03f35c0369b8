"""A point layer that a user chose: how it is read, and its rows as the core takes them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsExpressionContext, QgsField, QgsProcessingFeatureSource, QgsWkbTypes

from ..core.errors import InputError
from ..core.log import Log
from ..core.progress import Progress
from ..core.text import tr
from ..crs.frames import Frame
from .coordinates import fit_coordinates, warn_of_hidden_degrees
from .dates import epoch_text
from .field_names import EPOCH_NAME, HEIGHT_NAME, likeliest
from .points import Points, field_index, read_numbers, read_points
from .sigmas import Accuracy


@dataclass(frozen=True, eq=False)
class PointInput:
    """A layer under its label in the dialog, with its ID field, its sigmas and the context of its expressions.

    `height_field` takes the place of Z. A table with no geometry needs one, which is by default `z`.
    `carried` names the fields that DISPLACEMENTS is to get, and `date` is the survey's, for the report.
    A file of `covariance` replaces the sigmas of the points that it holds. `control_field` says which of a
    target point's coordinates a site calibration is to use.
    """

    label: str
    source: QgsProcessingFeatureSource
    id_field: str
    accuracy: Accuracy
    context: QgsExpressionContext
    height_field: str = ""
    carried: Sequence[str] = ()
    date: str = ""
    covariance: Path | None = None
    control_field: str = ""

    def read(self, progress: Progress, fields: Sequence[str] = (), datum: str = "") -> Points:
        """Read the points with their sigmas, some other fields and the truth of a datum expression."""
        condition = (datum, self.context) if datum else None
        heights, epoch = self.heights, likeliest(self.source.fields().names(), [EPOCH_NAME])
        wanted = [*self.accuracy.fields, heights, epoch, *self.carried, *fields]
        points = read_points(self.source, self.id_field, wanted, progress, condition)
        if heights:
            points.xyz[:, 2] = read_numbers(points, heights)
        return points

    def attributes(self, points: Points, rows: np.ndarray) -> list[tuple[QgsField, list[Any]]]:
        """Return each carried field, with its values at some rows."""
        fields = {name: self.source.fields().at(field_index(self.source, name)) for name in self.carried}
        return [(field, [points.values[name][row] for row in rows.tolist()]) for name, field in fields.items()]

    def survey_date(self, points: Points) -> str:
        """Return the date that the user gave, or else the one value of the layer's field `epoch`."""
        texts = set(map(epoch_text, points.values.get(likeliest(points.field_names, [EPOCH_NAME]), ())))
        return self.date or (str(texts.pop() or "") if len(texts) == 1 else "")

    def described(self) -> list[tuple[str, str]]:
        """Return the label and the value of each further choice, for the report."""
        rows = ((tr("Height field"), self.heights), (tr("Control field"), self.control_field))
        return [(f"{self.label}: {label}", field) for label, field in rows if field]

    def accuracy_text(self) -> str:
        """Say where the accuracy comes from, for the report."""
        return self.accuracy.text() if self.covariance is None else f"{tr('Covariance matrix')}: {self.covariance.name}"

    @property
    def heights(self) -> str:
        """The field that the heights come from, or empty text for Z."""
        if self.height_field or self.source.wkbType() != QgsWkbTypes.Type.NoGeometry:
            return self.height_field
        if not (field := likeliest(self.source.fields().names(), [HEIGHT_NAME])):
            message = tr(
                "“{layer}” is a table with no geometry. Name its height field for a height model, or make points of "
                "it with “Import coordinate list” (helmert:import)."
            )
            raise InputError(message.format(layer=self.source.sourceName()))
        return field


@dataclass(frozen=True, eq=False)
class Side:
    """One layer in its frame, with its sigmas for every feature and its coordinates for the rows that take part.

    `matrix` holds the rows that a file of covariances has, which begin with `rows`, and their matrix.
    """

    points: Points
    frame: Frame
    sigmas: np.ndarray | None
    rows: np.ndarray
    coordinates: np.ndarray
    matrix: tuple[np.ndarray, np.ndarray] | None = None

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
        """The sigmas of the rows, as the core takes them. None where a matrix takes their place."""
        if self.sigmas is None or self.matrix is not None:
            return None
        return self.frame.fit_sigmas(self.sigmas[self.rows], self.coordinates)

    @property
    def fit_covariance(self) -> np.ndarray | None:
        """The covariance matrix of the rows, if there is one."""
        return None if self.matrix is None else self.matrix[1][: self.coordinates.size, : self.coordinates.size]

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
