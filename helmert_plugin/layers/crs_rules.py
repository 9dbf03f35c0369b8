"""Which frames a job may work in, and what the user must know of them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeatureSource

from ..core.adjustment import Progress
from ..core.errors import InputError
from ..core.text import tr
from .frames import Frame
from .log import Log
from .points import Points


def believable_crs(
    crs: QgsCoordinateReferenceSystem, xy: np.ndarray, layer: str, log: Log
) -> QgsCoordinateReferenceSystem:
    """Drop a CRS in degrees from coordinates that cannot be degrees. QGIS and GeoJSON give one to local grids."""
    outside = np.abs(xy[np.isfinite(xy).all(1)]) > [400, 100]
    if not (crs.isGeographic() and outside.any(1).sum() > len(outside) / 4):
        return crs
    message = tr(
        "The coordinates of “{layer}” cannot be the degrees of {crs}, so it is taken as a local grid. Assign its true "
        "CRS, or none."
    )
    log.warn(message.format(layer=layer, crs=Frame(crs, 2).name))
    return QgsCoordinateReferenceSystem()


def source_crs(source: QgsProcessingFeatureSource, log: Log) -> QgsCoordinateReferenceSystem:
    """Return the believable CRS of a layer that is not read beforehand."""
    crs = source.sourceCrs()
    if not crs.isGeographic() or (box := source.sourceExtent()).isNull():
        return crs
    corners = np.array([[box.xMinimum(), box.yMinimum()], [box.xMaximum(), box.yMaximum()]])
    return believable_crs(crs, corners, source.sourceName(), log)


def choose_frames(layers: list[Points], dimension: int, geocentric: bool, log: Log) -> list[Frame]:
    """Return each layer's frame for a model, or refuse a CRS that the model cannot work in."""
    frames = [Frame(believable_crs(points.crs, points.xyz[:, :2], points.name, log), dimension) for points in layers]
    if geocentric and dimension < 3:
        raise InputError(tr("A geocentric fit needs a 3D model. Choose one, or switch the geocentric option off."))
    if dimension == 3 and (geocentric or any(frame.crs.isGeographic() for frame in frames)):
        frames = [replace(frame, converted=frame.on_ellipsoid) for frame in frames]
    for points, frame in zip(layers, frames):
        check_frame(points.name, frame, geocentric, log)
    _warn_of_axes(layers[-1], frames[-1], log)
    return frames


def _warn_of_axes(points: Points, frame: Frame, log: Log) -> None:
    """Say where displacements in the target's frame are not what a reader takes them for."""
    if frame.reference.IsGeocentric():
        message = tr(
            "“{layer}” is geocentric, so displacements and sigmas are along X, Y and Z. For east, north and up, "
            "reproject it to degrees."
        )
        log.warn(message.format(layer=points.name))
    elif frame.reference.IsProjected() and not frame.converted and frame.dimension > 1 and points.placed.any():
        scale = frame.distortion(np.median(points.xyz[points.placed, :2], axis=0))
        if abs(scale - 1) > 0.01:
            message = tr(
                "Lengths in {crs} are {scale} times the true ones here, and so are the displacements. "
                "Reproject the layers to a CRS made for surveying."
            )
            log.warn(message.format(crs=frame.name, scale=f"{scale:.3g}"))


def check_frame(layer: str, frame: Frame, geocentric: bool, log: Log) -> None:
    """Refuse a frame that its model cannot work in, and log a conversion."""
    if frame.dimension == 2 and frame.crs.isGeographic():
        message = tr(
            "“{layer}” is in degrees ({crs}), where a plane model has no meaning. Reproject it to a projected CRS, "
            "or choose a 3D model. If it is really a local grid, clear its CRS."
        )
    elif frame.dimension < 3 and frame.reference.IsGeocentric():
        message = tr("“{layer}” is geocentric ({crs}), so its X, Y and Z are not plan and height. Choose a 3D model.")
    elif geocentric and not frame.crs.isValid():
        message = tr(
            "“{layer}” has no CRS, so it has no ellipsoid. Assign its CRS, or switch the geocentric option off."
        )
    elif frame.dimension == 3 and not frame.converted and not math.isclose(frame.height_unit, frame.plane_unit):
        message = tr(
            "“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on."
        )
    else:
        if frame.converted:
            message = tr(
                "“{layer}” ({crs}) is converted to geocentric coordinates on its own ellipsoid, with Z as ellipsoidal "
                "height."
            )
            (log.warn if frame.reference.IsCompound() else log.info)(message.format(layer=layer, crs=frame.name))
        return
    raise InputError(message.format(layer=layer, crs=frame.name))


def unit_ratio(source: Frame, target: Frame, log: Log) -> float:
    """Return the source's unit of length in the target's, and say what differs between the two."""
    if source.crs != target.crs:
        message = tr(
            "The layers differ in CRS ({source} and {target}). Neither is reprojected: the fit is the mapping between "
            "them."
        )
        log.info(message.format(source=source.name, target=target.name))
    ratio = source.unit / target.unit if source.unit and target.unit else 1.0
    if abs(ratio - 1) < 1e-12:
        return 1.0
    message = tr(
        "The layers differ in unit: one source unit is {ratio} target units. The scale includes this factor, in models "
        "with a fixed scale too. A coordinate that the model does not work on keeps its old unit."
    )
    log.warn(message.format(ratio=f"{ratio:.10g}"))
    return ratio


def output_frame(source: Frame, target: Frame) -> Frame:
    """Return the frame of transformed features. A height shift leaves them in their own plane CRS."""
    if source.dimension > 1:
        return target
    planes = [frame.reference.Clone() for frame in (source, target) if frame.crs.isValid()]
    for plane in planes:
        plane.StripVertical()
    return target if len(planes) == 2 and planes[0].IsSame(planes[1]) else source


def fit_coordinates(points: Points, frame: Frame, rows: np.ndarray, progress: Progress) -> np.ndarray:
    """Return the model's coordinates of placed points, or refuse those that lack them."""
    xyz = points.xyz[rows]
    if frame.dimension != 2 and (flat := np.isnan(xyz[:, 2])).any():
        message = tr(
            "These points of “{layer}” have no Z, which the model needs: {ids}. "
            "Give them heights with “Set Z value”, leave them out, or choose a 2D model."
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
