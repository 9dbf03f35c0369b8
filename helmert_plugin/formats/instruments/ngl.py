"""The daily GNSS series of the Nevada Geodetic Laboratory, .tenv3 and .tenv: east, north and up in metres."""

from __future__ import annotations

import re
from datetime import date, timedelta

from ..point_list import PointList
from ..reader_log import ReaderLog
from ..records import Record, read_records
from ..survey_file import SurveyFile
from .stored import MONTHS, StoredPoint, StoredPoints

# Site, date, decimal year, modified Julian day, GPS week and weekday.
_START = re.compile(r"\s*\S+\s+\d\d[A-Z]{3}\d\d\s+\d{4}\.\d+\s+\d{5}\s+\d+\s+[0-6]\s", re.IGNORECASE)
_HEADER = re.compile(r"\s*site\s+YYMMMDD\s", re.IGNORECASE)
_TENV, _TENV3 = 16, (20, 23)  # Columns. Later tenv3 files end in latitude, longitude and height.
_OTHERS = ("antenna", "corr_en", "corr_eu", "corr_nu", "latitude", "longitude", "height")
_MODIFIED_JULIAN_ZERO = date(1858, 11, 17)


class NglReader:
    """A tenv3 file counts from a meridian near the site and from the equator, a tenv file from the first day."""

    name = "NGL tenv"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for a line that begins as these do, and has the right number of columns."""
        return any(_START.match(line) and len(line.split()) in (_TENV, *_TENV3) for line in file.head[:10])

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read the days of one site, or of several files that were joined."""
        stored = StoredPoints(self.name)
        origins: dict[str, tuple[int, float]] = {}
        for record in read_records(self.name, file, log):
            if _HEADER.match(record.text):
                continue
            cells = record.text.split()
            if not _START.match(record.text) or len(cells) not in (_TENV, *_TENV3):
                raise record.error()
            numbers = [record.number(cell) for cell in cells[6:]]
            if len(cells) == _TENV:
                meridian, place, rest = 0.0, numbers[:3], 3
            else:  # Each coordinate is whole metres and the rest. Both have a sign.
                meridian, place, rest = numbers[0], [round(numbers[i] + numbers[i + 1], 9) for i in (1, 3, 5)], 7
            if origins.setdefault(cells[0], (len(cells), meridian)) != (len(cells), meridian):
                raise record.error()  # Its east would not continue the series.
            others = dict(zip(_OTHERS, [cells[6 + rest], *cells[10 + rest :]]))
            sigmas = numbers[rest + 1 : rest + 4]
            stored.add(record, StoredPoint(cells[0], place, epoch=_day(record, cells), sigmas=sigmas, others=others))
        return stored.point_list(log)


def _day(record: Record, cells: list[str]) -> str:
    """The Julian day gives the century, and the date checks it."""
    day = _MODIFIED_JULIAN_ZERO + timedelta(record.integer(cells[3]))
    if cells[1].upper() != f"{day.year % 100:02}{MONTHS[day.month - 1]}{day.day:02}":
        raise record.error()
    return day.isoformat()
