"""RTKLIB's solution file (.pos): the positions of one receiver, under a header whose last line names the columns."""

from __future__ import annotations

import math
import re
from datetime import datetime, timedelta
from typing import NamedTuple

from ...core.text import tr
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..records import Record, read_records
from ..survey_file import SurveyFile
from .stored import StoredPoint, StoredPoints, clock_time, iso_time, warn_of_unfixed

_COLUMNS = re.compile(r"%\s*(GPST|UTC|JST)[\s,;]+(latitude\(d|x-ecef\(m\)|e-baseline\(m\))", re.IGNORECASE)
_DATUM = re.compile(r"lat/lon/height=(\w+)/(\w+)", re.IGNORECASE)
_CALENDAR = re.compile(r"(\d{4})/(\d\d)/(\d\d) (\d\d):(\d\d):(\d\d(?:\.\d+)?)")
_GPS_WEEK_ZERO = datetime(1980, 1, 6)
_PRECISE = ("1", "6")  # Of the quality Q: fixed, and precise point positioning.


class _PosLayout(NamedTuple):
    kind: str
    crs: str
    coordinates: tuple[str, str, str]
    sigmas: tuple[str, str, str]


_LOCAL_SIGMAS = ("sde", "sdn", "sdu")
_LAYOUTS = {
    "latitude": _PosLayout("geographic", "EPSG:4979", ("longitude", "latitude", "height"), _LOCAL_SIGMAS),
    "x-ecef": _PosLayout("geocentric", "EPSG:4978", ("x-ecef", "y-ecef", "z-ecef"), ("sdx", "sdy", "sdz")),
    "e-baseline": _PosLayout("grid", "", ("e-baseline", "n-baseline", "u-baseline"), _LOCAL_SIGMAS),
}


class RtklibReader:
    """Degrees, degrees with minutes and seconds, geocentric coordinates or baselines. The file's name is the ID."""

    name = "RTKLIB"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for the line that names the columns."""
        return any(_COLUMNS.match(line) for line in file.head[:500])

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read every solution. Files that were joined may repeat the header, but not change it."""
        stored, unfixed = StoredPoints(self.name), []
        header: list[str] = []
        datum = ("wgs84", "ellipsoidal")
        for record in read_records(self.name, file, log):
            if _COLUMNS.match(record.text):
                if header and _cells(record.text.lower()[1:]) != header:
                    raise record.error()
                header = _cells(record.text.lower()[1:])
            elif not record.text.startswith("%"):
                stored.add(record, point := _point(record, header, file.path.stem))
                unfixed += [record.line] if point.others.get("q", "1") not in _PRECISE else []
            elif stated := _DATUM.search(record.text):
                if stored.points and datum != (stated[1].lower(), stated[2].lower()):
                    raise record.error()
                datum = (stated[1].lower(), stated[2].lower())
        layout = _LAYOUTS[_name(header[1])]
        crs = layout.crs
        if layout.kind == "geographic" and datum != ("wgs84", "ellipsoidal"):
            crs = "EPSG:4301" if datum[0] == "tokyo" else "EPSG:4326"
        points = stored.point_list(log, layout.kind, crs)
        log.info(tr("The times are in {system}, as in the file.").format(system=header[0].upper()))
        if datum[1] != "ellipsoidal":
            log.info(tr("The heights are above the geoid, not above the ellipsoid."))
        warn_of_unfixed(unfixed, log)
        return points


def _cells(text: str) -> list[str]:
    return re.findall(r"[^\s,;]+", text)


def _name(column: str) -> str:
    return column.partition("(")[0]


def _point(record: Record, header: list[str], name: str) -> StoredPoint:
    """The time takes two cells, and an angle in degrees, minutes and seconds three."""
    cells = _cells(record.text)
    widths = [3 if "(d'" in column else 1 for column in header[1:]]
    if not header or len(cells) != 2 + sum(widths):
        raise record.error()
    row, position = {}, 2
    for column, width in zip(header[1:], widths):
        row[_name(column)] = cells[position : position + width]
        position += width
    layout = _LAYOUTS[_name(header[1])]
    if not row.keys() >= set(layout.coordinates):
        raise record.error()
    place = [_value(record, row.pop(column)) for column in layout.coordinates]
    sigmas = [_value(record, row.pop(column)) if column in row else math.nan for column in layout.sigmas]
    if layout.kind == "geographic" and (abs(place[0]) > 360 or abs(place[1]) > 90):
        raise record.error()
    others = {column: value[0] for column, value in row.items()}
    return StoredPoint(name, place, epoch=_epoch(record, *cells[:2]), sigmas=sigmas, others=others)


def _value(record: Record, cells: list[str]) -> float:
    """Read a number or an angle. The sign stands before the degrees, even if they are 0."""
    whole, *parts = map(record.number, cells)
    if not all(0 <= part <= 60 for part in parts):
        raise record.error()
    return math.copysign(abs(whole) + sum(part / 60**place for place, part in enumerate(parts, 1)), whole)


def _epoch(record: Record, day: str, clock: str) -> str:
    """Read a date and a time, or a GPS week and its second."""
    if time := _CALENDAR.fullmatch(f"{day} {clock}"):
        year, month, date, hour, minute = map(int, time.groups()[:5])
        if epoch := clock_time(year, month, date, hour, minute, float(time[6])):
            return epoch
    week, second = record.integer(day), record.number(clock)
    if not (0 <= week < 10_000 and 0 <= second <= 7 * 86_400):
        raise record.error()
    return iso_time(_GPS_WEEK_ZERO + timedelta(weeks=week, seconds=second))
