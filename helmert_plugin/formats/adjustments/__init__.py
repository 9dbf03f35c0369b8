"""Results of adjustment programs: points with the covariance matrix of their coordinates."""

from ..reader_log import ReaderLog
from ..survey_file import SurveyFile
from .gama import GamaReader
from .jag3d import Jag3dReader
from .network import AdjustedNetwork, AdjustmentReader
from .sinex import SinexReader
from .text_matrix import TextMatrixReader

READERS: tuple[AdjustmentReader, ...] = (GamaReader(), Jag3dReader(), SinexReader(), TextMatrixReader())

__all__ = ["READERS", "AdjustedNetwork", "read_network"]


def read_network(file: SurveyFile, log: ReaderLog) -> AdjustedNetwork:
    """Read a file that is said to hold a covariance matrix. One of no known format is taken as plain text."""
    return next((reader for reader in READERS if reader.recognises(file)), TextMatrixReader()).network(file, log)
