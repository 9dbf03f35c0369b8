"""Whether points can determine a model, and how firmly."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import GeometryError
from ..models import Model
from ..text import tr
from . import blocks
from .network import Network, typical_radius

_FLAT = 1e-13  # A second variance below this share of the first is rounding: the points are collinear.
_WEAK = 0.01  # A network narrower than this share of its length gets a warning.
_FLOAT_VARIANCE = 1e-24  # The relative variance that a few thousand roundings of a float leave in a coordinate.
_FIRST_LOOK = 200  # If so many points already span the model, the others need not be looked at.


@dataclass(frozen=True, eq=False)
class Moments:
    """Weighted centroids, and the mean products Σwxxᵀ and Σwyxᵀ of source x and target y about them."""

    source_centre: np.ndarray
    target_centre: np.ndarray
    sxx: np.ndarray
    syx: np.ndarray
    target_spread: float


def moments(source: np.ndarray, target: np.ndarray, weights: np.ndarray | None) -> Moments:
    """Return the moments of (d, n) points. `target_spread` is the trace of the target's own."""
    if weights is None:
        total, source_centre, target_centre = source.shape[1], source.mean(1), target.mean(1)
    else:
        total = weights.sum()
        source_centre, target_centre = source @ weights / total, target @ weights / total
    (sxx, syx), spread = np.zeros((2, len(source), len(source))), 0.0
    for part in blocks.chunks(source.shape[1]):
        x, y = source[:, part] - source_centre[:, None], target[:, part] - target_centre[:, None]
        weighted = x if weights is None else x * weights[part]
        sxx += blocks.products(x, weighted)
        syx += blocks.products(y, weighted)
        spread += np.vdot(y, y if weights is None else y * weights[part])
    return Moments(source_centre, target_centre, sxx / total, syx / total, float(spread / total))


def deciding(sxx: np.ndarray, model: Model) -> np.ndarray:
    """Return the part of stacked moments that determines the model: for a levelled one, the plan."""
    return sxx[..., :2, :2] if model.levelled else sxx


def spans(sxx: np.ndarray, model: Model, least: np.ndarray | float) -> np.ndarray:
    """Tell for stacked moments whether the points spread as the model needs, by a variance above `least`."""
    return spreads(deciding(sxx, model), model.rank, least)


def spreads(sxx: np.ndarray, rank: int, least: np.ndarray | float) -> np.ndarray:
    """Tell for stacked moments whether the points spread in `rank` directions, by a variance above `least`."""
    if rank <= 0:
        return np.ones(sxx.shape[:-2], bool)
    trace = np.trace(sxx, axis1=-2, axis2=-1)
    if rank == 1:
        return trace > least
    # The sum of the 2×2 principal minors, over the trace, is about the second eigenvalue.
    return (trace**2 - (sxx**2).sum((-2, -1))) / 2 > trace * np.maximum(least, _FLAT * trace)


def carries_plane(network: Network, sxx: np.ndarray) -> np.ndarray:
    """Tell for stacked moments whether points are wide enough in plan for a slope across their line to mean much."""
    plan = sxx[..., :2, :2]
    return spreads(plan, 2, np.maximum(6 * network.rounding[0], _WEAK**2 * np.trace(plan, axis1=-2, axis2=-1)))


def images_spread(
    network: Network, model: Model, sxx: np.ndarray, matrix: np.ndarray, centre: np.ndarray
) -> np.ndarray:
    """Tell for stacked fits whether the images about `centre` still spread. Missing targets, all at 0, do not."""
    least = network.rounding[1] + _FLOAT_VARIANCE * (centre**2).sum(-1)
    return spans(matrix @ sxx @ matrix.swapaxes(-1, -2), model, least)


def require_determined(network: Network, model: Model, in_fit: np.ndarray) -> None:
    """Raise GeometryError, naming the points, if they cannot carry the model."""
    count = int(np.count_nonzero(in_fit))
    if count <= model.rank:
        message = tr(
            "Too few points: “{model}” needs at least {needed} common points in the fit, but has {count} ({ids}). "
            "Add common points or datum points, or choose a simpler model."
        )
        raise GeometryError(
            message.format(model=model.label(), needed=model.rank + 1, count=count, ids=network.names(in_fit) or "–")
        )
    if model.rank <= 0 or model.plan_and_height:  # The adjustment of a site checks its plan and its heights apart.
        return
    rows = np.flatnonzero(in_fit[:_FIRST_LOOK])
    for points, covariance, rounding in zip(
        (network.source, network.target), (network.source_covariance, network.target_covariance), network.rounding
    ):
        # A spread within rounding, or below a tenth of the best point's sigma, is noise, not geometry.
        least = 6 * rounding + (0 if covariance is None else float(blocks.mean_variance(covariance).min()) / 100)
        if rows.size and spans(_spread(points[:, rows]), model, least):
            continue
        spread = _spread(points[:, in_fit])
        if spans(spread, model, least):
            continue
        if not spreads(deciding(spread, model), 1, least) and spreads(spread, 1, least):
            message = tr(
                "The points {ids} lie one above another, so they cannot determine the rotation of “{model}”. "
                "Add a point to the side of them, or choose a simpler model."
            )
        elif spreads(spread, 1, least):
            message = tr(
                "The points {ids} are collinear, or one lies absurdly far from the rest, so they cannot determine "
                "“{model}”. Add a point off their line, or choose a simpler model."
            )
        else:
            message = tr(
                "The points {ids} are coincident, so they cannot determine “{model}”. "
                "Check their coordinates, or add points elsewhere."
            )
        raise GeometryError(message.format(ids=network.names(in_fit), model=model.label()))


def weakness(network: Network, model: Model, in_fit: np.ndarray) -> list[str]:
    """Warn of points that barely determine the model."""
    if model.rank <= 0:
        return []
    widths = np.sqrt(np.abs(np.linalg.eigvalsh(deciding(_spread(network.source[:, in_fit]), model))))[::-1]
    noise = (
        0.0 if network.source_covariance is None else float(np.median(blocks.mean_variance(network.source_covariance)))
    )
    if widths[model.rank - 1] > max(_WEAK * widths[0], _WEAK * typical_radius(network.source), 10 * noise**0.5):
        return []
    message = tr(
        "Weak geometry: the points of the fit lie nearly on a line or close together, and barely determine “{model}”. "
        "Errors grow quickly away from them. Add points that surround the site, or choose a simpler model."
    )
    return [message.format(model=model.label())]


def _spread(points: np.ndarray) -> np.ndarray:
    reduced = points - points.mean(1, keepdims=True)
    return blocks.products(reduced, reduced) / points.shape[1]
