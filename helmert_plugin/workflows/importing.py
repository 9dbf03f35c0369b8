"""Turn a file of coordinates into a layer."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ..core.log import Feedback
from ..core.text import tr
from ..crs.frames import Frame
from ..formats.reader_log import ReaderLog
from ..formats.reading import read_points
from ..formats.settings import ListSettings
from ..outputs.imported import list_batches, list_fields, list_wkb_type
from ..outputs.writer import Writer
from .placing import angular_unit, check_area, choose_crs, in_layer_units, is_foot


@dataclass(frozen=True, eq=False)
class ImportJob:
    """All that a user chose."""

    path: Path
    crs: QgsCoordinateReferenceSystem
    settings: ListSettings


def import_list(job: ImportJob, writer: Writer, log: Feedback) -> None:
    """Do the whole job."""
    unit = "ft" if is_foot(Frame(job.crs, 2).plane_unit) else "m"
    settings = replace(job.settings, unit=unit, crs_angles=angular_unit(job.crs))
    points = read_points(job.path, settings, ReaderLog(log.info, log.warn, log.stage(0, 55)))
    crs = choose_crs(points, job.crs, log)
    points = in_layer_units(points, crs, log)
    check_area(points, crs, log)
    fields, columns = list_fields(points)
    writer.write_layer("OUTPUT", fields, list_wkb_type(points), crs, list_batches(points, columns, log.stage(60, 100)))
    log.info(tr("Points imported: {count}.").format(count=len(points.ids)))
    writer.results["POINT_COUNT"] = len(points.ids)
