"""The rules by which a series chooses the points that carry its datum."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .survey import Survey

MOST_ROUNDS = 8  # The datum rests after two or three revisions; this bounds the loop.


def least_datum(survey: Survey) -> int:
    """Return the fewest points that carry the model and check each other. No transformation needs none."""
    model = survey.settings.model
    return model.rank + 2 + model.plan_and_height if model.translates else 0


def rarely_failing(failures: np.ndarray, candidates: np.ndarray, least: int) -> np.ndarray:
    """Return the candidates that no search rejected or, if those are too few, the least often rejected."""
    return candidates & (failures <= np.sort(failures[candidates])[:least].max(initial=0))


def revised_datum(datum: np.ndarray, allowed: np.ndarray, excess: np.ndarray, least: int) -> np.ndarray:
    """Take in the allowed points that pass, and drop the worst of those that fail, as long as enough remain."""
    revised = datum | (allowed & (excess < 1))
    failing = np.flatnonzero(datum & (excess >= max(1, excess[datum].max(initial=0) / 2)))
    # One bad point of a small datum makes its neighbours fail too: drop only a few at a time.
    most = min(max(int(revised.sum()) - least, 0), 1 + int(datum.sum()) // 10)
    revised[failing[np.argsort(-excess[failing])[:most]]] = False
    return revised


def span(progress: Progress, start: float, length: float) -> Progress:
    """Give a step its part of the progress."""
    return lambda share: progress(start + length * share)
