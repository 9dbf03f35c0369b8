"""PROJ pipelines from a CRS to geocentric coordinates on its own ellipsoid.

PROJ does the conversion. The steps are spelled out because users get them in the PROJ string, and because an
operation that PROJ chooses between two CRSs may bring in a datum shift or a geoid.
"""

from __future__ import annotations

import math

import numpy as np
from osgeo import osr

from ..core.progress import Progress
from .compass import Compass
from .quiet import quiet_gdal

_CHUNK = 20_000
# What a PROJ string says of datum and heights, which the pipeline must not act on.
_DROPPED = {
    "towgs84",
    "nadgrids",
    "geoidgrids",
    "geoid_crs",
    "datum",
    "vunits",
    "vto_meter",
    "no_defs",
    "wktext",
    "type",
}
_INVERSE = "+inv "


def geocentric_steps(reference: osr.SpatialReference, height_unit: float, turn: bool) -> list[str] | None:
    """Return the steps from the map's x, y and z, or None if there are none for this CRS.

    Without `turn`, x and y are taken as east and north unless the CRS's PROJ string says otherwise.
    """
    text = ""
    with quiet_gdal():
        text = reference.ExportToProj4()
    if not (text and (reference.IsGeographic() or reference.IsProjected())):
        return None
    ellipsoid = f"+a={reference.GetSemiMajor()!r} +b={reference.GetSemiMinor()!r}"
    words = [word for word in text.split() if word[1:].partition("=")[0] not in _DROPPED]
    projection = _INVERSE + " ".join([*words, ellipsoid] if "+datum=" in text else words)
    if reference.IsProjected():
        first = _turn(reference, text) if turn else []
        return [*first, f"{projection} +vto_meter={height_unit!r}", f"+proj=cart {ellipsoid}"]
    angle = {180: "deg", 200: "grad", 3: "rad"}.get(round(math.pi / reference.GetAngularUnits()))
    if angle is None or "+proj=longlat" not in words:
        return None
    units = f"+proj=unitconvert +xy_in={angle} +xy_out=rad +z_in={height_unit!r} +z_out=1"
    return [units, *([projection] if "+pm=" in text else []), f"+proj=cart {ellipsoid}"]


def _turn(reference: osr.SpatialReference, projection: str) -> list[str]:
    """Return the step to east and north, where the CRS's PROJ string is silent on axes that point elsewhere."""
    compass = Compass.of_reference(reference)
    if "+axis=" in projection or compass == Compass():
        return []
    east, north = (compass.east_north @ [1, 2]).astype(int)
    return [f"+proj=axisswap +order={east},{north}"]


def reversed_steps(steps: list[str]) -> list[str]:
    """Return the steps that undo these."""
    return [step.removeprefix(_INVERSE) if step.startswith(_INVERSE) else _INVERSE + step for step in reversed(steps)]


def pipeline(steps: list[str]) -> str:
    """Join steps into one PROJ string."""
    return steps[0] if len(steps) == 1 else " +step ".join(["+proj=pipeline", *steps])


def convert(operation: osr.CoordinateTransformation, points: np.ndarray, progress: Progress) -> np.ndarray:
    """Pass (n, 3) points through an operation. One that it cannot convert becomes NaN."""
    result = np.full(points.shape, np.nan)
    rows = np.flatnonzero(np.isfinite(points).all(1))
    pending = [rows[start : start + _CHUNK] for start in range(0, len(rows), _CHUNK)]
    while pending:
        progress(0)
        chunk, done = pending.pop(), None
        with quiet_gdal():
            done = operation.TransformPoints(points[chunk].tolist())
        if done is not None:
            result[chunk] = done
        elif len(chunk) > 1:  # One bad point has failed the whole call.
            pending += np.array_split(chunk, 2)
    result[~np.isfinite(result).all(1)] = np.nan
    return result
