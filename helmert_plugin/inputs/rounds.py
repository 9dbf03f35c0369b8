"""Group shots that each have their own time into rounds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

_PAUSE = 3.0  # A pause between rounds is at least so many times the usual time from shot to shot.
_SAMPLE = 2000  # So many returns to a point show the usual pause.


class Rounds(NamedTuple):
    """The index of each round's first time. A round ends at a gap of over `gap` seconds.

    With `repeats`, some round ended because a point was measured again.
    """

    starts: list[int]
    gap: float
    repeats: bool


def rounds_by_gap(seconds: np.ndarray, gap: float) -> Rounds:
    """Divide rising times where they are more than `gap` apart."""
    return Rounds([0, *(np.flatnonzero(np.diff(seconds) > gap) + 1).tolist()], gap, False)


def find_rounds(seconds: np.ndarray, shots: Sequence[Sequence[str]]) -> Rounds | None:
    """Find the rounds among rising times, given the IDs measured at each. Return None if each time is an epoch.

    Between two shots of one point lies a pause between rounds, and it is the longest gap there. A round ends at a
    gap that is nearer to such a pause than to the usual gap, on a logarithmic scale. It also ends before a point that
    it already holds, which is all that shows the rounds of an instrument that never pauses.
    """
    latest: dict[str, int] = {}
    returns = []
    for index, names in enumerate(shots):
        returns += [(latest[name], index) for name in names if latest.get(name, index) < index]
        latest.update(dict.fromkeys(names, index))
    if not returns or 2 * np.median([len(names) for names in shots]) > len(latest):
        return None
    gaps = np.diff(seconds)
    pauses = [gaps[first:last].max() for first, last in returns[:: math.ceil(len(returns) / _SAMPLE)]]
    if 2 * sum(last - first == 1 for first, last in returns) > len(returns):  # The points come back at once.
        return None
    pause, usual = float(np.median(pauses)), float(np.sort(gaps)[(len(gaps) - 1) // 3])
    gap = math.sqrt(pause * usual) if pause >= _PAUSE * usual else _PAUSE * pause
    starts, measured, repeats = [0], set(shots[0]), False
    for index, (names, paused) in enumerate(zip(shots[1:], (gaps > gap).tolist()), 1):
        if paused or not measured.isdisjoint(names):
            starts.append(index)
            measured, repeats = set(), repeats or not paused
        measured.update(names)
    return Rounds(starts, gap, repeats) if len(starts) < len(shots) else None
