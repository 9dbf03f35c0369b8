"""Recognise the classic blunders in a finished fit, and say what to change."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np

from ..adjustment import blocks
from ..adjustment.calibration import Calibration
from ..adjustment.gauss_helmert import adjust
from ..adjustment.geometry import weakness
from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..errors import GeometryError
from ..models import Model
from ..models.conformal import Shift
from ..statistics.quantiles import chi2_critical, f_critical
from ..text import decimal, listing, tr
from .swapped_axes import swap_warnings
from .trimming import trimmed

_LOOKED_AT = 2000  # A blunder of the whole layer shows in so many points as well as in all.
_SURE = 1e-4  # The chance of a needless warning of a scale or a shift: warnings must be rare on good data.
_OVERWHELMING = 1e4  # A scale that takes the residuals down a hundredfold is clear, whatever the sigmas say.
_SIGMA_ALPHA = 0.001  # The chance of a needless warning of the sigmas, on either side.
_SIGMA0_RANGE = (0.2, 1.2)  # Within this, sigmas are near enough, even where many points make the test sharp.
_FEW_ALONE = 4  # With no transformation, fewer points than this may well all have moved.
_OTHER_UNIT = 0.01  # No projection changes lengths by this share on a site: such a scale is a change of unit.
_LANDS = 0.02  # A point has landed on another's place if it misses it by this share of its displacement.


Refit = Callable[[Network, Model, np.ndarray], Solution]


def fit_warnings(solution: Solution, refit: Refit = adjust) -> Iterator[str]:
    """Yield what speaks against a fit, however its points were chosen. `refit` adjusts them with another model."""
    network, model = solution.network, solution.model
    if not solution.converged:
        yield tr(
            "The adjustment did not converge: the two point sets hardly resemble each other. Check the IDs and the "
            "model."
        )
    shape = solution.plan if isinstance(solution, Calibration) else solution
    sample = _sample(shape.network)
    yield from swap_warnings(shape, sample)
    yield from _hidden_scale(shape, sample, refit)
    yield from _hidden_shift(shape, sample, refit)
    yield from weakness(shape.network, shape.model, shape.in_fit)
    if isinstance(solution, Calibration):
        yield from _height_warnings(solution)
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


def _sample(network: Network) -> Network:
    """Thin the datum points out. With no transformation there may be none, and all points then serve."""
    rows = np.flatnonzero(network.datum if network.datum.any() else ~network.datum)
    sample = network.subset(rows[:: -(-len(rows) // _LOOKED_AT)])
    return replace(sample, datum=np.ones(sample.count, bool))


def _height_warnings(solution: Calibration) -> Iterator[str]:
    if not solution.model.inclined:
        message = tr(
            "The points with a height ({ids}) are fewer than three or lie nearly on a line, so all heights get one "
            "shift and no inclined plane. For a plane, add heights that surround the site."
        )
        yield message.format(ids=solution.network.names(solution.in_fit & solution.observed[2]))
    scale = float(np.linalg.norm(solution.plan.matrix[0]))
    if abs(scale / solution.model.height_unit - 1) > _OTHER_UNIT:
        message = tr(
            "The scale in plan is {scale}, but a site calibration does not apply it to the heights. "
            "If the two layers have different units, give each its CRS, or convert the heights first."
        )
        yield message.format(scale=decimal(scale, ".8f"))


def _hidden_scale(solution: Solution, sample: Network, refit: Refit) -> Iterator[str]:
    model = solution.model
    free = model.with_scale(None)
    if free and model.scale and (scaled := _clearly_better(solution, sample, free, refit)):
        scale = float(np.linalg.norm(scaled.matrix[0]))
        message = tr(
            "The data show a clear scale of {scale} ({ppm} ppm from the fixed one), which this model reports as "
            "movement. "
            "Check the units and the distance reductions, or choose a Helmert model with a free scale."
        )
        yield message.format(scale=decimal(scale, ".8f"), ppm=decimal((scale / model.scale - 1) * 1e6, "+.1f"))


def _hidden_shift(solution: Solution, sample: Network, refit: Refit) -> Iterator[str]:
    model = solution.model
    if model.translates or sample.count < _FEW_ALONE:
        return
    if shifted := _clearly_better(solution, sample, Shift("shift", model.dimension, model.scale or 1.0), refit):
        message = tr(
            "Most points have shifted together by {length}. Either the whole site moved, or the two epochs are not in "
            "one datum. In that case choose a model with a shift."
        )
        changes = adjust(shifted.network, model, shifted.in_fit).residuals - shifted.residuals
        yield message.format(length=decimal(np.linalg.norm(changes[:, 0]), ".4g"))


def _clearly_better(solution: Solution, sample: Network, free: Model, refit: Refit) -> Solution | None:
    """Return the fit of a model with more unknowns, if that takes the residuals down to the noise."""
    model, network, more = solution.model, solution.network, free.unknowns - solution.model.unknowns
    bound, freed = trimmed(sample, model), trimmed(sample, free)
    if not (bound and freed):
        return None
    # The trimmed fits take the points as independent. For correlated ones, only an overwhelming gain counts there.
    pairs = [(bound, freed, refit is adjust)]
    if solution.size > free.rank + 1 and network.count <= _LOOKED_AT:
        with contextlib.suppress(GeometryError):  # A free scale may come out as 0.
            pairs.append((solution, refit(network, free, solution.in_fit), True))
    for bound, freed, testable in pairs:
        degrees_of_freedom, gain = freed.degrees_of_freedom, bound.omega - freed.omega
        if not degrees_of_freedom:
            continue
        # A block that moved also gains from more unknowns, but does not come down to the noise by them.
        if network.has_sigmas:
            clear = freed.omega < 2 * degrees_of_freedom and gain > max(
                2 * chi2_critical(_SURE, more), 0.5 * freed.omega
            )
        else:
            least = max(2 * more * f_critical(_SURE, more, degrees_of_freedom), degrees_of_freedom)
            clear = gain > least * max(freed.omega / degrees_of_freedom, network.least_variance)
        noise = max(freed.omega, degrees_of_freedom * network.least_variance, network.has_sigmas)
        if (clear and testable) or bound.omega > _OVERWHELMING * noise:
            return freed
    return None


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
    yield message.format(ratio=decimal(sigma0, ".3g"))


def _exchanged(solution: Solution, unstable: np.ndarray) -> list[np.ndarray]:
    """Find pairs that land on each other's places, among the largest displacements."""
    if (unstable & solution.in_fit).any():
        solution = trimmed(solution.network, solution.model) or solution
    lengths = np.sqrt(blocks.quadratic(np.ones(1), solution.residuals))
    rows = np.flatnonzero(unstable)
    most = 4 if solution.model.dimension == 1 else 200  # Among many heights such pairs arise by chance.
    rows = np.sort(rows[np.argsort(-lengths[rows])[:most]])
    places = solution.network.target[:, rows]
    gaps = np.linalg.norm((places + solution.residuals[:, rows])[:, :, None] - places[:, None], axis=0)
    lands = gaps < _LANDS * lengths[rows][:, None]
    return list(rows[np.argwhere(np.triu(lands & lands.T, 1))])
