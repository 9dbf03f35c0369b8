"""The line of AXIS, and where the points lie along it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ..core.alignment import stations
from ..core.errors import InputError
from ..core.log import Feedback
from ..core.text import tr
from ..crs.frames import Frame
from .coordinates import source_crs
from .points import features

_ARC_STEP = math.radians(0.02)  # The chords of an arc then point within 0.01° of it.


class AxisPlaces(NamedTuple):
    """Each point's chainage, and the unit vectors along the axis and to its right, shape (n, 2).

    The vectors are on the axes that the displacements are given in.
    """

    chainage: np.ndarray
    along: np.ndarray
    right: np.ndarray


@dataclass(frozen=True, eq=False)
class AxisInput:
    """A layer with one line, and the chainage of that line's start."""

    source: QgsProcessingFeatureSource
    start: float
    transforms: QgsCoordinateTransformContext

    def places(self, xyz: np.ndarray, frame: Frame, log: Feedback) -> AxisPlaces:
        """Place (n, 3) points of a layer along the axis. Chainage is horizontal, in the unit of the plan."""
        if not (frame.has_north and np.isfinite(xyz[:, :2]).any()):
            raise InputError(tr("An axis needs points with a position in plan, and these have none. Clear the axis."))
        converted = frame.converted or frame.crs.isGeographic()
        plan = Frame(frame.crs, 3 if converted else 2, converted)
        line, points = (
            plan.to_fit(np.column_stack([xy, np.zeros(len(xy))])) for xy in (self._line(frame, log), xyz[:, :2])
        )
        found = stations(line, points, lambda _: log.check_cancel())
        length = np.linalg.norm(np.diff(line, axis=0), axis=1).sum()
        if not np.nanmin(found.offset) <= length:
            message = tr("The axis “{layer}” lies far from every point. Check the CRS of both layers.")
            raise InputError(message.format(layer=self.source.sourceName()))
        axes = plan.axes(points)
        along = found.tangent if axes is None else np.einsum("nab,nb->na", axes[:, :2], found.tangent)
        along = along / np.linalg.norm(along, axis=1, keepdims=True)
        return AxisPlaces(self.start + found.chainage, along, along[:, ::-1] * [1, -1] * frame.fit_compass.sense)

    def _line(self, frame: Frame, log: Feedback) -> np.ndarray:
        """Return the (m, 2) vertices in the points' CRS. Parts that touch end to end make one line."""
        shapes = [feature.geometry() for feature in features(self.source) if not feature.geometry().isEmpty()]
        parts = [QgsGeometry(part.segmentize(_ARC_STEP)) for shape in shapes for part in shape.constParts()]
        line = parts[0] if len(parts) == 1 else QgsGeometry.collectGeometry(parts).mergeLines()
        name = self.source.sourceName()
        if (
            line.type() != QgsWkbTypes.GeometryType.LineGeometry
            or line.constGet().partCount() != 1
            or not line.length()
        ):
            message = tr("The axis “{layer}” must be one connected line. Select one line, or join its parts.")
            raise InputError(message.format(layer=name))
        crs = source_crs(self.source, log)
        if crs.isValid() and frame.crs.isValid() and crs != frame.crs:
            try:
                line.transform(QgsCoordinateTransform(crs, frame.crs, self.transforms))
            except QgsCsException as error:
                message = tr("The axis “{layer}” lies far from every point. Check the CRS of both layers.")
                raise InputError(message.format(layer=name)) from error
        xy = np.array([(vertex.x(), vertex.y()) for vertex in line.vertices()])
        return xy[np.append(True, np.diff(xy, axis=0).any(1))]
