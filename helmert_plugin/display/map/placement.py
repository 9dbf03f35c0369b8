"""Expressions that lay a length, as the attributes give it, onto the layer's coordinates."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsPointXY,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ..scale import Movements

# The semi-major axis and squared eccentricity of GRS 80. No other ellipsoid of the Earth differs by a pixel.
_RADIUS, _ECCENTRICITY2 = 6378137.0, 0.00669438


@dataclass(frozen=True)
class Placement:
    """The map from the values' axes to the layer's: stretch, then turn. Each part is an expression of `{at}`."""

    scale_x: str = "1"
    scale_y: str = "1"
    rotation: str = "0"  # Degrees, counter-clockwise.
    approximate: bool = False

    def place(self, shape: str, at: str) -> str:
        """Move a shape, drawn around the origin in the unit of the values, to the point `at`."""
        if self == Placement():
            return f"translate({shape}, x({at}), y({at}))"
        parts = ", ".join(part.format(at=at) for part in (self.rotation, self.scale_x, self.scale_y))
        return f"affine_transform({shape}, x({at}), y({at}), {parts})"

    def line(self, east: str, north: str, at: str) -> str:
        """Draw a vector from the point `at`."""
        return self.place(f"make_line(make_point(0, 0), make_point({east}, {north}))", at)


def find_placement(layer: QgsVectorLayer, movements: Movements, x: str, y: str) -> Placement:
    """Tell how the fields `x` and `y` lie in the layer: along its own axes, or east and north on the ground."""
    crs = layer.crs()
    if crs.isGeographic():
        return _geographic_placement(crs)
    if crs.isValid() and not is_geocentric(crs) and _on_the_ground(layer, movements, x, y):
        return _projected_placement(layer, movements.extent)
    return Placement()


def is_geocentric(crs: QgsCoordinateReferenceSystem) -> bool:
    """Tell a CRS whose z is the Earth's axis, and not up."""
    return "+proj=geocent" in crs.toProj()


def _on_the_ground(layer: QgsVectorLayer, movements: Movements, x: str, y: str) -> bool:
    """Recognise the values of a geocentric fit, by their unit or because a line differs from its attributes."""
    metres = QgsUnitTypes.fromUnitToUnitFactor(layer.crs().mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    if movements.unit == 1 and not math.isclose(metres, 1, rel_tol=1e-3):
        return True
    sizes = movements.horizontal[movements.horizontal > 1e-6]
    if not len(sizes):
        return False
    least = float(np.median(sizes[:1000])) / 2
    request = QgsFeatureRequest().setFilterExpression(f'"{x}" * "{x}" + "{y}" * "{y}" > {least**2!r}').setLimit(1)
    feature = next(layer.getFeatures(request), None)
    if feature is None or not feature.hasGeometry():
        return False
    start, end = feature.geometry().vertexAt(0), feature.geometry().vertexAt(1)
    drawn, stated = complex(end.x() - start.x(), end.y() - start.y()), complex(feature[x], feature[y])
    return abs(drawn - stated) > 1e-4 * abs(stated) + 1e-8


def _radians_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Tell degrees from grads, which QGIS calls degrees too."""
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    unit = re.search(r'AXIS\[.*?ANGLEUNIT\["[^"]*",([^,\]]+)', wkt)
    return float(unit[1]) if unit else math.radians(1)


def _geographic_placement(crs: QgsCoordinateReferenceSystem) -> Placement:
    radians = _radians_per_unit(crs)
    latitude = f"y({{at}}) * {radians!r}"
    flattening = f"(1 - {_ECCENTRICITY2} * sin({latitude}) ^ 2)"
    return Placement(
        f"{flattening} ^ 0.5 / ({_RADIUS * radians!r} * cos({latitude}))",
        f"{flattening} ^ 1.5 / {_RADIUS * radians * (1 - _ECCENTRICITY2)!r}",
    )


def _projected_placement(layer: QgsVectorLayer, span: float) -> Placement:
    """Fit the projection's scale and convergence over the network, since expressions know no custom CRS."""
    geographic = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(geographic, layer.crs(), layer.transformContext())
    extent = layer.extent()
    centre, half = extent.center(), max(extent.width(), extent.height(), span) / 2
    terms, steps = [], []
    for u in np.linspace(-1, 1, 5).tolist():
        for v in np.linspace(-1, 1, 5).tolist():
            try:
                steps.append(_metre_steps(transform, QgsPointXY(centre.x() + u * half, centre.y() + v * half)))
            except QgsCsException:
                continue
            terms.append([1, u, v, u * u, u * v, v * v])
    if not steps:
        return Placement(approximate=True)
    east, north = np.array(steps).T
    rotation = np.degrees(np.angle(east / east[0]) + np.angle(east[0]))
    samples = np.column_stack([np.abs(east), (north / east).imag * np.abs(east), rotation])
    across, along = f"((x({{at}}) - {centre.x()!r}) / {half!r})", f"((y({{at}}) - {centre.y()!r}) / {half!r})"
    powers = ["1", across, along, f"{across} ^ 2", f"{across} * {along}", f"{along} ^ 2"]
    scale_x, scale_y, turn = (
        " + ".join(f"{factor!r} * {power}" for factor, power in zip(column, powers) if abs(factor) > 1e-5) or "0"
        for column in np.linalg.lstsq(np.array(terms), samples, rcond=None)[0].T.tolist()
    )
    return Placement(scale_x, scale_y, turn, approximate=True)


def _metre_steps(transform: QgsCoordinateTransform, point: QgsPointXY) -> tuple[complex, complex]:
    """Project one metre east and one metre north from a point of the grid."""
    place = transform.transform(point, Qgis.TransformDirection.Reverse)
    latitude = math.radians(place.y())
    flattening = 1 - _ECCENTRICITY2 * math.sin(latitude) ** 2
    east = math.degrees(math.sqrt(flattening) / (_RADIUS * math.cos(latitude)))
    north = math.degrees(flattening**1.5 / (_RADIUS * (1 - _ECCENTRICITY2)))
    origin, eastern, northern = (
        complex(projected.x(), projected.y())
        for projected in (
            transform.transform(QgsPointXY(place.x() + dx, place.y() + dy))
            for dx, dy in ((0, 0), (east, 0), (0, north))
        )
    )
    return eastern - origin, northern - origin
