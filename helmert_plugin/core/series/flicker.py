"""White and flicker noise, at a cost that is linear in the epochs.

Flicker noise has the same power in every octave. So has a sum of first-order Gauss–Markov processes of one variance
whose correlation times form a geometric series. Such a sum is defined for any spacing of the epochs, and the Kalman
filter decorrelates it: the filter's innovations are L⁻¹·y, for the Cholesky factor L of the covariance matrix C.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..progress import Progress

_TIME_RATIO = 8.0  # With correlation times this far apart, the spectrum strays from 1/f by a few percent.
_MOST_PROCESSES = 8  # These cover two million times the usual spacing, such as minutes over four years.
_BLOCK = 128  # The epochs whose innovations are held at once.


class Innovations(NamedTuple):
    """The filter's results for a block of epochs, which run along the first axis.

    `errors` (e, k, ...) are the errors of prediction, `weights` (e, ...) their inverse variances, and `gains`
    (e, m, ...) what they add to each process. A missing reading has the weight 0.
    """

    errors: np.ndarray
    weights: np.ndarray
    gains: np.ndarray

    def whitened(self) -> np.ndarray:
        """Return L⁻¹·y, with the shape (..., k, e)."""
        return np.moveaxis(self.errors * np.sqrt(self.weights)[:, None], (0, 1), (-1, -2)).copy()


@dataclass(frozen=True, eq=False)
class Flicker:
    """The processes for a series with these times."""

    times: np.ndarray

    @cached_property
    def decays(self) -> np.ndarray:
        """What is left of each process from the epoch before, shape (E, m). The slowest outlasts the series."""
        gaps = np.diff(self.times)
        span = float(gaps.sum())
        shortest = max(float(np.median(gaps)), span / _TIME_RATIO ** (_MOST_PROCESSES - 1))
        correlation_times = shortest * _TIME_RATIO ** np.arange(1 + math.ceil(math.log(span / shortest, _TIME_RATIO)))
        return np.exp(-np.append(np.inf, gaps)[:, None] / correlation_times)

    def filter(
        self, columns: np.ndarray, white: np.ndarray, flicker: np.ndarray, progress: Progress
    ) -> Iterator[Innovations]:
        """Filter the (E, k, a, b) columns of a·b series at once. Each of the last two axes may broadcast.

        `white` (E, a, b) holds the variance of each reading, infinite for a missing one. `flicker` (a, b) holds the
        variance of one process.
        """
        (epochs, processes), shape = self.decays.shape, np.broadcast_shapes(white.shape[1:], flicker.shape)
        state = np.zeros((processes, columns.shape[1], *shape))
        known = np.zeros((processes, processes, *shape))  # The part of the processes' covariance that is explained.
        for start in range(0, epochs, _BLOCK):
            progress(start / epochs)
            decays = self.decays[start : start + _BLOCK, :, None, None, None]
            block = Innovations(
                *(np.empty((len(decays), *rest, *shape)) for rest in ([len(state[0])], [], [processes]))
            )
            for decay, both, values, variance, error, weight, gain in zip(
                decays, decays * decays.swapaxes(1, 2), columns[start:], white[start:], *block
            ):
                state *= decay
                known *= both
                shared = flicker - known.sum(0)
                np.reciprocal(shared.sum(0) + variance, out=weight)
                np.multiply(shared, weight, out=gain)
                np.subtract(values, state.sum(0), out=error)
                state += gain[:, None] * error
                known += gain[:, None] * shared
            yield block

    def steps(self, filtered: Innovations, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """Return sᵀC⁻¹y (E, k, a, b) and sᵀC⁻¹s (E, a, b) for the unit step s at every epoch.

        One pass backwards through the filter gives them all. The filter's response to a step is linear in its own
        state x and in the step's height h, so the first is `onward`ᵀx + h·Σ and the second the quadratic form
        xᵀ·`square`·x + 2h·`mixed`ᵀx + h²·Σ. At the step, x is 0 and h is 1.
        """
        errors, weights, gains = filtered
        processes, shape = gains.shape[1], weights.shape[1:]
        onward = np.zeros((processes, *errors.shape[1:]))
        square, mixed = np.zeros((processes, processes, *shape)), np.zeros((processes, *shape))
        products, norms = errors * weights[:, None], np.empty_like(weights)
        decays = self.decays[:, :, None, None, None]
        both = decays * decays.swapaxes(1, 2)
        for epoch in reversed(range(len(weights))):
            if not epoch % _BLOCK:
                progress(1 - epoch / len(weights))
            gain = gains[epoch]
            products[epoch] += (gain[:, None] * onward).sum(0)
            onward -= products[epoch]
            onward *= decays[epoch]
            pulled, along = (square * gain).sum(1), (mixed * gain).sum(0)
            own = weights[epoch] + (pulled * gain).sum(0)
            norms[epoch] = own + 2 * along
            square -= pulled[:, None] + (pulled - own)
            square *= both[epoch]
            mixed += pulled - (own + along)
            mixed *= decays[epoch, :, 0]
        return np.cumsum(products[::-1], 0)[::-1], np.cumsum(norms[::-1], 0)[::-1]
