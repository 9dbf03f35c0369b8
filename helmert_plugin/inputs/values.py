"""Attribute values, alike on every QGIS version."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QVariant

from ..formats.lists.numbers import is_missing, parse_number


def is_null(value: object) -> bool:
    """Tell NULL, which is a QVariant in QGIS 3 and None in QGIS 4."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def numbers(values: list[Any]) -> np.ndarray:
    """Read numbers, and text with a decimal point or comma. NULL gives NaN, and anything unreadable -∞."""
    return np.array([value if type(value) is float and value == value else _number(value) for value in values], float)


def _number(value: Any) -> float:
    if is_null(value) or (isinstance(value, str) and is_missing(value.strip())):
        return math.nan
    number = parse_number(value.strip()) if isinstance(value, str) else value
    return float(number) if isinstance(number, (int, float)) and number == number else -math.inf
