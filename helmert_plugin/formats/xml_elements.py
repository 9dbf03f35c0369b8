"""XML as a stream of elements. Entities are refused, and nothing outside the file is ever opened."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple
from xml.parsers import expat

from ..core.errors import InputError
from ..core.text import tr
from .limits import damaged_line
from .reader_log import ReaderLog
from .records import Record
from .survey_file import SurveyFile

_CHUNK = 100_000  # Characters between two chances to cancel.
_DEEPEST = 100  # The formats that are read nest about ten deep.
_PROLOG = re.compile(r"(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!DOCTYPE[^>\[]*(?:\[[^\]]*\]\s*)?>)*", re.IGNORECASE)


class XmlElement(NamedTuple):
    """A closed element. Names are in lower case and have no namespace. `record` holds its own text."""

    tag: str
    parents: tuple[str, ...]
    attributes: dict[str, str]
    record: Record

    @property
    def text(self) -> str:
        """The text, without outer spaces."""
        return self.record.text

    @property
    def number(self) -> float:
        """The text as a number."""
        return self.record.number(self.text)


def root_tag(file: SurveyFile) -> str:
    """Return the name of the first element, or the empty string if the file is not XML."""
    head = "\n".join(file.head)
    prolog = _PROLOG.match(head)
    root = re.match(r"<([\w.:-]+)", head[prolog.end() if prolog else 0 :])
    return _plain(root[1]) if root else ""


def read_elements(form: str, file: SurveyFile, log: ReaderLog) -> Iterator[XmlElement]:
    """Yield each element as it closes, and so after its children."""
    lines = _with_declared_encoding(file).lines(log, long_lines=True)
    text = "\n".join(lines)
    # The text is decoded already, and an editor may have changed the encoding but not its declaration.
    text = re.sub(r"\A\s*<\?xml[^>]*>", lambda match: "\n" * match[0].count("\n"), text, flags=re.IGNORECASE)
    collector = _Collector(form)
    for start in range(0, len(text), _CHUNK):
        log.progress(start / len(text))
        try:
            collector.parser.Parse(text[start : start + _CHUNK], start + _CHUNK >= len(text))
        except expat.ExpatError as error:
            line = min(error.lineno, len(lines))
            raise damaged_line(form, line, lines[line - 1][max(error.offset - 60, 0) :]) from error
        yield from collector.closed
        collector.closed.clear()


def _with_declared_encoding(file: SurveyFile) -> SurveyFile:
    """Believe a declared code page only if the bytes are not UTF-8, as which an editor may have saved them."""
    declared = re.match(rb"<\?xml[^>]*encoding *= *[\"'](?!utf)([\w-]+)", file.data, re.IGNORECASE)
    if (
        declared
        and not file.encoding
        and not _decodes(file.data, "UTF-8")
        and _decodes(file.data, declared[1].decode())
    ):
        return replace(file, encoding=declared[1].decode())
    return file


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except (LookupError, ValueError):
        return False
    return True


class _Collector:
    def __init__(self, form: str) -> None:
        self.form = form
        self.closed: list[XmlElement] = []
        self.path: tuple[str, ...] = ()
        self.open: list[tuple[int, dict[str, str], list[str]]] = []
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.characters
        self.parser.EntityDeclHandler = self.parser.SkippedEntityHandler = self.refuse_entity

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        line = self.parser.CurrentLineNumber
        if len(self.path) > _DEEPEST:
            raise damaged_line(self.form, line, f"<{tag}>")
        self.path += (_plain(tag),)
        self.open.append((line, {_plain(name): value.strip() for name, value in attributes.items()}, []))

    def characters(self, text: str) -> None:
        pieces = self.open[-1][2]
        if pieces or not text.isspace():
            pieces.append(text)

    def end(self, _tag: str) -> None:
        line, attributes, pieces = self.open.pop()
        tag, self.path = self.path[-1], self.path[:-1]
        self.closed.append(XmlElement(tag, self.path, attributes, Record(self.form, line, "".join(pieces).strip())))

    def refuse_entity(self, name: str, *_: object) -> None:
        message = tr("Line {line} has the XML entity “{name}”, and entities are not read. Export the file again.")
        raise InputError(message.format(line=self.parser.CurrentLineNumber, name=name))


def _plain(name: str) -> str:
    return name.rpartition(":")[2].lower()
