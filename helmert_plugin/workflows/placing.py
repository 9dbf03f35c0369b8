"""Bring what a file says of its coordinates together with the CRS that the user gave."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.errors import InputError
from ..core.log import Feedback, Log
from ..core.text import decimal, listing, tr
from ..crs.areas import outside_area
from ..crs.frames import Frame
from ..formats.point_list import PointList

_FOOT = 0.3048


def is_foot(metres: float) -> bool:
    """Tell whether a unit is a foot of any country."""
    return abs(metres - _FOOT) < 0.001


def angular_unit(crs: QgsCoordinateReferenceSystem) -> str:
    """Return `degree` or `other` for a geographic CRS, else the empty string."""
    if not crs.isGeographic():
        return ""
    return "degree" if math.isclose(Frame(crs, 2).reference.GetAngularUnits(), math.radians(1)) else "other"


def choose_crs(points: PointList, given: QgsCoordinateReferenceSystem, log: Log) -> QgsCoordinateReferenceSystem:
    """Return the user's CRS, else the file's. Refuse one in which the coordinates would mean something else."""
    stated = QgsCoordinateReferenceSystem(points.crs) if points.crs else QgsCoordinateReferenceSystem()
    if points.crs and not stated.isValid():
        stated = QgsCoordinateReferenceSystem.fromWkt(points.crs)
    if not given.isValid():
        if stated.isValid():
            log.info(tr("The file implies the CRS {crs}, which was assigned.").format(crs=Frame(stated, 2).name))
        elif points.crs:
            log.warn(tr("QGIS does not know the CRS that the file names, so the layer has none."))
        elif points.kind != "grid":
            log.warn(
                tr("The coordinates are {kind}, but the layer has no CRS. Set CRS.").format(kind=_name(points.kind))
            )
        return stated
    frame = Frame(given, 2)
    kind = "geocentric" if frame.reference.IsGeocentric() else "geographic" if angular_unit(given) == "degree" else ""
    are_lengths = points.kind == "grid" and points.unit is not None and points.points.shape[1] > 1
    if points.kind not in ("grid", kind) or (are_lengths and given.isGeographic()):
        message = tr(
            "The coordinates are {kind}, and those of {crs} are not. The import reprojects nothing, so give the "
            "true CRS."
        )
        raise InputError(message.format(kind=_name(points.kind), crs=frame.name))
    if stated.isValid() and stated != given:
        message = tr("The file implies the CRS {stated}, but {crs} was assigned, with no change of the coordinates.")
        say = log.warn if points.kind == "grid" else log.info  # Receivers call any frame WGS 84.
        say(message.format(stated=Frame(stated, 2).name, crs=frame.name))
    return given


def in_layer_units(points: PointList, crs: QgsCoordinateReferenceSystem, log: Log) -> PointList:
    """Convert lengths from the unit that the file states to that of the CRS, or to metres where there is none."""
    if points.unit is None:
        return points
    frame = Frame(crs, 2)
    plane, height = (
        1.0 if points.any_foot and is_foot(unit) else points.unit / unit
        for unit in (frame.plane_unit, frame.height_unit)
    )
    angle_or_length = 1.0 if points.kind == "geographic" else plane
    factors = {1: [height], 2: [angle_or_length] * 2, 3: [angle_or_length] * 2 + [height]}[points.points.shape[1]]
    factor = max([*factors, plane], key=lambda each: abs(each - 1))
    if math.isclose(factor, 1, rel_tol=1e-12):
        return points
    message = tr("The file's unit is {unit} m. Its lengths were multiplied by {factor} to get the layer's unit.")
    log.warn(message.format(unit=decimal(points.unit, ".12g"), factor=decimal(factor, ".12g")))
    if points.any_foot:
        log.warn(tr("The file does not say which foot it means. To keep its values, give a CRS in feet."))
    sigmas = {name: values * (height if name == "sz" else plane) for name, values in points.sigmas.items()}
    return replace(points, points=points.points * factors, sigmas=sigmas, unit=None)


def check_area(points: PointList, crs: QgsCoordinateReferenceSystem, log: Feedback) -> None:
    """Warn of points outside the area in which the CRS is used, and say whether swapped axes explain it."""
    if not crs.isValid() or points.points.shape[1] == 1:
        return
    frame = Frame(crs, 2)
    outside = outside_area(frame, points.points, log.stage(55, 58))
    if not outside.any():
        return
    ids = list(dict.fromkeys(points.ids[row] for row in np.flatnonzero(outside)))
    warning = tr("These points lie outside the area of {crs}: {ids}.").format(crs=frame.name, ids=listing(ids))
    swapped = points.points[outside]
    swapped[:, :2] = swapped[:, 1::-1].copy()
    if outside_area(frame, swapped, log.stage(58, 60)).mean() < 0.5:
        remedy = tr(
            "With the axes swapped they lie inside it. Set COLUMNS, such as id,y,x,z, or use QGIS's tool “Swap X and "
            "Y coordinates”."
        )
    else:
        remedy = tr("Check the CRS, and leave it empty for a local grid.")
    log.warn(f"{warning} {remedy}")


def _name(kind: str) -> str:
    return {"geographic": tr("angles in degrees"), "geocentric": tr("geocentric")}.get(kind) or tr("lengths")
