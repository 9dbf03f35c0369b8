"""Latitudes and longitudes as people write them."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

_SYMBOLS = str.maketrans("′’‘´″”“º˚−–,", "''''\"\"\"°°--.")
_ANGLE = re.compile(
    r"""(?P<before>[NSEW]?)\ ?(?P<sign>[+-]?)\ ?(?P<degrees>\d{1,3}(?:\.\d+)?)
    (?: (?P<gap>\ ?[°D:]\ ?|\ |-) (?P<minutes>\d\d?(?:\.\d+)?)
        (?: (?:\ ?[':]\ ?|\ |-) (?P<seconds>\d\d?(?:\.\d+)?)\ ?"? | \ ?' )?
    | \ ?(?P<symbol>°) )?
    \ ?(?P<after>[NSEW]?)""",
    re.ASCII | re.VERBOSE,
)
_LONGEST = 40


class Angle(NamedTuple):
    """An angle in degrees. `axis` is x after E or W, y after N or S, else empty."""

    degrees: float
    axis: str


def parse_angle(text: str, *, packed: bool = False) -> Angle | None:
    """Read `45°15'36.5"N`, `-0 30 00`, `19:50.4 E` or `45.26`. With `packed`, 45.1536 means 45°15'36"."""
    match = _match(text)
    if match is None:
        return None
    degrees, minutes, seconds = (Decimal(match[part] or 0) for part in ("degrees", "minutes", "seconds"))
    if packed and not match["minutes"]:
        # In decimal digits: as a float, 45.15 is 45.1499..., which has 99 seconds.
        degrees, rest = divmod(degrees * 10_000, 10_000)
        minutes, seconds = divmod(rest, 100)
    if degrees > 360 or minutes >= 60 or seconds > 60:  # Programs round 59.99996" to 60.0000" and carry nothing.
        return None
    letter = match["before"] + match["after"]
    sign = -1 if match["sign"] == "-" or letter in ("S", "W") else 1
    axis = {"E": "x", "W": "x", "N": "y", "S": "y"}.get(letter, "")
    return Angle(sign * float(degrees + minutes / 60 + seconds / 3600), axis)


def is_angle(text: str) -> bool:
    """Tell whether a cell shows by itself that it is a latitude or longitude. `N1`, `20°` and `10:15:00` do not."""
    match = _match(text)
    if match is None:
        return False
    is_marked = bool(match["before"] or match["after"] or match["symbol"] or "°" in (match["gap"] or ""))
    if not match["minutes"]:
        return is_marked and "." in match["degrees"]
    is_clock = ":" in match["gap"] and not match["sign"] and int(match["degrees"]) < 24
    return is_marked or "." in match[0] or (bool(match["seconds"]) and not is_clock)


def _match(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    match = _ANGLE.fullmatch(" ".join(text.translate(_SYMBOLS).replace("''", '"').upper().split()))
    if match is None:
        return None
    *whole, last = filter(None, match.group("degrees", "minutes", "seconds"))
    directions = match["before"] + match["sign"] + match["after"]
    # With no letter, 12-04-23 is a date, and 12 30 is two numbers.
    is_bare = match["gap"] == "-" or (match["gap"] == " " and not match["seconds"])
    is_vague = is_bare and "." not in last and not directions.isalpha()
    return None if len(directions) > 1 or is_vague or any("." in part for part in whole) else match
