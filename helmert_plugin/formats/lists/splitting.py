"""Lines of text to rows of cells, at a separator that is found from the lines themselves."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from itertools import islice

from ..reader_log import ReaderLog
from .numbers import holds_coordinates, holds_height
from .rows import Row, make_row
from .spacing import SPACES, split_at_spaces

# In order of trust: a list with semicolons often has commas and spaces too, but not the other way round.
_SEPARATORS = (";", "\t", "|", ",", SPACES)
_COMMENT = re.compile(r"\s*(?:#(?![A-Z/0]+[!?]|N/A)|//|[!%]|\$\$)+")  # #REF! and #N/A are damaged cells.
_DECLARATION = re.compile(r'"?sep=([^\w"])"?[;,\s]*', re.IGNORECASE)
_WRAPPED = re.compile(r'\s*=?"([^"]*)"\s*')
_SAMPLE_LINES = 1000
_LINES_IN_A_FIELD = 20


def split_lines(lines: list[str], log: ReaderLog) -> tuple[list[Row], str]:
    """Return the rows that are not empty, and the separator."""
    if declared := _DECLARATION.fullmatch(lines[0]):
        lines, separator = ["", *lines[1:]], declared[1]
    else:
        separator = _find_separator(lines)
    return list(log.track(_rows(lines, separator), len(lines), 0.0, 0.4)), separator


def is_comment(text: str) -> bool:
    """Tell whether a line begins with a comment sign."""
    return bool(_COMMENT.match(text))


def _find_separator(lines: list[str]) -> str:
    sample = list(islice((line for line in lines if line.strip() and not is_comment(line)), _SAMPLE_LINES))
    scores = {}
    for separator in _SEPARATORS:
        rows = [row.cells for row in _rows(sample, separator)]
        if separator == ",":  # Cut at its commas, “1 100,5 200,5” would pass for three numbers.
            rows = [["?" if re.fullmatch(r"\d+\s+[\d.]+", cell) else cell for cell in cells] for cells in rows]
        scores[separator] = sum(holds_coordinates(cells) or _is_height_row(cells) for cells in rows)
    return next(separator for separator, score in scores.items() if 2 * score >= max(scores.values()))


def _is_height_row(cells: list[str]) -> bool:
    """Cut at its commas, “A 1,000.5 2,000.5” ends in a number with decimals too, but has two numbers in one cell."""
    return holds_height(cells) and not any(re.match(r"\d{3}\.\d+\s+\W?\d", cell) for cell in cells[1:])


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    index = 0
    while index < len(lines):
        text, used = lines[index], 1
        sign = _COMMENT.match(text) or (re.match(r"\s*;", text) if separator != ";" else None)
        content = text[sign.end() :] if sign else text
        if separator == SPACES:
            cells = [token.text for token in split_at_spaces(content)]
        elif '"' in content:
            following = [] if sign else lines[index + 1 : index + _LINES_IN_A_FIELD]
            cells, used = _split_quoted([content, *following], separator)
        else:
            cells = content.split(separator)
        row = make_row(index + 1, text, cells, bool(sign))
        if row.cells:
            yield row
        index += used


def _split_quoted(lines: list[str], separator: str) -> tuple[list[str], int]:
    """Split the first line, and return how many lines its quoted fields run over."""
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        cells, used = next(reader), reader.line_num
    except csv.Error:
        cells, used = lines[0].split(separator), 1
    # A stray quote, such as a ditto or inch mark, must not swallow the points below it.
    if any(
        holds_coordinates([c.strip() for c in line.split(separator)]) for cell in cells for line in cell.split("\n")[1:]
    ):
        cells, used = lines[0].split(separator), 1
    return [match[1] if (match := _WRAPPED.fullmatch(cell)) else cell for cell in cells], used
