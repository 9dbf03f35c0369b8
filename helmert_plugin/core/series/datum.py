"""Find the points that are stable through all epochs, and analyse the series on them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.network import name_rows
from ..analysis import Analysis, analyse
from ..diagnostics.doubts import ambiguity
from ..errors import GeometryError
from ..progress import Progress
from ..text import listing, tr
from .noise import estimate_accuracy
from .result import Series
from .ties import Survey, Ties
from .trends import Trends

_MOST_ROUNDS = 8  # The datum rests after two or three revisions; this bounds the loop.


class _Remarks:
    """Warnings by epoch. One that several epochs share is said once."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.epochs: dict[str, dict[int, None]] = defaultdict(dict)

    def add(self, index: int, texts: Iterable[str]) -> None:
        for text in texts:
            self.epochs[text][index] = None

    def leave_out(self, index: int, reason: str) -> None:
        message = tr(
            "Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL."
        )
        self.add(index, [f"{message} {reason}"])

    def texts(self) -> list[str]:
        return [
            tr("Epoch {epochs}: {text}").format(
                epochs=listing([self.survey.epochs[index].label for index in sorted(indices)]), text=text
            )
            for text, indices in self.epochs.items()
        ]

    def nothing_tied(self) -> GeometryError:
        return GeometryError(" ".join([tr("No epoch can be tied to the reference epoch."), *self.texts()[:3]]))


def analyse_series(survey: Survey, progress: Progress) -> Series:
    """Search each epoch against the reference, then hold the points that no search and no trend rejects."""
    remarks = _Remarks(survey)
    warnings: list[str] = []
    searches = _search(survey, remarks, _span(progress, 0, 0.5))
    if survey.epochs[0].covariances is None:
        fits = {index: analysis.fit._solution for index, (_, analysis) in searches.items()}
        survey, sigma = estimate_accuracy(survey, fits, _span(progress, 0.5, 0))
        message = tr(
            "No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. The tests take it as "
            "exact. If it is more than you expect, movement is hiding in it; give the true sigmas."
        )
        warnings.append(message.format(sigma=f"{sigma:.3g}"))
        searches = _search(survey, remarks, _span(progress, 0.5, 0))
    least = survey.settings.model.rank + 2
    candidates = survey.candidates & np.isfinite(survey.baseline()[0][:, 0])
    datum = candidates
    searched = survey.settings.method != "none"
    if searched:
        failures = _failures(searches, len(datum))
        ranked = np.sort(failures[candidates])
        datum = candidates & (failures <= ranked[min(least, len(ranked)) - 1])
    for round_ in range(_MOST_ROUNDS):
        ties = Ties(survey, datum, list(searches), _span(progress, 1 - 0.5 ** (round_ + 1), 0.5 ** (round_ + 2)))
        if not ties.analyses:
            break
        trends = Trends(ties)
        revised = _revised(datum, candidates if round_ == 0 else datum, _excess(ties, trends), least)
        if not searched or round_ == _MOST_ROUNDS - 1 or (revised == datum).all():
            break
        datum = revised
    for index, reason in ties.untied.items():
        remarks.leave_out(index, reason)
    if not ties.analyses:
        raise remarks.nothing_tied()
    warnings += _doubts(survey, datum, ties, trends, remarks)
    return Series(datum, ties, trends, warnings + remarks.texts())


def _span(progress: Progress, start: float, length: float) -> Progress:
    return lambda share: progress(start + length * share)


def _search(survey: Survey, remarks: _Remarks, progress: Progress) -> dict[int, tuple[np.ndarray, Analysis]]:
    base, covariances = survey.baseline()
    searches = {}
    for done, index in enumerate(survey.others):
        step = _span(progress, done / len(survey.others), 1 / len(survey.others))
        (points, common), settings = survey.pair(index, base, covariances, survey.candidates), survey.settings
        few = survey.candidates[points].sum() < settings.model.rank + 3
        if few and common.source_sigma is None and settings.method == "consensus":
            settings = replace(settings, method="none")  # Too few to search; they still add to the estimate.
        try:
            analysis = analyse(common, settings, step)
        except GeometryError as error:
            remarks.leave_out(index, str(error))
            continue
        kept = int(analysis.fit.in_fit.sum())
        if kept <= survey.settings.model.rank + 1 and kept < analysis.datum.sum() / 2:
            remarks.leave_out(index, " ".join(analysis.warnings))  # It would spoil the datum of all the others.
            continue
        if common.source_sigma is not None:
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


def _doubts(survey: Survey, datum: np.ndarray, ties: Ties, trends: Trends, remarks: _Remarks) -> Iterator[str]:
    """Yield the warnings on the whole series, and add those on single epochs to `remarks`."""
    failures, lenient = _failures(ties.analyses, len(datum)), survey.settings.method != "two_sigma"
    for index, (points, analysis) in ties.analyses.items():
        remarks.add(index, analysis.warnings)
        if analysis.fit.in_fit.sum() < survey.settings.model.rank + 2:
            remarks.add(index, [tr("Too few stable points are in this epoch to check its datum.")])
        once = points[analysis.unstable & (failures[points] == 1)]
        chance = survey.settings.alpha * len(points)
        if lenient and len(ties.analyses) > 2 and len(once) > max(1.5 + chance + 5 * chance**0.5, len(points) / 10):
            message = tr(
                "These points are unstable in this epoch alone: {ids}. "
                "Unless something happened then, the survey was less accurate than its sigmas say."
            )
            remarks.add(index, [message.format(ids=name_rows(once, survey.ids))])
    if not lenient and len(ties.analyses) > 2:
        yield tr(
            "The two-sigma rule rejects many unmoved points in every epoch. Over a series that leaves a small datum "
            "and false alarms: compare with the consensus method."
        )
    if (datum & trends.moving).any():
        message = tr(
            "These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. "
            "Take them out of the datum."
        )
        yield message.format(ids=name_rows(datum & trends.moving, survey.ids))


def _excess(ties: Ties, trends: Trends) -> np.ndarray:
    """Return each point's worst ratio of a statistic to its critical value. That of its velocity counts too."""
    excess = np.nan_to_num(trends.statistic / trends.critical)
    for points, analysis in ties.analyses.values():
        excess[points] = np.fmax(excess[points], analysis.statistic / analysis.critical)
    return excess


def _revised(datum: np.ndarray, allowed: np.ndarray, excess: np.ndarray, least: int) -> np.ndarray:
    """Take in the allowed points that pass, and drop the worst of those that fail, as long as enough remain."""
    revised = datum | (allowed & (excess < 1))
    failing = np.flatnonzero(datum & (excess >= max(1, excess[datum].max() / 2)))
    # One bad point of a small datum makes its neighbours fail too: drop only a few at a time.
    most = min(max(int(revised.sum()) - least, 0), 1 + int(datum.sum()) // 10)
    revised[failing[np.argsort(-excess[failing])[:most]]] = False
    return revised
