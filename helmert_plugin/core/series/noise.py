"""The accuracy of a series for which none was given."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..adjustment.solution import Solution
from ..errors import InputError
from ..progress import Progress
from ..statistics.quantiles import chi2_critical
from ..text import tr
from .ties import Survey, Ties

_LEAST_POOLED_FREEDOM = 4  # With fewer degrees of freedom a sigma is uncertain by more than a third.
_LEAST_BENDS = 8  # Fewer triples of epochs cannot overrule the fits' estimate.
_CHECKED = 0.01  # A point whose residuals show less of its variance says nothing of the noise.
_OUTLIER = 0.001  # The share of honest bends that is cut off together with the jumps.


def estimate_accuracy(survey: Survey, fits: dict[int, Solution], progress: Progress) -> tuple[Survey, float]:
    """Give all coordinates one sigma, from each epoch's fit to the reference. Return the survey and that sigma."""
    degrees_of_freedom = sum(solution.degrees_of_freedom for solution in fits.values())
    if degrees_of_freedom < _LEAST_POOLED_FREEDOM:
        raise InputError(
            tr("The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.")
        )
    least = max(solution.network.least_variance for solution in fits.values()) / 2
    variance = max(sum(solution.omega for solution in fits.values()) / degrees_of_freedom / 2, least)
    # A datum point that moved unnoticed swells the fits' residuals, but hardly the points' scatter from epoch to epoch.
    datum = survey.candidates & np.isfinite(survey.baseline()[0][:, 0])
    ratio = _scatter(Ties(_with_variance(survey, fits, variance), datum, list(fits), progress))
    if ratio < 0.5:
        variance = max(variance * ratio, least)
    return _with_variance(survey, fits, variance), math.sqrt(variance)


def _with_variance(survey: Survey, fits: dict[int, Solution], variance: float) -> Survey:
    identity, epochs = np.eye(survey.settings.model.dimension), []
    for index, epoch in enumerate(survey.epochs):
        squared_scale = (fits[index].matrix ** 2).sum() / len(identity) if index in fits else 1.0
        epochs.append(
            replace(epoch, covariances=np.tile(identity * variance / squared_scale, (len(epoch.points), 1, 1)))
        )
    return replace(survey, epochs=epochs)


def _scatter(ties: Ties) -> float:
    """Return how far positions lie off the line between their neighbours in time, relative to their variance."""
    gaps = np.diff([epoch.time for epoch in ties.survey.epochs])
    share = (gaps[1:] / (gaps[:-1] + gaps[1:]))[:, None]
    bends = ties.moves[:, 1:-1] - share * ties.moves[:, :-2] - (1 - share) * ties.moves[:, 2:]
    dimension, others = bends.shape[2], ties.survey.others
    # Seen through the fits, the reference is as noisy as any other epoch.
    variances = np.einsum("neaa->n", ties.unshared[:, others]) / np.maximum(ties.seen[:, others].sum(1), 1)
    expected = variances[:, None] / dimension * (1 + share**2 + (1 - share) ** 2).T
    checked = variances > _CHECKED * np.einsum("neaa->ne", ties.own).max(1)
    known = ties.seen[:, :-2] & ties.seen[:, 1:-1] & ties.seen[:, 2:] & checked[:, None]
    if known.sum() < _LEAST_BENDS:
        return 1.0
    squares = (bends[known] ** 2).sum(1) / expected[known]
    limit = np.median(squares) / chi2_critical(0.5, dimension) * chi2_critical(_OUTLIER, dimension)
    return float(squares[squares <= limit].mean()) / dimension
