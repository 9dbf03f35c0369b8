"""A sheet of an xlsx, ods or xls workbook to rows of cells, through GDAL."""

from __future__ import annotations

import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal, ogr

from ...core.errors import InputError
from ...core.text import listing, tr
from ..gdal_failures import gdal_failures
from ..limits import MAX_BYTES, MAX_COLUMNS, MAX_LINES, not_a_list, too_large
from ..reader_log import ReaderLog
from ..survey_file import SurveyFile
from .gdal_options import gdal_options
from .numbers import holds_coordinates, holds_height
from .rows import Row, make_row
from .splitting import is_comment

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# Excel stores the number 66.301 as 66.301000000000002.
_BINARY_NOISE = re.compile(r"-?(?=[0-9.]{17})(?:0|[1-9][0-9]*)\.[0-9]+(?:E-[0-9]+)?")


def is_workbook(file: SurveyFile) -> bool:
    """Tell whether a file begins as a workbook does."""
    return file.data.startswith((_ZIP, _COMPOUND_FILE))


def read_sheet(file: SurveyFile, sheet: str, log: ReaderLog) -> tuple[list[Row], str]:
    """Return the rows that are not empty and the sheet's name. With no `sheet`, take the first with points."""
    driver = _check_archive(file.path) if file.data.startswith(_ZIP) else "XLS"
    if gdal.GetDriverByName(driver) is None:
        message = tr("This QGIS cannot read {format} workbooks. Save the sheet as CSV.")
        raise InputError(message.format(format=driver.lower()))
    if driver != "XLS":
        return _read_sheet(f"{driver}:{file.path}", driver, sheet, log)
    folder = tempfile.mkdtemp()  # This driver opens only a real file that ends in .xls.
    try:
        Path(folder, "list.xls").write_bytes(file.data)
        return _read_sheet(str(Path(folder, "list.xls")), driver, sheet, log)
    finally:
        shutil.rmtree(folder, ignore_errors=True)  # After an error, GDAL may still hold the copy on Windows.


def _read_sheet(source: str, driver: str, sheet: str, log: ReaderLog) -> tuple[list[Row], str]:
    with gdal_options(**{f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}), _failing_loudly():
        dataset = gdal.OpenEx(source, gdal.OF_VECTOR, allowed_drivers=[driver])
        if dataset is None:
            raise not_a_list()
        layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        filled = {layer.GetName(): layer for layer in layers if layer.GetFeatureCount()}
        wanted = [name for name in filled if name.lower() == (sheet or name).lower()]
        if sheet and filled and not wanted:
            message = tr("The workbook has no data on a sheet named “{sheet}”. Set SHEET to one of these: {sheets}.")
            raise InputError(message.format(sheet=sheet, sheets=listing(list(filled))))
        rows: list[Row] = []
        name, best = sheet, -1
        for candidate in wanted:
            own = _rows(filled[candidate], log)
            rank = 2 if any(holds_coordinates(r.cells) for r in own) else any(holds_height(r.cells) for r in own)
            if rank > best:
                rows, name, best = own, candidate, rank
            if best == 2:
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


def _check_archive(path: Path) -> str:
    """Refuse an archive that is damaged or too large, and return the name of its driver."""
    try:
        with zipfile.ZipFile(path) as archive:
            is_large = sum(member.file_size for member in archive.infolist()) > MAX_BYTES
            is_damaged = not is_large and archive.testzip() is not None
            driver = "ODS" if "content.xml" in archive.namelist() else "XLSX"
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError) as error:
        raise not_a_list() from error
    if is_large:
        raise too_large()
    if is_damaged:
        raise not_a_list()
    return driver


@contextmanager
def _failing_loudly() -> Iterator[None]:
    """Raise on any failure in GDAL, which would else hand over the rows before the damage as the whole sheet."""
    with gdal_failures() as failures:
        try:
            yield
        except (RuntimeError, UnicodeError) as error:
            raise not_a_list() from error
    if failures:
        raise not_a_list()
