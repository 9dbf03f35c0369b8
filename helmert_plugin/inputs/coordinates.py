"""The coordinates of a layer as a model takes them, and what the user must know of its CRS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeatureSource

from ..core.errors import InputError
from ..core.log import Log
from ..core.models import Model
from ..core.progress import Progress
from ..core.text import decimal, tr
from ..crs.frames import Frame
from ..crs.rules import believable_crs, check_frame
from .points import Points


def source_crs(source: QgsProcessingFeatureSource, log: Log) -> QgsCoordinateReferenceSystem:
    """Return the believable CRS of a layer that is not read beforehand."""
    crs = source.sourceCrs()
    if not crs.isGeographic() or (box := source.sourceExtent()).isNull():
        return crs
    corners = np.array([[box.xMinimum(), box.yMinimum()], [box.xMaximum(), box.yMaximum()]])
    return believable_crs(crs, corners, source.sourceName(), log)


def choose_frames(layers: list[Points], dimension: int, geocentric: bool, log: Log) -> list[Frame]:
    """Return each layer's frame for a model, or refuse a CRS that the model cannot work in."""
    for points in layers:
        if dimension > 1 and not points.has_geometry:
            message = tr(
                "“{layer}” is a table with no geometry, so only its heights can be analysed. Choose a height model, or "
                "make points of it with “Import coordinate list” (helmert:import)."
            )
            raise InputError(message.format(layer=points.name))
    frames = [Frame(believable_crs(points.crs, points.xyz[:, :2], points.name, log), dimension) for points in layers]
    if geocentric and dimension < 3:
        raise InputError(tr("A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off."))
    if dimension == 3 and (geocentric or any(frame.crs.isGeographic() for frame in frames)):
        frames = [replace(frame, converted=frame.on_ellipsoid) for frame in frames]
    for points, frame in zip(layers, frames):
        check_frame(points.name, frame, geocentric, log)
    _warn_of_axes(layers[-1], frames[-1], log)
    return frames


def require_suitable(model: Model, frames: Sequence[Frame]) -> None:
    """Refuse a model whose idea of the vertical, or of one datum, does not hold in these frames."""
    if model.levelled and any(frame.converted or not frame.has_north for frame in frames):
        message = tr(
            "“{model}” needs Z to be the vertical, which it is not in a geocentric fit or in degrees. Use layers in a "
            "projected CRS, or choose “Helmert 3D”."
        )
        raise InputError(message.format(model=model.label()))
    first, last = frames[0], frames[-1]
    differ = first.crs.isValid() and last.crs.isValid() and first.crs != last.crs
    if not model.translates and model.dimension > 1 and differ and not first.converted:
        message = tr(
            "“{model}” compares the coordinates as they are, but the layers differ in CRS ({source} and {target}). "
            "Bring them into one CRS, or choose a model that fits a transformation."
        )
        raise InputError(message.format(model=model.label(), source=first.name, target=last.name))


def _warn_of_axes(points: Points, frame: Frame, log: Log) -> None:
    """Say where displacements in the target's frame are not what a reader takes them for."""
    if frame.reference.IsGeocentric():
        message = tr(
            "“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, "
            "convert it to degrees with ogr2ogr. “Reproject layer” gets geocentric layers wrong."
        )
        log.warn(message.format(layer=points.name))
    elif frame.reference.IsProjected() and not frame.converted and frame.dimension > 1 and points.placed.any():
        scale = frame.distortion(np.median(points.xyz[points.placed, :2], axis=0))
        if abs(scale - 1) > 0.01:
            message = tr(
                "Lengths in {crs} are {scale} times the true ones here, and so are the displacements. "
                "Reproject the layers to a CRS made for surveying."
            )
            log.warn(message.format(crs=frame.name, scale=decimal(scale, ".3g")))


def fit_coordinates(points: Points, frame: Frame, rows: np.ndarray, progress: Progress) -> np.ndarray:
    """Return the model's coordinates of placed points, or refuse those that lack them."""
    xyz = points.xyz[rows]
    if frame.dimension == 3 and points.heights_suffice:  # A site calibration takes plan and height apart.
        return xyz
    if frame.dimension != 2 and (flat := np.isnan(xyz[:, 2])).any():
        message = tr(
            "These points of “{layer}” have no Z, which the model needs: {ids}. "
            "Name a height field under Advanced, give them heights, leave them out, or choose a 2D model."
        )
        raise InputError(message.format(layer=points.name, ids=points.names(rows[flat])))
    coordinates = frame.to_fit(xyz, progress)
    if (lost := np.isnan(coordinates).any(1)).any():
        message = tr(
            "These points of “{layer}” lie outside its CRS {crs}: {ids}. Check the CRS and the order of the axes."
        )
        raise InputError(message.format(layer=points.name, crs=frame.name, ids=points.names(rows[lost])))
    return coordinates


def warn_of_hidden_degrees(points: Points, frame: Frame, log: Log) -> None:
    """Point out a tiny cloud within ±180 and ±90, far from the origin, that is not said to be in degrees."""
    xy = points.xyz[points.placed, :2]
    if frame.crs.isGeographic() or frame.dimension == 1 or len(xy) < 2 or not (np.abs(xy) <= [180, 90]).all():
        return
    if 0 < np.ptp(xy, axis=0).max() < min(0.5, np.abs(xy).max() / 20):
        message = tr(
            "The coordinates of “{layer}” look like degrees. If they are, assign their CRS: taken as lengths they give "
            "wrong results."
        )
        log.warn(message.format(layer=points.name))


def warn_of_untested(later: np.ndarray, earlier: np.ndarray, dimension: int, log: Log) -> None:
    """Warn if the (n, 3) positions of the same points differ in coordinates that the model does not look at."""
    differ = (np.abs(later - earlier) > 0).any(0)
    if dimension == 2 and differ[2]:
        log.warn(
            tr(
                "The points have heights, which this model does not test: a settlement goes unseen. To test them, "
                "choose “Levelled Helmert 3D” or another 3D model, or run again with “Height shift”."
            )
        )
    elif dimension == 1 and differ[:2].any():
        log.warn(
            tr(
                "The positions in plan differ between the epochs, and this model does not test them. To test them, "
                "choose a 2D or a 3D model."
            )
        )
