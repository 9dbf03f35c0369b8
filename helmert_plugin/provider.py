"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.apply import Apply
from .algorithms.apply_dxf import ApplyDxf
from .algorithms.apply_raster import ApplyRaster
from .algorithms.datum_shift import DatumShift
from .algorithms.deformation import Deformation
from .algorithms.fit import FitTransformation
from .algorithms.import_list import ImportList
from .algorithms.series import EpochSeries
from .algorithms.support.base import Algorithm
from .resources import icon_path, metadata

ALGORITHMS: tuple[type[Algorithm], ...] = (
    Deformation,
    EpochSeries,
    FitTransformation,
    Apply,
    ApplyRaster,
    ApplyDxf,
    DatumShift,
    ImportList,
)


class HelmertProvider(QgsProcessingProvider):
    """Lists the algorithms under the id `helmert`."""

    def id(self) -> str:
        return "helmert"

    def name(self) -> str:
        return "Helmert"

    def versionInfo(self) -> str:
        return metadata("version")

    def svgIconPath(self) -> str:
        return icon_path("helmert")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
