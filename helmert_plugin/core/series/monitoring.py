"""A long series: choose the datum by what the points do over the whole time, not in single epochs."""

from __future__ import annotations

import math

import numpy as np

from ..adjustment.common_points import CommonPoints
from ..adjustment.network import typical_radius
from ..analysis import Analysis, analyse
from ..diagnostics.doubts import ambiguity
from ..errors import GeometryError
from ..progress import Progress, no_progress
from ..search.methods import prepare
from ..statistics.quantiles import chi2_critical
from ..text import tr
from .accuracy import accuracy_warning, is_unknown, scaled, too_few_for_accuracy
from .campaigns import with_accuracy
from .datum import MOST_ROUNDS, least_datum, rarely_failing, revised_datum, span
from .findings import Findings
from .fits import mean_variances
from .history import History
from .outliers import LEAST_READINGS
from .positions import Grid, Positions
from .regression import Estimate
from .remarks import Remarks
from .result import Series
from .survey import Survey
from .tracks import median, robust_variance, side_medians

_PERIODS = 6  # The first datum comes from the points' median positions in so many parts of the series.
_LEAST_BENDS = 8  # Fewer readings between two others cannot show the noise.
# Where all points have seasons, some agree by chance. So a minority carries the datum only if it has this share of the
# points, and the statistics of the others' seasons are so many times their critical value.
_CALM_SHARE, _CLEAR_SEASON = 0.15, 20.0
_EXACT = 1e-5  # Data with no noise get a sigma of this share of the largest movement, which rounding cannot reach.
_SMALL_MOVE = 1e-6  # Vectors are searched as moves with sigmas of this share of the site, for which a fit is linear.


def analyse_monitoring(survey: Survey, progress: Progress) -> Series:
    """Start from the points that keep their place roughly, and revise the datum by their models until it rests."""
    remarks, base = Remarks(survey), survey.baseline()[0]
    candidates = survey.candidates & np.isfinite(base[:, 0])
    stated, warnings = survey, list[str]()
    if len(survey.epochs) < LEAST_READINGS:
        survey, warnings = with_accuracy(survey, remarks, span(progress, 0, 0.05))
    positions = Positions(Grid.of(survey), candidates, np.nan_to_num(base), False, span(progress, 0.05, 0.05))
    _require_ties(positions, candidates, Remarks(survey))
    factor = None
    if is_unknown(survey):
        factor = _variance_factor(positions)
        survey = scaled(survey, factor, dict(enumerate(positions.fits.matrices)))
        positions = Positions(Grid.of(survey), candidates, positions.target, False, span(progress, 0.1, 0))
    searched = survey.settings.method != "none"
    fitted = survey.settings.model.translates
    datum = _first_datum(positions, candidates, span(progress, 0.1, 0)) if searched and fitted else candidates
    tried, doubts = [], list[str]()
    for round_ in range(MOST_ROUNDS):
        step = span(progress, 1 - 0.9 * 0.5**round_, 0.45 * 0.5**round_)
        positions = Positions(positions.grid, datum, positions.target, True, span(step, 0, 0.2))
        history = History(positions.tracks, survey.in_time, survey.settings.alpha, span(step, 0.2, 0.8))
        if not (searched and fitted) or round_ == MOST_ROUNDS - 1:
            break
        tried.append(datum)
        revised, doubts = _next_datum(positions, history, datum, candidates, span(step, 1, 0))
        if any((revised == earlier).all() for earlier in tried):
            break
        datum = revised
    _require_ties(positions, datum, remarks)
    for index in np.flatnonzero(history.outliers.sum(0) > np.maximum(positions.checked.sum(1) / 2, 2)).tolist():
        remarks.add(index, [tr("Most readings of this epoch are outliers. Check its IDs, its axes and its unit.")])
    findings = Findings(positions, history, datum)
    if factor is not None and not history.estimated[positions.tracks.counts > 1].all():
        warnings += accuracy_warning(stated, factor)
    return findings.series(
        [*warnings, *doubts, *findings.warnings(stated.has_sigmas and factor is None), *remarks.texts()]
    )


def _require_ties(positions: Positions, datum: np.ndarray, remarks: Remarks) -> None:
    """Note the epochs that too few points tie or check, and refuse a series with nothing to compare."""
    survey, fits = positions.survey, positions.fits
    untied = [index for index in survey.others if not (fits.tied[index] and fits.tied[survey.reference])]
    hopeless, reason = len(untied) == len(survey.others), ""
    if hopeless:
        try:
            prepare(survey.pair(untied[0], *survey.baseline(), datum)[1], survey.settings)
        except GeometryError as error:
            reason = str(error)
    for index in untied:
        remarks.leave_out(index, reason)
    if hopeless:
        raise remarks.nothing_tied()
    for index in np.flatnonzero(fits.tied & (fits.in_fit.sum(1) < least_datum(survey))).tolist():
        remarks.unchecked(index)


def _variance_factor(positions: Positions) -> float:
    """Estimate it from the scatter between neighbouring epochs, in which movement has no part."""
    tracks = positions.tracks
    bends, known = tracks.bends(tracks.positions)
    if known.sum() < _LEAST_BENDS:
        raise too_few_for_accuracy()
    reach = np.abs(side_medians(tracks.packed(tracks.positions), tracks.counts)[1]).max()
    least = (tracks.rounding + (_EXACT * reach) ** 2) / float(np.median(tracks.variances))
    standardised = (bends / np.sqrt(tracks.stated)[..., None])[np.broadcast_to(known, bends.shape)]
    return float(robust_variance(standardised, np.ones(len(standardised), bool), least))


def _first_datum(positions: Positions, candidates: np.ndarray, progress: Progress) -> np.ndarray:
    """Search each period against the first, with the accuracy of one reading. That finds the large movements."""
    tracks, failures = positions.tracks, np.zeros(len(candidates), int)
    noise = (
        robust_variance(*tracks.bends(tracks.positions), tracks.stated) * median(tracks.variances, tracks.seen)[:, None]
    )
    covariances = positions.covariances_from_local(2 * noise[..., None] * np.eye(noise.shape[1]))
    periods = np.array_split(np.flatnonzero(positions.fits.tied), min(_PERIODS, int(positions.fits.tied.sum())))
    first, *later = (median(tracks.positions[..., epochs], tracks.seen[:, None, epochs]) for epochs in periods)
    for epochs, places in zip(periods[1:], later):
        progress(0)
        present = candidates & tracks.seen[:, periods[0]].any(1) & tracks.seen[:, epochs].any(1)
        failures += present & ~_agreeing(positions, positions.from_local(places - first), covariances, present)[0]
    return rarely_failing(failures, candidates, least_datum(positions.survey))


def _next_datum(
    positions: Positions, history: History, datum: np.ndarray, candidates: np.ndarray, progress: Progress
) -> tuple[np.ndarray, list[str]]:
    """Return the steady points whose velocities and seasons agree, and the doubts about that choice."""
    survey, fits, least = positions.survey, positions.fits, least_datum(positions.survey)
    steady = revised_datum(datum, candidates, history.unsteadiness, least)
    # A point's own errors, without those of the fits, and widened so that chi-square does for Hotelling's test.
    widening = history.critical / chi2_critical(history.alpha, history.dimension)
    widening *= median((mean_variances(fits.own) / positions.variances).T, positions.checked.T)

    def agreeing(estimate: Estimate, allowed: np.ndarray) -> tuple[np.ndarray, list[str]]:
        progress(0)
        covariances = positions.covariances_from_local(estimate.covariances) * widening[:, None, None]
        known = allowed & np.isfinite(covariances).all((1, 2)) & (widening > 0)
        group, analysis = _agreeing(positions, positions.from_local(estimate.sizes), covariances, known)
        return group | (allowed & ~known), [] if analysis is None else list(ambiguity(analysis._result))

    resting, doubts = agreeing(history.velocity, steady)
    if resting.sum() < least:  # No group can check itself: drop the worst points one by one.
        excess = np.fmax(history.unsteadiness, history.velocity.statistic / history.critical)
        return revised_datum(datum, datum, excess, least), doubts
    calm = resting
    for wave in history.annual if survey.settings.method != "two_sigma" else ():
        calm = agreeing(wave, calm)[0]
    others = sum(wave.statistic for wave in history.annual) / history.critical
    distinct = calm.sum() >= _CALM_SHARE * resting.sum() and median(others, resting & ~calm) > _CLEAR_SEASON
    return calm if calm.sum() > least and (distinct or 2 * calm.sum() > resting.sum()) else resting, doubts


def _agreeing(
    positions: Positions, vectors: np.ndarray, covariances: np.ndarray, allowed: np.ndarray
) -> tuple[np.ndarray, Analysis | None]:
    """Search for the allowed points whose (n, d) vectors one small transformation explains."""
    survey, rows, group = positions.survey, np.flatnonzero(allowed), allowed.copy()
    if len(rows) <= least_datum(survey):
        return group, None
    places = positions.target[rows] - positions.target[rows].mean(0)
    scale = _SMALL_MOVE * (typical_radius(places.T) or 1.0) / math.sqrt(np.median(mean_variances(covariances[rows])))
    halves = covariances[rows] * scale**2 / 2
    ids = [survey.ids[row] for row in rows.tolist()]
    try:
        analysis = analyse(
            CommonPoints(places + scale * vectors[rows], places, halves, halves, ids=ids), survey.settings, no_progress
        )
    except GeometryError:
        return group, None
    group[rows] = analysis.fit.in_fit
    return group, analysis
