"""Observe and adjust a simulated network twice, and write the results as GNU Gama would. The site does not exist.

P1 to P8 are pillars along a road and on the rock above it, and T1 to T8 are targets on the slope between them.
Every pillar measures directions and distances to the points in its reach. The adjustment holds P1, and takes its
orientation from one azimuth, so the errors grow with the distance from P1 and are strongly correlated.
"""

from __future__ import annotations

import argparse
import math
from pathlib import Path

import numpy as np

SEED = 1
ORIGIN = np.array([498_200.0, 5_418_600.0])  # ETRS89 / UTM zone 32N.
POINTS = {
    "P1": (0, 0),
    "P2": (190, -25),
    "P3": (395, -30),
    "P4": (600, 10),
    "P5": (590, 265),
    "P6": (400, 320),
    "P7": (195, 310),
    "P8": (15, 240),
    "T1": (130, 95),
    "T2": (140, 205),
    "T3": (255, 80),
    "T4": (270, 200),
    "T5": (375, 85),
    "T6": (385, 205),
    "T7": (490, 100),
    "T8": (485, 200),
}
MOVEMENTS = {"T5": (1, -5), "T6": (0, -4), "T7": (-1, -4), "P3": (1, -3)}  # Millimetres east and north.
FIXED, STATIONS, REACH = "P1", [name for name in POINTS if name.startswith("P")], 330
GON = math.pi / 200
DIRECTION_SIGMA, AZIMUTH_SIGMA, DISTANCE_SIGMA = 0.0003 * GON, 0.001 * GON, 0.0006

ADJUSTED = [name for name in POINTS if name != FIXED]
UNKNOWNS = 2 * len(ADJUSTED) + len(STATIONS)  # North and east of each point, then the orientations.


def observation_equations() -> np.ndarray:
    """Return the design matrix, with each row divided by the sigma of its observation."""

    def row(station: str, target: str, north: float, east: float) -> np.ndarray:
        terms = np.zeros(UNKNOWNS)
        for name, sign in ((target, 1), (station, -1)):
            if name != FIXED:
                terms[2 * ADJUSTED.index(name) :][:2] = sign * north, sign * east
        return terms

    rows = []
    for index, station in enumerate(STATIONS):
        for target in POINTS:
            east, north = np.subtract(POINTS[target], POINTS[station])
            if 0 < (distance := math.hypot(east, north)) < REACH:
                direction = row(station, target, -east / distance**2, north / distance**2)
                if (station, target) == ("P1", "P2"):
                    rows.append(direction / AZIMUTH_SIGMA)
                direction[2 * len(ADJUSTED) + index] = -1
                rows.append(direction / DIRECTION_SIGMA)
                rows.append(row(station, target, north / distance, east / distance) / DISTANCE_SIGMA)
    return np.array(rows)


def adjust(movements: dict[str, tuple[int, int]], rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Return the adjusted north and east of each point in metres, and the covariance matrix of all unknowns."""
    design = observation_equations()
    covariance = np.linalg.inv(design.T @ design)
    errors = covariance @ design.T @ rng.standard_normal(len(design))
    true = np.array([ORIGIN + POINTS[name] + np.divide(movements.get(name, (0, 0)), 1000) for name in ADJUSTED])
    return true[:, ::-1] + errors[: true.size].reshape(-1, 2), covariance


def result_xml(year: int, coordinates: np.ndarray, covariance: np.ndarray) -> str:
    """Write the parts of gama-local's result that hold coordinates and their matrix, with x north."""

    def point(name: str, north: float, east: float) -> str:
        return f"   <point> <id>{name}</id> <x>{north:.6f}</x> <y>{east:.6f}</y> </point>"

    units = np.repeat([1000, 10_000 / GON], [coordinates.size, len(STATIONS)])  # Millimetres, and 0.0001 gon.
    terms = [f"<flt>{term:.7e}</flt>" for term in (covariance * np.outer(units, units))[np.triu_indices(UNKNOWNS)]]
    lines = [
        '<?xml version="1.0"?>',
        '<gama-local-adjustment xmlns="http://www.gnu.org/software/gama/gama-local-adjustment">',
        f"<description>Simulated slope, {year}. Written by simulate_network.py, not by GNU Gama.</description>",
        '<network-general-parameters axes-xy="ne" angles="left-handed"/>',
        "<coordinates>",
        "<fixed>",
        point(FIXED, *(ORIGIN + POINTS[FIXED])[::-1]),
        "</fixed>",
        "<adjusted>",
        *(point(name, *place) for name, place in zip(ADJUSTED, coordinates)),
        "</adjusted>",
        "<cov-mat>",
        f"<dim>{UNKNOWNS}</dim> <band>{UNKNOWNS - 1}</band>",
        *(" ".join(terms[start : start + 4]) for start in range(0, len(terms), 4)),
        "</cov-mat>",
        "</coordinates>",
        "</gama-local-adjustment>",
    ]
    return "\n".join(lines) + "\n"


def write_results(folder: Path) -> None:
    """Write slope_2024.xml and slope_2025.xml."""
    rng = np.random.default_rng(SEED)
    for year, movements in ((2024, {}), (2025, MOVEMENTS)):
        (folder / f"slope_{year}.xml").write_text(result_xml(year, *adjust(movements, rng)), encoding="utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).parent)
    write_results(parser.parse_args().folder)
