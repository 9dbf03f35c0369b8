"""Lists whose columns are parted by spaces, where a blank cell or a space inside a value would shift the rest."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..reader_log import ReaderLog
from .numbers import decimal_mark, is_number
from .rows import Row, make_row

SPACES = " "

# A no-break space stays inside a word only where it groups thousands.
_PLAIN_WORD = r'"[^"]*"(?!\S)|(?:\S|(?<=\d)[\xa0\u2009\u202f](?=\d{3}(?!\d)))+'
_SPACED_ANGLE = r"""[NSEW+-]?\d+[°º] {0,2}\d+['′’] {0,2}[\d.,]+(?:["″”]|'')[NSEW]?(?!\S)"""
_WORD = re.compile(f"{_SPACED_ANGLE}|{_PLAIN_WORD}")
_PHRASE = re.compile(r"\S+(?:\s\S+)*")


class Token(NamedTuple):
    """A value and its place in the line."""

    start: int
    end: int
    text: str


def split_at_spaces(line: str) -> list[Token]:
    """Split a line into words. Between wider gaps, a phrase or a number such as 591 294.92 stays whole."""
    line = line.replace("\t", "\t ").expandtabs() if "\t" in line else line
    words = [
        Token(m.start(), m.end(), m[0][1:-1] if m[0][0] == '"' == m[0][-1] else m[0]) for m in _WORD.finditer(line)
    ]
    phrases = list(_PHRASE.finditer(line))
    if len(phrases) in (1, len(words)) or '"' in line or not any(decimal_mark(word.text) for word in words):
        return words
    grouped = [phrase for phrase in phrases if " " in phrase[0] and decimal_mark(phrase[0])]
    tokens = []
    for phrase in phrases:
        parts = [word for word in words if phrase.start() <= word.start < phrase.end()]
        is_text = not is_number(parts[0].text) and not any(decimal_mark(part.text) for part in parts)
        # One grouped number alone may be an ID and a coordinate, as in “1 100.500”.
        if is_text or (len(grouped) > 1 and phrase in grouped):
            parts = [Token(phrase.start(), phrase.end(), phrase[0])]
        tokens += parts
    return tokens


def align(rows: list[Row], log: ReaderLog) -> list[Row] | None:
    """Put each value in the column that it stands in. Return None if the places tell nothing."""
    shapes = {tuple(bool(decimal_mark(cell)) for cell in row.cells) for row in log.track(rows, len(rows), 0.4, 0.45)}
    if len(shapes) == 1:
        return None
    lines = [split_at_spaces(row.text) for row in log.track(rows, len(rows), 0.45, 0.55)]
    gaps = {
        right.start - left.end
        for tokens in log.track(lines, len(lines), 0.55, 0.57)
        for left, right in zip(tokens, tokens[1:])
        if left is tokens[0] or is_number(left.text)
    }
    if len(gaps) == 1:  # Parted by a fixed run of spaces, and in line only by chance.
        return None

    column_at, count, reach = {}, 0, -1
    for start, end in sorted({(token.start, token.end) for tokens in lines for token in tokens}):
        count += start > reach
        column_at[start], reach = count - 1, max(reach, end)
    aligned, crowded = [], set()
    for row, tokens in zip(log.track(rows, len(rows), 0.57, 0.6), lines):
        cells = [""] * count
        for token in tokens:
            column = column_at[token.start]
            if cells[column]:
                crowded.add(column)
            cells[column] += " " + token.text
        aligned.append(make_row(row.line, row.text, cells))
    return aligned if _are_true_columns(aligned, count, crowded) else None


def _are_true_columns(rows: list[Row], count: int, crowded: set[int]) -> bool:
    """Tell whether only descriptions share a column, and no column of values is torn in two."""
    kinds = []
    for column in range(count):
        starts = [cell if is_number(cell) else cell.split()[0] for row in rows if (cell := row.cell(column))]
        is_numeric = 2 * sum(map(is_number, starts)) > len(starts)
        kinds.append("text" if not is_numeric else "decimal" if any(map(decimal_mark, starts)) else "whole")
    if any(kinds[column] != "text" or column == 0 or "decimal" in kinds[column:] for column in crowded):
        return False
    return all(
        any(row.cell(column) and row.cell(column + 1) for row in rows)
        for column in range(count - 1)
        if kinds[column] == kinds[column + 1] or column < 3
    )
