"""Join two lists of point IDs."""

from __future__ import annotations

import itertools
import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Callable, TypeVar

from ..core.errors import InputError
from ..core.progress import Progress, no_progress
from ..core.text import listing, tr

_Item = TypeVar("_Item")
Pairs = list[tuple[str, str]]
_LEADING_ZEROS = re.compile(r"^0+(?=\d)")


@dataclass(frozen=True)
class Join:
    """Matched rows, in the order of the source, and the pairs of IDs that deserve a look."""

    source_rows: list[int]
    target_rows: list[int]
    loose: Pairs
    near_misses: Pairs


def id_text(value: object) -> str | None:
    """Spell an ID so that 7, 7.0 and "7" agree. None, NaN and blank text are no ID."""
    if isinstance(value, str):
        return value if value.strip() else None
    if isinstance(value, float):
        return None if not math.isfinite(value) else str(int(value)) if value.is_integer() else repr(value)
    return None if value is None else str(value)


def require_unique(ids: Iterable[str | None], layer: str) -> None:
    """Raise InputError that names the IDs which occur twice."""
    repeated = [text for text, count in Counter(ids).items() if count > 1 and text is not None]
    if repeated:
        message = tr("Duplicate IDs in “{layer}”: {ids}. Give each point its own ID, or select one feature of each.")
        raise InputError(message.format(layer=layer, ids=listing(repeated)))


def loose_key(text: str) -> str:
    """Drop what does not tell IDs apart: case, outer spaces and leading zeros."""
    return _LEADING_ZEROS.sub("", unicodedata.normalize("NFC", text.strip()).casefold())


def near_key(text: str) -> str:
    """Drop also what a spreadsheet or a typist may have changed: trailing decimal zeros, inner zeros and spaces."""
    key = re.sub(r"[\s_-]", "", loose_key(text)).replace(",", ".")
    if re.fullmatch(r"\d+\.\d*", key):
        return key.rstrip("0").rstrip(".")
    return re.sub(r"(?<![\d.])0+(?=\d)", "", key)


def join_ids(source: Sequence[str | None], target: Sequence[str | None], progress: Progress = no_progress) -> Join:
    """Match unique IDs exactly, then by `loose_key` where only one ID on each side has that key."""
    target_rows = {text: row for row, text in _ticking(enumerate(target), progress) if text is not None}
    found = ((row, target_rows.get(text or "")) for row, text in _ticking(enumerate(source), progress))
    partners = {row: partner for row, partner in found if partner is not None}

    def unmatched(key: Callable[[str], str]) -> list[tuple[list[int], list[int]]]:
        taken = set(partners.values())
        left = _grouped(source, (row for row in _ticking(range(len(source)), progress) if row not in partners), key)
        right = _grouped(target, (row for row in _ticking(range(len(target)), progress) if row not in taken), key)
        return [(rows, right[name]) for name, rows in left.items() if name in right]

    loose = []
    if candidates := unmatched(loose_key):
        # A key that an exact match has too shows that the layers do tell such spellings apart.
        used = {loose_key(str(source[row])) for row in _ticking(partners, progress)}
        for rows, others in _ticking(candidates, progress):
            if len(rows) == len(others) == 1 and loose_key(str(source[rows[0]])) not in used:
                partners[rows[0]] = others[0]
                loose.append((str(source[rows[0]]), str(target[others[0]])))
    near_misses = [(str(source[row]), str(target[others[0]])) for rows, others in unmatched(near_key) for row in rows]
    rows = sorted(partners)
    return Join(rows, [partners[row] for row in rows], loose, near_misses)


def link_ids(lists: Sequence[Sequence[str]]) -> tuple[dict[str, int], list[str], Pairs, Pairs]:
    """Number the points of many lists by the rules of `join_ids`, in the order in which they first appear.

    Return each spelling's number, each number's first spelling, the loose matches and the near misses.
    """
    homes: dict[str, set[int]] = defaultdict(set)
    for index, texts in enumerate(lists):
        for text in texts:
            homes[text].add(index)
    spellings = list(homes)

    def apart(group: list[str]) -> bool:
        return sum(len(homes[text]) for text in group) == len(set().union(*(homes[text] for text in group)))

    names = {text: text for text in spellings}
    for rows in _grouped(spellings, range(len(spellings)), loose_key).values():
        if len(group := [spellings[row] for row in rows]) > 1 and apart(group):
            names.update(dict.fromkeys(group, group[0]))
    ids = list(dict.fromkeys(names.values()))
    alike = ([ids[row] for row in rows] for rows in _grouped(ids, range(len(ids)), near_key).values())
    near_misses = [(group[0], text) for group in alike for text in group[1:] if apart([group[0], text])]
    numbers = {text: number for number, text in enumerate(ids)}
    loose = [(name, text) for text, name in names.items() if text != name]
    return {text: numbers[name] for text, name in names.items()}, ids, loose, near_misses


def pair_listing(pairs: Sequence[tuple[str, str]]) -> str:
    """List pairs of IDs in quotes, which show their spaces."""
    return listing([f"“{first}” ~ “{second}”" for first, second in pairs])


def _ticking(items: Iterable[_Item], progress: Progress) -> Iterator[_Item]:
    """Pass items through, and give the user a chance to cancel now and then."""
    stream = iter(items)
    while chunk := list(itertools.islice(stream, 20_000)):
        progress(0)
        yield from chunk


def _grouped(ids: Sequence[str | None], rows: Iterable[int], key: Callable[[str], str]) -> dict[str, list[int]]:
    groups = defaultdict(list)
    for row in rows:
        if (text := ids[row]) is not None:
            groups[key(text)].append(row)
    return groups
