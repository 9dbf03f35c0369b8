"""Recognise the classic blunders in a finished fit, and say what to change."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from . import blocks
from .adjustment import Solution, adjust
from .errors import GeometryError
from .geometry import weakness
from .models import Model
from .network import Network
from .quantiles import chi2_critical, f_critical
from .text import listing, tr

_LOOKED_AT = 2000
_SURE = 1e-4


def fit_warnings(solution: Solution) -> Iterator[str]:
    """Yield what speaks against a fit, however its points were chosen."""
    network, model = solution.network, solution.model
    rows = np.flatnonzero(network.eligible)
    sample = network.subset(rows[:: -(-len(rows) // _LOOKED_AT)])
    if not solution.converged:
        yield tr(
            "The adjustment did not converge: the two point sets hardly resemble each other. Check the IDs and the "
            "model."
        )
    yield from _mirror(solution, sample)
    yield from _hidden_scale(solution, sample)
    yield from weakness(network, model, solution.used)
    if solution.freedom == 0:
        message = tr(
            "The points of the fit ({ids}) just determine the model, so nothing checks them: "
            "if one of them moved, every result is wrong. Add common points."
        )
        yield message.format(ids=network.names(solution.used))
    elif network.has_sigmas:
        yield from sigma_warnings(solution.omega, solution.freedom)


def verdict_warnings(solution: Solution, unstable: np.ndarray) -> Iterator[str]:
    """Yield what speaks against the verdicts."""
    network = solution.network
    failed, total = np.count_nonzero(unstable & network.eligible), np.count_nonzero(network.eligible)
    if failed >= 0.75 * total or (failed > total / 2 and total - failed <= solution.model.rank + 2):
        message = tr(
            "Nearly every point is unstable ({count} of {total}). Before you believe it, check the unit of the sigmas, "
            "the model, the order of the axes and the IDs."
        )
        yield message.format(count=failed, total=total)
    if pairs := _exchanged(solution, unstable):
        message = tr(
            "These IDs seem to be exchanged, as each point lands where the other belongs: {pairs}. Correct them in one "
            "of the layers."
        )
        yield message.format(pairs=listing([" ↔ ".join(network.names(row[None]) for row in pair) for pair in pairs]))


def _trimmed(network: Network, model: Model) -> Solution | None:
    """Fit the better three quarters of the points, so that a few moved ones do not hide a pattern."""
    count = int(np.count_nonzero(network.eligible))
    keep = max(math.ceil(0.75 * count), min(model.rank + 3, count))
    plain = replace(network, source_covariance=None, target_covariance=None, weight=network.plain_weights(model.scale))
    try:
        solution = adjust(plain, model, network.eligible)
        for _ in range(2 if keep < count else 0):
            limit = np.partition(solution.squares[network.eligible], keep - 1)[keep - 1]
            solution = adjust(plain, model, network.eligible & (solution.squares <= limit))
    except GeometryError:
        return None
    return solution


def _mirror(solution: Solution, sample: Network) -> Iterator[str]:
    model = solution.model
    mirrored = model.dimension > 1 and np.linalg.det(solution.matrix) < 0
    if model.dimension > 1 and model.conformal:
        swapped = replace(sample, x=sample.x[[1, 0, 2][: model.dimension]])
        straight, turned = _trimmed(sample, model), _trimmed(swapped, model)
        if straight and turned and turned.freedom:
            noise = max(turned.omega, turned.freedom * turned.network.least_variance)
            mirrored = straight.omega > noise * max(100, f_critical(0.01, turned.freedom, turned.freedom))
    if mirrored:
        yield tr(
            "One system is a mirror image of the other: easting and northing are probably swapped in one layer. "
            "Import it again with the other column order, or run “Swap X and Y coordinates” on it."
        )


def _hidden_scale(solution: Solution, sample: Network) -> Iterator[str]:
    model, network = solution.model, solution.network
    free = model.with_scale(None) if model.scale is not None else None
    if free is None or model.scale is None:
        return
    fixed, scaled = _trimmed(sample, model), _trimmed(sample, free)
    if not (fixed and scaled):
        return
    pairs = [(fixed, scaled)]
    if solution.size > model.rank + 1 and network.count <= _LOOKED_AT:
        with contextlib.suppress(GeometryError):  # The free scale may come out as 0.
            pairs.append((solution, adjust(network, free, solution.used)))
    for fixed, scaled in pairs:
        if not scaled.freedom:
            continue
        variance = scaled.omega / scaled.freedom
        # A block that moved also gains from a scale, but does not come down to the noise by it.
        if network.has_sigmas:
            clear = variance < 2 and fixed.omega - scaled.omega > max(2 * chi2_critical(_SURE, 1), 0.5 * scaled.omega)
        else:
            bound = max(2 * f_critical(_SURE, 1, scaled.freedom), scaled.freedom)
            clear = fixed.omega - scaled.omega > bound * max(variance, network.least_variance)
        scale = float(np.linalg.norm(scaled.matrix[0]))
        if clear or fixed.omega > 1e4 * max(scaled.omega, scaled.freedom * network.least_variance, network.has_sigmas):
            message = tr(
                "The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as "
                "movement. "
                "Check the units and the distance reductions, or choose a Helmert model with a free scale."
            )
            yield message.format(scale=f"{scale:.8f}", ppm=f"{(scale / model.scale - 1) * 1e6:+.1f}")
            return


def sigma_warnings(omega: float, freedom: int) -> Iterator[str]:
    """Warn if a sum of squared, standardised residuals says that the sigmas are wrong."""
    sigma0 = math.sqrt(omega / freedom)
    if omega > chi2_critical(0.001, freedom) and sigma0 > 1.2:
        message = tr(
            "The residuals are {ratio} times what the sigmas lead one to expect. "
            "Points of the fit have moved, or the sigmas are too small or in the wrong unit. Check the sigma unit."
        )
    elif sigma0 < 0.2 and omega < chi2_critical(1 - 0.001, freedom):
        message = tr(
            "The residuals are only {ratio} times what the sigmas lead one to expect, so real movement may pass. "
            "Check the sigma unit: millimetres read as metres look like this."
        )
    else:
        return
    yield message.format(ratio=f"{sigma0:.3g}")


def _exchanged(solution: Solution, unstable: np.ndarray) -> list[np.ndarray]:
    """Find pairs that land on each other's places, among the largest displacements."""
    if (unstable & solution.used).any():
        solution = _trimmed(solution.network, solution.model) or solution
    lengths = np.sqrt(blocks.quadratic(np.ones(1), solution.residuals))
    rows = np.flatnonzero(unstable)
    most = 4 if solution.model.dimension == 1 else 200  # Among many heights such pairs arise by chance.
    rows = np.sort(rows[np.argsort(-lengths[rows])[:most]])
    places = solution.network.y[:, rows]
    gaps = np.linalg.norm((places + solution.residuals[:, rows])[:, :, None] - places[:, None], axis=0)
    lands = gaps < 0.02 * lengths[rows][:, None]
    return list(rows[np.argwhere(np.triu(lands & lands.T, 1))])
