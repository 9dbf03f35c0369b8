"""The result of an adjustment: points, and the covariance matrix of their coordinates."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.text import listing, tr
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..records import Record
from ..survey_file import SurveyFile

# In place of a row of the matrix: a coordinate that was held fixed, and one that the point does not have.
FIXED, ABSENT = -1, -2


class MatrixTerms(NamedTuple):
    """The terms that a file prints. One that is left out equals its mirror image, or else 0."""

    rows: np.ndarray
    columns: np.ndarray
    values: np.ndarray

    @classmethod
    def of_matrix(cls, matrix: np.ndarray) -> MatrixTerms:
        """Take every term of a square matrix."""
        rows, columns = np.indices(matrix.shape, np.int32).reshape(2, -1)
        return cls(rows, columns, matrix.ravel())

    def block(self, indices: np.ndarray) -> np.ndarray:
        """Return the matrix of some rows and the same columns. A negative index gives zeros."""
        rows, columns = _places(indices, self.rows), _places(indices, self.columns)
        wanted = (rows >= 0) & (columns >= 0)
        rows, columns, values = rows[wanted], columns[wanted], self.values[wanted]
        block = np.zeros((len(indices), len(indices)))
        block[columns, rows] = values
        block[rows, columns] = values
        return block

    def diagonal(self, indices: np.ndarray) -> np.ndarray:
        """Return the diagonal of `block`."""
        on_diagonal = self.rows == self.columns
        places = _places(indices, self.rows[on_diagonal])
        diagonal = np.zeros(len(indices))
        diagonal[places[places >= 0]] = self.values[on_diagonal][places >= 0]
        return diagonal


@dataclass(frozen=True, eq=False)
class AdjustedNetwork:
    """Points and their covariances, along east, north and up, or along the geocentric axes.

    Attributes
    ----------
    ids
        One for each of the n points.
    coordinates
        (n, 3), with NaN for a coordinate that the file does not give.
    indices
        (n, 3), the row of each coordinate in the matrix, or FIXED or ABSENT.
    terms
        The matrix, in the square of `unit`.
    unit
        In metres, for the coordinates too. None if the file names no unit.
    caveat
        What the user of the whole matrix must be warned of, if anything.
    """

    ids: list[str]
    coordinates: np.ndarray
    indices: np.ndarray
    terms: MatrixTerms
    unit: float | None = 1.0
    geocentric: bool = False
    epochs: list[str] | None = None
    caveat: str = ""

    def covariance(self, points: Sequence[int], axes: slice) -> np.ndarray:
        """Return the (n·d, n·d) matrix of some points along some axes, point by point."""
        return self.terms.block(self.indices[list(points), axes].ravel())

    @property
    def variances(self) -> np.ndarray:
        """The (n, 3) diagonal: 0 for a fixed coordinate, and NaN for an absent one."""
        return np.where(self.indices == ABSENT, np.nan, self.terms.diagonal(self.indices.ravel()).reshape(-1, 3))


class NetworkPoints:
    """Gathers the points of a file that lists one coordinate at a time."""

    def __init__(self) -> None:
        self._points: dict[tuple[str, str], tuple[Record, dict[int, tuple[float, int]]]] = {}

    def add(self, record: Record, name: str, axis: int, value: float, index: int, solution: str = "") -> None:
        """Take a coordinate and its row of the matrix. A point may come again as another `solution`."""
        _, known = self._points.setdefault((name, solution), (record, {}))
        if not name or axis in known:
            raise record.error()
        known[axis] = (value, index)

    def arrays(self) -> tuple[list[str], np.ndarray, np.ndarray]:
        """Return the IDs, the coordinates and the indices of an `AdjustedNetwork`."""
        coordinates, indices = np.full((len(self._points), 3), np.nan), np.full((len(self._points), 3), ABSENT)
        for row, (record, known) in enumerate(self._points.values()):
            if (0 in known) != (1 in known):
                raise record.error()
            for axis, (value, index) in known.items():
                coordinates[row, axis], indices[row, axis] = value, index
        return [name for name, _ in self._points], coordinates, indices


class AdjustmentReader(ABC):
    """A format that holds a covariance matrix."""

    name: str

    @abstractmethod
    def recognises(self, file: SurveyFile) -> bool:
        """Tell whether the file has this format."""

    @abstractmethod
    def network(self, file: SurveyFile, log: ReaderLog) -> AdjustedNetwork:
        """Read the points and their matrix, or raise InputError."""

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read the points, with the sigmas that the matrix gives them."""
        network = self.network(file, log)
        has_axis = ~np.isnan(network.coordinates).all(0)
        if not has_axis.any():
            message = tr(
                "The file holds a covariance matrix but no coordinates. Import the coordinates from their own list, "
                "and give this file to the analysis as the covariance matrix."
            )
            raise InputError(message)
        variances = network.variances
        # Rounding may leave a variance that is 0 in a free network just below 0.
        if (negative := (variances < -1e-9 * np.nanmax(np.abs(variances))).any(1)).any():
            message = tr("The matrix has a negative variance for these points: {ids}. Export the file again.")
            raise InputError(message.format(ids=listing([network.ids[row] for row in np.flatnonzero(negative)])))
        sigmas = np.sqrt(np.abs(variances))
        return PointList(
            network.ids,
            network.coordinates[:, has_axis],
            {name: sigmas[:, axis] for axis, name in enumerate(("sx", "sy", "sz")) if has_axis[axis]},
            epochs=network.epochs,
            kind="geocentric" if network.geocentric else "grid",
            unit=network.unit,
            adjusted=self.name,
        )


def _places(indices: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Return where each of `rows` stands in `indices`, or -1."""
    places = np.full(max(indices.max(initial=0), rows.max(initial=0)) + 1, -1, np.int32)
    places[indices[indices >= 0]] = np.flatnonzero(indices >= 0)
    return places[rows]
