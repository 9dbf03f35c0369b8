"""GDAL settings that hold for one block of code."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from osgeo import gdal

_ONE_AT_A_TIME = threading.RLock()


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """Set configuration options for this thread, and restore them afterwards.

    Before GDAL 3.4, Python can only set them for the whole process, so there the blocks take turns.
    """
    is_local = hasattr(gdal, "GetThreadLocalConfigOption")
    read = gdal.GetThreadLocalConfigOption if is_local else gdal.GetConfigOption
    write = gdal.SetThreadLocalConfigOption if is_local else gdal.SetConfigOption
    with nullcontext() if is_local else _ONE_AT_A_TIME:
        before = {name: read(name, None) for name in options}
        try:
            for name, value in options.items():
                write(name, value)
            yield
        finally:
            for name, old in before.items():
                write(name, old)
