"""Find the points that are stable through all epochs, and analyse the series on them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment import Progress
from ..analysis import Analysis, find_stable
from ..errors import GeometryError, InputError
from ..network import name_rows
from ..text import listing, tr
from .ties import Survey, Ties
from .trends import Trends

_MOST_ROUNDS = 8
_LEAST_POOLED_FREEDOM = 4


@dataclass(frozen=True, eq=False)
class Series:
    """The result: the one datum, the epochs tied to it, and the points' trends."""

    datum: np.ndarray
    ties: Ties
    trends: Trends
    warnings: list[str]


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
    """Search each epoch against the reference, then hold the points that none of the searches, and no trend, rejects."""
    remarks = _Remarks(survey)
    warnings: list[str] = []
    searches = _search(survey, remarks, lambda share: progress(share / 2))
    if survey.epochs[0].covariances is None:
        survey = _with_estimated_accuracy(survey, searches, warnings)
        searches = _search(survey, remarks, lambda share: progress(0.5))
    least = survey.settings.model.rank + 2
    candidates = survey.candidates & np.isfinite(survey.baseline()[0][:, 0])
    datum = candidates
    searched = survey.settings.method != "none"
    if searched:
        failures = np.zeros(len(datum), int)
        for points, analysis in searches.values():
            failures[points] += analysis.unstable
        ranked = np.sort(failures[candidates])
        datum = candidates & (failures <= ranked[min(least, len(ranked)) - 1])
    for round_ in range(_MOST_ROUNDS):
        start = 1 - 0.5 ** (round_ + 1)
        ties = Ties(survey, datum, list(searches), lambda share, start=start: progress(start + (1 - start) * share / 2))  # type: ignore[misc]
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
    for index, (_, analysis) in ties.analyses.items():
        progress(1)
        remarks.add(index, analysis.warnings)
        if analysis.fit.in_fit.sum() < least:
            remarks.add(index, [tr("Too few stable points are in this epoch to check its datum.")])
    if (datum & trends.moving).any():
        message = tr(
            "These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. Take them out of the datum."
        )
        warnings.append(message.format(ids=name_rows(datum & trends.moving, survey.ids)))
    return Series(datum, ties, trends, warnings + remarks.texts())


def _search(survey: Survey, remarks: _Remarks, progress: Progress) -> dict[int, tuple[np.ndarray, Analysis]]:
    base, covariances = survey.baseline()
    searches = {}
    for done, index in enumerate(survey.others):
        share = done / len(survey.others)
        points, arguments = survey.pair(index, base, covariances, survey.candidates)
        if (
            arguments["source_sigma"] is None
            and arguments["method"] == "consensus"
            and arguments["datum"].sum() < survey.settings.model.rank + 3
        ):
            arguments["method"] = "none"  # Too few to search without sigmas; they still add to the estimate.
        try:
            analysis = find_stable(**arguments, progress=lambda _, share=share: progress(share))  # type: ignore[misc]
        except GeometryError as error:
            remarks.leave_out(index, str(error))
            continue
        kept = int(analysis.fit.in_fit.sum())
        if kept <= survey.settings.model.rank + 1 and kept < analysis.datum.sum() / 2:
            remarks.leave_out(index, " ".join(analysis.warnings))  # It would spoil the datum of all the others.
            continue
        if arguments["source_sigma"] is not None:
            remarks.add(index, analysis._ambiguity())
        searches[index] = points, analysis
    if not searches:
        raise remarks.nothing_tied()
    return searches


def _with_estimated_accuracy(
    survey: Survey, searches: dict[int, tuple[np.ndarray, Analysis]], warnings: list[str]
) -> Survey:
    """Give all coordinates one sigma, pooled from the fits."""
    solutions = {index: analysis.fit._solution for index, (_, analysis) in searches.items()}
    freedom = sum(solution.freedom for solution in solutions.values())
    if freedom < _LEAST_POOLED_FREEDOM:
        raise InputError(
            tr("The points are too few to estimate the accuracy from. Give the sigmas of the coordinates.")
        )
    least = max(solution.network.least_variance for solution in solutions.values())
    variance = max(sum(solution.omega for solution in solutions.values()) / freedom, least) / 2
    message = tr(
        "No accuracy was given, so it was estimated from all epochs: {sigma} per coordinate. "
        "The tests take it as exact, and are too eager if the points are few."
    )
    warnings.append(message.format(sigma=f"{variance**0.5:.3g}"))
    identity, epochs = np.eye(survey.settings.model.dimension), []
    for index, epoch in enumerate(survey.epochs):
        squared_scale = (solutions[index].matrix ** 2).sum() / len(identity) if index in solutions else 1.0
        epochs.append(
            replace(epoch, covariances=np.tile(identity * variance / squared_scale, (len(epoch.points), 1, 1)))
        )
    return replace(survey, epochs=epochs)


def _excess(ties: Ties, trends: Trends) -> np.ndarray:
    """Return each point's worst ratio of a statistic to its critical value. A creep fails here before any epoch shows it."""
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
