"""The result for two layers, with the tables and places that its outputs are made of."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.analysis import Analysis
from ..core.diagnostics.residual_datum import datum_bound, movement_covariances
from ..core.diagnostics.unseen import smallest_found
from ..core.log import Feedback
from ..core.statistics.ellipses import local_covariances
from ..core.transforms.distribution import Distribution
from ..crs.layer_mapping import LayerMapping
from ..inputs.two_layers import LayerPair
from ..outputs.schema.displacements import displacement_table
from ..outputs.schema.shared import deviations, statuses
from ..outputs.schema.table import ResultTable
from ..outputs.schema.transformed import transformed_table
from .engineering import Displaced, Sensitivity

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

    @cached_property
    def starts(self) -> np.ndarray:
        """The reference positions, in the target layer's coordinates. A coordinate that it lacks is the source's."""
        source, target = self.layers.source, self.layers.target
        starts = target.points.xyz[target.rows]
        if self.mapping.plan_apart:
            starts = np.where(np.isnan(starts), self.mapping.apply(source.points.xyz[source.rows]), starts)
            starts[np.isnan(starts[:, 2]), 2] = 0  # Only so that the line of a point with no height can be drawn.
        return starts

    @property
    def ends(self) -> np.ndarray:
        """The reference positions plus the displacements, in the target layer's coordinates."""
        target = self.layers.target
        base = self.starts if self.mapping.plan_apart else target.coordinates
        moved = base + np.nan_to_num(self.analysis.displacements)
        return target.frame.from_fit(moved, self.starts, lambda _: self.log.check_cancel())

    @cached_property
    def table(self) -> ResultTable:
        """The table of DISPLACEMENTS, before limits and axis."""
        return displacement_table(self.layers.pairing.ids, self.analysis, self.layers.target.frame, self._axes)

    @property
    def displaced(self) -> Displaced:
        """That table, with what limits and axis need."""
        target, analysis = self.layers.target, self.analysis
        covariances, movements = (
            local_covariances(each, self._axes) for each in (analysis.covariances, movement_covariances(analysis))
        )
        sensitivity = Sensitivity(smallest_found(analysis), movements, datum_bound(analysis))
        return Displaced(self.table, covariances, self.starts, target.points, target.rows, target.frame, sensitivity)

    @cached_property
    def _axes(self) -> np.ndarray | None:
        return self.layers.target.frame.axes(self.layers.target.coordinates)

    @cached_property
    def moved(self) -> np.ndarray:
        """The (n, 3) transformed places of all source features."""
        return self.mapping.apply(self.layers.source.points.xyz, lambda _: self.log.check_cancel())

    @cached_property
    def transformed(self) -> ResultTable:
        """The table that TRANSFORMED adds, for every source feature."""
        source, count = self.layers.source, len(self.layers.source.points.ids)
        status, sigmas = np.full(count, "unmatched", object), np.full((3, count), np.nan)
        status[source.rows] = statuses(self.analysis.stable, self.analysis.unstable)
        for rows, coordinates, covariances in itertools.chain(self._independent(), self._correlated()):
            axes = self.layers.target.frame.axes(self.analysis.fit.transform.apply(coordinates))
            sigmas[:, rows] = deviations(covariances, axes)
        if self.mapping.plan_apart:
            sigmas[2, np.isnan(source.points.xyz[:, 2])] = np.nan
        heights = self.moved[:, 2] if self.heights_in_field and source.frame.dimension != 2 else None
        return transformed_table(status, list(sigmas), heights)

    def _independent(self) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """Yield some rows of the source at a time, with their coordinates and their covariances once transformed."""
        source = self.layers.source
        for start in range(0, len(source.points.ids), _CHUNK):
            self.log.check_cancel()
            part = slice(start, start + _CHUNK)
            coordinates = self._coordinates(part)
            known, sigmas = np.isfinite(coordinates).all(1), None
            if source.sigmas is not None:
                known &= np.isfinite(source.sigmas[part]).all(1)
                sigmas = source.frame.fit_sigmas(source.sigmas[part][known], coordinates[known])
            if known.any():
                coordinates = coordinates[known]
                yield (
                    start + np.flatnonzero(known),
                    coordinates,
                    self.analysis.fit.point_covariances(coordinates, sigmas),
                )

    def _correlated(self) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """Yield the same for the rows of the source's matrix, whose errors are correlated with those of the fit."""
        source = self.layers.source
        if source.matrix is not None:
            (rows, matrix), dimension = source.matrix, source.frame.dimension
            own = np.einsum("iaib->iab", matrix.reshape(len(rows), dimension, len(rows), dimension))
            coordinates, cross = self._coordinates(rows), matrix[:, : source.coordinates.size]
            yield rows, coordinates, self.analysis.fit.point_covariances(coordinates, own, cross)

    def _coordinates(self, rows: np.ndarray | slice) -> np.ndarray:
        """Return source points for the model. Where the plan does not depend on the height, any height will do."""
        xyz = self.layers.source.points.xyz[rows].copy()
        xyz[np.isnan(xyz[:, 2]) & self.mapping.plan_apart, 2] = 0
        return self.layers.source.frame.to_fit(xyz)
