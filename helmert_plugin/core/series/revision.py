"""Revise the points' terms by one step: add what shows, and take out or move what later terms have shown wrong."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .outliers import LEAST_READINGS
from .regression import Regression
from .terms import BENDS, Term, Terms, least_squares
from .tracks import Tracks, robust_variance

TESTS = 4  # They share alpha: for a jump at any epoch, for one at the last, for a bend, and for any other misfit.
_KINK_PLACES = 20  # Changes of rate at nearby epochs are nearly one test. So many independent ones is a safe count.
_ROUGH = 2.0  # Readings with over twice the stated variance from epoch to epoch have wrong sigmas, not many jumps.


def revised_terms(fit: Regression, tracks: Tracks, alpha: float, progress: Progress) -> tuple[Terms, np.ndarray]:
    """Return the terms with at most one change a point, and which points have one. `tracks` hold the outliers too."""
    terms, moved = _redated(fit, tracks)
    found = np.where(terms.of(Term.JUMP, *BENDS), fit.statistics, np.inf)
    needless = (found.min(1) < fit.critical(alpha)) & ~moved
    terms = terms.without(needless[:, None] & (np.arange(found.shape[1]) == found.argmin(1)[:, None]))
    kinds, constants = _strongest(fit, alpha, progress)
    kinds[moved | needless] = Term.NONE
    return terms.added(kinds, constants), moved | needless | (kinds != Term.NONE)


def passing_jumps(fit: Regression) -> np.ndarray:
    """Mark the found jumps of which less than half lasts, as when snow slides off an antenna.

    Under flicker noise a jump is estimated from the readings near it, and under white noise from all.
    """
    lasting = least_squares(fit.design, fit.tracks.weights, fit.tracks.positions)
    weighted = np.linalg.inv(fit.noise) @ fit.unknowns
    passing = 2 * (weighted * lasting).sum(1) < (weighted * fit.unknowns).sum(1)
    return fit.terms.of(Term.JUMP) & passing & (fit.wandering < 1)[:, None]


def _strongest(fit: Regression, alpha: float, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """Return the kind and the constant of each point's most significant further term, or NONE."""
    tracks, rows = fit.tracks, np.arange(len(fit.degrees_of_freedom))
    jumps, last = fit.jump_statistics(progress), tracks.ends[1]
    statistics = np.column_stack([jumps.max(1), jumps[rows, last], fit.bend_statistics()])
    kinds = np.column_stack([np.full((len(rows), 2), Term.JUMP), fit.bends.kinds])
    constants = np.column_stack([tracks.times[jumps.argmax(1)], tracks.times[last], fit.bends.constants])
    if (stated := ~fit.estimated & (tracks.counts >= LEAST_READINGS)).any():
        roughness = (robust_variance(*tracks.bends(tracks.positions)) / tracks.stated).mean(1)
        statistics /= np.where(stated & (roughness > _ROUGH), roughness, 1)[:, None]
    places = (np.maximum(tracks.counts - 1, 1), 1, 2, 2 * _KINK_PLACES)
    significant = statistics > np.column_stack([fit.critical(alpha / (TESTS * each), 1) for each in places])
    best = (statistics * significant).argmax(1)
    # With one reading to spare, every shape explains the same.
    return np.where(significant.any(1) & (fit.degrees_of_freedom > 1), kinds[rows, best], Term.NONE), constants[
        rows, best
    ]


def _redated(fit: Regression, tracks: Tracks) -> tuple[Terms, np.ndarray]:
    """Move a found jump past a neighbouring outlier that belongs to its other side. Say which points have one."""
    terms, residuals = fit.terms, tracks.positions - fit.curves()
    constants = terms.constants.copy()
    for point, slot in np.argwhere(terms.of(Term.JUMP)).tolist():
        epochs, size = np.flatnonzero(tracks.seen[point]), fit.unknowns[point, :, slot]
        after = int(np.searchsorted(tracks.times[epochs], constants[point, slot]))
        for place, start, change in ((after - 1, after - 1, -size), (after, after + 1, size)):
            if 0 < start < len(epochs) and not fit.tracks.seen[point, epochs[place]]:
                residual = residuals[point, :, epochs[place]]
                if 2 * np.linalg.norm(residual + change) < np.linalg.norm(residual):
                    constants[point, slot] = tracks.times[epochs[start]]
    return Terms(terms.kinds, constants), (constants != terms.constants).any(1)
