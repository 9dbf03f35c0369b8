"""Helpers for writing QGIS expressions.

QGIS 3.22 takes twice as long to parse an expression for each level of functions in it. So the styles
nest few of them, and prefer CASE and operators, which cost nothing.
"""

from __future__ import annotations

import re

from qgis.core import QgsExpression

from ...core.text import decimal_mark

START = "start_point($geometry)"
MAP_TURN = "(coalesce(@map_rotation, 0) * pi() / 180)"

# Expressions can transform only between CRSs that have a public code.
_SAME_CRS = "coalesce(@layer_crs, '') IN ('', coalesce(@map_crs, '')) OR coalesce(@map_crs_definition, '') = ''"
_CODED = "@layer_crs NOT LIKE 'USER%' AND @map_crs NOT LIKE 'USER%' AND @map_crs <> ''"


def when(condition: str, result: str, otherwise: str = "NULL") -> str:
    """Choose between two expressions."""
    return f"CASE WHEN {condition} THEN {result} ELSE {otherwise} END"


def let(result: str, **variables: str) -> str:
    """Define variables for an expression, each of which may use those before it."""
    for name, value in reversed(variables.items()):
        result = f"with_variable('{name}', {value}, {result})"
    return result


def template(text: str, **values: str) -> str:
    """Turn translated text into an expression that fills its `{placeholders}` with other expressions."""
    parts = enumerate(re.split(r"\{(\w+)\}", text))
    terms = [values[part] if index % 2 else QgsExpression.quotedString(part) for index, part in parts if part]
    return f"concat({', '.join(terms)})"


def localised(number: str) -> str:
    """Give a number, or its English text, the language's decimal mark."""
    return number if decimal_mark() == "." else f"replace(to_string({number}), '.', ',')"


def transformed(geometry: str, source: str, target: str, measure: str = "{}") -> str:
    """Give a geometry, or a measure of it, in the other CRS; NULL where QGIS cannot transform it."""
    moved = measure.format(f"transform({geometry}, @{source}_crs, @{target}_crs)")
    return f"CASE WHEN {_SAME_CRS} THEN {measure.format(geometry)} WHEN {_CODED} THEN {moved} END"
