"""What a division saves when its moved points form blocks, each with one move.

The plain cost charges every moved point alike. In a corridor, or among poor points, a slight change of scale or
rotation then joins a moved block to a far group, at the price of the good points between them. Those have to move
each by another vector, while the true division needs a single one. Ground moves in blocks, so that is likelier.
"""

from __future__ import annotations

import numpy as np

from ..adjustment import blocks
from ..adjustment.solution import Solution

_SAVED_SHARE = 0.6  # Of the critical value. At 1, a block would cost the same as the stable points, whatever its size.
_LEAST_BLOCK = 3  # Two moves are often alike by chance.
_NEIGHBOURS = 4  # A member has another member among so many points nearest to it.


def block_saving(solution: Solution, critical: float) -> float:
    """Return how much less the datum points outside a fit cost as blocks than as separate moves.

    Each member but the first saves a share of the critical value, less the vᵀPv of its departure from the common move.
    """
    network, share, total = solution.network, _SAVED_SHARE * critical, 0.0
    rows = np.flatnonzero(network.datum & ~solution.in_fit)
    near = _neighbours(solution)
    while len(rows) >= _LEAST_BLOCK:
        departures = _departures(solution.residuals[:, rows], blocks.take(solution.weights, rows), share)
        alike = departures < share
        members = alike & (alike @ near[np.ix_(rows, rows)])
        savings = np.where(members.sum(1) >= _LEAST_BLOCK, ((share - departures) * members).sum(1) - share, 0)
        if savings.max() <= 0:
            break
        total, rows = total + float(savings.max()), rows[~members[savings.argmax()]]
    return total


def _departures(moves: np.ndarray, weights: np.ndarray, limit: float) -> np.ndarray:
    """Start a block from each of (d, m) moves. Return the (m, m) vᵀPv of all moves about each block's mean."""
    departures = blocks.quadratic(weights, moves - moves.T[:, :, None])
    for _ in range(2):
        shares = (departures <= np.maximum(limit, departures.min(1, keepdims=True))) * blocks.mean_variance(weights)
        means = shares @ moves.T / shares.sum(1, keepdims=True)
        departures = blocks.quadratic(weights, moves - means[:, :, None])
    return departures


def _neighbours(solution: Solution) -> np.ndarray:
    """Mark in each point's column its nearest datum points. Heights alone have no place, and all are neighbours."""
    places, datum = solution.network.source, solution.network.datum
    distances = np.linalg.norm(places[:, :, None] - places[:, None], axis=0)
    reach = np.sort(distances[datum], axis=0)[min(_NEIGHBOURS, datum.sum() - 1)] if len(places) > 1 else np.inf
    return (distances <= reach) & ~np.eye(len(datum), dtype=bool)
