"""Long series with planted noise and movements, for the tests and the benchmark."""

import csv

import numpy as np

from helmert_plugin.core.models import choose_model
from helmert_plugin.core.progress import no_progress
from helmert_plugin.core.series import Epoch, SeriesSettings, Survey, analyse_series
from helmert_plugin.core.settings import Settings

SIGMA = 0.001
DAYS, MONTHS = 2020 + np.arange(730) / 365.25, 2020 + np.arange(60) / 12
NOISES = ("white", "annual", "flicker", "outliers", "all")


def flicker(rng, shape):
    """Hosking's fractional integration of white noise along the first axis, with a spectral index of -1."""
    steps = np.arange(1, shape[0])
    response = np.fft.rfft(np.cumprod(np.append(1, (steps - 0.5) / steps)), 2 * shape[0])
    driving = np.fft.rfft(rng.normal(size=shape).T, 2 * shape[0])
    return np.fft.irfft(response * driving).T[: shape[0]]


def errors(rng, times, count, kind, dimension=2):
    """White noise of 1 mm, and an annual cycle of about 3 mm, flicker driven by 1 mm or 1 % outliers of 10 to 30 mm."""
    shape = (len(times), count, dimension)
    values = rng.normal(size=shape)
    if kind in ("annual", "all"):
        phases = 2 * np.pi * (times[:, None, None] + rng.uniform(size=(count, 1)))
        values += np.sin(phases) * rng.normal(0, 3 / np.sqrt(dimension), shape[1:])
    if kind in ("flicker", "all"):
        values += flicker(rng, shape)
    if kind in ("outliers", "all"):
        directions = rng.normal(size=shape)
        sizes = rng.uniform(10, 30, shape[:2]) * (rng.uniform(size=shape[:2]) < 0.01)
        values += directions / np.linalg.norm(directions, axis=2, keepdims=True) * sizes[..., None]
    return values * SIGMA


def site(count, dimension=2):
    return np.random.default_rng(count).uniform(0, 400, (count, dimension))


def follow(
    times, moves, model="similarity", *, seen=None, sigma=SIGMA, datum=None, reference=0, in_time=None, **chosen
):
    """Analyse (epochs, points, dimension) moves of the points of `site`."""
    _, count, dimension = moves.shape
    places = site(count, dimension) + moves
    seen = np.ones(moves.shape[:2], bool) if seen is None else seen
    covariances = None if sigma is None else np.eye(dimension) * np.broadcast_to(sigma, moves.shape)[..., None] ** 2
    epochs = [
        Epoch(
            str(index),
            time,
            np.flatnonzero(rows),
            places[index, rows],
            None if sigma is None else covariances[index, rows],
        )
        for index, (time, rows) in enumerate(zip(times.tolist(), seen))
    ]
    settings = Settings(choose_model(model, dimension), **{"method": "consensus", "alpha": 0.001, **chosen})
    candidates = np.ones(count, bool) if datum is None else np.isin(np.arange(count), datum)
    ids = [f"P{row}" for row in range(count)]
    return analyse_series(
        Survey(ids, epochs, reference, candidates, settings, in_time or SeriesSettings()), no_progress
    )


def station(path):
    """The modified Julian dates and the east, north and up in metres of a .tenv, .tenv3 or .mom file."""
    if path.suffix == ".mom":
        table = np.loadtxt(path)
        return np.floor(table[:, 0]), table[:, 1:2]
    if path.suffix == ".tenv":
        table = np.loadtxt(path, usecols=(3, 6, 7, 8))
        return table[:, 0], table[:, 1:]
    table = np.loadtxt(path, usecols=(3, *range(7, 13)), skiprows=1)
    return table[:, 0], table[:, 1::2] + table[:, 2::2]


def hector_results(folder):
    """Hector's rows for white and flicker noise, by file."""
    results = {}
    with (folder / "expected.csv").open() as file:
        for row in csv.DictReader(file):
            if row["noise_model"] == "white+flicker":
                results.setdefault(row["file"], []).append(row)
    return results
