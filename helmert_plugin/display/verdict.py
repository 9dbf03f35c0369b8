"""The verdict that opens a report and ends a log. It never says "no movement" without what could have been missed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..core.text import listing, tr
from .columns import Columns
from .figures import length, millimetres
from .importance import alarm_levels

_MOST_NAMED = 20


@dataclass(frozen=True)
class Verdict:
    """What a reader must know, and the sentences that follow it.

    `tone` is `alarm`, `warning`, `unstable`, `doubtful`, or empty where nothing speaks against the result.
    """

    lead: str
    details: Sequence[str] = ()
    tone: str = ""

    @property
    def lines(self) -> list[str]:
        """The verdict for the log."""
        return [text for text in (self.lead, *self.details) if text]


def movement_verdict(
    columns: Columns,
    sizes: np.ndarray,
    size_text: Callable[[int], str],
    unit: float | None,
    missed: np.ndarray,
    *details: str,
    first: Sequence[str] = (),
) -> Verdict:
    """Judge a table with one row a point.

    `size_text` words a row's movement, and `missed` is each point's smallest detectable length. The sentences of
    `first` are findings that the points' statuses do not show. They lead, and rule out "no movement".
    """
    status, levels = columns["status"], alarm_levels(columns)
    moved, untested = status == "unstable", status == "untested"
    lead = [*first, *limit_headlines(columns)]
    if moved.any():
        lead.append(tr("Unstable points: {count} of {total}.").format(count=moved.sum(), total=len(status)))
    elif untested.all():
        lead.append(tr("No point could be tested, so a movement of any size could have been missed."))
    else:
        if first or levels.any():
            text = tr("The test finds no single point unstable. Points tested: {count}.")
        else:
            text = tr("No movement was found. Points tested: {count}.")
        lead += [text.format(count=(~untested).sum()), _missed_headline(missed[~untested], unit)]
    others = named(columns, moved & (levels == 0), sizes, size_text)
    lines = [
        *limit_details(columns, sizes, size_text),
        tr("Other unstable points: {points}.").format(points=others) if others and levels.any() else others,
        *_sensitivity(columns, missed, unit),
        *details,
        untested_text(columns),
    ]
    found = "unstable" if moved.any() or first else "doubtful" if np.isinf(missed).any() else ""
    return Verdict(" ".join(lead), [line for line in lines if line], tone_of(columns, found))


def named(columns: Columns, marked: np.ndarray, sizes: np.ndarray, size_text: Callable[[int], str]) -> str:
    """List the marked points with their sizes, the largest first."""
    rows = np.flatnonzero(marked)
    rows = rows[np.argsort(-np.nan_to_num(sizes[rows]), kind="stable")]
    names = [f"{columns['point_id'][row]} ({size_text(row)})" for row in rows[:_MOST_NAMED].tolist()]
    return listing(names + [""] * (len(rows) - len(names)), _MOST_NAMED)


def untested_text(columns: Columns) -> str:
    """Name the points of which nothing is known, unless that is all of them."""
    untested = columns["status"] == "untested"
    if untested.all() or not untested.any():
        return ""
    return tr("Untested points ({count}): {ids}.").format(count=untested.sum(), ids=_ids(columns, untested))


def tone_of(columns: Columns, found: str) -> str:
    """Put the limits before the tone that the tests `found`, and what is not known before silence."""
    doubtful = (columns["status"] == "untested").any() or too_poor(columns).any()
    return ("", "warning", "alarm")[alarm_levels(columns).max(initial=0)] or found or ("doubtful" if doubtful else "")


def too_poor(columns: Columns) -> np.ndarray:
    """Mark the rows whose accuracy cannot check their limit."""
    return columns["limit_ok"] == 0 if "limit_ok" in columns else np.zeros(len(columns["status"]), bool)


def limit_headlines(columns: Columns) -> Iterator[str]:
    """Count the points that have reached a limit, and those that may have reached one unseen."""
    levels = alarm_levels(columns)
    if count := (levels == 2).sum():
        yield tr("ALARM. Points at or over the alarm limit: {count}.").format(count=count)
    if count := (levels == 1).sum():
        yield tr("Points at or over the warning limit: {count}.").format(count=count)
    if count := (too_poor(columns) & (levels < 2)).sum():
        yield tr("Points that are not accurate enough to check their limit: {count}.").format(count=count)


def limit_details(columns: Columns, sizes: np.ndarray, size_text: Callable[[int], str]) -> Iterator[str]:
    """Name the points of `limit_headlines`, and those with no limit."""
    if "alarm" not in columns:
        return
    levels, poor = alarm_levels(columns), too_poor(columns)
    for level, text in ((2, tr("In alarm: {points}.")), (1, tr("At the warning level: {points}."))):
        if (levels == level).any():
            yield text.format(points=named(columns, levels == level, sizes, size_text))
    unlimited = (levels == 0) & (columns["alarm"] != 0)
    if not (levels.any() or poor.any() or unlimited.all()):
        yield tr("No point has reached its limit.")
    if poor.any():
        yield tr("Not accurate enough for the limit: {ids}.").format(ids=_ids(columns, poor))
    if unlimited.any():
        yield tr("Not checked against a limit: {ids}.").format(ids=_ids(columns, unlimited))


def _missed_headline(missed: np.ndarray, unit: float | None) -> str:
    if not np.isfinite(missed).all():
        return tr("At some points, a movement of any size could have been missed.")
    return tr("A movement of up to {size} could have been missed.").format(size=length(missed.max(), unit))


def _sensitivity(columns: Columns, missed: np.ndarray, unit: float | None) -> Iterator[str]:
    if (known := missed[np.isfinite(missed)]).size:
        text = tr(
            "The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point."
        )
        in_mm = millimetres(unit, 2 if known.min() * (unit or 1.0) < 0.00095 else 1)
        low, high = in_mm(known.min()), in_mm(known.max())
        if low == high:
            text = tr("The smallest movement that the test reliably finds is {low} mm.")
        yield text.format(low=low, high=high)
    if (blind := np.isinf(missed)).any():
        yield tr("In one direction, the test cannot check these points: {ids}.").format(ids=_ids(columns, blind))


def _ids(columns: Columns, marked: np.ndarray) -> str:
    return listing(columns["point_id"][marked].tolist(), _MOST_NAMED)
