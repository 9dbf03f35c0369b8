"""What a report says of the job, as opposed to its result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class ReportSettings:
    """What a user chose for the report. Angles are in degrees unless `gon`."""

    project: str = ""
    client: str = ""
    author: str = ""
    gon: bool = False


@dataclass(frozen=True)
class Input:
    """A layer, in words. `date` is that of its survey, or empty."""

    role: str
    name: str
    crs: str
    count: int
    sigmas: str
    unmatched: Sequence[str] = ()
    date: str = ""


@dataclass(frozen=True)
class Preface:
    """The title, the layers and the warnings of a run. `rows` are further settings, each a label and a value."""

    title: str
    report: ReportSettings
    inputs: Sequence[Input]
    warnings: Sequence[str]
    rows: Sequence[tuple[str, str]] = ()
