"""What the user says about a file of coordinates."""

from __future__ import annotations

from dataclasses import dataclass

ANGLE_FORMS = ("automatic", "decimal", "packed")


@dataclass(frozen=True)
class ListSettings:
    """Empty text leaves a choice to the reader."""

    columns: str = ""
    encoding: str = ""
    sheet: str = ""
    angles: str = "automatic"  # One of ANGLE_FORMS.
    unit: str = "m"  # The layer's unit of length: m or ft.
    crs_angles: str = ""  # The unit of a geographic CRS: degree, or other. Empty for any other CRS.
