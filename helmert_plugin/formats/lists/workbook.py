"""A sheet of an xlsx workbook to rows of cells, through GDAL."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal, ogr

from ...core.errors import InputError
from ...core.text import listing, tr
from ..limits import MAX_BYTES, MAX_COLUMNS, MAX_LINES, not_a_list, too_large
from ..reader_log import ReaderLog
from .gdal_options import gdal_options
from .numbers import holds_coordinates
from .rows import Row, make_row
from .splitting import is_comment

# Excel stores the number 66.301 as 66.301000000000002.
_BINARY_NOISE = re.compile(r"-?(?=[0-9.]{17})(?:0|[1-9][0-9]*)\.[0-9]+(?:E-[0-9]+)?")


def read_sheet(path: Path, sheet: str, log: ReaderLog) -> tuple[list[Row], str]:
    """Return the rows that are not empty and the sheet's name. With no `sheet`, take the first with points."""
    _check_archive(path)
    with gdal_options(OGR_XLSX_HEADERS="DISABLE", OGR_XLSX_FIELD_TYPES="STRING"), _failing_loudly():
        dataset = gdal.OpenEx(f"XLSX:{path}", gdal.OF_VECTOR, allowed_drivers=["XLSX"])
        if dataset is None:
            raise not_a_list()
        layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        filled = {layer.GetName(): layer for layer in layers if layer.GetFeatureCount()}
        wanted = [name for name in filled if name.lower() == (sheet or name).lower()]
        if sheet and filled and not wanted:
            message = tr("The workbook has no data on a sheet named “{sheet}”. Set SHEET to one of these: {sheets}.")
            raise InputError(message.format(sheet=sheet, sheets=listing(list(filled))))
        rows: list[Row] = []
        name = sheet
        for name in wanted:
            rows = _rows(filled[name], log)
            if any(holds_coordinates(row.cells) for row in rows):
                break
    if not sheet and len(filled) > 1:
        message = tr("Only the sheet “{sheet}” was read. To read another, set SHEET to one of these: {sheets}.")
        log.warn(message.format(sheet=name, sheets=listing([other for other in filled if other != name])))
    return rows, name


def _rows(layer: ogr.Layer, log: ReaderLog) -> list[Row]:
    width = layer.GetLayerDefn().GetFieldCount()
    if width > MAX_COLUMNS or layer.GetFeatureCount() > MAX_LINES:
        raise too_large()
    rows = []
    for feature in log.track(layer, layer.GetFeatureCount(), 0.0, 0.4):
        cells = [_as_shown(feature.GetFieldAsString(column)) for column in range(width)]
        if text := " ".join(cells).strip():
            rows.append(make_row(feature.GetFID(), text, cells, is_comment(text)))
    return rows


def _as_shown(cell: str) -> str:
    return repr(float(cell)) if _BINARY_NOISE.fullmatch(cell) else cell


def _check_archive(path: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            is_large = sum(member.file_size for member in archive.infolist()) > MAX_BYTES
            is_damaged = not is_large and archive.testzip() is not None
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError) as error:
        raise not_a_list() from error
    if is_large:
        raise too_large()
    if is_damaged:
        raise not_a_list()


@contextmanager
def _failing_loudly() -> Iterator[None]:
    """Raise on any failure in GDAL, which would else hand over the rows before the damage as the whole sheet."""
    levels: list[int] = []
    gdal.PushErrorHandler(lambda level, _number, _message: levels.append(level))
    try:
        yield
    except (RuntimeError, UnicodeError) as error:
        raise not_a_list() from error
    finally:
        gdal.PopErrorHandler()
    if any(level >= gdal.CE_Failure for level in levels):
        raise not_a_list()
