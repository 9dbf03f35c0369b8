"""The accuracy of a series for which none was given, or only a relative one."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from ..adjustment.solution import Solution
from ..errors import InputError
from ..progress import Progress
from ..settings import is_estimated
from ..statistics.quantiles import chi2_critical
from ..text import decimal, tr
from .survey import Survey
from .ties import Ties

_LEAST_POOLED_FREEDOM = 4  # With fewer degrees of freedom a sigma is uncertain by more than a third.
_LEAST_BENDS = 8  # Fewer triples of epochs cannot overrule the fits' estimate.
_CHECKED = 0.01  # A point whose residuals show less of its variance says nothing of the noise.
_OUTLIER = 0.001  # The share of honest bends that is cut off together with the jumps.


def is_unknown(survey: Survey) -> bool:
    """Tell whether the survey has no sigmas, or only relative ones."""
    return not survey.has_sigmas or is_estimated(survey.settings.variance)


def accuracy_warning(survey: Survey, factor: float) -> Iterator[str]:
    """Warn that no accuracy was given, and state the root of the variance `factor` that takes its place."""
    if not survey.has_sigmas:
        message = tr(
            "No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as "
            "exact. If it is more than you expect, movement is hiding in it; give the true sigmas."
        )
        yield message.format(sigma=decimal(math.sqrt(factor), ".3g"))


def estimate_accuracy(survey: Survey, fits: dict[int, Solution], progress: Progress) -> tuple[Survey, float]:
    """Estimate the variance factor from each epoch's fit to the reference. Return the scaled survey and the factor."""
    degrees_of_freedom = sum(solution.degrees_of_freedom for solution in fits.values())
    if degrees_of_freedom < _LEAST_POOLED_FREEDOM:
        raise too_few_for_accuracy()
    sides = 1 if survey.has_sigmas else 2  # With no sigmas, a difference of two epochs has the weight 1.
    least = max(solution.network.least_variance for solution in fits.values()) / sides
    factor = max(sum(solution.omega for solution in fits.values()) / degrees_of_freedom / sides, least)
    matrices = {index: solution.matrix for index, solution in fits.items()}
    # A datum point that moved unnoticed swells the fits' residuals, but hardly the points' scatter from epoch to epoch.
    datum = survey.candidates & np.isfinite(survey.baseline()[0][:, 0])
    ratio = _scatter(Ties(scaled(survey, factor, matrices), datum, list(fits), progress))
    if ratio < 0.5:
        factor = max(factor * ratio, least)
    # Any two fits share the reference's errors, so their sums of squares have a correlation of 1/4.
    effective = max(round(degrees_of_freedom / (1 + (len(fits) - 1) / 4)), 1)
    estimated = replace(
        scaled(survey, factor, matrices), degrees_of_freedom=effective if survey.has_sigmas else math.inf
    )
    return estimated, factor


def too_few_for_accuracy() -> InputError:
    """Make the error for a series that cannot show its own noise."""
    return InputError(tr("The points are too few to estimate the accuracy from. Give the sigmas of the coordinates."))


def scaled(survey: Survey, factor: float, matrices: Mapping[int, np.ndarray]) -> Survey:
    """Multiply the covariances by a factor. Where there are none, make them that factor in the reference's unit."""
    identity, epochs = np.eye(survey.settings.model.dimension), []
    for index, epoch in enumerate(survey.epochs):
        covariances = epoch.covariances
        if covariances is None:
            squared_scale = (matrices.get(index, identity) ** 2).sum() / len(identity)
            covariances = np.tile(identity / squared_scale, (len(epoch.points), 1, 1))
        epochs.append(replace(epoch, covariances=covariances * factor))
    settings = replace(survey.settings, variance="stated")
    return replace(survey, epochs=epochs, settings=settings, factor=factor if survey.has_sigmas else None)


def _scatter(ties: Ties) -> float:
    """Return how far positions lie off the line between their neighbours in time, relative to their variance."""
    gaps = np.diff(ties.survey.times)
    share = (gaps[1:] / (gaps[:-1] + gaps[1:]))[:, None]
    bends = ties.moves[:, 1:-1] - share * ties.moves[:, :-2] - (1 - share) * ties.moves[:, 2:]
    dimension, others = bends.shape[2], ties.survey.others
    # Seen through the fits, the reference is as noisy as any other epoch.
    variances = np.einsum("neaa->n", ties.unshared[:, others]) / np.maximum(ties.seen[:, others].sum(1), 1)
    expected = variances[:, None] / dimension * (1 + share**2 + (1 - share) ** 2).T
    checked = variances > _CHECKED * np.einsum("neaa->ne", ties.own).max(1)
    known = ties.seen[:, :-2] & ties.seen[:, 1:-1] & ties.seen[:, 2:] & checked[:, None]
    # With no transformation, the differences from the reference hold all of the movement and are no estimate.
    if known.sum() < (_LEAST_BENDS if ties.survey.settings.model.translates else _LEAST_POOLED_FREEDOM / dimension):
        return 1.0
    squares = (bends[known] ** 2).sum(1) / expected[known]
    limit = np.median(squares) / chi2_critical(0.5, dimension) * chi2_critical(_OUTLIER, dimension)
    return float(squares[squares <= limit].mean()) / dimension
