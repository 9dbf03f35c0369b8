"""Proposals for a site calibration, whose plan and heights may rest on different points."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.calibration import Calibration
from ..adjustment.geometry import carries_plane
from ..progress import Progress
from .proposals import Proposals, stacked_moments
from .scoring import Scoring


class SiteProposals(Proposals):
    """A minimal subset is three points or, where some lack a part, two with a plan and three with a height.

    `start` is the fit to all points of the sample.
    """

    def __init__(self, start: Calibration, scoring: Scoring, progress: Progress) -> None:
        super().__init__(start.network, start.model, scoring, progress)
        self.start, self.plan = start, Proposals(start.plan.network, start.model.plan, scoring, progress)
        self.weights = start.weights
        self.size, self.complete = min(3, start.network.count), bool(start.observed.all())
        if not self.complete:
            self.coordinates = start.coordinates

    def _weights_at(self, matrix: np.ndarray) -> np.ndarray:
        return replace(self.start, matrix=matrix).weights

    def _all_subsets(self) -> np.ndarray | None:
        return super()._all_subsets() if self.complete else None

    def _draw(self, generator: np.random.Generator, number: int) -> np.ndarray:
        if self.complete:
            return super()._draw(generator, number)
        has_plan, _, has_height = self.start.observed
        pools = [np.flatnonzero(has_plan)] * 2 + [np.flatnonzero(has_height)] * 3
        return np.column_stack([generator.choice(pool, number) for pool in pools])

    def _divide(self, subsets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        masks = np.zeros((len(subsets), self.network.count), bool)
        np.put_along_axis(masks, subsets, True, 1)
        return self._judge(*self._fit(masks))

    def _fit(self, masks: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        network, model, (has_plan, _, has_height) = self.network, self.start.model, self.start.observed
        matrices, shifts = np.zeros((len(masks), 3, 3)), np.zeros((len(masks), 3, 1))
        matrices[:, :2, :2], shifts[:, :2], valid = self.plan._fit(masks & has_plan)
        weights = masks * self.start.weights[2, 2]
        source_centre, target_centre, sxx, syx = stacked_moments(network.source[None], network.target[None], weights)
        inclined = carries_plane(network, sxx)
        matrices[:, 2, 2] = model.height_unit
        matrices[inclined, 2] = replace(model, inclined=True).height_row(sxx[inclined], syx[inclined])
        shifts[:, 2:] = target_centre[:, 2:] - matrices[:, 2:] @ source_centre
        return matrices, shifts, valid & (masks & has_height).any(1)
