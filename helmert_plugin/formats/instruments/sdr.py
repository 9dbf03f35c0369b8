"""Sokkia SDR33 and SDR2x: records in fixed columns, whose first two digits give their type."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from ..point_list import PointList
from ..reader_log import ReaderLog
from ..records import Record, read_records
from ..survey_file import SurveyFile
from .stored import ANY_FOOT, FOOT, METRE, MONTHS, US_FOOT, StoredPoint, StoredPoints, clock_time, full_year

_HEADER = re.compile(r"00[A-Z]{2}SDR(33|2)", re.IGNORECASE)
# The header ends in six flags: angle unit, length unit, pressure, temperature, order of the axes, sense of angles.
_FLAGS = re.compile(r"[0-9](?P<unit>[123])[0-9]{2}(?P<order>[12])[0-9]\s*$")
_HEADER_UNITS = {"1": METRE, "2": ANY_FOOT, "3": US_FOOT}
_NOTE_UNITS = {"13DU1": METRE, "13DU2": FOOT, "13DU3": US_FOOT}  # A note may say which foot the header means.
_TIME_STAMP = re.compile(r"13TS *(\d{1,2})-([A-Z]{3})-(\d\d|\d{4}) +(\d{1,2}):(\d\d)")
_STATION, _POSITION, _OBSERVATIONS = "02", "08", ("09", "11")
_CODE_WIDTH = 16


@dataclass(frozen=True)
class _SdrJob:
    """What a header and the notes since have said."""

    id_width: int
    number_width: int
    unit: float
    is_north_first: bool
    epoch: str = ""


class SdrReader:
    """The records 08 (position) and 02 (station)."""

    name = "Sokkia SDR"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for the header record."""
        return any(_HEADER.match(line) for line in file.head[:20])

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read the points of every job in the file."""
        stored, job = StoredPoints(self.name), None
        for record in read_records(self.name, file, log):
            kind = record.text[:2]
            if kind == "00":
                job = _job(record)
            elif kind.upper() == "DD":  # A record that was deleted in the field.
                continue
            elif job is None or not re.match(r"[0-9]{2}[A-Za-z][A-Za-z0-9]", record.text):
                raise record.error()
            elif kind in (_STATION, _POSITION):
                stored.add(record, _point(record, job))
            elif kind in _OBSERVATIONS:
                stored.observed(record.text[4 + job.id_width :][: job.id_width].strip())
            else:
                job = _after_note(record.text.upper(), job)
        return stored.point_list(log)


def _job(record: Record) -> _SdrJob:
    header, flags = _HEADER.match(record.text), _FLAGS.search(record.text)
    if not (header and flags):
        raise record.error()
    id_width, number_width = (16, 16) if header[1] == "33" else (4, 10)
    return _SdrJob(id_width, number_width, _HEADER_UNITS[flags["unit"]], flags["order"] == "1")


def _after_note(text: str, job: _SdrJob) -> _SdrJob:
    if text.startswith("13TS"):
        if not (stamp := _TIME_STAMP.match(text)) or stamp[2] not in MONTHS:
            return replace(job, epoch="")  # The month is named in the instrument's language.
        year, month = full_year(int(stamp[3])), MONTHS.index(stamp[2]) + 1
        return replace(job, epoch=clock_time(year, month, int(stamp[1]), int(stamp[4]), int(stamp[5])))
    return replace(job, unit=_NOTE_UNITS.get(text[:5], job.unit))


def _point(record: Record, job: _SdrJob) -> StoredPoint:
    """The ID touches the first number, so only the columns tell them apart."""
    start, width = 4 + job.id_width, job.number_width
    first, second, height = (record.optional(record.text[start + width * column :][:width]) for column in range(3))
    if not (name := record.text[4:start].strip()):
        raise record.error()
    numbers = 4 if record.text.startswith(_STATION) else 3  # A station has the height of its instrument too.
    code = record.text[start + width * numbers :][:_CODE_WIDTH].strip()
    place = (second, first, height) if job.is_north_first else (first, second, height)
    return StoredPoint(name, place, job.unit, code, job.epoch)
