"""The least-squares adjustment with errors in both systems: the Gauss–Helmert model.

It minimises Ω = Σ vᵀPv, with v = M·source + t - target and P = weight·(M·Σsource·Mᵀ + Σtarget)⁻¹. That is
Gaździcki (1962), equations (9) and (10), without his simplification to equal accuracy in x and y.

Where P does not depend on M, the model's closed form is the minimum. With one ratio of the two systems'
variances, the scale follows from Deming (1943). Otherwise Gauss–Newton steps descend from the closed form.
tests/textbook.py has the same adjustment as a textbook writes it, and this one is checked against it.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np

from ..errors import GeometryError
from ..models import Model
from ..models.site import Site
from ..progress import Meter, Progress, no_progress
from . import blocks
from .calibration import add_heights, plan_network, require_control
from .geometry import Moments, deciding, images_spread, moments, spans
from .incomplete import observed
from .network import Network
from .solution import Solution, undetermined

_MOST_ITERATIONS = 100  # A survey converges in a few. More means that the two point sets do not resemble each other.
_MOST_HALVINGS = 11  # A step that gains nothing at 1/2000 of its length is lost in rounding.
_NONLINEAR = 1e-4  # With residuals above 1 % of the network's width, Ω may have other minima.
_NEGLIGIBLE_GAIN = 1e-16  # A share of one point's vᵀPv; the unknowns then change by 10⁻⁸ of their sigmas.
_ROUNDING_GAIN = 1e-3  # On exact data, a share of the vᵀPv that a float's precision alone gives a point.
_SAME_OMEGA = 1e-12  # Two sums that differ by this share are equal but for rounding.


def adjust(network: Network, model: Model, in_fit: np.ndarray, progress: Progress = no_progress) -> Solution:
    """Minimise the sum of vᵀPv over the points marked `in_fit`. Raise GeometryError if they cannot carry the model."""
    if isinstance(model, Site):
        require_control(network, model, in_fit)
        plan = adjust(plan_network(network), model.plan, in_fit & observed(network)[0], progress)
        return add_heights(network, model, in_fit, plan)
    count = np.count_nonzero(in_fit)
    if count <= model.rank:
        raise undetermined()
    tick = Meter(progress).creep
    tick()
    if not model.translates:
        return untransformed(network, model, in_fit)
    plain = network.plain_weights(model.scale)
    sums = moments(
        network.source, network.target, None if plain.size == 1 and count == network.count else plain * in_fit
    )
    if not spans(sums.sxx, model, network.rounding[0]):
        raise undetermined()
    solution = Solution(network, model, in_fit, sums.source_centre, model.solve(sums.sxx, sums.syx), sums.target_centre)
    if not images_spread(network, model, sums.sxx, solution.matrix, solution.shift):
        raise undetermined()
    if network.isotropic and (network.source_covariance is None or model.scale is not None):
        return solution  # P is a number per point and free of M: the closed form is the minimum.
    if model.conformal and network.variance_ratio is not None:
        return _rescaled(solution, sums, network.variance_ratio)
    with np.errstate(all="ignore"):
        return _minimise(solution, sums, tick)


def untransformed(network: Network, model: Model, in_fit: np.ndarray) -> Solution:
    """Return the solution of a model without unknowns. It takes the zero of one system to the zero of the other."""
    identity = np.eye(model.dimension)
    matrix = model.solve(identity, identity)
    return Solution(network, model, in_fit, -network.source_origin, matrix, -network.target_origin)


def _rescaled(start: Solution, sums: Moments, ratio: float) -> Solution:
    """Deming's regression: with one ratio of target to source variance, the best scale solves a quadratic."""
    sxx, plain_scale = float(np.trace(sums.sxx)), float(np.linalg.norm(start.matrix[0]))
    mixed, half = plain_scale * sxx, (sums.target_spread - ratio * sxx) / 2
    root = math.hypot(half, mixed * math.sqrt(ratio))
    scale = (half + root) / mixed if half > 0 else ratio * mixed / (root - half)
    return replace(start, matrix=start.matrix * (scale / plain_scale))


def _minimise(start: Solution, sums: Moments, tick: Callable[[], None]) -> Solution:
    model = start.model
    width = np.linalg.eigvalsh(deciding(start.matrix @ sums.sxx @ start.matrix.T, model))[-max(model.rank, 1)]
    misfit = float(sum(blocks.quadratic(part.in_fit, part.residuals).sum() for part in start.chunks())) / start.size
    # The squared ratio of residuals to the network's width says how far from linear the problem is.
    curvature = misfit / width if model.rank else 0.0
    best = _descend(start, curvature, tick)
    if curvature > _NONLINEAR:
        ring = [replace(start, matrix=matrix) for matrix in model.other_starts(sums.sxx, sums.syx)]
        for before, other, after in zip(ring[-1:] + ring, ring, ring[1:] + ring[:1]):
            tick()
            if other.omega <= min(before.omega, after.omega):
                best = min(best, _descend(other, curvature, tick), key=lambda solution: solution.omega)
    if not np.isfinite(best.omega):
        raise undetermined()
    return best


def _descend(solution: Solution, curvature: float, tick: Callable[[], None]) -> Solution:
    for _ in range(_MOST_ITERATIONS):
        tick()
        try:
            change, fall = solution.step()
            trial = solution.moved(change)
            # What a further step could gain is about curvature times this one's gain.
            tick()
            noise = solution.omega / solution.size
            if fall * min(
                1.0, 100 * curvature
            ) <= _NEGLIGIBLE_GAIN * noise or fall <= solution.size * _ROUNDING_GAIN * _floor(solution):
                return trial
            for halving in range(1, _MOST_HALVINGS + 1):
                tick()
                if trial.omega <= solution.omega * (1 + _SAME_OMEGA):
                    break
                trial = solution.moved(change / 2**halving)
            else:
                return solution  # Rounding hides any further gain.
        except (GeometryError, np.linalg.LinAlgError):
            break
        solution = trial
    return replace(solution, converged=False)


def _floor(solution: Solution) -> float:
    """The vᵀPv of a point that is off by a float's precision."""
    return (10 * solution.precision) ** 2 * float(blocks.mean_variance(next(solution.chunks()).weights).min())
