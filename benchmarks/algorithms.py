"""Time, memory and response to Cancel of the Processing algorithms, on GeoPackages."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from . import geopackages
from .scenarios import SIGMA
from .tables import duration, print_table


class _Cost(NamedTuple):
    """`peak` is in bytes, `gap` the longest time between two checks for Cancel, `ending` the time after the last."""

    seconds: float
    peak: float
    gap: float
    ending: float


def _run(algorithm: str, outputs: list[str], cancel_at: float | None = None, **parameters: Any) -> _Cost:
    """Run in a new process with an empty profile. Each of the `outputs` without a path goes to a new GeoPackage."""
    with tempfile.TemporaryDirectory() as folder:
        parameters = {**{name: f"{folder}/{name}.gpkg" for name in outputs}, **parameters}
        task = json.dumps({"algorithm": algorithm, "parameters": parameters, "cancel_at": cancel_at})
        done = subprocess.run(
            [sys.executable, "-m", "benchmarks.worker", task],
            cwd=Path(__file__).parents[1],
            env={"QT_QPA_PLATFORM": "offscreen", **os.environ, "QGIS_CUSTOM_CONFIG_PATH": folder},
            capture_output=True,
            text=True,
        )
    if done.returncode:
        raise RuntimeError(f"{algorithm} failed:\n{done.stderr}")
    return _Cost(**json.loads(done.stdout.splitlines()[-1]))


def _deformation(files: tuple[str, str], cancel_at: float | None = None, **more: Any) -> _Cost:
    inputs = {"SOURCE": files[0], "SOURCE_ID": "id", "TARGET": files[1], "TARGET_ID": "id"}
    sigmas = {"SOURCE_SIGMA": SIGMA, "TARGET_SIGMA": SIGMA}
    return _run("helmert:deformation", ["TRANSFORMED", "DISPLACEMENTS"], cancel_at, **inputs, **sigmas, **more)


def _beside_copy(folder: Path, files: tuple[str, str]) -> tuple[float, float]:
    """Time a deformation analysis, and QGIS's own copy of its two outputs: the least that writing them can cost."""
    with tempfile.TemporaryDirectory(dir=folder) as kept:
        outputs = {name: f"{kept}/{name}.gpkg" for name in ("TRANSFORMED", "DISPLACEMENTS")}
        ours = _deformation(files, **outputs).seconds
        return ours, sum(_run("native:savefeatures", ["OUTPUT"], INPUT=path).seconds for path in outputs.values())


def _rows(folder: Path, large: bool) -> Iterator[list[str]]:
    files, saved = geopackages.two_epochs(folder, 10**5), str(folder / "parameters.json")
    ours, theirs = map(statistics.median, zip(*[_beside_copy(folder, files) for _ in range(3)]))
    figure = f"{duration(ours)} to {duration(theirs)}: {ours / theirs:.2f}×"
    yield ["Deformation, 10⁵ points, to copying its two outputs", figure]
    cost = _deformation(files, PARAMETERS=saved)
    yield ["Deformation, 10⁵ points, longest time deaf to Cancel", duration(cost.gap)]
    if not large:
        return
    many = geopackages.two_epochs(folder, 10**6)
    cost = _deformation(many)
    yield ["Deformation, 10⁶ points, peak memory", f"{cost.peak / 1e9:.2f} GB, in {duration(cost.seconds)}"]
    yield ["Deformation, 10⁶ points, longest time deaf to Cancel", duration(cost.gap)]
    few, more = (_run("helmert:apply", ["OUTPUT"], INPUT=pair[0], PARAMETERS=saved) for pair in (files, many))
    figure = f"{few.peak / 1e6:.0f} MB and {more.peak / 1e6:.0f} MB: {more.peak / few.peak:.2f}×"
    yield ["Apply, peak memory at 10⁵ and 10⁶ points", figure]


def report(large: bool = True) -> None:
    """Print the table of the algorithms. `large` adds the runs on a million points."""
    with tempfile.TemporaryDirectory() as folder:
        print_table("The algorithms in QGIS", ["Task", "Figure"], _rows(Path(folder), large))


if __name__ == "__main__":  # It needs no peers from PyPI, so it also runs in the root of another QGIS.
    report(large=False)
