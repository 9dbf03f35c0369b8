"""The ticks of a date axis."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, timedelta

_MONTH = 30.44 * 86400
_CLOCK_STEPS = (1, 10, 60, 300, 900, 1800, 3600, 3 * 3600, 6 * 3600, 12 * 3600)  # In seconds.
_DAY_STEPS = (1, 2, 7, 14)
_MONTH_STEPS = (1, 2, 3, 6, *(12 * years for years in (1, 2, 5, 10, 20, 50, 100, 200, 500)))
_LETTER, _SPACE = 6.5, 16  # The width of a digit and the least room between two labels, on the page.


def date_ticks(first: datetime, last: datetime, width: float) -> list[tuple[datetime, str]]:
    """Return round times between two, with their labels: as many as fit a width."""
    span = (last - first).total_seconds()

    def fits(seconds: float, form: str) -> bool:
        return seconds / span * width >= _LETTER * len(first.strftime(form)) + _SPACE

    for seconds in (*_CLOCK_STEPS, *(86400 * days for days in _DAY_STEPS)):
        form = "%H:%M:%S" if seconds < 60 else "%m-%d %H:%M" if seconds < 86400 else "%Y-%m-%d"
        if fits(seconds, form):
            return _labelled(_every(first, last, timedelta(seconds=seconds)), form)
    months = next((step for step in _MONTH_STEPS if fits(step * _MONTH, _month_form(step))), _MONTH_STEPS[-1])
    counts = range(12 * first.year // months * months, 12 * (last.year + 1), months)
    starts = (datetime(count // 12, count % 12 + 1, 1) for count in counts)
    return _labelled((start for start in starts if first <= start <= last), _month_form(months))


def _month_form(months: int) -> str:
    return "%Y-%m" if months < 12 else "%Y"


def _every(first: datetime, last: datetime, step: timedelta) -> Iterator[datetime]:
    midnight = datetime(first.year, first.month, first.day)
    return (midnight + count * step for count in range(-((midnight - first) // step), (last - midnight) // step + 1))


def _labelled(times: Iterator[datetime], form: str) -> list[tuple[datetime, str]]:
    return [(when, when.strftime(form)) for when in times]
