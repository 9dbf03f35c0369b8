"""The result for many epochs, and the verdict on each point."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .ties import Ties
from .trends import Trends


@dataclass(frozen=True, eq=False)
class Series:
    """The result: the one datum, the epochs tied to it, and the points' trends."""

    datum: np.ndarray
    ties: Ties
    trends: Trends
    warnings: list[str]

    @cached_property
    def rows(self) -> tuple[np.ndarray, np.ndarray]:
        """The point and the epoch of each measured position, epoch by epoch."""
        points = [epoch.points for epoch in self.ties.survey.epochs]
        return np.concatenate(points), np.repeat(np.arange(len(points)), [len(each) for each in points])

    @cached_property
    def unstable(self) -> np.ndarray:
        """Whether a point has a significant velocity, is not steady, or fails in its epoch farthest from the reference.

        One failed test among many epochs does not make a point unstable.
        """
        survey, kinds = self.ties.survey, self.trends.kinds
        displaced, start = np.zeros(len(survey.ids), bool), survey.epochs[survey.reference].time
        for index in sorted(self.ties.analyses, key=lambda index: abs(survey.epochs[index].time - start)):
            points, analysis = self.ties.analyses[index]
            displaced[points] = analysis.unstable
        return self.trends.moving | (np.not_equal(kinds, None) & (kinds != "steady")) | displaced

    @cached_property
    def first_moves(self) -> np.ndarray:
        """The earliest epoch in which each point was unstable, or -1."""
        if self.ties.survey.reference:  # Against a later reference it is the epochs before a movement that differ.
            departed = self.trends.departures()
        else:
            departed = np.zeros_like(self.ties.seen)
            for index, (points, analysis) in self.ties.analyses.items():
                departed[points, index] = analysis.unstable
        return np.where(departed.any(1), departed.argmax(1), -1)
