"""Leica IDX: nested blocks, of which `POINTS(...)` is a table whose brackets name the columns."""

from __future__ import annotations

import re

from ..point_list import PointList
from ..reader_log import ReaderLog
from ..records import Record, first_line, incomplete, read_records
from ..survey_file import SurveyFile
from .stored import ANY_FOOT, METRE, US_FOOT, StoredPoint, StoredPoints, clock_time, full_year

_UNITS = {"METRE": METRE, "METER": METRE, "FOOT": ANY_FOOT, "FEET": ANY_FOOT, "USFOOT": US_FOOT, "USFEET": US_FOOT}
_TIME = re.compile(r"(\d{1,4})-(\d{1,2})-(\d{1,4})/(\d{1,2}):(\d\d):(\d\d(?:\.\d+)?)")
_KEYWORD = re.compile(r"([A-Za-z_]+)\b(?:\s*\((.*)\)|([^,]*))")


class IdxReader:
    """The rows under POINTS. The tables THEMINFO and ANNOTATIONS inside that block are not points."""

    name = "Leica IDX"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for the header block."""
        return first_line(file).strip().upper() == "HEADER" and any(
            line.upper().split() == ["END", "HEADER"] or line.strip().upper() == "UNITS" for line in file.head[:100]
        )

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read the points in the header's unit."""
        stored, unit, date_order = StoredPoints(self.name), None, "DMY"
        columns: list[str] = []
        for record in read_records(self.name, file, log):
            if not (keyword := _KEYWORD.fullmatch(record.text.strip())):
                if columns:
                    stored.add(record, _point(record, columns, unit, date_order))
                elif record.text.lstrip().upper().startswith("POINTS"):
                    raise record.error()
                continue
            word, value = keyword[1].upper(), re.sub(r"[\W_]", "", keyword[3] or "").upper()
            if columns and word not in ("END", "THEMINFO", "ANNOTATIONS"):
                raise record.error()
            columns = []
            if word == "LINEAR" and not (unit := _UNITS.get(value)):
                raise record.error()
            if word == "TIME" and sorted(value) == sorted("DMY"):
                date_order = value
            elif word == "SLOPE":
                stored.has_observations = True
            elif word == "POINTS":
                columns = [name.strip().lower() for name in (keyword[2] or "").split(",")]
                if not {"pointid", "east", "north"} <= set(columns):
                    raise record.error()
        if columns or unit is None:
            raise incomplete(self.name, "END POINTS" if columns else "LINEAR")
        return stored.point_list(log)


def _point(record: Record, columns: list[str], unit: float | None, date_order: str) -> StoredPoint:
    text = record.text.replace("\t", " ").strip()
    cells = record._replace(text=text.removesuffix(";")).cells(",")
    if not text.endswith(";") or len(cells) != len(columns):
        raise record.error()
    row = dict(zip(columns, cells))
    place = [record.optional(row.get(name, "")) for name in ("east", "north", "elevation")]
    epoch = ""
    if time := _TIME.fullmatch(row.get("date", "")):
        year, month, day = (int(time[1 + date_order.index(letter)]) for letter in "YMD")
        epoch = clock_time(full_year(year), month, day, int(time[4]), int(time[5]), float(time[6]))
    others = {"class": row["class"]} if "class" in row else {}
    return StoredPoint(row["pointid"], place, unit, row.get("code", ""), epoch, others=others)
