"""A field of an output, and a table of such fields."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsField

from ...core.text import tr
from ..features import make_field


@dataclass(frozen=True, eq=False)
class Field:
    """An output field with one value a row. NaN and None are written as NULL.

    `kind` is `String`, `Int`, `Double`, `Date` or `DateTime`. `unit` is `length`, `velocity`, `degree` or empty.
    The name must fit the ten characters of a Shapefile.
    """

    name: str
    kind: str
    alias: str
    values: np.ndarray
    unit: str = ""

    def heading(self, length_unit: str) -> str:
        """Return the alias with its unit, given the name of the layer's unit of length."""
        units = {"length": length_unit, "velocity": tr("{unit}/year").format(unit=length_unit), "degree": "°"}
        return f"{self.alias} [{units[self.unit]}]" if self.unit else self.alias


class ResultTable(Mapping[str, np.ndarray]):
    """Fields in their order. As a mapping it gives each field's values, which is how the report reads it."""

    def __init__(self, *fields: Field) -> None:
        self.fields = {field.name: field for field in fields}

    def __getitem__(self, name: str) -> np.ndarray:
        return self.fields[name].values

    def __iter__(self) -> Iterator[str]:
        return iter(self.fields)

    def __len__(self) -> int:
        return len(self.fields)

    def qgis_fields(self) -> list[QgsField]:
        """Make the fields for a layer."""
        return [make_field(field.name, field.kind) for field in self.fields.values()]

    def with_values(self, **values: np.ndarray) -> ResultTable:
        """Return the same fields, some of them with other values."""
        return ResultTable(
            *(replace(field, values=values.get(name, field.values)) for name, field in self.fields.items())
        )
