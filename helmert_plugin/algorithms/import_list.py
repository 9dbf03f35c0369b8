"""helmert:import"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ..core.text import tr
from ..formats.settings import ANGLE_FORMS, ListSettings
from ..workflows.importing import ImportJob, import_list
from .support.base import Algorithm
from .support.loading import name_output
from .support.run import Run


class ImportList(Algorithm):
    """Turns a coordinate list into a point layer."""

    def name(self) -> str:
        return "import"

    def displayName(self) -> str:
        return tr("Import coordinate list")

    def tags(self) -> list[str]:
        return tr(
            "import,coordinates,list,points,survey,text,csv,xlsx,excel,pnezd,levelling,gsi,sdr,rw5,landxml,gnss"
        ).split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a list of points or of heights into a layer. The list may be CSV, text with tabs or spaces, or a "
            "workbook, with or without a header, and it may have a column for each epoch. The files of total "
            "stations, GNSS software and adjustment programs are recognised by their content. IDs stay text, and "
            "heights, standard deviations and other columns are kept.\n"
            "The log says how the file was read. Check the order of the axes there: unless the header names east and "
            "north, X or the first coordinate is taken as east. For a list with north first, set the columns to "
            "id,y,x,z."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        # QGIS checks a path against the filter, and its default, *.*, refuses a name with no dot.
        self.add(QgsProcessingParameterFile("INPUT", tr("Coordinate list"), fileFilter=tr("All files") + " (*)"))
        self.add(
            QgsProcessingParameterString("COLUMNS", tr("Columns in order, such as id,y,x,z"), optional=True),
            tr(
                "One of id, x (east), y (north), z, sx, sy and sz for each column, or - for any other. "
                "Leave it empty to have the columns recognised."
            ),
        )
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
            tr("It is assigned, and no point is reprojected. Leave it empty for a local grid."),
        )
        forms = [tr("Automatic"), tr("Decimal degrees"), "DD.MMSS"]
        self.add(
            QgsProcessingParameterEnum(
                "ANGLES", tr("Latitude and longitude written as"), forms, defaultValue=0, optional=True
            ),
            tr("In DD.MMSS, 45.1536 means 45°15′36″. Angles with symbols, spaces or colons are always recognised."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterString("ENCODING", tr("Encoding, such as windows-1250"), optional=True), advanced=True
        )
        self.add(QgsProcessingParameterString("SHEET", tr("Sheet of the workbook"), optional=True), advanced=True)
        self.add(QgsProcessingParameterFeatureSink("OUTPUT", tr("Points"), QgsProcessing.SourceType.TypeVectorPoint))
        self.addOutput(QgsProcessingOutputNumber("POINT_COUNT", tr("Number of points")))

    def execute(self, run: Run) -> None:
        settings = ListSettings(
            columns=run.get("String", "COLUMNS"),
            encoding=run.get("String", "ENCODING"),
            sheet=run.get("String", "SHEET"),
            angles=ANGLE_FORMS[run.get("Enum", "ANGLES")],
        )
        job = ImportJob(Path(run.get("File", "INPUT")), run.crs("CRS"), settings)
        import_list(job, run.writer, run.log)
        name_output(run, "OUTPUT", job.path.stem)  # Two epochs both called “Points” are easily exchanged.
