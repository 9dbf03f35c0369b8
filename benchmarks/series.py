"""A long series: false alarms, what is found, the agreement with Hector, and the cost as the epochs grow.

The real stations are read from the folder `gnss` of HELMERT_DATA. Hector is timed if its programs are on the PATH:
install `hector-ts` in an environment of its own. Its licence is non-commercial.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from .monitored import DAYS, MONTHS, NOISES, SIGMA, directions, errors, follow, hector_results, iso_time, site, station
from .tables import duration, print_table

_POINTS, _CREEPING, _JUMPING = 22, slice(0, 3), slice(3, 6)
_SIZES = ((30, 730), (100, 1000), (30, 1000), (30, 10_000))
_HECTOR_SETTINGS = {
    "removeoutliers": "DataFile in.mom\nOutputFile clean.mom\nIQ_factor 3\n",
    "estimatetrend": "DataFile clean.mom\nOutputFile out.mom\nNoiseModels FlickerGGM White\n"
    "GGM_1mphi 6.9e-06\nuseRMLE yes\n",
}
_HECTOR_MODEL = (
    "DataDirectory .\nperiodicsignals 365.25 182.625\nestimateoffsets yes\ninterpolate no\nScaleFactor 1.0\n"
    "PhysicalUnit mm\nTimeUnit days\n"
)


def _percent(flags: list[np.ndarray]) -> str:
    return f"{100 * np.mean(flags):.1f}"


def _rates(times: np.ndarray, kind: str, networks: int) -> list[str]:
    """Analyse networks at rest, and then as many in which three points creep and three jump."""
    rng = np.random.default_rng([len(times), NOISES.index(kind)])
    resting = [follow(times, errors(rng, times, _POINTS, kind)).motion for _ in range(networks)]
    scatter = np.std([motion.velocities for motion in resting])
    stated = np.sqrt(np.mean([np.einsum("naa->na", motion.covariances) for motion in resting]))
    # A point at rest carries the fit, which takes up a part of its error. A moving point has the fit's error added.
    true_sigma = scatter * np.sqrt((1 + 2 / (_POINTS - 6)) / (1 - 2 / _POINTS))
    crept, dated = [], []
    for _ in range(networks):
        moves, epochs = errors(rng, times, _POINTS, kind), rng.integers(2, len(times) - 1, 3)
        moves[:, _CREEPING] += 6 * true_sigma * directions(rng, (3, 2)) * (times - times[0])[:, None, None]
        reading = SIGMA * (np.sqrt(2) if kind in ("flicker", "all") else 1)  # The sigma of what is new in a reading.
        moves[:, _JUMPING] += (
            10 * reading * directions(rng, (3, 2)) * (np.arange(len(times))[:, None] >= epochs)[..., None]
        )
        motion = follow(times, moves).motion
        found = [motion.largest_jumps.get(point) for point in range(_POINTS)[_JUMPING]]
        crept.append(motion.moving[_CREEPING])
        dated.append(np.array([jump is not None and jump.epoch == epoch for jump, epoch in zip(found, epochs)]))
    alarms = _percent([motion.moving for motion in resting]), _percent([motion.first_moves >= 0 for motion in resting])
    return [
        str(len(times)),
        kind,
        str(networks * _POINTS),
        *alarms,
        _percent(crept),
        _percent(dated),
        f"{stated / scatter:.2f}",
    ]


def _processor_time(command: list[str], folder: Path) -> tuple[float, str]:
    """Run a program on one thread, and return its processor time and its output."""
    settings = {"QT_QPA_PLATFORM": "offscreen", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    before = os.times()
    done = subprocess.run(command, cwd=folder, env={**os.environ, **settings}, capture_output=True, text=True)
    after = os.times()
    if done.returncode:
        raise RuntimeError(f"{command[0]} failed:\n{done.stdout}{done.stderr}")
    return after.children_user + after.children_system - before.children_user - before.children_system, done.stdout


def _in_qgis(algorithm: str, **parameters: Any) -> np.ndarray:
    """Return the processor time and the peak memory of a QGIS that runs one algorithm."""
    task = json.dumps({"algorithm": algorithm, "parameters": parameters, "cancel_at": None})
    seconds, output = _processor_time([sys.executable, "-m", "benchmarks.worker", task], Path(__file__).parents[1])
    return np.array([seconds, json.loads(output.splitlines()[-1])["peak"]])


def _layer(path: Path, places: np.ndarray, days: np.ndarray) -> str:
    """Write (epochs, points, dimension) places as a GeoPackage. One dimension is the height."""
    epochs, count, dimension = places.shape
    xyz = np.zeros((epochs * count, 3))
    xyz[:, 2 * (dimension == 1) :][:, :dimension] = places.reshape(-1, dimension)
    names = ((f"P{point}", when) for when in map(iso_time, days.tolist()) for point in range(count))
    lines = (f"{name},{when},{x:.6f},{y:.6f},{z:.6f}" for (name, when), (x, y, z) in zip(names, xyz.tolist()))
    path.with_suffix(".csv").write_text("\n".join(["id,time,x,y,z", *lines]))
    gdal.UseExceptions()
    options = [*(f"{axis.upper()}_POSSIBLE_NAMES={axis}" for axis in "xyz"), "KEEP_GEOM_COLUMNS=NO"]
    source = gdal.OpenEx(str(path.with_suffix(".csv")), gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(str(path), source, options="-f GPKG -a_srs EPSG:25832 -lco SPATIAL_INDEX=NO")
    return str(path)


def _series(layer: str, **parameters: Any) -> tuple[np.ndarray, str, str]:
    """Return the cost of helmert:series, and its two outputs."""
    displacements, velocities = (f"{layer}.{name}.gpkg" for name in ("displacements", "velocities"))
    outputs = {"DISPLACEMENTS": displacements, "VELOCITIES": velocities}
    return (
        _in_qgis("helmert:series", INPUT=layer, ID="id", EPOCH="time", **outputs, **parameters),
        displacements,
        velocities,
    )


def _hector(folder: Path, days: np.ndarray, components: np.ndarray, offsets: list[float]) -> float:
    """Return the time that Hector takes to remove the outliers and estimate the trends, without its starts."""
    total = 0.0
    for values in components.T:
        head = ["sampling period 1.0", *(f"offset {day}" for day in offsets)]
        np.savetxt(
            folder / "in.mom",
            np.column_stack([days + 0.5, 1000 * (values - values[0])]),
            "%.4f",
            header="\n".join(head),
        )
        for program, settings in _HECTOR_SETTINGS.items():
            (folder / f"{program}.ctl").write_text(settings + _HECTOR_MODEL)
            total += _processor_time([program], folder)[0] - _processor_time([program, "--help"], folder)[0]
    return total


def _stations(data: Path, folder: Path, idle: np.ndarray) -> Iterator[list[str]]:
    for name, rows in hector_results(data).items():
        days, components = station(data / name)
        offsets = [float(day) for day in rows[0]["offsets_given_mjd"].split(";") if day]
        layer = _layer(folder / f"{Path(name).stem}.gpkg", (components - components[0])[:, None], days + 0.5)
        cost, _, output = _series(layer, MODEL=11 if len(rows) == 3 else 12, JUMPS=";".join(map(iso_time, offsets)))
        source = ogr.Open(output)
        found, axes = source.GetLayer().GetNextFeature(), "xyz"[-len(rows) :]
        theirs = np.array([[row["trend_mm_yr"], row["sigma_mm_yr"]] for row in rows], float) / 1000
        ours = np.array([[found[f"v{axis}"], found[f"sv{axis}"]] for axis in axes])
        seconds = (cost - idle)[0]
        peer = _hector(folder, days, components, offsets) if shutil.which("estimatetrend") else None
        yield [
            name,
            str(len(days)),
            ", ".join(f"{value:+.2f}" for value in (ours[:, 0] - theirs[:, 0]) / theirs[:, 1]),
            ", ".join(f"{value:.2f}" for value in ours[:, 1] / theirs[:, 1]),
            duration(seconds),
            *(("–", "–") if peer is None else (duration(peer), f"{seconds / peer:.2f}")),
        ]


def _growth(folder: Path, idle: np.ndarray) -> Iterator[list[str]]:
    for count, epochs in _SIZES:
        rng, years = np.random.default_rng(0), np.arange(epochs) / 365.25
        moves = errors(rng, years, count, "outliers")
        moves[:, : count // 10] += 0.005 * directions(rng, (count // 10, 2)) * years[:, None, None]
        layer = _layer(folder / f"{count}_{epochs}.gpkg", site(count) + moves, 50_000.0 + np.arange(epochs))
        cost, displacements, _ = _series(layer, SIGMA=SIGMA)
        (seconds, memory), (copy, _) = (
            cost - idle,
            _in_qgis("native:savefeatures", INPUT=displacements, OUTPUT=f"{layer}.copy.gpkg") - idle,
        )
        yield [str(count), f"{epochs:,}", duration(seconds), f"{seconds / copy:.1f}", f"{memory / 1e6:.0f} MB"]


def report(networks: int = 30) -> None:
    """Print the tables of a series. The monthly rows get four times as many `networks`."""
    head = ["Epochs", "Noise", "Points at rest", "`moving`, %", "`first_move`, %", "Creep found, %", "Jump dated, %"]
    rows = (
        _rates(times, kind, count) for times, count in ((DAYS, networks), (MONTHS, 4 * networks)) for kind in NOISES
    )
    print_table("Alarms in a series", [*head, "Stated sigma ÷ scatter"], rows)
    with tempfile.TemporaryDirectory() as name:
        folder, data = Path(name), Path(os.environ.get("HELMERT_DATA", "")) / "gnss"
        single = _layer(folder / "idle.gpkg", np.zeros((1, 1, 2)), np.zeros(1))
        idle = _in_qgis("native:savefeatures", INPUT=single, OUTPUT=f"{single}.copy.gpkg")
        if data.is_dir():
            head = ["Station", "Epochs", "Velocity less Hector's, in its sigmas", "Sigma ÷ Hector's", "Time", "Hector"]
            print_table("Real stations", [*head, "Ratio"], _stations(data, folder, idle))
        head = ["Points", "Epochs", "Processor time", "÷ QGIS's copy of the displacements", "Memory above QGIS's"]
        print_table("The cost of a series", head, _growth(folder, idle))


if __name__ == "__main__":
    report(*map(int, sys.argv[1:]))
