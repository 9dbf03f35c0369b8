"""Find the jumps that show between neighbouring readings, with no model of the noise.

Several jumps of one point look like strong flicker noise, and so hide each other from the test for one more jump.
"""

from __future__ import annotations

import numpy as np

from .outliers import LEAST_READINGS
from .terms import Term, Terms, least_squares_residuals
from .tracks import Tracks, robust_variance, side_medians

_PLAIN = 7.0  # In sigmas of the change of level. Real noise has long tails, so this is far beyond any usual test.
_SHARP = 0.6  # A jump makes this share of the change from one reading to the next. A steep rate makes a third.
_MOST_STEPS = 20  # A point with more is irregular, and its largest are enough.


def with_plain_steps(tracks: Tracks, terms: Terms) -> Terms:
    """Add a jump wherever the level of the readings changes sharply. The tracks must be free of outliers."""
    if len(tracks.times) < LEAST_READINGS:
        return terms
    residuals = tracks.packed(least_squares_residuals(terms.design(tracks.times), tracks.weights, tracks.positions))
    before, after = side_medians(residuals, tracks.counts)
    variances, times = tracks.packed(tracks.variances[:, None]), tracks.times[tracks.order[:, 1:]]
    known = (np.arange(1, len(tracks.times)) < tracks.counts[:, None]) & (tracks.counts >= LEAST_READINGS)[:, None]
    deviations = np.sqrt(np.maximum(variances[..., 1:], variances[..., :-1]))
    changes = (after[..., :-1] - before[..., 1:]) / deviations
    scales = np.sqrt(robust_variance(changes, known[:, None], tracks.least_scatter))[..., None]
    changes, singles = changes / scales, np.diff(residuals) / deviations / scales
    sizes = np.linalg.norm(changes, axis=1)
    sharp = (singles * changes).sum(1) > _SHARP * sizes**2
    known &= ~(terms.of(Term.KNOWN_JUMP)[..., None] & (terms.constants[..., None] == times[:, None])).any(1)
    sizes = np.where(known & sharp & (sizes > _PLAIN), sizes, 0)
    rows = np.arange(len(sizes))
    for places in np.argsort(-sizes, axis=1)[:, : min((sizes > 0).sum(1).max(), _MOST_STEPS)].T:
        enters = (sizes[rows, places] > 0) & (tracks.counts > 2 * terms.counts)
        terms = terms.added(np.where(enters, Term.JUMP, Term.NONE), times[rows, places])
    return terms
