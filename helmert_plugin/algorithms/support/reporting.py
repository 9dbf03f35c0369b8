"""The parameters of a report."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFileDestination, QgsProcessingParameterString

from ...core.text import tr
from ...display.report import ReportSettings
from .base import Algorithm
from .run import Run


def add_report(algorithm: Algorithm) -> None:
    """Declare REPORT, the names at its head and the unit of its angles."""
    for name, label in (("PROJECT", tr("Project")), ("CLIENT", tr("Client")), ("AUTHOR", tr("Author"))):
        algorithm.add(
            QgsProcessingParameterString(name, label, optional=True), tr("For the head of the report."), advanced=True
        )
    algorithm.add(
        QgsProcessingParameterEnum("ANGLE_UNIT", tr("Unit of angles"), [tr("Degrees"), "gon"], False, 0, optional=True),
        tr("For the report and the log. The fields of the layers are always in degrees."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html);;PDF (*.pdf)", None, True, True),
        tr("A name that ends in .pdf gives a PDF. Any other gives a web page."),
    )


def read_report(run: Run) -> ReportSettings:
    """Evaluate what `add_report` declared."""
    project, client, author = (run.get("String", name).strip() for name in ("PROJECT", "CLIENT", "AUTHOR"))
    return ReportSettings(project, client, author, gon=run.get("Enum", "ANGLE_UNIT") == 1)
