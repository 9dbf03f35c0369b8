"""The share of flicker in each track's noise, by restricted maximum likelihood, pooled over the network.

A track's covariance matrix is σ²·(W + ratio·F): W holds the stated variances and F is flicker noise. The likelihood
is that of the residuals, as in Hector (Bos et al. 2013), with σ² eliminated. A few dozen epochs hardly show the
ratio, but the points of one network have much the same. So the ratios are taken as drawn from one distribution,
which is estimated from all points, and each track gets its mean under that distribution and its own likelihood.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..progress import Progress
from .flicker import Flicker
from .terms import Terms, inverse_normals, least_squares_residuals
from .tracks import Tracks, median

_LARGEST_RATIO = 10.0  # Beyond it the noise is pure flicker, as far as any series can tell.
_NODES = 12  # The likelihood is computed for so many ratios, a factor of about 2.5 apart,
_STEPS = 4  # and interpolated in so many steps between two of them.
_POOLING_ROUNDS = 100  # Of expectation and maximisation. The distribution then changes by less than a ratio's error.
_EXACT = 1e-6  # A mean square at weight 1 below this is that of data with no noise, which say nothing of its kind.


@dataclass(frozen=True, eq=False)
class NoiseRatios:
    """The ratios of flicker to white noise that are tried for a series with these times."""

    flicker: Flicker

    def _ratios(self, count: int) -> np.ndarray:
        """Space ratios evenly by their effect on a velocity's sigma, which begins at about 1 / epochs."""
        least = 1 / len(self.flicker.times)
        return np.maximum(np.geomspace(least, _LARGEST_RATIO, count) - least, 0)

    @cached_property
    def _interpolation(self) -> np.ndarray:
        """Lagrange's cubic through the four nearest nodes, as a matrix from the nodes to the steps."""
        places = np.arange((_NODES - 1) * _STEPS + 1) / _STEPS
        first = np.clip(places.astype(int) - 1, 0, _NODES - 4)
        factors = np.vander(places - first, 4) @ np.linalg.inv(np.vander(np.arange(4.0)))
        matrix = np.zeros((len(places), _NODES))
        np.put_along_axis(matrix, first[:, None] + np.arange(4), factors, 1)
        return matrix.T

    def likelihoods(self, tracks: Tracks, terms: Terms, progress: Progress) -> np.ndarray:
        """Return the logarithms of the likelihood for each point, component and ratio."""
        design, unknowns = terms.design(tracks.times), terms.kinds.shape[1]
        degrees_of_freedom = np.maximum(tracks.counts - terms.counts, 1)
        residuals = least_squares_residuals(design, tracks.weights, tracks.positions)
        columns = np.concatenate([design, residuals], axis=1).T.copy()[:, :, None]
        white, unit = variances_in_time(tracks)
        products, determinants = np.zeros((_NODES, len(unit), *2 * [columns.shape[1]])), np.zeros((_NODES, len(unit)))
        for block in self.flicker.filter(columns, white, self._ratios(_NODES)[:, None] * unit, progress):
            whitened = block.whitened()
            products += whitened @ whitened.swapaxes(2, 3)
            determinants -= np.log(np.where(block.weights > 0, block.weights, 1)).sum(0)
        normals, right = products[..., :unknowns, :unknowns], products[..., unknowns:, :unknowns]
        cofactors = inverse_normals(normals)
        unused = np.einsum("...aa->...a", normals) == 0
        determinants -= np.linalg.slogdet(cofactors + unused[..., None] * np.eye(unknowns))[1]
        squares = np.einsum("...aa->...a", products)[..., unknowns:] - (right @ cofactors * right).sum(3)
        squares = np.maximum(squares, _EXACT * degrees_of_freedom[:, None])
        logarithms = -(determinants[..., None] + degrees_of_freedom[:, None] * np.log(squares)) / 2
        return np.moveaxis(logarithms - logarithms[0], 0, 2) @ self._interpolation

    def pooled(self, logarithms: np.ndarray) -> np.ndarray:
        """Return the (n, d) ratios. Plan and height have different sources of error, and are pooled apart."""
        ratios = self._ratios(logarithms.shape[2])
        likelihoods = np.exp(logarithms - logarithms.max(2, keepdims=True))
        shares = np.empty(logarithms.shape[:2])
        for axes in (slice(0, 2), slice(2, 3))[: 1 + (shares.shape[1] > 2)]:
            posterior = likelihoods[:, axes] / likelihoods[:, axes].sum(2, keepdims=True)
            for _ in range(_POOLING_ROUNDS):
                posterior = likelihoods[:, axes] * posterior.mean((0, 1))
                posterior /= posterior.sum(2, keepdims=True)
            shares[:, axes] = posterior @ (ratios / (1 + ratios))  # A velocity's variance is linear in this share.
        return shares / (1 - shares)


def variances_in_time(tracks: Tracks) -> tuple[np.ndarray, np.ndarray]:
    """Return the white variances as the filter takes them, and each point's usual one: the unit of its ratio."""
    return np.where(tracks.seen, tracks.variances, np.inf).T.copy()[:, None], median(tracks.variances, tracks.seen)
