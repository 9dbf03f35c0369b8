"""Many epochs on one datum, and each point's movement in time.

A few epochs are `campaigns`: each is searched against the reference, and a point's movement is a straight line under
the stated errors. Many are `monitoring`: all are fitted at once, and a point's own readings show its seasons, jumps,
outliers and noise.
"""

from ..progress import Progress
from .campaigns import analyse_campaigns
from .monitoring import analyse_monitoring
from .outliers import LEAST_READINGS
from .result import Series
from .settings import SeriesSettings
from .survey import Epoch, Survey

__all__ = ["Epoch", "Series", "SeriesSettings", "Survey", "analyse_series"]


def analyse_series(survey: Survey, progress: Progress) -> Series:
    """Find the points that are stable through all epochs, and analyse the series on them."""
    few = len(survey.epochs) < LEAST_READINGS and not survey.in_time.demanding
    return (analyse_campaigns if few else analyse_monitoring)(survey, progress)
