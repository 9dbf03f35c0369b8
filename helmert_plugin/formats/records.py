"""One line of a format with fixed rules, which knows how to name itself in an error."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.text import tr
from .limits import damaged_line
from .reader_log import ReaderLog
from .survey_file import SurveyFile

# Fortran writes D before an exponent. `float` alone would also take “nan”, “1_0” and the digits of other scripts.
NUMBER = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[EeDd][+-]?[0-9]+)?"
_NUMBER = re.compile(NUMBER)
_INTEGER = re.compile(r"[+-]?[0-9]{1,9}")
_LARGEST = 1e30  # Far past any measurement, and still finite when squared.


class Record(NamedTuple):
    """A line by its format's name, its number and its text."""

    form: str
    line: int
    text: str

    def error(self) -> InputError:
        """Make the error that says that this line is damaged."""
        return damaged_line(self.form, self.line, self.text)

    def number(self, cell: str) -> float:
        """Read a number of this line."""
        cell = cell.strip()
        if not _NUMBER.fullmatch(cell) or abs(value := float(cell.lower().replace("d", "e"))) > _LARGEST:
            raise self.error()
        return value

    def numbers(self, cells: Sequence[str]) -> np.ndarray:
        """Read a row of numbers of this line."""
        return np.array([self.number(cell) for cell in cells])

    def optional(self, cell: str) -> float:
        """Read a number that may be left empty, which gives NaN."""
        return self.number(cell) if cell.strip() else math.nan

    def integer(self, cell: str) -> int:
        """Read a whole number of this line."""
        if not _INTEGER.fullmatch(cell.strip()):
            raise self.error()
        return int(cell)

    def cells(self, separator: str) -> list[str]:
        """Split the line into trimmed cells, which may be quoted. A space as the separator stands for any number."""
        text = self.text.strip() if separator == " " else self.text
        try:
            return [cell.strip() for cell in next(csv.reader([text], delimiter=separator, skipinitialspace=True))]
        except csv.Error as error:
            raise self.error() from error


def incomplete(form: str, part: str) -> InputError:
    """Make the error for a file that lacks a part, or whose parts do not agree."""
    message = tr("The {format} file is incomplete or damaged (at: {part}). Export the file again.")
    return InputError(message.format(format=form, part=part))


def first_line(file: SurveyFile) -> str:
    """Return the first line that is not blank, by which most formats are recognised."""
    return next((line for line in file.head if line.strip()), "")


def read_records(form: str, file: SurveyFile, log: ReaderLog, *, long_lines: bool = False) -> Iterator[Record]:
    """Yield the lines of a file that are not blank."""
    lines = file.lines(log, long_lines=long_lines)
    for number, text in enumerate(lines, 1):
        if number % 5000 == 1 or len(text) > 1000:  # A row of a matrix is as much work as many lines.
            log.progress(number / len(lines))
        if text.strip():
            yield Record(form, number, text)
