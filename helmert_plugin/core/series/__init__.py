"""Many epochs: one datum for all (`datum`), each epoch tied to it (`ties`), and the movement in time (`trends`)."""

from .datum import analyse_series
from .result import Series
from .ties import Epoch, Survey

__all__ = ["Epoch", "Series", "Survey", "analyse_series"]
