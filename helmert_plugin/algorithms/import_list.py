"""helmert:import"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
    QgsUnitTypes,
)

from ..core.text import tr
from ..layers.lists import Log, list_batches, list_fields, list_wkb_type, read_list
from .base import Algorithm
from .job import Job
from .loading import name_output


class ImportList(Algorithm):
    """Turns a coordinate list into a point layer."""

    def name(self) -> str:
        return "import"

    def displayName(self) -> str:
        return tr("Import coordinate list")

    def tags(self) -> list[str]:
        return tr("import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a list of points into a layer. The list may be CSV, text with tabs or spaces, or an xlsx workbook, "
            "with or without a header. IDs stay text, and heights, standard deviations and other columns are kept.\n"
            "The log says how the file was read. Check the order of the axes there: unless the header names east and "
            "north, X or the first coordinate is taken as east. For a list with north first, set the columns to "
            "id,y,x,z."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add(QgsProcessingParameterFile("INPUT", tr("Coordinate list")))
        self.add(
            QgsProcessingParameterString("COLUMNS", tr("Columns in order, such as id,y,x,z"), optional=True),
            tr(
                "One of id, x (east), y (north), z, sx, sy and sz for each column, or - for any other. "
                "Leave it empty to have the columns recognised."
            ),
        )
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
            tr("It is assigned, and no coordinate is changed. Leave it empty for a local grid."),
        )
        self.add(
            QgsProcessingParameterString("ENCODING", tr("Encoding, such as windows-1250"), optional=True), advanced=True
        )
        self.add(QgsProcessingParameterString("SHEET", tr("Sheet of the workbook"), optional=True), advanced=True)
        self.add(QgsProcessingParameterFeatureSink("OUTPUT", tr("Points"), QgsProcessing.SourceType.TypeVectorPoint))
        self.addOutput(QgsProcessingOutputNumber("POINT_COUNT", tr("Number of points")))

    def execute(self, job: Job) -> None:
        path, crs = Path(job.get("File", "INPUT")), job.crs("CRS")
        metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.decodeDistanceUnit("meters")[0])
        points = read_list(
            path,
            Log(job.info, job.warn, job.stage(0, 60)),
            columns=job.get("String", "COLUMNS"),
            encoding=job.get("String", "ENCODING"),
            sheet=job.get("String", "SHEET"),
            unit="ft" if abs(metres - 0.3048) < 0.001 else "m",
        )
        fields, columns = list_fields(points)
        job.write_layer("OUTPUT", fields, list_wkb_type(points), crs, list_batches(points, columns, job.stage(60, 100)))
        name_output(job, "OUTPUT", path.stem)  # Two epochs both called “Points” are easily exchanged.
        job.info(tr("Points imported: {count}.").format(count=len(points.ids)))
        job.results["POINT_COUNT"] = len(points.ids)
