"""The spatial index of a large new GeoPackage, for a GDAL older than 3.8.

That GDAL inserts the features into the index one by one when the file is closed, which takes longer than
all the rest of a run and cannot be cancelled. Here the tree is packed (sort-tile-recursive) and written to
the tables behind SQLite's R*Tree, as later GDAL releases do themselves.
"""

from __future__ import annotations

import contextlib
import math
import sqlite3
import tempfile
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal, ogr

WORTH_FROM = 20_000
_CHUNK = 100_000
_CELL = np.dtype([("key", ">i8"), ("box", ">f4", 4)])  # The box is min x, max x, min y, max y.
_HEAD = 40


def gdal_is_slow() -> bool:
    """Tell whether GDAL lacks bulk loading."""
    return int(gdal.VersionInfo()) < 3080000


def add_spatial_index(path: Path, check_cancel: Callable[[], None]) -> None:
    """Index the one table of a GeoPackage that was written with SPATIAL_INDEX=NO."""
    with contextlib.closing(sqlite3.connect(path)) as database, database:
        database.execute("PRAGMA synchronous = OFF")  # As GDAL has it for a new file.
        layer = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns").fetchone()
        if layer is None:
            return
        table, column = layer
        key = database.execute("SELECT name FROM pragma_table_info(?) WHERE pk", (table,)).fetchone()[0]
        cells = _cells(
            database,
            _statement("SELECT {0}, substr({1}, 1, 40) FROM {2} WHERE {1} NOTNULL", key, column, table),
            check_cancel,
        )
        _copy_definitions(database, table, column, key)
        if len(cells):
            _pack(database, f"rtree_{table}_{column}", cells, check_cancel)


def _statement(template: str, *names: str) -> str:
    return template.format(*('"' + name.replace('"', '""') + '"' for name in names))


def _copy_definitions(database: sqlite3.Connection, table: str, column: str, key: str) -> None:
    """Let GDAL write the index, triggers and extension record for an empty twin, and copy them."""
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "twin.gpkg")
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(path)
        dataset.CreateLayer(table, None, ogr.wkbUnknown, [f"GEOMETRY_NAME={column}", f"FID={key}"])
        del dataset
        with contextlib.closing(sqlite3.connect(path)) as twin:
            for name, definition in twin.execute(
                "SELECT name, sql FROM sqlite_master WHERE sql NOTNULL ORDER BY rowid"
            ):
                known = database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (name,)).fetchone()
                if not known and (name.startswith("rtree_") or name == "gpkg_extensions"):
                    database.execute(definition)
            record = twin.execute("SELECT * FROM gpkg_extensions WHERE extension_name = 'gpkg_rtree_index'").fetchone()
    database.execute("INSERT INTO gpkg_extensions VALUES (?, ?, ?, ?, ?)", record)


def _cells(database: sqlite3.Connection, query: str, check_cancel: Callable[[], None]) -> np.ndarray:
    """Read each geometry's box from its header, or a point's place from the WKB after it."""
    parts, cursor = [np.empty(0, _CELL)], database.execute(query)
    while rows := cursor.fetchmany(_CHUNK):
        check_cancel()
        keys, blobs = zip(*rows)
        heads = np.array(blobs, f"S{_HEAD}").view(np.uint8).reshape(-1, _HEAD)
        has_box, empty = heads[:, 3:4] & 0b1110 > 0, heads[:, 3] & 0b10000 > 0
        boxes = np.where(has_box, heads[:, 8:].copy().view(float), heads[:, 13:29].copy().view(float).repeat(2, axis=1))
        cells = np.empty(len(rows), _CELL)
        with np.errstate(all="ignore"):  # Round outwards to single precision.
            cells["key"], cells["box"] = keys, np.nextafter(boxes.astype(np.float32), np.float32([-np.inf, np.inf] * 2))
        parts.append(cells[~empty & ~np.isnan(boxes).any(1)])
    return np.concatenate(parts, dtype=_CELL)


def _pack(database: sqlite3.Connection, name: str, cells: np.ndarray, check_cancel: Callable[[], None]) -> None:
    """Write the tree level by level, from the leaves to the root, which is node 1."""
    (size,) = database.execute(_statement("SELECT length(data) FROM {0}", f"{name}_node")).fetchone()
    room, depth, free = (size - 4) // _CELL.itemsize, 0, 2
    while True:
        check_cancel()
        count = -(-len(cells) // room)
        numbers = np.arange(free, free + count) if count > 1 else np.array([1])
        cells = cells[np.argsort(cells["box"][:, 0])]
        strip = room * math.ceil(math.sqrt(count))
        for start in range(0, len(cells), strip):
            check_cancel()
            part = cells[start : start + strip]
            part[:] = part[np.argsort(part["box"][:, 2])]
        groups = (cells[start : start + room] for start in range(0, len(cells), room))
        blobs = (np.array([depth * (count == 1), len(group)], ">u2").tobytes() + group.tobytes() for group in groups)
        nodes = zip(numbers.tolist(), (blob.ljust(size, b"\0") for blob in blobs))
        database.executemany(_statement("INSERT OR REPLACE INTO {0} VALUES (?, ?)", f"{name}_node"), nodes)
        order = np.argsort(cells["key"])
        links = _statement("INSERT INTO {0} VALUES (?, ?)", f"{name}_parent" if depth else f"{name}_rowid")
        for start in range(0, len(cells), _CHUNK):
            check_cancel()
            rows = order[start : start + _CHUNK]
            database.executemany(links, zip(cells["key"][rows].tolist(), numbers[rows // room].tolist()))
        if count == 1:
            return
        starts, parents = np.arange(0, len(cells), room), np.empty(count, _CELL)
        parents["key"] = numbers
        parents["box"][:, 0::2] = np.minimum.reduceat(cells["box"][:, 0::2], starts)
        parents["box"][:, 1::2] = np.maximum.reduceat(cells["box"][:, 1::2], starts)
        cells, depth, free = parents, depth + 1, free + count
