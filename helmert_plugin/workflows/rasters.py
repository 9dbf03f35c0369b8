"""Apply a saved transformation to a raster."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry, QgsRasterLayer

from ..core.errors import InputError, OutputError
from ..core.log import Feedback, Log
from ..core.text import decimal, tr
from ..crs.frames import Frame
from ..crs.layer_mapping import LayerMapping
from ..crs.mappings import saved_mapping
from ..crs.quiet import quiet_gdal
from ..crs.rules import believable_crs
from ..formats.parameter_file import read_parameters
from ..outputs.failures import strict_gdal
from ..outputs.rasters import UNPLACED, bands, corners, has_gcps_only, on_ground, relocated, write_raster
from ..outputs.warping import warped
from ..outputs.writer import Writer

_NOTABLE_MISS = 0.5  # Pixels: what taking the nearest cell does anyway.


@dataclass(frozen=True, eq=False)
class RasterJob:
    """A raster, a parameter file, the direction, the CRS of the result, and GDAL's name of a way to resample."""

    layer: QgsRasterLayer
    parameters: Path
    inverse: bool
    target_crs: QgsCoordinateReferenceSystem
    resampling: str


@dataclass(frozen=True, eq=False)
class _Georeferencing:
    """Where the pixels of a raster lie on its map, as QGIS draws them."""

    raster: gdal.Dataset

    def on_map(self, pixels: np.ndarray) -> np.ndarray:
        return self._by_gcps(pixels, False) if has_gcps_only(self.raster) else on_ground(self._geotransform, pixels)

    def in_image(self, xy: np.ndarray) -> np.ndarray:
        if has_gcps_only(self.raster):
            return self._by_gcps(xy, True)
        return on_ground(gdal.InvGeoTransform(self._geotransform), xy)

    @property
    def _geotransform(self) -> tuple[float, ...]:
        return self.raster.GetGeoTransform(can_return_null=True) or UNPLACED

    def _by_gcps(self, points: np.ndarray, to_image: bool) -> np.ndarray:
        found = None
        with quiet_gdal():
            transformer = gdal.Transformer(self.raster, None, ["METHOD=GCP_POLYNOMIAL"])
            found = transformer and transformer.this and transformer.TransformPoints(to_image, points.tolist())
        if not found:
            raise InputError(tr("The raster's ground control points do not place it. Georeference it first."))
        return np.array(found[0])[:, :2]


def apply_to_raster(job: RasterJob, writer: Writer, log: Feedback) -> None:
    """Change the georeferencing if the mapping is affine, and resample if it is not."""
    saved, raster = read_parameters(job.parameters), _open(job.layer, log)
    where = _Georeferencing(raster)
    crs = believable_crs(job.layer.crs(), where.on_map(corners(raster)), job.layer.name(), log)
    mapping = saved_mapping(saved, job.inverse, crs, job.target_crs, log).without_heights
    _check_heights(mapping, raster, log)
    reference = _reference(mapping.target, log)

    def plan(xy: np.ndarray) -> np.ndarray:
        return mapping.apply(np.column_stack([xy, np.zeros(len(xy))]), log.stage(0, 0))[:, :2]

    def relocate(path: Path) -> None:
        log.info(tr("Only the georeferencing changes. The cells are not resampled."))
        moved = relocated(raster, plan, mapping.transform.matrix[:2, :2], reference)
        write_raster(path, moved, raster, log.stage(0, 100))

    def resample(path: Path) -> None:
        if path.suffix.lower() == ".vrt":
            raise OutputError(tr("A resampled raster cannot be saved as a VRT. Save to a GeoTIFF."))
        log.info(tr("The mapping is not affine, so the raster is resampled."))
        has_classes = any(band.GetColorTable() or band.GetCategoryNames() for band in bands(raster))
        method = "near" if has_classes else job.resampling
        control = mapping.control_points
        bends = where.in_image(control) if len(control) else control
        with strict_gdal():
            result = warped(
                raster, lambda pixels: plan(where.on_map(pixels)), bends, reference, method, log.stage(0, 0)
            )
        if result.miss > _NOTABLE_MISS:
            message = tr("The resampling misses the correction by up to {miss} pixels. Transform smaller tiles.")
            log.warn(message.format(miss=decimal(result.miss, ".1f")))
        write_raster(path, result.raster, raster, log.stage(0, 100))

    writer.write_file("OUTPUT", relocate if mapping.is_affine else resample)


def _open(layer: QgsRasterLayer, log: Log) -> gdal.Dataset:
    raster = None
    if layer.providerType() == "gdal":
        options = QgsProviderRegistry.instance().decodeUri("gdal", layer.source()).get("openOptions") or []
        with quiet_gdal():
            raster = gdal.OpenEx(layer.source().partition("|option:")[0], gdal.OF_RASTER, open_options=options)
    if raster is None or not raster.RasterCount:
        message = tr("GDAL finds no raster bands in “{layer}”. Export the layer to a GeoTIFF first.")
        raise InputError(message.format(layer=layer.name()))
    if raster.GetGeoTransform(can_return_null=True) is None and not raster.GetGCPCount():
        if raster.GetMetadata("RPC") or raster.GetMetadata("GEOLOCATION"):
            message = tr("“{layer}” is placed by a sensor model. Rectify it with “Warp (reproject)” first.")
            raise InputError(message.format(layer=layer.name()))
        message = tr("“{layer}” has no georeferencing. As on the map, x is the column and y is minus the row.")
        log.info(message.format(layer=layer.name()))
    return raster


def _check_heights(mapping: LayerMapping, raster: gdal.Dataset, log: Log) -> None:
    """Refuse a mapping whose plan needs heights, and say that the values of the cells stay as they are."""
    matrix, frames = mapping.transform.matrix, (mapping.source, mapping.target)
    if len(matrix) == 2:
        return
    on_ellipsoid = all(frame.converted for frame in frames)
    is_level = len(matrix) == 3 and not matrix[:2, 2].any() and not any(frame.is_geocentric for frame in frames)
    if not (on_ellipsoid or is_level):
        raise InputError(
            tr("This transformation needs heights, which a raster's corners lack. Fit a 2D or a levelled model.")
        )
    if on_ellipsoid:
        log.info(tr("The raster is taken to lie on the ellipsoid."))
    first = raster.GetRasterBand(1)
    may_hold_heights = raster.RasterCount == 1 and first.DataType != gdal.GDT_Byte and not first.GetColorTable()
    (log.warn if may_hold_heights else log.info)(
        tr("Only the plan is transformed. If the cells hold heights, they are still in the old height system.")
    )


def _reference(frame: Frame, log: Log) -> osr.SpatialReference:
    reference = frame.reference.Clone()
    if frame.epoch is not None and hasattr(reference, "SetCoordinateEpoch"):  # GDAL 3.4 and later.
        reference.SetCoordinateEpoch(frame.epoch)
    elif frame.epoch is not None:
        message = tr("This GDAL cannot store the coordinate epoch {epoch}. Set it in the layer's properties.")
        log.warn(message.format(epoch=frame.epoch))
    return reference
