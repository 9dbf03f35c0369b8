"""Results of adjustment programs: points with the covariance matrix of their coordinates."""

from .gama import GamaReader
from .network import AdjustedNetwork, AdjustmentReader

READERS: tuple[AdjustmentReader, ...] = (GamaReader(),)

__all__ = ["READERS", "AdjustedNetwork"]
