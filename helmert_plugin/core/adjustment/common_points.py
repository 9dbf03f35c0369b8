"""The common points as a caller gives them, and the checks that make a network of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import as_numbers
from ..errors import InputError
from ..text import listing, tr
from . import blocks
from .network import Network, middle, name_rows, thin_out

LARGEST = 1e12  # No survey has a longer length, and its fourth power is still a float.
_NO_VARIANCE = 1e-30  # A variance below this is 0: it cannot be inverted into a weight.
_NEGATIVE_SHARE = 1e-6  # A printed covariance matrix may have a negative eigenvalue of this share of its mean variance.
_WHOLE = 1e-3  # A coordinate this near a multiple of a decimal step is one, but for a float's error.
_LEAST_SIZE = 1e-9  # Coordinates that are all 0 still get a precision above 0.


@dataclass(frozen=True, eq=False)
class CommonPoints:
    """The data of a fit, not yet checked. `find_stable` describes each part."""

    source: ArrayLike
    target: ArrayLike
    source_sigma: ArrayLike | None = None
    target_sigma: ArrayLike | None = None
    weights: ArrayLike | None = None
    datum: ArrayLike | None = None
    ids: Sequence[str] | None = None
    unit_ratio: float = 1.0
    source_covariance: ArrayLike | None = None
    target_covariance: ArrayLike | None = None


def make_network(points: CommonPoints) -> Network:
    """Check the caller's arrays and copy them into a network of independent points, of which none is fixed."""
    network, fixed = network_and_fixed(points)
    if fixed.any():
        raise errorless_error(network, fixed)
    return network


def errorless_error(network: Network, fixed: np.ndarray) -> InputError:
    """Make the error for points that are fixed in both systems, where they cannot be."""
    message = tr(
        "These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one."
    )
    return InputError(message.format(ids=network.names(np.broadcast_to(fixed, network.count))))


def point_arrays(points: CommonPoints) -> tuple[np.ndarray, np.ndarray]:
    """Return the source and the target points as two arrays of one shape."""
    source, target = as_numbers(points.source, "source"), as_numbers(points.target, "target")
    if source.ndim != 2 or source.shape != target.shape or not 1 <= source.shape[1] <= 3:
        message = tr("The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).")
        raise InputError(message.format(source=source.shape, target=target.shape))
    return source, target


def network_and_fixed(points: CommonPoints) -> tuple[Network, np.ndarray]:
    """Return the network without the full matrices, and which points have a sigma of 0 in both systems."""
    (source, target), ids = point_arrays(points), points.ids
    count, dimension = source.shape
    if ids is not None:
        require_shape(np.empty(len(ids), bool), "ids", [(count,)])
    source, source_origin, source_rounding = _centre(source, ids)
    target, target_origin, target_rounding = _centre(target, ids)
    sides = [
        covariance_blocks(sigma, count, dimension, name, ids)
        for sigma, name in ((points.source_sigma, "source_sigma"), (points.target_sigma, "target_sigma"))
    ]
    errorless = [np.einsum("aan->an", blocks.full(side, 1)).min(0) < _NO_VARIANCE for side in sides if side is not None]
    fixed = errorless[0] & errorless[-1] if errorless else np.zeros(1, bool)
    weight, datum = _weights(points.weights, count, ids)
    if points.datum is not None:
        mask = as_numbers(points.datum, "datum")
        require_shape(mask, "datum", [(count,)])
        datum &= mask != 0
    source_side, target_side = (side if side is not None and side.any() else None for side in sides)
    rounding = (source_rounding, target_rounding)
    origins = (source_origin, target_origin)
    return Network(source, target, *origins, source_side, target_side, weight, datum, ids, rounding), fixed


def covariance_blocks(
    sigma: ArrayLike | None, count: int, dimension: int, name: str, ids: Sequence[str] | None = None
) -> np.ndarray | None:
    """Turn a scalar, (n,) or (n, d) sigma, or (n, d, d) covariance matrices, into blocks."""
    if sigma is None:
        return None
    values = as_numbers(sigma, name)
    require_shape(values, name, [(), (count,), (count, dimension), (count, dimension, dimension)])
    if values.ndim == 3:
        matrices = np.moveaxis(values, 0, 2).copy()
        bad = blocks.by_chunks(_no_covariance, matrices)
    else:
        bad = ~((values >= 0) & (values < LARGEST))
        bad = bad.any(1) if values.ndim == 2 else bad
    if bad.any():
        message = tr("These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.")
        raise InputError(message.format(ids=name_rows(np.broadcast_to(bad, count), ids)))
    if values.ndim == 3:
        return matrices
    if values.ndim == 2:
        if (values != values[:, :1]).any():
            return np.eye(dimension)[:, :, None] * values.T**2
        values = values[:, 0]
    values = np.atleast_1d(values)
    return (values[:1] if (values == values[:1]).all() else values) ** 2


def _no_covariance(matrices: np.ndarray) -> np.ndarray:
    """Mark the blocks that are not finite, or have a negative variance in some direction."""
    finite = (np.abs(matrices) < LARGEST**2).all((0, 1))
    negated = np.where(finite, -matrices, 0)
    return ~finite | (blocks.largest_eigenvalue(negated) > _NEGATIVE_SHARE * np.abs(blocks.mean_variance(negated)))


def require_shape(values: np.ndarray, name: str, shapes: list[tuple[int, ...]]) -> None:
    """Refuse the argument `name` unless it has one of the shapes."""
    if values.shape not in shapes:
        message = tr("“{name}” has the shape {shape}. Give one of: {shapes}.")
        raise InputError(message.format(name=name, shape=values.shape, shapes=listing(shapes)))


def _weights(weights: ArrayLike | None, count: int, ids: Sequence[str] | None) -> tuple[np.ndarray, np.ndarray]:
    if weights is None:
        return np.ones(1), np.ones(count, bool)
    values = as_numbers(weights, "weights")
    require_shape(values, "weights", [(count,)])
    bad = ~((values == 0) | ((values > LARGEST**-2) & (values < LARGEST**2)))
    if bad.any():
        message = tr(
            "These points have a missing, negative or non-finite weight: {ids}. "
            "Give a positive number, or 0 to keep a point out of the fit."
        )
        raise InputError(message.format(ids=name_rows(bad, ids)))
    positive = values > 0
    # A point of weight 0 is still tested, as one of the usual weight.
    return np.where(positive, values, np.median(values[positive]) if positive.any() else 1.0), positive


def _centre(points: np.ndarray, ids: Sequence[str] | None) -> tuple[np.ndarray, np.ndarray, float]:
    """Return the centred points, their origin and their rounding variance."""
    count, dimension = points.shape
    centred = np.empty((dimension, count))
    if not count:
        return centred, np.zeros(dimension), 0.0
    thinned = thin_out(points.T)
    origin = middle(thinned)
    for part in blocks.chunks(count):
        if not (points[part].min() > -LARGEST and points[part].max() < LARGEST and (np.abs(origin) < LARGEST).all()):
            message = tr("These points have missing or impossibly large coordinates: {ids}. Correct or remove them.")
            raise InputError(message.format(ids=name_rows(~(np.abs(points) < LARGEST).all(1), ids)))
        for axis in range(dimension):
            np.subtract(points[part, axis], origin[axis], out=centred[axis, part])
    return centred, origin, _rounding(thinned)


def _rounding(points: np.ndarray) -> float:
    """Return the variance of rounding to the decimals in use, or to a float's precision."""
    precision = 8 * float(np.finfo(float).eps) * max(float(middle(np.abs(points).max(0))), _LEAST_SIZE)
    steps = 10.0 ** -np.arange(1, 7)
    scaled = points.ravel() / steps[:, None]
    whole = (np.abs(scaled - np.rint(scaled)) < _WHOLE).mean(1)
    in_use = (whole[1:] == 1) & (whole[:-1] < 0.5)
    return precision**2 + (float(steps[1:][in_use][0]) ** 2 / 12 if in_use.any() else 0.0)
