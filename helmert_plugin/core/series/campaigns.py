"""A few campaigns: search each against the reference, and hold the points that are stable through all."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.network import name_rows
from ..analysis import Analysis, analyse
from ..diagnostics.doubts import ambiguity
from ..errors import GeometryError
from ..progress import Progress
from ..text import tr
from .accuracy import accuracy_warning, estimate_accuracy, is_unknown
from .datum import MOST_ROUNDS, least_datum, rarely_failing, revised_datum, span
from .outliers import OUTLIER_CHANCE
from .remarks import Remarks, datum_warnings
from .result import EpochQuality, Motion, Readings, Series
from .survey import Survey
from .ties import Ties
from .trends import Trends

_FIGURES = ("covariances", "statistic", "critical", "p_value", "redundancy", "mdd")
_LEAST_WITNESSES = 4  # So many readings of a point must agree before another is called wrong.
_STRAY_SHARE = 0.1  # If more of an epoch's points are away at once, something may have happened then.


def analyse_campaigns(survey: Survey, progress: Progress) -> Series:
    """Search each epoch against the reference, then hold the points that no search and no trend rejects."""
    remarks = Remarks(survey)
    survey, warnings = with_accuracy(survey, remarks, span(progress, 0, 0.25))
    searches = _search(survey, remarks, span(progress, 0.25, 0.25))
    least = least_datum(survey)
    candidates = survey.candidates & np.isfinite(survey.baseline()[0][:, 0])
    datum = candidates
    searched = survey.settings.method != "none"
    outliers = _lone_failures(survey, searches)
    if searched:
        datum = rarely_failing(_failures(searches, len(datum)) - outliers.sum(1), candidates, least)
    for round_ in range(MOST_ROUNDS):
        step = span(progress, 1 - 0.5 ** (round_ + 1), 0.5 ** (round_ + 2))
        ties = Ties(survey, datum, list(searches), step, outliers)
        if not ties.analyses:
            break
        trends = Trends(ties)
        revised = revised_datum(datum, candidates if round_ == 0 else datum, _excess(ties, trends), least)
        if not searched or round_ == MOST_ROUNDS - 1 or (revised == datum).all():
            break
        datum = revised
    for index, reason in ties.untied.items():
        remarks.leave_out(index, reason)
    if not ties.analyses:
        raise remarks.nothing_tied()
    _note_doubts(ties, remarks)
    warnings += datum_warnings(survey, len(ties.analyses), datum & trends.moving)
    return Series(
        survey, datum, ties.base, _readings(ties, datum), _motion(trends), _quality(ties), warnings + remarks.texts()
    )


def with_accuracy(survey: Survey, remarks: Remarks, progress: Progress) -> tuple[Survey, list[str]]:
    """Estimate the accuracy, if it is unknown, from a search of each epoch. Return the survey and what to say of it."""
    if not is_unknown(survey):
        return survey, []
    weighing = survey
    if survey.settings.method == "two_sigma" and survey.has_sigmas:  # That rule trusts the sigmas, and fits without.
        weighing = replace(survey, settings=replace(survey.settings, method="consensus"))
    fits = {index: analysis.fit._solution for index, (_, analysis) in _search(weighing, remarks, progress).items()}
    estimated, factor = estimate_accuracy(survey, fits, span(progress, 1, 0))
    return estimated, list(accuracy_warning(survey, factor))


def _search(survey: Survey, remarks: Remarks, progress: Progress) -> dict[int, tuple[np.ndarray, Analysis]]:
    base, covariances = survey.baseline()
    searches = {}
    for done, index in enumerate(survey.others):
        step = span(progress, done / len(survey.others), 1 / len(survey.others))
        (points, common), settings = survey.pair(index, base, covariances, survey.candidates), survey.settings
        few = survey.candidates[points].sum() < settings.model.rank + 3
        if few and is_unknown(survey) and settings.method == "consensus":
            settings = replace(settings, method="none")  # Too few to search; they still add to the estimate.
        try:
            analysis = analyse(common, settings, step)
        except GeometryError as error:
            remarks.leave_out(index, str(error))
            continue
        kept = int(analysis.fit.in_fit.sum())
        if settings.model.translates and kept <= survey.settings.model.rank + 1 and kept < analysis.datum.sum() / 2:
            remarks.leave_out(index, " ".join(analysis.warnings))  # It would spoil the datum of all the others.
            continue
        if not is_unknown(survey):
            remarks.add(index, ambiguity(analysis._result))
        searches[index] = points, analysis
    if not searches:
        raise remarks.nothing_tied()
    return searches


def _failures(analyses: dict[int, tuple[np.ndarray, Analysis]], count: int) -> np.ndarray:
    """Count for each point the epochs in which it is unstable."""
    failures = np.zeros(count, int)
    for points, analysis in analyses.values():
        failures[points] += analysis.unstable
    return failures


def _lone_failures(survey: Survey, searches: dict[int, tuple[np.ndarray, Analysis]]) -> np.ndarray:
    """Mark the outliers, shape (n, E): a candidate for the datum is far off once, and passes before and after."""
    passed, failed, far = np.zeros((3, len(survey.ids), len(survey.epochs)), bool)
    if survey.settings.method in ("none", "two_sigma") or not survey.settings.model.translates:
        return far
    passed[survey.epochs[survey.reference].points, survey.reference] = True
    for index, (points, analysis) in searches.items():
        passed[points, index], failed[points, index] = analysis.stable, analysis.unstable
        far[points, index] = analysis.unstable & (analysis.p_value < OUTLIER_CHANCE)
    before, witnesses = passed.cumsum(1), passed.sum(1, keepdims=True)
    lone = far & (failed.sum(1, keepdims=True) == 1) & (before > 0) & (before < witnesses)
    few = lone.sum(0) <= np.maximum(_STRAY_SHARE * (passed | failed).sum(0), 1)
    return lone & few & (witnesses >= _LEAST_WITNESSES) & survey.candidates[:, None]


def _note_doubts(ties: Ties, remarks: Remarks) -> None:
    survey = ties.survey
    failures, lenient = _failures(ties.analyses, len(survey.ids)), survey.settings.method != "two_sigma"
    for index, (points, analysis) in ties.analyses.items():
        remarks.add(index, analysis.warnings)
        if analysis.fit.in_fit.sum() < least_datum(survey):
            remarks.unchecked(index)
        if ties.outliers[:, index].any():
            message = tr(
                "These points are far off in this epoch alone, so their readings are taken as outliers: {ids}. "
                "Check whether the points were really away then."
            )
            remarks.add(index, [message.format(ids=name_rows(ties.outliers[:, index], survey.ids))])
        once = points[analysis.unstable & (failures[points] == 1) & ties.seen[points, index]]
        chance = survey.settings.alpha * len(points)
        if lenient and len(ties.analyses) > 2 and len(once) > max(1.5 + chance + 5 * chance**0.5, len(points) / 10):
            message = tr(
                "These points are unstable in this epoch alone: {ids}. "
                "Unless something happened then, the survey was less accurate than its sigmas say."
            )
            remarks.add(index, [message.format(ids=name_rows(once, survey.ids))])


def _excess(ties: Ties, trends: Trends) -> np.ndarray:
    """Return each point's worst ratio of a statistic to its critical value. That of its velocity counts too."""
    excess = np.nan_to_num(trends.statistic / trends.critical)
    for index, (points, analysis) in ties.analyses.items():
        excess[points] = np.fmax(excess[points], analysis.statistic / analysis.critical * ties.seen[points, index])
    return excess


def _readings(ties: Ties, datum: np.ndarray) -> Readings:
    """Gather the epochs' tests. A reading that its point is counted from has none."""
    survey, (points, epochs), dimension = ties.survey, ties.survey.rows, ties.moves.shape[2]
    rows = np.zeros(ties.seen.shape, int)
    rows[points, epochs] = np.arange(len(points))
    figures = {name: np.full(len(points), np.nan) for name in _FIGURES}
    figures["covariances"] = np.full((len(points), dimension, dimension), np.nan)
    figures.update(stable=np.zeros(len(points), bool), unstable=np.zeros(len(points), bool))
    factors = np.full(len(points), np.nan)
    for index, (common, analysis) in ties.analyses.items():
        factors[rows[common, index]] = analysis._result.tests.ellipse_factors()
        for name, values in figures.items():
            values[rows[common, index]] = getattr(analysis, name)
    seen, outlier = ties.seen[points, epochs], ties.outliers[points, epochs]
    return Readings(
        survey,
        np.where((seen | outlier)[:, None], ties.moves[points, epochs], np.nan),
        in_fit=datum[points] & seen,
        outlier=outlier,
        ellipse_factors=factors,
        **figures,
    )


def _motion(trends: Trends) -> Motion:
    """Judge each point. It is unstable if it moves, is not steady, or fails in its epoch farthest from the reference.

    One failed test among many epochs does not make a point unstable.
    """
    ties, survey, kinds = trends.ties, trends.ties.survey, trends.kinds
    failed, displaced = np.zeros_like(ties.seen), np.zeros(len(survey.ids), bool)
    for index in sorted(ties.analyses, key=lambda index: abs(survey.times[index] - survey.times[survey.reference])):
        points, analysis = ties.analyses[index]
        kept = ties.seen[points, index]
        failed[points[kept], index] = displaced[points[kept]] = analysis.unstable[kept]
    # Against a later reference it is the epochs before a movement that fail.
    departed = trends.departures() if survey.reference else failed
    return Motion(
        trends.velocities,
        trends.covariances,
        trends.statistic,
        trends.critical,
        ellipse_factors=trends.critical_at(trends.alpha, np.full(len(kinds), 2)),
        kinds=kinds,
        counts=trends.counts + ties.outliers.sum(1),
        unstable=trends.moving | (np.not_equal(kinds, None) & (kinds != "steady")) | displaced,
        first_moves=np.where(departed.any(1), departed.argmax(1), -1),
        curves=trends.fitted(),
        jumps=trends.jumps(),
    )


def _quality(ties: Ties) -> EpochQuality:
    quality = EpochQuality(*np.full((len(EpochQuality._fields), len(ties.survey.epochs)), np.nan))
    for index, (_, analysis) in ties.analyses.items():
        fit = analysis.fit
        quality.degrees_of_freedom[index], quality.omega[index], quality.rms[index] = (
            fit.degrees_of_freedom,
            fit._solution.omega,
            fit.rms,
        )
    return quality
