"""Turn a coordinate list into a layer."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ..core.log import Feedback
from ..core.text import tr
from ..formats.lists import ReaderLog, read_list
from ..outputs.imported import list_batches, list_fields, list_wkb_type
from ..outputs.writer import Writer


@dataclass(frozen=True, eq=False)
class ImportJob:
    """All that a user chose. Empty text leaves a choice to the reader."""

    path: Path
    crs: QgsCoordinateReferenceSystem
    columns: str
    encoding: str
    sheet: str


def import_list(job: ImportJob, writer: Writer, log: Feedback) -> None:
    """Do the whole job."""
    metres = QgsUnitTypes.fromUnitToUnitFactor(job.crs.mapUnits(), QgsUnitTypes.decodeDistanceUnit("meters")[0])
    points = read_list(
        job.path,
        ReaderLog(log.info, log.warn, log.stage(0, 60)),
        columns=job.columns,
        encoding=job.encoding,
        sheet=job.sheet,
        unit="ft" if abs(metres - 0.3048) < 0.001 else "m",
    )
    fields, columns = list_fields(points)
    writer.write_layer(
        "OUTPUT", fields, list_wkb_type(points), job.crs, list_batches(points, columns, log.stage(60, 100))
    )
    log.info(tr("Points imported: {count}.").format(count=len(points.ids)))
    writer.results["POINT_COUNT"] = len(points.ids)
