"""A file as every reader gets it: within the limits, and decoded in one way."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..core.errors import InputError
from ..core.text import tr
from .decoding import decode_lines, glimpse
from .limits import MAX_BYTES, MAX_LINE_LENGTH, not_a_list, too_large
from .reader_log import ReaderLog


@dataclass(frozen=True)
class SurveyFile:
    """The bytes of a file, and the encoding that the user gave, if any."""

    path: Path
    data: bytes
    encoding: str = ""

    @classmethod
    def load(cls, path: Path, encoding: str = "") -> SurveyFile:
        """Read a file, or raise InputError if it is missing or too large."""
        try:
            if path.stat().st_size > MAX_BYTES:
                raise too_large()
            if not path.is_file():
                raise not_a_list()
            return cls(path, path.read_bytes(), encoding.strip())
        except OSError as error:
            message = tr("Cannot read {path}: {reason}. Check the path, and close any program that uses the file.")
            raise InputError(message.format(path=path, reason=error.strerror)) from error

    @cached_property
    def head(self) -> list[str]:
        """The first lines, roughly decoded, by which to recognise a format. This never raises and never warns."""
        return glimpse(self.data)

    def lines(self, log: ReaderLog, *, long_lines: bool = False) -> list[str]:
        """Decode the whole file, and log its encoding. Line n is at index n - 1, and empty lines are kept.

        `long_lines` lifts the limit on a line's length, for XML, which needs no line breaks.
        """
        lines, encoding = decode_lines(self.data, self.encoding, log)
        if not long_lines and max(map(len, lines)) > MAX_LINE_LENGTH:
            raise too_large()
        log.info(tr("The encoding is {encoding}.").format(encoding=encoding))
        return lines
