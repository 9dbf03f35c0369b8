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
from .remarks import Remarks, datum_warnings
from .result import EpochQuality, Motion, Readings, Series
from .survey import Survey
from .ties import Ties
from .trends import Trends

_FIGURES = ("covariances", "statistic", "critical", "p_value", "redundancy", "mdd")


def analyse_campaigns(survey: Survey, progress: Progress) -> Series:
    """Search each epoch against the reference, then hold the points that no search and no trend rejects."""
    remarks = Remarks(survey)
    survey, warnings = with_accuracy(survey, remarks, span(progress, 0, 0.25))
    searches = _search(survey, remarks, span(progress, 0.25, 0.25))
    least = least_datum(survey)
    candidates = survey.candidates & np.isfinite(survey.baseline()[0][:, 0])
    datum = candidates
    searched = survey.settings.method != "none"
    if searched:
        datum = rarely_failing(_failures(searches, len(datum)), candidates, least)
    for round_ in range(MOST_ROUNDS):
        ties = Ties(survey, datum, list(searches), span(progress, 1 - 0.5 ** (round_ + 1), 0.5 ** (round_ + 2)))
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


def _note_doubts(ties: Ties, remarks: Remarks) -> None:
    survey = ties.survey
    failures, lenient = _failures(ties.analyses, len(survey.ids)), survey.settings.method != "two_sigma"
    for index, (points, analysis) in ties.analyses.items():
        remarks.add(index, analysis.warnings)
        if analysis.fit.in_fit.sum() < least_datum(survey):
            remarks.unchecked(index)
        once = points[analysis.unstable & (failures[points] == 1)]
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
    for points, analysis in ties.analyses.values():
        excess[points] = np.fmax(excess[points], analysis.statistic / analysis.critical)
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
    seen = ties.seen[points, epochs]
    return Readings(
        survey,
        np.where(seen[:, None], ties.moves[points, epochs], np.nan),
        in_fit=datum[points] & seen,
        outlier=np.zeros(len(points), bool),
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
        failed[points, index] = displaced[points] = analysis.unstable
    # Against a later reference it is the epochs before a movement that fail.
    departed = trends.departures() if survey.reference else failed
    return Motion(
        trends.velocities,
        trends.covariances,
        trends.statistic,
        trends.critical,
        ellipse_factors=trends.critical_at(trends.alpha, np.full(len(kinds), 2)),
        kinds=kinds,
        counts=trends.counts,
        unstable=trends.moving | (np.not_equal(kinds, None) & (kinds != "steady")) | displaced,
        first_moves=np.where(departed.any(1), departed.argmax(1), -1),
        curves=trends.fitted(),
        jumps=trends.jumps(),
    )


def _quality(ties: Ties) -> EpochQuality:
    quality = EpochQuality(*np.full((len(EpochQuality._fields), len(ties.survey.epochs)), np.nan))
    for index, (_, analysis) in ties.analyses.items():
        fit = analysis.fit
        quality.freedom[index], quality.omega[index], quality.rms[index] = (
            fit.degrees_of_freedom,
            fit._solution.omega,
            fit.rms,
        )
    return quality
