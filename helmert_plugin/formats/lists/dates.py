"""Dates and times in a list. What can mean only one date is written as ISO 8601, and the rest is left as it is."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .names import names_time
from .numbers import is_missing

_ENGLISH = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTHS = dict(zip(_ENGLISH, range(1, 13)), mär=3, mrz=3, mai=5, maj=5, okt=10, dez=12)
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?(?:Z|UTC|[AP]M|[+-]\d\d(?::?\d\d)?))?"
_YEAR = r"(?:19|20)\d\d"
_MONTH, _DAY = r"(?:1[0-2]|0?[1-9])", r"(?:3[01]|[12]\d|0?[1-9])"
_NAME = f"(?:{'|'.join(_MONTHS)})[a-z]{{0,6}}"
_DATES = [
    re.compile(rf"(?<![\d.]){form}(?:(?:T| +)(?P<clock>{_CLOCK}))?(?!\d)", re.IGNORECASE | re.ASCII)
    for form in (
        rf"(?P<year>{_YEAR})[-/._](?P<month>{_MONTH})[-/._](?P<day>{_DAY})",
        rf"(?P<day>{_DAY})\. ?(?P<month>{_MONTH})\. ?(?P<year>{_YEAR})\.?",
        rf"(?P<first>{_DAY})[-/](?P<other>{_DAY})[-/](?P<year>{_YEAR})",
        rf"(?P<day>{_DAY})\.?[ -](?P<name>{_NAME})\.?[ -](?P<year>{_YEAR})",
        rf"(?P<name>{_NAME})\.? (?P<day>{_DAY}),? (?P<year>{_YEAR})",
        rf"(?P<year>{_YEAR})(?P<month>1[0-2]|0[1-9])(?P<day>3[01]|[12]\d|0[1-9])",
        rf"{_DAY}/{_DAY}/\d\d|{_DAY}\.{_MONTH}\.\d\d(?![\d.])",
        rf"(?P<name>{_NAME})\.?[ -](?P<year>{_YEAR})",
        rf"{_YEAR}[-/]{_MONTH}(?![-/\d])",
        rf"(?P<month>{_MONTH})[./](?P<year>{_YEAR})",
        rf"{_YEAR}(?:[.,]\d+)?(?![-/.]\d)",
    )
]
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def is_time(text: str) -> bool:
    """Tell whether a cell may be a date or a year."""
    return _match(text) is not None


def is_date(text: str) -> bool:
    """Tell whether a cell is a date that cannot be a number, or an ID such as 12.3.45."""
    return not _NUMBER.fullmatch(text) and bool(re.search(_YEAR, text)) and is_time(text)


def is_clock(text: str) -> bool:
    """Tell whether a cell is a time of day."""
    return bool(re.fullmatch(_CLOCK, text))


def split_date(name: str) -> tuple[str, str]:
    """Part a column's name such as `H 2023-04-12 [m]` into the date, which may be empty, and the rest."""
    match = next(filter(None, (form.search(name) for form in _DATES)), None)
    if match is None:
        return "", name
    rest = re.sub(r"[\[(] [\])]", "", f"{name[: match.start()]} {name[match.end() :]}")
    return match[0], " ".join(rest.strip(" _-.,:").split())


def iso_dates(texts: Sequence[str]) -> list[str]:
    """Rewrite the dates of a column. One day above 12 settles whether 03/04/2024 has the day first."""
    matches = {text: _match(text) for text in set(texts)}
    parts = {text: match.groupdict() if match else {} for text, match in matches.items()}
    pairs = [(int(each["first"]), int(each["other"])) for each in parts.values() if "first" in each]
    orders = {first > 12 for first, other in pairs if max(first, other) > 12}
    order = {} if len(orders) != 1 else {"day": "first", "month": "other"}
    if orders == {False}:
        order = {"day": "other", "month": "first"}
    spelled = {text: _iso(each, order) or text for text, each in parts.items()}
    return [spelled[text] for text in texts]


def find_epochs(columns: Sequence[tuple[str, list[str]]]) -> list[str] | None:
    """Return each row's time, given the name and cells of the columns. A date and a time of day are joined."""
    dated = [index for index, (name, cells) in enumerate(columns) if _holds_times(name, cells)]
    named = [index for index in dated if names_time(columns[index][0])]
    if len(named or dated) != 1:
        return None
    (index,) = named or dated
    cells = ["" if is_missing(cell) else cell for cell in columns[index][1]]
    clocks = columns[index + 1][1] if index + 1 < len(columns) else []
    if any(clocks) and all(map(is_clock, filter(None, set(clocks)))) and not any(":" in cell for cell in cells):
        cells = [cell and f"{cell} {clock}".strip() for cell, clock in zip(cells, clocks)]
    return iso_dates(cells)


def _holds_times(name: str, cells: list[str]) -> bool:
    filled = [cell for cell in set(cells) if not is_missing(cell)]
    return bool(filled) and all(map(is_time if names_time(name) else is_date, filled))


def _match(text: str) -> re.Match[str] | None:
    return next(filter(None, (form.fullmatch(text) for form in _DATES)), None)


def _iso(parts: dict[str, str], order: dict[str, str]) -> str:
    day, month = (parts.get(key) or parts.get(order.get(key, "")) for key in ("day", "month"))
    if name := parts.get("name"):
        month = str(_MONTHS[name[:3].lower()])
    if not (day and month):
        return f"{parts['year']}-{int(month):02}" if month else ""
    date, clock = f"{parts['year']}-{int(month):02}-{int(day):02}", (parts["clock"] or "").upper()
    if not clock:
        return date
    hour, rest = clock.split(":", 1)
    hours = int(hour) % 12 + 12 * rest.endswith("PM") if rest.endswith("M") else int(hour)
    return f"{date}T{hours:02}:{re.sub(' |[AP]M', '', rest).replace('UTC', 'Z')}"
