"""Long series with planted noise, and real ones with Hector's results. The tests use them too."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from helmert_plugin.core.models import choose_model
from helmert_plugin.core.progress import no_progress
from helmert_plugin.core.series import Epoch, Series, SeriesSettings, Survey, analyse_series
from helmert_plugin.core.settings import Settings

SIGMA = 0.001
DAYS, MONTHS = 2020 + np.arange(730) / 365.25, 2020 + np.arange(60) / 12
NOISES = ("white", "annual", "flicker", "outliers", "all")


def flicker_response(count: int) -> np.ndarray:
    """Return the weights of Hosking's fractional integration, which make flicker noise of white noise."""
    steps = np.arange(1, count)
    return np.cumprod(np.append(1, (steps - 0.5) / steps))


def errors(rng: np.random.Generator, times: np.ndarray, count: int, kind: str, dimension: int = 2) -> np.ndarray:
    """Return white noise of 1 mm, shape (epochs, points, dimension), and what `kind` adds to it.

    That is an annual cycle of about 3 mm, flicker noise driven by 1 mm, 1 % outliers of 10 to 30 mm, or all three.
    """
    shape = (len(times), count, dimension)
    values = rng.normal(size=shape)
    if kind in ("annual", "all"):
        phases = 2 * np.pi * (times[:, None, None] + rng.uniform(size=(count, 1)))
        values += np.sin(phases) * rng.normal(0, 3 / np.sqrt(dimension), shape[1:])
    if kind in ("flicker", "all"):
        response, driving = (
            np.fft.rfft(each, 2 * len(times)) for each in (flicker_response(len(times)), rng.normal(size=shape).T)
        )
        values += np.fft.irfft(response * driving).T[: len(times)]
    if kind in ("outliers", "all"):
        sizes = rng.uniform(10, 30, shape[:2]) * (rng.uniform(size=shape[:2]) < 0.01)
        values += directions(rng, shape) * sizes[..., None]
    return values * SIGMA


def directions(rng: np.random.Generator, shape: tuple[int, ...]) -> np.ndarray:
    """Return random unit vectors along the last axis."""
    vectors = rng.normal(size=shape)
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def site(count: int, dimension: int = 2) -> np.ndarray:
    """Return the places of the points, in a cube of 400 m."""
    return np.random.default_rng(count).uniform(0, 400, (count, dimension))


def follow(
    times: np.ndarray,
    moves: np.ndarray,
    model: str = "similarity",
    *,
    seen: np.ndarray | None = None,
    sigma: np.ndarray | float | None = SIGMA,
    datum: Sequence[int] | None = None,
    reference: int = 0,
    in_time: SeriesSettings | None = None,
    **chosen: Any,
) -> Series:
    """Analyse (epochs, points, dimension) moves of the points of `site`. `chosen` are further settings."""
    _, count, dimension = moves.shape
    places = site(count, dimension) + moves
    covariances = np.eye(dimension) * np.broadcast_to(0.0 if sigma is None else sigma, moves.shape)[..., None] ** 2
    epochs = []
    for index, rows in enumerate(np.ones(moves.shape[:2], bool) if seen is None else seen):
        own = None if sigma is None else covariances[index, rows]
        epochs.append(Epoch(str(index), float(times[index]), np.flatnonzero(rows), places[index, rows], own))
    chosen = {"method": "consensus", "alpha": 0.001, **chosen}
    candidates = np.ones(count, bool) if datum is None else np.isin(np.arange(count), datum)
    ids, settings = [f"P{row}" for row in range(count)], Settings(choose_model(model, dimension), **chosen)
    return analyse_series(
        Survey(ids, epochs, reference, candidates, settings, in_time or SeriesSettings()), no_progress
    )


def station(path: Path) -> tuple[np.ndarray, np.ndarray]:
    """Return the modified Julian days and the components in metres of a .tenv, .tenv3 or .mom file."""
    if path.suffix == ".mom":
        table = np.loadtxt(path)
        return np.floor(table[:, 0]), table[:, 1:2]
    if path.suffix == ".tenv":
        table = np.loadtxt(path, usecols=(3, 6, 7, 8))
        return table[:, 0], table[:, 1:]
    table = np.loadtxt(path, usecols=(3, *range(7, 13)), skiprows=1)
    return table[:, 0], table[:, 1::2] + table[:, 2::2]


def hector_results(folder: Path) -> dict[str, list[dict[str, str]]]:
    """Return the rows of expected.csv for white and flicker noise, by the station's file."""
    results: dict[str, list[dict[str, str]]] = {}
    with (folder / "expected.csv").open() as file:
        for row in csv.DictReader(file):
            if row["noise_model"] == "white+flicker":
                results.setdefault(row["file"], []).append(row)
    return results


def iso_time(day: float) -> str:
    """Spell a modified Julian date."""
    return str(np.datetime64("1858-11-17T00:00") + np.timedelta64(round(day * 1440), "m"))
