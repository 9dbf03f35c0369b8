"""Find the readings that are wrong: those that leave the point's track, after which the track goes on as before."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..statistics.quantiles import chi2_critical
from .terms import BENDS, WAVES, Terms, least_squares_residuals
from .tracks import Tracks, robust_variance, side_medians

LEAST_READINGS = 13  # Fewer epochs cannot show a point's own scatter, by which a reading is judged here.
OUTLIER_CHANCE = 1e-5  # That of an honest reading to be called an outlier: once in 270 years of daily readings.
_WINDOW = 7  # The median of so many neighbours withstands three wrong ones, and still follows a jump.
_LONG_GAP = 5.0  # In usual gaps. A survey so long before the next is a baseline, and the point may have moved since.
_READINGS_A_TERM = 3  # With fewer, the seasons bend to a wrong reading and hide it. So the first look is without them.
_PASSES = 3  # The second fit is free of the gross outliers, and the third of those that they hid.


def find_outliers(tracks: Tracks, terms: Terms) -> np.ndarray:
    """Return an (n, E) mask. A point's last readings are never in it, for nothing has shown them wrong yet."""
    outliers, design = np.zeros_like(tracks.seen), terms.design(tracks.times)
    bent = terms.of(*BENDS).any(1)

    def judged(rows: np.ndarray, shapes: np.ndarray) -> np.ndarray:
        some = tracks.subset(rows)
        residuals = least_squares_residuals(shapes, some.weights * ~outliers[rows], some.positions)
        found = np.empty_like(some.seen)
        np.put_along_axis(found, some.order, _strays(some, some.packed(residuals), bent[rows]), 1)
        return found

    # A point with gaps needs only one window of readings.
    rows = np.flatnonzero((tracks.counts >= _WINDOW) & (len(tracks.times) >= LEAST_READINGS))
    pliable = terms.of(*WAVES).any(1) & (tracks.counts < _READINGS_A_TERM * terms.counts)
    if (first := rows[pliable[rows]]).size:
        outliers[first] = judged(first, design[first] * ~terms.of(*WAVES)[first, :, None])
    for _ in range(_PASSES):
        if not rows.size:
            break
        found = judged(rows, design[rows])
        changed = (found != outliers[rows]).any(1)
        outliers[rows] = found
        rows = rows[changed]
    return outliers


def runs(marked: np.ndarray) -> np.ndarray:
    """Return the row, the start and the stop of each run of marks in a two-dimensional mask, shape (r, 3)."""
    edges = np.diff(marked.astype(np.int8), axis=1, prepend=0, append=0)
    return np.column_stack([*np.nonzero(edges > 0), np.nonzero(edges < 0)[1]])


def _strays(tracks: Tracks, residuals: np.ndarray, bent: np.ndarray) -> np.ndarray:
    """Mark the spikes and the bursts among residuals with no gaps.

    A `bent` model is only a sketch of the movement, so a run of readings far from it is no burst.
    """
    places, counts = np.arange(residuals.shape[2]), tracks.counts[:, None]
    known = places < counts
    deviations = np.sqrt(tracks.packed(tracks.variances[:, None]))
    limit = chi2_critical(OUTLIER_CHANCE, residuals.shape[1])

    def standardised(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        scales = np.sqrt(robust_variance(values / deviations, known[:, None], tracks.least_scatter))[..., None]
        return scales, known & (((values / scales / deviations) ** 2).sum(1) > limit)

    # Hampel's rule: compare each reading with the median of its neighbours.
    medians = np.sort(sliding_window_view(residuals, _WINDOW, axis=2))[..., _WINDOW // 2]
    spikes = residuals - np.take_along_axis(medians, np.clip(places - _WINDOW // 2, 0, counts - _WINDOW)[:, None], 2)
    scales, strays = standardised(spikes)
    before, after = side_medians(residuals, tracks.counts)
    # Beside a jump or on a steep slope the median lags, by less than the level changes there.
    lagging = 2 * np.linalg.norm(spikes / scales, axis=1) < np.linalg.norm((after - before) / scales, axis=1)
    strays &= ~lagging
    scales, far = standardised(residuals)
    scaled, far = residuals / scales, far & ~bent[:, None]
    # A burst lasts until a whole window of readings is back near the model.
    padded = np.pad(far, ((0, 0), (_WINDOW // 2, _WINDOW // 2)))
    for row, start, stop in runs(sliding_window_view(padded, _WINDOW, axis=1).any(2)).tolist():
        inside = start + np.flatnonzero(far[row, start:stop])
        if not strays[row, inside].all() and _comes_back(scaled[row, :, : counts[row, 0]], inside):
            strays[row, inside if 2 * len(inside) <= np.ptp(inside) + 1 else slice(inside[0], inside[-1] + 1)] = True
    for row, start, stop in runs(strays).tolist():
        # Readings at either end may be the one side of a jump. A single first one is not, if the next follows soon.
        if stop == counts[row, 0] or (start == 0 and (stop > 1 or not _starts_at_once(tracks, row))):
            strays[row, start:stop] = False
    return strays


def _starts_at_once(tracks: Tracks, row: int) -> bool:
    gaps = np.diff(tracks.times[tracks.seen[row]])
    return bool(gaps[0] < _LONG_GAP * np.median(gaps))


def _comes_back(track: np.ndarray, burst: np.ndarray) -> bool:
    """Tell whether the (d, e) track is at one level before and after some readings, and these far from that level."""
    start, stop = burst[0], burst[-1] + 1
    if start == 0 or stop == track.shape[1]:
        return False
    parts = track[:, max(start - _WINDOW, 0) : start], track[:, stop : stop + _WINDOW]
    before, after = (np.median(part, axis=1) for part in parts)
    level = (before + after) / 2
    away = np.median(np.linalg.norm(track[:, burst] - level[:, None], axis=0))
    return bool(away > 1.5 * np.linalg.norm(after - before) and away > np.linalg.norm(level))
