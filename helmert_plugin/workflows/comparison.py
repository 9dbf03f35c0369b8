"""The result for two layers, with the tables and places that its outputs are made of."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.analysis import Analysis
from ..core.progress import Progress
from ..crs.frames import LayerMapping
from ..crs.rules import output_frame
from ..inputs.two_layers import LayerPair
from ..outputs.arrows import Arrows
from ..outputs.schema.displacements import displacement_table
from ..outputs.schema.shared import deviations, statuses
from ..outputs.schema.table import ResultTable
from ..outputs.schema.transformed import transformed_table

_CHUNK = 100_000


@dataclass(frozen=True, eq=False)
class Comparison:
    """A source and a target layer, and the analysis of their common points."""

    layers: LayerPair
    analysis: Analysis

    @cached_property
    def mapping(self) -> LayerMapping:
        """From the source layer to TRANSFORMED."""
        source, target = self.layers.source.frame, self.layers.target.frame
        return LayerMapping(source, self.analysis.fit.transform, output_frame(source, target))

    @cached_property
    def displacements(self) -> ResultTable:
        """The table of DISPLACEMENTS."""
        target = self.layers.target
        return displacement_table(
            self.layers.pairing.ids, self.analysis, target.frame, target.frame.axes(target.coordinates)
        )

    @property
    def starts(self) -> np.ndarray:
        """The reference positions, in the target layer's coordinates."""
        return self.layers.target.points.xyz[self.layers.target.rows]

    def arrows(self, progress: Progress) -> Arrows:
        """Return the lines from the reference positions to the transformed source positions."""
        target = self.layers.target
        ends = target.frame.from_fit(target.coordinates + self.analysis.displacements, self.starts, progress)
        return Arrows(self.displacements, self.starts, ends, target.frame)

    def transformed(self, progress: Progress) -> ResultTable:
        """Return the table that TRANSFORMED adds, for every source feature."""
        source, fit = self.layers.source, self.analysis.fit
        count = len(source.points.ids)
        status, results = np.full(count, "unmatched", object), np.full((3, count), np.nan)
        status[source.rows] = statuses(self.analysis.stable, self.analysis.unstable)
        for start in range(0, count, _CHUNK):
            progress(start / count)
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
        return transformed_table(status, list(results))
