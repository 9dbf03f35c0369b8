"""Bytes to lines of text."""

from __future__ import annotations

import codecs
import re
import unicodedata

from ..core.errors import InputError
from ..core.text import tr
from .limits import MAX_LINES, excerpt, not_a_list, too_large
from .reader_log import ReaderLog

_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
# The letters of one language each. The code page that turns most bytes into one of these sets wins.
_ALPHABETS = (
    ("windows-1252", "äöüß"),
    ("windows-1252", "æøåé"),
    ("windows-1250", "ąćęłńóśźż"),
    ("windows-1250", "čćđšž"),
    ("windows-1252", "àâçèéêëîïôùû"),
    ("windows-1252", "áãçéíñóõú"),
    ("windows-1250", "áčďéěíňóřšťúůýž"),
    ("windows-1250", "áéíóöőúüű"),
)
_SAMPLE = 200_000
_TRANSFER_FRAME = re.compile(r"^\x02|^\x03\d*[ \t]*$", re.MULTILINE)  # STX, and ETX with its checksum.


def decode_lines(data: bytes, encoding: str, log: ReaderLog) -> tuple[list[str], str]:
    """Return the lines of a text file and the name of its encoding. An empty `encoding` is detected."""
    encoding = _marked(data) or encoding or _unmarked_utf16(data)
    is_guess = False
    try:
        text = data.decode(encoding or "UTF-8")
        text.encode()  # Some codecs let through half a surrogate pair, which Qt cannot take.
    except (LookupError, ValueError) as error:
        if encoding:
            message = tr("The file cannot be read as {encoding}. Give its true ENCODING, or save it again as UTF-8.")
            raise InputError(message.format(encoding=encoding)) from error
        (text, encoding), is_guess = _guess(data), True

    text = _tidy(text)
    if text.count("\n") > MAX_LINES:
        raise too_large()
    if re.search(r"\0[^\0\s,;|\"]|[\x01-\x08]", text):  # A NUL may pad a field, but not stand inside one.
        raise not_a_list()
    lines = unicodedata.normalize("NFC", text.replace("\0", "")).split("\n")
    if is_guess:
        number, line = next(((n, line) for n, line in enumerate(lines, 1) if not line.isascii()), (1, lines[0]))
        message = tr(
            "The file does not state its encoding, and {encoding} was assumed. Line {line} then reads “{text}”. "
            "If its letters are wrong, set ENCODING."
        )
        log.warn(message.format(encoding=encoding, line=number, text=excerpt(line)))
    return lines, encoding or "UTF-8"


def glimpse(data: bytes) -> list[str]:
    """Return the first lines of any file. Only their ASCII characters can be trusted."""
    encoding = _marked(data) or _unmarked_utf16(data) or "UTF-8"
    return _tidy(data[:_SAMPLE].decode(encoding, "replace")).split("\n")


def _tidy(text: str) -> str:
    """Make the line ends alike, and drop the marks that editors and serial transfers put around the content."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a\0")
    return _TRANSFER_FRAME.sub("", text) if "\x02" in text or "\x03" in text else text


def _marked(data: bytes) -> str:
    return next((name for mark, name in _MARKS if data.startswith(mark)), "")


def _unmarked_utf16(data: bytes) -> str:
    even, odd = data[0:2000:2], data[1:2000:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "UTF-16-LE"
    return "UTF-16-BE" if even.count(0) > len(even) / 2 > odd.count(0) else ""


def _guess(data: bytes) -> tuple[str, str]:
    """Decode what is not valid UTF-8."""
    foreign = b" ".join(re.findall(rb"[\x80-\xff]+", data[_first_foreign(data) :][:_SAMPLE]))
    count = len(foreign.replace(b" ", b""))
    if data.startswith(codecs.BOM_UTF8) or len(foreign.decode("utf-8", "ignore").replace(" ", "").encode()) > count / 2:
        # UTF-8 into which an older editor has put a few letters.
        strays = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
        return data.decode("utf-8", "surrogateescape").translate(strays), "UTF-8"
    if sum(map(len, re.findall(rb"[^ ]{4,}", foreign))) > count / 2:  # Whole words, not single accents.
        page = "windows-1251"
    else:
        page = max(_ALPHABETS, key=lambda a: sum(map(foreign.decode(a[0], "replace").lower().count, a[1])))[0]
    return data.decode(page, "replace"), page


def _first_foreign(data: bytes) -> int:
    match = re.search(rb"[\x80-\xff]", data)
    return match.start() if match else 0
