"""A covariance matrix as plain text, for any program that has no reader of its own.

    covariance mm2 with coordinates
    A  x  1000.000   4.0
    A  y  2000.000   0.5  3.0

The title gives the unit, and says whether each row begins with its coordinate. A row is an ID, an axis and the
terms of the full matrix or of either triangle.
"""

from __future__ import annotations

import math
import re
from collections import Counter

import numpy as np

from ...core.errors import InputError
from ...core.text import tr
from ..limits import excerpt
from ..lists.numbers import is_number
from ..reader_log import ReaderLog
from ..records import Record, first_line, incomplete, read_records
from ..survey_file import SurveyFile
from .network import AdjustedNetwork, AdjustmentReader, MatrixTerms, NetworkPoints

_TITLE = re.compile(
    r"\W*covariance(?:\W+matrix)?(?:(?:\W+in)?\W+(?P<unit>mm|cm|m|ft|ftus)\^?[2²\ufffd])?"
    r"(?P<coordinates>\W+with\W+coordinates)?(?(unit)(?:\W.*)?|\W*)",
    re.IGNORECASE,
)
# The unit of the coordinates in metres, and that of the sigmas in the unit of the coordinates.
_UNITS = {"m": (1.0, 1.0), "cm": (1.0, 0.01), "mm": (1.0, 0.001), "ft": (0.3048, 1.0), "ftus": (1200 / 3937, 1.0)}
_AXES = {
    name: axis for axis, names in enumerate(("x e east", "y n north", "z h u up height")) for name in names.split()
}
_JOINED_LABEL = re.compile(rf"(.+?)[ _.:]({'|'.join(_AXES)})", re.IGNORECASE)


class TextMatrixReader(AdjustmentReader):
    """Only the title tells such a file from a list, but `network` reads one without a title too."""

    name = "covariance matrix"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for a title with a unit."""
        title = _TITLE.fullmatch(first_line(file))
        return bool(title and title["unit"])

    def network(self, file: SurveyFile, log: ReaderLog) -> AdjustedNetwork:
        """Read the matrix, and the coordinates if it has them."""
        records = list(read_records(self.name, file, log, long_lines=True))
        title = _TITLE.fullmatch(records[0].text) if records else None
        unit, scale = _UNITS[title["unit"].lower()] if title and title["unit"] else (None, 1.0)
        has_coordinates = bool(title and title["coordinates"])
        rows = _split([record for record in records[bool(title) :] if not record.text.lstrip(' "').startswith("#")])
        if not rows:
            raise incomplete(self.name, file.path.name)
        points, terms = NetworkPoints(), []
        for index, (record, name, axis, cells) in enumerate(_labelled(rows)):
            log.progress(index / len(rows))
            numbers = record.numbers([cell.replace(",", ".") for cell in cells if cell])
            if not numbers.size:
                raise record.error()
            points.add(record, name, axis, numbers[0] if has_coordinates else math.nan, index)
            terms.append(numbers[int(has_coordinates) :] * scale**2)
        return AdjustedNetwork(*points.arrays(), _unpacked([record for record, _ in rows], terms), unit=unit)


def _split(records: list[Record]) -> list[tuple[Record, list[str]]]:
    """Split the rows into cells, and drop the lines above them that name the matrix or its columns."""
    last = records[-1].text.strip() if records else ""
    has_commas = "," in last and not re.search(r"[^,\s]\s+[-+]?[0-9]+,[0-9]", last)  # Not decimal commas.
    separator = next((mark for mark in ";\t" if mark in last), "," if has_commas else " ")
    rows = [(record, cells) for record in records if any(cells := record.cells(separator))]
    names = [cells[0] for _, cells in rows]
    start = 0
    for _, cells in rows:
        if cells[0] and any(map(is_number, cells[1:])) and cells[start + 1 - len(rows) :] != names[start + 1 :]:
            break
        start += 1
    return rows[start:] or rows


def _labelled(rows: list[tuple[Record, list[str]]]) -> list[tuple[Record, str, int, list[str]]]:
    """Give each row its ID and axis. With no axes named, an ID's rows are x, y and z, or its only row a height."""
    if any(len(cells) > 1 and cells[1].lower() in _AXES for _, cells in rows):
        for record, cells in rows:
            if len(cells) < 2 or cells[1].lower() not in _AXES:
                raise record.error()
        return [(record, cells[0], _AXES[cells[1].lower()], cells[2:]) for record, cells in rows]
    labels = [label for _, cells in rows if (label := _JOINED_LABEL.fullmatch(cells[0]))]
    if len(labels) == len(rows):
        return [(record, label[1], _AXES[label[2].lower()], cells[1:]) for (record, cells), label in zip(rows, labels)]
    counts, seen, labelled = Counter(cells[0] for _, cells in rows), Counter[str](), []
    for record, (name, *cells) in rows:
        labelled.append((record, name, 2 if counts[name] == 1 else min(seen[name], 2), cells))
        seen[name] += 1
    return labelled


def _unpacked(records: list[Record], terms: list[np.ndarray]) -> MatrixTerms:
    """Place the rows of a full matrix, a lower triangle or an upper triangle."""
    size, lengths = len(terms), np.array([len(row) for row in terms])
    steps = np.arange(size)
    shapes = [(np.full(size, size), 0 * steps), (steps + 1, 0 * steps), (size - steps, steps)]
    expected, first_columns = max(shapes, key=lambda shape: int((shape[0] == lengths).sum()))
    if (wrong := np.flatnonzero(expected != lengths)).size:
        message = tr(
            "Line {line} has {count} terms where a matrix of {size} rows needs {expected}: “{text}”. Give the full "
            "matrix or one triangle, with one line for each coordinate."
        )
        row = wrong[0]
        line, text = records[row].line, excerpt(records[row].text)
        raise InputError(message.format(line=line, count=lengths[row], size=size, expected=expected[row], text=text))
    columns = np.concatenate([first + np.arange(length) for first, length in zip(first_columns, lengths)])
    return MatrixTerms(np.repeat(steps, lengths), columns, np.concatenate(terms))
