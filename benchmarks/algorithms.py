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
from .tables import duration, outcome, print_table


class _Cost(NamedTuple):
    """`peak` is in bytes, `gap` the longest time between two checks for Cancel, `ending` the time after the last."""

    seconds: float
    peak: float
    gap: float
    ending: float


def _run(algorithm: str, outputs: list[str], cancel_at: float | None = None, **parameters: Any) -> _Cost:
    """Run in a new process with an empty profile, writing each of the `outputs` to a new GeoPackage."""
    with tempfile.TemporaryDirectory() as folder:
        parameters.update({name: f"{folder}/{name}.gpkg" for name in outputs})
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


def _native(files: tuple[str, str]) -> float:
    """QGIS's own way to join two epochs and move one of them."""
    join = _run("native:joinattributestable", ["OUTPUT"], INPUT=files[0], FIELD="id", INPUT_2=files[1], FIELD_2="id")
    move = _run("native:affinetransform", ["OUTPUT"], INPUT=files[0], DELTA_X=0.5, DELTA_Y=0.5, ROTATION_Z=0.01)
    return join.seconds + move.seconds


def _series(path: str) -> _Cost:
    return _run("helmert:series", ["DISPLACEMENTS", "VELOCITIES"], INPUT=path, ID="id", EPOCH="year", SIGMA=SIGMA)


def _wait(task: str, seconds: float) -> list[str]:
    return [task, duration(seconds), "≤ 1 s", outcome(seconds <= 1)]


def _rows(folder: Path) -> Iterator[list[str]]:
    files, saved = geopackages.two_epochs(folder, 10**5), str(folder / "parameters.json")
    ours, theirs = map(statistics.median, zip(*[(_deformation(files).seconds, _native(files)) for _ in range(7)]))
    figure = f"{duration(ours)} to {duration(theirs)}: {ours / theirs:.2f}×"
    yield ["Deformation, 10⁵ points, to the two native algorithms", figure, "≤ 1.5×", outcome(ours <= 1.5 * theirs)]
    yield _wait("Deformation, 10⁵ points, from Cancel at 85 % to the end", _deformation(files, 85).ending)

    many = geopackages.two_epochs(folder, 10**6)
    cost = _deformation(many, PARAMETERS=saved)
    figure = f"{cost.peak / 1e9:.2f} GB, in {duration(cost.seconds)}"
    yield ["Deformation, 10⁶ points, peak memory", figure, "< 1.5 GB", outcome(cost.peak < 1.5e9)]
    yield _wait("Deformation, 10⁶ points, longest time deaf to Cancel", cost.gap)

    small, large = (_run("helmert:apply", ["OUTPUT"], INPUT=pair[0], PARAMETERS=saved) for pair in (files, many))
    figure = f"{small.peak / 1e6:.0f} MB and {large.peak / 1e6:.0f} MB: {large.peak / small.peak:.2f}×"
    yield ["Apply, peak memory at 10⁵ and 10⁶ points", figure, "≤ 1.25×", outcome(large.peak <= 1.25 * small.peak)]
    yield _wait("Apply, 10⁶ points, longest time deaf to Cancel", large.gap)

    short, long = (_series(geopackages.series(folder, 1000, epochs)) for epochs in (50, 100))
    growth = long.seconds / short.seconds
    yield ["Series, 1,000 points, 50 epochs", duration(short.seconds), "none", ""]
    yield ["Series, twice the epochs", f"{duration(long.seconds)}: {growth:.2f}×", "≤ 2.5×", outcome(growth <= 2.5)]
    yield _wait("Series, 100 epochs, longest time deaf to Cancel", long.gap)


def report() -> None:
    """Print the table of the algorithms."""
    with tempfile.TemporaryDirectory() as folder:
        print_table("The algorithms in QGIS", ["Task", "Figure", "Target", "Result"], _rows(Path(folder)))
