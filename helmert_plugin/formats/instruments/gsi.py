"""Leica GSI-8 and GSI-16: a line is a block of words, such as `81..00+00515836`.

A word has an index of two digits, four characters of information, a sign, and 8 or 16 characters of data.
"""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ..point_list import PointList
from ..reader_log import ReaderLog
from ..records import Record, read_records
from ..survey_file import SurveyFile
from .stored import ANY_FOOT, METRE, StoredPoint, StoredPoints, clock_time, full_year

# The data may hold spaces, and an editor may have trimmed them from the last word.
_WORDS = [re.compile(rf"([0-9]{{2}})([0-9.]{{4}})([+-])(.{{{size}}}(?=\s|$)|\S{{1,{size}}}$)\s*") for size in (8, 16)]
# By the last character of the information: the unit, and how many of the last digit make one.
_UNITS = {"0": (METRE, 1e3), "6": (METRE, 1e4), "8": (METRE, 1e5), "1": (ANY_FOOT, 1e3), "7": (ANY_FOOT, 1e4)}
_POINT_ID, _STATION_ID, _REMARK = "11", "16", "71"
_DATE, _YEAR_SECOND, _MONTH_TO_MINUTE = "17", "18", "19"
_TARGET, _STATION = ("81", "82", "83"), ("84", "85", "86")
_OBSERVATIONS = {"21", "22", "31", "32", "33"}


class _Word(NamedTuple):
    information: str
    sign: str
    data: str
    is_whole: bool

    @property
    def text(self) -> str:
        """The data without the zeros that pad it."""
        return self.data.lstrip("0").strip() or "0"


class GsiReader:
    """Targets and stations of a total station, and the heights of a digital level."""

    name = "Leica GSI"

    def recognises(self, file: SurveyFile) -> bool:
        """Look for a line that is two words or more, and nothing else."""
        return any(len(_words(line)) > 1 for line in file.head[:50])

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read every line that has coordinates."""
        stored = StoredPoints(self.name)
        for record in read_records(self.name, file, log):
            if not (words := _words(record.text)):
                raise record.error()
            has_target = bool(words.keys() & set(_TARGET))
            is_sighting = has_target or bool(words.keys() & _OBSERVATIONS)
            if _POINT_ID in words and is_sighting:
                stored.observed(words[_POINT_ID].text)
            # Beside a sighting, word 11 names the target, and only word 16 can name the station.
            station_id = _STATION_ID if _STATION_ID in words or is_sighting else _POINT_ID
            if words.keys() & set(_STATION[:2]) and station_id in words:
                stored.add(record, _point(record, words, station_id, _STATION))
            if has_target:
                stored.add(record, _point(record, words, _POINT_ID, _TARGET))
        return stored.point_list(log)


def _words(line: str) -> dict[str, _Word]:
    """Return a line's words by index, or none if it is not a block. GSI-16 is known by its star, or by its width."""
    line = line.strip()
    is_wide = line.startswith("*") or bool(re.match(r"\S{23}(\s|$)", line))
    words, position = {}, int(line.startswith("*"))
    while position < len(line):
        if not (word := _WORDS[is_wide].match(line, position)) or (word[1] in words and word[1] in _TARGET):
            return {}
        words[word[1]] = _Word(word[2], word[3], word[4], len(word[4]) == (16 if is_wide else 8))
        position = word.end()
    return words


def _point(record: Record, words: dict[str, _Word], id_index: str, indices: tuple[str, ...]) -> StoredPoint:
    lengths = [_length(record, words[index]) if index in words else (math.nan, None) for index in indices]
    units = {unit for _, unit in lengths if unit}
    if id_index not in words or len(units) > 1:
        raise record.error()
    code = words[_REMARK].data.lstrip("0").strip(" -") if _REMARK in words else ""
    place = [value for value, _ in lengths]
    return StoredPoint(words[id_index].text, place, units.pop() if units else METRE, code, _epoch(words))


def _length(record: Record, word: _Word) -> tuple[float, float | None]:
    """Return a value and its unit. Dashes mean that there is no value."""
    if re.fullmatch(r"0*-+", word.data):
        return math.nan, None
    if not (word.is_whole and re.fullmatch(r"[0-9]+", word.data) and word.information[-1] in _UNITS):
        raise record.error()
    unit, steps = _UNITS[word.information[-1]]
    return int(word.sign + word.data) / steps, unit


def _epoch(words: dict[str, _Word]) -> str:
    """Word 17 is DDMMYYYY, word 18 begins with YYSS, and word 19 is MMDDhhmm."""
    date, year_second, time = (
        [int(pair) for pair in re.findall("..", words[index].data[-8:])]
        if index in words and re.fullmatch(r"[0-9]{8,}", words[index].data)
        else []
        for index in (_DATE, _YEAR_SECOND, _MONTH_TO_MINUTE)
    )
    year = 100 * date[2] + date[3] if date else full_year(year_second[0]) if year_second else 0
    if time:
        month, day, hour, minute = time
        return clock_time(year, month, day, hour, minute, year_second[1] if year_second else 0)
    return clock_time(year, date[1], date[0])[:10] if date else ""
