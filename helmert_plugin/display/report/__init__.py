"""The self-contained HTML reports."""

from .pair import Pair, pair_report
from .sections import Input
from .series import series_report

__all__ = ["Input", "Pair", "pair_report", "series_report"]
