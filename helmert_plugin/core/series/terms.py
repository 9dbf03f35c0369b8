"""The terms of a point's movement in time: a level, a rate, seasons, jumps and changes of the rate."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Callable

import numpy as np

from .settings import SeriesSettings
from .tracks import Tracks

_LEAST_SEASONAL_SPAN = 0.9  # In years. Twelve monthly readings span 0.92; less than that is no cycle.
_LEAST_SEASONAL_READINGS = 13  # With fewer, four seasonal terms would take too much of the redundancy.
# The terms before a wave must leave this share of it, in whatever phase. One year of readings leaves 0.39.
_SEPARABLE = {"automatic": 0.2, "on": 1e-3}
_SINGULAR = 1e-11  # A smaller eigenvalue of a normal matrix with a unit diagonal is rounding.


class Term(IntEnum):
    """A shape in time. Each has one constant: cycles a year for a wave, else a time."""

    NONE = 0
    LEVEL = 1
    RATE = 2
    COSINE = 3
    SINE = 4
    KNOWN_JUMP = 5
    JUMP = 6
    CURVE = 7
    KINK = 8


WAVES, JUMPS, BENDS = (Term.COSINE, Term.SINE), (Term.KNOWN_JUMP, Term.JUMP), (Term.CURVE, Term.KINK)
_SHAPES: dict[Term, Callable[[np.ndarray, np.ndarray | int], np.ndarray | float]] = {
    Term.LEVEL: lambda time, _: 1.0,
    Term.RATE: lambda time, middle: time - middle,
    Term.COSINE: lambda time, cycles: np.cos(2 * np.pi * cycles * time),
    Term.SINE: lambda time, cycles: np.sin(2 * np.pi * cycles * time),
    Term.KNOWN_JUMP: lambda time, start: time >= start,
    Term.JUMP: lambda time, start: time >= start,
    Term.CURVE: lambda time, middle: (time - middle) ** 2,
    Term.KINK: lambda time, start: np.maximum(time - start, 0),
}


@dataclass(frozen=True, eq=False)
class Terms:
    """The (n, k) `kinds` of the points' terms, padded with NONE, and their `constants`."""

    kinds: np.ndarray
    constants: np.ndarray

    @property
    def counts(self) -> np.ndarray:
        """The number of each point's terms."""
        return (self.kinds != Term.NONE).sum(1)

    def of(self, *kinds: Term) -> np.ndarray:
        """Mark the terms of some kinds."""
        return np.isin(self.kinds, kinds)

    def waves(self, cycles: int) -> np.ndarray:
        """Mark the two terms of a wave."""
        return self.of(*WAVES) & (self.constants == cycles)

    def design(self, times: np.ndarray) -> np.ndarray:
        """Return the (n, k, E) values of the terms."""
        design = np.zeros((*self.kinds.shape, len(times)))
        for kind, shape in _SHAPES.items():
            chosen = self.kinds == kind
            constants, rows = np.unique(self.constants[chosen], return_inverse=True)
            design[chosen] = np.broadcast_to(shape(times, constants[:, None]), (len(constants), len(times)))[rows]
        return design

    def subset(self, rows: np.ndarray) -> Terms:
        """Keep some points."""
        return Terms(self.kinds[rows], self.constants[rows])._compact()

    def added(self, kinds: np.ndarray, constants: np.ndarray | float) -> Terms:
        """Give each point one more term, or NONE."""
        constants = np.broadcast_to(constants, len(kinds))
        return Terms(np.column_stack([self.kinds, kinds]), np.column_stack([self.constants, constants]))._compact()

    def without(self, terms: np.ndarray) -> Terms:
        """Take out the terms in an (n, k) mask."""
        return Terms(np.where(terms, Term.NONE, self.kinds), self.constants)._compact()

    def updated(self, rows: np.ndarray, others: Terms) -> Terms:
        """Give some points other terms."""
        width = others.kinds.shape[1]
        kinds, constants = (np.pad(each, ((0, 0), (0, width))) for each in (self.kinds, self.constants))
        kinds[rows] = Term.NONE
        kinds[rows, :width], constants[rows, :width] = others.kinds, others.constants
        return Terms(kinds, constants)._compact()

    def _compact(self) -> Terms:
        order = np.argsort(self.kinds == Term.NONE, axis=1, kind="stable")[:, : self.counts.max(initial=1)]
        return Terms(np.take_along_axis(self.kinds, order, 1), np.take_along_axis(self.constants, order, 1))


def first_terms(tracks: Tracks, settings: SeriesSettings) -> Terms:
    """Give each point a line, and the known jumps and the seasons that its readings can carry."""
    times, count = tracks.times, len(tracks.seen)
    start, end = (times[epochs] for epochs in tracks.ends)
    terms = Terms(np.full((count, 1), Term.LEVEL), np.zeros((count, 1)))
    terms = terms.added(np.where(tracks.counts > 1, Term.RATE, Term.NONE), (start + end) / 2)
    latest = start  # The first reading after the jump before. Jumps with no reading between them act as one.
    for time in sorted(settings.jumps):
        after = tracks.seen & (times >= time)
        first = times[after.argmax(1)]
        enters = after.any(1) & (first > latest) & (tracks.counts > terms.counts)
        terms, latest = (
            terms.added(np.where(enters, Term.KNOWN_JUMP, Term.NONE), first),
            np.where(enters, first, latest),
        )
    if settings.seasonal == "off":
        return terms
    enters = np.ones(count, bool)
    if settings.seasonal == "automatic":
        enters = (end - start >= _LEAST_SEASONAL_SPAN) & (tracks.counts >= _LEAST_SEASONAL_READINGS)
    for cycles in (1, 2):
        enters &= tracks.counts > terms.counts + 2
        enters &= _share_left(tracks, terms, cycles) > _SEPARABLE[settings.seasonal]
        for kind in WAVES:
            terms = terms.added(np.where(enters, kind, Term.NONE), cycles)
    return terms


def _share_left(tracks: Tracks, terms: Terms, cycles: int) -> np.ndarray:
    """Return the share of a wave, in its worst phase, that the terms cannot mimic at each point's epochs."""
    wave = np.array([_SHAPES[kind](tracks.times, cycles) for kind in WAVES])
    left = least_squares_residuals(terms.design(tracks.times), tracks.seen, wave[None]) * tracks.seen[:, None]
    return np.linalg.eigvalsh(left @ left.swapaxes(1, 2))[:, 0] * 2 / np.maximum(tracks.counts, 1)


def least_squares(design: np.ndarray, weights: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Return the (n, d, k) unknowns of an (n, k, E) design for (n, d, E) values under white noise."""
    weighted = (design * weights[:, None]).swapaxes(1, 2)
    return values @ weighted @ inverse_normals(design @ weighted)


def least_squares_residuals(design: np.ndarray, weights: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Return what that fit leaves of the values, also where the weight is 0."""
    return values - least_squares(design, weights, values) @ design


def inverse_normals(normals: np.ndarray) -> np.ndarray:
    """Invert stacked normal matrices. An unknown that nothing determines gets an estimate of 0."""
    diagonal = np.einsum("...aa->...a", normals)
    scales = (diagonal > 0) / np.sqrt(np.where(diagonal > 0, diagonal, 1))
    scaling = scales[..., :, None] * scales[..., None, :]
    return np.linalg.inv(normals * scaling + _SINGULAR * np.eye(diagonal.shape[-1])) * scaling
