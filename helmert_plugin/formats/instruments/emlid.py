"""The CSV export of Emlid Flow, and that of its forerunner ReachView."""

from __future__ import annotations

import math
import re

from ...core.text import tr
from ..limits import not_a_list
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..survey_file import SurveyFile
from .named_columns import NamedRow, find_names, named_rows
from .stored import ANY_FOOT, FOOT, METRE, US_FOOT, StoredPoint, StoredPoints, clock_time, warn_of_unfixed

_GRID = ("easting", "northing", "elevation")
_TIME = re.compile(r"(\d{4})-(\d\d)-(\d\d) (\d\d):(\d\d):(\d\d(?:\.\d+)?) UTC([+-]\d\d:\d\d)?", re.IGNORECASE)


class EmlidReader:
    """Easting, northing and elevation if the project has them, else longitude, latitude and ellipsoidal height."""

    name = "Emlid CSV"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for Emlid's names of the columns."""
        return find_names(file.head, _is_emlid) is not None

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read the points with their RMS as sigmas, and keep all other columns."""
        lines = file.lines(log)
        if not (header := find_names(lines, _is_emlid)):
            raise not_a_list()
        rows, stored = list(named_rows(self.name, lines, header, log)), StoredPoints(self.name)
        is_grid = any(not math.isnan(row.number("easting")) for row in rows)
        height = "ellipsoidal height" if "ellipsoidal height" in map(str.lower, header.names) else "elevation"
        axes = _GRID if is_grid else ("longitude", "latitude", height)
        unit = _unit(rows, is_grid)
        for row in rows:
            place = [row.number(axis) for axis in axes]
            if not is_grid and (abs(place[0]) > 360 or abs(place[1]) > 90):
                raise row.record.error()
            code, others = row.cells.get("code", ""), row.others(header, {"name", "code", *axes})
            stored.add(row.record, StoredPoint(row.cells["name"], place, unit, code, _epoch(row), _sigmas(row), others))
        points = stored.point_list(log) if is_grid else stored.point_list(log, "geographic", "EPSG:4979")
        if unit is None:
            log.info(tr("The file names no unit, so its coordinates are taken as they stand."))
        statuses = [(row.record.line, row.cells.get("solution status", "").upper()) for row in rows]
        warn_of_unfixed([line for line, status in statuses if status and not status.startswith("FIX")], log)
        return points


def _is_emlid(names: set[str]) -> bool:
    has_place = {"easting", "northing"} <= names or {"longitude", "latitude"} <= names
    return "name" in names and has_place and ("lateral rms" in names or {"easting rms", "northing rms"} <= names)


def _unit(rows: list[NamedRow], is_grid: bool) -> float | None:
    """Every length is in the project's unit. The name of its system shows it, and so does the antenna's height."""
    system = next((name for row in rows if (name := row.cells.get("cs name"))), "").partition("+")[0].lower()
    antenna = {row.cells.get("antenna height units", "").lower() for row in rows} - {""}
    if "ftus" in system or "(ft)" in system:
        return US_FOOT if "ftus" in system else FOOT
    if antenna - {"m"}:
        return None if is_grid else ANY_FOOT
    return METRE if system or not is_grid else None


def _sigmas(row: NamedRow) -> tuple[float, float, float]:
    east, north = row.number("easting rms"), row.number("northing rms")
    if math.isnan(east) and math.isnan(north):
        east = north = row.number("lateral rms") / math.sqrt(2)  # It holds both axes.
    return east, north, row.number("elevation rms")


def _epoch(row: NamedRow) -> str:
    time = _TIME.fullmatch(row.cells.get("averaging start") or row.cells.get("collection start", ""))
    if not time:
        return ""
    year, month, day, hour, minute = map(int, time.groups()[:5])
    epoch = clock_time(year, month, day, hour, minute, float(time[6]))
    return epoch and epoch + (time[7] or "Z")
