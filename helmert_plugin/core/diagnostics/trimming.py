"""A rough, robust fit, with which the diagnostics try other readings of the data."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..adjustment.gauss_helmert import adjust
from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..errors import GeometryError
from ..models import Model


def trimmed(network: Network, model: Model) -> Solution | None:
    """Fit the better three quarters of the points, so that a few moved ones do not hide a pattern."""
    count = int(np.count_nonzero(network.datum))
    keep = max(math.ceil(0.75 * count), min(model.rank + 3, count))
    plain = replace(network, source_covariance=None, target_covariance=None, weight=network.plain_weights(model.scale))
    try:
        solution = adjust(plain, model, network.datum)
        for _ in range(2 if keep < count else 0):
            limit = np.partition(solution.squares[network.datum], keep - 1)[keep - 1]
            solution = adjust(plain, model, network.datum & (solution.squares <= limit))
    except GeometryError:
        return None
    return solution
