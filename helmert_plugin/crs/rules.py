"""Which frames a job may work in, and what the user must know of them."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.errors import InputError
from ..core.log import Log
from ..core.text import decimal, tr
from .frames import Frame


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
            "“{layer}” has heights in another unit than its plan coordinates ({crs}). Switch the geocentric option on. "
            "For a levelled model or the site calibration, bring the heights into the plan's unit instead."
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
    log.warn(message.format(ratio=decimal(ratio, ".10g")))
    return ratio


def output_frame(source: Frame, target: Frame) -> Frame:
    """Return the frame of transformed features. A height shift leaves them in their own plane CRS."""
    if source.dimension > 1:
        return target
    return target if same_plane(source, target) else source


def same_plane(first: Frame, second: Frame) -> bool:
    """Tell whether two frames have one CRS, heights aside."""
    planes = [frame.reference.Clone() for frame in (first, second) if frame.crs.isValid()]
    for plane in planes:
        plane.DemoteTo2D()
    return len(planes) == 2 and bool(planes[0].IsSame(planes[1]))
