"""Recognise the classic blunders in a finished fit, and say what to change."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment import blocks
from ..adjustment.gauss_helmert import adjust
from ..adjustment.geometry import weakness
from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..errors import GeometryError
from ..models import Model
from ..statistics.quantiles import chi2_critical, f_critical
from ..text import listing, tr

_LOOKED_AT = 2000  # A blunder of the whole layer shows in so many points as well as in all.
_SURE = 1e-4  # The chance of a needless warning of a scale: warnings must be rare on good data.
_OVERWHELMING = 1e4  # A scale that takes the residuals down a hundredfold is clear, whatever the sigmas say.
_SIGMA_ALPHA = 0.001  # The chance of a needless warning of the sigmas, on either side.
_SIGMA0_RANGE = (0.2, 1.2)  # Within this, sigmas are near enough, even where many points make the test sharp.
_FEW_ALONE = 4  # With no transformation, fewer points than this may well all have moved.
_LANDS = 0.02  # A point has landed on another's place if it misses it by this share of its displacement.


def fit_warnings(solution: Solution) -> Iterator[str]:
    """Yield what speaks against a fit, however its points were chosen."""
    network, model = solution.network, solution.model
    rows = np.flatnonzero(network.datum if network.datum.any() else ~network.datum)
    sample = network.subset(rows[:: -(-len(rows) // _LOOKED_AT)])
    sample = replace(sample, datum=np.ones(sample.count, bool))
    if not solution.converged:
        yield tr(
            "The adjustment did not converge: the two point sets hardly resemble each other. Check the IDs and the "
            "model."
        )
    yield from _mirror(solution, sample)
    yield from _hidden_scale(solution, sample)
    yield from weakness(network, model, solution.in_fit)
    if solution.degrees_of_freedom == 0 and model.unknowns:
        message = tr(
            "The points of the fit ({ids}) just determine the model, so nothing checks them: "
            "if one of them moved, every result is wrong. Add common points."
        )
        yield message.format(ids=network.names(solution.in_fit))
    elif solution.degrees_of_freedom and network.has_sigmas:
        yield from sigma_warnings(solution.omega, solution.degrees_of_freedom)


def verdict_warnings(solution: Solution, unstable: np.ndarray) -> Iterator[str]:
    """Yield what speaks against the verdicts."""
    network = solution.network
    failed, total = np.count_nonzero(unstable & network.datum), np.count_nonzero(network.datum)
    nearly_all = failed >= 0.75 * total or (failed > total / 2 and total - failed <= solution.model.rank + 2)
    if nearly_all and (solution.model.translates or total >= _FEW_ALONE):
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


def _mirror(solution: Solution, sample: Network) -> Iterator[str]:
    model = solution.model
    mirrored = model.dimension > 1 and np.linalg.det(solution.matrix) < 0
    if model.dimension > 1 and model.conformal:
        axes = [1, 0, 2][: model.dimension]
        swapped = replace(sample, source=sample.source[axes], source_origin=sample.source_origin[axes])
        straight, turned = _trimmed(sample, model), _trimmed(swapped, model)
        if straight and turned and turned.degrees_of_freedom:
            noise = max(turned.omega, turned.degrees_of_freedom * turned.network.least_variance)
            mirrored = straight.omega > noise * max(
                100, f_critical(0.01, turned.degrees_of_freedom, turned.degrees_of_freedom)
            )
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
            pairs.append((solution, adjust(network, free, solution.in_fit)))
    for fixed, scaled in pairs:
        if not scaled.degrees_of_freedom:
            continue
        variance = scaled.omega / scaled.degrees_of_freedom
        # A block that moved also gains from a scale, but does not come down to the noise by it.
        if network.has_sigmas:
            clear = variance < 2 and fixed.omega - scaled.omega > max(2 * chi2_critical(_SURE, 1), 0.5 * scaled.omega)
        else:
            bound = max(2 * f_critical(_SURE, 1, scaled.degrees_of_freedom), scaled.degrees_of_freedom)
            clear = fixed.omega - scaled.omega > bound * max(variance, network.least_variance)
        scale = float(np.linalg.norm(scaled.matrix[0]))
        if clear or fixed.omega > _OVERWHELMING * max(
            scaled.omega, scaled.degrees_of_freedom * network.least_variance, network.has_sigmas
        ):
            message = tr(
                "The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as "
                "movement. "
                "Check the units and the distance reductions, or choose a Helmert model with a free scale."
            )
            yield message.format(scale=f"{scale:.8f}", ppm=f"{(scale / model.scale - 1) * 1e6:+.1f}")
            return


def sigma_warnings(omega: float, degrees_of_freedom: int) -> Iterator[str]:
    """Warn if a sum of squared, standardised residuals says that the sigmas are wrong."""
    sigma0 = math.sqrt(omega / degrees_of_freedom)
    if omega > chi2_critical(_SIGMA_ALPHA, degrees_of_freedom) and sigma0 > _SIGMA0_RANGE[1]:
        message = tr(
            "The residuals are {ratio} times what the sigmas lead one to expect. "
            "Points of the fit have moved, or the sigmas are too small or in the wrong unit. Check the sigma unit."
        )
    elif sigma0 < _SIGMA0_RANGE[0] and omega < chi2_critical(1 - _SIGMA_ALPHA, degrees_of_freedom):
        message = tr(
            "The residuals are only {ratio} times what the sigmas lead one to expect, so real movement may pass. "
            "Check the sigma unit: millimetres read as metres look like this."
        )
    else:
        return
    yield message.format(ratio=f"{sigma0:.3g}")


def _exchanged(solution: Solution, unstable: np.ndarray) -> list[np.ndarray]:
    """Find pairs that land on each other's places, among the largest displacements."""
    if (unstable & solution.in_fit).any():
        solution = _trimmed(solution.network, solution.model) or solution
    lengths = np.sqrt(blocks.quadratic(np.ones(1), solution.residuals))
    rows = np.flatnonzero(unstable)
    most = 4 if solution.model.dimension == 1 else 200  # Among many heights such pairs arise by chance.
    rows = np.sort(rows[np.argsort(-lengths[rows])[:most]])
    places = solution.network.target[:, rows]
    gaps = np.linalg.norm((places + solution.residuals[:, rows])[:, :, None] - places[:, None], axis=0)
    lands = gaps < _LANDS * lengths[rows][:, None]
    return list(rows[np.argwhere(np.triu(lands & lands.T, 1))])
