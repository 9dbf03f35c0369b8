"""Many epochs: one datum for all (`datum`), each epoch tied to it (`ties`), and the movement in time (`trends`)."""

from .datum import Series, analyse_series
from .ties import Epoch, Survey

__all__ = ["Epoch", "Series", "Survey", "analyse_series"]
