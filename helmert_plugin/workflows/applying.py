"""Apply a saved or a typed transformation to any vector layer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsProcessingFeatureSource, QgsWkbTypes

from ..core.errors import InputError
from ..core.log import Feedback
from ..core.text import tr
from ..core.transforms.transform import Transform
from ..crs.distributing import lacks_correction
from ..crs.layer_mapping import LayerMapping
from ..crs.mappings import datum_mapping, saved_mapping
from ..crs.vertices import Vertices
from ..formats.parameter_file import SavedFit, read_parameters
from ..inputs.coordinates import source_crs
from ..inputs.points import require_geometry
from ..outputs.features import append_columns, extended_fields
from ..outputs.schema.shared import deviations
from ..outputs.schema.transformed import sigma_table
from ..outputs.writer import Writer
from .streaming import moved_batches


@dataclass(frozen=True, eq=False)
class MovingJob:
    """A layer, the direction in which to transform it, and the CRS of the result, which may be invalid.

    `wkb_type` is the type that holds all the layer's geometries. It is Unknown for mixed ones.
    """

    source: QgsProcessingFeatureSource
    inverse: bool
    target_crs: QgsCoordinateReferenceSystem
    wkb_type: Any


def apply_saved(job: MovingJob, parameters: Path, accuracy: bool, writer: Writer, log: Feedback) -> None:
    """Apply a parameter file. With `accuracy`, add the sigmas that the parameters cause."""
    source, saved = job.source, read_parameters(parameters)
    mapping = saved_mapping(saved, job.inverse, source_crs(source, log), job.target_crs, log)
    moved, fields = _moved(job, mapping, log), source.fields()
    batches = (vertices.features for vertices in moved)
    if accuracy:
        if saved.uncertainty is None or QgsWkbTypes.flatType(job.wkb_type) != QgsWkbTypes.Type.Point:
            raise InputError(
                tr("Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option off.")
            )
        fields = extended_fields(fields, sigma_table([np.empty(0)] * 3).qgis_fields(), log)
        batches = (_with_sigmas(vertices, saved, mapping, job.inverse) for vertices in moved)
        if saved.correction is not None:
            log.info(tr("The sigmas are those of the transformation without Hausbrandt's correction."))
    if saved.correction is not None:
        log.info(lacks_correction())
    writer.results.update(PROJ=mapping.proj(), MATRIX=mapping.matrix_text())
    writer.write_layer("OUTPUT", fields, job.wkb_type, mapping.target.crs, batches)


def shift_datum(job: MovingJob, transform: Transform, writer: Writer, log: Feedback) -> None:
    """Apply a transformation of geocentric coordinates."""
    source, directed = job.source, transform.inverse() if job.inverse else transform
    mapping = datum_mapping(directed, source_crs(source, log), job.target_crs, log)
    batches = (vertices.features for vertices in _moved(job, mapping, log))
    writer.results.update(PROJ=mapping.proj(), MATRIX=mapping.matrix_text())
    writer.write_layer("OUTPUT", source.fields(), job.wkb_type, mapping.target.crs, batches)


def _moved(job: MovingJob, mapping: LayerMapping, log: Feedback) -> Iterator[Vertices]:
    """Check that a layer suits the mapping, and return its transformed batches."""
    source, mixed = job.source, job.wkb_type == QgsWkbTypes.Type.Unknown
    require_geometry(source)
    name, matrix = source.sourceName(), mapping.transform.matrix
    on_ellipsoid = mapping.source.converted and mapping.target.converted
    needs_z = len(matrix) != 2 and not on_ellipsoid and not mapping.plan_apart
    if needs_z and not mixed and not QgsWkbTypes.hasZ(job.wkb_type):
        message = tr("“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.")
        raise InputError(message.format(layer=name))
    stretches = np.linalg.cond(matrix[:2, :2] if mapping.plan_apart else matrix) > 1 + 1e-9

    def refuse(feature: QgsFeature) -> None:
        message = tr(
            "The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS."
        )
        raise InputError(message.format(number=feature.id(), layer=name))

    def batches() -> Iterator[Vertices]:
        flat, curved = 0, False
        for vertices in moved_batches(source, mapping, refuse, log.stage(0, 100), mixed):
            curved |= vertices.has_arcs
            if mapping.source.converted:
                flat += len(np.unique(vertices.owners[np.isnan(vertices.xyz[:, 2]) & ~np.isnan(vertices.xyz[:, 0])]))
            yield vertices
        if curved and stretches:
            log.warn(
                tr(
                    "This transformation turns circles into ellipses. Arcs stay arcs through their three transformed "
                    "points; segmentize them first if that matters."
                )
            )
        if flat:
            message = tr(
                "Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by "
                "millimetres per 100 m of height."
            )
            log.warn(message.format(count=flat))

    return batches()


def _with_sigmas(vertices: Vertices, saved: SavedFit, mapping: LayerMapping, inverse: bool) -> list[QgsFeature]:
    xyz = np.full((len(vertices.features), 3), np.nan)
    xyz[vertices.owners] = vertices.xyz
    flat = np.isnan(xyz[:, 2]) & mapping.plan_apart
    xyz[flat, 2] = 0
    before = mapping.source.to_fit(xyz)
    after = mapping.transform.apply(before)
    covariances = saved.covariances(after if inverse else before)
    if inverse:
        covariances = mapping.transform.matrix @ covariances @ mapping.transform.matrix.T
    sigmas = deviations(covariances, mapping.target.axes(after))
    return append_columns(vertices.features, [*sigmas[:2], np.where(flat, np.nan, sigmas[2])])
