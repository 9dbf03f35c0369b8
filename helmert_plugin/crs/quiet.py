"""One way for GDAL to fail, whether or not another plugin has switched on its exceptions."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator

from osgeo import gdal


@contextlib.contextmanager
def quiet_gdal() -> Iterator[None]:
    """Print nothing, and leave the block if GDAL raises. The caller sees a failure by a result that is not set."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        with contextlib.suppress(RuntimeError):
            yield
    finally:
        gdal.PopErrorHandler()
