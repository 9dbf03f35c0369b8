"""Read epochs: dates, date-times, decimal years, and text that can mean only one date."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta
from typing import NamedTuple

from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ..core.errors import InputError
from ..core.text import tr
from .join import id_text
from .values import is_null

_CLOCK = (
    r"(?:[T ]+(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r" ?(?P<zone>Z|UTC|[+-]\d\d(?::?\d\d)?)?)?"
)
_MONTHS = "january february march april may june july august september october november december"
_FORMS = [
    re.compile(form + _CLOCK, re.IGNORECASE | re.ASCII)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
        r"(?P<year>\d{4})[-/](?P<month>\d\d?)",
        r"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?(?P<year>\d{4})\.?",
        r"(?P<first>\d\d?)[-/](?P<other>\d\d?)[-/](?P<year>\d{4})",
        r"(?:(?P<day>\d\d?)\.?[ -])?(?P<name>[a-z]{3,9})\.?[ -](?P<year>\d{4})",
        r"(?P<name>[a-z]{3,9})\.? (?P<day>\d\d?),? (?P<year>\d{4})",
    )
]
_YEAR = re.compile(r"[12]\d{3}(?:[.,]\d+)?", re.ASCII)
_TWO_YEARS = re.compile(r"\d{4},(?:19|20)\d\d", re.ASCII)
_YEAR_OR_MONTH = re.compile(r"\d{4}\.(?:0[1-9]|1[0-2])")


class Moment(NamedTuple):
    """A time as a decimal year, and on the calendar."""

    year: float
    when: datetime


def epoch_text(value: object) -> str | None:
    """Spell a field's value as the user would. None for NULL and blank text."""
    if isinstance(value, (QDate, QDateTime)):
        return str(value.toString(Qt.DateFormat.ISODate)).removesuffix("T00:00:00") or None
    text = None if is_null(value) else id_text(value)
    return text and text.strip()


def look_like_months(texts: list[str]) -> bool:
    """Tell whether decimal years could as well be a year, a dot and a month."""
    months = all(re.fullmatch(r"\d{4}\.(?:0?[1-9]|1[0-2])", text) for text in texts)
    return months and any(_YEAR_OR_MONTH.fullmatch(text) for text in texts)


def read_moments(texts: Iterable[str], *, typed: bool = True) -> dict[str, Moment]:
    """Read the distinct values of a column. `typed` says that they were text, where 2021.03 may mean March."""
    texts = list(texts)
    if typed and texts and all(_YEAR_OR_MONTH.fullmatch(text) for text in texts):
        raise _ambiguous(texts[0])
    matches = {text: next(filter(None, (form.fullmatch(text) for form in _FORMS)), None) for text in texts}
    slashed = [
        (int(match["first"]), int(match["other"]))
        for match in matches.values()
        if match and "first" in match.re.groupindex
    ]
    # One day above 12 settles the order for the whole column.
    orders = {first > 12 for first, other in slashed if (first > 12) != (other > 12)}
    day_first = orders.pop() if len(orders) == 1 else None
    return {text: _moment(text, match, day_first) for text, match in matches.items()}


def read_date_list(text: str, known: Mapping[str, Moment]) -> dict[str, Moment]:
    """Read dates between semicolons, commas or line ends. Those that are `known` keep their meaning."""
    texts: list[str] = []
    for part in filter(None, (part.strip() for part in re.split(r"[;\n]", text))):
        # A comma may be part of one date, as in “Jul 2, 2021” and “2021,5”.
        whole = any(form.fullmatch(part) for form in (_YEAR, *_FORMS)) and not _TWO_YEARS.fullmatch(part)
        texts += [part] if whole else filter(None, map(str.strip, part.split(",")))
    read = read_moments([text for text in texts if text not in known])
    return {text: known.get(text) or read[text] for text in texts}


def _moment(text: str, match: re.Match[str] | None, day_first: bool | None) -> Moment:
    if _YEAR.fullmatch(text):
        year = float(text.replace(",", "."))
        start, length = _year(math.floor(year))
        return Moment(year, start + timedelta(seconds=round(length.total_seconds() * (year % 1))))
    try:
        if match is None:
            raise ValueError(text)
        when = _datetime(text, match.groupdict(), day_first)
        start, length = _year(when.year)
    except InputError:
        raise
    except (ValueError, OverflowError) as error:
        message = tr(
            "The epoch “{value}” is no readable date. Write it as 2024-03-31, or as a decimal year such as 2024.25."
        )
        raise InputError(message.format(value=text)) from error
    return Moment(when.year + (when - start) / length, when)


def _datetime(text: str, parts: dict[str, str | None], day_first: bool | None) -> datetime:
    numbers = {key: int(value) for key, value in parts.items() if value and value.isdigit()}
    if "first" in numbers:
        first, other = numbers["first"], numbers["other"]
        if day_first is None and first != other and min(first, other) <= 12:
            raise _ambiguous(text)
        numbers["day"], numbers["month"] = (first, other) if day_first else (other, first)
    if name := parts.get("name"):
        numbers["month"] = [month.startswith(name.lower()) for month in _MONTHS.split()].index(True) + 1
    if not 1000 <= numbers["year"] < 3000:
        raise ValueError(text)
    hour, minute, second = (numbers.get(key, 0) for key in ("hour", "minute", "second"))
    when = datetime(numbers["year"], numbers["month"], numbers.get("day", 1), hour, minute, second)
    if (zone := parts.get("zone")) and zone[0] in "+-":
        digits = zone[1:].replace(":", "")
        when -= int(zone[0] + "1") * timedelta(hours=int(digits[:2]), minutes=int(digits[2:] or 0))
    return when


def _year(year: int) -> tuple[datetime, timedelta]:
    start = datetime(year, 1, 1)
    return start, datetime(year + 1, 1, 1) - start


def _ambiguous(text: str) -> InputError:
    message = tr("The epoch “{value}” is ambiguous: it can be read as two different dates. Write it as 2024-03-31.")
    return InputError(message.format(value=text))
