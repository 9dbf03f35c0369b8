"""Turn what GDAL and the system say about a failed write into one error for the user."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal

from ..core.errors import OutputError
from ..core.text import tr
from ..formats.gdal_failures import gdal_failures


def unwritable(place: object, reason: object) -> OutputError:
    """Make the error for a destination that could not be written."""
    message = tr("Cannot write {path}: {reason}. Close any program that uses it, or choose another place or format.")
    return OutputError(message.format(path=place, reason=" ".join(without_password(reason).split()).rstrip(".")))


def without_password(text: object) -> str:
    """Take the password out of a database's address, which may end up in a log."""
    return re.sub(r"(?i)\b(password|pwd)=('(\\.|[^'\\])*'|[^\s;]*)", "", str(text))


@contextmanager
def writing(place: object) -> Iterator[None]:
    """Report the failures of a block as failures to write `place`."""
    try:
        yield
    except OSError as error:
        raise unwritable(place, error.strerror or error) from error
    except RuntimeError as error:  # GDAL's, where a script has switched its exceptions on.
        raise unwritable(place, error) from error


@contextmanager
def strict_gdal() -> Iterator[None]:
    """Raise OSError if GDAL reports a failure in a block, in place of whatever followed from it."""
    with gdal_failures() as failures:
        try:
            yield
        finally:
            if failures:
                raise OSError(failures[0])


@contextmanager
def opened(path: object, flags: int) -> Iterator[gdal.Dataset | None]:
    """Open a dataset for a look at it, or give None. What GDAL cannot read is no failure of the run."""
    with gdal_failures():
        try:
            dataset = gdal.OpenEx(str(path), flags)
        except RuntimeError:
            dataset = None
        yield dataset
