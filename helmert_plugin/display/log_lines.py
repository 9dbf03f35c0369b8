"""What the log says of two epochs, or of a fit."""

from __future__ import annotations

from collections.abc import Iterator

from .figures import comparison_lines
from .outcome import PairOutcome


def outcome_lines(outcome: PairOutcome, *, gon: bool = False) -> Iterator[str]:
    """Yield the log's lines, with the verdict last."""
    yield from comparison_lines(outcome.analysis, outcome.settings, outcome.columns["point_id"].tolist())
