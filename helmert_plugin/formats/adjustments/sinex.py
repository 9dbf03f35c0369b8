"""SINEX, the exchange format of GNSS solutions: geocentric stations and their matrix."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator
from datetime import datetime, timedelta

import numpy as np

from ...core.errors import InputError
from ...core.text import decimal, tr
from ..reader_log import ReaderLog
from ..records import Record, first_line, incomplete, read_records
from ..survey_file import SurveyFile
from .network import AdjustedNetwork, AdjustmentReader, MatrixTerms, NetworkPoints

_NAME = "SINEX"
_ESTIMATE, _MATRIX = "SOLUTION/ESTIMATE", "SOLUTION/MATRIX_ESTIMATE"
_AXES = {"STAX": 0, "STAY": 1, "STAZ": 2}
_LARGEST_INVERSE = 3000  # Unknowns. Inverting so many takes a few seconds, which cannot be cancelled.
_SIGMAS_AGREE = 0.05  # The estimates print sigmas to at least 3 digits; a forgotten variance factor shows above this.


class SinexReader(AdjustmentReader):
    """The blocks SOLUTION/ESTIMATE and SOLUTION/MATRIX_ESTIMATE. The a priori blocks look alike, and are not read."""

    name = _NAME

    def recognises(self, file: SurveyFile) -> bool:
        """Look for the header line."""
        return first_line(file).lstrip().upper().startswith("%=SNX")

    def network(self, file: SurveyFile, log: ReaderLog) -> AdjustedNetwork:
        """Read the stations. The matrix holds the variance factor already."""
        estimates, matrix = _Estimates(), _SinexMatrix()
        for title, record in _block_lines(read_records(_NAME, file, log)):
            if title.text == _ESTIMATE:
                estimates.add(record)
            elif title.text.startswith(_MATRIX):
                matrix.add(title, record)
        if not estimates.epochs:
            raise incomplete(_NAME, _ESTIMATE)
        ids, coordinates, indices = estimates.points.arrays()
        if np.isnan(coordinates).any() or max(estimates.sigmas) >= len(estimates.sigmas):
            raise incomplete(_NAME, _ESTIMATE)
        sigmas = np.array([estimates.sigmas[index] for index in range(len(estimates.sigmas))])
        terms, caveat = matrix.covariance(sigmas), ""
        stated, found = sigmas[indices.ravel()], np.sqrt(np.abs(terms.diagonal(indices.ravel())))
        if not matrix.kind:
            caveat = tr("The file has no covariance matrix, so its points are taken as independent.")
        elif (differs := (stated > 0) & (np.abs(found - stated) > _SIGMAS_AGREE * stated)).any():
            message = tr(
                "The file gives {id} the sigma {stated} m beside its coordinate, but {found} m in the matrix. The "
                "matrix is used. Ask the file's author which is right."
            )
            first = differs.argmax()
            log.warn(
                message.format(
                    id=ids[first // 3], stated=decimal(stated[first], ".3g"), found=decimal(found[first], ".3g")
                )
            )
        epochs = list(estimates.epochs.values())
        return AdjustedNetwork(
            ids, coordinates, indices, terms, geocentric=True, epochs=epochs if any(epochs) else None, caveat=caveat
        )


def _block_lines(records: Iterator[Record]) -> Iterator[tuple[Record, Record]]:
    """Yield each data line with the title of its block."""
    title = None
    for record in records:
        if re.match(r"[+-][A-Za-z]+/", record.text):
            if title and title.text.startswith((_ESTIMATE, _MATRIX)) and record.text[0] == "+":
                raise record.error()
            title = record._replace(text=" ".join(record.text[1:].upper().split())) if record.text[0] == "+" else None
        elif title and not record.text.startswith("*"):
            yield title, record
        elif not title and re.match(r"\s*[0-9]+\s+(STA[XYZ]|[0-9]+)\s", record.text):
            raise record.error()  # Its block has lost its title.
    if title:
        raise incomplete(_NAME, title.text)


class _Estimates:
    def __init__(self) -> None:
        self.points = NetworkPoints()
        self.epochs: dict[tuple[str, ...], str] = {}
        self.sigmas: dict[int, float] = {}

    def add(self, record: Record) -> None:
        """A line has index, type, site, point, solution, epoch, unit, constraint, value and sigma."""
        cells = record.text.split()
        index = record.integer(cells[0]) - 1
        if len(cells) < 4 or index < 0 or index in self.sigmas:
            raise record.error()
        self.sigmas[index] = record.number(cells[-1])
        if (axis := _AXES.get(cells[1].upper())) is not None:
            if len(cells) < 8 or cells[-4].lower() != "m":
                raise record.error()
            self.points.add(record, cells[2], axis, record.number(cells[-2]), index, solution=" ".join(cells[3:-5]))
            self.epochs[tuple(cells[2:-5])] = _epoch(record, cells[-5])


def _epoch(record: Record, text: str) -> str:
    """Read year:day:second. Two digits stand for 1951 to 2050, and day 0 for no time."""
    if not (parts := re.fullmatch(r"((?:19|20)?[0-9]{2}):([0-3][0-9]{2}):([0-9]{5})", text)):
        raise record.error()
    year, day, second = map(int, parts.groups())
    year += 0 if year > 99 else 1900 if year > 50 else 2000
    return (datetime(year, 1, 1) + timedelta(day - 1, second)).isoformat() if day else ""


class _SinexMatrix:
    def __init__(self) -> None:
        self.kind = ""
        self.rows, self.columns, self.values = array("i"), array("i"), array("d")

    def add(self, title: Record, record: Record) -> None:
        """A line has the row, the first column, and up to three values of the lower or the upper triangle."""
        if not self.kind:
            if not re.fullmatch(rf"{_MATRIX} [LU] (COVA|CORR|INFO)", title.text):
                raise title.error()
            self.kind = title.text[-4:]
        cells = record.text.split()
        if not 3 <= len(cells) <= 5:
            raise record.error()
        row, first = record.integer(cells[0]), record.integer(cells[1])
        if min(row, first) < 1:
            raise record.error()
        for column, value in enumerate(map(record.number, cells[2:]), first):
            if value:  # Some programs fill a line with zeros past the diagonal.
                self.rows.append(row - 1)
                self.columns.append(column - 1)
                self.values.append(value)

    def covariance(self, sigmas: np.ndarray) -> MatrixTerms:
        """Return the covariances, whatever the file holds."""
        everything = np.arange(len(sigmas))
        if not self.kind:
            return MatrixTerms(everything, everything, sigmas**2)
        rows, columns, values = terms = MatrixTerms(*map(np.array, (self.rows, self.columns, self.values)))
        if max(rows.max(initial=0), columns.max(initial=0)) >= len(sigmas):
            raise incomplete(_NAME, _MATRIX)
        if self.kind == "CORR":
            # The diagonal holds the sigmas. A program that writes ones there leaves them to the estimates.
            diagonal = terms.diagonal(everything)
            scale = sigmas if (diagonal == 1).all() else diagonal
            return MatrixTerms(rows, columns, np.where(rows == columns, 1, values) * scale[rows] * scale[columns])
        return _inverse(terms, everything) if self.kind == "INFO" else terms


def _inverse(information: MatrixTerms, everything: np.ndarray) -> MatrixTerms:
    """Invert the matrix of all unknowns: the stations' part alone would hold the other unknowns fixed."""
    message = tr(
        "The INFO matrix is singular, or has more than {limit} unknowns, and cannot be inverted. Export the solution "
        "with a COVA matrix."
    )
    error = InputError(message.format(limit=_LARGEST_INVERSE))
    if len(everything) > _LARGEST_INVERSE or not ((diagonal := information.diagonal(everything)) > 1e-30).all():
        raise error
    scale = diagonal**-0.5  # The unknowns have all kinds of units.
    try:
        factor = np.linalg.cholesky(information.block(everything) * scale * scale[:, None])
    except np.linalg.LinAlgError as cause:
        raise error from cause
    if factor.diagonal().min() ** 2 < 1e-13:  # The file prints 14 digits, so this pivot is a rounded 0.
        raise error
    root = np.linalg.inv(factor) * scale
    return MatrixTerms.of_matrix(root.T @ root)
