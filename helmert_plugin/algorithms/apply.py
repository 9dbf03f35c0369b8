"""helmert:apply"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsProcessingParameterBoolean, QgsProcessingParameterFile, QgsWkbTypes

from ..core.columns import sigma_columns
from ..core.errors import InputError
from ..core.parameter_file import SavedFit, read_parameters
from ..core.text import tr
from ..layers.crs_rules import source_crs
from ..layers.frames import Mapping
from ..layers.mappings import saved_mapping
from ..layers.tables import append_columns, extended_fields
from ..layers.vertices import Vertices
from . import moving
from .base import Algorithm
from .job import Job


class Apply(Algorithm):
    """Applies a parameter file to any vector layer."""

    def name(self) -> str:
        return "apply"

    def displayName(self) -> str:
        return tr("Apply saved transformation")

    def tags(self) -> list[str]:
        return tr("helmert,apply,transform,parameters,inverse,local grid").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Transforms any vector layer with the parameter file of an earlier fit, or with its exact inverse. "
            "Attributes, parts, curves and M values are kept, and so is Z under a 2D model."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        moving.add_input(self)
        self.add(QgsProcessingParameterFile("PARAMETERS", tr("Parameter file"), fileFilter="JSON (*.json)"))
        self.add(
            QgsProcessingParameterBoolean("ACCURACY", tr("Add the sigmas that the parameters cause"), False),
            tr("For single points: hm_sx, hm_sy and hm_sz, without the points' own errors."),
            advanced=True,
        )
        moving.add_output(
            self,
            tr(
                "By default the one in the file. It is only assigned, except after a geocentric fit, whose result is "
                "converted to it."
            ),
        )

    def execute(self, job: Job) -> None:
        source, inverse = job.source("INPUT"), job.get("Boolean", "INVERSE")
        saved = read_parameters(Path(job.get("File", "PARAMETERS")))
        mapping = saved_mapping(saved, inverse, source_crs(source, job), job.crs("TARGET_CRS"), job)
        moved, fields = moving.moved(job, mapping), source.fields()
        batches = (vertices.features for vertices in moved)
        if job.get("Boolean", "ACCURACY"):
            if saved.uncertainty is None or QgsWkbTypes.flatType(source.wkbType()) != QgsWkbTypes.Type.Point:
                raise InputError(
                    tr(
                        "Sigmas need a layer of single points, and a fit with sigmas or redundancy. Switch the option "
                        "off."
                    )
                )
            fields = extended_fields(fields, ("hm_sx", "hm_sy", "hm_sz"), job)
            batches = (_with_sigmas(vertices, saved, mapping, inverse) for vertices in moved)
        job.write_layer("OUTPUT", fields, source.wkbType(), mapping.target.crs, batches)


def _with_sigmas(vertices: Vertices, saved: SavedFit, mapping: Mapping, inverse: bool) -> list[QgsFeature]:
    xyz = np.full((len(vertices.features), 3), np.nan)
    xyz[vertices.owners] = vertices.xyz
    before = mapping.source.to_fit(xyz)
    after = mapping.transform.apply(before)
    covariances = saved.covariances(after if inverse else before)
    if inverse:
        covariances = mapping.transform.matrix @ covariances @ mapping.transform.matrix.T
    return append_columns(vertices.features, sigma_columns("hm_s", covariances, mapping.target.axes(after)).values())
