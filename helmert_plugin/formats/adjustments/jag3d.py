"""JAG3D's covariance export, as its `DefaultNetworkAdjustmentResultWriter` writes it.

The `.info` file has a line for each coordinate: name, axis, value, and its column in the matrix, counted from 0.
The `.cxx` file has the full matrix of all unknowns in m², already scaled. X is north and Y is east.
"""

from __future__ import annotations

import re

import numpy as np

from ...core.errors import InputError
from ...core.text import tr
from ..reader_log import ReaderLog
from ..records import first_line, incomplete, read_records
from ..survey_file import SurveyFile
from .network import AdjustedNetwork, AdjustmentReader, MatrixTerms, NetworkPoints

# The export prints 15 and 25 decimals, which no ordinary list does.
_INFO = re.compile(r"[^\t]+\t *[XYZ] *\t *-?[0-9]+\.[0-9]{15} *\t *[0-9]+\b", re.IGNORECASE)
_MATRIX = re.compile(r"\s*[+-][0-9]+\.[0-9]{25}(\s|$)")
_AXES = {"y": 0, "x": 1, "z": 2}


class Jag3dReader(AdjustmentReader):
    """Either file of the pair may be chosen. The other must lie beside it."""

    name = "JAG3D"

    def recognises(self, file: SurveyFile) -> bool:
        """Look at the first line."""
        return bool(_INFO.match(first_line(file)) or _MATRIX.match(first_line(file)))

    def network(self, file: SurveyFile, log: ReaderLog) -> AdjustedNetwork:
        """Read both files."""
        is_info = _INFO.match(first_line(file))
        info, cxx = (file, _companion(file, ".cxx")) if is_info else (_companion(file, ".info"), file)
        points, columns = NetworkPoints(), set()
        for record in read_records(f"{self.name} .info", info, log):
            cells = [cell.strip() for cell in record.text.split("\t")]
            if len(cells) < 4 or cells[1].lower() not in _AXES:
                raise record.error()
            if (column := record.integer(cells[3])) < 0 or column in columns:
                raise record.error()
            columns.add(column)
            points.add(record, cells[0], _AXES[cells[1].lower()], record.number(cells[2]), column)
        rows: list[np.ndarray] = []
        for record in read_records(f"{self.name} .cxx", cxx, log, long_lines=True):
            rows.append(record.numbers(record.text.split()))
            if len(rows[-1]) != len(rows[0]):
                raise record.error()
        if not columns or len(rows) <= max(columns) or len(rows) != len(rows[0]):
            raise incomplete(self.name, cxx.path.name if columns else info.path.name)
        return AdjustedNetwork(*points.arrays(), MatrixTerms.of_matrix(np.array(rows)))


def _companion(file: SurveyFile, suffix: str) -> SurveyFile:
    paths = [file.path.with_suffix(spelling) for spelling in (suffix, suffix.upper())]
    if not (found := [path for path in paths if path != file.path and path.is_file()]):
        message = tr("JAG3D exports two files, and {name} is missing. Keep both in one folder, under one name.")
        raise InputError(message.format(name=paths[0].name))
    return SurveyFile.load(found[0], file.encoding)
