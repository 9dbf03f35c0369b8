"""The simulated surveys as files for QGIS."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from .scenarios import SIGMA, scatter, tenth_moved

_CORNER = (500_000, 5_800_000)


def _write(path: Path, points: np.ndarray, **columns: np.ndarray) -> str:
    """Write a layer whose rows are in no useful order. The column `id` becomes text."""
    table = np.random.default_rng(list(path.name.encode())).permutation(
        np.column_stack([points + _CORNER, *columns.values()])
    )
    text = path.with_suffix(".csv")
    formats = ["%.5f", "%.5f", *("P%d" if name == "id" else "%d" for name in columns)]
    np.savetxt(text, table, formats, ",", header=",".join(["x", "y", *columns]), comments="")
    gdal.UseExceptions()
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "KEEP_GEOM_COLUMNS=NO", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(text), open_options=options)
    gdal.VectorTranslate(str(path), source, options="-f GPKG -a_srs EPSG:25832 -lco SPATIAL_INDEX=NO")
    text.unlink()
    return str(path)


def two_epochs(folder: Path, count: int) -> tuple[str, str]:
    """Return the files of the later and of the reference epoch."""
    epochs, ids = tenth_moved(count), np.arange(count)
    return (
        _write(folder / f"later{count}.gpkg", epochs.later, id=ids),
        _write(folder / f"reference{count}.gpkg", epochs.reference, id=ids),
    )


def series(folder: Path, count: int, epochs: int) -> str:
    """Return a file of yearly surveys, in which a tenth of the points creep by 1 to 3 mm a year."""
    rng = np.random.default_rng(0)
    points, years = rng.uniform(0, 500, (count, 2)), np.arange(epochs)
    places = points + years[:, None, None] * scatter(0.001, 0.003)(rng, points, count // 10)
    places += rng.normal(0, SIGMA, places.shape) + rng.uniform(-1, 1, (epochs, 1, 2))
    ids, dates = np.tile(np.arange(count), epochs), np.repeat(1920 + years, count)
    return _write(folder / f"series{epochs}.gpkg", places.reshape(-1, 2), id=ids, year=dates)
