"""The self-contained reports."""

from .pair import pair_page
from .preface import Input, Preface, ReportSettings
from .series import series_report

__all__ = ["Input", "Preface", "ReportSettings", "pair_page", "series_report"]
