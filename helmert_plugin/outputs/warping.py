"""Resample a raster under a mapping that is not affine.

GDAL's warper cannot call a function of ours. It gets a thin plate spline instead, through tie points that are added
where the spline is worst, until it follows the mapping to a small part of a pixel.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal, osr

from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import tr
from .rasters import Plan, bands, virtual_copy

_WANTED_MISS = 0.05  # Pixels: far below what resampling itself does to an edge.
_PROBES = 65  # A side of the grid on which the spline is checked. Every 16th row and column are the first tie points.
_AROUND = np.array([2, 8, 32, 128])  # Pixels from a control point, where the correction bends most, to more probes.
_MOST_TIES = 1000  # The time to solve the spline grows with the cube of this.
_LEAST_GAP = 1.0  # Pixels between two tie points. Closer ones make the spline's equations singular.
_SHORTCUT = 0.02  # Pixels by which the warper may miss the spline, where it interpolates along a row.
_ROUNDING = 1e-6  # Pixels by which an extent may exceed a whole number without gaining a row.
_LARGEST_SIDE = 2**31 - 1  # GDAL's limit.


@dataclass(frozen=True, eq=False)
class Warped:
    """A virtual raster, the ones that it reads and that must stay open, and its largest miss in pixels."""

    raster: gdal.Dataset
    behind: list[gdal.Dataset]
    miss: float


def warped(
    raster: gdal.Dataset, place: Plan, bends: np.ndarray, reference: osr.SpatialReference, method: str, tick: Progress
) -> Warped:
    """Resample to an upright grid. `place` takes pixels to the new map, and bends most at the pixels `bends`."""
    size = np.array([raster.RasterXSize, raster.RasterYSize], float)
    pixels, first = _probes(size, bends)
    places = place(pixels)
    cell = np.linalg.norm(place(size / 2 + np.eye(2)) - place(size[None] / 2), axis=1).min()
    origin = np.array([places[:, 0].min(), places[:, 1].max()])
    cells = (places - origin) / cell  # Small numbers suit the spline's equations.
    width, height = np.ceil(np.abs(cells).max(0) - _ROUNDING)
    if not max(width, height) <= _LARGEST_SIDE or np.isnan(cells).any():
        raise InputError(tr("The raster lies outside the CRS. Check its CRS and the direction."))
    tied = virtual_copy(raster)
    miss = _tie(tied, pixels, cells, first, tick)
    # Where no value and no band can mark the corners that the image leaves empty, a mask does.
    masked = not all(band.GetNoDataValue() is not None for band in bands(raster)) and (
        bands(raster)[-1].GetColorInterpretation() != gdal.GCI_AlphaBand
    )
    upright = gdal.Warp(
        "",
        tied,
        format="VRT",
        tps=True,
        outputBounds=(0, -height, width, 0),
        width=int(width),
        height=int(height),
        errorThreshold=_SHORTCUT,
        resampleAlg=method,
        dstAlpha=masked,
        warpOptions=["UNIFIED_SRC_NODATA=NO", "DST_ALPHA_MAX=255"] if masked else ["UNIFIED_SRC_NODATA=NO"],
    )
    *own, alpha = range(1, raster.RasterCount + 2)
    result = gdal.Translate("", upright, format="VRT", bandList=own, maskBand=alpha) if masked else upright
    result.SetGeoTransform([origin[0], cell, 0, origin[1], 0, -cell])
    result.SetSpatialRef(reference if reference.GetName() else None)
    _describe(result, raster)
    return Warped(result, [upright, tied], miss)


def _probes(size: np.ndarray, bends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the pixels at which the spline is checked, and which of them are the first tie points."""
    steps = np.indices((_PROBES, _PROBES)).reshape(2, -1).T
    offsets = np.multiply.outer(_AROUND, [[1, 0], [0, 1], [-1, 0], [0, -1]]).reshape(-1, 2)
    near = np.concatenate([bends, (bends[:, None] + offsets).reshape(-1, 2)])
    pixels = np.concatenate([steps / (_PROBES - 1) * size, near[((near >= 0) & (near <= size)).all(1)]])
    return pixels, np.flatnonzero((steps % 16 == 0).all(1))


def _tie(raster: gdal.Dataset, pixels: np.ndarray, cells: np.ndarray, first: np.ndarray, tick: Progress) -> float:
    """Give the raster its tie points. Return the largest miss that is left, in its pixels."""
    ties = first.tolist()
    while True:
        tick(0)
        raster.SetGCPs([gdal.GCP(*cells[row].tolist(), 0, *pixels[row].tolist()) for row in ties], "")
        found, _ = gdal.Transformer(raster, None, ["METHOD=GCP_TPS"]).TransformPoints(True, cells.tolist())
        misses = np.linalg.norm(np.array(found)[:, :2] - pixels, axis=1)
        count = len(ties)
        for row in np.argsort(-misses)[: np.count_nonzero(misses > _WANTED_MISS)].tolist():
            if len(ties) >= min(_MOST_TIES, count + count // 2):
                break
            if np.linalg.norm(pixels[ties] - pixels[row], axis=1).min() >= _LEAST_GAP:
                ties.append(row)
        if len(ties) == count:
            return float(misses.max())


def _describe(result: gdal.Dataset, raster: gdal.Dataset) -> None:
    """Restore what the warper leaves out. Statistics are dropped, because the cells have changed."""
    result.SetMetadata(raster.GetMetadata())
    for old, new in zip(bands(raster), bands(result)):
        new.SetMetadata({key: text for key, text in old.GetMetadata().items() if not key.startswith("STATISTICS_")})
        new.SetDescription(old.GetDescription())
        new.SetUnitType(old.GetUnitType())
        new.SetColorInterpretation(old.GetColorInterpretation())
        for name in ("Scale", "Offset", "CategoryNames", "DefaultRAT"):
            if (value := getattr(old, "Get" + name)()) is not None:
                getattr(new, "Set" + name)(value)
