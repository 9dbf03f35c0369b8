"""Control points that have a position in plan but no height, or the reverse."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import as_numbers
from ..errors import InputError
from ..models import Model
from ..text import tr
from . import blocks
from .common_points import CommonPoints, make_network
from .network import Network, middle, name_rows


@dataclass(frozen=True, eq=False)
class IncompleteNetwork(Network):
    """A network in space whose missing coordinates hold stand-ins, which get no weight.

    `known` has the shape (2, 3, n), and marks the real coordinates of the source and of the target.
    """

    known: np.ndarray = field(default_factory=lambda: np.ones((2, 3, 0), bool))

    def subset(self, rows: np.ndarray | slice) -> Network:
        kept = super().subset(rows)
        return replace(self, **{**vars(kept), "known": blocks.pick(self.known, rows)})


def observed(network: Network) -> np.ndarray:
    """Mark the coordinates that both systems have, in the shape (d, n)."""
    if isinstance(network, IncompleteNetwork):
        return network.known.all(0)
    return np.broadcast_to(True, network.source.shape)


def network_for(points: CommonPoints, model: Model) -> Network:
    """Check the caller's arrays. NaN may stand for a plan or a height if the model fits the two apart."""
    if not model.plan_and_height:
        return make_network(points)
    source, target = as_numbers(points.source, "source"), as_numbers(points.target, "target")
    if source.shape != target.shape or source.shape[1:] != (3,):
        return make_network(points)
    known = ~np.isnan([source, target])
    if known.all():
        return make_network(points)
    both = known.all(0)
    network = make_network(
        replace(
            points,
            source=_filled(source, known[0]),
            target=_filled(target, known[1]),
            source_sigma=_filled_sigma(points.source_sigma, "source_sigma", both),
            target_sigma=_filled_sigma(points.target_sigma, "target_sigma", both),
        )
    )
    useless = (known[..., 0] != known[..., 1]).any(0) | ~known[..., 0].any(0) | ~both.any(1)
    if useless.any():
        message = tr(
            "These points lack too many coordinates: {ids}. A control point needs x and y in both systems, or "
            "a height in both and x and y in one. Complete or remove them."
        )
        raise InputError(message.format(ids=name_rows(useless, points.ids)))
    return IncompleteNetwork(**vars(network), known=known.swapaxes(1, 2).copy())


def _filled(values: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Put each column's median where a value is missing. It disturbs no origin, size or number of decimals."""
    medians = [middle(column[real]) if real.any() else 1.0 for column, real in zip(values.T, known.T)]
    return np.where(known, values, medians)


def _filled_sigma(sigma: ArrayLike | None, name: str, both: np.ndarray) -> ArrayLike | None:
    """Let a coordinate that is not compared have any sigma, or none."""
    values = None if sigma is None else as_numbers(sigma, name)
    if values is not None and values.shape == both.shape:
        return _filled(values, both)
    if values is not None and values.shape == (*both.shape, 3):
        variances = _filled(np.einsum("naa->na", values), both)
        return np.where(both[:, :, None] & both[:, None], values, np.eye(3) * variances[:, None])
    return sigma
