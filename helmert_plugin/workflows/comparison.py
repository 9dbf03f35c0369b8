"""The result for two layers, with the tables and places that its outputs are made of."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.analysis import Analysis
from ..core.log import Feedback
from ..core.statistics.ellipses import local_covariances
from ..core.transforms.distribution import Distribution
from ..crs.frames import LayerMapping
from ..inputs.two_layers import LayerPair
from ..outputs.schema.displacements import displacement_table
from ..outputs.schema.shared import deviations, statuses
from ..outputs.schema.table import ResultTable
from ..outputs.schema.transformed import transformed_table
from .engineering import Displaced

_CHUNK = 100_000


@dataclass(frozen=True, eq=False)
class Comparison:
    """Two layers, the analysis of their common points, and the mapping from the source to TRANSFORMED."""

    layers: LayerPair
    analysis: Analysis
    mapping: LayerMapping
    distribution: Distribution | None
    heights_in_field: bool
    log: Feedback

    @property
    def starts(self) -> np.ndarray:
        """The reference positions, in the target layer's coordinates."""
        return self.layers.target.points.xyz[self.layers.target.rows]

    @property
    def ends(self) -> np.ndarray:
        """The reference positions plus the displacements, in the target layer's coordinates."""
        target = self.layers.target
        moved = target.coordinates + np.nan_to_num(self.analysis.displacements)
        return target.frame.from_fit(moved, self.starts, lambda _: self.log.check_cancel())

    @property
    def displaced(self) -> Displaced:
        """The table of DISPLACEMENTS, before limits and axis."""
        target, analysis = self.layers.target, self.analysis
        axes = target.frame.axes(target.coordinates)
        table = displacement_table(self.layers.pairing.ids, analysis, target.frame, axes)
        covariances = local_covariances(analysis.covariances, axes)
        return Displaced(table, covariances, self.starts, target.points, target.rows, target.frame)

    @cached_property
    def moved(self) -> np.ndarray:
        """The (n, 3) transformed places of all source features."""
        return self.mapping.apply(self.layers.source.points.xyz, lambda _: self.log.check_cancel())

    @cached_property
    def transformed(self) -> ResultTable:
        """The table that TRANSFORMED adds, for every source feature."""
        source, fit = self.layers.source, self.analysis.fit
        count = len(source.points.ids)
        status, results = np.full(count, "unmatched", object), np.full((3, count), np.nan)
        status[source.rows] = statuses(self.analysis.stable, self.analysis.unstable)
        for start in range(0, count, _CHUNK):
            self.log.check_cancel()
            part = slice(start, start + _CHUNK)
            coordinates = source.frame.to_fit(source.points.xyz[part])
            known = np.isfinite(coordinates).all(1)
            sigmas = None
            if source.sigmas is not None:
                known &= np.isfinite(source.sigmas[part]).all(1)
                sigmas = source.frame.fit_sigmas(source.sigmas[part][known], coordinates[known])
            if known.any():
                covariances = fit.point_covariances(coordinates[known], sigmas)
                axes = self.layers.target.frame.axes(fit.transform.apply(coordinates[known]))
                results[:, part][:, known] = deviations(covariances, axes)
        heights = self.moved[:, 2] if self.heights_in_field and source.frame.dimension != 2 else None
        return transformed_table(status, list(results), heights)
