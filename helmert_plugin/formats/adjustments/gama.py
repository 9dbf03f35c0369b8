"""The result XML of GNU Gama's `gama-local`, as its `localnetworkxml.cpp` writes it."""

from __future__ import annotations

import re
from array import array
from dataclasses import dataclass, field

import numpy as np

from ...core.errors import InputError
from ...core.text import tr
from ..limits import damaged_line, excerpt
from ..reader_log import ReaderLog
from ..records import incomplete
from ..survey_file import SurveyFile
from ..xml_elements import XmlElement, read_elements, root_tag
from .network import FIXED, AdjustedNetwork, AdjustmentReader, MatrixTerms, NetworkPoints

_NAME = "GNU Gama"
_LEFT_HANDED, _RIGHT_HANDED = ("ne", "sw", "es", "wn"), ("en", "nw", "se", "ws")
_SIGNS = {"e": 1, "n": 1, "w": -1, "s": -1}
_CLOCKWISE_IS_LEFT_HANDED = (1, 11, "b")  # The versions before this one call clockwise angles right-handed.
_SQUARE_MILLIMETRE = 1e-6


class GamaReader(AdjustmentReader):
    """Plane, height, 3D and mixed networks. Coordinates are in metres, and the matrix in mm²."""

    name = _NAME

    def recognises(self, file: SurveyFile) -> bool:
        """Take Gama's input too, so as to say what it is."""
        return root_tag(file) in ("gama-local-adjustment", "gama-local", "gama-xml")

    def network(self, file: SurveyFile, log: ReaderLog) -> AdjustedNetwork:
        """Read the fixed and the adjusted points, and turn the axes to east and north."""
        if root_tag(file) != "gama-local-adjustment":
            message = tr(
                "This is an input file of GNU Gama, with observations that are not adjusted yet. Adjust it with "
                "gama-local and its option --xml, and choose the result."
            )
            raise InputError(message)
        result = _GamaResult()
        for element in read_elements(_NAME, file, log):
            result.take(element)
        return result.network(log)


@dataclass
class _GamaResult:
    """What has been read so far, along Gama's own axes."""

    general: XmlElement | None = None
    variance_used: str = ""
    failure: list[str] = field(default_factory=list)
    point: dict[str, XmlElement] = field(default_factory=dict)
    points: NetworkPoints = field(default_factory=NetworkPoints)
    unknowns: int = 0
    shape: dict[str, int] = field(default_factory=dict)
    values: array[float] = field(default_factory=lambda: array("d"))

    def take(self, element: XmlElement) -> None:
        tag, parents = element.tag, element.parents[1:]
        if parents == ("coordinates", "cov-mat"):
            if tag == "flt":
                self.values.append(element.number)
            else:
                self.shape[tag] = element.record.integer(element.text)
        elif parents in (("coordinates", "fixed", "point"), ("coordinates", "adjusted", "point")):
            self.point[tag] = element
        elif parents in (("coordinates", "fixed"), ("coordinates", "adjusted")):
            self._add_point(element, is_fixed=parents[-1] == "fixed")
        elif tag == "network-general-parameters":
            self.general = element
        elif tag == "used":
            self.variance_used = element.text.lower()
        elif parents == ("error",) and tag == "description":
            self.failure.append(excerpt(element.text))
        elif tag == "error":
            message = tr("Gama could not adjust this network: {reason}. Correct its input, and adjust it again.")
            raise InputError(message.format(reason=" ".join(self.failure).rstrip(".") or "–"))

    def _add_point(self, element: XmlElement, *, is_fixed: bool) -> None:
        """A point may be listed twice: fixed in plan and adjusted in height, or the other way round."""
        parts, self.point = self.point, {}
        record = element.record._replace(text=" ".join(part.text for part in parts.values()))
        if "id" not in parts or not parts.keys() & set("xyz"):
            raise record.error()
        for axis, name in enumerate("xyz"):
            if name in parts:
                self.points.add(
                    record, parts["id"].text, axis, parts[name].number, FIXED if is_fixed else self.unknowns
                )
                self.unknowns += not is_fixed

    def network(self, log: ReaderLog) -> AdjustedNetwork:
        ids, coordinates, indices = self.points.arrays()
        if not ids:
            raise incomplete(_NAME, "adjusted")
        axes, y_sign = self._axes()
        directions = np.array([_SIGNS[axes[0]], _SIGNS[axes[1]], 1])
        points, point_axes = np.nonzero(indices >= 0)
        order = np.argsort(indices[points, point_axes])
        terms, caveat = self._terms(points[order])
        signs = (directions * [1, y_sign, 1])[point_axes[order]]
        terms.values[:] *= signs[terms.rows] * signs[terms.columns] * _SQUARE_MILLIMETRE
        if axes != "en" and not np.isnan(coordinates[:, 0]).all():
            log.info(tr("Gama's axes “{axes}” were turned so that x is east and y is north.").format(axes=axes))
        if self.variance_used == "aposteriori":
            log.info(tr("The adjustment has scaled the matrix by its a posteriori variance."))
        east_first = [0, 1, 2] if axes[0] in "ew" else [1, 0, 2]
        coordinates = coordinates * directions + 0.0  # Adding 0 turns -0 into 0.
        return AdjustedNetwork(ids, coordinates[:, east_first], indices[:, east_first], terms, caveat=caveat)

    def _axes(self) -> tuple[str, int]:
        """Return where x and y point, and the sign that y has in the matrix.

        Where axes and angles differ in handedness, Gama adjusts (x, -y). It turns the coordinates back, but not
        the matrix.
        """
        if self.general is None:
            raise incomplete(_NAME, "network-general-parameters")
        axes, angles, version = (
            self.general.attributes.get(name, "").lower() for name in ("axes-xy", "angles", "gama-local-version")
        )
        if axes not in _LEFT_HANDED + _RIGHT_HANDED or angles not in ("left-handed", "right-handed"):
            raise damaged_line(_NAME, self.general.record.line, f'axes-xy="{axes}" angles="{angles}"')
        parts = re.match(r"([0-9]{1,4})\.([0-9]{1,4})([a-z]?)", version)
        is_old = parts is not None and (int(parts[1]), int(parts[2]), parts[3]) < _CLOCKWISE_IS_LEFT_HANDED
        is_clockwise = angles == ("right-handed" if is_old else "left-handed")
        return axes, 1 if (axes in _LEFT_HANDED) == is_clockwise else -1

    def _terms(self, owners: np.ndarray) -> tuple[MatrixTerms, str]:
        """Unpack the upper band, which ends with the orientations. `owners` gives the point of each row."""
        size, band = self.shape.get("dim", -1), self.shape.get("band", -1)
        if not (self.unknowns <= size <= len(self.values) and band >= 0):
            raise incomplete(_NAME, "cov-mat")
        lengths = np.minimum(band + 1, np.arange(size, 0, -1))
        if lengths.sum() != len(self.values):
            raise incomplete(_NAME, "cov-mat")
        rows = np.repeat(np.arange(size), lengths)
        columns = rows + np.arange(len(rows)) - (np.cumsum(lengths) - lengths)[rows]
        kept = columns < self.unknowns
        rows, columns, values = rows[kept], columns[kept], np.array(self.values)[kept]
        if band >= self.unknowns - 1:
            return MatrixTerms(rows, columns, values), ""
        # A band cut from a covariance matrix need not be one, but the whole blocks on its diagonal are.
        is_whole = np.bincount(owners)[owners[rows]] <= band + 1
        kept = (rows == columns) | ((owners[rows] == owners[columns]) & is_whole)
        caveat = tr(
            "Gama wrote only a band of the matrix, so the correlations between the points are lost, and points may "
            "be judged wrongly. Adjust again with --cov-band -1."
        )
        return MatrixTerms(rows[kept], columns[kept], values[kept]), caveat
