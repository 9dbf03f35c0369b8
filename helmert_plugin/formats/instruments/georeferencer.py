"""The control points of QGIS's Georeferencer (.points)."""

from __future__ import annotations

import math
import re

from ...core.text import listing, tr
from ..limits import not_a_list
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..survey_file import SurveyFile
from .named_columns import find_names, named_rows
from .stored import StoredPoint, StoredPoints


class GeoreferencerReader:
    """The places on the map are the points, numbered from 1. The places in the image stay as fields."""

    name = "QGIS Georeferencer"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for the Georeferencer's names of the columns."""
        return find_names(file.head, _is_georeferencer) is not None

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read the points, and the CRS that newer files state above them."""
        lines = file.lines(log)
        if not (header := find_names(lines, _is_georeferencer)):
            raise not_a_list()
        crs = next((line[5:].strip() for line in lines[: header.line_index] if line.upper().startswith("#CRS:")), "")
        stored, disabled = StoredPoints(self.name), []
        for number, row in enumerate(named_rows(self.name, lines, header, log), 1):
            place = (row.number("mapx"), row.number("mapy"), math.nan)
            others = row.others(header, {"mapx", "mapy"})
            stored.add(row.record, StoredPoint(str(number), place, unit=None, others=others))
            disabled += [number] if row.number("enable") == 0 else []
        points = stored.point_list(log, "geographic" if re.match(r"GEOGCR?S\[", crs.upper()) else "grid", crs)
        if disabled:
            message = tr("These points were switched off in the Georeferencer, and have 0 in the field enable: {ids}.")
            log.warn(message.format(ids=listing(disabled)))
        return points


def _is_georeferencer(names: set[str]) -> bool:
    """A table to which someone has added a column, such as one of IDs, is an ordinary list."""
    source = names - {"mapx", "mapy", "enable", "dx", "dy", "residual"}
    return {"mapx", "mapy"} <= names and source in ({"pixelx", "pixely"}, {"sourcex", "sourcey"})
