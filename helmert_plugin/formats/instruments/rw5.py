"""Carlson RW5: a record is its type and fields with their names in front, such as `SP,PN7,N 5000.0,E 200.0,EL9.5`."""

from __future__ import annotations

import math
import re

from ...core.text import tr
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..records import Record, read_records
from ..survey_file import SurveyFile
from .stored import FOOT, METRE, US_FOOT, StoredPoint, StoredPoints, clock_time, warn_of_unfixed

_SIGNATURE = re.compile(r"(--)?(JB,NM|MO,AD[01],)|(SP,PN|OC,OP|(--)?GS,PN)[^,]*,N [^,]*,E ", re.IGNORECASE)
_FIELD = re.compile(r"\s*(PN|OP|FP|UN|EL|N(?![A-Z])|E(?![A-Z]))(.*)", re.IGNORECASE)
_UNITS = {"0": FOOT, "1": METRE, "2": US_FOOT}
# Two dashes begin a comment, but the mode and a receiver's grid coordinates are written behind them too.
_MODE, _GRID, _STORED = ("MO", "--MO"), ("GS", "--GS"), ("SP", "OC")
_SIGHTINGS = ("SS", "TR", "BD", "BR", "FD", "FR", "GPS")
_VECTORS = ("G0", "G1", "G2", "G3", "G4")  # They stand between a receiver's point and the notes about it.
_ACCURACY = re.compile(r"\b([HVNE])(?:SDV|RMS|SIG): *([0-9]{1,6}\.[0-9]+)")


class Rw5Reader:
    """Stored points, occupied stations, and the grid coordinates of a GNSS job."""

    name = "Carlson RW5"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for a job, mode or point record."""
        return any(_SIGNATURE.match(line) for line in file.head[:200])

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read the points in the unit of the mode record above them."""
        stored, unit, received, unfixed = StoredPoints(self.name), None, None, []
        for record in read_records(self.name, file, log):
            kind = record.text.partition(",")[0].strip().upper()
            if kind in _MODE:
                if not (unit := _UNITS.get(_fields(record).get("UN", ""))):
                    raise record.error()
            elif kind in _STORED + _GRID:
                stored.add(record, point := _point(record, unit))
                received = (record.line, point) if kind in _GRID else None
            elif kind.startswith("--") or kind in _VECTORS:
                if received and not _take_note(record.text.upper(), received[1]):
                    unfixed.append(received[0])
            elif not re.fullmatch(r"[A-Z][A-Z0-9]{1,2}", kind) and {"N", "E"} <= _fields(record).keys():
                raise record.error()
            else:
                received = None
                if kind in _SIGHTINGS:
                    fields = _fields(record)
                    stored.observed(fields.get("FP") or fields.get("PN", ""))
        points = stored.point_list(log)
        if any(point.unit is None for point in stored.points):
            log.warn(tr("The file names no unit, so its coordinates are taken as they stand."))
        warn_of_unfixed(unfixed, log)
        return points


def _fields(record: Record) -> dict[str, str]:
    """Return the fields that matter here. The description comes last, and may hold commas."""
    cells = record.text.partition(",--")[0].split(",")[1:]
    fields = [(field[1].upper(), field[2].strip()) for field in map(_FIELD.match, cells) if field]
    if len(dict(fields)) < len(fields):
        raise record.error()
    return dict(fields)


def _point(record: Record, unit: float | None) -> StoredPoint:
    fields = _fields(record)
    body, _, description = record.text.partition(",--")
    has_stray_number = re.search(r",\s*[-+.0-9]", body)  # A decimal comma, or a field that has lost its name.
    if not (name := fields.get("PN") or fields.get("OP")) or has_stray_number:
        raise record.error()
    place = [record.optional(fields.get(axis, "")) for axis in ("E", "N", "EL")]
    return StoredPoint(name, place, unit, description.strip())


def _take_note(note: str, point: StoredPoint) -> bool:
    """Take the date, the time or the accuracy from a note below a receiver's point. Return False if it is unfixed."""
    if date := re.match(r"--DT(\d\d)-(\d\d)-(\d{4})", note):
        point.epoch = point.epoch or clock_time(int(date[3]), int(date[1]), int(date[2]))[:10]
    elif (time := re.match(r"--TM((?:[01][0-9]|2[0-3])(?::[0-5][0-9]){2})", note)) and len(point.epoch) == 10:
        point.epoch += f"T{time[1]}"
    elif sigmas := {axis: float(value) for axis, value in _ACCURACY.findall(note)}:
        plan = sigmas.get("H", math.nan) / math.sqrt(2)  # The horizontal figure holds both axes.
        point.sigmas = (sigmas.get("E", plan), sigmas.get("N", plan), sigmas.get("V", math.nan))
    if status := re.search(r"\bSTATUS: *([A-Z]+)", note):
        point.others["status"] = status[1]
    return not status or status[1].startswith("FIX")
