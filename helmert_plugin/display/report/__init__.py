"""The self-contained reports."""

from .pair import Pair, pair_page, pair_report
from .preface import Input, Preface, ReportSettings
from .series import series_report

__all__ = ["Input", "Pair", "Preface", "ReportSettings", "pair_page", "pair_report", "series_report"]
